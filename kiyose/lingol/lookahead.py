"""Which steps the chart rules try, with look-ahead and without.

A plain `Guide` tries everything: it makes every edge that the grammar allows, and meets every
refusal. `LookAhead` asks the advice about the next word first, and leaves out what could lead
nowhere. That matters when words are as short as one letter, and so are found almost everywhere.
"""

from __future__ import annotations

import functools
from collections.abc import Collection, Hashable, Sequence

from kiyose.lingol.advice import Adviser, Item, Sieve, Step
from kiyose.lingol.words import Homographs, Word

Ahead = tuple[Homographs, ...]
"""The words that may come next."""

Steps = tuple[Step, ...]


class Guide:
    """No look-ahead. `RECURRING` names the methods that are worth caching."""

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

    RECURRING = ("offer", "beginnings", "next_words", "sure_beginnings", "going_on")
    skips_dead_ends = True

    def __init__(self, adviser: Adviser, sieve: Sieve | None = None) -> None:
        super().__init__(adviser)
        self._sieve = sieve or (lambda _, homographs: homographs.words)
        self._begun_by = functools.cache(self._items_begun_by)

    def beginnings(self, category: str, state: Hashable, ahead: Ahead) -> Sequence[Step]:
        """Only the accepted steps; and of those that want a word, only if they accept one ahead."""
        steps = self.sure_beginnings(category, state)
        for homographs in ahead:
            steps += self.going_on(category, state, homographs)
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

    def sure_beginnings(self, category: str, state: Hashable) -> Steps:
        """The accepted steps that then are complete or want a phrase, whatever word is next."""
        steps = [self.offer(item, state) for item, words in self._begun_by(category) if not words]
        return tuple([step for step in steps if not step.refusal])

    def going_on(self, category: str, state: Hashable, homographs: Homographs) -> Steps:
        """The other beginnings, if they accept one of these words as their second child."""
        words = self._sieve(state, homographs)
        if not words:
            return ()
        categories, steps = {word.category for word in words}, []
        for item, wanted in self._begun_by(category):
            if not categories.isdisjoint(wanted):
                step = self.offer(item, state)
                if not step.refusal and self.next_words(step.item, homographs):
                    steps.append(step)
        return tuple(steps)

    def _items_begun_by(self, category: str) -> list[tuple[Item, Collection[str]]]:
        """Each with the categories of its second child, if that can only be one word."""
        found: list[tuple[Item, Collection[str]]] = []
        for item in self.adviser.begun_by(category):
            children, corners = item.rule.children, self.adviser.grammar.corners[item.rule]
            wants_a_word = len(children) > 1 and not corners[1]
            found.append((item, children[1].categories if wants_a_word else ()))
        return found
