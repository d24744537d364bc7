"""A parse as it happened on the chart: plain records, for reading and stepping through."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class ChartStep:
    """One event. `action` is the chart rule at work (word, predict or extend), or refuse.

    `start` and `end` index the phonemes. `edge` is the dotted rule or the word, and `morphemes`
    what it covers. A refusal has the `advice` that refused, and its `reason`. `in_best` marks the
    edges of the best parse.
    """

    action: str
    start: int
    end: int
    edge: str
    morphemes: str
    category: str
    complete: bool
    rule_line: int | None = None
    advice: str = ""
    reason: str = ""
    in_best: bool = False


@dataclass(frozen=True)
class ChartTrace:
    """The steps of a parse of `text`, over its `phonemes`, and the `parses` that it found.

    `rules` are those of the grammar, each with its line in the file.
    """

    text: str
    phonemes: str
    steps: tuple[ChartStep, ...]
    parses: tuple[str, ...]
    lang: str = "en"
    rules: tuple[tuple[int, str], ...] = ()
