"""Whether a derivation is one that anyone would mean, or may be a mistake that parses by chance.

One prior decides: the writer may be a learner, whose vocabulary is smaller than the corpora's. So
a rare morpheme is less likely than its cost says, wherever a slip could have spelt it. Its *rarity*
is how far its cost lies beyond everyday words. With no rarity, a derivation always stands.
"""

from __future__ import annotations

import re

from kiyose.clause.derivation import Derivation
from kiyose.clause.parsing.ranking import script_cost
from kiyose.clause.patterns import SET_PHRASE
from kiyose.clause.scanner import is_word_in_kana

_EVERYDAY_COST = 8.0
"""That of a word which comes once in 3,000 predicates."""
_PRESUMPTION = 6.0
"""How much likelier than a derivation a mistake must be, before any rarity is counted."""
_WEIGHT, _INFLECTED_WEIGHT = 1.5, 0.8
"""A verb or adjective has to fit its endings too, so its rarity counts for less."""
_LEAST_MARGIN = -2.5
_WIDEST_MARGIN = 2.8
"""A mistake that must win by more is not looked for, since a diagnosis takes long."""

_UNMISTAKABLE = re.compile("[ァ-ヴー]{2}|.*[^ぁ-ヿ].*[^ぁ-ヿ]")


def _is_noun(derivation: Derivation) -> bool:
    return derivation.stem.word_class.name == "noun" and not derivation.stem.lemma


def is_unmistakable(derivation: Derivation) -> bool:
    """No slip in a suffix gives a stem in katakana, or one with two kanji."""
    return _UNMISTAKABLE.match(derivation.text, 0, len(derivation.stem.spelling)) is not None


def _starts_as_nonstandard(derivation: Derivation) -> bool:
    return bool(derivation.suffixes and derivation.register_at(derivation.stem_at + 1))


def _stem_rarity(derivation: Derivation) -> float:
    """A kanji tells which verb or adjective is meant, unless only a nonstandard suffix fits it:
    育ました has no short causative of 育む.
    """
    stem = derivation.stem
    excess, by_script = stem.cost - _EVERYDAY_COST, _WEIGHT * script_cost(derivation)
    if excess + by_script <= 0 or is_unmistakable(derivation):
        return 0.0
    if stem.category == "QNoun" or (stem.category == "Noun" and not stem.writing.head):
        return max(_WEIGHT * excess + by_script, 0.0)
    if stem.writing.head and stem.category != "Noun" and not _starts_as_nonstandard(derivation):
        return 0.0
    return _INFLECTED_WEIGHT * excess + by_script


def _rarity(derivation: Derivation) -> float:
    """The weighted sum over the stem and the two suffixes after it.

    A suffix counts if it is a word in kana, if it follows a noun and is no contraction, or if it
    is all that lets a rare stem fit.
    """
    rarity, first = _stem_rarity(derivation), derivation.stem_at + 1
    props_up_stem = rarity > 0 and _starts_as_nonstandard(derivation)
    for edge in derivation.parse.words[first : first + 2]:
        excess, shape = edge.item.cost - _EVERYDAY_COST, edge.item.value
        if excess > 0:
            counts = not shape.entry.full if _is_noun(derivation) else props_up_stem
            rarity += _WEIGHT * excess * (counts or is_word_in_kana(shape))
    return rarity


def margin_of_doubt(derivation: Derivation) -> float | None:
    """By how much a mistake must beat this derivation; None if it is beyond doubt."""
    margin = _PRESUMPTION - _rarity(derivation)
    if margin >= _WIDEST_MARGIN or any(each.level == SET_PHRASE for each in derivation.patterns):
        return None
    return max(margin, _LEAST_MARGIN)


def is_chance_noun(derivation: Derivation) -> bool:
    """Whether it is a noun with no copula, as テーブル could be the noun テ and ぶる."""
    return _is_noun(derivation) and "COP" not in derivation.tags[:2]


def is_beyond_doubt(derivation: Derivation) -> bool:
    return not is_chance_noun(derivation) and margin_of_doubt(derivation) is None
