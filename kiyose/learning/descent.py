# cython: language_level=3, annotation_typing=False, infer_types=True
"""The inner loops of `choices`, on flat arrays. descent.pxd has their types for the compiler.

Like the lattice's kernel, this runs as it is where there is no compiler, with the same results.
"""

from __future__ import annotations

import math
from array import array

_INFINITY = float("inf")
_SETTLED = 0.01  # A probability that is this near the truth teaches too little to pay for.


class Examples:
    """An example is a run of candidates, a candidate a run of terms, and a term a run of features.

    The nth run lies between the nth of its `bounds` and the next. A term's features share one
    amount. Features are numbered from 0.
    """

    def __init__(self) -> None:
        self.features = array("i")
        self.term_bounds, self.amounts = array("q", [0]), array("d")
        self.candidate_bounds, self.is_right = array("q", [0]), array("b")
        self.example_bounds, self.importances = array("q", [0]), array("d")


class AdaGrad:
    """Gradient descent in which a feature's steps shrink as its squared gradients add up."""

    def __init__(self, examples: Examples, size: int, rate: float, damping: float) -> None:
        """`size` is the number of features."""
        self.features, self.amounts = examples.features, examples.amounts
        self.is_right, self.importances = examples.is_right, examples.importances
        self.term_bounds = examples.term_bounds
        self.candidate_bounds = examples.candidate_bounds
        self.example_bounds = examples.example_bounds
        self.rate, self.damping, self.passes = rate, damping, 0
        self.values = array("d", [0.0]) * size
        self.sums = array("d", [0.0]) * size
        self.squares = array("d", [damping]) * size
        self.scores = array("d", [0.0]) * len(examples.is_right)

    def freeze_rare(self, least_count: int) -> None:
        """A feature that is met less often gets infinite damping, so its weight never moves."""
        counts = array("i", [0]) * len(self.values)
        for at in range(len(self.features)):
            counts[self.features[at]] += 1
        for feature in range(len(counts)):
            if counts[feature] < least_count:
                self.squares[feature] = _INFINITY

    def learn(self, order: list[int]) -> None:
        """One pass over the examples, in this order."""
        for example in order:
            self._learn(example)
        for feature in range(len(self.values)):
            self.sums[feature] += self.values[feature]
        self.passes += 1

    def _learn(self, example: int) -> None:
        """A candidate's error is the probability that it should have, less the one that it has.

        Several right candidates share the truth as the model now would share it among them.
        """
        first, last = self.example_bounds[example], self.example_bounds[example + 1]
        best = best_right = -_INFINITY
        for candidate in range(first, last):
            self.scores[candidate] = score = self._score(candidate)
            best = max(best, score)
            if self.is_right[candidate]:
                best_right = max(best_right, score)
        of_all = of_right = 0.0
        for candidate in range(first, last):
            of_all += math.exp(self.scores[candidate] - best)
            if self.is_right[candidate]:
                of_right += math.exp(self.scores[candidate] - best_right)
        for candidate in range(first, last):
            error = -math.exp(self.scores[candidate] - best) / of_all
            if self.is_right[candidate]:
                error += math.exp(self.scores[candidate] - best_right) / of_right
            if abs(error) > _SETTLED:
                self._step(candidate, error * self.importances[example])

    def _score(self, candidate: int) -> float:
        values, features, score = self.values, self.features, 0.0
        for term in range(self.candidate_bounds[candidate], self.candidate_bounds[candidate + 1]):
            total = 0.0
            for at in range(self.term_bounds[term], self.term_bounds[term + 1]):
                total += values[features[at]]
            score += total * self.amounts[term]
        return score

    def _step(self, candidate: int, error: float) -> None:
        for term in range(self.candidate_bounds[candidate], self.candidate_bounds[candidate + 1]):
            gradient = error * self.amounts[term]
            for at in range(self.term_bounds[term], self.term_bounds[term + 1]):
                feature = self.features[at]
                self.squares[feature] += gradient * gradient
                self.values[feature] += self.rate * gradient / math.sqrt(self.squares[feature])

    def averages(self, least: float) -> dict[int, tuple[float, float]]:
        """For each feature whose mean weight over the passes is not below `least` in size, that
        weight and its worth: its size, times the root of how much was learned about it.
        """
        found = {}
        for feature in range(len(self.sums)):
            mean = self.sums[feature] / self.passes
            if abs(mean) >= least:
                found[feature] = mean, abs(mean) * math.sqrt(self.squares[feature] - self.damping)
        return found
