"""Learned weights, and the lines that store them. docs/syntax.md describes the format.

A *template* such as `ending > word` names one fact about the left of two things and one about the
right. Each pair of values that training found telling has a weight, and a choice scores the sum of
its templates' weights.
"""

from __future__ import annotations

import functools
import os
import sys
from collections.abc import Iterable, Iterator
from itertools import repeat
from typing import NamedTuple

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, generated, read_lines
from kiyose.messages import message

PER_NAT = 20
"""Weights are whole numbers, so many to one unit of natural log-odds."""

Row = dict[str, int]
_NO_ROW: Row = {}


class Model(NamedTuple):
    """The `kind` that starts its lines in a cost file, its `file` in lexicon/, its `templates`."""

    kind: str
    file: str
    templates: tuple[str, ...]


def templates(rights_by_left: dict[str, str]) -> list[tuple[str, str]]:
    """Each left fact with each of the right facts that are listed for it."""
    return [(left, right) for left, rights in rights_by_left.items() for right in rights.split()]


class Weights:
    """`tables[n][left][right]` is the weight of a pair of values under the nth template."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.tables: list[dict[str, Row]] = [{} for _ in model.templates]

    def rows(self, lefts: Iterable[str]) -> list[Row]:
        """For each template, the weights that go with its left value."""
        return list(map(dict.get, self.tables, lefts, repeat(_NO_ROW)))

    def lines(self) -> Iterator[str]:
        for template, table in zip(self.model.templates, self.tables, strict=True):
            for left, row in sorted(table.items()):
                pairs = [f"{right}\t{weight}" for right, weight in sorted(row.items())]
                yield "\t".join([self.model.kind, template, left, *pairs])

    def read(self, path: StrPath) -> None:
        """Take in a file's lines of this kind. A template that this release lacks is skipped."""
        tables = dict(zip(self.model.templates, self.tables, strict=True))
        start = f"{self.model.kind}\t"
        for number, line in enumerate(read_lines(path, None, limits.TABLE_FILE_BYTES), 1):
            if not line.startswith(start):
                continue
            try:
                _, template, left, *pairs = line.rstrip(" \t").split("\t")
                row = dict(zip(map(sys.intern, pairs[::2]), map(int, pairs[1::2]), strict=True))
            except ValueError:
                cause = message("syntax.bad-weights", kind=self.model.kind)
                raise FileError(cause, path, number) from None
            if template in tables:
                tables[template][left] = row


def score(rows: Iterable[Row], rights: Iterable[str]) -> int:
    """The sum of the weights that these right values have in `Weights.rows`."""
    return sum(map(dict.get, rows, rights, repeat(0)))


def load(model: Model, costs: str | None) -> Weights:
    """The weights in a cost file; or if it has none of this kind, the shipped ones."""
    if costs:
        stat = os.stat(costs) if os.path.exists(costs) else None
        weights = _read(model, costs, stat and (stat.st_mtime_ns, stat.st_size))
        if any(weights.tables):
            return weights
    return _read(model, generated(model.file), None)


@functools.lru_cache(maxsize=8)
def _read(model: Model, path: StrPath, _stamp: object) -> Weights:
    weights = Weights(model)
    weights.read(path)
    return weights
