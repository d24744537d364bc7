"""A sentence of the corpus as something to learn from.

A corpus gives words, not morphemes, so the right path is not known. Each node instead has a loss,
for the word boundaries and parts of speech that it gets wrong.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from kiyose.lexicon.vocabulary import widened
from kiyose.sentence.lattice.morphs import Label
from kiyose.sentence.training.corpus import CorpusWord

_SUBPOS_LOSS, _LEMMA_LOSS = 0.15, 0.3
"""A wrong boundary or major part of speech costs 1. These matter less, and are less sure."""


class Example(Protocol):
    """A `text` in full width, and what is known of its words."""

    text: str

    def loss(self, labels: Sequence[Label], start: int, end: int) -> float:
        """How many errors a morph with these labels makes in this place."""


class Gold:
    """A sentence as the corpus has it."""

    def __init__(self, words: Sequence[CorpusWord]) -> None:
        self.text = widened("".join([word.surface for word in words]))
        self._starting_at: dict[int, CorpusWord] = {}
        self._words_before = [0]
        for count, word in enumerate(words, 1):
            self._starting_at[len(self._words_before) - 1] = word
            self._words_before += [count] * len(word.surface)

    def loss(self, labels: Sequence[Label], start: int, end: int) -> float:
        head = labels[0]
        missed, loss = self._words_before[end] - self._words_before[start], 0.0
        if head.after_contraction:
            # The corpus starts a word inside 書いてる. And 行ってきた has no contraction in it.
            missed, loss = 0, _SUBPOS_LOSS
        for label in labels:
            if tag := label.features["_corpus"]:
                word = self._starting_at.get(start + label.shares)
                missed -= word is not None
                loss += self._tag_loss(tag, word, None if label.shares else head)
        return loss + max(0, missed)

    @staticmethod
    def _tag_loss(tag: str, word: CorpusWord | None, head: Label | None) -> float:
        if word is None or not tag.startswith(word.pos):
            return 1.0
        if not tag.endswith(word.subpos):
            return _SUBPOS_LOSS
        if head and head.pos.startswith(("verb", "adjective")) and head.lemma != word.lemma:
            return _LEMMA_LOSS
        return 0.0
