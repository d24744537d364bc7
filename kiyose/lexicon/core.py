"""The learner's core vocabulary."""

from __future__ import annotations

import functools
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.script import kana
from kiyose.tables import read_table


class CoreWord(NamedTuple):
    """A row of lexicon/core.tsv. `level` is its rough JLPT level, or 0 if it has only a gloss.

    `word_class` is verb, adjective, na, suru-noun, noun or other.
    """

    spelling: str
    reading: str
    word_class: str
    level: int
    gloss: str
    weight: float = 1.0


@functools.cache
def labelled_words() -> list[CoreWord]:
    return [
        CoreWord(
            row["spelling"],
            kana.hiragana(row["reading"] or row["spelling"]),
            row["class"],
            int(row.number("level")),
            row["gloss"],
            row.number("weight", 1.0),
        )
        for row in read_table(shipped("lexicon", "core.tsv"), ["spelling", "class", "gloss"])
    ]


def core_words() -> list[CoreWord]:
    """The words of N5, N4 and N3, in that order."""
    return [word for word in labelled_words() if word.level]
