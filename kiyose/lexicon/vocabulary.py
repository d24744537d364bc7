"""The words that take no suffixes: nouns, names, particles, adverbs, affixes and symbols."""

from __future__ import annotations

import functools
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kiyose import limits
from kiyose.cache import cached
from kiyose.errors import FileError
from kiyose.files import StrPath, read_lines, shipped
from kiyose.lexicon.packed import PackedTable, pack
from kiyose.messages import message
from kiyose.script import kana
from kiyose.tables import Row, read_table, unknown

SOURCE = shipped("lexicon", "words.tsv")
PARTS_OF_SPEECH = shipped("cfg", "parts-of-speech.tsv")
OWN = "user"

_TO_WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}


class WordRow(NamedTuple):
    """A word. `sources` has a letter for each dictionary that lists it, as lexicon/words.tsv says.

    `sem` is its semantic attribute, such as 人 or 場所, if it has one.
    """

    spelling: str
    reading: str
    pos: str
    sources: str
    sem: str = ""

    @property
    def is_usual(self) -> bool:
        """Whether this is a usual spelling of an everyday word, or the user's own."""
        return "J" in self.sources or "E" in self.sources or self.sources == OWN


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
    return WordRow(spelling, reading, pos, OWN, row["sem"])


def shipped_rows() -> Iterator[tuple[str, list[str]]]:
    """Each spelling of the word list with the rest of its row."""
    lines = read_lines(SOURCE, "utf-8", limits.TABLE_FILE_BYTES)
    header = next(number for number, line in enumerate(lines, 1) if not line.startswith("#"))
    known = parts_of_speech()
    for number, line in enumerate(lines[header:], header + 1):
        spelling, *cells = line.split("\t")
        if len(cells) not in (3, 4) or cells[1] not in known:
            raise FileError(message("stems.bad-word-row"), SOURCE, number)
        yield spelling, cells


class Vocabulary:
    """Words by spelling, the user's first."""

    def __init__(self, own: Iterable[WordRow] = ()) -> None:
        sources: list[StrPath] = [SOURCE, PARTS_OF_SPEECH, __file__]
        self.table = PackedTable(cached("word", sources, lambda: pack(shipped_rows())))
        self.own: dict[str, list[WordRow]] = {}
        for word in own:
            self.own.setdefault(word.spelling, []).append(word)

    @staticmethod
    def part_of_speech(name: str) -> PartOfSpeech:
        return parts_of_speech()[name]

    def get(self, spelling: str) -> list[WordRow]:
        listed = [
            WordRow(spelling, reading or kana.hiragana(spelling), *rest)
            for reading, *rest in self.table.get(spelling)
        ]
        return self.own.get(spelling, []) + listed

    def at_start(self, text: str) -> list[WordRow]:
        """The words that `text` begins with."""
        text = widened(text)
        own = [spelling for spelling in self.own if text.startswith(spelling)]
        spellings = dict.fromkeys([*own, *self.table.prefixes(text)])
        return [word for spelling in spellings for word in self.get(spelling)]
