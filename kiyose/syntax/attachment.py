"""The COG score: what it costs for one phrase to depend on another."""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.learning.weights import PER_NAT, Weights, total
from kiyose.syntax.features import MODEL, Features
from kiyose.syntax.profile import Profile

_BEAM = 2 * PER_NAT  # Below the best head's score. A wider beam is slower and no better.
_MOST_LIKELY = 3  # In a list of like things all heads score alike, and the chart would fill up.


class Attachments:
    """The `phrases` of one sentence, with the heads that are `likely` for each, and the `furthest`.

    `closers[n]` is the phrase that closes the brackets which the nth phrase ends inside, or None.
    """

    def __init__(self, weights: Weights, phrases: Sequence[Profile]) -> None:
        self.phrases = phrases
        self.closers = _closers(phrases)
        self._features = Features(phrases)
        choosers = range(len(phrases) - 2)  # The last but one has no choice.
        self._rows = [
            weights.rows(MODEL.templates, self._features.of_dependent(n)) for n in choosers
        ]
        self._scores: list[dict[int, float]] = [{} for _ in phrases]
        self.likely = self._likely_heads()
        self.furthest = [max(heads, default=0) for heads in self.likely]

    def cost(self, dependent: int, head: int) -> float:
        """Only the differences between the heads of one dependent mean anything."""
        scores = self._scores[dependent]
        if head not in scores:
            scores[head] = self._score(dependent, head)
        return -scores[head] / PER_NAT

    def brackets_allow(self, dependent: int, head: int) -> bool:
        closer, phrase = self.closers[dependent], self.phrases[head]
        ends_speech = phrase.closes and "quotative" in phrase.functions
        return closer == head or (closer == self.closers[head] and not ends_speech)

    def _score(self, dependent: int, head: int) -> float:
        if dependent == len(self._rows):
            return 0
        return total(self._rows[dependent], self._features.of_head(dependent, head))

    def _likely_heads(self) -> list[list[int]]:
        """From the end backwards. Arcs do not cross, so a phrase depends on the next one or on
        something that the next one leads to, and no other head need be scored.
        """
        likely: list[list[int]] = [[] for _ in self.phrases]
        leads_to: list[set[int]] = [{phrase.index} for phrase in self.phrases]
        for index in reversed(range(len(self.phrases) - 1)):
            scores = {head: self._score(index, head) for head in leads_to[index + 1]}
            # The scores know nothing of brackets, and a refused head must not fill the beam.
            heads = [head for head in sorted(scores) if self.brackets_allow(index, head)]
            best = sorted(heads or sorted(scores), key=scores.__getitem__, reverse=True)[
                :_MOST_LIKELY
            ]
            self._scores[index] = scores
            likely[index] = [head for head in best if scores[head] >= scores[best[0]] - _BEAM]
            for head in likely[index]:
                leads_to[index] |= leads_to[head]
        return likely


def _closers(phrases: Sequence[Profile]) -> list[int | None]:
    """A bracket that is never closed, or never opened, counts for nothing."""
    closers: list[int | None] = [None] * len(phrases)
    opened: list[int] = []
    for phrase in phrases:
        balance = phrase.opens - phrase.closes
        opened += [phrase.index] * balance
        for _ in range(min(-balance, len(opened))):
            for inside in range(opened.pop(), phrase.index):
                if closers[inside] is None:
                    closers[inside] = phrase.index
    return closers
