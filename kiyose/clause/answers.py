"""From typed text to derivations, or to the reason why there are none.

A known word comes first, then a known mistake, then a guess. A form is called wrong only if a
known rule is broken and it has no reading that anyone would mean.
"""

from __future__ import annotations

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis import non_predicates
from kiyose.clause.diagnosis.diagnose import diagnose
from kiyose.clause.diagnosis.spelling import spelt_by_ear
from kiyose.clause.diagnosis.verdict import as_error
from kiyose.clause.generation.requests import find_stems
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing import guessing
from kiyose.clause.parsing.parser import parse_listed
from kiyose.clause.parsing.ranking import is_in_other_kana, select
from kiyose.errors import NoForm, NoParse
from kiyose.lexicon import Stem
from kiyose.messages import message
from kiyose.script.typed import Spelling

_MOST_SPELLINGS_DIAGNOSED = 4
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


def _is_odd_lone_kanji(reading: Derivation) -> bool:
    if reading.tags[:3] == ["COP", "INF", "PROG"]:  # 休でいます is 休んでいます.
        return True
    is_with_copula = "COP" in reading.suffixes[0].tags and not reading.prefix
    return reading.stem.cost > (_OBSCURE_STEM if is_with_copula else _UNCOMMON_STEM)


def margin_of_doubt(reading: Derivation) -> float | None:
    """By how much a mistake must beat this reading; None if the reading is beyond doubt."""
    stem = reading.stem
    is_in_kana, is_noun = not stem.writing.head, stem.word_class.name == "noun"
    if is_noun and not is_in_kana and len(stem.spelling) == 1 and _is_odd_lone_kanji(reading):
        return _LONE_KANJI_MARGIN
    is_short_causative = reading.tags[:1] == ["CAUS"] and reading.register == "colloquial"
    if is_short_causative and stem.cost > _UNCOMMON_STEM:  # 育ました is 育ちました, misspelt.
        return _OBSCURE_MARGIN
    if stem.category in ("Noun", "QNoun") and (is_in_kana or stem.writing.visible):
        has_odd_prefix = reading.prefix is not None and not stem.traits
        could_be_adjective = is_noun and stem.reading.endswith("い")
        if has_odd_prefix or stem.cost > (_LIKE_ADJECTIVE if could_be_adjective else _LEARNED_WORD):
            return _LEARNED_WORD_MARGIN
    if stem.cost > _OBSCURE_STEM and (is_in_kana or is_noun or reading.register != "standard"):
        return _OBSCURE_MARGIN
    if stem.cost > _UNCOMMON_STEM and (_is_chance_noun(reading) or reading.register == "classical"):
        return _OBSCURE_MARGIN  # 借りって is 借りて, and 好きんです has no 好い in it.
    if is_in_kana and stem.cost > _UNCOMMON_STEM and is_in_other_kana(reading):
        return 0.0  # すらない is しない, and hardly スる.
    is_unlikely_start = stem.cost > _UNCOMMON_STEM or reading.prefix is not None
    if (is_in_kana or is_noun) and is_unlikely_start and reading.cost > _LONG_CHAIN:
        return _CHAIN_MARGIN
    return None


def _is_chance_noun(reading: Derivation) -> bool:
    """Whether it is a noun with no copula, as テーブル could be the noun テ and ぶる."""
    is_noun = reading.stem.word_class.name == "noun" and not reading.stem.lemma
    return is_noun and "COP" not in reading.tags[:2]


def _refuse_if_mistake(grammar: ClauseGrammar, text: str, reading: Derivation) -> None:
    """Raise NoParse if a doubtful reading is far less likely than a slip on a common word."""
    margin = margin_of_doubt(reading)
    if margin is not None:
        diagnoses = diagnose(grammar, [reading.spelling])
        if diagnoses and diagnoses[0].cost + margin < reading.cost:
            raise as_error(text, diagnoses)


def _refusal(grammar: ClauseGrammar, text: str, tried: list[Spelling]) -> NoParse | None:
    """The error for text that is known to be no new word."""
    spelling = tried[0]
    if error := non_predicates.by_own_advice(grammar, spelling):
        return error
    if error := non_predicates.other_word(grammar, spelling):
        return error
    if diagnoses := diagnose(grammar, tried[:_MOST_SPELLINGS_DIAGNOSED]):
        is_mistake = diagnoses[0].cost < non_predicates.cost_as_sentence(grammar, spelling.text)
        error = None if is_mistake else non_predicates.sentence(grammar, spelling)
        return error or as_error(text, diagnoses)
    error = non_predicates.unfinished_verb(grammar, spelling)
    error = error or non_predicates.sentence(grammar, spelling)
    return error or non_predicates.other_word(grammar, spelling, usual=False)


def parse_all(grammar: ClauseGrammar, text: str) -> list[Derivation]:
    """Every derivation, best first. Raises NoParse, with the diagnosis, if there is none."""
    tried: list[Spelling] = []
    found = parse_listed(grammar, text, tried)
    if not found or _is_chance_noun(found[0]):
        if error := non_predicates.bare_pattern(grammar.lexicon, text):
            raise error
        if found and (error := non_predicates.other_word(grammar, tried[0])):
            raise error
        if found and (error := non_predicates.unfinished_verb(grammar, tried[0])):
            raise error
    if found:
        _refuse_if_mistake(grammar, text, found[0])
        return found
    if not tried and (diagnoses := spelt_by_ear(grammar, text)):
        raise as_error(text, diagnoses)
    non_predicates.require_japanese(text, tried)
    for spelling in tried[:_MOST_SPELLINGS_DIAGNOSED]:
        if found := guessing.noun_predicates(grammar, spelling):
            _refuse_if_mistake(grammar, text, found[0])
            return select(grammar.lexicon, found)
    error = _refusal(grammar, text, tried)
    if error is None and not tried[0].is_romaji and (found := guessing.guess(grammar, tried[0])):
        return select(grammar.lexicon, found)
    raise error or non_predicates.not_recognised(grammar, tried[0])


def _is_dictionary_form(reading: Derivation, typed: str) -> bool:
    """Whether it is a new word as it stands, or a noun with at most its copula."""
    stem = reading.stem
    if stem.guessed and reading.lemma == reading.spelling.text:
        return True
    is_noun = stem.word_class.name == "noun" and set(reading.tags) <= {"COP", "POL", "NPST"}
    return is_noun and not reading.prefix and (typed == reading.text or not stem.guessed)


def stems_for(grammar: ClauseGrammar, lemma: str) -> list[Stem]:
    """The stems of a dictionary form that is to be inflected. A new word is guessed."""
    if stems := find_stems(grammar.lexicon, lemma):
        return stems
    found: list[Derivation] = []
    for text in (lemma, lemma + "だ"):  # A noun may be given bare.
        try:
            found = found or parse_all(grammar, text)
        except NoParse:
            continue
    for each in found:
        if _is_dictionary_form(each, lemma):
            return [each.stem]
    lemmas = list(dict.fromkeys(each.lemma for each in found if not each.stem.guessed))[:3]
    raise NoForm("unknown-lemma", message("clause.unknown-lemma", lemma=lemma), lemma, 0, lemmas)
