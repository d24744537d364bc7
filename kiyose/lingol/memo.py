"""Memoisation of the advice. It saves time, and changes no result."""

from __future__ import annotations

from functools import lru_cache

from kiyose.lingol.lookahead import Guide

_MOST_ANSWERS = 10_000  # For each method, so that memory stays flat in a long run.


def memoised(guide: Guide) -> Guide:
    """The same guide, with a cache on each method in its `RECURRING`.

    The caches assume that a hook gives the same answer to the same arguments. If that is true only
    within one parse, each parse needs a new guide.
    """
    for name in guide.RECURRING:
        setattr(guide, name, lru_cache(_MOST_ANSWERS)(getattr(guide, name)))
    return guide
