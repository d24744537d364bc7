"""A command's inputs: its arguments, then the lines of a file, document or pipe as they arrive."""

from __future__ import annotations

import itertools
import os
import re
import sys
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.cli import terminal
from kiyose.cli.help import language, wrong_call
from kiyose.documents import text_lines
from kiyose.files import open_binary
from kiyose.messages import message, say

STANDARD_INPUT = "-"


class Line(NamedTuple):
    """One input. `place` is its file and line, if it came from a file; `number` counts from 1."""

    text: str
    place: str
    number: int


def name_of(file: str) -> str:
    return say("command.standard-input", language()) if file == STANDARD_INPUT else file


def file_lines(file: str, encoding: str | None, by_rows: bool = False) -> Iterator[str]:
    """The lines of a text file or a document. It is opened at once, and read as needed."""
    name = name_of(file)
    if file == STANDARD_INPUT and sys.stdin is None:
        raise wrong_call(message("command.no-input"))
    stream = sys.stdin.buffer if file == STANDARD_INPUT else open_binary(file)

    def read() -> Iterator[str]:
        with stream:
            yield from text_lines(stream, name, encoding, by_rows)

    return read()


def _point_out_files(texts: Sequence[str]) -> None:
    """`analyze essay.docx` analyses those ten letters, which is seldom what was meant."""
    for text in texts:
        if "." in text and os.path.isfile(text):
            terminal.report(say("command.file-as-text", language(), path=text))


def _stripped(line: str) -> str:
    """A line that was cut at the limit is left as it is, so that it is still past it."""
    return line.strip() if len(line) <= limits.LINE_CHARACTERS else line


def read_inputs(
    texts: Sequence[str],
    file: str | None,
    encoding: str | None,
    keep_blank: bool = False,
    strip: bool = True,
    by_rows: bool = False,
) -> Iterator[Line]:
    """The arguments and then the lines of the file. With neither, what is piped in."""
    nothing_named = not texts and not file
    if nothing_named:
        if sys.stdin is None or sys.stdin.isatty():
            raise wrong_call(message("command.no-input"))
        file = STANDARD_INPUT
    _point_out_files(texts)
    if not strip:
        texts = [line for text in texts for line in re.split(r"\r\n?|\n", text)]
    name = name_of(file or "")
    from_file = (
        (_stripped(line) if strip else line, f"{name}:{number}")
        for number, line in enumerate(file_lines(file, encoding, by_rows) if file else (), 1)
        if keep_blank or line.strip()
    )
    placed = itertools.chain(((text, "") for text in texts), from_file)
    inputs = (Line(text, place, number) for number, (text, place) in enumerate(placed, 1))
    first = next(inputs, None)  # An unreadable file is refused before anything is printed.
    if first is None and nothing_named:
        raise wrong_call(message("command.no-input"))
    return itertools.chain([first] if first else [], inputs)
