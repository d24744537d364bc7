"""The path of least cost (接続コスト最小法), searched from the end of the text as MAJO does it."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Mapping, Sequence
from itertools import repeat
from operator import add, itemgetter
from typing import Any, NamedTuple

from kiyose.sentence.connection.table import EDGE, FORBIDDEN, CostTable
from kiyose.sentence.lattice.dictionary import Completions, Dictionary

Node = tuple[float, int, Any, int, list["Node"]]
"""A candidate in its place: the least cost from it to the end of the text, its left side, the
candidate, where it ends, and the nodes that may come next. The end of the text has no candidate.

It is a plain tuple because making and reading nodes is most of the time of `analyze`.
"""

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
        self, text: str, dictionary: Dictionary, table: CostTable, cuts: Sequence[float]
    ) -> None:
        self.text, self._table = text, table
        self._rows, self._attributes = table
        self._completions = _completions_at(text, dictionary.completions)
        self._bound: list[dict[int, list[Node]]] = [{} for _ in self._completions]
        self.words: list[list[Node]] = [[(0.0, EDGE, None, len(text), [])]] * (len(text) + 1)
        self._fill(dictionary, cuts)

    def _fill(self, dictionary: Dictionary, cuts: Sequence[float]) -> None:
        text, words, rows, completions = self.text, self.words, self._rows, self._completions
        prefixes, longest, listed = dictionary.prefixes, dictionary.longest, dictionary.groups
        guesses, attributes = dictionary.unknown.guesses(text), self._attributes
        for start in range(len(text) - 1, -1, -1):
            groups = [*map(listed.__getitem__, prefixes(text[start : start + longest]))]
            groups += guesses[start]
            here: list[Node] = []
            cut, nouns = cuts[start], 0
            for length, noun_bit, free, waiting in groups:
                if noun_bit & nouns:
                    continue
                nouns |= noun_bit
                end = start + length
                following = words[end]
                for word in free:
                    # This is `_best_of`, written out to save a call for each node.
                    least = _INFINITY
                    by_side, by_attribute = rows[word[2]]
                    for cost, left, _, _, _ in following:
                        cost += by_side[left] + by_attribute[attributes[left]]
                        if cost < least:
                            least = cost
                    here.append((least + word[0] + cut, word[1], word, end, following))
                for stem in waiting:
                    if completions[end][stem[3]] and (suffixes := self._suffixes(end, stem[3], 1)):
                        least, _ = self._best_of(suffixes, stem[2])
                        here.append((least + stem[0] + cut, stem[1], stem, end, suffixes))
            words[start] = here

    def _suffixes(self, start: int, joint: int, depth: int) -> list[Node]:
        """The nodes that complete a joint at this place."""
        known = self._bound[start]
        if joint in known:
            return known[joint]
        nodes: list[Node] = []
        for suffix in self._completions[start][joint]:
            cost, left, right, own_joint, spelling, _, _ = suffix
            end = start + len(spelling)
            if end > start + 2 and not self.text.startswith(spelling, start):
                continue
            if not own_joint:
                following = self.words[end]
            elif self._completions[end][own_joint] and depth < _MOST_SUFFIXES:
                following = self._suffixes(end, own_joint, depth + 1)
            else:
                continue
            if following:
                least, _ = self._best_of(following, right)
                nodes.append((least + cost, left, suffix, end, following))
        known[joint] = nodes
        return nodes

    def _best_of(self, following: list[Node], right: int) -> tuple[float, Node]:
        """The least cost from a right side to the end of the text, and the next node that way."""
        least, best, attributes = _INFINITY, following[0], self._attributes
        by_side, by_attribute = self._rows[right]
        for node in following:
            cost = node[0] + by_side[node[1]] + by_attribute[attributes[node[1]]]
            if cost < least:
                least, best = cost, node
        return least, best

    def best_path(self) -> Path:
        cost, first = self._best_of(self.words[0], EDGE)
        return Path(cost, self._best_from(first))

    def _best_from(self, node: Node) -> list[Node]:
        nodes = []
        while (candidate := node[2]) is not None:
            nodes.append(node)
            following = node[4]
            node = self._best_of(following, candidate[2])[1] if following[1:] else following[0]
        return nodes

    def paths(self, most: int) -> Iterator[Path]:
        """Up to `most` paths, cheapest first.

        Each after the first follows an earlier one for a while, turns off, and takes the best way
        from there.
        """
        connection = self._table.cost
        turns = [_Turn(node[0] + connection(EDGE, node[1]), [], 0, node) for node in self.words[0]]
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
            rest, taken = self._best_of(following, candidate[2])
            for node in following:
                if node is not taken:
                    cost = path.cost - rest + node[0] + self._table.cost(candidate[2], node[1])
                    yield _Turn(cost, path.nodes, shared, node)


class _Turn(NamedTuple):
    """A path that has the first `shared` nodes of an `earlier` one, and then turns to `node`."""

    cost: float
    earlier: list[Node]
    shared: int
    node: Node


def _completions_at(text: str, by_letters: Mapping[str, Completions]) -> list[Completions]:
    """For each place, and for the end, the suffixes that start with the letters there."""
    by_none = by_letters[""]
    by_one = list(map(by_letters.get, text, repeat(by_none)))
    by_two = map(by_letters.get, map(add, text, text[1:]), by_one)
    return [*by_two, *by_one[-1:], by_none]
