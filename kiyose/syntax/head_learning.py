"""Learning the COG scores, with the perceptron that learns the lattice's costs.

A phrase's choice of head is a path of one step, and each wrong head has a loss of one error.
"""

from __future__ import annotations

import itertools
import operator
import random
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from kiyose import kernel
from kiyose.learning.weights import PER_NAT, Weights
from kiyose.syntax.features import MODEL, Facts

# These were the best of a few that were tried on held-out sentences.
_MARGIN = 2.8
"""How far the right head should lead, on the scale of the grammar's costs and the parser's beam."""
_STEP, _PATIENCE = 0.14, 4
_RUNS, _EPOCHS = 3, 5
"""A perceptron's result depends on the order of its examples, so several runs are averaged."""
_MOST_WEIGHTS = 200_000


class HeadLearner:
    """Collects choices of head, and fits weights to them."""

    def __init__(self) -> None:
        new_number = itertools.count(1).__next__
        self._numbers: list[dict[str, dict[str, int]]] = [
            defaultdict(lambda: defaultdict(new_number)) for _ in MODEL.templates
        ]
        self._features, self._starts = array("i"), array("i", [0])
        self._choices: list[tuple[int, bytes]] = []  # The first head's item, and each head's loss

    def add(self, dependent: Facts, heads: Sequence[Facts], right: int) -> None:
        losses = bytes(kernel.PER_LOSS * (place != right) for place in range(len(heads)))
        self._choices.append((len(self._starts) - 1, losses))
        rows = list(map(operator.getitem, self._numbers, dependent))
        for head in heads:
            self._features.extend(map(operator.getitem, rows, head))
            self._starts.append(len(self._features))

    def fit(self, seed: int, progress: Callable[[range], Iterable[int]] = iter) -> Weights:
        """`progress` is given the runs, and may show how far they have got."""
        costs, order = defaultdict[int, float](float), random.Random(seed)
        for _ in progress(range(_RUNS)):
            for number, cost in self._run(order).items():
                costs[number] += cost / _RUNS
        kept = set(sorted(costs, key=lambda number: -abs(costs[number]))[:_MOST_WEIGHTS])
        weights = {
            (template, left, right): round(-costs[number] * PER_NAT)
            for template, table in zip(MODEL.templates, self._numbers, strict=True)
            for left, row in table.items()
            for right, number in row.items()
            if number in kept
        }
        return Weights.of(MODEL.name, weights)

    def _run(self, order: random.Random) -> dict[int, float]:
        size = 1 + sum(len(row) for table in self._numbers for row in table.values())
        perceptron = kernel.Perceptron(kernel.zeros(size, "h"), _MARGIN, _STEP, _PATIENCE, size)
        features = kernel.Features(self._features, self._starts)
        for _ in range(_EPOCHS):
            for first, losses in order.sample(self._choices, len(self._choices)):
                perceptron.learn_choice(features, first, losses)
        return perceptron.averages()
