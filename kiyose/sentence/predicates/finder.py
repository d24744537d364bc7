"""Where the predicates of a sentence begin and end.

A predicate belongs to the phrase that has its stem. It runs on over the next phrases where the
clause grammar takes them for a pattern or an auxiliary, as in 読んだ|ことが|ある.
"""

from __future__ import annotations

import bisect
import functools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon import Lexicon
from kiyose.script import kana
from kiyose.sentence.connection.procedures import dictionary_forms
from kiyose.sentence.predicate_parsing import FoundStem, parse_predicate
from kiyose.sentence.records import SentenceRecord, Token

_MOST_MORPHEMES = 24
_INFLECTING = ("verb", "adjective", "copula", "auxiliary", "suffix.verb", "suffix.adjective")
_BOUND = (
    *("ending", "copula", "auxiliary"),
    *("suffix.verb", "suffix.adjective", "suffix.potential", "suffix.contracted"),
)
_NOUN_SUFFIXES = ("suffix.noun", "suffix.counter")
_NOMINAL = ("noun", "pronoun", "adverb", *_NOUN_SUFFIXES)
_NO_END = ("symbol", "particle.case", "prefix")
"""The と of 行くと言った belongs to the next verb, though it could be read as a conditional."""
_BETWEEN_NOUN_AND_PATTERN = ("に", "か", "かも")
_LIGHT_VERBS = ("する", "できる", "出来る")
_VERBS_OF_THEIR_OWN = (
    "なる",
    "する",
    "ある",
    "いる",
    "行く",
    "いく",
    "来る",
    "くる",
    "よる",
)
"""犯人に違いない is one predicate, but 本がある and 雨になる are a noun and a verb."""


class Predicate(NamedTuple):
    """A parsed predicate, and where it starts and ends in the text that was analysed."""

    start: int
    end: int
    derivation: Derivation


class _Opening(NamedTuple):
    """The morphemes where a predicate may start, have its stem, and end at the earliest."""

    first: int
    stem: int
    least: int
    is_compound: bool = False


@functools.lru_cache(maxsize=4)
def _clause_words(lexicon: Lexicon) -> frozenset[str]:
    """The lemmas of the words that the clause grammar lets follow a stem."""
    forms = set()
    for suffix in lexicon.in_clauses:
        if suffix.form.startswith("-(i)"):  # The lattice has ながら as a particle.
            forms.add(kana.to_kana("".join(suffix.sounds[1:])))
        elif suffix.category != "Pfx" and suffix.form[0] != "-":
            forms.update(dictionary_forms(suffix))
        if suffix.needs == "NEG":  # The word list has いけない as an adjective too.
            forms.update(form[:-1] + "ない" for form in dictionary_forms(suffix))
    return frozenset(forms | {form.removesuffix("だ") for form in forms})


def find_predicates(
    grammar: ClauseGrammar, sentence: SentenceRecord, phrase_ends: Sequence[int]
) -> list[Predicate | None]:
    """For each phrase, given where each ends, its predicate if it has one."""
    finder = _Finder(grammar, sentence, phrase_ends)
    found: list[Predicate | None] = []
    taken = start = sentence.start
    for end in phrase_ends:
        found.append(finder.between(start, end) if start >= taken else None)
        start, taken = end, found[-1].end if found[-1] else taken
    return found


class _Finder:
    def __init__(
        self, grammar: ClauseGrammar, sentence: SentenceRecord, phrase_ends: Sequence[int]
    ) -> None:
        self._grammar, self._words = grammar, _clause_words(grammar.lexicon)
        self._tokens = [token for token in _with_new_lemmas(sentence) if token.surface]
        self._ends = [token.end for token in self._tokens]
        self._phrase_ends = set(phrase_ends)

    def between(self, start: int, end: int) -> Predicate | None:
        """The longest run of morphemes that parses, from the first stem in this stretch."""
        tokens = self._tokens
        phrase = range(bisect.bisect(self._ends, start), bisect.bisect(self._ends, end))
        for opening in self._openings(phrase):
            stem = self._stem(opening)
            for last in self._lasts(opening, phrase):
                text = "".join([token.plain for token in tokens[opening.first : last + 1]])
                if len(text) > limits.CLAUSE_CHARACTERS:
                    continue
                derivation = parse_predicate(self._grammar, text, stem, is_sure=last in phrase)
                if derivation and self._is_whole(derivation, opening, last in phrase):
                    return Predicate(tokens[opening.first].start, tokens[last].end, derivation)
        return None

    def _stem(self, opening: _Opening) -> FoundStem:
        tokens, first = self._tokens, opening.first
        following = tokens[opening.stem + 1 : opening.stem + 2]
        has_suru = any(token.lemma in _LIGHT_VERBS for token in following)
        if opening.is_compound or first == opening.stem:
            return FoundStem(tokens[first : opening.stem + 1], "", has_suru)
        return FoundStem([tokens[opening.stem]], tokens[first].plain, has_suru)

    def _openings(self, phrase: range) -> Iterator[_Opening]:
        """The places where a predicate may open, the one that takes in most first."""
        tokens = self._tokens
        for at in phrase:
            token = tokens[at]
            following = tokens[at + 1] if at + 1 in phrase else None
            is_honoured = at - 1 in phrase and _is_honorific_prefix(tokens[at - 1])
            if token.pos.startswith(_NOMINAL) and following:
                is_predicate = following.pos.startswith(("verb", *_BOUND))
                if not is_predicate and not self._may_have_pattern(at, is_honoured):
                    continue
                least = at + 1 if is_predicate else at + 2
            elif token.pos.startswith(("verb", "adjective")):
                is_in_compound = following and following.pos.startswith("noun")
                if token.pos == "adjective.nominal" and is_in_compound:
                    continue
                least = at
            else:
                continue
            has_copula = following is not None and following.pos == "copula"
            first = self._start_of_compound(at, phrase) if has_copula else at
            if first < at:  # The stem of 田中さんです is all of 田中さん.
                yield _Opening(first, at, least, is_compound=True)
            if token.pos in _NOUN_SUFFIXES:
                continue
            if is_honoured:
                yield _Opening(at - 1, at, least)
            yield _Opening(at, at, least)

    def _may_have_pattern(self, noun: int, is_honoured: bool) -> bool:
        particle, *rest = self._tokens[noun + 1 : noun + 3]
        if not rest or particle.surface not in _BETWEEN_NOUN_AND_PATTERN:
            return False
        return is_honoured or rest[0].lemma not in _VERBS_OF_THEIR_OWN

    def _start_of_compound(self, last: int, phrase: range) -> int:
        first, tokens = last, self._tokens
        while first - 1 in phrase and tokens[first - 1].pos.startswith(("noun", *_NOUN_SUFFIXES)):
            first -= 1
        return first

    def _lasts(self, opening: _Opening, phrase: range) -> list[int]:
        """The morphemes that the predicate may end with, the furthest first."""
        tokens, lasts, inflects = self._tokens, [], False
        for at in range(opening.stem, min(opening.stem + _MOST_MORPHEMES, len(tokens))):
            token, is_inside = tokens[at], at in phrase
            if token.pos.startswith("symbol") and not (token.plain.isspace() and at + 1 in phrase):
                break
            if not is_inside and not self._leans(token):
                break
            inflects = inflects or token.pos.startswith(_INFLECTING)
            if inflects and at >= opening.least and self._may_end(at):
                lasts.append(at)
            if token.end in self._phrase_ends:
                inflects = False
        return lasts[::-1]

    def _leans(self, token: Token) -> bool:
        return token.pos.startswith(_BOUND) or token.lemma in self._words or bool(token.tags)

    def _may_end(self, at: int) -> bool:
        """It saves parses that would fail: no predicate ends as 読むのは or 未知の does."""
        before, token = self._tokens[at - 1], self._tokens[at]
        following = self._tokens[at + 1 : at + 2]
        if following and following[0].pos.startswith(("ending", "suffix.pot", "suffix.contr")):
            return False
        if token.pos.startswith(_NO_END) or token.lemma == "-no":
            return False
        if token.lemma in ("は", "も"):
            return before.surface.endswith(("て", "で", "く", "ら", "つ", "ど"))
        return not token.pos.startswith("particle") or self._leans(token)

    def _is_whole(self, derivation: Derivation, opening: _Opening, is_in_phrase: bool) -> bool:
        """A noun runs on into the next phrase only as a pattern, or as お読みになる does."""
        if is_in_phrase or not self._tokens[opening.stem].pos.startswith(_NOMINAL):
            return True
        is_after_ni = self._tokens[opening.stem + 1].surface == "に"
        has_pattern = any(suffix.is_pattern_word for suffix in derivation.suffixes)
        return not is_after_ni or has_pattern or bool(derivation.prefix)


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


def _is_honorific_prefix(token: Token) -> bool:
    return token.pos.startswith("prefix") and token.reading in ("お", "ご")
