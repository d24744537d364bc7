"""An input that has no answer, as terminal text."""

from __future__ import annotations

from kiyose.errors import InputError
from kiyose.messages import say, translated
from kiyose.render.style import printable
from kiyose.render.terminal import COLUMNS, GREEN, RED, fill, paint, width, wrap


def _pointed_at(text: str, position: int, colour: bool) -> list[str]:
    """The text, with a caret under the line that has the position."""
    lines, start = [], 0
    letters = printable(text).replace(" ", "\0")  # `fill` would drop a space at a line's end.
    for line in fill(list(letters), COLUMNS - 1):
        lines.append(line.replace("\0", " "))
        is_last = start + len(line) == len(text)
        if start <= position and (position < start + len(line) or is_last):
            caret = paint("^", RED if colour else 0)
            lines.append(" " * width(text[start:position]) + caret)
        start += len(line)
    return lines


def error_text(error: InputError, lang: str = "en", colour: bool = False) -> str:
    """The input with a caret under the fault, the broken rule, and the corrections."""
    lines = []
    if error.text and error.code != "limit":
        lines += _pointed_at(error.text, error.position, colour)
    lines += wrap(f"{error.code}: {translated(error.reason, lang)}")
    if error.suggestions:
        advice = wrap(f"{say('labels.try', lang)}: {', '.join(error.suggestions)}")
        lines += [paint(line, GREEN if colour else 0) for line in advice]
    return "\n".join(lines)
