"""An edge: a word or a dotted rule, over the input from `left` to `right`."""

from __future__ import annotations

from typing import Any

from nltk.grammar import Nonterminal
from nltk.parse.chart import EdgeI, TreeEdge

from kiyose.lingol.words import Word


class AdvisedEdge(EdgeI):
    """`item` is a `Word`, or an `Item`. Edges that differ only in state are different edges.

    `ways` packs the ambiguity. Each is one way that the edge was made: the edge before its dot
    moved (None at the first child), the child, and the cost of that step. A word has None.
    """

    __slots__ = ("left", "right", "item", "ways")

    def __init__(self, left: int, right: int, item: Any, ways: list[Way] | None) -> None:
        self.left = left
        self.right = right
        self.item = item
        self.ways = ways

    @property
    def category(self) -> str:
        return self.item.category

    # A chart holds each edge once, so an edge is equal only to itself.
    __hash__ = object.__hash__
    __eq__ = object.__eq__

    # The rest is NLTK's interface, for its tools that search and print a chart.

    def span(self) -> tuple[int, int]:
        return self.left, self.right

    def start(self) -> int:
        return self.left

    def end(self) -> int:
        return self.right

    def length(self) -> int:
        return self.right - self.left

    def lhs(self) -> Nonterminal:
        return Nonterminal(self.category)

    def rhs(self) -> tuple[Nonterminal, ...]:
        children = () if isinstance(self.item, Word) else self.item.rule.children
        return tuple(Nonterminal(str(child)) for child in children)

    def dot(self) -> int:
        return 0 if isinstance(self.item, Word) else self.item.dot

    def nextsym(self) -> Nonterminal | None:
        return None if self.is_complete() else self.rhs()[self.dot()]

    def is_complete(self) -> bool:
        return isinstance(self.item, Word) or self.item.complete

    def is_incomplete(self) -> bool:
        return not self.is_complete()

    def __lt__(self, other: EdgeI) -> bool:
        return str(self) < str(other)

    def __str__(self) -> str:
        return str(TreeEdge(self.span(), self.lhs(), self.rhs(), self.dot()))

    def __repr__(self) -> str:
        return f"[Edge: {self}]"


Way = tuple[AdvisedEdge | None, AdvisedEdge, float]
