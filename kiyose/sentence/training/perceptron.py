"""An averaged structured perceptron over the lattice.

An update moves the costs toward the cheapest path of least loss, which is hoped for, and away from
the path that is cheapest once its loss is taken off, which is feared. So it wins by a margin.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from kiyose.sentence.connection.table import (
    EDGE,
    FORBIDDEN,
    Numberings,
    RuleTable,
    columns_by_name,
    cost_names,
)
from kiyose.sentence.costs import Costs
from kiyose.sentence.lattice.cuts import cut_features, is_cut
from kiyose.sentence.training.examples import Choice, Example

Feature = str | tuple[str, str]
"""The name of a weight, or those of a pair of sides."""

_MARGIN = 6.0
"""By how much the right path should win, for each error of its rival."""
_HOPE = FORBIDDEN / 10
"""What an error costs the path that is hoped for: more than weights, less than a broken rule."""
_STEP = 1.5
_CUT_SHARE = 0.5
"""A cut has five features that nearly always move together, so each moves less."""
_PATIENCE = 2
"""After this many updates, a weight's steps start to shrink, as in AdaGrad."""
_GRAIN = 0.125
"""Weights are multiples of this. A finer one changes nothing, and makes the index larger."""
_SMALLEST = 0.2
"""A weight below this changes next to nothing, and is left out of the file."""


class Perceptron:
    """Weights, with the sums that give their averages. Pairs' weights are kept in rows too."""

    def __init__(self, rules: RuleTable, numberings: Numberings, start: Costs) -> None:
        self._clock = 1
        self._weights: defaultdict[Feature, float] = defaultdict(float)
        self._sums: defaultdict[Feature, float] = defaultdict(float)
        self._squares: Counter[Feature] = Counter()
        lefts, rights = numberings.lefts.sides, numberings.rights.sides
        self._lefts, self._rights = list(map(cost_names, lefts)), list(map(cost_names, rights))
        self._columns = columns_by_name(lefts)
        self._row_named: dict[str, list[float]] = {}
        for (own, shared), costs in zip(self._rights, rules.costs, strict=True):
            self._row_named[own] = list(costs)
            self._row_named.setdefault(shared, [0.0] * len(lefts))
        self._rows = [[self._row_named[name] for name in names] for names in self._rights]
        self._start = dict[Feature, float]([*start.weights.items(), *start.pairs.items()])
        for feature, weight in self._start.items():
            self._add(feature, weight)

    def _decode(self, example: Example, costs: Sequence[float], loss_weight: float) -> list[Choice]:
        """The cheapest path, where each error costs `loss_weight`.

        This is the recurrence of `Lattice` again. That one finds its nodes as it goes and knows
        their costs; here the nodes stay, for many passes, and the costs change after each.
        """
        rows = self._rows
        for choice, cost in zip(example.choices, costs, strict=True):
            own, shared = rows[choice.right]
            best = 1e18
            for after in choice.following:
                if (rest := after.best + own[after.left] + shared[after.left]) < best:
                    best, choice.next = rest, after
            choice.best = best + cost + loss_weight * choice.loss
        own, shared = rows[EDGE]
        path = [min(example.first, key=lambda c: c.best + own[c.left] + shared[c.left])]
        while path[-1].next:
            path.append(path[-1].next)
        return path

    def _costs(self, example: Example, cuts: Sequence[Sequence[str]]) -> list[float]:
        """What each choice costs by itself."""
        weight = self._weights.get
        cut_costs = [sum([weight(name, 0.0) for name in names]) for names in cuts]
        costs = []
        for choice in example.choices:
            assert choice.morph
            cost = choice.morph.bias + cut_costs[choice.cut]
            for feature in choice.morph.features:
                cost += weight(feature, 0.0)
            costs.append(cost)
        return costs

    def _features(self, path: list[Choice], cuts: Sequence[Sequence[str]]) -> Iterator[Feature]:
        right = EDGE
        for choice in path:
            yield from ((a, b) for a in self._rights[right] for b in self._lefts[choice.left])
            if choice.morph:
                right = choice.right
                yield from (*choice.morph.features, *cuts[choice.cut])

    def learn(self, example: Example) -> None:
        """One update, unless the path to be feared has no more loss than is unavoidable."""
        self._clock += 1
        cuts = [*cut_features(example.text), ()]  # The last is for BOUND.
        costs = self._costs(example, cuts)
        feared = self._decode(example, costs, -_MARGIN)
        feared_loss = sum(choice.loss for choice in feared)
        if not feared_loss:
            return
        hoped = self._decode(example, costs, _HOPE)
        if feared_loss - sum(choice.loss for choice in hoped) <= 1e-9:
            return
        change = Counter(self._features(feared, cuts))
        change.subtract(self._features(hoped, cuts))
        for feature, count in change.items():
            if count:
                self._move(feature, count)

    def _move(self, feature: Feature, count: int) -> None:
        self._squares[feature] += count * count
        step = count * _STEP * (1 + self._squares[feature] / _PATIENCE) ** -0.5
        if isinstance(feature, str) and is_cut(feature):
            step *= _CUT_SHARE
        self._add(feature, step)
        self._sums[feature] += step * self._clock

    def _add(self, feature: Feature, amount: float) -> None:
        self._weights[feature] += amount
        if isinstance(feature, tuple) and (row := self._row_named.get(feature[0])):
            for column in self._columns.get(feature[1], ()):
                row[column] += amount

    def changes(self) -> Iterator[tuple[Feature, float]]:
        """By how much each weight's average differs from where it started."""
        for feature, timed_steps in self._sums.items():
            average = self._weights[feature] - timed_steps / self._clock
            if abs(change := average - self._start.get(feature, 0.0)) >= _SMALLEST:
                yield feature, round(change / _GRAIN) * _GRAIN
