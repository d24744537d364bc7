"""Cutting a very long sentence, so that time stays in proportion to the text."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from kiyose import limits
from kiyose.sentence.records import Token
from kiyose.syntax.profile import Profile, profiles

Phrases = Sequence[Sequence[Token]]

_LEAST_SHARE = 4  # A piece has a quarter of the limit or more, so that the cutting gets on.


def pieces(phrases: Phrases) -> Iterator[Phrases]:
    """Runs of phrases, none past the limit, each ending at the strongest boundary in reach."""
    most, start = limits.SENTENCE_PHRASES, 0
    while len(phrases) - start > most:
        window = profiles(phrases[start : start + most])
        depths = itertools.accumulate(phrase.opens - phrase.closes for phrase in window)
        ranked = [
            (depth <= 0, *_strength(phrase), phrase.index)
            for phrase, depth in zip(window, depths, strict=True)
        ]
        *_, last = max(ranked[most // _LEAST_SHARE :])
        yield phrases[start : start + last + 1]
        start += last + 1
    yield phrases[start:]


def _strength(phrase: Profile) -> tuple[bool, ...]:
    """A full stop is the strongest, then a clause with a comma, then either of those alone."""
    ends_a_clause, has_mark = "converb" in phrase.functions, phrase.mark != ""
    modifies_a_noun = "adnominal" in phrase.functions
    return (
        phrase.mark == "。",
        ends_a_clause and has_mark,
        ends_a_clause,
        has_mark,
        not modifies_a_noun,
    )
