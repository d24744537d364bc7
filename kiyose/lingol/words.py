"""Words, and the look-up that finds them in the input."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any


class Word:
    """A lexical item. Advice and SEM see its `state`; `value` rides along into the parse."""

    __slots__ = ("category", "state", "cost", "value")

    def __init__(
        self, category: str, state: Hashable = None, cost: float = 0.0, value: Any = None
    ) -> None:
        self.category = category
        self.state = state
        self.cost = cost
        self.value = value

    def __repr__(self) -> str:
        return f"Word({self.category!r}, {self.state!r})"


class Homographs:
    """The words that are spelt alike. A lexicon that reuses these objects saves the parser work."""

    __slots__ = ("words",)

    def __init__(self, words: Iterable[Word]) -> None:
        self.words = tuple(words)


Found = list[tuple[int, Homographs]]
"""The words that start at one position, each with its end. They may differ in length."""

Scanner = Callable[[int, bool], Found]
"""Given a position, and whether a phrase may start there: the words that start there."""


def token_scanner(tokens: Sequence[str], lexicon: Mapping[str, Iterable[Word]]) -> Scanner:
    """One word to a token: the lexicon's, and the token itself for rules that quote it."""

    def scan(position: int, _initial: bool) -> Found:
        if position == len(tokens):
            return []
        token = tokens[position]
        quoted = Word(f'"{token}"', token)
        return [(position + 1, Homographs([*lexicon.get(token, ()), quoted]))]

    return scan
