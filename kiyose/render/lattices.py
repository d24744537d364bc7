"""The lattice of a sentence as a Graphviz graph, with the cheapest path marked."""

from __future__ import annotations

import itertools

import graphviz

from kiyose import limits
from kiyose.errors import LimitError
from kiyose.render.pictures import box, new_graph
from kiyose.render.sentences import kind_of
from kiyose.render.trees import morpheme_look
from kiyose.sentence.analyser import Analyser
from kiyose.sentence.lattice import Node
from kiyose.sentence.results import Token

_PATHS_SHOWN = 24


def lattice_graph(analyser: Analyser, text: str) -> graphviz.Graph:
    """The nodes of the cheapest paths; the whole lattice has too many to read. The winner is filled and bold."""
    if len(text) > limits.LATTICE_PICTURE_CHARACTERS:
        raise LimitError.past("A line whose lattice is drawn", limits.LATTICE_PICTURE_CHARACTERS)
    lattice, opening = analyser.lattice(text), analyser.model.opening
    cuts = [*analyser.model.cuts(lattice.text), 0.0]
    paths = [nodes for _, nodes in lattice.paths(opening, cuts, _PATHS_SHOWN)]
    graph = new_graph(text, rankdir="LR", nodesep="0.15", ranksep="0.25")
    names: dict[Node | str, str] = {"BOS": "BOS", "EOS": "EOS"}
    for end in ("BOS", "EOS"):
        graph.node(end, **box([end]), shape="plaintext")
    drawn: set[tuple[str, str]] = set()
    for rank, nodes in enumerate(paths):
        for node in nodes:
            if node not in names:
                names[node] = f"n{len(names)}"
                parts = node.piece.parts
                lines = [
                    lattice.text[node.start : node.end] or "∅",
                    " ".join(p.lemma for p in parts if p.shape)
                    or ("?" if "unknown" in parts[0].attributes else ""),
                    parts[0].pos,
                    f"{node.piece.cost + cuts[node.cut]:z.1f}",
                ]
                token = Token(
                    "",
                    0,
                    0,
                    parts[0].pos,
                    parts[0].lemma,
                    "",
                    parts[0].tags,
                    parts[0].attributes,
                    False,
                )
                look = (
                    {"color": "#999999", "fontcolor": "#555555"}
                    if rank
                    else morpheme_look(kind_of(token))
                )
                graph.node(names[node], **box(list(filter(None, lines)), 12), shape="box", **look)
        stops: list[Node | str] = ["BOS", *nodes, "EOS"]
        for left, right in itertools.pairwise(stops):
            if (names[left], names[right]) not in drawn:
                drawn.add((names[left], names[right]))
                row = left.piece.row if isinstance(left, Node) else opening
                look = (
                    {"color": "#aaaaaa", "fontcolor": "#666666"}
                    if rank
                    else {"color": "#111111", "penwidth": "3", "weight": "20"}
                )
                graph.edge(
                    names[left],
                    names[right],
                    label=f"{row[right.left if isinstance(right, Node) else 0]:z.1f}",
                    fontsize="10",
                    **look,
                )
    return graph
