"""Sound changes between the parts of a compound or a number, as cfg/sandhi.tsv states them.

>>> join("ろく", "ほん", ["doubling"]), join("さん", "ほん", ["doubling", "voicing"])
(('ろっ', 'ぽん'), ('さん', 'ぼん'))
"""

from __future__ import annotations

import functools
from collections.abc import Iterable
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.script import kana
from kiyose.tables import read_table

_VOICED_OBSTRUENTS = frozenset("gzdb")


class Change(NamedTuple):
    """A row of the table."""

    after: tuple[str, ...]
    before: list[str]
    last: str
    first: str


@functools.cache
def rules() -> dict[str, list[Change]]:
    found: dict[str, list[Change]] = {}
    for row in read_table(shipped("cfg", "sandhi.tsv"), ["rule", *Change._fields]):
        after = tuple(row["after"].split()) or ("",)
        change = Change(after, row["before"].split(), row["last"], row["first"])
        found.setdefault(row["rule"], []).append(change)
    return found


@functools.cache
def _consonant_and_rest(letter: str) -> tuple[str, str]:
    sounds = kana.phonemes(letter)
    return sounds[:1], sounds[1:]


def join(left: str, right: str, names: Iterable[str]) -> tuple[str, str]:
    """Two readings in hiragana as they sound together, by the first of these rules that fits."""
    consonant, rest = _consonant_and_rest(right[:1])
    for name in names:
        for change in rules()[name]:
            if consonant in change.before and left.endswith(change.after):
                if change.last:
                    left = left[:-1] + change.last
                if change.first:
                    right = kana.to_kana(change.first + rest) + right[1:]
                return left, right
    return left, right


def voiced(reading: str) -> str:
    """A reading with rendaku, or as it was if it starts with no sound that can be voiced."""
    return join("", reading, ["rendaku"])[1]


def can_be_voiced(reading: str) -> bool:
    """Lyman's law: a word that has a voiced obstruent already, as かぜ has, takes no rendaku."""
    return voiced(reading) != reading and _VOICED_OBSTRUENTS.isdisjoint(kana.phonemes(reading))
