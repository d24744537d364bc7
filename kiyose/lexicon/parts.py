"""The notation in which a run of morphemes is asked for: the `parts` of a pattern or a set phrase.

A part is a tag (`NEG`), the form of a suffix (`-(i)te`), a class (`u-form`) or a pattern word
(こと). `a|b` is a choice, `a+b` is two parts as one choice, `a?` may be left out, `∅` is nothing,
and `<ga>` stands for the choices of that row of pattern-slots.tsv.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator

from kiyose.files import shipped
from kiyose.tables import read_table

Parts = tuple[str, ...]
Rest = frozenset[Parts]
"""The ways in which a pattern that has begun may go on. The empty way means that it may stop."""

NOTHING = "∅"
WHOLE: Rest = frozenset([()])
SLOTS = shipped("lexicon", "pattern-slots.tsv")


@functools.cache
def _slots() -> dict[str, list[str]]:
    return {row["slot"]: row["choices"].split() for row in read_table(SLOTS, ["slot", "choices"])}


def _choices(place: str) -> Iterator[Parts]:
    for choice in place.removesuffix("?").split("|"):
        if choice.startswith("<"):
            yield from _choices("|".join(_slots()[choice]))
        else:
            yield () if choice == NOTHING else tuple(choice.split("+"))
    if place.endswith("?"):
        yield ()


def spelt_out(notation: str) -> list[Parts]:
    """Every run that the notation allows, the one with each first choice first.

    >>> spelt_out("こと が|は? ある")
    [('こと', 'が', 'ある'), ('こと', 'は', 'ある'), ('こと', 'ある')]
    """
    ways = itertools.product(*map(_choices, notation.split()))
    return list(dict.fromkeys(sum(way, ()) for way in ways))


def after_taking(parts: Parts, labels: frozenset[str]) -> list[Parts]:
    """What may be left of `parts` once a morpheme with these labels has come.

    A contraction answers to several parts at once: ちゃう is both GER and COMPL.
    """
    left = []
    for count, part in enumerate(parts):
        if part not in labels or part in parts[:count]:
            break
        left.append(parts[count + 1 :])
    return left
