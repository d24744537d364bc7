"""The cheapest parses in a chart, found without listing them all."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from operator import itemgetter
from typing import Any

from nltk import Tree

from kiyose.errors import LimitError
from kiyose.lingol.chart import AdvisedChart, AdvisedEdge

Node = tuple[float, AdvisedEdge, tuple[Any, ...], tuple[AdvisedEdge, ...]]
"""One derivation of an edge: its cost, the edge, its children's nodes, and the word edges under it."""

_COST = itemgetter(0)


class Parse:
    """One tree over the whole input, with its cost and the state that SEM gave its root."""

    __slots__ = ("cost", "words", "_node", "_tokens")

    def __init__(self, node: Node, tokens: Sequence[str]) -> None:
        self.cost, self.words, self._node, self._tokens = node[0], node[3], node, tokens

    @property
    def state(self) -> Hashable:
        return self._node[1].item.state

    def edges(self) -> list[AdvisedEdge]:
        """The complete edges that make up this parse."""
        nodes = [self._node]
        for node in nodes:
            nodes += node[2]
        return [node[1] for node in nodes]

    def tree(self, leaf: Callable[[int], Any] | None = None) -> Tree:
        """The tree. A word's leaves are its tokens, or else `leaf(n)` for the nth word."""
        count = iter(range(len(self.words)))

        def build(node: Node) -> Any:
            edge = node[1]
            if edge.ways is not None:
                return Tree(edge.category, [build(child) for child in node[2]])
            leaves = [leaf(next(count))] if leaf else list(self._tokens[edge.left : edge.right])
            return leaves[0] if edge.category.startswith('"') else Tree(edge.category, leaves)

        return build(self._node)


def _derivations(edge: AdvisedEdge, most: int, memo: dict[AdvisedEdge, list[Node]]) -> list[Node]:
    if edge.ways is None:
        return [(edge.item.cost, edge, (), (edge,))]
    if edge in memo:
        return memo[edge]
    memo[edge] = []  # Empty words can make an edge its own descendant; that way yields nothing.
    nodes: list[Node] = []
    for before, child, cost in edge.ways:
        lasts = _derivations(child, most, memo)
        if before is None:
            for last in lasts:
                nodes.append((last[0] + cost, edge, (last,), last[3]))
            continue
        for rank, first in enumerate(_derivations(before, most, memo), 1):
            for last in lasts[: most // rank]:  # Any later pair has `most` cheaper ones before it.
                nodes.append(
                    (first[0] + last[0] + cost, edge, (*first[2], last), first[3] + last[3])
                )
    if len(nodes) > 1:
        nodes.sort(key=_COST)
        del nodes[most:]
    memo[edge] = nodes
    return nodes


def best_parses(chart: AdvisedChart, start: str, most: int) -> list[Parse]:
    """Up to `most` parses of the whole input, cheapest first."""
    tokens, memo = chart.leaves(), {}  # type: ignore[var-annotated]
    nodes: list[Node] = []
    try:
        for edge in chart.phrases.get(0, ()):
            if edge.right == len(tokens) and edge.item.rule.lhs == start:
                nodes += _derivations(edge, most, memo)
    except RecursionError:
        raise LimitError("limit", "The tree is too deep to build.") from None
    nodes.sort(key=_COST)
    return [Parse(node, tokens) for node in nodes[:most]]
