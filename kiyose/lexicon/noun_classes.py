"""Broad classes of nouns, such as person and place, which say what role a noun can play."""

from __future__ import annotations

import functools

from kiyose.files import shipped
from kiyose.lexicon.dictionary import classes_of
from kiyose.tables import read_table

NOUN_CLASSES = (
    *("person", "animal", "group", "place", "position", "time", "event", "activity", "mishap"),
    *("thing", "vehicle", "food", "money", "body", "medium", "amount", "abstract"),
    *("self", "honoured", "office", "manner"),
)
_ENDS_WORDS = "〜"


@functools.cache
def _table() -> dict[str, tuple[str, ...]]:
    """The classes of each word, ending, category of JUMAN's and part of speech that is listed."""
    classes: dict[str, tuple[str, ...]] = {}
    for row in read_table(shipped("lexicon", "noun-classes.tsv"), ["classes", "nouns"]):
        for noun in row["nouns"].split():
            classes[noun] = (*classes.get(noun, ()), *row["classes"].split())
    return classes


def _of_category(category: str) -> tuple[str, ...]:
    table = _table()
    return table.get(f"@{category}") or table.get(f"@{category.partition('-')[0]}", ())


@functools.lru_cache(maxsize=8192)
def noun_classes(spelling: str, reading: str, pos: str = "", category: str = "") -> tuple[str, ...]:
    """Those of a noun, or nothing if it is unknown. `category` is JUMAN's, if the caller has one.

    >>> noun_classes("自転車", "じてんしゃ"), noun_classes("スペイン語", "すぺいんご")
    (('vehicle',), ('medium',))
    """
    table = _table()
    if listed := table.get(spelling):
        return listed
    if pos.startswith("noun.proper"):
        return table.get(f"@{pos}", ())
    if by_ending := table.get(_ENDS_WORDS + spelling[-1:]):
        return by_ending
    categories = classes_of(spelling, reading)[:1] or (category,)
    found = (*_of_category(categories[0]), *table.get(f"@{pos}", ()))
    specific = tuple(dict.fromkeys(name for name in found if name != "abstract"))
    return specific or found[:1]
