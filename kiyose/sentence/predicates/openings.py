"""Where in a phrase a predicate may start."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.lexicon.usage import words_with
from kiyose.sentence.records import Token

BOUND = (
    *("ending", "copula", "auxiliary"),
    *("suffix.verb", "suffix.adjective", "suffix.potential", "suffix.contracted"),
)
_NOUN_SUFFIXES = ("suffix.noun", "suffix.counter", "suffix.special")
NOMINAL = ("noun", "pronoun", "adverb", *_NOUN_SUFFIXES)

_BETWEEN_NOUN_AND_PATTERN = ("に", "か", "かも")


class Opening(NamedTuple):
    """The morphemes where a predicate may start, have its stem, and end at the earliest."""

    first: int
    stem: int
    least: int
    is_compound: bool = False


def openings(tokens: Sequence[Token], phrase: range) -> Iterator[Opening]:
    """Those of a phrase, the one that takes in most first."""
    for at in phrase:
        least = _earliest_end(tokens, at, phrase)
        if least is None:
            continue
        takes_copula = least > at + 1 or _copula_after(tokens, at, phrase) == at + 1
        first = _start_of_compound(tokens, at, phrase) if takes_copula else at
        if first < at:  # The stem of 田中さんです is all of 田中さん.
            yield Opening(first, at, least, is_compound=True)
        if tokens[at].pos in _NOUN_SUFFIXES:
            continue
        if _is_honoured(tokens, at, phrase):
            yield Opening(at - 1, at, least)
        yield Opening(at, at, least)


def _earliest_end(tokens: Sequence[Token], stem: int, phrase: range) -> int | None:
    """How far a predicate with this stem must reach. It is None if the word can be no stem."""
    token, next_pos = tokens[stem], tokens[stem + 1].pos if stem + 1 in phrase else ""
    if token.pos.startswith(("verb", "adjective")):
        is_in_compound = token.pos == "adjective.nominal" and next_pos.startswith("noun")
        has_lost_its_meaning = token.features.get("_word") == ""  # The つい of について has.
        return None if is_in_compound or has_lost_its_meaning else stem
    if not next_pos or not token.pos.startswith(NOMINAL):
        return None
    if next_pos.startswith(("verb", *BOUND)):
        return stem + 1
    if copula := _copula_after(tokens, stem, phrase):
        return copula
    return stem + 2 if _may_have_pattern(tokens, stem, phrase) else None


def _copula_after(tokens: Sequence[Token], word: int, phrase: range) -> int | None:
    """Where a word's copula is. Particles may stand between them: 九時からです, 私のです."""
    for at in range(word + 1, phrase.stop):
        if not tokens[at].pos.startswith("particle"):
            return at if tokens[at].pos == "copula" else None
    return None


def _may_have_pattern(tokens: Sequence[Token], noun: int, phrase: range) -> bool:
    particle, *rest = tokens[noun + 1 : noun + 3]
    if not rest or particle.surface not in _BETWEEN_NOUN_AND_PATTERN:
        return False
    is_verb_of_its_own = rest[0].lemma in words_with("own-predicate")
    return not is_verb_of_its_own or _is_honoured(tokens, noun, phrase)


def _start_of_compound(tokens: Sequence[Token], last: int, phrase: range) -> int:
    first = last
    while first - 1 in phrase and tokens[first - 1].pos.startswith(("noun", *_NOUN_SUFFIXES)):
        first -= 1
    return first


def _is_honoured(tokens: Sequence[Token], word: int, phrase: range) -> bool:
    before = tokens[word - 1]
    return word - 1 in phrase and before.pos.startswith("prefix") and before.reading in ("お", "ご")
