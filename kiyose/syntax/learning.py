"""Logistic regression over templates: which of a few choices is the right one.

It is trained by AdaGrad, and the weights after each pass are averaged.
"""

from __future__ import annotations

import heapq
import itertools
import math
import operator
import random
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kiyose.syntax.weights import PER_NAT, Model, Weights

_SETTLED = 0.01  # A choice whose probability is this near the truth teaches too little to pay for.


class Tuning(NamedTuple):
    """`rate` is the size of the first steps, and `damping` holds back the weights of rare values.

    No more than the `most` telling weights are kept.
    """

    epochs: int
    rate: float
    damping: float
    most: int


class Learner:
    """Collects examples, and fits a model's weights to them."""

    def __init__(self, model: Model, tuning: Tuning) -> None:
        self._model = model
        self._tuning = tuning
        self._counter = itertools.count()
        self._numbers: list[dict[str, dict[str, int]]] = [
            defaultdict(lambda: defaultdict(self._counter.__next__)) for _ in model.templates
        ]
        self._examples: list[tuple[list[Sequence[int]], int]] = []

    def add(self, lefts: Iterable[str], choices: Iterable[Iterable[str]], right_one: int) -> None:
        """An example: the templates' left values, and the right values of each choice."""
        rows = [table[left] for table, left in zip(self._numbers, lefts, strict=True)]
        numbered = [array("i", map(operator.getitem, rows, rights)) for rights in choices]
        self._examples.append((list(numbered), right_one))

    def fit(self, epochs: Iterable[int], seed: int) -> Weights:
        """`epochs` counts the passes, and may show how far they have got."""
        size = next(self._counter)
        values = array("d", [0.0]) * size
        squares = array("d", [self._tuning.damping]) * size
        snapshots = []
        order = random.Random(seed)
        for _ in epochs:
            order.shuffle(self._examples)
            for choices, right_one in self._examples:
                self._learn(choices, right_one, values, squares)
            snapshots.append(values[:])
        means = [sum(each) / len(each) for each in zip(*snapshots, strict=True)]
        return self._worth_keeping(means, squares)

    def _learn(
        self,
        choices: list[Sequence[int]],
        right_one: int,
        values: array[float],
        squares: array[float],
    ) -> None:
        scores = [sum(map(values.__getitem__, features)) for features in choices]
        best = max(scores)
        odds = [math.exp(score - best) for score in scores]
        total = sum(odds)
        for number, features in enumerate(choices):
            error = (number == right_one) - odds[number] / total
            if abs(error) > _SETTLED:
                step, square = self._tuning.rate * error, error * error
                for feature in features:
                    squares[feature] = learned = squares[feature] + square
                    values[feature] += step / math.sqrt(learned)

    def _worth_keeping(self, values: Sequence[float], squares: Sequence[float]) -> Weights:
        """A weight's worth is its size, times the root of how much was learned about it."""
        damping, most = self._tuning.damping, self._tuning.most
        worths = [abs(v) * math.sqrt(s - damping) for v, s in zip(values, squares, strict=True)]
        least = min(heapq.nlargest(most, worths), default=0.0)
        weights = Weights(self._model)
        for numbers, table in zip(self._numbers, weights.tables, strict=True):
            for left, row in numbers.items():
                for right, feature in row.items():
                    weight = round(values[feature] * PER_NAT)
                    if weight and worths[feature] >= least:
                        table.setdefault(left, {})[right] = weight
        return weights
