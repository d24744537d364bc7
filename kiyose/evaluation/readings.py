"""Scoring readings against text that has them in brackets: 本(ほん)を読(よ)む."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kiyose.api import Parser, Sentence
from kiyose.evaluation.figures import Figures, Miss
from kiyose.script import kana
from kiyose.tables import Row

_RUBY = re.compile(r"([^\sぁ-んァ-ヴー、。？！・「」()]+)\(([ぁ-ゔー]+)\)")
_RUBY_OR_LETTER = re.compile(f"{_RUBY.pattern}|(.)")
_FREE_CHOICES = {
    "わたくし": "わたし",
    "にっぽん": "にほん",
    "みんな": "みな",
    "あした": "あす",
    "じっ": "じゅっ",
}
"""Readings between which a writer may choose, so that either counts."""


class _Piece(NamedTuple):
    """A stretch of text, and its reading if one is given."""

    text: str
    reading: str


def without_readings(marked: str) -> str:
    return _RUBY.sub(r"\1", marked)


def _by_end(pieces: Iterable[_Piece]) -> dict[int, _Piece]:
    kept = [piece for piece in pieces if piece.text]
    return dict(zip(itertools.accumulate(len(piece.text) for piece in kept), kept, strict=True))


def _said(pieces: Iterable[_Piece]) -> str:
    said = kana.hiragana("".join(piece.reading or piece.text for piece in pieces))
    for one, other in _FREE_CHOICES.items():
        said = said.replace(one, other)
    return said


def compare_readings(marked: str, sentences: Sequence[Sentence], figures: Figures) -> None:
    """A run of kanji is judged by the shortest stretch of whole runs and morphemes around it."""
    found = _RUBY_OR_LETTER.findall(marked)
    gold = _by_end(_Piece(run or letter, reading) for run, reading, letter in found)
    ours = _by_end(_Piece(token.surface, token.reading) for each in sentences for token in each)
    text, is_wholly_right = without_readings(marked), True
    for start, end in itertools.pairwise([0, *sorted(gold.keys() & ours.keys())]):
        wanted, given = (
            [side[at] for at in range(start + 1, end + 1) if at in side] for side in (gold, ours)
        )
        runs = [piece for piece in wanted if piece.reading]
        is_misread = bool(runs) and _said(wanted) != _said(given)
        for _ in runs:
            figures.mark("misread", is_misread)
        if is_misread:
            is_wholly_right = False
            figures.misses.append(Miss(text, f"{text[start:end]} {_said(wanted)}", _said(given)))
    figures.mark("wholly-read", is_wholly_right)


def score_readings(parser: Parser, row: Row, figures: Figures) -> None:
    compare_readings(row["text"], parser.analyze(without_readings(row["text"])), figures)
