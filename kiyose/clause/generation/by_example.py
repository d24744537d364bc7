"""A pattern that is asked for by name, as the suffixes of its example.

A pattern's row says all that may be understood: はず, any particle or none, and ある or ない. Its
example says which of those it is taught as, はずがない, and that is what a request means.
"""

from __future__ import annotations

import bisect
from collections.abc import Iterator, Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.menu import Request
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.parser import parse_listed
from kiyose.lexicon import Lexicon, Suffix
from kiyose.lexicon.patterns import Pattern, word_of

_OF_AN_ENDING = frozenset(["NPST", "PST", "POL", "NEG", "COP", "TOP", "ADV"])
"""Suffixes with only these tags finish an example, and make way for what else is asked."""
_EXISTS, _DOES_NOT_EXIST = "ある", "ない"


def _start_of_name(example: Derivation, name: str) -> int:
    """The index of the first morpheme that the name spells. Its first kana may differ: た, だ."""
    spelt = name.rpartition("〜")[2].partition("（")[0]
    place = example.text.rfind(spelt[1:]) - 1
    ends = [morpheme.end for morpheme in example.morphemes]
    return bisect.bisect_right(ends, place) if place >= 0 else len(ends)


def _taught_chains(grammar: ClauseGrammar, pattern: Pattern) -> list[list[Suffix]]:
    """The example from where the pattern starts; and with the form before it, as 後で needs."""
    for example in parse_listed(grammar, pattern.example):
        for named in (each for each in example.patterns if each.name == pattern.name):
            first = min(named.first, _start_of_name(example, pattern.name))
            start = max(first - example.stem_at - 1, 0)
            return [example.suffixes[at:] for at in dict.fromkeys([start, max(start - 1, 0)])]
    return []


def _is_inflection(suffix: Suffix) -> bool:
    is_word = suffix.category == "Aux" and _OF_AN_ENDING.isdisjoint(suffix.tags)
    return suffix.is_generated and bool(suffix.tags) and not is_word


def _for_any_class(lexicon: Lexicon, chain: Request) -> Request:
    """The chain with its first endings as tags, which each class of word has its own way to say."""
    tags: list[str] = []
    for place, suffix in enumerate(chain):
        if not isinstance(suffix, Suffix) or not _is_inflection(suffix):
            return [*tags, *chain[place:]]
        tags += [tag for tag in suffix.tags if not lexicon.tags[tag].implied]
    return tags


def _is_ending(suffix: Suffix) -> bool:
    return not suffix.is_pattern_word and bool(suffix.tags) and set(suffix.tags) <= _OF_AN_ENDING


def _part_for(word: str, pattern: Pattern) -> str | None:
    return next((part for run in pattern.runs for part in run if word_of(part) == word), None)


def _continued(pattern: Pattern, chain: Sequence[Suffix], then: Request) -> Request:
    """The chain with `then` worked into its ending: はずがない and POL is はずがありません."""
    if not then:
        return chain
    body = list(chain)
    tags: set[str] = set()
    while body and _is_ending(body[-1]):
        tags.update(body.pop().tags)
    last = word_of(body[-1].name) if body else ""
    tags.update(["NEG"] * (last == _DOES_NOT_EXIST))
    rest = list(then)
    for tag in ("POL", "NEG", "PST"):
        if rest[:1] == [tag] or (tag in tags and tag in rest):
            rest.remove(tag)
            tags.add(tag)
    ending = [tag for tag in ("POL", "NEG", "PST") if tag in tags]
    if last in (_EXISTS, _DOES_NOT_EXIST) and "NEG" in tags:
        if "POL" in tags and (verb := _part_for(_EXISTS, pattern)):
            return [*body[:-1], verb, *ending, *rest]
        if adjective := _part_for(_DOES_NOT_EXIST, pattern):
            return [*body[:-1], adjective, *(tag for tag in ending if tag != "NEG"), *rest]
    return [*body, *ending, *rest]


def without_patterns(grammar: ClauseGrammar, request: Request) -> Iterator[Request]:
    """The request with each pattern spelt out, in the ways that are worth trying, best first."""
    place = next((n for n, each in enumerate(request) if isinstance(each, Pattern)), None)
    if place is None:
        yield request
        return
    pattern = request[place]
    assert isinstance(pattern, Pattern)
    for then in without_patterns(grammar, request[place + 1 :]):
        for chain in _taught_chains(grammar, pattern):
            exactly = _continued(pattern, chain, then)
            yield [*request[:place], *exactly]
            yield [*request[:place], *_for_any_class(grammar.lexicon, exactly)]
