"""Why a form is wrong: each diagnosis, as a mistake of grammar or of spelling, with its cost."""

from __future__ import annotations

import difflib
from collections.abc import Iterator, Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis.mistakes import Mistake, find_mistakes
from kiyose.clause.diagnosis.repairs import Repairer
from kiyose.clause.diagnosis.spelling import misspellings
from kiyose.clause.diagnosis.verdict import Diagnosis
from kiyose.clause.diagnosis.wording import Wording
from kiyose.clause.grammar import ClauseGrammar
from kiyose.script.typed import Spelling

_UNLIKENESS_COST = 7.0
"""Of two corrections, the one that is nearer to what was typed is the likelier."""
_MOST_UNLIKENESS = 0.75
"""A form that shares less than this with what was typed is no correction of it."""
_LATER_CHOICE_COST = 1.0
"""The generator gives the standard form first."""
_RULE_MARGIN = 4.0
"""Where a rule and a slip of spelling lead to the same form, the rule is what to learn."""
_KEIGO_CODE = dict.fromkeys(["wrong-prefix", "special-verb"], "keigo")


def _unlikeness(typed: Derivation, meant: Derivation) -> float:
    """From 0 to 1. A word with another stem for this form (いい, よく) is bound to differ."""
    if meant.stem is not typed.stem or "ii" in typed.stem.kinds:
        return 0.0
    return 1 - difflib.SequenceMatcher(None, typed.spelling.sounds, meant.spelling.sounds).ratio()


def _only_drops(typed: Derivation, meant: Derivation) -> bool:
    """Whether the correction adds nothing: 来ないだから is 来ないから, and not 来ないでから."""
    letters = iter(typed.spelling.text)
    return all(letter in letters for letter in meant.spelling.text)


def _corrected(grammar: ClauseGrammar, mistake: Mistake) -> Iterator[Diagnosis]:
    typed, (index, fault) = mistake.derivation, mistake.faults[0]
    forms = Repairer(grammar, mistake).corrections()
    forms = [form for form in forms if form.spelling.sounds != typed.spelling.sounds]
    forms = [form for form in forms if _only_drops(typed, form)] or forms
    if not forms or (unlikeness := _unlikeness(typed, forms[0])) > _MOST_UNLIKENESS:
        return
    position = typed.spelling.position(sum(len(shape.written) for shape in typed.shapes[:index]))
    code = _KEIGO_CODE.get(fault.name, fault.advice)
    said = Wording(grammar, mistake, forms[0]).message()
    # Both the morphemes typed and the morphemes meant must be likely ones.
    as_meant = forms[0].cost + mistake.cost_of_slips
    cost = (mistake.cost + as_meant) / 2 + _UNLIKENESS_COST * unlikeness
    for choice, form in enumerate(forms):
        yield Diagnosis(cost + _LATER_CHOICE_COST * choice, code, said, position, form)


def diagnose_grammar(grammar: ClauseGrammar, spellings: Sequence[Spelling]) -> list[Diagnosis]:
    """The diagnoses of the input as a mistake in joining morphemes, the likeliest first."""
    mistakes = find_mistakes(grammar, spellings)
    found = (diagnosis for mistake in mistakes for diagnosis in _corrected(grammar, mistake))
    return sorted(found, key=lambda diagnosis: diagnosis.cost)


def diagnose(grammar: ClauseGrammar, spellings: Sequence[Spelling]) -> list[Diagnosis]:
    """Those, and the diagnoses as a slip of spelling. A mistake that cannot be corrected is not
    diagnosed, so there may be none.
    """
    return with_slips(grammar, spellings, diagnose_grammar(grammar, spellings))


def with_slips(
    grammar: ClauseGrammar, spellings: Sequence[Spelling], of_grammar: Sequence[Diagnosis]
) -> list[Diagnosis]:
    """What `diagnose_grammar` gave, merged with the diagnoses as a slip of spelling."""
    found = list(of_grammar)
    by_grammar = {each.meant.text: each for each in reversed(found)}
    for slip in (slip for spelling in spellings[:2] for slip in misspellings(grammar, spelling)):
        other = by_grammar.get(slip.meant.text)
        teaches_more = other is not None and other.cost < slip.cost + _RULE_MARGIN
        found.append(other._replace(cost=slip.cost) if other and teaches_more else slip)
    return sorted(found, key=lambda each: each.cost)
