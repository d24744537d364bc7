"""For each phrase, the longest stretch from its first stem that parses."""

from __future__ import annotations

import bisect
from collections.abc import Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon.usage import words_with
from kiyose.sentence.predicates.ends import Ends
from kiyose.sentence.predicates.openings import Opening, openings
from kiyose.sentence.predicates.parsing import FoundStem, parse_predicate
from kiyose.sentence.records import SentenceRecord, Token


class Predicate(NamedTuple):
    """A parsed predicate, and where it starts and ends in the text that was analysed."""

    start: int
    end: int
    derivation: Derivation


def find_predicates(
    grammar: ClauseGrammar, sentence: SentenceRecord, phrase_ends: Sequence[int]
) -> list[Predicate | None]:
    """For each phrase, given where each ends, its predicate if it has one."""
    tokens = [token for token in _with_new_lemmas(sentence) if token.surface]
    token_ends, ends = [token.end for token in tokens], Ends(grammar.lexicon, tokens, phrase_ends)
    found: list[Predicate | None] = []
    taken = start = sentence.start
    for end in phrase_ends:
        phrase = range(bisect.bisect(token_ends, start), bisect.bisect(token_ends, end))
        found.append(_longest(grammar, tokens, phrase, ends) if start >= taken else None)
        start, taken = end, found[-1].end if found[-1] else taken
    return found


def _longest(
    grammar: ClauseGrammar, tokens: Sequence[Token], phrase: range, ends: Ends
) -> Predicate | None:
    for opening in openings(tokens, phrase):
        stem = _stem(tokens, opening)
        for last in ends.lasts(opening, phrase):
            text = "".join([token.plain for token in tokens[opening.first : last + 1]])
            if len(text) > limits.CLAUSE_CHARACTERS:
                continue
            derivation = parse_predicate(grammar, text, stem, is_sure=last in phrase)
            if derivation and (last in phrase or ends.runs_on(derivation, opening, last)):
                return Predicate(tokens[opening.first].start, tokens[last].end, derivation)
    return None


def _stem(tokens: Sequence[Token], opening: Opening) -> FoundStem:
    first, stem, _, is_compound = opening
    has_suru = any(token.lemma in words_with("light") for token in tokens[stem + 1 : stem + 2])
    if is_compound or first == stem:
        return FoundStem(tokens[first : stem + 1], "", has_suru)
    return FoundStem([tokens[stem]], tokens[first].plain, has_suru)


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
