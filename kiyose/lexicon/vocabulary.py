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
from kiyose.script import kana
from kiyose.tables import Row, read_table, unknown

SOURCE = shipped("lexicon", "words.tsv")
OWN = "user"

_TO_WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}


class WordRow(NamedTuple):
    """`sources` has a letter for each dictionary that lists the word; lexicon/words.tsv says which.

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
    """A row of cfg/parts-of-speech.tsv. `corpus` is empty if a corpus makes this part of the word before."""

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
    rows = read_table(shipped("cfg", "parts-of-speech.tsv"), PartOfSpeech._fields)
    return {
        row["name"]: PartOfSpeech(*(row[column] for column in PartOfSpeech._fields)) for row in rows
    }


def read_word(row: Row) -> WordRow:
    """A user's word. A part of speech may stop short: `noun` is the first kind of noun."""
    names = [
        name
        for name, part in parts_of_speech().items()
        if f"{name}.".startswith(row["pos"].lower() + ".") or part.ja == row["pos"]
    ]
    if not names:
        raise row.fault(unknown("part of speech", row["pos"], parts_of_speech()))
    if names[0].startswith(("verb", "adjective", "ending", "copula")):
        raise row.fault(f"{row['spelling']} takes suffixes, so give its `class` and no `pos`")
    spelling = widened(unicodedata.normalize("NFKC", row["spelling"]))
    return WordRow(
        spelling, kana.hiragana(row["reading"] or row["spelling"]), names[0], OWN, row["sem"]
    )


def shipped_rows() -> Iterator[tuple[str, list[str]]]:
    lines = read_lines(SOURCE, "utf-8", limits.TABLE_FILE_BYTES)
    body = next(index for index, line in enumerate(lines, 1) if not line.startswith("#"))
    for number, line in enumerate(lines[body:], body + 1):
        spelling, *cells = line.split("\t")
        if len(cells) not in (3, 4) or cells[1] not in parts_of_speech():
            raise FileError(
                "expected a spelling, a reading, a known part of speech and sources", SOURCE, number
            )
        yield spelling, cells


class Vocabulary:
    """Words by spelling, the user's first."""

    def __init__(self, own: Iterable[WordRow] = ()) -> None:
        sources: list[StrPath] = [SOURCE, shipped("cfg", "parts-of-speech.tsv"), __file__]
        self.table = PackedTable(cached("word", sources, lambda: pack(shipped_rows())))
        self.own: dict[str, list[WordRow]] = {}
        for word in own:
            self.own.setdefault(word.spelling, []).append(word)

    @staticmethod
    def part_of_speech(name: str) -> PartOfSpeech:
        return parts_of_speech()[name]

    def get(self, spelling: str) -> list[WordRow]:
        rows = self.table.get(spelling)
        return self.own.get(spelling, []) + [
            WordRow(spelling, cells[0] or kana.hiragana(spelling), *cells[1:]) for cells in rows
        ]

    def at_start(self, text: str) -> list[WordRow]:
        """The words that `text` begins with."""
        text = widened(text)
        spellings = dict.fromkeys(
            [*(word for word in self.own if text.startswith(word)), *self.table.prefixes(text)]
        )
        return [word for spelling in spellings for word in self.get(spelling)]
