"""The lattice of a sentence, and its cheapest paths (接続コスト最小法), found from the end as MAJO finds them."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import Any

from kiyose.sentence.dictionary import Dictionary
from kiyose.sentence.pieces import Joint, Piece
from kiyose.sentence.sides import FORBIDDEN

Path = list[tuple[int, int, Piece]]
"""(start, end, piece), from left to right."""

_INFINITY = float("inf")
_COST = itemgetter(0)
_MOST_SUFFIXES = 24
"""How many suffixes may be bound to one stem. Real chains have a quarter of that; an endless one must not recurse."""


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
        self._words: list[list[Node]] = [[] for _ in text] + [
            [Node(len(text), len(text), None, [])]
        ]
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
                start,
                [(start + g.length, piece) for g in groups for piece in (*g.free, *g.waiting)],
            )
            for node in self._words[start]:
                node.cut = start
        self.first = self._words[0]

    def _place(self, start: int, pieces: list[tuple[int, Piece]], depth: int = 0) -> list[Node]:
        nodes = []
        for end, piece in pieces:
            following = (
                self._words[end]
                if piece.joint is None
                else self._completions(end, piece.joint, depth)
            )
            if following:
                nodes.append(Node(start, end, piece, following))
        self.nodes += nodes
        return nodes

    def _completions(self, start: int, joint: Joint, depth: int) -> list[Node]:
        if depth >= _MOST_SUFFIXES:
            return []
        if (start, joint) not in self._suffixes:
            self._suffixes[start, joint] = []
            fitting = [
                p
                for p in joint[self.text[start : start + 1]]
                if self.text.startswith(p.text, start)
            ]
            self._suffixes[start, joint] = self._place(
                start, [(start + len(piece.text), piece) for piece in fitting], depth + 1
            )
        return self._suffixes[start, joint]

    def paths(
        self, opening: Sequence[float], cuts: Sequence[float], most: int
    ) -> Iterator[tuple[float, list[Node]]]:
        """Up to `most` paths, cheapest first. `opening` is the row of the sentence's start.

        Each path after the first follows an earlier one for a while, turns off, and takes the best way from there.
        """
        cuts = [*cuts, 0.0]
        for node in self.nodes:
            row = node.piece.row
            node.next = min(node.following, key=lambda after: after.best + row[after.left])
            node.best = node.piece.cost + cuts[node.cut] + node.next.best + row[node.next.left]
        # A turn is the cost of its path, the earlier path and how much of that it follows, and the node turned to.
        turns: list[tuple[float, list[Node], int, Node]] = [
            (opening[n.left] + n.best, [], 0, n) for n in self.first
        ]
        ceiling = min(map(_COST, turns)) + FORBIDDEN / 2
        for wanted in range(most, 0, -1):
            turns = heapq.nsmallest(wanted, turns, key=_COST)
            if not turns or turns[0][0] > ceiling:
                return
            total, earlier, length, node = turns.pop(0)
            path = earlier[:length]
            while (onward := node.next) is not None:
                path.append(node)
                row = node.piece.row
                base = total - onward.best - row[onward.left]
                turns += [
                    (base + n.best + row[n.left], path, len(path), n)
                    for n in node.following
                    if n is not onward
                ]
                node = onward
            yield total, path


def _completable(stems: Sequence[Any], letter: str) -> tuple[tuple[Piece, Sequence[Piece]], ...]:
    """The stems that have suffixes which begin with this letter or are silent, with those suffixes."""
    return tuple([(stem, suffixes) for stem in stems if (suffixes := stem.joint[letter])])


def best_path(
    dictionary: Dictionary, opening: Sequence[float], cuts: Sequence[float], text: str
) -> tuple[float, Path]:
    """The first of `Lattice.paths`, without building the lattice: each node is only its best way to the end.

    A node here is (cost to the end, left side, piece, end, next node). This loop is most of the time of `analyze`.
    """
    words: list[Any] = [None] * len(text) + [[(0.0, 0, None, len(text), None)]]
    prefixes, longest, known, load = (
        dictionary.prefixes,
        dictionary.longest,
        dictionary.known.get,
        dictionary.load,
    )
    guesses, startswith, letters = dictionary.unknown.guesses(text), text.startswith, [*text, ""]

    def complete(
        start: int, row: Sequence[float], suffixes: Sequence[Piece], depth: int
    ) -> tuple[float, Any]:
        best, choice = _INFINITY, None
        for piece in suffixes:
            if startswith(piece.text, start):
                end, own, joint = start + len(piece.text), piece.row, piece.joint
                if joint is None:
                    rest, after = _INFINITY, None
                    for node in words[end]:
                        if (cost := node[0] + own[node[1]]) < rest:
                            rest, after = cost, node
                elif depth < _MOST_SUFFIXES:
                    rest, after = complete(end, own, joint[letters[end]], depth + 1)
                else:
                    continue
                rest += piece.cost
                if (cost := rest + row[piece.left]) < best:
                    best, choice = cost, (rest, piece.left, piece, end, after)
        return best, choice

    for start in range(len(text) - 1, -1, -1):
        here, taken, after, cut = [], 0, None, cuts[start]
        candidates: list[Any] = prefixes(text[start : start + longest])
        for found in candidates + guesses[start]:
            if found.__class__ is str:
                length, free, waiting, bit, going_on = known(found) or load(found)
                taken |= bit
            else:
                length, free, waiting, bit, going_on = found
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
            if waiting:
                # Few stems can go on with the next letter, and which of them can is remembered.
                fitting = going_on.get(letters[end])
                if fitting is None:
                    fitting = going_on[letters[end]] = _completable(waiting, letters[end])
                for piece, suffixes in fitting:
                    rest, after = complete(end, piece.row, suffixes, 1)
                    if after is not None:
                        here.append((rest + piece.cost + cut, piece.left, piece, end, after))
        words[start] = here
    node = min(words[0], key=lambda node: node[0] + opening[node[1]])
    total, path, start = node[0] + opening[node[1]], [], 0
    while node[2] is not None:
        path.append((start, node[3], node[2]))
        start, node = node[3], node[4]
    return total, path
