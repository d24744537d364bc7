"""A parse as it happened on the chart, for reading and stepping through."""

from __future__ import annotations

from kiyose.clause.advice import Fault
from kiyose.clause.chart_steps import ChartStep, ChartTrace
from kiyose.clause.derivation import ZERO
from kiyose.clause.diagnosis.non_predicates import require_japanese
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.parser import parse_listed
from kiyose.lexicon import Stem
from kiyose.lingol.chart import AdvisedEdge, Event
from kiyose.script.typed import Spelling


def _words(edge: AdvisedEdge | None) -> list[AdvisedEdge]:
    """The words under an edge, in the first way that it was made."""
    words = []
    pending = [edge]
    while pending:
        if (edge := pending.pop()) and edge.ways is None:
            words.append(edge)
        elif edge and edge.ways:
            pending += edge.ways[0][:2]
    return words[::-1]


def _parts(edge: AdvisedEdge | None) -> list[str]:
    """The categories of the children that a dotted edge has matched."""
    return [*_parts(edge.ways[0][0]), edge.ways[0][1].category] if edge and edge.ways else []


def _step(event: Event, best: set[AdvisedEdge], lang: str) -> ChartStep:
    if event.item is None or event.child is None:
        assert event.edge is not None
        edge, entry = event.edge, event.edge.item.value.entry
        gloss = (
            f"{entry.spelling} {entry.gloss}"
            if isinstance(entry, Stem)
            else ".".join(entry.tags) or entry.en
        )
        gloss = f"{edge.item.value.written or ZERO}: {gloss}"
        return ChartStep(
            "word",
            edge.left,
            edge.right,
            f"{edge.category} {entry.form}",
            gloss,
            edge.category,
            True,
            in_best=edge in best,
        )
    rule, earlier, child = event.item.rule, _words(event.before), _words(event.child)
    parts = [*_parts(event.before), event.child.category]
    dot = len(parts) - bool(event.refusal)
    symbols = [*parts, *map(str, rule.rhs[len(parts) :])]
    dotted = " ".join([rule.lhs, "→", *symbols[:dot], "•", *symbols[dot:]])
    covered = " ".join(word.item.value.entry.form for word in earlier + child)
    advice = reason = ""
    if event.refusal:
        advice, reason, fault = event.refusal.advice, event.refusal.reason, event.refusal.detail
        if isinstance(fault, Fault):
            reason = fault.said(
                lang, earlier[-1].item.value if earlier else None, child[-1].item.value
            )
    in_best = event.edge in best and all(word in best for word in earlier + child)
    start = (event.before or event.child).left
    return ChartStep(
        event.action,
        start,
        event.child.right,
        dotted,
        covered,
        rule.lhs,
        dot == len(symbols),
        rule.line,
        advice,
        reason,
        in_best,
    )


def trace(grammar: ClauseGrammar, text: str, lang: str = "en") -> ChartTrace:
    tried: list[Spelling] = []
    analyses = parse_listed(grammar, text, tried)
    if not analyses:
        require_japanese(text, tried)
    spelling = analyses[0].spelling if analyses else tried[0]
    chart = grammar.chart(spelling.sounds, trace=True)
    wanted = [shape.entry.form for shape in analyses[0].shapes] if analyses else []
    parses = [
        p
        for p in grammar.parser.parses(chart)
        if [w.item.value.entry.form for w in p.words] == wanted
    ]
    best = set(parses[0].edges() if parses else ())
    # A silent suffix can be offered anywhere, so it is shown only where it is taken.
    events = chart.events or []
    taken = {event.child for event in events if event.action == "extend"}
    words = [(event, event.child or event.edge) for event in events]
    shown = [
        e
        for e, word in words
        if word and (word.left < word.right or (word in taken and e.action != "refuse"))
    ]
    steps = dict.fromkeys(_step(event, best, lang) for event in shown)
    return ChartTrace(
        text,
        spelling.sounds,
        tuple(steps),
        tuple(dict.fromkeys(a.romaji() for a in analyses)),
        lang,
    )
