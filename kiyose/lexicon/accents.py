"""The accents of dictionary forms, and the rules that suffixes name in their column `accent`."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping
from typing import NamedTuple

from kiyose.files import generated, shipped
from kiyose.lexicon.sorted_table import SortedTable
from kiyose.messages import Message
from kiyose.phonology.pitch import morae
from kiyose.script import kana
from kiyose.tables import read_table

SOURCE = generated("accents.tsv")
INFLECTS = "v"
"""The mark of a verb or an い-adjective in that table: いる is also a noun, with another accent."""

OwnAccents = Mapping[tuple[str, str], tuple[int, ...]]
"""By spelling and reading, those that a user's lexicon gives."""

_NUMBERS = re.compile(r"\[?\d+\]?(?:[ ,、/]*\[?\d+\]?)*")


class AccentRule(NamedTuple):
    """A row of cfg/accent.tsv, which explains the columns."""

    name: str
    accented: tuple[str, ...]
    unaccented: tuple[str, ...]
    overrides: bool
    says: Message


@functools.cache
def rules() -> dict[str, AccentRule]:
    return {
        row["rule"]: AccentRule(
            row["rule"],
            tuple(row["accented"].split()),
            tuple(row["unaccented"].split()),
            bool(row["overrides"]),
            Message(row["en"], row["ja"]),
        )
        for row in read_table(shipped("cfg", "accent.tsv"), ["rule", "accented", "unaccented"])
    }


def numbers_in(cell: str) -> tuple[int, ...]:
    """The accents in a cell such as `0,3` or `[2]`. One that says anything else has none."""
    return tuple(map(int, re.findall(r"\d+", cell))) if _NUMBERS.fullmatch(cell) else ()


@functools.cache
def _table() -> SortedTable:
    return SortedTable(SOURCE)


@functools.lru_cache(4096)
def _shipped(spelling: str, reading: str, inflects: bool) -> tuple[int, ...]:
    for _, listed_reading, cell, *marks in _table().get(spelling) if spelling else ():
        if (listed_reading or kana.hiragana(spelling)) == reading and bool(marks) == inflects:
            return numbers_in(cell)
    return ()


def accents_of(headword: str, reading: str, inflects: bool, own: OwnAccents) -> tuple[int, ...]:
    """Those of a word in its usual spelling, the commonest first. An unknown word has none."""
    length = len(morae(kana.phonemes(reading)))
    listed = own.get((headword, reading)) or _shipped(headword, reading, inflects)
    if listed == (0,) and inflects and reading.endswith("い"):
        return 0, length - 1  # More and more speakers give an unaccented adjective a fall.
    return tuple([fall for fall in listed if fall <= length])
