"""Which steps the chart rules try, with look-ahead and without.

A plain `Guide` tries everything: it makes every edge that the grammar allows, and meets every
refusal. `LookAhead` asks the advice about the next word first, and leaves out what could lead
nowhere. That matters when words are as short as one letter, and so are found almost everywhere.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from kiyose.lingol.advice import Adviser, Item, Sieve, Step
from kiyose.lingol.words import Homographs, Word

Ahead = tuple[Homographs, ...]
"""The words that may come next."""

Steps = tuple[Step, ...]


class Guide:
    """No look-ahead. `RECURRING` names the questions that come up often enough to remember."""

    RECURRING: tuple[str, ...] = ("offer",)
    skips_dead_ends = False

    def __init__(self, adviser: Adviser) -> None:
        self.adviser = adviser
        self.offer = adviser.offer

    def beginnings(self, category: str, state: Hashable, ahead: Ahead) -> Sequence[Step]:
        """The steps that take a word or phrase as the first child of a rule."""
        return [self.offer(item, state) for item in self.adviser.begun_by(category)]

    def next_words(self, item: Item, homographs: Homographs) -> Sequence[tuple[Word, Step]]:
        """The steps that take one of these words as the item's next child."""
        words = [word for word in homographs.words if word.category in item.wants]
        return [(word, self.offer(item, word.state)) for word in words]


class LookAhead(Guide):
    """One word of look-ahead. A `sieve` saves asking about words that are sure to be refused."""

    RECURRING = ("offer", "beginnings", "next_words", "accepted_beginnings", "going_on")
    skips_dead_ends = True

    def __init__(self, adviser: Adviser, sieve: Sieve | None = None) -> None:
        super().__init__(adviser)
        self._sieve = sieve or (lambda _, homographs: homographs.words)

    def beginnings(self, category: str, state: Hashable, ahead: Ahead) -> Sequence[Step]:
        """Only the accepted steps; and of those that want a word, only if they accept one ahead."""
        steps, wanting_a_word = self.accepted_beginnings(category, state)
        if wanting_a_word:
            for homographs in ahead:
                steps += self.going_on(wanting_a_word, homographs)
        return tuple(dict.fromkeys(steps)) if len(steps) > 1 else steps

    def next_words(self, item: Item, homographs: Homographs) -> Sequence[tuple[Word, Step]]:
        """Only the words that the advice accepts."""
        accepted = []
        for word in self._sieve(item.states[-1], homographs):
            if word.category in item.wants:
                step = self.adviser.offer(item, word.state)
                if not step.refusal:
                    accepted.append((word, step))
        return tuple(accepted)

    def accepted_beginnings(self, category: str, state: Hashable) -> tuple[Steps, Steps]:
        """The steps that then are complete or want a phrase, and those that want a word."""
        others, wanting_a_word = [], []
        for item in self.adviser.begun_by(category):
            step = self.adviser.offer(item, state)
            if step.refusal:
                continue
            if step.item.complete or step.item.corners:
                others.append(step)
            else:
                wanting_a_word.append(step)
        return tuple(others), tuple(wanting_a_word)

    def going_on(self, steps: Steps, homographs: Homographs) -> Steps:
        """Those of one child's beginnings that accept one of these words as their second child."""
        (first_child,) = steps[0].item.states
        words = self._sieve(first_child, homographs)
        if not words:
            return ()
        categories = {word.category for word in words}
        wanting = [step for step in steps if not categories.isdisjoint(step.item.wants)]
        return tuple([step for step in wanting if self.next_words(step.item, homographs)])
