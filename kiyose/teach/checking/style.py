"""Forms that are not wrong, but that a teacher would not have in a composition."""

from __future__ import annotations

import functools
from collections.abc import Iterator

from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.chains import ChainSearch, writings_of
from kiyose.clause.generation.forms import Generator
from kiyose.clause.generation.menu import Request
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.parser import parse_listed
from kiyose.messages import message
from kiyose.teach.checking.findings import Remark
from kiyose.teach.checking.passage import Passage
from kiyose.teach.checking.stretches import without_spaces

_POTENTIAL, _PASSIVE = "-(r)e-", "-(r)are-"
_COLLOQUIAL_SUFFIXES = {
    _POTENTIAL: ("ra-nuki", [_PASSIVE]),
    "-(a)sase-": ("sa-ire", ["-(s)ase-"]),
    "-(i)te-": ("i-nuki", ["GER", "PROG"]),
}
"""Colloquial suffixes, each with its code and what the standard language has in its place."""
_SUFFIXES_TO_EXAMINE = {*_COLLOQUIAL_SUFFIXES, _PASSIVE}
_LONGEST_PREDICATE = 40
_WORDS_BEFORE_NARU = 4
"""お読みになる has its prefix at most so many words before its なる."""


def best_parse(grammar: ClauseGrammar, stretch: str) -> Derivation | None:
    """The best parse of a stretch of text."""
    if len(stretch) > _LONGEST_PREDICATE:
        return None
    return next(iter(parse_listed(grammar, without_spaces(stretch))), None)


def remade(grammar: ClauseGrammar, typed: Derivation, request: Request) -> list[str]:
    """The standard form of the same stem for another request, written as `typed` was."""
    search = ChainSearch(grammar, writings_of(typed.shapes))
    if typed.prefix:
        forms = search.forms(typed.stem, request, typed.prefix)
    else:
        forms = Generator(grammar, search).forms(typed.stem, request)
    return [form.text for form in forms[:1]]


def _nonstandard_suffix(typed: Derivation) -> tuple[str, Request] | None:
    """The code of the first suffix that is nonstandard, and the request that does without it."""
    suffixes = typed.suffixes
    for at, suffix in enumerate(suffixes):
        before, after = suffixes[:at], suffixes[at + 1 :]
        is_honorific = "HON" in before[-1].tags if before else "honorific" in typed.stem.traits
        if suffix.form == _PASSIVE and is_honorific:
            return "double-honorific", [*before, *after]
        if suffix.form in _COLLOQUIAL_SUFFIXES and suffix.register == "colloquial":
            code, standard = _COLLOQUIAL_SUFFIXES[suffix.form]
            return code, [*before, *standard, *after]
    return None


@functools.lru_cache(maxsize=4096)
def _is_honorific(grammar: ClauseGrammar, lemma: str) -> bool:
    return any("honorific" in stem.traits for stem in grammar.lexicon.look_up(lemma))


def _start(grammar: ClauseGrammar, passage: Passage, index: int) -> int | None:
    """The word where the predicate of this suffix starts, if the suffix may be nonstandard.

    Nearly every potential and passive is in order, and is let go here without being parsed.
    """
    words, first = passage.words, passage.first_of_predicate(index)
    suffix, host = words[index], words[index - 1]
    if suffix.lemma == _POTENTIAL:
        return first if host.features.get("_class") in ("vowel", "kuru") else None
    if suffix.lemma != _PASSIVE:
        return first
    if host.lemma == "なる":
        before = range(index - 2, max(index - 2 - _WORDS_BEFORE_NARU, -1), -1)
        return next((n for n in before if words[n].surface.startswith(tuple("おご御"))), None)
    return first if _is_honorific(grammar, host.lemma) else None


def nonstandard_forms(grammar: ClauseGrammar, passage: Passage) -> Iterator[Remark]:
    """ら抜き, さ入れ, い抜き and double honorifics, except in what someone is quoted as saying."""
    done = 0
    for index in [
        n for n, word in enumerate(passage.words) if n and word.lemma in _SUFFIXES_TO_EXAMINE
    ]:
        first = _start(grammar, passage, index)
        if first is None or passage.starts[first] < done:
            continue
        start, end = passage.starts[first], passage.end_of(passage.last_of_predicate(index))
        if passage.quotation_around(start):
            continue
        typed = best_parse(grammar, passage.text[start:end])
        if typed and (found := _nonstandard_suffix(typed)):
            code, request = found
            done = end
            yield Remark(
                start, end, code, message(f"check.{code}"), remade(grammar, typed, request)
            )
