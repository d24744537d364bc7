"""Scoring `check` on sentences that have one mistake, or none."""

from __future__ import annotations

import re
from collections.abc import Iterable

from kiyose.api import Parser
from kiyose.api.findings import Finding
from kiyose.evaluation.figures import Figures, Miss
from kiyose.messages import message
from kiyose.tables import Row

CORRECT = "-"
"""The span of a sentence that has no mistake."""
_SPAN = re.compile("([0-9]{1,9})-([0-9]{1,9})")
_ERROR, _DOUBT = "error", "doubt"


def _marks(parser: Parser, text: str) -> list[Finding]:
    return [finding for finding in parser.check(text) if finding.level in (_ERROR, _DOUBT)]


def _shown(marks: Iterable[Finding]) -> str:
    return " ".join(f"{mark.text}→{'/'.join(mark.suggestions)}" for mark in marks)


def count_alarms(parser: Parser, text: str, figures: Figures) -> None:
    """Score a correct sentence."""
    marks = _marks(parser, text)
    figures.mark("alarms", any(mark.level == _ERROR for mark in marks))
    figures.mark("doubts", any(mark.level == _DOUBT for mark in marks))
    if marks:
        figures.misses.append(Miss(text, "", _shown(marks)))


def score_check(parser: Parser, row: Row, figures: Figures) -> None:
    """`found` is also given for each kind of mistake, which is a kind's name up to any hyphen."""
    text, right = row["text"], row["corrected"] or row["right"]
    if row["span"] == CORRECT:
        return count_alarms(parser, text, figures)
    span = _SPAN.fullmatch(row["span"])
    if not span or not int(span[1]) <= int(span[2]) <= len(text):
        raise row.fault(message("evaluation.bad-label", label=row["span"], example="2-5"))
    marks = _marks(parser, text)
    hits = [mark for mark in marks if mark.start < int(span[2]) and int(span[1]) < mark.end]
    mends = {text[: h.start] + first + text[h.end :] for h in hits for first in h.suggestions[:1]}
    is_mended = not mends.isdisjoint(right.split("|"))
    figures.mark("found", hits)
    figures.mark("mended", is_mended)
    if row["kind"]:
        figures.mark(f"found:{row['kind'].partition('-')[0]}", hits)
    if not is_mended:
        figures.misses.append(Miss(text, right, _shown(marks)))
