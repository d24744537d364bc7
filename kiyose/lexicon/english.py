"""English words: their inflected forms, and the kinds that decide how they are translated."""

from __future__ import annotations

import functools
from collections import defaultdict
from typing import NamedTuple

from kiyose.files import generated, shipped
from kiyose.lexicon.sorted_table import SortedTable
from kiyose.tables import read_table

COLUMNS = ("word", "noun", "present", "past", "participle", "gerund")
COUNT, MASS, EITHER = "count", "mass", "either"
"""What the column `noun` may say: whether the word takes an article."""


class Forms(NamedTuple):
    """eats, ate, eaten, eating."""

    present: str
    past: str
    participle: str
    gerund: str


class Modal(NamedTuple):
    """A row of english-modals.tsv. What a modal verb cannot say itself, its `paraphrase` does."""

    negative: str
    past: str
    past_negative: str
    paraphrase: str
    negative_paraphrase: str


@functools.cache
def _inflections() -> SortedTable:
    return SortedTable(generated("english.tsv"))


def _verb_row(verb: str) -> list[str]:
    """A compound that is not listed inflects as its last part does: stir-fried."""
    forms = next(iter(_inflections().get(verb)), [])[2:]
    start, hyphen, last = verb.rpartition("-")
    return forms or [start + hyphen + form for form in (_verb_row(last) if hyphen else [])]


@functools.lru_cache(maxsize=4096)
def forms_of(verb: str) -> Forms | None:
    """None if it is no verb. `make or let` is inflected as two.

    >>> forms_of("make or let").past
    'made or let'
    """
    rows = list(map(_verb_row, verb.split(" or ")))
    return Forms(*map(" or ".join, zip(*rows, strict=True))) if all(rows) else None


def countability(noun: str) -> str:
    """COUNT, MASS or EITHER; or nothing, if it is not known as a singular noun."""
    return next((row[1] for row in _inflections().get(noun)), "")


@functools.cache
def modals() -> dict[str, Modal]:
    rows = read_table(shipped("lexicon", "english-modals.tsv"), ["modal"])
    columns = [name.replace("_", " ") for name in Modal._fields]
    return {row["modal"]: Modal(*(row[column] for column in columns)) for row in rows}


@functools.cache
def _kinds() -> dict[str, frozenset[str]]:
    words: defaultdict[str, set[str]] = defaultdict(set)
    for row in read_table(shipped("lexicon", "english-words.tsv"), ["kind", "words"]):
        words[row["kind"]].update(word.strip() for word in row["words"].split(","))
    return {kind: frozenset(each) for kind, each in words.items()}


def words_of(kind: str) -> frozenset[str]:
    """Those that english-words.tsv lists under this kind."""
    return _kinds()[kind]
