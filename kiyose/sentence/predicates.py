"""The predicate of a phrase, parsed on the chart."""

from __future__ import annotations

import bisect
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing import guessing
from kiyose.clause.parsing.parser import parse_listed
from kiyose.script import typed
from kiyose.sentence.records import SentenceRecord, Token

_MOST_MORPHEMES = 24
_NO_END = ("symbol", "particle.case")
"""The と of 行くと言った belongs to the next verb, though it could be read as a conditional."""


class Predicate(NamedTuple):
    """A parsed predicate, and where it starts in the text that was analysed."""

    start: int
    derivation: Derivation


class _Opening(NamedTuple):
    """The morphemes of a phrase where a predicate may start, have its stem, and first inflect."""

    first: int
    stem: int
    inflected: int


class PredicateFinder:
    """Finds the predicates of one sentence."""

    def __init__(self, grammar: ClauseGrammar, sentence: SentenceRecord) -> None:
        self._grammar = grammar
        self._tokens = [token for token in _with_new_lemmas(sentence) if token.surface]
        self._starts = [token.start for token in self._tokens]

    def between(self, start: int, end: int) -> Predicate | None:
        """The longest run of morphemes that parses, from the first stem in this stretch."""
        low, high = bisect.bisect_left(self._starts, start), bisect.bisect_left(self._starts, end)
        tokens = [token for token in self._tokens[low:high] if token.end <= end]
        for first, stem, inflected in _openings(tokens):
            furthest = min(len(tokens), inflected + _MOST_MORPHEMES)
            for last in range(furthest, inflected, -1):
                if tokens[last - 1].pos.startswith(_NO_END):
                    continue
                text = "".join([token.plain for token in tokens[first:last]])
                if len(text) > limits.CLAUSE_CHARACTERS:
                    continue
                if derivation := self._parsed(text, tokens[stem].lemma):
                    return Predicate(tokens[first].start, derivation)
        return None

    def _parsed(self, text: str, lemma: str) -> Derivation | None:
        """The best reading of `text` that has the lattice's lemma, or else its best reading."""
        lemmas = (lemma, lemma + "する", lemma + "だ")
        listed = parse_listed(self._grammar, text)
        for derivation in listed:
            if derivation.lemma in lemmas:
                return derivation
        for derivation in self._unlisted(text):
            if derivation.lemma in lemmas:
                return derivation
        return listed[0] if listed else None

    def _unlisted(self, text: str) -> list[Derivation]:
        spelling = next(typed.spellings(text))
        if not spelling:
            return []
        nouns = guessing.noun_predicates(self._grammar, spelling[0])
        return nouns or guessing.guess(self._grammar, spelling[0])


def _with_new_lemmas(sentence: SentenceRecord) -> list[Token]:
    """The analyser's own morphemes, which the chart can parse, with the lemmas that rules gave."""
    if not sentence.firings:
        return sentence.original
    lemmas = {(token.start, token.end): token.lemma for token in sentence.morphemes}
    return [
        token._replace(lemma=lemmas.get((token.start, token.end), token.lemma))
        if token.pos == "verb"
        else token
        for token in sentence.original
    ]


def _openings(tokens: Sequence[Token]) -> Iterator[_Opening]:
    """The places where a predicate may open, the one that takes in most first."""
    for at, token in enumerate(tokens):
        before_noun = at + 1 < len(tokens) and tokens[at + 1].pos.startswith("noun")
        if token.pos == "adjective.nominal" and before_noun:
            continue
        stems = []
        after_noun = at > 0 and tokens[at - 1].pos.startswith(("noun", "pronoun"))
        if after_noun and token.pos in ("verb", "copula"):
            stems.append(at - 1)
        if token.pos.startswith(("verb", "adjective")):
            stems.append(at)
        for stem in stems:
            if stem > 0 and _is_honorific_prefix(tokens[stem - 1]):
                yield _Opening(stem - 1, stem, at)
            yield _Opening(stem, stem, at)


def _is_honorific_prefix(token: Token) -> bool:
    return token.pos.startswith("prefix") and token.reading in ("お", "ご")
