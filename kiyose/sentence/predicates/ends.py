"""Where a predicate may end."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterable, Sequence

from kiyose.clause.derivation import Derivation
from kiyose.lexicon import Lexicon
from kiyose.script import kana
from kiyose.sentence.connection.procedures import dictionary_forms
from kiyose.sentence.predicates.openings import BOUND, NOMINAL, Opening
from kiyose.sentence.records import Token

_MOST_MORPHEMES = 24
_INFLECTING = ("verb", "adjective", "copula", "auxiliary", "suffix.verb", "suffix.adjective")
_NO_END = ("symbol", "particle.case", "prefix")
"""The と of 行くと言った belongs to the next verb, though it could be read as a conditional."""
_MARKS_A_NOUN = ("particle.case", "particle.adverbial")
_CONTENT = ("noun", "pronoun", "prefix", "verb", "adjective", "adverb")
_MOTION = (("AND",), ("VEN",))


@functools.lru_cache(maxsize=4)
def _clause_words(lexicon: Lexicon) -> frozenset[str]:
    """The lemmas of the words that the clause grammar lets follow a stem."""
    forms = set()
    for suffix in lexicon.in_clauses:
        if suffix.form.startswith("-(i)"):  # The lattice has ながら as a particle.
            forms.add(kana.to_kana("".join(suffix.sounds[1:])))
        elif suffix.category == "Cop" and "COND" in suffix.tags:  # And なら too.
            forms.add(kana.to_kana("".join(suffix.sounds)))
        elif suffix.category != "Pfx" and suffix.form[0] != "-":
            forms.update(dictionary_forms(suffix))
        if suffix.needs == "NEG":  # The word list has いけない as an adjective too.
            forms.update(form[:-1] + "ない" for form in dictionary_forms(suffix))
    return frozenset(forms | {form.removesuffix("だ") for form in forms})


class Ends:
    """Those of the predicates among some `tokens`, given where in the text each phrase ends."""

    def __init__(
        self, lexicon: Lexicon, tokens: Sequence[Token], phrase_ends: Iterable[int]
    ) -> None:
        self._words, self._tokens = _clause_words(lexicon), tokens
        self._phrase_ends = set(phrase_ends)

    def lasts(self, opening: Opening, phrase: range) -> list[int]:
        """The morphemes that the predicate may end with, the furthest first."""
        tokens, lasts, inflects = self._tokens, [], False
        for at in range(opening.stem, min(opening.stem + _MOST_MORPHEMES, len(tokens))):
            token, is_inside = tokens[at], at in phrase
            is_space = token.plain.isspace()  # Textbooks put one after each phrase.
            if not is_space and token.pos.startswith("symbol"):
                break
            if not is_space and not is_inside and not self._leans(token):
                break
            inflects = inflects or token.pos.startswith(_INFLECTING)
            if inflects and at >= opening.least and self._may_end(at):
                lasts.append(at)
            if token.end in self._phrase_ends:
                inflects = False
        return lasts[::-1]

    def _leans(self, token: Token) -> bool:
        return token.pos.startswith(BOUND) or token.lemma in self._words or bool(token.tags)

    def _pos_after(self, at: int) -> str:
        return self._tokens[at + 1].pos if at + 1 < len(self._tokens) else ""

    def _may_end(self, at: int) -> bool:
        """No predicate ends as 読むのは or 未知の does, nor with the の of 読むのは."""
        before, token, next_pos = self._tokens[at - 1], self._tokens[at], self._pos_after(at)
        if next_pos.startswith(("ending", "suffix.pot", "suffix.contr")):
            return False
        if token.lemma == "の" and next_pos.startswith(_MARKS_A_NOUN):
            return False
        if token.lemma == "-de" and next_pos.startswith(_CONTENT):
            # After a noun, it is as often the particle: 駅で待つ.
            return before.pos == "noun.formal" or not before.pos.startswith(NOMINAL)
        if token.lemma == "と" and next_pos in ("", "symbol.comma", "symbol.period"):
            return "NPST" in before.tags  # With no verb to quote it, it is a conditional.
        if token.pos.startswith(_NO_END) or token.lemma == "-no":
            return (before.pos, before.lemma, token.lemma) == ("noun.formal", "の", "に")
        if token.lemma in ("は", "も"):
            return before.surface.endswith(("て", "で", "く", "ら", "つ", "ど"))
        return not token.pos.startswith("particle") or self._leans(token)

    def runs_on(self, derivation: Derivation, opening: Opening, last: int) -> bool:
        """Whether what the chart joined to a predicate from later phrases is truly part of it."""
        stem, *rest = self._tokens[opening.stem : last + 1]
        if _takes_next_clause(derivation) or _reads_otherwise(derivation, rest):
            return False
        if not stem.pos.startswith(NOMINAL) or rest[0].surface != "に" or derivation.prefix:
            return True
        return not self._pos_after(last).startswith(BOUND) and _has_whole_pattern(derivation)


def _reads_otherwise(derivation: Derivation, tokens: Iterable[Token]) -> bool:
    """Where 方 is read かた, 来る方です has no 〜ほうだ."""
    nouns = [t for t in tokens if t.pos.startswith("noun") and not kana.is_kana(t.plain)]
    return any(noun.reading not in derivation.reading for noun in nouns)


def _takes_next_clause(derivation: Derivation) -> bool:
    """The 行く of 降っても行く is no auxiliary, and nor is the よく of 暗くてよく見えない."""
    suffixes = derivation.suffixes
    for at, (first, second) in enumerate(itertools.pairwise(suffixes)):
        if first.word_class.name == "te-focus" and second.tags in _MOTION:
            return True
        goes_on = any(third.tags for third in suffixes[at + 2 : at + 3])  # As よくなる does
        if (first.tags, second.tags) == (("PERM",), ("ADV",)) and not goes_on:
            return True
    return False


def _has_whole_pattern(derivation: Derivation) -> bool:
    """犯人に違いない has. The verb of 規則に従ってください goes on, as one of its own."""
    if not derivation.patterns or not any(each.is_pattern_word for each in derivation.suffixes):
        return False
    after = derivation.patterns[0].last + 1
    following = [shape.entry for shape in derivation.shapes[after : after + 1]]
    return all(each.word_class.category != "Verb" or "POL" in each.tags for each in following)
