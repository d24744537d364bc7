"""Scoring sentences that are annotated for everything at once, in a compact notation.

    弟(おとうと)が>3 いぬを 二匹(にひき) かっている。

Spaces part the phrases, and brackets hold readings. `>3` says that a phrase depends on the third
after it; one with no such mark depends on the next. The column `words` is as for meanings.
"""

from __future__ import annotations

import re

from kiyose.api import Parser
from kiyose.evaluation.checking import count_alarms
from kiyose.evaluation.figures import Figures, Miss
from kiyose.evaluation.readings import compare_readings, without_readings
from kiyose.evaluation.trees import bracketing_of
from kiyose.evaluation.words import compare_meanings
from kiyose.messages import message
from kiyose.syntax.treebank import Bracketing, bracketing
from kiyose.tables import Row

_PHRASE = re.compile("([^>]+)(?:>([1-9][0-9]{0,3}))?")


def _read(row: Row) -> tuple[str, Bracketing]:
    """The text with its readings, and its phrases."""
    labels = list(filter(None, row["phrases"].split(" ")))
    marked: list[str] = []
    heads: list[int | None] = []
    for index, label in enumerate(labels):
        phrase = _PHRASE.fullmatch(label)
        if not phrase or index + int(phrase[2] or 0) >= len(labels):
            raise row.fault(message("evaluation.bad-label", label=label, example="本(ほん)を>2"))
        marked.append(phrase[1])
        heads.append(index + int(phrase[2] or 1))
    return "".join(marked), bracketing(list(map(without_readings, marked)), heads)


def _written(phrases: Bracketing) -> str:
    """In the notation of the set."""
    labels, start = [], 0
    for index, end in enumerate(phrases.ends):
        distance = phrases.ends.index(phrases.arcs.get(end, end)) - index
        labels.append(phrases.text[start:end] + (f">{distance}" if distance > 1 else ""))
        start = end
    return " ".join(labels)


def score_annotated(parser: Parser, row: Row, figures: Figures) -> None:
    marked, gold = _read(row)
    sentences = parser.analyze(gold.text)
    compare_readings(marked, sentences, figures)
    compare_meanings(gold.text, row, sentences, figures)
    found = bracketing_of(sentences)
    for end, head in gold.arcs.items():
        figures.mark("heads", found.arcs.get(end) == head)
    if found.arcs != gold.arcs:
        figures.misses.append(Miss(gold.text, _written(gold), _written(found)))
    count_alarms(parser, gold.text, figures)
