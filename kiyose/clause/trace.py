"""The parse of one clause, as steps to look at."""

from __future__ import annotations

from kiyose.clause.chart_steps import ChartTrace
from kiyose.clause.diagnosis.non_predicates import require_japanese
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.parser import parse_listed
from kiyose.clause.parsing.trace import Narrator
from kiyose.lingol.edges import AdvisedEdge
from kiyose.script.typed import Spelling


def trace(grammar: ClauseGrammar, text: str, lang: str = "en") -> ChartTrace:
    """The parse of one clause, with no look-ahead, so that each refusal is met."""
    tried: list[Spelling] = []
    analyses = parse_listed(grammar, text, tried)
    if not analyses:
        require_japanese(text, tried)
    sounds = (analyses[0].spelling if analyses else tried[0]).sounds
    chart = grammar.chart(sounds, trace=True)

    best_forms = [shape.entry.form for shape in analyses[0].shapes] if analyses else []
    best: list[AdvisedEdge] = []
    for parse in grammar.parser.parses(chart):
        if [word.item.value.entry.form for word in parse.words] == best_forms:
            best = parse.edges()
            break
    narrator = Narrator(chart, set(best), lang)
    segmentations = dict.fromkeys(analysis.romaji() for analysis in analyses)
    return ChartTrace(text, sounds, narrator.steps(), tuple(segmentations), lang, narrator.rules())
