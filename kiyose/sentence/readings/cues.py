"""The table of cues: contexts that tell common homographs apart, stated outright."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator

from kiyose.files import shipped
from kiyose.tables import read_table

CUES = shipped("lexicon", "reading-cues.tsv")

_CUE_COST = -8.0
"""Learned costs seldom differ by more than this, so a cue of full weight decides."""
_NEAR_COST = -5.0
"""A word elsewhere in the sentence tells less than one next door."""


@functools.cache
def read_cues() -> dict[str, dict[str, dict[str, float]]]:
    """The costs that the table of cues gives, by spelling."""
    cues: dict[str, dict[str, dict[str, float]]] = {}
    for row in read_table(CUES, ["spellings", "reading", "cues"]):
        for spelling in row["spellings"].split():
            for cue in expanded(row["cues"].split()):
                cost = _NEAR_COST if cue.startswith("~") else _CUE_COST
                cost *= row.number("weight", 1.0)
                cues.setdefault(spelling, {}).setdefault(cue, {})[row["reading"]] = cost
    return cues


def expanded(cues: Iterable[str]) -> Iterator[str]:
    """`<この,その` is `<この` and `<その`."""
    for cue in cues:
        words = cue.lstrip("<>~+=")
        yield from (cue.removesuffix(words) + word for word in words.split(","))


def cued_readings(spelling: str) -> set[str]:
    return {name for costs in read_cues().get(spelling, {}).values() for name in costs}
