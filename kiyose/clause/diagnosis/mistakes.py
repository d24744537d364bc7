"""A wrong form analysed as a known stem and suffixes that break a rule."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis.lenient import parse_leniently
from kiyose.clause.faults import Fault
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.compounds import compound_nouns
from kiyose.clause.parsing.nouns import listed_nouns
from kiyose.clause.scanner import is_word_in_kana
from kiyose.lexicon import Lexicon, Stem, Suffix
from kiyose.script import kana
from kiyose.script.typed import Spelling

_LEARNERS_REGISTERS = ("standard", "colloquial", "classical")
_MOST_TRIED = 8
_BEAM = 7.0
"""A lenient parse that costs this much more than the best is not corrected."""
_RARE_IN_KANA = 11.5
"""A rarer stem than this can be read into almost any kana, so it proves nothing."""
_BEYOND_LEARNERS = 10.0
"""What a stem costs beyond this counts twice: 切りたいました is of 切る, and not of 切り立つ."""
_RARE_NOUN = 10.7
_RARE_SUFFIX = 9.3
"""A learner does not reach for a suffix that no course teaches and few texts have."""
_SECOND_FAULT_COST = 3.0
"""One needless suffix breaks the junctions on both its sides. Faults further apart are two."""
_VERBAL_NOUN_COST = 2.0
"""諦めわけ is about the verb 諦める, and not about the noun 諦め."""
_ONE_KANJI_NOUN_COST = 4.0
"""話すない is about the verb 話す, and not about the noun 話."""


class Mistake:
    """A lenient `derivation`, and its `faults`, each with the index of the morpheme at fault."""

    def __init__(self, grammar: ClauseGrammar, derivation: Derivation) -> None:
        self.derivation, self.stem = derivation, derivation.stem
        self.faults: list[tuple[int, Fault]] = list(grammar.advice.faults(derivation.shapes))
        self.cost = derivation.cost + derivation.spelling.cost
        if self.stem.kinds & {"noun", "suru-noun"} and len(self.stem.spelling) == 1:
            self.cost += _ONE_KANJI_NOUN_COST
        if "noun" in self.stem.kinds and self.stem.writing.head and self.stem.writing.visible:
            self.cost += _VERBAL_NOUN_COST
        self.cost += max(self.stem.cost - _BEYOND_LEARNERS, 0.0)
        if self.faults and self.faults[-1][0] > self.faults[0][0] + 1:
            self.cost += _SECOND_FAULT_COST
        self.cost_of_slips = self.cost - sum(word.item.cost for word in derivation.parse.words)

    def is_credible(self) -> bool:
        """Whether this is a learner's form, and not some other word with a stem read into it."""
        derivation, stem = self.derivation, self.stem
        if not self.faults or derivation.register not in _LEARNERS_REGISTERS:
            return False
        builders = (s for s in derivation.suffixes if s.word_class.category and not s.register)
        if any(s.cost > _RARE_SUFFIX and not s.is_generated for s in builders):
            return False
        if any(s.register == "classical" and "taught" not in s.marks for s in derivation.suffixes):
            return False
        nouns = [shape for shape in derivation.shapes if "noun" in shape.entry.kinds]
        suspects = [*nouns, derivation.shapes[self.faults[0][0] - 1]]
        if any(is_word_in_kana(each) and each.entry.category == "Aux" for each in suspects):
            return False
        if stem.writing.head:
            return True
        text, written = derivation.spelling.text, derivation.shapes[derivation.stem_at].written
        if derivation.spelling.is_romaji and len(written) < 2:  # Or "I ate" would be い合って.
            return False
        is_loanword = kana.katakana(text[:2]) == text[:2] != stem.spelling[:2]
        if is_loanword and kana.katakana(text) != text:
            return False
        return stem.cost < _RARE_IN_KANA and (len(self.faults) == 1 or len(written) > 3)

    def suffixes(self, without: Sequence[int] = ()) -> list[Suffix]:
        first = self.derivation.stem_at + 1
        numbered = enumerate(self.derivation.suffixes, first)
        return [suffix for index, suffix in numbered if index not in without]


def _is_plainly_noun(lexicon: Lexicon, stem: Stem) -> bool:
    if any(other.category == "QVerb" for other in lexicon.look_up(stem.spelling)):
        return False  # いいくない is about the adjective.
    is_told_by_script = bool(stem.writing.head) and len(stem.spelling) > 1
    return is_told_by_script or stem.cost < _RARE_NOUN


def _lenient_analyses(grammar: ClauseGrammar, spelling: Spelling) -> Iterator[Mistake]:
    lexicon = grammar.lexicon
    nouns = [s for s in listed_nouns(lexicon, spelling.text) if _is_plainly_noun(lexicon, s)]
    nouns += [stem for stem in compound_nouns(lexicon, spelling.text) if stem.writing.head]
    for only in (None, nouns) if nouns else (None,):
        for parse in parse_leniently(grammar, spelling.sounds, only)[: 3 * _MOST_TRIED]:
            yield Mistake(grammar, grammar.derivation(spelling, parse))


def find_mistakes(grammar: ClauseGrammar, spellings: Sequence[Spelling]) -> list[Mistake]:
    """The credible analyses of the input as a mistake, the likeliest first."""
    found = (mistake for spelling in spellings for mistake in _lenient_analyses(grammar, spelling))
    credible = sorted(filter(Mistake.is_credible, found), key=lambda mistake: mistake.cost)
    return [each for each in credible[:_MOST_TRIED] if each.cost < credible[0].cost + _BEAM]
