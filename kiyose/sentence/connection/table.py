"""Context ids for the sides of morphemes, and the table of what the rules say of each pair."""

from __future__ import annotations

import math
from array import array
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import NamedTuple

from kiyose.kernel import PER_COST
from kiyose.sentence.connection.procedures import Connections
from kiyose.sentence.connection.rules import END, START, Side

FORBIDDEN = 10_000.0
"""The cost of a pair that may not connect. It is finite so that any text has a path."""
EDGE = 0
"""The context id of the sentence's start among right sides, and of its end among left sides."""

_ANY_OTHER = "?"
"""The word of a side that has no costs or rules of its own."""

Pairs = Mapping[tuple[str, str], float]


class Numbering:
    """Gives each side its context id. `matters` says whether a new side needs an id of its own.

    One that does not takes its attribute's id: the id for any other word, or, if its word is only a
    signature such as <K2>, the id for no word. With no `matters`, no new id is ever made.
    """

    def __init__(self, sides: Iterable[Side], matters: Callable[[Side], bool] | None) -> None:
        self.sides, self._matters = list(sides), matters
        self._numbers = {side: number for number, side in enumerate(self.sides)}

    def __call__(self, side: Side) -> int:
        number = self._numbers.get(side)
        if number is not None:
            return number
        if self._matters is None or not self._matters(side):
            is_signature = side.word.startswith("<")
            word = "" if is_signature else _ANY_OTHER
            return self._numbers[Side(side.attribute, word, side.bound)]
        self._numbers[side] = len(self.sides)
        self.sides.append(side)
        return self._numbers[side]


class Numberings(NamedTuple):
    lefts: Numbering
    rights: Numbering


def open_numberings(connections: Connections, pairs: Pairs | None = None) -> Numberings:
    """Numberings for the sides that rules or these `pairs` tell apart; with no pairs, for all."""

    def numbering(plain: list[Side], is_left: bool) -> Numbering:
        others = [side._replace(word=_ANY_OTHER) for side in plain[1:]]
        if pairs is None:
            return Numbering([*plain, *others], lambda _: True)
        names = Counter(pair[is_left] for pair in pairs)
        learned = _sides_named(names, {side.attribute for side in plain})
        return Numbering(
            [*plain, *others, *learned],
            lambda side: side.triple >= 0 or connections.can_tell(side, is_left),
        )

    lefts = [Side(name, "", bound) for name in connections.lefts for bound in (False, True)]
    rights = [Side(name) for name in connections.rights]
    return Numberings(
        numbering([Side(END), *lefts], is_left=True),
        numbering([Side(START), *rights], is_left=False),
    )


def _sides_named(names: Counter[str], attributes: Collection[str]) -> list[Side]:
    """The sides with a word that a cost file names, but for those of three-term rules.

    The commonest come first, so that their costs lie together in memory.
    """
    sides = []
    for name in sorted(names, key=lambda name: (-names[name], name)):
        attribute, _, word = name.removesuffix("~").partition(" ")
        if word and attribute in attributes and not name.endswith("³"):
            sides.append(Side(attribute, word, name.endswith("~")))
    return sides


def cost_names(side: Side) -> tuple[str, ...]:
    """The names under which a side has learned costs: its own, and its attribute's."""
    return side.name, side._replace(word="").name + "*"


class RuleTable(NamedTuple):
    """What the rules say of each pair of sides: its cost, and whether a phrase ends between them.

    Sides that the rules cannot tell apart share a row or a column. So the pair of a right and a
    left context id is at `rows[right] + columns[left]`.
    """

    costs: array[int]
    boundaries: array[int]
    rows: array[int]
    columns: array[int]


def rule_table(connections: Connections, numberings: Numberings) -> RuleTable:
    def as_rules_see(sides: list[Side], is_left: bool) -> tuple[list[Side], list[int]]:
        seen = [s if connections.can_tell(s, is_left) else s._replace(word="") for s in sides]
        numbers = {side: number for number, side in enumerate(dict.fromkeys(seen))}
        return list(numbers), [numbers[side] for side in seen]

    lefts, columns = as_rules_see(numberings.lefts.sides, is_left=True)
    rights, rows = as_rules_see(numberings.rights.sides, is_left=False)
    verdicts = [connections.verdict(right, left) for right in rights for left in lefts]
    return RuleTable(
        costs=array("i", [round(PER_COST * _cost(each.probability)) for each in verdicts]),
        boundaries=array("b", [each.boundary for each in verdicts]),
        rows=array("i", [row * len(lefts) for row in rows]),
        columns=array("i", columns),
    )


def _cost(probability: float) -> float:
    return -math.log(probability) if probability else FORBIDDEN
