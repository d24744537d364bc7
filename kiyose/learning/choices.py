"""Learning to choose among candidates, by a log-linear model (conditional logistic regression).

A candidate's score is the sum of its features' weights, and its probability is in proportion to
the exponential of that. Yes or no is a choice of two, of which "no" has no features. The weights
are fitted by AdaGrad (Duchi, Hazan and Singer, 2011), and averaged over the passes.

scikit-learn does not serve here. Its logistic regression chooses among one fixed set of classes,
while each word has its own candidates, and `kiyose train` must run without compiled libraries.
"""

from __future__ import annotations

import itertools
import math
import random
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple, TypeVar

from kiyose.learning.descent import AdaGrad, Examples
from kiyose.learning.weights import PER_NAT, Feature, Weights

T = TypeVar("T")

Candidate = Iterable[Feature] | dict[Feature, float]
"""Its features; or its features with their amounts, by which their weights are multiplied."""

Term = tuple[str, str, Iterable[str], float]
"""Features of one row that have one amount: a template, a left value, right values, the amount."""


class Tuning(NamedTuple):
    """How a model is fitted, and how much of it is kept.

    epochs:       passes over the examples
    rate:         the size of the first steps
    damping:      holds back the weights of rare features
    least_count:  a feature that fewer candidates have is not learned
    most:         no more than this many weights are kept, the most telling ones
    digits:       decimal places of a weight, which features with large amounts need
    """

    epochs: int = 4
    rate: float = 0.2
    damping: float = 1.0
    least_count: int = 1
    most: int | None = None
    digits: int = 0


class ChoiceLearner:
    """Collects examples, and fits a model to them. The same examples give the same weights."""

    def __init__(self, model: str) -> None:
        self._model = model
        new_number = itertools.count().__next__
        self._numbers: dict[tuple[str, str], dict[str, int]]
        self._numbers = defaultdict(lambda: defaultdict(new_number))
        self._examples = Examples()

    def __len__(self) -> int:
        return len(self._examples.importances)

    def add(
        self, candidates: Sequence[Candidate], right: int | Collection[int], importance: float = 1.0
    ) -> None:
        """`right` is the place of the right candidate, or the places of those that may be it."""
        self._add(self._add_features, candidates, right, importance)

    def add_terms(
        self,
        candidates: Sequence[Iterable[Term]],
        right: int | Collection[int],
        importance: float = 1.0,
    ) -> None:
        """The same, but quicker where one left value meets many right ones."""
        self._add(self._add_terms, candidates, right, importance)

    def add_yes_or_no(self, features: Candidate, is_so: bool, importance: float = 1.0) -> None:
        """The features' weights will add up to the log-odds of yes."""
        self.add([(), features], int(is_so), importance)

    def _add(
        self,
        add_candidate: Callable[[T], None],
        candidates: Sequence[T],
        right: int | Collection[int],
        importance: float,
    ) -> None:
        places, examples = {right} if isinstance(right, int) else set(right), self._examples
        if not places or min(places) < 0 or max(places) >= len(candidates):
            raise ValueError(f"{right} is not among {len(candidates)} candidates")
        if len(places) == len(candidates):
            return
        for place, candidate in enumerate(candidates):
            add_candidate(candidate)
            examples.candidate_bounds.append(len(examples.amounts))
            examples.is_right.append(place in places)
        examples.example_bounds.append(len(examples.is_right))
        examples.importances.append(importance)

    def _add_features(self, candidate: Candidate) -> None:
        if isinstance(candidate, dict):
            pairs = candidate.items()
            return self._add_terms([(t, left, (right,), n) for (t, left, right), n in pairs])
        numbers, examples = self._numbers, self._examples
        examples.features.fromlist([numbers[name, left][right] for name, left, right in candidate])
        examples.term_bounds.append(len(examples.features))
        examples.amounts.append(1.0)

    def _add_terms(self, terms: Iterable[Term]) -> None:
        numbers, examples = self._numbers, self._examples
        features, bounds, amounts = examples.features, examples.term_bounds, examples.amounts
        for template, left, rights, amount in terms:
            row = numbers[template, left]
            features.fromlist([row[right] for right in rights])
            bounds.append(len(features))
            amounts.append(amount)

    def fit(
        self, tuning: Tuning, seed: int = 0, progress: Callable[[range], Iterable[int]] = iter
    ) -> Weights:
        """`progress` is given the passes, and may show how far they have got."""
        size = sum(map(len, self._numbers.values()))
        descent = AdaGrad(self._examples, size, tuning.rate, tuning.damping)
        if tuning.least_count > 1:
            descent.freeze_rare(tuning.least_count)
        order, shuffle = list(range(len(self))), random.Random(seed).shuffle
        for _ in progress(range(tuning.epochs)):
            shuffle(order)
            descent.learn(order)
        learned = descent.averages(least=0.5 / 10**tuning.digits / PER_NAT)
        by_worth = sorted(learned, key=lambda number: learned[number][1], reverse=True)
        kept = set(by_worth[: tuning.most])
        weights = {
            (template, left, right): round(learned[number][0] * PER_NAT, tuning.digits)
            for (template, left), row in self._numbers.items()
            for right, number in row.items()
            if number in kept
        }
        return Weights.of(self._model, weights)


def probabilities(scores: Sequence[float]) -> list[float]:
    """Each candidate's probability, from the sums of their stored weights."""
    best = max(scores)
    odds = [math.exp((score - best) / PER_NAT) for score in scores]
    whole = sum(odds)
    return [each / whole for each in odds]
