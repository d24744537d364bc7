"""NLTK's chart and edges, extended with a state and a cost."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from nltk.grammar import Nonterminal
from nltk.parse.chart import Chart, LeafEdge, TreeEdge

from kiyose import limits
from kiyose.errors import LimitError
from kiyose.lingol.advice import Adviser, Item, Refusal, Step
from kiyose.lingol.words import Found, Scanner, Word


class AdvisedEdge(TreeEdge):
    """A word, or a dotted rule with its states. Edges that differ in state are different edges.

    `ways` packs the ambiguity: each is (the edge before the dot moved, the child, the cost of that step).
    """

    def __init__(self, left: int, right: int, item: Any, ways: list[Way] | None) -> None:
        self.left, self.right, self.item, self.ways = left, right, item, ways

    __hash__ = object.__hash__  # A chart holds each edge once, so identity serves, and is fast.

    def __eq__(self, other: object) -> bool:
        return self is other

    # TreeEdge's fields are derived on demand, since parsing itself never reads them.
    _span = property(lambda self: (self.left, self.right))
    _lhs = property(lambda self: Nonterminal(self.category))
    _rhs = property(lambda self: () if self.ways is None else self.item.rule.rhs)
    _dot = property(lambda self: 0 if self.ways is None else self.item.dot)
    _comparison_key = property(
        lambda self: (self._span, self._lhs, self._rhs, self._dot, repr(self.item.state))
    )

    @property
    def category(self) -> str:
        return self.item.category if self.ways is None else self.item.rule.lhs


Way = tuple[AdvisedEdge | None, AdvisedEdge, float]


class Event(NamedTuple):
    """A step of a traced parse: `action` made `edge` from `before` and `child`, or advice refused to."""

    action: str
    edge: AdvisedEdge | None
    before: AdvisedEdge | None = None
    child: AdvisedEdge | None = None
    item: Item | None = None
    refusal: Refusal | None = None


class AdvisedChart(Chart):
    """A chart with the few indexes that the rules need. NLTK's `select` and `pretty_format` work on it."""

    def __init__(
        self, tokens: Sequence[str], adviser: Adviser, scanner: Scanner, trace: bool
    ) -> None:
        super().__init__(tokens)
        self.adviser, self._scanner, self.size = adviser, scanner, len(tokens)
        self.events: list[Event] | None = [] if trace else None
        self.known: dict[tuple[int, int, Hashable], AdvisedEdge] = {}
        self.found: dict[int, Found] = {}
        self.seeded: dict[AdvisedEdge, Sequence[Step]] = {}
        self.waiting: dict[int, list[AdvisedEdge]] = {}
        self.phrases: dict[int, list[AdvisedEdge]] = {}

    def words_at(self, position: int, initial: bool = False) -> Found:
        key = ~position if initial else position
        found = self.found.get(key)
        if found is None:
            found = self.found[key] = self._scanner(position, initial)
        return found

    def add_word(self, left: int, right: int, word: Word) -> AdvisedEdge:
        edge = self.known.get((left, right, word))
        if edge is None:
            edge = self.known[left, right, word] = AdvisedEdge(left, right, word, None)
            self._edges.append(edge)
            if self.events is not None:
                self.events.append(Event("word", edge))
        return edge

    def add(
        self, item: Item, before: AdvisedEdge | None, child: AdvisedEdge, cost: float
    ) -> AdvisedEdge | None:
        """Move a dot over `child`. Gives the edge if it is new; otherwise it has gained one more way."""
        key = (before.left if before else child.left, child.right, item)
        edge = new = self.known.get(key)
        if edge is None:
            edge = new = self.known[key] = AdvisedEdge(
                key[0], key[1], item, [(before, child, cost)]
            )
            self._edges.append(edge)
            if len(self._edges) > limits.CHART_EDGES:
                raise LimitError.past("The chart", limits.CHART_EDGES, "edges")
        else:
            edge.ways.append((before, child, cost))  # type: ignore[union-attr]
            new = None
        if self.events is not None:
            self.events.append(Event("extend" if before else "predict", edge, before, child, item))
        return new

    def num_edges(self) -> int:
        return len(self._edges)

    def child_pointer_lists(self, edge: Any) -> list[tuple[Any, ...]]:
        if isinstance(edge, LeafEdge):
            return [()]
        if edge.ways is None:
            return [
                tuple(LeafEdge(self.leaf(index), index) for index in range(edge.left, edge.right))
            ]
        return [
            (*earlier, child)
            for before, child, _ in edge.ways
            for earlier in (self.child_pointer_lists(before) if before else [()])
        ]
