"""Finding the stems and suffixes that start at a place in the input, as words for the chart."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from kiyose.clause.shapes import Shape, Sounds, State
from kiyose.lexicon import Lexicon, Stem, Suffix
from kiyose.lexicon.records import Record
from kiyose.lexicon.stems import fixed_part
from kiyose.lingol.words import Found, Homographs, Scanner, Word
from kiyose.phonology import Edits
from kiyose.phonology.rules import REACH

_MOST_CACHED_KEYS = 20_000
_SUFFIX_IN_KANJI_COST = 0.1
"""It only breaks ties: kanji that spell a suffix can hardly be anything else."""
_WORD_IN_KANA_COST = 3.0
"""A pattern word that is usually in kanji, such as 際, is easily read into other kana."""

_Surfaces = dict[str | None, dict[str, Homographs | list[Record]]]
"""The stems under one key of the index, by the letter after the key, and then by their whole surface."""


def word_for(shape: Shape) -> Word:
    entry, cost = shape.entry, shape.entry.cost
    if isinstance(entry, Suffix) and shape.writing.head:
        cost += _SUFFIX_IN_KANJI_COST
    elif isinstance(entry, Suffix) and entry.is_pattern_word and entry.is_usually_in_kanji:
        cost += _WORD_IN_KANA_COST
    return Word(entry.category, State.of(shape), cost, shape)


class WordFinder:
    """Looks words up by their surface. With `slips`, it also finds the shapes that only learners write.

    Stems that the built-in advice cannot tell apart share one state, so that its verdicts are shared too.
    With `exact`, each has its own, for advice that may look at the word itself.
    """

    def __init__(self, lexicon: Lexicon, sounds: Sounds, slips: bool, exact: bool) -> None:
        self._lexicon, self._sounds, self._slips, self._exact = lexicon, sounds, slips, exact
        self._states: dict[tuple[object, ...], State] = {}
        self._stems: dict[str, _Surfaces] = {}
        self._suffixes_seen: dict[tuple[int, str], Found] = {}
        self._tails: dict[tuple[object, ...], dict[str, list[Edits]]] = {}
        suffixes = lexicon.in_clauses
        self._prefixes = self._by_surface(suffix for suffix in suffixes if suffix.category == "Pfx")
        self._prefix_surfaces = tuple(self._prefixes)
        self._suffixes = self._by_surface(suffix for suffix in suffixes if suffix.category != "Pfx")
        # Every beginning of a suffix is a key, so that a look-up can stop as soon as it leaves them all.
        self._steps: dict[str, Homographs | None] = {
            s[:n]: None for s in self._suffixes for n in range(len(s))
        }
        self._steps.update(self._suffixes)

    def _by_surface(self, suffixes: Iterable[Suffix]) -> dict[str, Homographs]:
        words: dict[str, list[Word]] = {}
        for suffix in suffixes:
            for writing in suffix.writings:
                for shape in self._sounds.shapes(suffix, writing, self._slips):
                    words.setdefault(shape.written, []).append(word_for(shape))
        return {surface: Homographs(group) for surface, group in words.items()}

    def scanner(self, sounds: str, only: Sequence[Stem] | None = None) -> Scanner:
        """The look-up for one input. If `only` is given, those are the only stems."""

        def scan(position: int, initial: bool) -> Found:
            rest = sounds[position:]
            if not initial:
                return self._suffixes_seen.get((position, rest)) or self._suffixes_at(
                    position, rest
                )
            found = (
                self._stems_at(position, rest)
                if only is None
                else self._given(only, position, rest)
            )
            if rest.startswith(self._prefix_surfaces):
                found += [
                    (position + len(s), group)
                    for s, group in self._prefixes.items()
                    if rest.startswith(s)
                ]
            return found + self._suffixes_at(position, rest) if position else found

        return scan

    def _suffixes_at(self, position: int, rest: str) -> Found:
        found = []
        for length in range(len(rest) + 1):
            surface = rest[:length]
            if surface not in self._steps:
                break
            if homographs := self._steps[surface]:
                found.append((position + length, homographs))
        if len(self._suffixes_seen) > _MOST_CACHED_KEYS:
            self._suffixes_seen = {}
        self._suffixes_seen[position, rest] = found
        return found

    def _stems_at(self, position: int, rest: str) -> Found:
        found = []
        for key in self._lexicon.index.keys_before(rest):
            by_letter = self._stems.get(key) or self._read_key(key)
            for letter in ("", rest[len(key) : len(key) + 1] or None):
                if groups := by_letter.get(letter):
                    for surface, group in groups.items():
                        if rest.startswith(surface):
                            if isinstance(group, list):
                                group = groups[surface] = self._homographs(
                                    map(self._lexicon.stem, group), key, surface
                                )
                            found.append((position + len(surface), group))
        return found

    def _read_key(self, key: str) -> _Surfaces:
        """Sort a key's stems by the surfaces they may have. Words are made only for a surface that turns up."""
        by_letter: dict[str | None, dict[str, Any]] = {}
        for record in self._lexicon.index.records(key):
            for tail in self._endings(record, key):
                if key or tail:
                    by_letter.setdefault(tail[:1], {}).setdefault(key + tail, []).append(record)
        if len(self._stems) > _MOST_CACHED_KEYS:
            self._stems = {}
        self._stems[key] = by_letter
        return by_letter

    def _endings(self, record: Record, key: str) -> dict[str, list[Edits]]:
        """What may be written after a stem's fixed part, `key`, and by which sound changes."""
        tail, last = record[0][len(key) :], record[1][-REACH:]
        endings = self._tails.get((record[4], tail, last))
        if endings is None:
            ending = self._sounds.phonology.ending(
                self._lexicon.classes[record[4]].kinds, last, not tail
            )
            endings = self._tails.get((ending, tail))
            if endings is None:
                stem, endings = self._lexicon.stem(record), {}
                for shape in self._sounds.shapes(stem, stem.writing, self._slips):
                    endings.setdefault(shape.written[len(key) :], []).append(shape.coda)
            self._tails[record[4], tail, last] = self._tails[ending, tail] = endings
        return endings

    def _given(self, stems: Sequence[Stem], position: int, rest: str) -> Found:
        found = []
        for stem in stems:
            key = fixed_part(stem.record[0])
            for surface in (key + tail for tail in self._endings(stem.record, key)):
                if (surface or not (stem.spelling or position)) and rest.startswith(surface):
                    found.append((position + len(surface), self._homographs([stem], key, surface)))
        return found

    def _homographs(self, stems: Iterable[Stem], key: str, surface: str) -> Homographs:
        words = []
        for stem in stems:
            ending = self._sounds.ending(stem, stem.writing)
            for coda in self._endings(stem.record, key)[surface[len(key) :]]:
                shape = Shape(stem, stem.writing, ending, (), coda)
                alike = (ending, coda, stem.tags, stem.traits, stem.rest)
                state = None if self._exact else self._states.get(alike)
                if state is None:
                    state = self._states[alike] = State.of(shape)
                words.append(Word(stem.category, state, stem.cost, shape))
        return Homographs(words)
