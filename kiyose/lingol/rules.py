"""The algorithm: Earley's three operations, in the left-corner form that LINGOL gives them.

With [A → α • β, i, j] for an edge from i to j:

    predict     [A → α • B β, i, j]                      ⇒  word [C, j, k]   if C can begin a B
                [C → γ •, j, k]                          ⇒  [D → C • δ, j, k]
    scan        [A → α • B β, i, j]   word [B, j, k]     ⇒  [A → α B • β, i, k]
    complete    [A → α • B β, i, j]   [B → γ •, j, k]    ⇒  [A → α B • β, i, k]

Earley predicts a rule before any of it is found. LINGOL predicts only the words that can begin
what is wanted, and begins a rule when its first child is there. Each ⇒ that moves a dot is a
`Step`, which the advice on that child may refuse.

NLTK's agenda holds the complete edges; a dotted edge is extended as soon as it is made. No rule
here takes two edges, since that would turn the agenda off, and NLTK's other loop can lose parses.
"""

from __future__ import annotations

from nltk.parse.chart import AbstractChartRule

from kiyose.lingol.advice import Step
from kiyose.lingol.chart import AdvisedChart
from kiyose.lingol.edges import AdvisedEdge
from kiyose.lingol.grammar import Grammar

Agenda = list[AdvisedEdge]


class StartRule(AbstractChartRule):
    """The axiom: the start symbol is wanted at position 0."""

    NUM_EDGES = 0

    def apply(self, chart: AdvisedChart, grammar: Grammar) -> Agenda:
        agenda: Agenda = []
        predict(chart, grammar.start_corners, 0, agenda)
        return agenda


class LeftCornerRule(AbstractChartRule):
    """A word or phrase begins each rule whose first child it can be."""

    NUM_EDGES = 1

    def apply(self, chart: AdvisedChart, grammar: Grammar, edge: AdvisedEdge) -> Agenda:
        agenda: Agenda = []
        child = edge.item
        for step in chart.guide.beginnings(child.category, child.state, chart.ahead(edge.right)):
            advance(chart, None, edge, step, agenda)
        return agenda


class FundamentalRule(AbstractChartRule):
    """A phrase completes the edges that were waiting for it."""

    NUM_EDGES = 1

    def apply(self, chart: AdvisedChart, grammar: Grammar, edge: AdvisedEdge) -> Agenda:
        agenda: Agenda = []
        if edge.ways is not None:
            chart.phrases.setdefault(edge.left, []).append(edge)
            for before in tuple(chart.waiting.get(edge.left, ())):
                complete(chart, before, edge, agenda)
        return agenda


STRATEGY = [StartRule(), LeftCornerRule(), FundamentalRule()]


def advance(
    chart: AdvisedChart, before: AdvisedEdge | None, child: AdvisedEdge, step: Step, agenda: Agenda
) -> None:
    """Move a dot over `child`. If that makes a new edge, go on with whatever it wants next."""
    edge = chart.add(before, child, step)
    if edge is None:
        return
    if edge.item.complete:
        agenda.append(edge)
        return
    if edge.item.corners:
        chart.waiting.setdefault(edge.right, []).append(edge)
        for phrase in chart.phrases.get(edge.right, ()):
            complete(chart, edge, phrase, agenda)
        predict(chart, edge.item.corners, edge.right, agenda)
    scan(chart, edge, agenda)


def predict(chart: AdvisedChart, corners: frozenset[str], position: int, agenda: Agenda) -> None:
    """Put on the agenda the words at `position` that can begin what is wanted there."""
    earlier = chart.predicted.get(position)
    if earlier and corners <= earlier:
        return
    sought = corners - earlier if earlier else corners
    chart.predicted[position] = corners | earlier if earlier else corners
    guide = chart.guide
    for end, homographs in chart.words_at(position, True):
        ahead = chart.ahead(end)
        for word in homographs.words:
            if word.category in sought and guide.beginnings(word.category, word.state, ahead):
                agenda.append(chart.add_word(position, end, word))


def scan(chart: AdvisedChart, edge: AdvisedEdge, agenda: Agenda) -> None:
    """Move the dot of `edge` over each word that comes next."""
    guide, item = chart.guide, edge.item
    # Nothing waits at 0, so a phrase there that is no whole parse can only be a first child.
    may_skip = guide.skips_dead_ends and edge.left == 0
    for end, homographs in chart.words_at(edge.right, bool(item.corners)):
        for word, step in guide.next_words(item, homographs):
            made = step.item
            is_first = may_skip and made.complete and end not in chart.ends
            if is_first and not guide.beginnings(made.category, made.state, chart.ahead(end)):
                continue
            advance(chart, edge, chart.add_word(edge.right, end, word), step, agenda)


def complete(chart: AdvisedChart, edge: AdvisedEdge, phrase: AdvisedEdge, agenda: Agenda) -> None:
    """Move the dot of `edge` over the phrase that comes next, if it is of a wanted category."""
    if phrase.item.category in edge.item.wants:
        step = chart.guide.offer(edge.item, phrase.item.state)
        advance(chart, edge, phrase, step, agenda)
