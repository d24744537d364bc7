"""A reader for the JUMAN dictionary, as Debian's `juman-dic` has it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

FOLDER = "usr/share/juman"

_TOKEN = re.compile(r'"[^"]*"|;[^\n]*|[()]|[^ \t\r\n()]+')


class JumanEntry(NamedTuple):
    """`spellings` have their costs: 1 for the usual ones, and more for the rest."""

    pos: str
    subpos: str
    spellings: dict[str, float]
    reading: str
    conjugation: str
    notes: dict[str, str]


def _expressions(text: str) -> list:
    """The S-expressions of a file, as nested lists."""
    stack: list[list] = [[]]
    for token in _TOKEN.findall(text):
        if token == "(":
            stack.append([])
        elif token == ")":
            done = stack.pop()
            stack[-1].append(done)
        elif not token.startswith(";"):
            stack[-1].append(token.strip('"'))
    return stack[0]


def _with_cost(spelling: str | list[str]) -> tuple[str, float]:
    if isinstance(spelling, str):
        return spelling, 1.0
    return spelling[0], float(spelling[-1]) if spelling[1:] else 1.0


def read_juman(path: Path) -> Iterator[JumanEntry]:
    for pos, body, *_ in _expressions(path.read_text("utf-8", errors="replace")):
        if pos == "連語":
            continue
        subpos, bodies = (body[0], body[1:]) if isinstance(body[0], str) else ("*", [body])
        for each in bodies:
            fields = {name: values for name, *values in each}
            spellings = dict(map(_with_cost, filter(None, fields["見出し語"])))
            notes = fields.get("意味情報", [""])[0].split()
            yield JumanEntry(
                pos,
                subpos,
                spellings,
                fields["読み"][0],
                fields.get("活用型", [""])[0],
                dict(note.partition(":")[::2] for note in notes),
            )
