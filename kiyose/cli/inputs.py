"""A command's inputs: its arguments, then the lines of a file or a pipe as they arrive."""

from __future__ import annotations

import itertools
import re
import sys
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.cli.help import language, wrong_call
from kiyose.decoding import stream_lines
from kiyose.files import open_binary
from kiyose.messages import message, say

STANDARD_INPUT = "-"


class Line(NamedTuple):
    """One input. `place` is its file and line, if it came from a file; `number` counts from 1."""

    text: str
    place: str
    number: int


def _lines_of(file: str, encoding: str | None) -> Iterator[tuple[str, str]]:
    """Each line of a file, with its place. The file is opened at once, and read as needed."""
    if file == STANDARD_INPUT:
        stream, name = sys.stdin.buffer, say("command.standard-input", language())
    else:
        stream, name = open_binary(file), file

    def read() -> Iterator[tuple[str, str]]:
        with stream:
            lines = stream_lines(stream, name, encoding, limits.LINE_CHARACTERS)
            yield from ((line, f"{name}:{number}") for number, line in enumerate(lines, 1))

    return read()


def _stripped(line: str) -> str:
    """A line that was cut at the limit is left as it is, so that it is still past it."""
    return line.strip() if len(line) <= limits.LINE_CHARACTERS else line


def read_inputs(
    texts: Sequence[str],
    file: str | None,
    encoding: str | None,
    keep_blank: bool = False,
    strip: bool = True,
) -> Iterator[Line]:
    """The arguments and then the lines of the file. With neither, what is piped in."""
    nothing_named = not texts and not file
    if nothing_named:
        if sys.stdin is None or sys.stdin.isatty():
            raise wrong_call(message("command.no-input"))
        file = STANDARD_INPUT
    if not strip:
        texts = [line for text in texts for line in re.split(r"\r\n?|\n", text)]
    from_file = (
        (_stripped(line) if strip else line, place)
        for line, place in (_lines_of(file, encoding) if file else ())
        if keep_blank or line.strip()
    )
    placed = itertools.chain(((text, "") for text in texts), from_file)
    inputs = (Line(text, place, number) for number, (text, place) in enumerate(placed, 1))
    first = next(inputs, None)  # An unreadable file is refused before anything is printed.
    if first is None and nothing_named:
        raise wrong_call(message("command.no-input"))
    return itertools.chain([first] if first else [], inputs)
