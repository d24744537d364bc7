"""The strategy: three chart rules for a left-corner parse in which advice runs as each edge is extended.

All three take one edge or none, which keeps NLTK's agenda on. Only complete edges go on the agenda: a dotted
edge is extended as soon as it is made.

The parse looks one word ahead, and leaves out an edge that nothing could extend. A traced parse does not ask
the advice ahead of time, so that each refusal can be seen where it happens. Both find the same trees.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence

from nltk.parse.chart import AbstractChartRule

from kiyose.lingol.advice import Item, Refusal, Starts, Step
from kiyose.lingol.chart import AdvisedChart, AdvisedEdge, Event
from kiyose.lingol.grammar import Grammar

Edges = list[AdvisedEdge]


def _promising(chart: AdvisedChart, starts: Starts, end: int) -> Sequence[Step]:
    """The rules begun that are complete already, or that want a phrase, or that accept a word at `end`."""
    kept = starts.sure
    for _, homographs in (chart.found.get(end) or chart.words_at(end)) if starts.hopeful else ():
        steps = starts.before.get(homographs)
        if steps is None:
            steps = chart.adviser.going_on(starts, homographs)
        for step in steps:
            if step not in kept:
                kept = [*kept, step]
    return kept


def _is_of_use(chart: AdvisedChart, phrase: Item, start: int, end: int) -> bool:
    """Whether a phrase might be the whole input, or a later child of a rule, or begins a rule that can go on."""
    if start > 0 or end == chart.size:
        return True
    if phrase.starts is None:
        phrase.starts = chart.adviser.starts(phrase.rule.lhs, phrase.state)
    return bool(_promising(chart, phrase.starts, end))


def _seed(chart: AdvisedChart, position: int, categories: Collection[str], new: Edges) -> None:
    """Put on the chart the words at `position` that can begin a wanted phrase."""
    starts, traced = chart.adviser.starts, chart.events is not None
    for end, homographs in chart.words_at(position, initial=True):
        for word in homographs.words:
            if word.category in categories:
                steps = () if traced else _promising(chart, starts(word.category, word.state), end)
                if (steps or traced) and (
                    edge := chart.add_word(position, end, word)
                ) not in chart.seeded:
                    chart.seeded[edge] = steps
                    new.append(edge)


def _move(
    chart: AdvisedChart,
    item: Item,
    before: AdvisedEdge | None,
    child: AdvisedEdge,
    cost: float,
    new: Edges,
) -> None:
    """Move the dot over `child`, giving `item`, and go on from there with whatever comes next."""
    edge = chart.add(item, before, child, cost)
    if edge is None:
        return
    if item.complete:
        new.append(edge)
        return
    position = edge.right
    if item.corners:
        chart.waiting.setdefault(position, []).append(edge)
        for phrase in chart.phrases.get(position, ()):
            if phrase.category in item.wanted:
                _offer(chart, item, edge, phrase, new)
        _seed(chart, position, item.corners, new)
    for end, homographs in chart.words_at(position, bool(item.corners)):
        if chart.events is None:
            accepted = item.scans.get(homographs)
            for word, longer, price in (
                chart.adviser.scan(item, homographs) if accepted is None else accepted
            ):
                if not longer.complete or _is_of_use(chart, longer, edge.left, end):
                    _move(chart, longer, edge, chart.add_word(position, end, word), price, new)
        else:
            for word in homographs.words:
                if word.category in item.wanted:
                    _offer(chart, item, edge, chart.add_word(position, end, word), new)


def _offer(
    chart: AdvisedChart, item: Item, before: AdvisedEdge | None, child: AdvisedEdge, new: Edges
) -> None:
    """Move the dot over `child` if the advice lets it."""
    verdict = chart.adviser.offer(item, child.item.state)
    if not isinstance(verdict, Refusal):
        _move(chart, verdict[0], before, child, verdict[1], new)
    elif chart.events is not None:
        chart.events.append(Event("refuse", None, before, child, item, verdict))


class SeedRule(AbstractChartRule):
    """The axiom: the words at the start of the input."""

    NUM_EDGES = 0

    def __init__(self, grammar: Grammar) -> None:
        self._corners = grammar.left_corners([grammar.start().symbol()])

    def apply(self, chart: AdvisedChart, grammar: Grammar) -> Edges:
        new: Edges = []
        _seed(chart, 0, self._corners, new)
        return new


class PredictRule(AbstractChartRule):
    """A complete edge begins each rule whose first child it can be."""

    NUM_EDGES = 1

    def apply(self, chart: AdvisedChart, grammar: Grammar, edge: AdvisedEdge) -> Edges:
        source, adviser = edge.item, chart.adviser
        new: Edges = []
        if chart.events is not None:
            ahead = {
                word.category
                for _, homographs in chart.words_at(edge.right)
                for word in homographs.words
            }
            for item in adviser.openings.get(edge.category, ()):
                second = item.rule.children[1].categories if item.rule.children[1:] else ()
                if not second or ahead.intersection(second) or adviser.wants_phrase(second):
                    _offer(chart, item, None, edge, new)
            return new
        if edge.ways is None:
            steps = chart.seeded[edge]
        else:
            source.starts = source.starts or adviser.starts(source.rule.lhs, source.state)
            steps = _promising(chart, source.starts, edge.right)
        for item, cost in steps:
            _move(chart, item, None, edge, cost, new)
        return new


class FundamentalRule(AbstractChartRule):
    """A complete phrase extends the dotted edges that wait for it, if their advice agrees."""

    NUM_EDGES = 1

    def apply(self, chart: AdvisedChart, grammar: Grammar, edge: AdvisedEdge) -> Edges:
        new: Edges = []
        if edge.ways is not None:
            chart.phrases.setdefault(edge.left, []).append(edge)
            for before in list(chart.waiting[edge.left]) if edge.left in chart.waiting else ():
                if edge.category in before.item.wanted:
                    _offer(chart, before.item, before, edge, new)
        return new
