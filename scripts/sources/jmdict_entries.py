"""JMdict's entries whole, with their senses in order, as the package `jamdict-data` has them."""

from __future__ import annotations

import functools
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from importlib.resources import files
from typing import Any, NamedTuple

# The database spells out JMdict's codes. Each name that starts so gives these letters, which
# kiyose/lexicon/dictionary.py explains.
_LETTERS = {
    "noun (common)": "n",
    "noun or participle": "u",
    "noun, used as a suffix": "s",
    "noun, used as a prefix": "f",
    "nouns which may take": "n",
    "noun or verb acting": "m",
    "pre-noun adjectival": "m",
    "expressions": "e",
    "adjectival nouns": "q",
    "adjective (keiyoushi)": "a",
    "'taru' adjective": "d",
    "adverb": "d",
    "interjection": "j",
    "conjunction": "o",
    "pronoun": "r",
    "particle": "p",
    "numeric": "#",
    "counter": "c",
    "suffix": "s",
    "prefix": "f",
    "auxiliary": "x",
    "copula": "x",
    "Ichidan verb": "1",
    "Godan verb": "5",
    "su verb": "5",
    "Kuru verb": "3",
    "suru verb": "3",
    "transitive verb": "t",
    "intransitive verb": "i",
    "word usually written using kana": "k",
    "archaism": "z",
    "obsolete term": "z",
    "obscure term": "z",
}
_COMMON = frozenset(["news1", "ichi1", "spec1", "spec2", "gai1"])


class Written(NamedTuple):
    """A spelling or a reading. A reading may go with `only` some spellings, or stand `alone`."""

    text: str
    is_common: bool
    is_irregular: bool
    only: list[str] = []
    alone: bool = False


class Sense(NamedTuple):
    """It may belong to only some of its entry's `spellings` and `readings`."""

    letters: str
    glosses: list[str]
    spellings: list[str]
    readings: list[str]


class Entry(NamedTuple):
    number: int
    spellings: list[Written]
    readings: list[Written]
    senses: list[Sense]


@functools.cache
def _letter(name: str) -> str:
    return next((letter for start, letter in _LETTERS.items() if name.startswith(start)), "")


def _grouped(table: str, columns: str) -> defaultdict[int, list[Any]]:
    """A table's rows by the first of these columns. A row with one other is just its value."""
    groups = defaultdict(list)
    path = files("jamdict_data") / "jamdict.db"
    with closing(sqlite3.connect(f"file:{path}?mode=ro", uri=True)) as database:
        for key, *rest in database.execute(f"select {columns} from {table} order by rowid"):
            groups[key].append(rest if rest[1:] else rest[0])
    return groups


def read_entries() -> Iterator[Entry]:
    spellings = _grouped("Kanji", "idseq, ID, text")
    readings = _grouped("Kana", "idseq, ID, text, nokanji")
    spelling_notes, spelling_lists, reading_notes, reading_lists, only = (
        _grouped(table, "kid, text") for table in ("KJI", "KJP", "KNI", "KNP", "KNR")
    )
    pos, notes, glosses, of_spellings, of_readings = (
        _grouped(table, "sid, text") for table in ("pos", "misc", "SenseGloss", "stagk", "stagr")
    )

    def spelling(key: int, text: str) -> Written:
        is_irregular = any("ateji" not in note for note in spelling_notes[key])
        return Written(text, not _COMMON.isdisjoint(spelling_lists[key]), is_irregular)

    def reading(key: int, text: str, alone: int) -> Written:
        is_irregular = any("gikun" not in note for note in reading_notes[key])
        is_common = not _COMMON.isdisjoint(reading_lists[key])
        return Written(text, is_common, is_irregular, only[key], bool(alone))

    def sense(key: int) -> Sense:
        letters = "".join(dict.fromkeys(map(_letter, pos[key] + notes[key])))
        return Sense(letters, glosses[key], of_spellings[key], of_readings[key])

    for number, keys in sorted(_grouped("Sense", "idseq, ID").items()):
        yield Entry(
            number,
            [spelling(*row) for row in spellings[number]],
            [reading(*row) for row in readings[number]],
            [sense(key) for key in keys],
        )
