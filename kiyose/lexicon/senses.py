"""Every reading of every spelling, with its meaning and how common it is."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.files import generated
from kiyose.lexicon.sorted_table import SortedTable
from kiyose.script import kana

SOURCE = generated("senses.tsv")


class Sense(NamedTuple):
    """A row of lexicon/generated/senses.tsv, whose comment explains the letters of `marks`.

    `frequency` is its count as a word of its own, on the stems' scale. `head` and `tail` count the
    compounds that start and that end with it. `headword` is the usual spelling, if this is not it.
    """

    spelling: str
    reading: str
    pos: str
    marks: str
    frequency: float
    head: int = 0
    tail: int = 0
    gloss: str = ""
    headword: str = ""


@functools.cache
def table() -> SortedTable:
    return SortedTable(SOURCE)


def _sense(cells: list[str]) -> Sense:
    spelling, reading, pos, marks, frequency, head, tail, gloss, headword, *_ = cells + [""] * 4
    reading = reading or kana.hiragana(spelling)
    counts = float(frequency), int(head or 0), int(tail or 0)
    return Sense(spelling, reading, pos, marks, *counts, gloss, headword)


def senses_of(spelling: str) -> list[Sense]:
    """The commonest first. Latin letters and digits are spelt in full width."""
    return list(map(_sense, table().get(spelling)))


def common_senses(least_frequency: float) -> Iterator[Sense]:
    """All that are at least so common, in the order of their spellings."""
    return (_sense(cells) for cells in table() if float(cells[4]) >= least_frequency)
