"""Finding the stems and suffixes that start at a place in the input, as words for the chart."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from kiyose.clause.shapes import Shape, Sounds, State
from kiyose.lexicon import Lexicon, Record, Stem, Suffix
from kiyose.lingol.words import Found, Homographs, Scanner, Word
from kiyose.phonology import Edits, Ending

_MOST_CACHED_KEYS = 20_000
_OTHER_WRITING_COST = 0.1


def word_for(shape: Shape, state: State | None = None) -> Word:
    entry = shape.entry
    other_writing = isinstance(entry, Suffix) and bool(shape.writing.head)
    return Word(entry.category, state or State(shape), entry.cost + _OTHER_WRITING_COST * other_writing, shape)


class WordFinder:
    """Looks words up by their surface. With `slips`, it also finds the shapes that only learners write.

    Stems that the built-in advice cannot tell apart share one state, so that its verdicts are shared too.
    With `exact`, each has its own, for advice that may look at the word itself.
    """

    def __init__(self, lexicon: Lexicon, sounds: Sounds, slips: bool, exact: bool) -> None:
        self._lexicon, self._sounds, self._slips, self._exact = lexicon, sounds, slips, exact
        self._states: dict[tuple[Ending, Edits, tuple[str, ...]], State] = {}
        self._stems: dict[str, dict[str, Homographs | list[Record]]] = {}
        self._tails: dict[tuple[str, str, str], set[str]] = {}
        suffixes = lexicon.in_clauses
        self._prefixes = self._by_surface(suffix for suffix in suffixes if suffix.category == "Pfx")
        self._suffixes = self._by_surface(suffix for suffix in suffixes if suffix.category != "Pfx")
        # Every beginning of a suffix is a key, so that a look-up can stop as soon as it leaves them all.
        self._steps: dict[str, Homographs | None] = {s[:n]: None for s in self._suffixes for n in range(len(s))}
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
        steps, size = self._steps, len(sounds)

        def scan(position: int, initial: bool) -> Found:
            found: Found = []
            if initial:
                rest = sounds[position:]
                stems = self._stems_at(rest) if only is None else self._given(only, rest)
                found += [(position + len(surface), homographs) for surface, homographs in stems]
                found += [(position + len(s), group) for s, group in self._prefixes.items() if rest.startswith(s)]
                if not position:
                    return found
            for end in range(position, size + 1):
                surface = sounds[position:end]
                if surface not in steps:
                    break
                if homographs := steps[surface]:
                    found.append((end, homographs))
            return found

        return scan

    def _stems_at(self, sounds: str) -> list[tuple[str, Homographs]]:
        found = []
        for key in self._lexicon.index.keys_before(sounds):
            by_surface = self._stems.get(key)
            if by_surface is None:
                by_surface = self._read_key(key)
            for end in range(len(key) or 1, min(len(key) + 4, len(sounds)) + 1):
                surface = sounds[:end]
                group = by_surface.get(surface)
                if group is not None:
                    if isinstance(group, list):
                        group = by_surface[surface] = self._homographs(map(self._lexicon.stem, group), surface)
                    found.append((surface, group))
        return found

    def _read_key(self, key: str) -> dict[str, Homographs | list[Record]]:
        """Sort a key's stems by the surfaces they may have. Words are made only for a surface that turns up."""
        records: dict[str, list[Record]] = {}
        for record in self._lexicon.index.records(key):
            kind = (record[4], record[0][len(key) :], record[1][-2:])
            tails = self._tails.get(kind)
            if tails is None:
                stem = self._lexicon.stem(record)
                shapes = self._sounds.shapes(stem, stem.writing, self._slips)
                tails = self._tails[kind] = {shape.written[len(key) :] for shape in shapes}
            for tail in tails:
                records.setdefault(key + tail, []).append(record)
        if len(self._stems) > _MOST_CACHED_KEYS:
            self._stems = {}
        self._stems[key] = by_surface = dict[str, Homographs | list[Record]](records)
        return by_surface

    def _given(self, stems: Sequence[Stem], sounds: str) -> list[tuple[str, Homographs]]:
        surfaces = dict.fromkeys(s.written for stem in stems for s in self._sounds.shapes(stem, stem.writing))
        return [(s, self._homographs(stems, s)) for s in surfaces if s and sounds.startswith(s)]

    def _homographs(self, stems: Iterable[Stem], surface: str) -> Homographs:
        words = []
        for stem in stems:
            for shape in self._sounds.shapes(stem, stem.writing, self._slips):
                if shape.written == surface:
                    state = State(shape)
                    if not self._exact:
                        state = self._states.setdefault((shape.ending, shape.coda, stem.tags), state)
                    words.append(word_for(shape, state))
        return Homographs(words)
