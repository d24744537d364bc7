"""Not asking the advice what it is sure to refuse. This only saves work.

It knows the shipped grammar, so it is not used with another, or with advice switched off.
"""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any

from kiyose.lingol import Grammar
from kiyose.lingol.advice import Item, Step
from kiyose.lingol.lookahead import Ahead, Guide

_NOTHING: frozenset[str] = frozenset()
_FINAL = frozenset(["final"])


class Shortcuts(Guide):
    def beginnings(self, category: str, state: Any, ahead: Ahead) -> Sequence[Step]:
        """Only the rules that ask for what the ending gives, and none if it must grow first."""
        first, head, functions, _, sentence = state
        if head.is_last:
            functions = _NOTHING if first else _FINAL
        elif first and sentence.furthest[first - 1] <= head.index:
            return ()  # The phrase before has no likely head further on, so it belongs in here.
        offer = self.offer
        return [offer(item, state) for item in _begun_by(self.adviser.grammar, category, functions)]


@functools.lru_cache(maxsize=1024)
def _begun_by(grammar: Grammar, category: str, functions: frozenset[str]) -> list[Item]:
    rules = grammar.begun_by.get(category, [])
    fitting = [rule for rule in rules if functions.issuperset(rule.children[0].advice)]
    return [Item(grammar, rule, 0, ()) for rule in fitting]
