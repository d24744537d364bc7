"""Parsing typed text with the stems and nouns that the lexicon has."""

from __future__ import annotations

from collections.abc import Sequence
from operator import attrgetter

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.nouns import listed_nouns, no_noun
from kiyose.clause.parsing.ranking import select
from kiyose.errors import LimitError
from kiyose.lexicon import Stem
from kiyose.messages import message
from kiyose.script import typed
from kiyose.script.kana import HIRAGANA_RUN
from kiyose.script.typed import Spelling

_MOST_SPELLINGS_WITH_NOUNS = 8
_COST = attrgetter("cost")
_EVERYDAY_STEM = 9.0
_MAKE_NOUNS = (("ADV",), ("INF",), ("NMLZ",))
"""The tags of the endings that nouns have too: 近く, 高さ."""
_SURELY_NO_NOUN = 19.0
"""A verb or adjective that costs less, and has no copula, is not a noun in disguise. Most input
is such, and so the large word list is seldom opened.
"""


def derivations(
    grammar: ClauseGrammar, spelling: Spelling, only: Sequence[Stem] | None = None
) -> list[Derivation]:
    """Every parse of one spelling. If `only` is given, those are the only stems."""
    parses = grammar.parse(spelling.sounds, only) if only is None or only else []
    return [grammar.derivation(spelling, parse, parse.cost + spelling.cost) for parse in parses]


def _is_plainly_with_suru(derivation: Derivation) -> bool:
    """Whether する follows a word in kanji or katakana, which leaves no room for a copula."""
    has_suru = [shape.entry.category for shape in derivation.shapes[:2]] == ["Noun", "Light"]
    return has_suru and not HIRAGANA_RUN.search(derivation.stem.spelling)


def _is_told_by_kanji(derivation: Derivation) -> bool:
    """Whether it is a verb with okurigana, or an everyday verb or adjective with a kana ending."""
    stem = derivation.stem
    if not stem.writing.head or stem.category not in ("Verb", "QVerb"):
        return False
    if stem.writing.visible and stem.category == "Verb":
        return True
    ending = next((shape for shape in derivation.shapes[1:] if shape.written), None)
    if ending is None or ending.writing.head or ending.entry.tags in _MAKE_NOUNS:
        return False
    return stem.cost < _EVERYDAY_STEM


def _may_be_noun(found: Sequence[Derivation]) -> bool:
    """Nouns are slow to look up, so that is done only if no common word explains the text."""
    if not found:
        return True
    best = min(found, key=_COST)
    if _is_plainly_with_suru(best):
        return False
    if best.stem.mark == "phrase":  # A dictionary lists 大人になる, which is 大人 and になる.
        return True
    if _is_told_by_kanji(best):
        return False
    has_copula = any("COP" in s.tags or s.word_class.name == "desu" for s in best.suffixes[:2])
    return has_copula or best.cost > _SURELY_NO_NOUN


def _with_nouns(grammar: ClauseGrammar, spelling: Spelling) -> list[Derivation]:
    nouns = [*listed_nouns(grammar.lexicon, spelling.text), no_noun(grammar.lexicon)]
    found = derivations(grammar, spelling, nouns)
    return [each for each in found if each.stem.spelling or each.tags[:1] == ["COP"]]


def parse_listed(
    grammar: ClauseGrammar, text: str, tried: list[Spelling] | None = None
) -> list[Derivation]:
    """The derivations with a listed stem, best first. `tried` collects the spellings parsed."""
    if len(text) > limits.CLAUSE_CHARACTERS:
        said = message("clause.clause-too-long", limit=limits.CLAUSE_CHARACTERS)
        raise LimitError("limit", said, text, limits.CLAUSE_CHARACTERS)
    for group in typed.spellings(text):
        if tried is not None:
            tried += group
        found = [each for spelling in group for each in derivations(grammar, spelling)]
        if _may_be_noun(found):
            spellings = (s for s in group[:_MOST_SPELLINGS_WITH_NOUNS] if s.text)
            found += [each for spelling in spellings for each in _with_nouns(grammar, spelling)]
        if found:
            return select(grammar.lexicon, found)[: limits.ANALYSES]
    return []
