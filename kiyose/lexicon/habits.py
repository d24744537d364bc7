"""How much more or less than other words a common word takes each suffix."""

from __future__ import annotations

import functools
import math

from kiyose.files import generated
from kiyose.lexicon.entries import Stem, Suffix
from kiyose.lexicon.sorted_table import SortedTable

SOURCE = generated("habit-counts.tsv")

_DOUBT = 40.0
"""How many tokens of a word it takes before its own counts weigh as much as the general ones."""


@functools.cache
def _counts() -> dict[str, str]:
    """For each word, `count=key` pairs, each with a comma. `count=` alone is the word's own."""
    return {word: counts + "," for word, counts in SortedTable(SOURCE)}


def _count(counts: str, key: str) -> float:
    end = counts.find(f"={key},")
    return float(counts[counts.rfind(",", 0, end) + 1 : end]) if end >= 0 else 0.0


def habit(stem: Stem, suffix: Suffix) -> float:
    """What to add to the suffix's cost after this word."""
    counts = _counts().get(stem.key)
    if counts is None:
        return 0.0
    with_suffix, in_all = _count(counts, suffix.key), _count(counts, "")
    tokens_that_would_give_as_many = with_suffix / math.exp(-suffix.counted_cost)
    return -math.log((tokens_that_would_give_as_many + _DOUBT) / (in_all + _DOUBT))
