"""A sentence whose words are indexed to a dictionary, as something to learn from.

Such an index leaves some words out, and its units are not the corpora's: it keeps 想像力 whole, and
a verb with its suffixes. So it only rules paths out, and the corpora choose among the rest.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from enum import Enum
from typing import NamedTuple

from kiyose.lexicon.vocabulary import widened
from kiyose.sentence.lattice.morphs import Label

_DOUBTFUL = 0.3
"""The loss of what the index is against, but a corpus sometimes has."""
_PREDICATES = ("verb", "adjective")
_NO_PARTICLES = (
    *("noun.common", "noun.verbal", "noun.proper", "noun.temporal", *_PREDICATES),
    *("suffix.verb", "suffix.noun", "suffix.counter", "suffix.contracted", "prefix"),
)
_LEANING = ("particle", "ending", "copula", "auxiliary", "suffix.verb", "suffix.contracted")


class Kind(Enum):
    """What an indexed word says of the morphemes inside it."""

    PREDICATE = "It starts with its own stem."
    UNIT = "It is one uninflected word, as it would be in the corpora."
    COMPOUND = "It may be cut, into words that are no particles or endings."
    PHRASE = "It may be cut anyhow, and only its ends are known."
    PARTICLE = "It is no content word."


class IndexedWord(NamedTuple):
    """`lemmas` are its dictionary forms, in each spelling and in kana."""

    start: int
    end: int
    kind: Kind
    lemmas: Collection[str]


class IndexedSentence:
    def __init__(self, text: str, words: Sequence[IndexedWord]) -> None:
        self.text = widened(text)
        self._word_at: list[IndexedWord | None] = [None] * (len(text) + 1)
        starts, ends = set(), set()
        for word in words:
            self._word_at[word.start : word.end] = [word] * (word.end - word.start)
            if word.kind is not Kind.PARTICLE:
                starts.add(word.start)
            # The な of 静かな and the に of 静かに are suffixes of ours, and not always indexed.
            if word.kind in (Kind.UNIT, Kind.COMPOUND):
                ends.add(word.end)
        self._next_cut = [len(text)] * (len(text) + 1)
        for at in reversed(range(len(text) - 1)):
            is_cut = at + 1 in starts or at + 1 in ends
            self._next_cut[at] = at + 1 if is_cut else self._next_cut[at + 1]

    def loss(self, labels: Sequence[Label], start: int, end: int) -> float:
        head = labels[0]
        if self._next_cut[start] < end and not head.shares:
            return 1.0
        word = self._word_at[start]
        if word is None or word.kind is Kind.PHRASE:
            return 0.0
        pos = head.pos
        if word.kind is Kind.PARTICLE:
            return 1.0 if pos.startswith(_NO_PARTICLES) and start < end else 0.0
        if word.kind is Kind.PREDICATE:
            return _predicate_loss(word, head, start)
        if pos.startswith(_LEANING) or pos in ("verb", "adjective.qualitative"):
            return 1.0 if start < end else 0.0
        if (start, end) == word[:2] or pos.startswith("prefix") or pos == "noun.numeral":
            return 0.0
        is_guess = "unknown" in head.features
        return _DOUBTFUL if word.kind is Kind.UNIT or is_guess else 0.0


def _predicate_loss(word: IndexedWord, head: Label, start: int) -> float:
    """The いる of 読んでいる is a word of the index, and a suffix of ours."""
    if start > word.start:
        return 1.0 if head.pos.startswith(("noun.common", "noun.verbal", "noun.proper")) else 0.0
    if head.suffix is not None:
        return 0.0 if head.features["_citation"] in word.lemmas else _DOUBTFUL
    return 0.0 if head.pos.startswith(_PREDICATES) and head.lemma in word.lemmas else 1.0
