"""Whether a derivation is one that anyone would mean, or may only be a chance fit for a mistake."""

from __future__ import annotations

import re

from kiyose.clause.derivation import Derivation
from kiyose.clause.parsing.ranking import is_hiragana, is_in_other_kana

_LOANWORD = re.compile("[ァ-ヴー]{3,}")
_OBSCURE_STEM = 12.5
"""A stem that costs more is one that few people know. Kana can spell such a one by accident."""
_UNCOMMON_STEM, _LONG_CHAIN = 8.0, 24.0
"""So can a short stem that is not among the commonest, with many suffixes after it."""
_OBSCURE_MARGIN, _CHAIN_MARGIN = 2.0, 6.0
"""How much likelier than each of those a mistake must be, before it is called one."""
_LEARNED_WORD, _LEARNED_WORD_MARGIN = 13.5, -3.0
"""Whoever knows so rare a noun as 連取 writes it in kanji. In kana it is a misspelt 練習."""
_LIKE_ADJECTIVE = 11.0
"""A noun in い need not be so rare: たかいだ is 高い with a needless だ, and no 他界."""
_LONE_KANJI_MARGIN = -10.0
"""Dictionaries list nearly every kanji as a noun. 聞って is not such a noun and って."""


def _is_odd_lone_kanji(derivation: Derivation) -> bool:
    if derivation.tags[:3] == ["COP", "INF", "PROG"]:  # 休でいます is 休んでいます.
        return True
    is_with_copula = "COP" in derivation.suffixes[0].tags and not derivation.prefix
    return derivation.stem.cost > (_OBSCURE_STEM if is_with_copula else _UNCOMMON_STEM)


def _is_loanword(derivation: Derivation) -> bool:
    """No slip in a suffix turns into a whole word in katakana, however rare that is."""
    spelling = derivation.stem.spelling
    is_as_listed = _LOANWORD.fullmatch(spelling) and derivation.spelling.text.startswith(spelling)
    return bool(is_as_listed) and not is_chance_noun(derivation)


def _starts_as_classical(derivation: Derivation) -> bool:
    """Whether only classical grammar lets the stem have its first suffix."""
    return (
        bool(derivation.suffixes) and derivation.register_at(derivation.stem_at + 1) == "classical"
    )


def margin_of_doubt(derivation: Derivation) -> float | None:
    """By how much a mistake must beat this derivation; None if the derivation is beyond doubt."""
    stem = derivation.stem
    is_in_kana, is_noun = not stem.writing.head, stem.word_class.name == "noun"
    if is_noun and not is_in_kana and len(stem.spelling) == 1 and _is_odd_lone_kanji(derivation):
        return _LONE_KANJI_MARGIN
    if (stem.cost <= _UNCOMMON_STEM and not derivation.prefix) or _is_loanword(derivation):
        return None
    is_uncommon = stem.cost > _UNCOMMON_STEM
    if is_uncommon and derivation.tags[:1] == ["CAUS"] and derivation.register == "colloquial":
        return _OBSCURE_MARGIN  # 育ました is 育ちました, and has no short causative.
    if stem.category in ("Noun", "QNoun") and (is_in_kana or stem.writing.visible):
        has_odd_prefix = derivation.prefix is not None and not stem.traits
        could_be_adjective = is_noun and stem.reading.endswith("い")
        if has_odd_prefix or stem.cost > (_LIKE_ADJECTIVE if could_be_adjective else _LEARNED_WORD):
            return _LEARNED_WORD_MARGIN
    if stem.cost > _OBSCURE_STEM and (is_in_kana or is_noun or derivation.register != "standard"):
        return _OBSCURE_MARGIN
    if is_uncommon and (is_chance_noun(derivation) or _starts_as_classical(derivation)):
        return _OBSCURE_MARGIN  # 借りって is 借りて, and 好きんです has no 好い in it.
    if (
        is_uncommon
        and is_in_kana
        and not is_hiragana(stem.spelling)
        and is_in_other_kana(derivation)
    ):
        return 0.0  # すらない is しない, and hardly スる.
    if (is_in_kana or is_noun) and derivation.cost > _LONG_CHAIN:
        return _CHAIN_MARGIN
    return None


def is_chance_noun(derivation: Derivation) -> bool:
    """Whether it is a noun with no copula, as テーブル could be the noun テ and ぶる."""
    is_noun = derivation.stem.word_class.name == "noun" and not derivation.stem.lemma
    return is_noun and "COP" not in derivation.tags[:2]


def is_beyond_doubt(derivation: Derivation) -> bool:
    return not is_chance_noun(derivation) and margin_of_doubt(derivation) is None
