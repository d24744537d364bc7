"""The words of a phrase that may start a predicate, each with its stems."""

from __future__ import annotations

import bisect
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.usage import words_with
from kiyose.sentence.predicates.stems import noun_stems, verb_stems
from kiyose.sentence.records import Token, Word
from kiyose.sentence.words.line import INFINITIVE, INFLECTING, has_kanji

_COMPOUNDING = ("noun", "suffix.noun", "suffix.counter", "suffix.special", "adjective.nominal")
NOMINAL = (*_COMPOUNDING, "pronoun", "adverb")
PREDICATING = (
    *(*INFLECTING, "copula", "ending", "auxiliary"),
    *("suffix.verb", "suffix.adjective", "suffix.denominal"),
)


class Opening(NamedTuple):
    """A predicate may start at the token `first`, and its stem ends before the token `stop`.

    With no `stems`, the chart may take any. That is for what the corpora call a noun or an
    interjection, and the grammar knows better: the 読み of お読みになる, or おはよう.
    """

    first: int
    stop: int
    stems: Sequence[Stem] | None = None


def is_postposition(word: Word) -> bool:
    """について and によると have a verb's form, but say nothing of a subject."""
    first, *_, last = *word.morphemes, word.morphemes[-1]
    return first.pos == "particle.case" and {"NPST", "PST"}.isdisjoint(last.tags)


def _is_deverbal(word: Word) -> bool:
    """Whether it is a noun that was cut as an infinitive: 休み."""
    *_, last = (token for token in word.morphemes if token.surface)
    is_bare = last.pos == "verb" or last.lemma == INFINITIVE
    return is_bare and bool(word.parts) and word.reading[-1:] == last.reading[-1:]


def _with_parts(words: Iterable[Word]) -> Iterator[Word]:
    """Each word and then its parts. A noun with する is only those."""
    for word in words:
        if not word.parts or word.headword != word.parts[0].headword + "する":
            yield word
        if word.parts and not is_postposition(word) and not _is_deverbal(word):
            yield from _with_parts(word.parts)


class Openings:
    """Those among some written `tokens`. `lemmas` are what rewrite rules made of any verbs."""

    def __init__(
        self,
        lexicon: Lexicon,
        tokens: Sequence[Token],
        words: Sequence[Word],
        lemmas: Mapping[tuple[int, int], str],
    ) -> None:
        self._lexicon, self._tokens, self._lemmas = lexicon, tokens, lemmas
        self._starts = [token.start for token in tokens]
        self._words = list(_with_parts(words))
        self._word_starts = [word.start for word in self._words]

    def pos(self, place: int) -> str:
        return self._tokens[place].pos if 0 <= place < len(self._tokens) else ""

    def between(self, start: int, end: int) -> Iterator[Opening]:
        """Those of the phrase that lies here in the text, the one that takes in most first."""
        first, last = (bisect.bisect_left(self._word_starts, each) for each in (start, end))
        for word in self._words[first:last]:
            own = range(*(bisect.bisect_left(self._starts, at) for at in (word.start, word.end)))
            nouns = next((n for n in own if not self.pos(n).startswith((*NOMINAL, "prefix"))), None)
            stems = [place for place in own if self.pos(place) in INFLECTING]
            if _is_deverbal(word) or nouns is None or (nouns > own.start and not word.parts):
                noun = own if _is_deverbal(word) else range(own.start, nouns or own.stop)
                yield from self._of_noun(word, noun, bisect.bisect_left(self._starts, start))
            elif stems:
                yield from self._of_verb(word, range(own.start, stems[-1] + 1))
            elif self.pos(own.start) == "interjection":
                yield Opening(own.start, own.start + 1)

    def _of_verb(self, word: Word, own: range) -> Iterator[Opening]:
        """A compound verb is one stem if the lexicon has it. An idiom is left to its parts."""
        *before, token = self._tokens[own.start : own.stop]
        lemma = self._lemmas.get((token.start, token.end), token.lemma)
        lemma = "".join([each.plain for each in before]) + lemma
        is_compound = before and not any("particle" in e.pos or "GER" in e.tags for e in before)
        if not word.parts or (is_compound and self._lexicon.look_up(lemma)):
            stems = verb_stems(self._lexicon, lemma, token, word)
            if self._is_prefix(own.start - 1):
                yield Opening(own.start - 1, own.stop, stems)
            yield Opening(own.start, own.stop, stems)

    def _of_noun(self, word: Word, own: range, phrase_start: int) -> Iterator[Opening]:
        """The stem of 田中さんです is all of 田中さん. That of 毎日勉強する is only 勉強."""
        tokens, is_predicated = self._tokens, self._is_predicated(own.stop)
        takes_suru = is_predicated and tokens[own.stop].lemma in words_with("light")
        is_honoured = self._is_prefix(own.start) or self._is_prefix(own.start - 1)
        if is_honoured and is_predicated and self.pos(own.stop) != "copula":
            yield Opening(own.start - self._is_prefix(own.start - 1), own.stop)
        if is_predicated:
            first = own.start
            while first > phrase_start and self.pos(first - 1).startswith(_COMPOUNDING):
                first -= 1
            if first < own.start and not takes_suru and self.pos(own.start) != "adjective.nominal":
                stems = noun_stems(self._lexicon, tokens[first : own.stop], None, False)
                yield Opening(first, own.stop, stems)
            if not self.pos(own.start).startswith(("suffix", "prefix")) or len(own) > 1:
                stems = noun_stems(self._lexicon, tokens[own.start : own.stop], word, takes_suru)
                if self._is_prefix(own.start - 1):
                    yield Opening(own.start - 1, own.stop, stems)
                yield Opening(own.start, own.stop, stems)
        if word.text[-1] < "ァ" and has_kanji(word.text):  # It may be an infinitive.
            yield Opening(own.start, own.stop)

    def _is_predicated(self, after: int) -> bool:
        """Whether what follows a noun may make a predicate of it: 九時からです, 犯人に違いない."""
        place = after
        while self.pos(place).startswith(("particle", "symbol.space")):
            place += 1
        if self.pos(after) == "particle.case" and self.pos(place) != "copula":
            return self._tokens[after].lemma == "に" and place < len(self._tokens)
        return self.pos(place).startswith(PREDICATING)

    def _is_prefix(self, place: int) -> bool:
        return self.pos(place).startswith("prefix") and self._tokens[place].reading in ("お", "ご")
