"""Finding the stems and suffixes that start at a place in the input, as words for the chart."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Sequence

from kiyose.cache import Memo
from kiyose.clause.shapes import Shape, Sounds, State, Tails
from kiyose.lexicon import Lexicon, Stem, Suffix
from kiyose.lexicon.packed import key_set
from kiyose.lexicon.records import Record
from kiyose.lexicon.stems import fixed_part
from kiyose.lingol.words import Found, Homographs, Scanner, Word
from kiyose.phonology.rules import REACH

_MOST_REMEMBERED = 512
"""Short keys recur, and most others do not. Keeping them all would only busy the collector."""
_SUFFIX_IN_KANJI_COST = 0.1
"""It only breaks ties: kanji that spell a suffix can hardly be anything else."""
_WORD_IN_KANA_COST = 4.0


def is_word_in_kana(shape: Shape) -> bool:
    """Whether a word that is usually in kanji, such as 際 or 切る, follows the stem in kana.

    Any two letters could spell it by chance.
    """
    entry = shape.entry
    if not isinstance(entry, Suffix) or shape.writing.head or not entry.is_usually_in_kanji:
        return False
    return entry.is_pattern_word or "compound" in entry.marks


def word_for(shape: Shape) -> Word:
    entry, cost = shape.entry, shape.entry.cost
    if isinstance(entry, Suffix) and shape.writing.head:
        cost += _SUFFIX_IN_KANJI_COST
    elif is_word_in_kana(shape):
        cost += _WORD_IN_KANA_COST
    return Word(entry.category, State.of(shape), cost, shape)


class SuffixFinder:
    """Every shape of some suffixes, by its surface. Words are made for a surface that turns up."""

    def __init__(self, suffixes: Iterable[Suffix], sounds: Sounds, slips: bool) -> None:
        self._shapes: dict[str, list[Shape]] = {}
        for suffix in suffixes:
            for shape in sounds.suffix_shapes(suffix, slips):
                self._shapes.setdefault(shape.written, []).append(shape)
        self._surfaces = key_set(self._shapes)
        self._words = Memo(self._homographs, len(self._shapes))
        self._silent = self._homographs("") if "" in self._shapes else None

    def _homographs(self, surface: str) -> Homographs:
        return Homographs(map(word_for, self._shapes[surface]))

    def at(self, sounds: str, position: int) -> Found:
        found = [(position, self._silent)] if self._silent else []
        for surface in self._surfaces.prefixes(sounds[position:]):
            found.append((position + len(surface), self._words[surface]))
        return found


class StemFinder:
    """Stems are indexed by the part that no sound rule changes, the key. A tail follows it.

    Stems that the built-in advice cannot tell apart share one state, so that its verdicts are
    shared too. With `exact`, each has its own, for advice that may look at the word itself.
    """

    def __init__(self, lexicon: Lexicon, sounds: Sounds, slips: bool, exact: bool) -> None:
        self._lexicon, self._sounds, self._slips, self._exact = lexicon, sounds, slips, exact
        self._states: dict[tuple[object, ...], State] = {}
        self._records = functools.lru_cache(_MOST_REMEMBERED)(self._under)
        self._words = functools.lru_cache(_MOST_REMEMBERED)(self._listed_words)

    def at(self, sounds: str, position: int) -> Found:
        """The stems of the index that start here."""
        found = []
        for key in self._lexicon.index.keys_before(sounds[position:]):
            start, (by_tail, longest) = position + len(key), self._records(key)
            for end in range(start, min(start + longest, len(sounds)) + 1):
                if (tail := sounds[start:end]) in by_tail:
                    found.append((end, self._words(key, tail)))
        return found

    def among(self, stems: Sequence[Stem], sounds: str, position: int) -> Found:
        """Those of these stems that start here. Only at the very start may one be silent."""
        found = []
        for stem in stems:
            key = fixed_part(stem.record.spelt)
            may_be_silent = not stem.spelling and not position
            for tail in self.tails(stem.record, key):
                if (key or tail or may_be_silent) and sounds.startswith(key + tail, position):
                    end = position + len(key + tail)
                    found.append((end, self._homographs([stem], key, tail)))
        return found

    def _under(self, key: str) -> tuple[dict[str, list[Record]], int]:
        """A key's records by each tail that they may have, and the length of the longest."""
        by_tail: dict[str, list[Record]] = {}
        for record in self._lexicon.index.records(key):
            for tail in self.tails(record, key):
                if key or tail:
                    by_tail.setdefault(tail, []).append(record)
        return by_tail, max(map(len, by_tail), default=0)

    def tails(self, record: Record, key: str) -> Tails:
        """Stems that end alike have the same tails, so these are worked out for few."""
        known, tail = self._sounds.tails, record.spelt[len(key) :]
        end = (record.word_class, tail, record.spoken[-REACH:], self._slips)
        tails = known.get(end)
        if tails is None:
            kinds = self._lexicon.classes[record.word_class].kinds
            ending = self._sounds.phonology.ending(kinds, record.spoken, covered=not tail)
            tails = known.get((ending, tail, self._slips)) or self._work_out_tails(record, key)
            known[end] = known[ending, tail, self._slips] = tails
        return tails

    def _work_out_tails(self, record: Record, key: str) -> Tails:
        stem = self._lexicon.stem(record)
        tails: Tails = {}
        for shape in self._sounds.shapes(stem, stem.writing, self._slips):
            tails.setdefault(shape.written[len(key) :], []).append(shape.coda)
        return tails

    def _listed_words(self, key: str, tail: str) -> Homographs:
        by_tail, _ = self._records(key)
        return self._homographs(map(self._lexicon.stem, by_tail[tail]), key, tail)

    def _homographs(self, stems: Iterable[Stem], key: str, tail: str) -> Homographs:
        words = []
        for stem in stems:
            ending = self._sounds.ending(stem, stem.writing)
            for coda in self.tails(stem.record, key)[tail]:
                shape = Shape(stem, stem.writing, ending, (), coda)
                words.append(Word(stem.category, self._state(stem, shape), stem.cost, shape))
        return Homographs(words)

    def _state(self, stem: Stem, shape: Shape) -> State:
        if self._exact:
            return State.of(shape)
        alike = (shape.ending, shape.coda, stem.tags, stem.traits, stem.rest)
        return self._states.get(alike) or self._states.setdefault(alike, State.of(shape))


class WordFinder:
    """Looks words up by their surface. With `slips`, the shapes that only learners write too."""

    def __init__(self, lexicon: Lexicon, sounds: Sounds, slips: bool, exact: bool) -> None:
        affixes = lexicon.in_clauses
        self._prefixes = SuffixFinder((a for a in affixes if a.category == "Pfx"), sounds, slips)
        self._suffixes = SuffixFinder((a for a in affixes if a.category != "Pfx"), sounds, slips)
        self._stems = StemFinder(lexicon, sounds, slips, exact)

    def scanner(self, sounds: str, only: Sequence[Stem] | None = None) -> Scanner:
        """The look-up for one input. If `only` is given, those are the only stems."""
        stems_at = self._stems.at if only is None else functools.partial(self._stems.among, only)

        def scan(position: int, initial: bool) -> Found:
            if not initial:
                return self._suffixes.at(sounds, position)
            found = [*stems_at(sounds, position), *self._prefixes.at(sounds, position)]
            return found + self._suffixes.at(sounds, position) if position else found

        return scan
