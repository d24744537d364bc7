"""Parse trees as Graphviz graphs."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import graphviz
from nltk import Tree

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description
from kiyose.render.parts import ARROW, chain_words, pieces, quoted_english
from kiyose.render.pictures import box, new_graph, plain_label
from kiyose.render.style import LOOKS
from kiyose.render.terminal import chained

_TITLE_COLUMNS = 56
_MOST_MORPHEMES_IN_REAL_USE = 24


def morpheme_look(kind: str) -> dict[str, str]:
    look = LOOKS[kind]
    rings = "2" if "double" in look.border else "1"
    return {
        "style": look.graphviz,
        "color": look.line,
        "fillcolor": look.fill,
        "peripheries": rings,
        "penwidth": "2.5" if kind == "stem" else "1.3",
    }


class _Drawing:
    """One analysis, as it is added to a graph. The names of its nodes start with `prefix`."""

    def __init__(self, graph: graphviz.Graph, shown: Description, prefix: str) -> None:
        self.graph, self.shown, self.prefix = graph, shown, prefix
        self.names = (f"{prefix}{number}" for number in itertools.count())
        self.pieces = iter(pieces(shown))
        self.leaves: list[str] = []

    def add(self, tree: Tree) -> str:
        """Add a node and all that is under it, and give its name."""
        name = next(self.names)
        if not isinstance(tree[0], Tree):
            self._add_word(name, tree.label())
            return name
        self.graph.node(name, **box([tree.label()]), shape="plaintext")
        for child in tree:
            # A phrase stands over its last word, so that no branch crosses a label.
            upright = child is tree[-1] and tree.height() > 3
            self.graph.edge(f"{name}:s", f"{self.add(child)}:n", weight="6" if upright else "1")
        return name

    def _add_word(self, name: str, category: str) -> None:
        piece = next(self.pieces)
        lines = [category, piece.spelt or ZERO, piece.form, piece.gloss]
        self.graph.node(name, **box(lines), shape="box", **morpheme_look(piece.kind))
        self.leaves.append(name)

    def add_title(self, root: str, number: str) -> None:
        derivation, name = self.shown.derivation, f"{self.prefix}title"
        chain = chained(chain_words(self.shown), ARROW, _TITLE_COLUMNS)
        english = quoted_english(self.shown.english)
        said = [
            number + derivation.text,
            english,
            *chain,
            self.shown.form_name,
            self.shown.segmentation,
        ]
        lines = [line for line in said if line]
        self.graph.node(name, **box(lines, size=16), shape="plaintext")
        self.graph.edge(name, root, style="invis", weight="1" if len(self.leaves) < 3 else "0")

    def line_up_leaves(self) -> None:
        with self.graph.subgraph() as row:
            row.attr(rank="same")
            for leaf in self.leaves:
                row.node(leaf)
            for left, right in itertools.pairwise(self.leaves):
                row.edge(left, right, style="invis", weight="20")


def is_large(shown: Description) -> bool:
    return len(shown.derivation.shapes) > _MOST_MORPHEMES_IN_REAL_USE


def tree_graph(analyses: Sequence[Description], titled: bool = True) -> graphviz.Graph:
    """The trees of one or more readings, side by side, each with its leaves in reading order."""
    graph = new_graph(analyses[0].derivation.text, nodesep="0.14", ranksep="0.24", splines="line")
    several = len(analyses) > 1
    if any(is_large(shown) for shown in analyses):
        graph.attr(nslimit="2")  # Finding the very best places for so many nodes takes minutes.
    for number, shown in enumerate(analyses, 1):
        with graph.subgraph(name=f"cluster_{number}") as cluster:
            cluster.attr(
                color="#bbbbbb" if several else "transparent",
                tooltip=plain_label([shown.derivation.romaji()]),
            )
            drawing = _Drawing(cluster, shown, f"r{number}n")
            root = drawing.add(shown.derivation.tree())
            if titled:
                drawing.add_title(root, f"{number}. " if several else "")
            drawing.line_up_leaves()
    return graph
