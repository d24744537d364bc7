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
import operator
import random
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

from kiyose.learning.weights import PER_NAT, Feature, Weights

Candidate = Iterable[Feature] | dict[Feature, float]
"""Its features; or its features with their amounts, by which their weights are multiplied."""

_SETTLED = 0.01  # A probability that is this near the truth teaches too little to pay for.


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


class _Example(NamedTuple):
    """Each candidate's features by number, and their amounts unless all of those are 1."""

    features: tuple[Sequence[int], ...]
    amounts: tuple[Sequence[float], ...] | None
    right: tuple[int, ...]
    importance: float


class ChoiceLearner:
    """Collects examples, and fits a model to them. The same examples give the same weights."""

    def __init__(self, model: str) -> None:
        self._model = model
        self._numbers: dict[Feature, int] = defaultdict(itertools.count().__next__)
        self._examples: list[_Example] = []

    def __len__(self) -> int:
        return len(self._examples)

    def add(
        self, candidates: Sequence[Candidate], right: int | Collection[int], importance: float = 1.0
    ) -> None:
        """`right` is the place of the right candidate, or the places of those that may be it."""
        places = (right,) if isinstance(right, int) else tuple(sorted(set(right)))
        if not places or places[0] < 0 or places[-1] >= len(candidates):
            raise ValueError(f"{right} is not among {len(candidates)} candidates")
        if len(places) == len(candidates):
            return
        number = self._numbers.__getitem__
        features = tuple([array("i", map(number, candidate)) for candidate in candidates])
        amounts = None
        if any(isinstance(candidate, dict) for candidate in candidates):
            amounts = tuple(
                array("d", each.values() if isinstance(each, dict) else [1] * len(numbers))
                for each, numbers in zip(candidates, features, strict=True)
            )
        self._examples.append(_Example(features, amounts, places, importance))

    def add_yes_or_no(self, features: Candidate, is_so: bool, importance: float = 1.0) -> None:
        """The features' weights will add up to the log-odds of yes."""
        self.add([(), features], int(is_so), importance)

    def fit(
        self, tuning: Tuning, seed: int = 0, progress: Callable[[range], Iterable[int]] = iter
    ) -> Weights:
        """`progress` is given the passes, and may show how far they have got."""
        descent = _AdaGrad(self._first_squares(tuning), tuning.rate)
        examples, order = list(self._examples), random.Random(seed)
        sums = array("d", descent.values)
        for _ in progress(range(tuning.epochs)):
            order.shuffle(examples)
            for example in examples:
                descent.learn(example)
            sums = array("d", map(operator.add, sums, descent.values))
        return self._worth_keeping(sums, descent.squares, tuning)

    def _first_squares(self, tuning: Tuning) -> array[float]:
        """A feature that is too rare starts with infinite damping, so its weight never moves."""
        squares = array("d", [tuning.damping]) * len(self._numbers)
        if tuning.least_count > 1:
            candidates = (numbers for example in self._examples for numbers in example.features)
            for feature, count in Counter(itertools.chain.from_iterable(candidates)).items():
                if count < tuning.least_count:
                    squares[feature] = math.inf
        return squares

    def _worth_keeping(
        self, sums: Sequence[float], squares: Sequence[float], tuning: Tuning
    ) -> Weights:
        """A weight's worth is its size, times the root of how much was learned about it."""
        scale, worths = PER_NAT / tuning.epochs, []
        for feature, value, square in zip(self._numbers, sums, squares, strict=True):
            if value and (weight := round(value * scale, tuning.digits)):
                worths.append((abs(value) * math.sqrt(square - tuning.damping), feature, weight))
        worths.sort(reverse=True)
        return Weights.of(self._model, {name: weight for _, name, weight in worths[: tuning.most]})


class _AdaGrad:
    """Gradient descent in which a feature's steps shrink as its squared gradients add up."""

    def __init__(self, squares: array[float], rate: float) -> None:
        self.values = array("d", [0.0]) * len(squares)
        self.squares = squares
        self._rate = rate

    def learn(self, example: _Example) -> None:
        values, squares, rate, sqrt = self.values, self.squares, self._rate, math.sqrt
        for place, error in enumerate(_errors(self._scores(example), example.right)):
            if abs(error) <= _SETTLED:
                continue
            error *= example.importance
            if example.amounts:
                pairs = zip(example.features[place], example.amounts[place], strict=True)
                for feature, amount in pairs:
                    squares[feature] = learned = squares[feature] + (error * amount) ** 2
                    values[feature] += rate * error * amount / sqrt(learned)
            else:
                step, square = rate * error, error * error
                for feature in example.features[place]:
                    squares[feature] = learned = squares[feature] + square
                    values[feature] += step / sqrt(learned)

    def _scores(self, example: _Example) -> list[float]:
        value = self.values.__getitem__
        if not example.amounts:
            return [sum(map(value, features)) for features in example.features]
        pairs = zip(example.features, example.amounts, strict=True)
        return [
            sum(map(operator.mul, map(value, features), amounts)) for features, amounts in pairs
        ]


def _errors(scores: Sequence[float], right: Sequence[int]) -> list[float]:
    """The probability that each candidate should have, less the one that it has.

    Several right candidates share the truth as the model now would share it among them.
    """
    errors = [-share for share in _softmax(scores)]
    if len(right) == 1:
        errors[right[0]] += 1
    else:
        for place, share in zip(right, _softmax([scores[place] for place in right]), strict=True):
            errors[place] += share
    return errors


def _softmax(log_odds: Sequence[float]) -> list[float]:
    best = max(log_odds)
    odds = [math.exp(each - best) for each in log_odds]
    whole = sum(odds)
    return [each / whole for each in odds]


def probabilities(scores: Sequence[float]) -> list[float]:
    """Each candidate's probability, from the sums of their stored weights."""
    return _softmax([score / PER_NAT for score in scores])
