"""Scoring small texts, each of which tries one thing in `analyze`."""

from __future__ import annotations

import re

from kiyose.api import Parser
from kiyose.evaluation.figures import Figures, Miss
from kiyose.messages import message
from kiyose.script import kana
from kiyose.tables import Row, unknown

_ESCAPE = re.compile(r"\\u([0-9a-fA-F]{4})")
"""How a set writes a character that cannot be seen."""


def score_text(parser: Parser, row: Row, figures: Figures) -> None:
    """The morphemes must spell the text, and what is looked at must have a right value."""
    text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), row["text"])
    sentences = parser.analyze(text)
    morphemes = [token for sentence in sentences for token in sentence]
    values = {
        "word": [token.surface for token in morphemes],
        "lemma": [token.lemma for token in morphemes],
        "reading": [kana.hiragana("".join(token.reading for token in morphemes))],
        "sentences": [str(len(sentences))],
    }
    if row["look-at"] not in values:
        raise row.fault(unknown(message("evaluation.look-at"), row["look-at"], values))
    found = values[row["look-at"]]
    is_right = "".join(values["word"]) == text and not set(row["right"].split("|")).isdisjoint(
        found
    )
    figures.mark("right", is_right)
    if not is_right:
        figures.misses.append(Miss(row["text"], row["right"], " ".join(found)))
