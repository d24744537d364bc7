"""Running text for a learner: a line to a word, with its dictionary form and its meaning there."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from kiyose.messages import say
from kiyose.render.sentences import heading, predicate_lines
from kiyose.render.style import printable
from kiyose.render.terminal import BOLD, COLUMNS, DIM, GAP, pad, paint, width, wrap
from kiyose.script import kana
from kiyose.sentence.records import SentenceRecord, Word

_WIDEST_COLUMN = 22
"""After a longer cell, the meaning starts a new line in its own column."""


def _cells(word: Word) -> tuple[str, str]:
    """As it is written, and whatever of its dictionary form and reading that does not show."""
    text = "".join("".join([token.plain for token in word.morphemes]).split())
    headword = word.headword if word.headword != text else ""
    is_shown = word.reading in (kana.hiragana(word.headword), text) or not kana.is_kana(
        word.reading
    )
    return printable(text), printable(
        headword if is_shown else f"{headword} {word.reading}".strip()
    )


def _column_width(cells: Sequence[str]) -> int:
    """With the gap after it. An empty column takes no room."""
    widest = min(max(map(width, cells)), _WIDEST_COLUMN)
    return widest + len(GAP) * bool(widest)


def _lines(sentence: SentenceRecord, lang: str, colour: bool) -> Iterator[str]:
    rows = [_cells(word) for word in sentence.words]
    widths = [_column_width(cells) for cells in zip(*rows, strict=True)]
    indent = len(GAP) + sum(widths)
    waiting = [phrase for phrase in reversed(sentence.phrases) if phrase.predicate and phrase.chain]
    for word, (text, cited) in zip(sentence.words, rows, strict=True):
        text, cited = pad(text + GAP, widths[0]), pad(cited and cited + GAP, widths[1])
        start = GAP + paint(text, BOLD * colour) + cited
        lines = wrap(word.meaning, COLUMNS - indent)
        is_too_long = word.meaning and width(GAP + text + cited) > indent
        first, *rest = ["", *lines] if is_too_long else lines
        yield (start + first).rstrip()
        yield from (" " * indent + line for line in rest)
        if word.is_close:
            lines = wrap(say("readings.or", lang, other=word.runner_up), COLUMNS - indent)
            yield from (" " * indent + paint(line, DIM * colour) for line in lines)
        while waiting and waiting[-1].predicate_end <= word.end:
            yield from predicate_lines(waiting.pop())
    for phrase in reversed(waiting):
        yield from predicate_lines(phrase)


def as_words(sentences: Sequence[SentenceRecord], lang: str = "en", colour: bool = False) -> str:
    """A line that starts with = says what form a predicate is in."""
    blocks = ([*heading(each.text.rstrip()), *_lines(each, lang, colour)] for each in sentences)
    return "\n\n".join("\n".join(lines) for lines in blocks)
