"""The strategy: three chart rules for a left-corner parse in which advice runs as each edge is extended.

All three take one edge or none, which keeps NLTK's agenda on.
"""

from __future__ import annotations

from collections.abc import Collection

from nltk.parse.chart import AbstractChartRule

from kiyose.lingol.advice import Item, Refusal
from kiyose.lingol.chart import AdvisedChart, AdvisedEdge, Event
from kiyose.lingol.grammar import Grammar


def _seed(chart: AdvisedChart, position: int, categories: Collection[str]) -> list[AdvisedEdge]:
    """Put on the chart the words at `position` that can begin a wanted phrase."""
    new = []
    for end, homographs in chart.words_at(position, initial=True):
        for word in homographs.words:
            if word.category in categories:
                edge = chart.add_word(position, end, word)
                if edge not in chart.seeded:
                    chart.seeded.add(edge)
                    new.append(edge)
    return new


def _offer(chart: AdvisedChart, item: Item, before: AdvisedEdge | None, child: AdvisedEdge) -> list[AdvisedEdge]:
    """Move the dot over `child` if the advice lets it."""
    verdict = chart.adviser.offer(item, child.item.state)
    if isinstance(verdict, Refusal):
        if chart.events is not None:
            chart.events.append(Event("refuse", None, before, child, item, verdict))
        return []
    edge = chart.add(verdict[0], before, child, verdict[1])
    return [edge] if edge else []


class SeedRule(AbstractChartRule):
    """The axiom: the words at the start of the input."""

    NUM_EDGES = 0

    def __init__(self, grammar: Grammar) -> None:
        self._corners = grammar.left_corners([grammar.start().symbol()])

    def apply(self, chart: AdvisedChart, grammar: Grammar) -> list[AdvisedEdge]:
        return _seed(chart, 0, self._corners)


class PredictRule(AbstractChartRule):
    """A complete edge begins each rule whose first child it can be.

    It looks one word ahead, and leaves out a dotted edge that nothing could extend. A traced parse keeps
    those that some word would have fitted but for the advice, so that the refusal can be seen.
    """

    NUM_EDGES = 1

    def apply(self, chart: AdvisedChart, grammar: Grammar, edge: AdvisedEdge) -> list[AdvisedEdge]:
        source, adviser = edge.item, chart.adviser
        if edge.ways is not None and not source.complete:
            return []
        if chart.events is not None:
            return self._traced(chart, edge)
        if edge.ways is None:
            steps = adviser.starts(source.category, source.state)
        elif (steps := source.starts) is None:
            steps = source.starts = adviser.starts(source.rule.lhs, source.state)
        new, ahead = [], chart.words_at(edge.right)
        for item, cost in steps:
            if not item.complete and not item.corners:
                for _, homographs in ahead:
                    accepted = item.scans.get(homographs)
                    if accepted or (accepted is None and adviser.scan(item, homographs)):
                        break
                else:
                    continue
            if begun := chart.add(item, None, edge, cost):
                new.append(begun)
        return new

    def _traced(self, chart: AdvisedChart, edge: AdvisedEdge) -> list[AdvisedEdge]:
        ahead = {word.category for _, homographs in chart.words_at(edge.right) for word in homographs.words}
        new = []
        for item in chart.adviser.openings.get(edge.category, ()):
            second = item.rule.children[1:2]
            if not second or ahead.intersection(second[0].categories) or chart.adviser.wants_phrase(second[0].categories):
                new += _offer(chart, item, None, edge)
        return new


class ExtendRule(AbstractChartRule):
    """The fundamental rule, with advice: a dotted edge and a complete edge that meet make a longer edge."""

    NUM_EDGES = 1

    def apply(self, chart: AdvisedChart, grammar: Grammar, edge: AdvisedEdge) -> list[AdvisedEdge]:
        item, new = edge.item, []
        if edge.ways is None or item.complete:
            if edge.ways is not None:
                chart.phrases.setdefault(edge.left, []).append(edge)
            for before in chart.waiting.get(edge.left, ()):
                if edge.ways is not None and edge.category in before.item.wanted:
                    new += _offer(chart, before.item, before, edge)
            return new
        if item.corners:
            chart.waiting.setdefault(edge.right, []).append(edge)
            for phrase in chart.phrases.get(edge.right, ()):
                if phrase.category in item.wanted:
                    new += _offer(chart, item, edge, phrase)
            new += _seed(chart, edge.right, item.corners)
        for end, homographs in chart.words_at(edge.right, initial=bool(item.corners)):
            if chart.events is not None:
                for word in homographs.words:
                    if word.category in item.wanted:
                        new += _offer(chart, item, edge, chart.add_word(edge.right, end, word))
                continue
            accepted = item.scans.get(homographs)
            for word, longer, cost in chart.adviser.scan(item, homographs) if accepted is None else accepted:
                if extended := chart.add(longer, edge, chart.add_word(edge.right, end, word), cost):
                    new.append(extended)
        return new
