"""Laying text out by display width, so that columns stay straight under wide characters."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Sequence

from kiyose.render.style import printable

COLUMNS = 80
GAP = "  "

_TAKES_NO_ROOM = ("Mn", "Me", "Cf")
_WIDE = "\u3000-\u30ff\u3400-\u9fff\uff00-\uffef"
_OPENING, _CLOSING = "（「『〜", "、。，）」』：；？！ー・ゃゅょっャュョッ"
_UNBREAKABLE = re.compile(rf"[{_OPENING}]*(?:[^\s{_WIDE}]+|\S)[{_CLOSING}.,:;)]*\s*|\s+")
"""A word, or one Japanese character with the marks that may not be parted from it (禁則)."""


def width(text: str) -> int:
    """Columns on a terminal.

    The wcwidth package does the same, but importing it takes a twentieth of a command.
    """
    if text.isascii():
        return len(text)
    shown = (letter for letter in text if unicodedata.category(letter) not in _TAKES_NO_ROOM)
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in shown)


def pad(text: str, columns: int) -> str:
    return printable(text) + " " * (columns - width(text))


def paint(text: str, colour: int) -> str:
    """Text in one of the terminal's colours or weights, by its SGR code. 0 leaves it plain."""
    return f"\x1b[{colour}m{text}\x1b[0m" if colour else text


def fill(pieces: Sequence[str], columns: int) -> list[str]:
    """The pieces in order, with as many on each line as fit."""
    lines = [""]
    for piece in pieces:
        if lines[-1].strip() and width((lines[-1] + piece).rstrip()) > columns:
            lines.append("")
        lines[-1] += piece
    return [line.rstrip() for line in lines]


def wrap(text: str, columns: int = COLUMNS) -> list[str]:
    """A paragraph as lines. English breaks between words, and Japanese between characters."""
    return fill(_UNBREAKABLE.findall(printable(text)), columns)


def table(rows: Sequence[Sequence[str]], colours: Sequence[Sequence[int]] = ()) -> list[str]:
    """Rows with their columns lined up. `colours` gives a terminal colour for each cell, or 0."""
    columns = itertools.zip_longest(*rows, fillvalue="")
    widths = [max(map(width, column)) for column in columns]
    lines = []
    for row, codes in itertools.zip_longest(rows, colours, fillvalue=()):
        cells = map(pad, row, widths)
        painted = itertools.starmap(paint, itertools.zip_longest(cells, codes, fillvalue=0))
        lines.append(GAP.join(painted).rstrip())
    return lines


def definitions(pairs: Sequence[tuple[str, str]], columns: int = COLUMNS) -> list[str]:
    """Names down the left, each with its text wrapped beside it."""
    room = columns - max((width(name) for name, _ in pairs), default=0) - len(GAP)
    rows = [
        ["" if number else name, line]
        for name, text in pairs
        for number, line in enumerate(wrap(text, room))
    ]
    return table(rows)
