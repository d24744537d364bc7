"""The cheapest parses in a chart, found without listing them all."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Hashable, Sequence
from operator import itemgetter
from typing import Any, TypeVar

from nltk import Tree

from kiyose.errors import LimitError
from kiyose.lingol.chart import AdvisedChart
from kiyose.lingol.edges import AdvisedEdge
from kiyose.lingol.notation import is_quoted
from kiyose.messages import message

Derivation = tuple[float, AdvisedEdge, tuple[Any, ...], tuple[AdvisedEdge, ...]]
"""One tree for an edge: its cost, the edge, its children's derivations, and the words under it.

It is a plain tuple because a parse makes a great many.
"""

Meaning = TypeVar("Meaning")

_COST = itemgetter(0)


class Parse:
    """One tree over the whole input: its `cost`, and the edges of its `words`."""

    __slots__ = ("cost", "words", "_root", "_derivation", "_tokens")

    def __init__(self, derivation: Derivation, tokens: Sequence[str]) -> None:
        self.cost, self._root, _, self.words = derivation
        self._derivation = derivation
        self._tokens = tokens

    @property
    def state(self) -> Hashable:
        """The state that SEM gave the root."""
        return self._root.item.state

    def branches(self) -> list[tuple[AdvisedEdge, list[AdvisedEdge]]]:
        """Each complete edge of this parse with its children, from the root down."""
        derivations = [self._derivation]
        branches = []
        for _, edge, children, _ in derivations:
            derivations += children
            branches.append((edge, [child for _, child, _, _ in children]))
        return branches

    def edges(self) -> list[AdvisedEdge]:
        """The complete edges that make up this parse."""
        return [edge for edge, _ in self.branches()]

    def meaning(self, word: Callable[[int], Meaning], sem: Callable[..., Meaning]) -> Meaning:
        """Run another SEM over this parse's edges. The nth word means `word(n)`.

        While parsing, SEM keeps only what advice needs, so that equal edges stay one. The rest of
        a meaning is built here, for a tree that was chosen.
        """
        numbers = itertools.count()

        def of(derivation: Derivation) -> Meaning:
            _, _, children, _ = derivation
            return sem(*map(of, children)) if children else word(next(numbers))

        return of(self._derivation)

    def tree(self, leaf: Callable[[int], Any] | None = None) -> Tree:
        """The tree. A word's leaves are its tokens, or else `leaf(n)` for the nth word."""
        numbers = itertools.count()

        def build(derivation: Derivation) -> Any:
            _, edge, children, _ = derivation
            if children:
                return Tree(edge.category, [build(child) for child in children])
            leaves = [leaf(next(numbers))] if leaf else list(self._tokens[edge.left : edge.right])
            return leaves[0] if is_quoted(edge.category) else Tree(edge.category, leaves)

        return build(self._derivation)


def best_parses(chart: AdvisedChart, start: str, most: int, end: int) -> list[Parse]:
    """Up to `most` parses of the first `end` tokens as a `start`, cheapest first."""
    done: dict[AdvisedEdge, list[Derivation]] = {}
    found: list[Derivation] = []
    try:
        for edge in chart.phrases.get(0, ()):
            if edge.right == end and edge.item.category == start:
                found += _cheapest(edge, most, done)
    except RecursionError:
        raise LimitError("limit", message("grammar.too-deep")) from None
    found.sort(key=_COST)
    tokens = chart.leaves()
    return [Parse(derivation, tokens) for derivation in found[:most]]


def _cheapest(
    edge: AdvisedEdge, most: int, done: dict[AdvisedEdge, list[Derivation]]
) -> list[Derivation]:
    """An edge's `most` cheapest derivations, which are made of its parts' cheapest."""
    if edge.ways is None:
        return [(edge.item.cost, edge, (), (edge,))]
    if edge in done:
        return done[edge]
    done[edge] = []  # Empty words can make an edge its own descendant; that way yields nothing.
    found: list[Derivation] = []
    for before, child, step_cost in edge.ways:
        lasts = _cheapest(child, most, done)
        if before is None:
            for last in lasts:
                last_cost, _, _, last_words = last
                found.append((last_cost + step_cost, edge, (last,), last_words))
            continue
        for rank, (cost, _, children, words) in enumerate(_cheapest(before, most, done), 1):
            for last in lasts[: most // rank]:  # Any later pair has `most` cheaper ones before it.
                last_cost, _, _, last_words = last
                total = cost + last_cost + step_cost
                found.append((total, edge, (*children, last), words + last_words))
    if len(found) > 1:
        found.sort(key=_COST)
        del found[most:]
    done[edge] = found
    return found
