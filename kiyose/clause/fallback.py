"""What to answer when the listed words give no derivation, or only a doubtful one.

A known mistake comes first, and then a guess. A form is called wrong only if a known rule is broken
and it has no derivation that anyone would mean.
"""

from __future__ import annotations

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis import non_predicates
from kiyose.clause.diagnosis.diagnose import diagnose
from kiyose.clause.diagnosis.spelling import spelt_by_ear
from kiyose.clause.diagnosis.verdict import as_error
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing import guessing
from kiyose.clause.parsing.doubt import is_chance_noun, margin_of_doubt
from kiyose.clause.parsing.ranking import select
from kiyose.errors import NoParse
from kiyose.script.typed import Spelling

_MOST_SPELLINGS_DIAGNOSED = 4


def _refuse_if_mistake(grammar: ClauseGrammar, text: str, derivation: Derivation) -> None:
    """Raise NoParse if a doubtful derivation is far less likely than a slip on a common word."""
    margin = margin_of_doubt(derivation)
    if margin is not None:
        diagnoses = diagnose(grammar, [derivation.spelling])
        if diagnoses and diagnoses[0].cost + margin < derivation.cost:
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
