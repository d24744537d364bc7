"""Parse trees as Graphviz graphs."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import Any

import graphviz
from nltk import Tree

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description
from kiyose.render.pictures import box, new_graph, plain_label
from kiyose.render.style import LOOKS
from kiyose.render.text import written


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


def _add_tree(graph: Any, shown: Description, prefix: str, numbered: str) -> None:
    names = (f"{prefix}{number}" for number in itertools.count())
    morphemes = iter(
        zip(shown.derivation.morphemes, shown.forms, shown.glosses, written(shown), strict=True)
    )
    leaves: list[str] = []

    def add(tree: Tree) -> str:
        name = next(names)
        if isinstance(tree[0], Tree):
            graph.node(name, **box([tree.label()]), shape="plaintext")
            for (
                child
            ) in tree:  # A phrase stands over its last word, so that no branch crosses a label.
                upright = child is tree[-1] and tree.height() > 3
                graph.edge(f"{name}:s", f"{add(child)}:n", weight="6" if upright else "1")
            return name
        morpheme, form, gloss, (text, said) = next(morphemes)
        spelt = (
            said
            if text in (said, "") or shown.derivation.spelling.is_romaji
            else f"{text} [{said}]"
        )
        lines = [tree.label(), spelt or ZERO, form or ZERO, gloss]
        graph.node(name, **box(lines), shape="box", **morpheme_look(morpheme.kind))
        leaves.append(name)
        return name

    root, title = add(shown.derivation.tree()), f"{prefix}title"
    lemma, meaning = shown.derivation.lemma, shown.derivation.stem.gloss
    lemma += f" ‘{meaning}’" if meaning else ""
    graph.node(
        title,
        **box([f"{numbered}{shown.derivation.text}", shown.segmentation, lemma], size=16),
        shape="plaintext",
    )
    graph.edge(title, root, style="invis", weight="1" if len(leaves) < 3 else "0")
    with graph.subgraph() as row:
        row.attr(rank="same")
        for leaf in leaves:
            row.node(leaf)
        for left, right in itertools.pairwise(leaves):
            row.edge(left, right, style="invis", weight="20")


def tree_graph(analyses: Sequence[Description]) -> graphviz.Graph:
    """The trees of one or more readings, side by side, each with its leaves in reading order."""
    graph = new_graph(analyses[0].derivation.text, nodesep="0.14", ranksep="0.24", splines="line")
    for number, shown in enumerate(analyses, 1):
        with graph.subgraph(name=f"cluster_{number}") as cluster:
            cluster.attr(
                color="#bbbbbb" if len(analyses) > 1 else "transparent",
                tooltip=plain_label([shown.derivation.romaji()]),
            )
            _add_tree(cluster, shown, f"r{number}n", f"{number}. " * (len(analyses) > 1))
    return graph
