"""The lattice of a sentence, and its cheapest paths (接続コスト最小法), found from the end as MAJO finds them."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from kiyose.sentence.dictionary import Dictionary
from kiyose.sentence.pieces import Joint, Piece
from kiyose.sentence.sides import FORBIDDEN

Path = list[tuple[int, int, Piece]]
"""(start, end, piece), from left to right."""

_INFINITY = float("inf")


class Node:
    """A piece in its place, and the nodes that may come next. The end of the sentence has no piece.

    `cut` is the place whose cost of cutting the node pays: its start, or -1 for a suffix that is bound to a stem.
    """

    __slots__ = ("start", "end", "piece", "left", "following", "best", "next", "loss", "cut")

    def __init__(self, start: int, end: int, piece: Any, following: list[Node]) -> None:
        self.start, self.end, self.piece, self.following = start, end, piece, following
        self.left: int = piece.left if piece else 0
        self.best = self.loss = 0.0
        self.next: Node | None = None
        self.cut = -1


class Lattice:
    """Every piece that has a way to the end of the text. `nodes` lists each after all that can follow it."""

    def __init__(self, dictionary: Dictionary, text: str) -> None:
        self.text = text
        self.nodes: list[Node] = []
        self._words: list[list[Node]] = [[] for _ in text] + [[Node(len(text), len(text), None, [])]]
        self._suffixes: dict[tuple[int, Joint], list[Node]] = {}
        guesses = dictionary.unknown.guesses(text)
        for start in reversed(range(len(text))):
            groups = [
                dictionary.known.get(t) or dictionary.load(t)
                for t in dictionary.prefixes(text[start : start + dictionary.longest])
            ]
            taken = sum(group.noun_bit for group in groups)
            groups += [group for group in guesses[start] if not group.noun_bit & taken]
            self._words[start] = self._place(
                start, [(start + g.length, piece) for g in groups for piece in (*g.free, *g.waiting)]
            )
            for node in self._words[start]:
                node.cut = start
        self.first = self._words[0]

    def _place(self, start: int, pieces: list[tuple[int, Piece]]) -> list[Node]:
        nodes = []
        for end, piece in pieces:
            following = self._words[end] if piece.joint is None else self._completions(end, piece.joint)
            if following:
                nodes.append(Node(start, end, piece, following))
        self.nodes += nodes
        return nodes

    def _completions(self, start: int, joint: Joint) -> list[Node]:
        if (start, joint) not in self._suffixes:
            self._suffixes[start, joint] = []
            fitting = [
                p
                for p in joint.fill().get(self.text[start : start + 1], joint.silent)
                if self.text.startswith(p.text, start)
            ]
            self._suffixes[start, joint] = self._place(start, [(start + len(piece.text), piece) for piece in fitting])
        return self._suffixes[start, joint]

    def paths(self, opening: Sequence[float], cuts: Sequence[float]) -> Iterator[tuple[float, list[Node]]]:
        """Paths, cheapest first, by A* on the exact cost to the end. `opening` is the row of the sentence's start."""
        cuts = [*cuts, 0.0]
        for node in self.nodes:
            node.best = node.piece.cost + cuts[node.cut]
            node.best += min(after.best + node.piece.row[after.left] for after in node.following)
        ties = itertools.count(0, -1)  # Among equals the longest goes on, or equal paths would all grow together.
        queue: list[tuple[float, int, float, Node, Any]] = [
            (round(opening[n.left] + n.best, 6), next(ties), opening[n.left], n, None) for n in reversed(self.first)
        ]
        heapq.heapify(queue)
        ceiling = queue[0][0] + FORBIDDEN / 2
        while queue and queue[0][0] < ceiling:
            total, _, cost, node, trail = heapq.heappop(queue)
            if node.piece is None:
                nodes = []
                while trail:
                    nodes.append(trail[0])
                    trail = trail[1]
                yield total, nodes[::-1]
            for after in reversed(node.following):
                so_far = cost + node.piece.cost + cuts[node.cut] + node.piece.row[after.left]
                heapq.heappush(queue, (round(so_far + after.best, 6), next(ties), so_far, after, (node, trail)))


def best_path(dictionary: Dictionary, opening: Sequence[float], cuts: Sequence[float], text: str) -> tuple[float, Path]:
    """The first of `Lattice.paths`, without building the lattice: each node is only its best way to the end.

    A node here is (cost to the end, left side, piece, end, next node). This loop is most of the time of `analyze`.
    """
    words: list[Any] = [None] * len(text) + [[(0.0, 0, None, len(text), None)]]
    prefixes, longest, known, load = dictionary.prefixes, dictionary.longest, dictionary.known.get, dictionary.load
    guesses, startswith, letters = dictionary.unknown.guesses(text), text.startswith, [*text, ""]

    def complete(start: int, row: Sequence[float], suffixes: list[Piece]) -> tuple[float, Any]:
        best, choice = _INFINITY, None
        for piece in suffixes:
            if startswith(piece.text, start):
                end, own, joint = start + len(piece.text), piece.row, piece.joint
                if joint is None:
                    rest, after = _INFINITY, None
                    for node in words[end]:
                        if (cost := node[0] + own[node[1]]) < rest:
                            rest, after = cost, node
                else:
                    rest, after = complete(end, own, (joint.by_first or joint.fill()).get(letters[end], joint.silent))
                rest += piece.cost
                if (cost := rest + row[piece.left]) < best:
                    best, choice = cost, (rest, piece.left, piece, end, after)
        return best, choice

    for start in range(len(text) - 1, -1, -1):
        here, taken, after, cut = [], 0, None, cuts[start]
        candidates: list[Any] = prefixes(text[start : start + longest])
        for found in candidates + guesses[start]:
            if found.__class__ is str:
                length, free, waiting, bit = known(found) or load(found)
                taken |= bit
            else:
                length, free, waiting, bit = found
                if bit & taken:
                    continue
            end = start + length
            following = words[end]
            for piece in free:
                rest, row = _INFINITY, piece.row
                for node in following:
                    if (cost := node[0] + row[node[1]]) < rest:
                        rest, after = cost, node
                here.append((rest + piece.cost + cut, piece.left, piece, end, after))
            for piece in waiting:
                joint: Any = piece.joint
                if suffixes := (joint.by_first or joint.fill()).get(letters[end], joint.silent):
                    rest, after = complete(end, piece.row, suffixes)
                    if after is not None:
                        here.append((rest + piece.cost + cut, piece.left, piece, end, after))
        words[start] = here
    node = min(words[0], key=lambda node: node[0] + opening[node[1]])
    total, path, start = node[0] + opening[node[1]], [], 0
    while node[2] is not None:
        path.append((start, node[3], node[2]))
        start, node = node[3], node[4]
    return total, path
