"""A sentence as a Graphviz graph: its tree, or the arcs (係り受け) over a row of its phrases."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import graphviz
from nltk import Tree

from kiyose.clause.derivation import KINDS, ZERO, Derivation
from kiyose.render.dependencies import phrase_text, relation_name, with_derivations
from kiyose.render.pictures import box, new_graph
from kiyose.render.trees import morpheme_look
from kiyose.sentence.records import PhraseRecord, SentenceRecord

# Lengths are in points.
_POINTS_TO_AN_INCH = 72
_BETWEEN_PHRASES = 12
_BETWEEN_READINGS = 24
_BETWEEN_ARRIVALS = 9
_LEVEL = 30
_CORNER = 8
_ARROW = 7
_LABEL_SIZE = 11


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


class _TreeDrawing:
    def __init__(self, graph: graphviz.Graph, prefix: str, lang: str) -> None:
        self.graph = graph
        self.lang = lang
        self.names = (f"{prefix}{number}" for number in itertools.count())
        self.leaves: list[str] = []

    def add(self, tree: Tree | str) -> str:
        """Add a node and all that is under it, and give its name."""
        name = next(self.names)
        if isinstance(tree, str):
            self._add_leaf(name, [tree], _phrase_look())
        elif isinstance(tree, Morpheme):
            look = {"shape": "box", **morpheme_look(KINDS.get(tree.label(), "stem"))}
            self._add_leaf(name, [tree.label(), *tree], look)
        elif len(tree) == 1 and isinstance(tree[0], str):
            self._add_leaf(name, [relation_name(tree.label(), self.lang), tree[0]], _phrase_look())
        else:
            label = relation_name(tree.label(), self.lang)
            self.graph.node(name, **box([label]), shape="plaintext")
            for place, child in enumerate(tree, 1):
                # A phrase stands over its head, so that no branch crosses a label.
                weight = "6" if place == len(tree) else "1"
                self.graph.edge(f"{name}:s", f"{self.add(child)}:n", weight=weight)
        return name

    def _add_leaf(self, name: str, lines: Sequence[str], look: dict[str, str]) -> None:
        self.graph.node(name, **box(lines), **look)
        self.leaves.append(name)

    def line_up_leaves(self) -> None:
        with self.graph.subgraph() as row:
            row.attr(rank="same")
            for leaf in self.leaves:
                row.node(leaf)
            for left, right in itertools.pairwise(self.leaves):
                row.edge(left, right, style="invis", weight="20")


def sentence_graph(sentences: Sequence[SentenceRecord], lang: str = "en") -> graphviz.Graph:
    """The trees of sentences, or of one sentence's readings, side by side."""
    graph = new_graph(sentences[0].text, nodesep="0.14", ranksep="0.24", splines="line")
    for number, sentence in enumerate(sentences, 1):
        with graph.subgraph(name=f"cluster_{number}") as cluster:
            cluster.attr(color="#bbbbbb" if len(sentences) > 1 else "transparent")
            drawing = _TreeDrawing(cluster, f"r{number}n", lang)
            root = drawing.add(with_derivations(sentence, derivation_tree))
            drawing.line_up_leaves()
            if len(sentences) > 1:
                cluster.node(f"r{number}title", **box([f"{number}."], 16), shape="plaintext")
                cluster.edge(f"r{number}title", root, style="invis")
    return graph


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
                self._add_arc(index, head, (start, end, self.top + _LEVEL * levels[index]))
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
        name, place = f"{self.prefix}{len(self.middles)}", f"{middle:.1f},{self.top - high / 2:.1f}"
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
        curve = " ".join(f"{x:.1f},{y:.1f}" for x, y in path)
        ends = f"{self.prefix}{index}", f"{self.prefix}{head}"
        place = f"e,{end:.1f},{self.top + 1:.1f} {curve}"
        self.graph.edge(*ends, pos=place, dir="forward", arrowsize="0.6")

    def _label(self, phrase: PhraseRecord) -> dict[str, str]:
        return box([relation_name(phrase.relation, self.lang)], _LABEL_SIZE)

    def _add_label(self, index: int, phrase: PhraseRecord, middle: float, level: int) -> None:
        place = f"{middle:.1f},{self.top + _LEVEL * level + _CORNER:.1f}"
        name = f"{self.prefix}label{index}"
        self.graph.node(name, **self._label(phrase), shape="plaintext", pos=place)


def arcs_graph(sentences: Sequence[SentenceRecord], lang: str = "en") -> graphviz.Graph:
    """The arcs of sentences, or of one sentence's readings, one under another."""
    graph = new_graph(sentences[0].text, layout="nop2")
    bottom = 0.0
    for number, sentence in enumerate(sentences, 1):
        top = bottom - _BETWEEN_READINGS - _LEVEL * max(_levels(sentence.phrases))
        if len(sentences) > 1:
            place = f"{-_BETWEEN_READINGS},{top - _LEVEL / 2}"
            graph.node(f"r{number}title", **box([f"{number}."], 16), shape="plaintext", pos=place)
        drawing = _ArcDrawing(graph, f"r{number}n", top, lang)
        drawing.add(sentence.phrases, 0.0)
        bottom = top - drawing.height - _CORNER
    return graph
