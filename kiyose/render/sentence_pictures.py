"""A sentence as a Graphviz graph: its tree, or the arcs (係り受け) over a row of its phrases."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import graphviz
from nltk import Tree

from kiyose import limits
from kiyose.clause.derivation import KINDS, ZERO, Derivation
from kiyose.errors import LimitError
from kiyose.files import StrPath
from kiyose.messages import message
from kiyose.render.dependencies import arc_label, phrase_text, relation_name, with_derivations
from kiyose.render.pictures import box, new_graph, save
from kiyose.render.trees import morpheme_look
from kiyose.sentence.records import PhraseRecord, SentenceRecord

# Lengths are in points.
_POINTS_TO_AN_INCH = 72
_BETWEEN_PHRASES = 12
_BETWEEN_READINGS = 24
_BETWEEN_ARRIVALS = 9
_LEVEL = 30
_ARC_LEVEL = 38
_CORNER = 8
_ARROW = 7
_LABEL_SIZE = 11
_STOREY = 36
_RING = 4  # A double border stands out so far.

Point = tuple[float, float]


class Morpheme(Tree):
    """A morpheme of a predicate's derivation: its category, and lines that say what it is."""


def derivation_tree(derivation: Derivation) -> Tree:
    """The derivation's own tree, with each morpheme's tags under its form."""
    shapes = iter(derivation.shapes)

    def rebuilt(tree: Tree) -> Tree:
        if isinstance(tree[0], Tree):
            return Tree(tree.label(), list(map(rebuilt, tree)))
        entry = next(shapes).entry
        gloss = derivation.lemma if entry is derivation.stem else ".".join(entry.tags)
        return Morpheme(tree.label(), [tree[0] or ZERO, gloss])

    return rebuilt(derivation.tree())


def _phrase_look() -> dict[str, str]:
    return {"shape": "box", **morpheme_look("stem"), "penwidth": "1.3", "style": "filled,rounded"}


def _is_leaf(tree: Tree | str) -> bool:
    """A phrase is one box with its category, as a morpheme is."""
    return isinstance(tree, str | Morpheme) or (len(tree) == 1 and isinstance(tree[0], str))


def _depth(tree: Tree | str) -> int:
    return 0 if _is_leaf(tree) else 1 + max(map(_depth, tree))


class _TreeDrawing:
    """A tree whose leaves stand in a row with their tops at `floor`. It places everything itself.

    Each subtree has columns of its own, and a branch comes straight down, so that none crosses.
    """

    def __init__(self, graph: graphviz.Graph, prefix: str, floor: float, lang: str) -> None:
        self.graph = graph
        self.floor = floor
        self.lang = lang
        self.names = (f"{prefix}{number}" for number in itertools.count())
        self.right = self.height = 0.0

    def add(self, tree: Tree | str, level: float, least: float = 0.0) -> tuple[str, Point]:
        """Add a subtree at least `least` wide, and give the name and the top of its root."""
        name = next(self.names)
        if _is_leaf(tree):
            return name, self._add_leaf(name, tree, least)
        assert isinstance(tree, Tree)
        sized = box([relation_name(tree.label(), self.lang)])
        least = max(least, _points(sized["width"])) / len(tree)
        children = [self.add(child, level - _STOREY, least) for child in tree]
        columns = [x for _, (x, _) in children]
        x, half = (columns[0] + columns[-1]) / 2, _points(sized["height"]) / 2
        self.graph.node(name, **sized, shape="plaintext", pos=_place((x, level - half)))
        for child, top in children:
            start, bend = (x, level - 2 * half), (top[0], level - _STOREY)
            path = [start, start, bend, bend] + [bend, top, top] * (bend != top)
            self.graph.edge(name, child, pos=_place(*path))
        return name, (x, level)

    def _add_leaf(self, name: str, tree: Tree | str, least: float) -> Point:
        if isinstance(tree, Morpheme):
            look = {"shape": "box", **morpheme_look(KINDS.get(tree.label(), "stem"))}
            sized = box([tree.label(), *tree])
        else:
            lines = (
                [tree]
                if isinstance(tree, str)
                else [tree[0], relation_name(tree.label(), self.lang)]
            )
            look, sized = _phrase_look(), box(lines)
        wide, high = max(_points(sized["width"]), least), _points(sized["height"])
        x = self.right + wide / 2
        self.graph.node(name, **sized, **look, pos=_place((x, self.floor - high / 2)))
        self.right += wide + _BETWEEN_PHRASES
        self.height = max(self.height, high)
        return x, self.floor + _RING * (look["peripheries"] == "2")


def _add_number(graph: graphviz.Graph, number: int, level: float) -> None:
    place = _place((-_BETWEEN_READINGS, level - _LEVEL / 2))
    graph.node(f"r{number}title", **box([f"{number}."], 16), shape="plaintext", pos=place)


def sentence_graph(sentences: Sequence[SentenceRecord], lang: str = "en") -> graphviz.Graph:
    """The trees of sentences, or of one sentence's readings, one under another."""
    graph = new_graph(sentences[0].text, layout="nop2")
    top = 0.0
    for number, sentence in enumerate(sentences, 1):
        tree = with_derivations(sentence, derivation_tree)
        drawing = _TreeDrawing(graph, f"r{number}n", top - _STOREY * _depth(tree) - _RING, lang)
        drawing.add(tree, top)
        if len(sentences) > 1:
            _add_number(graph, number, top)
        top = drawing.floor - drawing.height - _BETWEEN_READINGS
    return graph


def _place(*points: Point) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _points(inches: str) -> float:
    return float(inches) * _POINTS_TO_AN_INCH


def _levels(phrases: Sequence[PhraseRecord]) -> list[int]:
    """How high each phrase's arc goes: just over every arc that lies under it."""
    levels = [0] * len(phrases)
    for index in reversed(range(len(phrases))):
        head = phrases[index].head
        if head is not None:
            levels[index] = 1 + max(levels[index + 1 : head], default=0)
    return levels


class _ArcDrawing:
    """A row of phrases whose tops are at `top`, with arcs above. It places everything itself."""

    def __init__(self, graph: graphviz.Graph, prefix: str, top: float, lang: str) -> None:
        self.graph = graph
        self.prefix = prefix
        self.top = top
        self.lang = lang
        self.height = 0.0
        self.middles: list[float] = []

    def add(self, phrases: Sequence[PhraseRecord], left: float) -> None:
        levels = _levels(phrases)
        arrivals = [[n for n, p in enumerate(phrases) if p.head == h] for h in range(len(phrases))]
        for index, phrase in enumerate(phrases):
            left = self._add_phrase(phrase, left, len(arrivals[index]), phrases[index - 1])
        for head, dependents in enumerate(arrivals):
            for rank, index in enumerate(dependents):
                start = self.middles[index] + _BETWEEN_ARRIVALS
                end = self.middles[head] - _BETWEEN_ARRIVALS * rank
                self._add_arc(index, head, (start, end, self.top + _ARC_LEVEL * levels[index]))
                self._add_label(index, phrases[index], (start + end) / 2, levels[index])

    def _add_phrase(
        self, phrase: PhraseRecord, left: float, arrivals: int, before: PhraseRecord
    ) -> float:
        """Add the next phrase, far enough along for the label of the arc before; give its right."""
        derivation = [phrase.predicate.romaji()] if phrase.predicate else []
        sized = box([phrase_text(phrase), *derivation], 16)
        wide = max(_points(sized["width"]), 2 * _BETWEEN_ARRIVALS * (arrivals + 1))
        high = max(_points(sized["height"]), _LEVEL)
        middle = left + wide / 2
        if self.middles:
            label = _points(self._label(before)["width"])
            middle = max(middle, self.middles[-1] + label + _BETWEEN_ARRIVALS * (arrivals + 1))
        sized["width"] = f"{wide / _POINTS_TO_AN_INCH:.2f}"
        sized["height"] = f"{high / _POINTS_TO_AN_INCH:.2f}"
        name, place = f"{self.prefix}{len(self.middles)}", _place((middle, self.top - high / 2))
        self.graph.node(name, **sized, **_phrase_look(), pos=place)
        self.middles.append(middle)
        self.height = max(self.height, high)
        return middle + wide / 2 + _BETWEEN_PHRASES

    def _add_arc(self, index: int, head: int, shape: tuple[float, float, float]) -> None:
        """Up, along and down, as the cubic curves that Graphviz takes."""
        start, end, peak = shape
        up, down = (start, peak - _CORNER), (end, peak - _CORNER)
        left, right = (start + _CORNER, peak), (end - _CORNER, peak)
        foot, arrow = (start, self.top), (end, self.top + _ARROW)
        path = [foot, foot, up, up]
        path += [(start, peak), (start, peak), left, left, right, right]
        path += [(end, peak), (end, peak), down, down, arrow, arrow]
        ends = f"{self.prefix}{index}", f"{self.prefix}{head}"
        place = f"e,{_place((end, self.top + 1), *path)}"
        self.graph.edge(*ends, pos=place, dir="forward", arrowsize="0.6")

    def _label(self, phrase: PhraseRecord) -> dict[str, str]:
        return box(arc_label(phrase, self.lang), _LABEL_SIZE)

    def _add_label(self, index: int, phrase: PhraseRecord, middle: float, level: int) -> None:
        """A second line goes under the arc."""
        is_one_line = len(arc_label(phrase, self.lang)) == 1
        place = _place((middle, self.top + _ARC_LEVEL * level + _CORNER * is_one_line))
        name = f"{self.prefix}label{index}"
        self.graph.node(name, **self._label(phrase), shape="plaintext", pos=place)


def arcs_graph(sentences: Sequence[SentenceRecord], lang: str = "en") -> graphviz.Graph:
    """The arcs of sentences, or of one sentence's readings, one under another."""
    graph = new_graph(sentences[0].text, layout="nop2")
    bottom = 0.0
    for number, sentence in enumerate(sentences, 1):
        top = bottom - _BETWEEN_READINGS - _ARC_LEVEL * max(_levels(sentence.phrases))
        if len(sentences) > 1:
            _add_number(graph, number, top)
        drawing = _ArcDrawing(graph, f"r{number}n", top, lang)
        drawing.add(sentence.phrases, 0.0)
        bottom = top - drawing.height - _CORNER
    return graph


def draw_sentences(
    sentences: Sequence[SentenceRecord], path: StrPath, arcs: bool, lang: str
) -> None:
    most = limits.TREE_PICTURE_PHRASES
    if sum(len(sentence.phrases) for sentence in sentences) > most:
        raise LimitError.past(message("syntax.drawn-line"), most, message("syntax.phrases"))
    save((arcs_graph if arcs else sentence_graph)(sentences, lang), path)
