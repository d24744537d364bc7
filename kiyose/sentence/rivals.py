"""The stems that are written alike before one suffix: the 行っ of 行った is 行く or 行う.

The lattice has them all, and its costs cannot choose, since they connect alike. Which is meant is a
question about the words around, so it is left to `words`.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from kiyose.cache import Memo
from kiyose.sentence.lattice.dictionary import Dictionary
from kiyose.sentence.lattice.morphs import Label, Morph
from kiyose.sentence.lattice.word_table import StemRow, read_row

_LONGEST_SHARED = 2
"""A suffix's token may end in a kana that the next suffix shares: the し of ま|した."""
_MOST_REMEMBERED = 4096
_POTENTIAL = "suffix.potential"


class Rival(NamedTuple):
    """A stem by its dictionary form and class. With `is_potential`, the potential follows it."""

    lemma: str
    word_class: str
    is_potential: bool = False


class Rivals:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary, self._inventory = dictionary, dictionary.inventory
        self._stems = Memo(self._stems_spelt, _MOST_REMEMBERED)
        self._suffixes = Memo(self._suffixes_after, _MOST_REMEMBERED)

    def of(self, stem: str, suffix: str, form: str) -> list[Rival]:
        """The listed stems that are written `stem` before the suffix `form`, written `suffix`.

        `stem` and `suffix` are as tokens have them, and `stem` includes any potential: かえ.
        """
        text = stem + suffix

        def ways(continuation: int, at: int, after_potential: bool) -> Iterator[bool]:
            """For each way to reach the suffix from here, whether it has the potential."""
            for morph, label in self._suffixes[continuation].get(form, ()):
                is_in_place = len(stem) in (at, at + label.shares)
                is_all = len(text) - at - len(morph.text) <= _LONGEST_SHARED
                if is_in_place and is_all and text.startswith(morph.text, at):
                    yield after_potential
            for morph, _ in () if after_potential else self._suffixes[continuation][_POTENTIAL]:
                if text.startswith(morph.text, at):
                    yield from ways(morph.continuation, at + len(morph.text), after_potential=True)

        found = [
            Rival(label.lemma, label.features["_class"], is_potential)
            for length in range(len(stem) + 1)
            for continuation, label in self._stems[stem[:length]]
            for is_potential in ways(continuation, length, after_potential=False)
        ]
        return list(dict.fromkeys(found))

    def _stems_spelt(self, text: str) -> list[tuple[int, Label]]:
        rows = self._inventory.rows(text) if not text or self._dictionary.has(text) else ()
        stems = (row for row in map(read_row, rows) if isinstance(row, StemRow))
        label = self._inventory.words.stem_label
        return [(row.continuation, label(text, row.record)) for row in stems]

    def _suffixes_after(self, continuation: int) -> dict[str, list[tuple[Morph, Label]]]:
        """By their forms. The potentials are also under their part of speech."""
        tables = self._inventory.suffixes
        found: dict[str, list[tuple[Morph, Label]]] = {_POTENTIAL: []}
        for morph in map(tables.morphs.__getitem__, tables.completions[continuation]):
            label = tables.labels[morph.labels[0]]
            found.setdefault(label.lemma, []).append((morph, label))
            if label.pos == _POTENTIAL:
                found[_POTENTIAL].append((morph, label))
        return found
