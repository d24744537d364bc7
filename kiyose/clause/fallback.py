"""What to answer when the listed words give no derivation, or only a doubtful one.

A known mistake comes first, and then a guess. A form is called wrong only if a known rule is broken
and it has no derivation that anyone would mean.
"""

from __future__ import annotations

import itertools

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis import non_predicates
from kiyose.clause.diagnosis.diagnose import diagnose
from kiyose.clause.diagnosis.spelling import spelt_by_ear
from kiyose.clause.diagnosis.verdict import as_error
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing import guessing
from kiyose.clause.parsing.doubt import (
    is_beyond_doubt,
    is_chance_noun,
    is_unmistakable,
    margin_of_doubt,
)
from kiyose.clause.parsing.parser import derivations
from kiyose.clause.parsing.ranking import select
from kiyose.errors import NoParse
from kiyose.script import typed
from kiyose.script.typed import Spelling

_MOST_SPELLINGS_DIAGNOSED = 4


def _unless_mistake(grammar: ClauseGrammar, text: str, found: list[Derivation]) -> list[Derivation]:
    """Raise NoParse if the best derivation is doubtful, and a mistake is far likelier.

    It is no mistake if an everyday derivation remains: すいそうです is of 吸う, if not of 水槽. Nor
    is it if it only draws a vowel out: はやいー is はやい, though it also spells 這やいい.
    """
    best, margin = found[0], margin_of_doubt(found[0])
    diagnoses = [] if margin is None else diagnose(grammar, [best.spelling])
    if margin is None or not diagnoses or diagnoses[0].cost + margin >= best.cost:
        return found
    if everyday := [
        each for each in found if each.register == "standard" and is_beyond_doubt(each)
    ]:
        return everyday
    for spelling in itertools.chain.from_iterable(typed.spellings(text)):
        if spelling.sounds == diagnoses[0].meant.spelling.sounds:
            return select(grammar.lexicon, derivations(grammar, spelling)) or found
    raise as_error(text, diagnoses)


def _is_noun_with_suru(grammar: ClauseGrammar, spelling: Spelling) -> bool:
    """Whether it is a loanword or a compound with a standard form of する, and so no mistake.

    A word that is listed in another class is none: 結構します is an adverb and a verb.
    """
    for best in guessing.with_suru(grammar, spelling)[:1]:
        is_listed = bool(grammar.lexicon.look_up(best.stem.spelling))
        return is_unmistakable(best) and best.register == "standard" and not is_listed
    return False


def _refusal(grammar: ClauseGrammar, text: str, tried: list[Spelling]) -> NoParse | None:
    """The error for text that is known to be no new word."""
    spelling = tried[0]
    if error := non_predicates.by_own_advice(grammar, spelling):
        return error
    if error := non_predicates.other_word(grammar, spelling):
        return error
    if _is_noun_with_suru(grammar, spelling):
        return None
    if diagnoses := diagnose(grammar, tried[:_MOST_SPELLINGS_DIAGNOSED]):
        is_mistake = diagnoses[0].cost < non_predicates.cost_as_sentence(grammar, spelling.text)
        error = None if is_mistake else non_predicates.sentence(grammar, spelling)
        return error or as_error(text, diagnoses)
    error = non_predicates.unfinished_verb(grammar, spelling)
    error = error or non_predicates.sentence(grammar, spelling)
    return error or non_predicates.other_word(grammar, spelling, usual=False)


def reconsider(
    grammar: ClauseGrammar, text: str, found: list[Derivation], tried: list[Spelling]
) -> list[Derivation]:
    """What was `found` if it stands, or else guesses. Raises NoParse, with the diagnosis."""
    if not found or is_chance_noun(found[0]):
        if error := non_predicates.bare_pattern(grammar.lexicon, text):
            raise error
        if found and (error := non_predicates.other_word(grammar, tried[0])):
            raise error
        if found and (error := non_predicates.unfinished_verb(grammar, tried[0])):
            raise error
    if found:
        return _unless_mistake(grammar, text, found)
    if not tried and (diagnoses := spelt_by_ear(grammar, text)):
        raise as_error(text, diagnoses)
    non_predicates.require_japanese(text, tried)
    for spelling in tried[:_MOST_SPELLINGS_DIAGNOSED]:
        if found := guessing.noun_predicates(grammar, spelling):
            return select(grammar.lexicon, _unless_mistake(grammar, text, found))
    error = _refusal(grammar, text, tried)
    if error is None and not tried[0].is_romaji and (found := guessing.guess(grammar, tried[0])):
        return select(grammar.lexicon, found)
    raise error or non_predicates.not_recognised(grammar, tried[0])
