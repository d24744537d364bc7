"""Scoring `Sentence.words`: the dictionary's entry, its sense, and the meaning that is shown."""

from __future__ import annotations

import re
from collections.abc import Sequence

from kiyose.api import Parser, Sentence
from kiyose.evaluation.figures import Figures, Miss
from kiyose.messages import message
from kiyose.sentence.records import Word
from kiyose.tables import Row

_INDEXED = re.compile("([0-9]{1,9})-([0-9]{1,9}):([0-9]{1,9}):([0-9]{1,9}):([wx-])")
"""A span, JMdict's entry, the sense or 0 if that is not marked, and a kind."""
_SCORED_KINDS = {"w": "entries", "x": "idioms"}
_GLOSSED = re.compile("([^=]+)=(?:[^=]*=)?([^=]+)")
"""How a word starts in the text, perhaps its headword, and key words of its meaning."""
_LONGEST_MEANING = 60
"""No more of a meaning is read, so that a list of every sense does not pass."""


def _words_over(sentences: Sequence[Sentence], start: int, end: int) -> list[Word]:
    """The words that overlap a span, and then those of their parts that do."""
    words = [word for sentence in sentences for word in sentence.words]
    parts = [part for word in words for part in word.parts]
    return [word for word in (*words, *parts) if word.start < end and start < word.end]


def score_entries(parser: Parser, row: Row, figures: Figures) -> None:
    text, sentences = row["text"], parser.analyze(row["text"])
    for label in row["words"].split():
        if not (indexed := _INDEXED.fullmatch(label)):
            raise row.fault(message("evaluation.bad-label", label=label, example="0-2:1467640:1:w"))
        if indexed[5] not in _SCORED_KINDS:
            continue
        start, end, entry, sense = map(int, indexed.groups()[:4])
        found = _words_over(sentences, start, end)
        ours = next((word for word in found if word.entry == entry), None)
        has_sense = ours is not None and sense in (0, ours.sense)
        figures.mark(_SCORED_KINDS[indexed[5]], ours is not None)
        if sense:
            figures.mark("senses", has_sense)
        if sense > 1:
            figures.mark("later-senses", has_sense)
        if not has_sense:
            shown = " ".join(f"{word.headword} {word.entry}:{word.sense}" for word in found)
            figures.misses.append(Miss(text, f"{text[start:end]} {entry}:{sense}", shown))


def compare_meanings(text: str, row: Row, sentences: Sequence[Sentence], figures: Figures) -> None:
    for label in filter(None, row["words"].split(";")):
        glossed = _GLOSSED.fullmatch(label)
        if not glossed or glossed[1] not in text:
            raise row.fault(message("evaluation.bad-label", label=label, example="かっ=keep/raise"))
        start = text.index(glossed[1])
        found = _words_over(sentences, start, start + len(glossed[1]))
        shown = [word.meaning[:_LONGEST_MEANING].lower() for word in found]
        is_right = any(key in meaning for key in glossed[2].lower().split("/") for meaning in shown)
        figures.mark("meanings", is_right)
        if not is_right:
            figures.misses.append(Miss(text, label, " | ".join(shown)))


def score_meanings(parser: Parser, row: Row, figures: Figures) -> None:
    compare_meanings(row["text"], row, parser.analyze(row["text"]), figures)
