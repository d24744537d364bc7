"""The stems that are written alike before one suffix: the 行っ of 行った is 行く or 行う.

The lattice has them all, and its costs cannot choose, since they connect alike. Which is meant is a
question about the words around, so it is left to `words`.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from kiyose.sentence.lattice.dictionary import Dictionary

_LONGEST_SHARED = 2
"""A suffix's token may end in a kana that the next suffix shares: the し of ま|した."""


class Rival(NamedTuple):
    """A stem by its dictionary form and class. With `is_potential`, the potential follows it."""

    lemma: str
    word_class: str
    is_potential: bool = False


def rivals(dictionary: Dictionary, stem: str, suffix: str, form: str) -> list[Rival]:
    """The listed stems that are written `stem` before the suffix `form`, which is written `suffix`.

    `stem` and `suffix` are as tokens have them, and `stem` includes any potential: かえ.
    """
    inventory, labels, text = dictionary.inventory, dictionary.labels, stem + suffix

    def ways(continuation: int, at: int, after_potential: bool) -> Iterator[bool]:
        """For each way to reach the suffix from here, whether it has the potential."""
        for number in inventory.suffixes.completions[continuation]:
            morph = inventory.suffixes.morphs[number]
            if not text.startswith(morph.text, at):
                continue
            label, end = labels.numbered[morph.labels[0]], at + len(morph.text)
            is_in_place = len(stem) in (at, at + label.shares)
            if label.lemma == form and is_in_place and len(text) - end <= _LONGEST_SHARED:
                yield after_potential
            elif label.pos == "suffix.potential" and not after_potential:
                yield from ways(morph.continuation, end, after_potential=True)

    found = []
    for length in range(len(stem) + 1):
        for morph in inventory.listed(stem[:length]):
            for is_potential in ways(morph.continuation, length, after_potential=False):
                label = labels.of(morph.text, morph.labels[0])
                found.append(Rival(label.lemma, label.features["_class"], is_potential))
    return list(dict.fromkeys(found))
