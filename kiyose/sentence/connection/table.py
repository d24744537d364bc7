"""The connection table: a row for each right side, with a cost for each left side."""

from __future__ import annotations

import math
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from kiyose.sentence.connection.procedures import Connections
from kiyose.sentence.connection.rules import END, START, Side

FORBIDDEN = 10_000.0
"""The cost of a pair that may not connect. It is finite so that any text has a path."""
EDGE = 0
"""The number of the sentence's start among right sides, and of its end among left sides."""

_FULL_STOP, _STOP_LEFT_OFF = Side("symbol.period", "。"), 1.0
_ANY_OTHER = "?"
"""The word of a side that has no costs or rules of its own."""

Pairs = Mapping[tuple[str, str], float]
Row = tuple[Sequence[float], Sequence[float]]
_Additions = tuple["array[int]", "array[float]"]
"""Some columns of a row, and what is added to each."""


class Numbering:
    """Numbers for sides. The words that do not `matter` share one, and such a look is left off.

    With no `matters` it is closed: it takes no new side.
    """

    def __init__(self, sides: Iterable[Side], matters: Callable[[Side], bool] | None) -> None:
        self.sides, self._matters = list(sides), matters
        self._numbers = {side: number for number, side in enumerate(self.sides)}

    def __call__(self, side: Side) -> int:
        number = self._numbers.get(side)
        if number is not None:
            return number
        if self._matters is None or not self._matters(side):
            is_look = side.word.startswith("<")
            return self._numbers[Side(side.attribute, "" if is_look else _ANY_OTHER, side.bound)]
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
    """By right side and then left: the cost that the rules give, and whether a phrase ends there.

    Sides that the rules cannot tell apart share the very same row.
    """

    costs: list[list[float]]
    boundaries: list[bytes]


def rule_table(connections: Connections, numberings: Numberings) -> RuleTable:
    def as_rules_see(side: Side, is_left: bool) -> Side:
        return side if connections.can_tell(side, is_left) else side._replace(word="")

    lefts = [as_rules_see(side, is_left=True) for side in numberings.lefts.sides]
    rights = [as_rules_see(side, is_left=False) for side in numberings.rights.sides]
    costs, boundaries = {}, {}
    for right in set(rights):
        verdicts = {left: connections.verdict(right, left) for left in set(lefts)}
        cost = {left: _cost(verdict.probability) for left, verdict in verdicts.items()}
        costs[right] = [cost[left] for left in lefts]
        boundaries[right] = bytes([verdicts[left].boundary for left in lefts])
    return RuleTable([costs[right] for right in rights], [boundaries[right] for right in rights])


def _cost(probability: float) -> float:
    return -math.log(probability) if probability else FORBIDDEN


def columns_by_name(lefts: Sequence[Side]) -> dict[str, list[int]]:
    """The left sides that have each name."""
    columns: dict[str, list[int]] = {}
    for number, side in enumerate(lefts):
        for name in cost_names(side):
            columns.setdefault(name, []).append(number)
    return columns


class CostTable(NamedTuple):
    """The rules' costs plus the learned ones, by the numbers of sides.

    A right side's row has two parts, which are added: a cost for each left side, and one for each
    attribute that a left side may have. `attributes` has the number of that for each left side.
    """

    rows: Sequence[Row] | Mapping[int, Row]
    attributes: Sequence[int]

    def cost(self, right: int, left: int) -> float:
        by_side, by_attribute = self.rows[right]
        return by_side[left] + by_attribute[self.attributes[left]]


class LearnedTable:
    """A CostTable as it is kept: rows that many sides share, and what each side adds to its row."""

    def __init__(self, rules: RuleTable, numberings: Numberings, pairs: Pairs) -> None:
        columns = columns_by_name(numberings.lefts.sides)
        numbers: dict[str, int] = {}
        of_lefts = (cost_names(side)[1] for side in numberings.lefts.sides)
        self.attributes = [numbers.setdefault(name, len(numbers)) for name in of_lefts]
        learned: defaultdict[str, dict[str, float]] = defaultdict(dict)
        for (right, left), cost in pairs.items():
            if left in columns:
                learned[right][left] = cost

        def by_column(costs: Iterable[tuple[str, float]]) -> _Additions:
            cells = [(column, cost) for left, cost in costs for column in columns[left]]
            return array("I", [column for column, _ in cells]), array("f", [c for _, c in cells])

        shared: dict[tuple[int, str], array[float]] = {}
        self._rows: list[tuple[array[float], _Additions, array[float]]] = []
        for side, costs in zip(numberings.rights.sides, rules.costs, strict=True):
            own, of_attribute = (learned[name] for name in cost_names(side))
            kind = (id(costs), cost_names(side)[1])
            if kind not in shared:
                shared[kind] = _added(array("f", costs), by_column(of_attribute.items()))
            by_side = by_column((left, cost) for left, cost in own.items() if left not in numbers)
            by_attribute = array("f", [own.get(left, 0.0) for left in numbers])
            self._rows.append((shared[kind], by_side, by_attribute))
        self._allow_for_no_full_stop(numberings.lefts(_FULL_STOP))

    def _allow_for_no_full_stop(self, full_stop: int) -> None:
        """What may end a text costs little more there than it does before a full stop.

        A corpus has one after every sentence, and so teaches that only headings do without.
        """
        for right in range(len(self._rows)):
            _, by_attribute = row = self.row(right)
            cost = CostTable({right: row}, self.attributes).cost
            excess = cost(right, EDGE) - cost(right, full_stop) - _STOP_LEFT_OFF
            if 0 < excess < FORBIDDEN / 2:
                by_attribute[self.attributes[EDGE]] -= excess

    def row(self, right: int) -> tuple[array[float], array[float]]:
        shared, by_side, by_attribute = self._rows[right]
        return _added(shared, by_side), by_attribute


def _added(row: array[float], additions: _Additions) -> array[float]:
    """A copy, unless there is nothing to add."""
    columns, costs = additions
    row = row[:] if columns else row
    for column, cost in zip(columns, costs, strict=True):
        row[column] += cost
    return row
