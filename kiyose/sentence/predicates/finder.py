"""For each phrase, the longest predicate that the chart finds from its first stem.

The clause grammar says what a predicate is. A predicate belongs to the phrase that has its stem,
and runs on over the next where those are a pattern or an auxiliary, as in 読んだ|ことが|ある.
All that is judged here is whether the chart's morphemes are the words that the sentence has.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.prefixes import predicates_from
from kiyose.script import kana
from kiyose.sentence.predicates.openings import (
    NOMINAL,
    PREDICATING,
    Opening,
    Openings,
    is_postposition,
)
from kiyose.sentence.predicates.stems import other_cuts
from kiyose.sentence.records import Token, Word
from kiyose.sentence.words.grouping import is_bound
from kiyose.sentence.words.line import INFLECTING

_CONTENT = ("noun", "pronoun", "prefix", "verb", "adjective", "adverb")
_INSIDE_A_WORD = ("ending", "suffix.potential", "suffix.contracted")
_MOST_MORPHEMES = 24


class Predicate(NamedTuple):
    """A parsed predicate, and where it starts and ends in the text that was analysed."""

    start: int
    end: int
    derivation: Derivation


class Predicates:
    """Those among some `morphemes` and their `words`. `lemmas` are what rules made of any verbs."""

    def __init__(
        self,
        grammar: ClauseGrammar,
        morphemes: Sequence[Token],
        words: Sequence[Word],
        lemmas: Mapping[tuple[int, int], str],
    ) -> None:
        self._grammar, self._lexicon = grammar, grammar.lexicon
        self._tokens = [token for token in morphemes if token.plain]
        self._openings = Openings(grammar.lexicon, self._tokens, words, lemmas)
        self._pos = self._openings.pos
        postpositions = filter(is_postposition, words)
        self._in_postpositions = {each.start for word in postpositions for each in word.morphemes}

    def of_phrases(self, ends: Iterable[int]) -> list[Predicate | None]:
        """For each phrase, given where each ends, its predicate if it has one."""
        found: list[Predicate | None] = []
        taken = start = 0
        for end in ends:
            predicates = map(self._longest, self._openings.between(start, end))
            found.append(next(filter(None, predicates), None) if start >= taken else None)
            start, taken = end, found[-1].end if found[-1] else taken
        return found

    def _text_of(self, start: int, stop: int) -> str:
        return "".join([token.plain for token in self._tokens[start:stop]])

    def _longest(self, opening: Opening) -> Predicate | None:
        first, stems = opening.first, opening.stems
        text, stops = "", {}
        for place, token in enumerate(self._tokens[first : first + _MOST_MORPHEMES], first):
            is_sign = token.pos.startswith("symbol") and token.pos != "symbol.space"
            if is_sign or len(text + token.plain) > limits.CLAUSE_CHARACTERS:
                break
            text += token.plain
            if place + 1 >= opening.stop and self._may_stop(place + 1):
                stops[len(text)] = place + 1
        if stems is not None:
            honorific = self._text_of(first, opening.stop) * self._pos(first).startswith("prefix")
            stems = [*stems, *other_cuts(self._lexicon, text, honorific, stems)]
        for derivation in predicates_from(self._grammar, text, stems, stops):
            stop = stops[len(derivation.text)]
            if self._is_meant(derivation, opening, range(opening.stop, stop)):
                return Predicate(self._tokens[first].start, self._tokens[stop - 1].end, derivation)
        return None

    def _may_stop(self, stop: int) -> bool:
        """Only the next word tells that 読むの|は, 駅で|待つ and 行くと|言う end none."""
        last, following = self._tokens[stop - 1], self._pos(stop)
        if last.lemma == "の" and following in ("particle.case", "particle.adverbial"):
            return False
        if last.lemma == "-de" and following.startswith(_CONTENT):
            host = self._pos(stop - 2)
            return host in ("noun.formal", "adjective.nominal") or not host.startswith(NOMINAL)
        if last.lemma == "と" and last.pos == "particle.case":
            return following in ("", "symbol.comma", "symbol.period")
        return not (is_bound(self._tokens, stop) and following.startswith(_INSIDE_A_WORD))

    def _is_meant(self, derivation: Derivation, opening: Opening, rest: range) -> bool:
        """`rest` are the tokens of the predicate after its stem."""
        if not self._has_these_words(derivation, opening, rest):
            return False
        if self._lexicon.set_phrase_of(derivation.stem):
            return True
        if opening.stems is None:
            is_honorific = derivation.prefix or self._pos(opening.first).startswith("prefix")
            is_in_pattern = derivation.stem.category == "Verb" and derivation.patterns
            return bool(rest and (is_honorific or is_in_pattern))
        is_noun = derivation.stem.category in ("Noun", "QNoun")
        return not is_noun or self._predicates_noun(derivation, rest)

    def _has_these_words(self, derivation: Derivation, opening: Opening, rest: range) -> bool:
        """A content word or a last case particle must be no mere ending that sounds like it."""
        last = self._tokens[rest.stop - 1]
        in_pattern = {n for each in derivation.patterns for n in range(each.first, each.last + 1)}
        is_particle = (last.pos == "particle.case" and last.lemma != "と") or last.lemma == "-no"
        if is_particle and not derivation.text.endswith("のに"):
            count = len(derivation.shapes)
            return bool({count - 1, count - 1 - (last.lemma == "で")} & in_pattern)
        content = [place for place in rest if self._pos(place).startswith(_CONTENT)]
        for place in content:
            token, offset = self._tokens[place], len(self._text_of(opening.first, place))
            reading = kana.hiragana(token.reading)[: -1 if token.pos in INFLECTING else None]
            is_a_word = any(
                each.start <= offset < each.end
                if n in in_pattern or each.kind == "stem"
                else each.start == offset and each.kind not in ("grammatical", "particle")
                for n, each in enumerate(derivation.morphemes)
            )
            if not is_a_word or reading not in derivation.reading:
                return False
        return True

    def _predicates_noun(self, derivation: Derivation, rest: range) -> bool:
        """犯人に違いない does. The verbs of 雨になる and 規則に従ってください stand alone."""
        own = (place for place in rest if self._tokens[place].start not in self._in_postpositions)
        if not any(self._pos(place).startswith(PREDICATING) for place in own):
            return False
        first = self._tokens[rest.start]
        if (first.pos, first.lemma) != ("particle.case", "に") or derivation.prefix:
            return True
        goes_on = is_bound(self._tokens, rest.stop) or self._pos(rest.stop) == "suffix.verb"
        if goes_on or not any(each.is_pattern_word for each in derivation.suffixes):
            return False
        after = derivation.patterns[0].last + 1 if derivation.patterns else 0
        following = [shape.entry for shape in derivation.shapes[after : after + 1]]
        return all(each.word_class.category != "Verb" or "POL" in each.tags for each in following)
