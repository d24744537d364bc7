"""Scoring the roles of phrases."""

from __future__ import annotations

from kiyose.api import Parser
from kiyose.evaluation.figures import Figures, Miss
from kiyose.messages import message
from kiyose.tables import Row

_UNDERIVED = ("", "plain", "topic")
"""The kinds of sentence whose frames no suffix has changed."""


def score_roles(parser: Parser, row: Row, figures: Figures) -> None:
    """A label is `the end of a phrase=role|role`. Having no role is neither right nor wrong."""
    text = row["text"]
    phrases = [phrase for sentence in parser.analyze(text) for phrase in sentence.phrases]
    for label in row["roles"].split(";"):
        ending, _, wanted = label.partition("=")
        if not wanted or not ending or ending not in text:
            raise row.fault(message("evaluation.bad-label", label=label, example="弟に=causee"))
        end = text.index(ending) + len(ending)
        role = next((each.role for each in phrases if each.start < end <= each.end), None)
        is_right = role in wanted.split("|")
        figures.mark("right-roles", is_right)
        if row["kind"] not in _UNDERIVED:
            figures.mark("derived-roles", is_right)
        figures.mark("wrong-roles", role and not is_right)
        if not is_right:
            figures.misses.append(Miss(text, f"{ending} {wanted}", role or "-"))
