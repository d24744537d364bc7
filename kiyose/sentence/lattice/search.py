"""The path of least cost (接続コスト最小法), searched from the end of the text as MAJO does it."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Mapping, Sequence
from operator import add, itemgetter
from typing import Any, NamedTuple

from kiyose.sentence.connection.table import EDGE, FORBIDDEN
from kiyose.sentence.lattice.dictionary import Dictionary
from kiyose.sentence.lattice.morphs import Candidate

Node = tuple[float, int, Any, int, list["Node"]]
"""A candidate in its place: the least cost from it to the end of the text, its left side, the
candidate, where it ends, and the nodes that may come next. The end of the text has no candidate.

It is a plain tuple because making and reading nodes is most of the time of `analyze`.
"""

Rows = Sequence[Sequence[float]] | Mapping[int, Sequence[float]]
"""The connection table: a cost by the number of a right side, and then of a left side."""

_INFINITY = float("inf")
_MOST_SUFFIXES = 24
"""How many suffixes may be bound to one stem. Real chains have a quarter of that."""


class Path(NamedTuple):
    """Nodes from left to right, and what they cost in all."""

    cost: float
    nodes: list[Node]


class Lattice:
    """Every candidate that has a way to the end of the text, with the cost of its cheapest way.

    `cuts` has the cost of starting a word at each place, and `words` the nodes that start one.
    """

    def __init__(
        self, text: str, dictionary: Dictionary, rows: Rows, cuts: Sequence[float]
    ) -> None:
        self.text, self._rows, self._completions = text, rows, dictionary.completions
        self._letters = [*text, ""]
        self._pairs = [*map(add, self._letters, self._letters[1:]), ""]
        self._bound: dict[tuple[int, int], list[Node]] = {}
        self.words: list[list[Node]] = [[(0.0, EDGE, None, len(text), [])]] * (len(text) + 1)
        self._fill(dictionary, cuts)

    def _fill(self, dictionary: Dictionary, cuts: Sequence[float]) -> None:
        text, letters, pairs, words = self.text, self._letters, self._pairs, self.words
        prefixes, longest, listed = dictionary.prefixes, dictionary.longest, dictionary.groups
        guesses, rows, completions = dictionary.unknown.guesses(text), self._rows, self._completions
        for start in range(len(text) - 1, -1, -1):
            groups, nouns = [], 0
            for spelling in prefixes(text[start : start + longest]):
                group = listed[spelling]
                groups.append(group)
                nouns |= group[1]
            for group in guesses[start]:
                if not group[1] & nouns:
                    groups.append(group)
            here: list[Node] = []
            cut = cuts[start]
            for length, _, free, waiting in groups:
                end = start + length
                following = words[end]
                for word in free:
                    cost, left, right, _, _, _, _ = word
                    # This is `_cheapest`, written out to save a call for each node.
                    least, row = _INFINITY, rows[right]
                    for node in following:
                        if (rest := node[0] + row[node[1]]) < least:
                            least = rest
                    here.append((least + cost + cut, left, word, end, following))
                for stem in waiting:
                    table = completions[stem[3]]
                    fitting = table.get(pairs[end]) or table.get(letters[end]) or table[""]
                    if fitting and (suffixes := self._suffixes(end, stem[3], fitting)):
                        cost, left, right, _, _, _, _ = stem
                        least = _cheapest(suffixes, rows[right])
                        here.append((least + cost + cut, left, stem, end, suffixes))
            words[start] = here

    def _suffixes(
        self, start: int, joint: int, fitting: Sequence[Candidate], depth: int = 1
    ) -> list[Node]:
        """The nodes that complete a joint at this place. `fitting` start with the right letters."""
        nodes = self._bound.get((start, joint))
        if nodes is not None:
            return nodes
        nodes = []
        for suffix in fitting:
            cost, left, right, own_joint, spelling, _, _ = suffix
            end = start + len(spelling)
            if end > start + 2 and not self.text.startswith(spelling, start):
                continue
            if not own_joint:
                following = self.words[end]
            else:
                table = self._completions[own_joint]
                onward = table.get(self._pairs[end]) or table.get(self._letters[end]) or table[""]
                if not onward or depth == _MOST_SUFFIXES:
                    continue
                following = self._suffixes(end, own_joint, onward, depth + 1)
            if following:
                least = _cheapest(following, self._rows[right])
                nodes.append((least + cost, left, suffix, end, following))
        self._bound[start, joint] = nodes
        return nodes

    def best_path(self) -> Path:
        first = _best_of(self.words[0], self._rows[EDGE])
        return Path(first[0] + self._rows[EDGE][first[1]], self._best_from(first))

    def _best_from(self, node: Node) -> list[Node]:
        nodes, rows = [], self._rows
        while (candidate := node[2]) is not None:
            nodes.append(node)
            following = node[4]
            node = following[0] if len(following) == 1 else _best_of(following, rows[candidate[2]])
        return nodes

    def paths(self, most: int) -> Iterator[Path]:
        """Up to `most` paths, cheapest first.

        Each after the first follows an earlier one for a while, turns off, and takes the best way
        from there.
        """
        opening = self._rows[EDGE]
        turns = [_Turn(node[0] + opening[node[1]], [], 0, node) for node in self.words[0]]
        ceiling = min(turn.cost for turn in turns) + FORBIDDEN / 2
        for wanted in range(most, 0, -1):
            turns = heapq.nsmallest(wanted, turns, key=itemgetter(0))
            if not turns or turns[0].cost > ceiling:
                return
            turn = turns.pop(0)
            path = Path(turn.cost, turn.earlier[: turn.shared] + self._best_from(turn.node))
            turns += self._turns_off(path, turn.shared)
            yield path

    def _turns_off(self, path: Path, first: int) -> Iterator[_Turn]:
        """The ways to leave a path, after its node `first` or a later one."""
        for shared, (_, _, candidate, _, following) in enumerate(path.nodes[first:], first + 1):
            row = self._rows[candidate[2]]
            taken = _best_of(following, row)
            so_far = path.cost - taken[0] - row[taken[1]]
            for node in following:
                if node is not taken:
                    yield _Turn(so_far + node[0] + row[node[1]], path.nodes, shared, node)


class _Turn(NamedTuple):
    """A path that has the first `shared` nodes of an `earlier` one, and then turns to `node`."""

    cost: float
    earlier: list[Node]
    shared: int
    node: Node


def _cheapest(following: list[Node], row: Sequence[float]) -> float:
    """The least cost to the end of the text, from a right side with this `row`."""
    least = _INFINITY
    for node in following:
        if (cost := node[0] + row[node[1]]) < least:
            least = cost
    return least


def _best_of(following: list[Node], row: Sequence[float]) -> Node:
    """The node by which that cost is had."""
    least, best = _INFINITY, following[0]
    for node in following:
        if (cost := node[0] + row[node[1]]) < least:
            least, best = cost, node
    return best
