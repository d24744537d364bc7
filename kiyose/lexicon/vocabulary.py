"""The words that take no suffixes: nouns, names, particles, adverbs, affixes and symbols."""

from __future__ import annotations

import functools
import itertools
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kiyose.files import generated, shipped
from kiyose.lexicon import senses
from kiyose.lexicon.senses import Sense
from kiyose.lexicon.sorted_table import SortedTable
from kiyose.messages import message
from kiyose.script import kana
from kiyose.tables import Row, read_table, unknown

SOURCE = generated("words.tsv")
PARTS_OF_SPEECH = shipped("cfg", "parts-of-speech.tsv")
OWN = "user"

_OWN_FREQUENCY = 10.0
"""A user's word is taken to be fairly common, or they would not have added it."""
_RARE = 0.01
"""The frequency of a word that is too rare to have been counted."""

_OF_EVERYDAY_WORDS = frozenset("JEL")
_MOST_REMEMBERED = 2048

_TO_WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}


class WordRow(NamedTuple):
    """A word. `sources` has a letter for each dictionary that lists it, as words.tsv says.

    `sem` is its semantic attribute, such as 人 or 場所, if it has one. `frequency` is on the stems'
    scale, and `headword` is the usual spelling, if this is not it.
    """

    spelling: str
    reading: str
    pos: str
    sources: str
    sem: str = ""
    gloss: str = ""
    frequency: float = _RARE
    headword: str = ""

    @property
    def is_usual(self) -> bool:
        """Whether this is a usual spelling of an everyday word, or the user's own."""
        return self.sources == OWN or not _OF_EVERYDAY_WORDS.isdisjoint(self.sources)


class PartOfSpeech(NamedTuple):
    """A row of cfg/parts-of-speech.tsv. With no `corpus` tag, it never starts a corpus's word."""

    name: str
    left: str
    right: str
    corpus: str
    ja: str


def widened(text: str) -> str:
    """Text with full-width Latin letters, digits and signs, as the word list has them."""
    return text.translate(_TO_WIDE)


@functools.cache
def parts_of_speech() -> dict[str, PartOfSpeech]:
    rows = read_table(PARTS_OF_SPEECH, PartOfSpeech._fields)
    parts = (PartOfSpeech(*(row[column] for column in PartOfSpeech._fields)) for row in rows)
    return {part.name: part for part in parts}


def _part_of_speech_in(row: Row) -> str:
    """A part of speech may be in Japanese, or stop short: `noun` is the first kind of noun."""
    start = row["pos"].lower() + "."
    for name, part in parts_of_speech().items():
        if f"{name}.".startswith(start) or part.ja == row["pos"]:
            return name
    raise row.fault(unknown(message("words.part-of-speech"), row["pos"], parts_of_speech()))


def read_word(row: Row) -> WordRow:
    """A user's word."""
    pos = _part_of_speech_in(row)
    if pos.startswith(("verb", "adjective", "ending", "copula")):
        raise row.fault(message("stems.needs-class", spelling=row["spelling"]))
    spelling = widened(unicodedata.normalize("NFKC", row["spelling"]))
    reading = kana.hiragana(row["reading"] or row["spelling"])
    return WordRow(spelling, reading, pos, OWN, row["sem"], row["gloss"], _OWN_FREQUENCY)


@functools.cache
def table() -> SortedTable:
    return SortedTable(SOURCE)


def rows(spelling: str) -> list[tuple[str, str, str, str]]:
    """The reading, pos, sources and sem of each row of the word list that is so spelt."""
    found = table().get(spelling) if spelling else ()
    return [(reading, pos, sources, "".join(sem)) for _, reading, pos, sources, *sem in found]


def shipped_rows() -> Iterator[tuple[str, list[str]]]:
    """Each spelling of the word list with the rest of its row."""
    return ((spelling, cells) for spelling, *cells in table())


def _word_of(sense: Sense) -> WordRow:
    spelling, reading, pos, marks = sense[:4]
    return WordRow(spelling, reading, pos, marks, "", sense.gloss, sense.frequency, sense.headword)


@functools.lru_cache(_MOST_REMEMBERED)
def _by_reading(spelling: str) -> tuple[WordRow, ...]:
    return tuple(map(_word_of, senses.senses_of(spelling)))


@functools.lru_cache(_MOST_REMEMBERED)
def _by_part_of_speech(spelling: str) -> tuple[WordRow, ...]:
    listed = (
        WordRow(spelling, reading or kana.hiragana(spelling), pos, sources, sem)
        for reading, pos, sources, sem in rows(spelling)
    )
    return tuple(map(_with_meaning, listed))


def _with_meaning(word: WordRow) -> WordRow:
    """Of the words so read, one of its own part of speech is meant: the suffix さん is no sun."""
    alike = [each for each in _by_reading(word.spelling) if each.reading == word.reading]
    major = word.pos.partition(".")[0]
    sense = min(alike, key=lambda each: not each.pos.startswith(major), default=None)
    return WordRow(*word[:5], sense.gloss, sense.frequency, sense.headword) if sense else word


def _as_noun(word: WordRow) -> WordRow | None:
    """A word that is first an adverb or a suffix may be a noun too. A mere phrase is none."""
    if not word.is_usual and not set(word.sources).isdisjoint("xvO"):
        return None
    if "x" in word.sources and "n" not in word.sources:
        return None
    if not word.gloss and word.frequency < _RARE:  # A form that only compounds have: 雨 as あま.
        return None
    if word.pos.startswith(("noun", "pronoun")):
        return word
    return word._replace(pos="noun.common") if "n" in word.sources else None


class Vocabulary:
    """Words by spelling, the user's first."""

    def __init__(self, own: Iterable[WordRow] = ()) -> None:
        self._table = table()
        self.own: dict[str, list[WordRow]] = {}
        for word in own:
            self.own.setdefault(word.spelling, []).append(word)

    @staticmethod
    def part_of_speech(name: str) -> PartOfSpeech:
        return parts_of_speech()[name]

    def get(self, spelling: str) -> list[WordRow]:
        """A row for each part of speech, in its commonest reading."""
        return [*self.own.get(spelling, ()), *_by_part_of_speech(spelling)]

    def readings(self, spelling: str) -> list[WordRow]:
        """A row for each reading, or in kana for each word so read. The commonest is first."""
        listed = _by_reading(spelling)
        return [*self.own.get(spelling, ()), *listed] if listed else self.get(spelling)

    def _starts(self, text: str, *tables: SortedTable) -> Iterable[str]:
        own = [spelling for spelling in self.own if text.startswith(spelling)]
        return dict.fromkeys([*own, *(start for table in tables for start in table.prefixes(text))])

    def at_start(self, text: str) -> list[WordRow]:
        """The words that `text` begins with."""
        starts = self._starts(widened(text), self._table)
        return [word for spelling in starts for word in self.get(spelling)]

    def nouns_at_start(self, text: str) -> list[WordRow]:
        """The nouns, pronouns and names that `text` begins with, the commonest first.

        A common one may be typed in either kana. Each row is spelt as it was typed, but for width.
        """
        wide = widened(text)
        starts = self._starts(wide, self._table, senses.table())
        in_hiragana = senses.table().prefixes(kana.hiragana(wide))
        return self._nouns(wide, starts, in_hiragana)

    def nouns_spelt(self, spelling: str) -> list[WordRow]:
        """Those that are the whole of `spelling`."""
        wide = widened(spelling)
        nouns = self._nouns(wide, [wide], [kana.hiragana(wide)])
        return [noun for noun in nouns if len(noun.spelling) == len(wide)]

    def _nouns(self, text: str, starts: Iterable[str], in_hiragana: Iterable[str]) -> list[WordRow]:
        words = [word for start in starts for word in self.readings(start)]
        for start in in_hiragana:
            typed = text[: len(start)]
            if typed != start and not _by_reading(typed):
                words += [word._replace(spelling=typed) for word in _by_reading(start)]
        for word in itertools.chain(*self.own.values()):
            if word.reading != word.spelling and text.startswith(word.reading):
                words.append(word._replace(spelling=word.reading, headword=word.spelling))
        return sorted(filter(None, map(_as_noun, words)), key=lambda word: -word.frequency)
