"""Laying text out by display width, so that columns stay straight under wide characters."""

from __future__ import annotations

import functools
import itertools
import re
import unicodedata
from collections.abc import Sequence

from kiyose.render.style import printable

COLUMNS = 80
GAP = "  "
BOLD, DIM, RED, GREEN = 1, 2, 31, 32
_LEAST_ROOM = 12
"""Text is not wrapped into a column narrower than this."""

_MOST_LETTERS = 8192
_TAKES_NO_ROOM = ("Mn", "Me", "Cf")
_NARROW = "!-~\xa1-\u02ff\u2010-\u2027\u2190-\u22ff"
"""Latin letters, punctuation and arrows."""
_OPENING, _CLOSING = "（「『〜⟨", "、。，）」』⟩：；？！ー・ゃゅょっャュョッ"
_UNBREAKABLE = re.compile(rf"[{_OPENING}]*(?:[{_NARROW}]+|\S)[{_CLOSING}.,:;)]*\s*|\s+")
"""A word, or one Japanese character with the marks that may not be parted from it (禁則)."""


@functools.lru_cache(_MOST_LETTERS)
def _width_of_letter(letter: str) -> int:
    if unicodedata.category(letter) in _TAKES_NO_ROOM:
        return 0
    return 2 if unicodedata.east_asian_width(letter) in "WF" else 1


def width(text: str) -> int:
    """Columns on a terminal.

    The wcwidth package does the same, but importing it takes a twentieth of a command.
    """
    return len(text) if text.isascii() else sum(map(_width_of_letter, text))


def pad(text: str, columns: int) -> str:
    return printable(text) + " " * (columns - width(text))


def paint(text: str, colour: int) -> str:
    """Text in one of the terminal's colours or weights, by its SGR code. 0 leaves it plain."""
    return f"\x1b[{colour}m{text}\x1b[0m" if colour else text


def fill(pieces: Sequence[str], columns: int) -> list[str]:
    """The pieces in order, with as many on each line as fit."""
    lines, used = [""], 0
    for piece in pieces:
        size = width(piece)
        is_too_long = used + size > columns and width((lines[-1] + piece).rstrip()) > columns
        if is_too_long and lines[-1].strip():
            lines.append("")
            used = 0
        lines[-1] += piece
        used += size
    return [line.rstrip() for line in lines]


def wrap(text: str, columns: int = COLUMNS) -> list[str]:
    """A paragraph as lines. English breaks between words, and Japanese between characters."""
    return fill(_UNBREAKABLE.findall(printable(text)), max(columns, _LEAST_ROOM))


def hanging(start: str, text: str, columns: int = COLUMNS) -> list[str]:
    """`start`, and then a text whose further lines are indented to where it began."""
    first, *rest = wrap(text, columns - width(start))
    return [(start + first).rstrip(), *(" " * width(start) + line for line in rest)]


def chained(parts: Sequence[str], link: str, columns: int = COLUMNS) -> list[str]:
    """The parts with `link` between them. A line breaks before a link, if it can."""
    pieces = [parts[0], *(link + part for part in parts[1:])]
    return [line for long in fill(pieces, columns) for line in wrap(long, columns)]


def column_widths(rows: Sequence[Sequence[str]]) -> list[int]:
    return [max(map(width, column)) for column in itertools.zip_longest(*rows, fillvalue="")]


def table(rows: Sequence[Sequence[str]], colours: Sequence[Sequence[int]] = ()) -> list[str]:
    """Rows with their columns lined up. `colours` gives a terminal colour for each cell, or 0."""
    widths, lines = column_widths(rows), []
    for row, codes in itertools.zip_longest(rows, colours, fillvalue=()):
        cells = [*map(pad, row[:-1], widths), *map(printable, row[-1:])]
        painted = itertools.starmap(paint, itertools.zip_longest(cells, codes, fillvalue=0))
        lines.append(GAP.join(painted).rstrip())
    return lines


def fitted(
    rows: Sequence[Sequence[str]], colours: Sequence[Sequence[int]] = (), columns: int = COLUMNS
) -> list[str]:
    """A table whose last column is wrapped, so that it fits."""
    widths = column_widths(rows)
    room = columns - sum(widths[:-1]) - len(GAP) * (len(widths) - 1)
    wrapped: list[Sequence[str]] = []
    codes: list[Sequence[int]] = []
    for row, row_codes in zip(rows, colours or [()] * len(rows), strict=True):
        lines = wrap(row[-1], room) if len(row) == len(widths) else list(row[-1:])
        first, rest = lines[0], lines[1:]
        wrapped += [[*row[:-1], first], *([""] * (len(row) - 1) + [line] for line in rest)]
        codes += [row_codes] * (1 + len(rest))
    return table(wrapped, codes)


def definitions(pairs: Sequence[tuple[str, str]], columns: int = COLUMNS) -> list[str]:
    """Names down the left, each with its text wrapped beside it."""
    return fitted(pairs, columns=columns)
