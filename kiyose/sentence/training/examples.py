"""A sentence of the corpus as a lattice to learn from.

A corpus gives words, not morphemes, so the right path is not known. Each node instead has a loss,
for the word boundaries and parts of speech that it gets wrong.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from kiyose.lexicon.vocabulary import widened
from kiyose.sentence.connection.table import CostTable
from kiyose.sentence.lattice.dictionary import Dictionary
from kiyose.sentence.lattice.morphs import Label, Morph
from kiyose.sentence.lattice.pricing import LEARNED
from kiyose.sentence.lattice.search import Lattice, Node
from kiyose.sentence.training.corpus import CorpusWord

_SUBPOS_LOSS, _LEMMA_LOSS = 0.15, 0.3
"""A wrong boundary or major part of speech costs 1. These matter less, and are less sure."""
_MOST_SIDES = 1 << 16
_NO_COSTS = CostTable([([0.0] * _MOST_SIDES, [0.0])] * _MOST_SIDES, [0] * _MOST_SIDES)
BOUND = -1


@dataclass(slots=True, eq=False)
class Choice:
    """A node whose cost is worked out anew at each pass. The end of the text has no `morph`.

    `cut` is the place whose cost of cutting it pays, or BOUND for a suffix that pays none.
    """

    morph: Morph | None
    left: int
    right: int
    following: list[Choice]
    cut: int = BOUND
    loss: float = 0.0
    best: float = 0.0
    next: Choice | None = None


class Example(NamedTuple):
    """`choices` lists each after all that can follow it. `first` may start the text."""

    text: str
    choices: list[Choice]
    first: list[Choice]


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


def example(dictionary: Dictionary, gold: Gold, hidden: Collection[str] = ()) -> Example:
    """The lattice of a sentence, less the learned words whose names are `hidden`."""
    text = gold.text
    lattice = Lattice(text, dictionary, _NO_COSTS, [0.0] * len(text))
    choices: list[Choice] = []
    made = {id(lattice.words[-1]): [Choice(None, 0, 0, [])]}

    def converted(nodes: list[Node], start: int, cut: int) -> list[Choice]:
        if id(nodes) not in made:
            here = made[id(nodes)] = []
            for _, _, (_, left, right, _, _, keys, morph), end, following in nodes:
                if morph.sources != LEARNED or morph.features[0] not in hidden:
                    labels = [dictionary.labels.of(morph.text, key) for key in keys]
                    loss = gold.loss(labels, start, end)
                    onward = converted(following, end, BOUND)
                    here.append(Choice(morph, left, right, onward, cut, loss))
            choices.extend(here)
        return made[id(nodes)]

    for start in reversed(range(len(text))):
        converted(lattice.words[start], start, start)
    return Example(text, choices, made[id(lattice.words[0])])
