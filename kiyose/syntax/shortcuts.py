"""Not asking the advice what it is sure to refuse. This only saves work.

It knows the shipped grammar, so it is not used with another, or with advice switched off.
"""

from __future__ import annotations

import functools
from collections.abc import Hashable, Sequence
from typing import cast

from kiyose.lingol import Grammar
from kiyose.lingol.advice import Step
from kiyose.lingol.lookahead import Ahead, Guide
from kiyose.lingol.notation import Rule
from kiyose.syntax.advice import State

_NOTHING: frozenset[str] = frozenset()
_FINAL = frozenset(["final"])


class Shortcuts(Guide):
    def beginnings(self, category: str, state: Hashable, ahead: Ahead) -> Sequence[Step]:
        """Only the rules that ask for what the ending gives, and none if it must grow first."""
        first, head, functions, _, sentence = cast(State, state)
        if head.is_last:
            functions = _NOTHING if first else _FINAL
        elif first and sentence.furthest[first - 1] <= head.index:
            return ()  # The phrase before has no likely head further on, so it belongs in here.
        adviser = self.adviser
        rules = _rules_for(adviser.grammar, category, functions)
        return [self.offer(adviser.unbegun(rule), state) for rule in rules]


@functools.lru_cache(maxsize=1024)
def _rules_for(grammar: Grammar, category: str, functions: frozenset[str]) -> list[Rule]:
    rules = grammar.begun_by.get(category, [])
    return [rule for rule in rules if functions.issuperset(rule.children[0].advice)]
