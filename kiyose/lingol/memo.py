"""Memoising: a guide works out each answer once. Without this it gives the same ones, slowly."""

from __future__ import annotations

from functools import lru_cache

from kiyose.lingol.lookahead import Guide

_MOST_ANSWERS = 10_000  # To each question, so that memory stays flat in a long run.


def memoised(guide: Guide) -> Guide:
    """The guide, now remembering its answers. It may live only as long as the hooks' hold."""
    for name in guide.RECURRING:
        setattr(guide, name, lru_cache(_MOST_ANSWERS)(getattr(guide, name)))
    return guide
