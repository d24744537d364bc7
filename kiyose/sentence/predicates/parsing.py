"""Parsing a predicate of running text on the chart, with the stem that the lattice found.

Since the stem is known, the nouns that the text only happens to begin with are not looked up.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing import guessing
from kiyose.clause.parsing.compounds import compound_of
from kiyose.clause.parsing.nouns import nouns_spelt
from kiyose.clause.parsing.parser import derivations, parse_listed
from kiyose.clause.parsing.ranking import select
from kiyose.script import kana, typed
from kiyose.script.typed import Spelling
from kiyose.sentence.records import Token


class FoundStem:
    """One token, or the `parts` of a compound noun. It may have a `prefix`, and する after it."""

    def __init__(self, parts: Sequence[Token], prefix: str, has_suru: bool) -> None:
        self.parts, self.last, self.prefix, self.has_suru = parts, parts[-1], prefix, has_suru
        self.is_noun = not self.last.pos.startswith(("verb", "adjective"))
        self.spelling = _tidy("".join([token.plain for token in parts]))
        lemma = self.spelling if len(parts) > 1 else _tidy(self.last.lemma)
        self._reading = kana.hiragana("".join([token.reading for token in parts]))
        self._word = self.last.features.get("_word")  # The headword that the context chose
        self._lemmas = (lemma, lemma + "する", lemma + "だ")

    def best_of(self, found: Sequence[Derivation]) -> Derivation | None:
        """The first that has this stem, as the sentence means it: 開く as あく, ひく as 弾く."""
        fitting = [each for each in found if each.lemma in self._lemmas or self._is_word(each)]
        if len(fitting) < 2:
            return fitting[0] if fitting else None
        return next(filter(self.is_meant, fitting), fitting[0])

    def is_among(self, found: Sequence[Derivation]) -> bool:
        best = self.best_of(found)
        return best is not None and self.is_meant(best)

    def is_meant(self, derivation: Derivation) -> bool:
        is_read_alike = self._reading in derivation.reading
        return is_read_alike and (not self._word or self._is_word(derivation))

    def _is_word(self, derivation: Derivation) -> bool:
        return derivation.stem.headword == self._word


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def parse_predicate(
    grammar: ClauseGrammar, text: str, stem: FoundStem, is_sure: bool
) -> Derivation | None:
    """The best reading of `text` that has the stem.

    If the text `is_sure` to be a predicate, its stem may be guessed, or else be another.
    """
    spellings = next(typed.spellings(text))
    if not spellings:
        return None
    listed = _listed(grammar, spellings[0], stem)
    if listed and stem.prefix and grammar.lexicon.set_phrase_of(listed[0].stem):
        return listed[0]  # お世話になる is no honorific of 世話する.
    best = stem.best_of(listed)
    if best and is_sure and stem.parts[1:] and not stem.is_meant(best):  # 何時ごろ as いつごろ
        return _compound(grammar, spellings[0], stem) or best
    if best:
        return best
    honorifics = [derivation for derivation in listed if derivation.prefix and stem.is_noun]
    if honorifics:
        return honorifics[0]  # The 読み of お読みになる is a noun in the corpora.
    if not is_sure:
        return None
    if stem.is_noun and not stem.has_suru and (best := _compound(grammar, spellings[0], stem)):
        return best
    if stem.is_noun or not listed:
        listed = parse_listed(grammar, text)
    is_listed_stem = stem.last.features.get("gloss") and not stem.is_noun
    best = stem.best_of(listed)
    if not best and not is_listed_stem:
        best = stem.best_of(guessing.guess(grammar, spellings[0]))
    return best or next(iter(listed), None)


def _listed(grammar: ClauseGrammar, spelling: Spelling, stem: FoundStem) -> list[Derivation]:
    """The readings with a stem of the index, or with a listed noun that is spelt as this stem."""
    found = derivations(grammar, spelling)
    is_surely_noun = stem.is_noun and not stem.has_suru
    may_be_noun = stem.is_noun or stem.last.pos == "adjective.nominal"  # The 不便 of 不便なく is.
    if is_surely_noun or (may_be_noun and not stem.is_among(found)):
        nouns = nouns_spelt(grammar.lexicon, stem.spelling, stem.prefix)
        found += derivations(grammar, spelling, nouns)
    return select(grammar.lexicon, found)


def _compound(grammar: ClauseGrammar, spelling: Spelling, stem: FoundStem) -> Derivation | None:
    """A noun that no list has whole, read as the sentence reads it."""
    parts = [(_tidy(token.plain), kana.hiragana(token.reading)) for token in stem.parts]
    found = derivations(grammar, spelling, [compound_of(grammar.lexicon, parts)])
    return next(filter(guessing.has_plain_ending, found), None)
