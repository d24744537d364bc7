"""The terminal that the command runs in: its encoding, its colours, and standard error."""

from __future__ import annotations

import io
import os
import sys
from typing import TextIO


def _has_japanese(encoding: str) -> bool:
    return bool("あ".encode(encoding, "ignore"))


def use_utf8() -> None:
    """Write UTF-8, except to a terminal whose own encoding has Japanese."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            keeps_its_own = stream.isatty() and _has_japanese(stream.encoding)
            stream.reconfigure(encoding=None if keeps_its_own else "utf-8", errors="replace")


def argument(word: str) -> str:
    """An argument as UTF-8, if a locale that has no Japanese misread it.

    A path that exists is left alone.
    """
    if word.isascii() or _has_japanese(sys.getfilesystemencoding()) or os.path.exists(word):
        return word
    try:
        return os.fsencode(word).decode("utf-8")
    except UnicodeError:
        return word


def typed(line: bytes) -> str:
    """A line of standard input: UTF-8 if it can be, or else in the terminal's own encoding."""
    try:
        return line.decode("utf-8-sig")
    except UnicodeError:
        return line.decode(
            sys.stdin.encoding if _has_japanese(sys.stdin.encoding) else "cp932", "replace"
        )


def has_colour(stream: TextIO) -> bool:
    """Whether the stream is a terminal that shows colour, to a user who wants it."""
    refused = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
    return stream.isatty() and not refused


def report(text: str) -> None:
    print(text, file=sys.stderr)
