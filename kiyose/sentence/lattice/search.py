"""The paths of least cost (接続コスト最小法) through the kernel's lattice."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

from kiyose import kernel
from kiyose.sentence.connection.table import FORBIDDEN
from kiyose.sentence.lattice.morphs import Candidate, LabelKey


class Path(NamedTuple):
    """`nodes` from left to right, and what they cost in all. The other lists go with the nodes."""

    cost: float
    nodes: list[int]
    ends: list[int]
    lefts: list[int]
    rights: list[int]
    labels: list[LabelKey]
    second_labels: list[LabelKey]


class _Turn(NamedTuple):
    """A path that has the first `shared` nodes of an `earlier` one, and then turns to `node`."""

    cost: int
    earlier: list[int]
    shared: int
    node: int


class Lattice:
    """A kernel's lattice whose nodes have their prices. It is searched at once."""

    def __init__(self, nodes: kernel.Lattice, costs: kernel.Costs) -> None:
        self._nodes, self._costs = nodes, costs
        self._least = nodes.search(costs)

    def _path(self, cost: int, nodes: list[int]) -> Path:
        return Path(cost / kernel.PER_COST, nodes, *self._nodes.columns(nodes))

    def best_path(self) -> Path:
        return self._path(self._least, self._nodes.best_from(self._nodes.first)[1:])

    def price(self, node: int) -> float:
        """What a node costs by itself: its word, and the cut before it."""
        return self._nodes.price[node] / kernel.PER_COST

    def paths(self, most: int) -> Iterator[Path]:
        """Up to `most` paths, cheapest first.

        Each after the first follows an earlier one for a while, turns off, and takes the best way
        from there.
        """
        turns = [_Turn(self._least, [], 0, self._nodes.first)]
        ceiling = self._least + FORBIDDEN * kernel.PER_COST / 2
        for wanted in range(most, 0, -1):
            turns = heapq.nsmallest(wanted, turns, key=attrgetter("cost"))
            if not turns or turns[0].cost > ceiling:
                return
            turn = turns.pop(0)
            nodes = turn.earlier[: turn.shared] + self._nodes.best_from(turn.node)
            turns += self._turns_off(turn.cost, nodes, turn.shared)
            yield self._path(turn.cost, nodes[1:])

    def _turns_off(self, cost: int, nodes: list[int], first: int) -> Iterator[_Turn]:
        """The ways to leave a path, after its node `first` or a later one."""
        lattice = self._nodes
        for shared, node in enumerate(nodes[first:], first + 1):
            so_far = cost - lattice.rest[node] + lattice.price[node]
            right = self._candidate(node).right
            for other in lattice.successors(node):
                if other != lattice.next[node]:
                    connection = self._costs.connection(right, self._candidate(other).left)
                    yield _Turn(so_far + connection + lattice.rest[other], nodes, shared, other)

    def _candidate(self, node: int) -> Candidate:
        return Candidate(*self._nodes.candidates.fields(self._nodes.candidate[node]))
