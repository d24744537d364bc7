"""The checker's learned weights. scripts/train_checker.py writes them."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from kiyose.learning import weights

FILE = "checker.tsv"
BIAS = "bias"
"""The feature that every case has."""


class Weights(dict[str, float]):
    """A log-linear model, by its features' names: a case's weights add up to its log odds."""

    @classmethod
    def named(cls, stored: weights.Weights) -> Weights:
        return cls({weights.name_of(key): each / weights.PER_NAT for key, each in stored.items()})

    def odds(self, features: Iterable[str]) -> float:
        return sum(filter(None, map(self.get, features)), self.get(BIAS, 0.0))

    def odds_by_amount(self, amounts: Mapping[str, float]) -> float:
        weighed = (self.get(name, 0.0) * amount for name, amount in amounts.items())
        return sum(weighed, self.get(BIAS, 0.0))


class Models(NamedTuple):
    """A model for each question.

    glance:   is this pair of words too ordinary to look at? It lists the pairs that are
    place:    is there a mistake at this word?
    start:    if so, does its predicate start here?
    end:      and does it end here?
    verdict:  is that predicate wrong, as this diagnosis says?
    choice:   of several corrections, which was meant?
    """

    glance: Weights
    place: Weights
    start: Weights
    end: Weights
    verdict: Weights
    choice: Weights


@functools.cache
def shipped_models() -> Models:
    return Models._make(
        Weights.named(weights.shipped_weights(FILE, name)) for name in Models._fields
    )
