"""The parse of a sentence, as steps to look at."""

from __future__ import annotations

import dataclasses
import itertools

from kiyose import limits
from kiyose.clause.chart_steps import ChartStep, ChartTrace
from kiyose.clause.parsing.trace import Narrator
from kiyose.errors import LimitError
from kiyose.lingol import Parse
from kiyose.lingol.edges import AdvisedEdge
from kiyose.messages import joined, message, translated
from kiyose.syntax.parser import SentenceParser
from kiyose.syntax.pieces import Phrases
from kiyose.syntax.reading import Reading


class _PhraseNarrator(Narrator):
    def name(self, word: AdvisedEdge) -> str:
        return word.item.value.text

    def gloss(self, word: AdvisedEdge) -> str:
        phrase = word.item.value
        functions = ["final"] if phrase.is_last else sorted(phrase.functions)
        return f"{phrase.text}: {translated(joined(functions), self.lang)}"


def trace(parser: SentenceParser, phrases: Phrases, lang: str) -> ChartTrace:
    """The chart's columns are the characters of the sentence."""
    if len(phrases) > limits.SENTENCE_PHRASES:
        what, unit = message("syntax.charted-sentence"), message("syntax.phrases")
        raise LimitError.past(what, limits.SENTENCE_PHRASES, unit)
    chart, parses = parser.traced(phrases)
    texts = ["".join(token.surface for token in phrase) for phrase in phrases]
    columns = [0, *itertools.accumulate(map(len, texts))]
    best = set(parses[0].edges() if parses else ())
    narrator = _PhraseNarrator(chart, best, lang)
    steps = [
        dataclasses.replace(step, start=columns[step.start], end=columns[step.end])
        for step in narrator.steps()
        if _is_news(step)
    ]
    bracketings = dict.fromkeys(_bracketed(parse, texts) for parse in parses)
    text = "".join(texts)
    return ChartTrace(text, text, tuple(steps), tuple(bracketings), lang, narrator.rules())


def _is_news(step: ChartStep) -> bool:
    """What an ending rules out is shown for its own phrase, and not again for each longer span."""
    if step.advice in ("final", "last-resort"):
        return False
    refuses_a_first_child = step.action == "refuse" and "→ •" in step.edge
    return not refuses_a_first_child or step.end - step.start == 1


def _bracketed(parse: Parse, texts: list[str]) -> str:
    """Each phrase in brackets with all that depends on it."""
    groups = list(texts)
    dependents: list[list[str]] = [[] for _ in texts]
    for index, head in enumerate(Reading([parse]).heads):
        if dependents[index]:
            groups[index] = f"[{' '.join(dependents[index])} {texts[index]}]"
        if head is not None:
            dependents[head].append(groups[index])
    return groups[-1]
