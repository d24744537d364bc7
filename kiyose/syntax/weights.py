"""Where the two models of syntax get their weights: from a user's cost file, or else as shipped.

A *template* such as `end > word` names one fact about the left of two things and one about the
right. A choice scores the sum of the weights that its pairs of values have under each template.
"""

from __future__ import annotations

import functools
import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kiyose.learning.weights import Feature, Weights, read_weights, shipped_weights


class Model(NamedTuple):
    """The `name` that starts its rows, its `file` in lexicon/generated/, and its `templates`."""

    name: str
    file: str
    templates: tuple[str, ...]

    def features(self, lefts: Iterable[str], rights: Iterable[str]) -> Iterator[Feature]:
        return zip(self.templates, lefts, rights, strict=True)


def templates(rights_by_left: dict[str, str]) -> list[tuple[str, str]]:
    """Each left fact with each of the right facts that are listed for it."""
    return [(left, right) for left, rights in rights_by_left.items() for right in rights.split()]


def load(model: Model, costs: str | None) -> Weights:
    """The weights in a cost file; or if it has none of this model, the shipped ones."""
    if costs:
        stat = os.stat(costs) if os.path.exists(costs) else None
        if weights := _read(costs, model.name, stat and (stat.st_mtime_ns, stat.st_size)):
            return weights
    return shipped_weights(model.file, model.name)


@functools.lru_cache(maxsize=8)
def _read(path: str, model: str, _stamp: object) -> Weights:
    return read_weights(path, model)
