"""The cheapest paths through a lattice as a Graphviz graph, with the winner marked."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import graphviz

from kiyose.render.pictures import box, new_graph
from kiyose.render.sentences import kind_of
from kiyose.render.trees import morpheme_look
from kiyose.sentence.records import Route, Stop

_START, _END = "BOS", "EOS"
_LOSING_NODE = {"color": "#999999", "fontcolor": "#555555"}
_LOSING_EDGE = {"color": "#aaaaaa", "fontcolor": "#666666"}
_WINNING_EDGE = {"color": "#111111", "penwidth": "3", "weight": "20"}


def _label(stop: Stop) -> list[str]:
    token = stop.token
    lemmas = " ".join(stop.lemmas) or ("?" if "unknown" in token.features else "")
    return list(filter(None, [token.surface or "∅", lemmas, token.pos, f"{stop.cost:z.1f}"]))


def lattice_graph(text: str, routes: Sequence[Route]) -> graphviz.Graph:
    """The first of the routes is filled and bold."""
    graph = new_graph(text, rankdir="LR", nodesep="0.15", ranksep="0.25")
    for name in (_START, _END):
        graph.node(name, **box([name]), shape="plaintext")
    drawn: set[object] = set()
    for route in routes:
        wins = route is routes[0]
        names = [f"n{stop.number}" for stop in route.stops]
        for name, stop in zip(names, route.stops, strict=True):
            if name not in drawn:
                drawn.add(name)
                look = morpheme_look(kind_of(stop.token)) if wins else _LOSING_NODE
                graph.node(name, **box(_label(stop), 12), shape="box", **look)
        edges = itertools.pairwise([_START, *names, _END])
        costs = [route.opening_cost, *(stop.cost_onward for stop in route.stops)]
        for edge, cost in zip(edges, costs, strict=True):
            if edge not in drawn:
                drawn.add(edge)
                look = _WINNING_EDGE if wins else _LOSING_EDGE
                graph.edge(*edge, label=f"{cost:z.1f}", fontsize="10", **look)
    return graph
