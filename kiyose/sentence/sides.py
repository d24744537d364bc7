"""Numbering the sides that morphemes can have, and compiling the connection table over them."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable, Mapping

from kiyose.files import shipped
from kiyose.lexicon import Lexicon, Suffix
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.script import kana
from kiyose.sentence.connection import END, START, ConnectionGrammar, Side, Verdict

GRAMMAR_FILE = shipped("cfg", "connection.cfg")
FORBIDDEN = 10_000.0
"""The cost of a pair that may not connect. It is finite so that any text has a path."""


def class_attribute(lexicon: Lexicon, name: str) -> str:
    """The right attribute of a stem or suffix of this class."""
    return f"{'stem' if lexicon.classes[name].category else 'form'}.{name}"


def dictionary_forms(suffix: Suffix) -> list[str]:
    """How an auxiliary is spelt as a word of its own."""
    stems = (
        w.head + "".join(suffix.sounds[len(suffix.sounds) - w.visible :]) for w in suffix.writings
    )
    return [kana.to_kana(stem + suffix.word_class.ending) for stem in stems]


class Connections:
    """The connection grammar, with its procedures answered from the lexicon."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._after = {suffix.key: suffix.after for suffix in lexicon.suffixes}
        self.auxiliaries: dict[str, frozenset[str]] = {}
        for suffix in lexicon.suffixes:
            if suffix.category in ("Aux", "Light") and suffix.word_class.category in (
                "Verb",
                "QVerb",
            ):
                for word in dictionary_forms(suffix):
                    self.auxiliaries[word] = suffix.after | self.auxiliaries.get(word, frozenset())
        parts = parts_of_speech().values()
        self.lefts = list(dict.fromkeys(part.left for part in parts))
        self.rights = list(
            dict.fromkeys(part.right for part in parts if part.right not in ("stem", "form"))
        )
        self.rights += [class_attribute(lexicon, name) for name in lexicon.classes]
        procedures = {"sounds": lambda _, right: right.bound, "licensed": self._is_licensed}
        self.grammar = ConnectionGrammar(GRAMMAR_FILE, {*self.lefts, *self.rights}, procedures)

    def _is_licensed(self, left: Side, right: Side) -> bool:
        """Whether the lexicon's `after` lets the right one follow. A user's suffix has no word, and passes."""
        group, _, name = left.attribute.partition(".")
        if group in ("stem", "form"):
            kinds = self._lexicon.classes[name].kinds
            kinds |= {"must"} if name in ("conditional", "dewa") else set()
        else:
            kinds = self._lexicon.classes["noun"].kinds | self._lexicon.classes["suru-noun"].kinds
        if right.attribute.startswith(("verb", "adjective")):
            return not kinds.isdisjoint(self.auxiliaries.get(right.word, ()))
        return not right.word or not kinds.isdisjoint(self._after.get(right.word, ()))

    def verdict(self, left: Side, right: Side) -> Verdict:
        return self.grammar.verdict(left, right)

    def seen_by_rules(self, side: Side, is_left: bool) -> Side:
        """The side less its word, if no rule or procedure can tell the difference."""
        named = side.word.partition(" ")[0] in self.grammar.words
        return (
            side
            if named
            or (
                is_left
                and not side.bound
                and (side.word in self._after or side.word in self.auxiliaries)
            )
            else side._replace(word="")
        )


class Numbering:
    """Numbers for sides. Once it is closed, a side that it lacks is taken without its word."""

    def __init__(self, sides: Iterable[Side], closed: bool = False) -> None:
        self.sides, self.closed = list(sides), closed
        self._numbers = {side: number for number, side in enumerate(self.sides)}

    def __call__(self, side: Side) -> int:
        number = self._numbers.get(side)
        if number is None:
            if self.closed:
                return self._numbers[Side(side.attribute, "", side.bound)]
            number = self._numbers[side] = len(self.sides)
            self.sides.append(side)
        return number


def open_numberings(connections: Connections) -> tuple[Numbering, Numbering]:
    """The numberings of left sides and of right sides. Number 0 is the end and the start of the sentence."""
    lefts = [
        Side(attribute, "", bound) for attribute in connections.lefts for bound in (False, True)
    ]
    return Numbering([Side(END), *lefts]), Numbering([Side(START), *map(Side, connections.rights)])


def coarse(side: Side) -> str:
    """The name under which a side shares learned costs with the others of its attribute."""
    return side._replace(word="").name + "*"


def rule_table(
    connections: Connections, lefts: list[Side], rights: list[Side]
) -> tuple[list[list[float]], list[bytes]]:
    """For each right side, by left side: the cost that the rules give, and whether a phrase ends between."""
    plain = [connections.seen_by_rules(side, is_left=True) for side in lefts]
    rows: dict[Side, tuple[list[float], bytes]] = {}
    for side in dict.fromkeys(connections.seen_by_rules(side, is_left=False) for side in rights):
        verdicts = {left: connections.verdict(side, left) for left in dict.fromkeys(plain)}
        cost = {
            left: -math.log(v.probability) if v.probability else FORBIDDEN
            for left, v in verdicts.items()
        }
        rows[side] = (
            [cost[left] for left in plain],
            bytes(verdicts[left].boundary for left in plain),
        )
    table = [rows[connections.seen_by_rules(side, is_left=False)] for side in rights]
    return [costs for costs, _ in table], [boundaries for _, boundaries in table]


def with_learned(
    table: list[list[float]],
    lefts: list[Side],
    rights: list[Side],
    pairs: Mapping[tuple[str, str], float],
) -> list[bytes]:
    """The rules' table plus the learned costs, each row packed as floats."""
    columns: dict[str, list[int]] = {}
    for number, side in enumerate(lefts):
        for name in (side.name, coarse(side)):
            columns.setdefault(name, []).append(number)
    by_row: dict[str, list[tuple[list[int], float]]] = {}
    for (right, left), value in pairs.items():
        by_row.setdefault(right, []).append((columns.get(left, []), value))

    def added(row: array[float], name: str) -> array[float]:
        for numbers, value in by_row.get(name, ()):
            for number in numbers:
                row[number] += value
        return row

    shared: dict[
        tuple[int, str], array[float]
    ] = {}  # Most sides have the same rules' row as others of their kind.
    packed = []
    for side, costs in zip(rights, table, strict=True):
        if (kind := (id(costs), coarse(side))) not in shared:
            shared[kind] = added(array("f", costs), kind[1])
        packed.append(added(shared[kind][:], side.name).tobytes())
    return packed
