"""The checker's learned weights. scripts/train_checker.py writes them."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from kiyose.files import generated

SOURCE = generated("checker.tsv")
BIAS = "bias"


class Weights(dict[str, float]):
    """A logistic model: the weights of a case's features add up to its log odds."""

    def odds(self, features: Iterable[str]) -> float:
        return sum(filter(None, map(self.get, features)), self[BIAS])

    def odds_by_amount(self, amounts: Mapping[str, float]) -> float:
        weighed = (self.get(name, 0.0) * amount for name, amount in amounts.items())
        return sum(weighed, self[BIAS])


class Models(NamedTuple):
    """A model for each question.

    glance:   is this pair of words too ordinary to look at? It lists the pairs that are
    place:    is there a mistake at this word?
    start:    if so, does its predicate start here?
    end:      and does it end here?
    verdict:  is that predicate wrong, as this diagnosis says?
    choice:   of several corrections, is this the one that was meant?
    """

    glance: Weights
    place: Weights
    start: Weights
    end: Weights
    verdict: Weights
    choice: Weights


@functools.cache
def shipped_models() -> Models:
    models = {name: Weights() for name in Models._fields}
    for line in SOURCE.read_text("utf-8").splitlines():
        if not line.startswith("#"):
            model, weight, *features = line.split("\t")
            models[model].update(dict.fromkeys(features, float(weight)))
    return Models(**models)
