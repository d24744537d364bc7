"""Every listed word and stem, under each text that it may have in a sentence."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from kiyose.cache import cached, package_code
from kiyose.clause.grammar import ClauseGrammar, Settings, load
from kiyose.files import StrPath, shipped
from kiyose.kernel import Trie
from kiyose.lexicon import stems, vocabulary
from kiyose.lexicon.packed import PackedTable, key_set
from kiyose.lexicon.records import Record
from kiyose.lexicon.vocabulary import widened
from kiyose.phonology.rules import REACH
from kiyose.script import kana
from kiyose.script.kana import HIRAGANA_RUN
from kiyose.sentence.lattice.continuations import (
    Continuation,
    Continuations,
    may_be_bare,
    stem_texts,
)

SOURCES: list[StrPath] = [
    vocabulary.SOURCE,
    *stems.SOURCES,
    shipped("cfg", "sounds.cfg"),
    *package_code("phonology", "sentence/lattice/continuations.py"),
    __file__,
]

_SOURCES_COLUMN = 3
_KANJI = re.compile(f"[{kana.KANJI}]")

Cells = Sequence[str]
"""A row as the table keeps it: a WordRow, or a stem's continuation, `bare` and then its Record."""


class WordRow(NamedTuple):
    """A word that takes no suffix. `band` is that of its frequency, if it is not its spelling's."""

    pos: str
    reading: str
    sources: str
    sem: str = ""
    band: str = ""


class StemRow(NamedTuple):
    """A stem, with its continuation class in one of its texts, and whether it may stand bare."""

    continuation: int
    bare: bool
    record: Record


def read_row(cells: Cells) -> WordRow | StemRow:
    if len(cells) == len(WordRow._fields):
        return WordRow._make(cells)
    return StemRow(int(cells[0]), bool(cells[1]), Record._make(cells[2:]))


class _End(NamedTuple):
    """One text of a stem: its dictionary form with `cut` letters replaced by `added`."""

    cut: int
    added: str
    cells: tuple[str, str]


def stem_rows(
    grammar: ClauseGrammar, continuations: Continuations, records: Iterable[Record]
) -> Iterator[tuple[str, Cells]]:
    """Each stem under each text that it may have. The noun of 勉強する is a word like any other."""
    ends: dict[tuple[str, str, str], list[_End]] = {}  # Stems that end alike change alike.
    for record in records:
        spelling = record.spelling
        if record.word_class == "suru-noun":
            yield widened(spelling), WordRow("noun.verbal", record.reading, "S" + record.marks[:1])
        elif not record.tags and record.word_class != "noun":
            kind = (record.word_class, record.spoken[-REACH:], _KANJI.sub("字", spelling[-REACH:]))
            if kind not in ends:
                ends[kind] = list(_ends(grammar, continuations, record))
            for cut, added, cells in ends[kind]:
                yield spelling[: len(spelling) - cut] + added, cells + record


def _ends(grammar: ClauseGrammar, continuations: Continuations, record: Record) -> Iterator[_End]:
    stem = grammar.lexicon.stem(record)
    for text, shapes in stem_texts(stem, grammar.sounds.shapes(stem, stem.writing)).items():
        shared = len(os.path.commonprefix([text, stem.spelling]))
        cells = (str(continuations.number(shapes)), "bare" * may_be_bare(shapes))
        yield _End(len(stem.spelling) - shared, text[shared:], cells)


def _packed_stems(
    grammar: ClauseGrammar, continuations: Continuations
) -> Iterator[tuple[str, Cells]]:
    """A stem's row says where the stem index has its record, which is not kept a second time."""
    index = grammar.lexicon.index
    records = [*index.shipped_records(), *index.misspelt_records()]  # Old prose has 少い.
    places: dict[Cells, tuple[str, str]] = {}
    for key in {stems.fixed_part(record.spelt) for record in records}:
        for place, record in enumerate(index.shipped_under(key)):
            places.setdefault(record, (key, str(place)))
    rows = vocabulary.shipped_rows()
    nouns = {spelling for spelling, (_, pos, *_) in rows if pos in ("noun.verbal", "noun.common")}
    for text, cells in stem_rows(grammar, continuations, records):
        if not isinstance(cells, WordRow):
            yield text, (*cells[:2], *places[cells[2:]])
        elif text not in nouns and not HIRAGANA_RUN.fullmatch(text):
            yield text, cells


class WordTable:
    """The shipped rows by text. `continuations` are those that its stems' numbers stand for."""

    def __init__(self, grammar: ClauseGrammar) -> None:
        def compile_() -> tuple[PackedTable, list[Continuation]]:
            shipped_grammar = load(Settings())
            continuations = Continuations(shipped_grammar.sounds.phonology, [])
            return PackedTable(_packed_stems(shipped_grammar, continuations)), continuations.known

        self._stems, self.continuations = cached("sentence", SOURCES, compile_)
        self._grammar, self._words = grammar, vocabulary.table()
        self._shipped_record = grammar.lexicon.index.shipped_record

    def get(self, text: str) -> list[Cells]:
        rows: list[Cells] = [
            (pos, reading, sources, sem, "") for reading, pos, sources, sem in vocabulary.rows(text)
        ]
        for cells in self._stems.get(text):
            if len(cells) == len(WordRow._fields):
                rows.append(cells)
            else:
                continuation, bare, key, place = cells
                rows.append((continuation, bare, *self._shipped_record(key, int(place))))
        return rows

    def keys(self) -> Iterator[str]:
        yield from map(itemgetter(0), self._words)
        yield from self._stems.keys()

    def texts_of_stems(self, least_frequency: float) -> Iterator[str]:
        """Each text that a stem may have, of the stems that are at least so common."""
        records = self._grammar.lexicon.index.shipped_records()
        common = (record for record in records if float(record.frequency) >= least_frequency)
        continuations = Continuations(self._grammar.sounds.phonology, list(self.continuations))
        return (text for text, _ in stem_rows(self._grammar, continuations, common))

    def units(self) -> Trie:
        """The spellings of the JUMAN dictionary's own words, by which the corpora are cut."""
        return key_set(cells[0] for cells in self._words if "J" in cells[_SOURCES_COLUMN])
