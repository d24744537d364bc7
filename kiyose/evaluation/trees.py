"""Scoring phrases and arcs against a corpus. Both are known by where they end in the text."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from kiyose.api import Sentence
from kiyose.evaluation.figures import Tally
from kiyose.syntax.treebank import Bracketing, bracketing


@dataclass
class TreeScore:
    boundaries: Tally = field(default_factory=Tally)
    arcs: Tally = field(default_factory=Tally)
    sentences: int = 0
    wholly_right: int = 0

    def add(self, gold: Bracketing, found: Bracketing) -> None:
        self.boundaries.add(set(gold.ends[:-1]), set(found.ends[:-1]))
        self.arcs.add(gold.arcs.items(), found.arcs.items())
        self.sentences += 1
        self.wholly_right += gold.arcs == found.arcs


def bracketing_of(sentences: Iterable[Sentence]) -> Bracketing:
    """If the analyser sees several sentences in a text, each depends on the next."""
    texts: list[str] = []
    heads: list[int | None] = []
    for sentence in sentences:
        offset = len(texts)
        if heads:
            heads[-1] = offset + len(sentence.phrases) - 1
        for phrase in sentence.phrases:
            texts.append(phrase.text)
            heads.append(None if phrase.head is None else offset + phrase.head)
    return bracketing(texts, heads)
