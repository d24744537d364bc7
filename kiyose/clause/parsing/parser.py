"""Parsing typed text with the stems that the lexicon has."""

from __future__ import annotations

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.ranking import select
from kiyose.errors import LimitError
from kiyose.messages import message
from kiyose.script import typed
from kiyose.script.typed import Spelling

ANALYZE = "`kiyose analyze` takes running text"


def parse_listed(
    grammar: ClauseGrammar, text: str, tried: list[Spelling] | None = None
) -> list[Derivation]:
    """The analyses with a stem from the lexicon. `tried` collects the spellings that had none."""
    if len(text) > limits.CLAUSE_CHARACTERS:
        said = message("clause.clause-too-long", limit=limits.CLAUSE_CHARACTERS)
        raise LimitError("limit", said, text, limits.CLAUSE_CHARACTERS)
    for group in typed.spellings(text):
        found = [
            grammar.derivation(spelling, parse, parse.cost + spelling.cost)
            for spelling in group
            for parse in grammar.parse(spelling.sounds)
        ]
        if found:
            return select(grammar.lexicon, found)[: limits.ANALYSES]
        if tried is not None:
            tried += group
    return []
