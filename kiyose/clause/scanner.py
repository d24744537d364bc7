"""Finding the stems and suffixes that start at a place in the input, as words for the chart."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from kiyose.clause.shapes import Shape, Sounds, State
from kiyose.lexicon import Lexicon, Record, Stem, Suffix
from kiyose.lexicon.stems import fixed_part
from kiyose.lingol.words import Found, Homographs, Scanner, Word
from kiyose.phonology import Edits, Ending
from kiyose.phonology.rules import REACH

_MOST_CACHED_KEYS = 20_000
_OTHER_WRITING_COST = 0.1


def word_for(shape: Shape) -> Word:
    entry = shape.entry
    other_writing = isinstance(entry, Suffix) and bool(shape.writing.head)
    return Word(entry.category, State(shape), entry.cost + _OTHER_WRITING_COST * other_writing, shape)


class WordFinder:
    """Looks words up by their surface. With `slips`, it also finds the shapes that only learners write.

    Stems that the built-in advice cannot tell apart share one state, so that its verdicts are shared too.
    With `exact`, each has its own, for advice that may look at the word itself.
    """

    def __init__(self, lexicon: Lexicon, sounds: Sounds, slips: bool, exact: bool) -> None:
        self._lexicon, self._sounds, self._slips, self._exact = lexicon, sounds, slips, exact
        self._states: dict[tuple[Ending, Edits, tuple[str, ...]], State] = {}
        self._stems: dict[str, dict[str, Homographs | list[Record]]] = {}
        self._tails: dict[tuple[str, str, str], dict[str, list[Edits]]] = {}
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
                homographs = steps.get(sounds[position:end], False)
                if homographs:
                    found.append((end, homographs))  # type: ignore[arg-type]
                elif homographs is False:
                    break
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
            for tail in self._endings(record, key):
                records.setdefault(key + tail, []).append(record)
        if len(self._stems) > _MOST_CACHED_KEYS:
            self._stems = {}
        self._stems[key] = by_surface = dict[str, Homographs | list[Record]](records)
        return by_surface

    def _endings(self, record: Record, key: str) -> dict[str, list[Edits]]:
        """What may be written after a stem's fixed part, `key`, and by which sound changes."""
        kind = (record[4], record[0][len(key) :], record[1][-REACH:])
        endings = self._tails.get(kind)
        if endings is None:
            stem = self._lexicon.stem(record)
            endings = {}
            for shape in self._sounds.shapes(stem, stem.writing, self._slips):
                endings.setdefault(shape.written[len(key) :], []).append(shape.coda)
            self._tails[kind] = endings
        return endings

    def _given(self, stems: Sequence[Stem], sounds: str) -> list[tuple[str, Homographs]]:
        surfaces = dict.fromkeys(s.written for stem in stems for s in self._sounds.shapes(stem, stem.writing))
        return [(s, self._homographs(stems, s)) for s in surfaces if s and sounds.startswith(s)]

    def _homographs(self, stems: Iterable[Stem], surface: str) -> Homographs:
        words = []
        for stem in stems:
            ending = self._sounds.ending(stem, stem.writing)
            key = fixed_part(stem.record[0])
            for coda in self._endings(stem.record, key).get(surface[len(key) :], ()) if surface.startswith(key) else ():
                shape = Shape(stem, stem.writing, ending, (), coda)
                state = None if self._exact else self._states.get((ending, coda, stem.tags))
                if state is None:
                    state = self._states[ending, coda, stem.tags] = State(shape)
                words.append(Word(stem.category, state, stem.cost, shape))
        return Homographs(words)
