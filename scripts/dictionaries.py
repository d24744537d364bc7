"""Readers for the dictionaries that the word lists are built from, as Debian packages them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from kiyose.script import kana

_POS = re.compile(
    r"\(((?:(?:v[\w-]+|adj-\w+|n|n-\w+|exp|aux[\w-]*|suf|pref|cop|adv[\w-]*|int|pn|conj|prt|ctr|num),?)+)\)"
)
_NOTE = re.compile(r"\((?:[^()]|\([^()]*\))*\)|\{[^}]*\}")


class Sense(NamedTuple):
    pos: set[str]
    notes: set[str]
    glosses: list[str]

    @property
    def gloss(self) -> str:
        """The first gloss of at most three words, or else the shortest."""
        return min(self.glosses, key=lambda gloss: max(3, len(gloss.split())), default="")


class EdictEntry(NamedTuple):
    spelling: str
    reading: str
    common: bool
    senses: list[Sense]


class JumanEntry(NamedTuple):
    pos: str
    subpos: str
    spellings: dict[str, float]
    reading: str
    conjugation: str
    notes: dict[str, str]


def read_edict(root: Path) -> Iterator[EdictEntry]:
    for line in (
        (root / "usr/share/edict/edict").read_text("euc_jp", errors="replace").splitlines()[1:]
    ):
        head, _, body = line.partition(" /")
        spelling, _, reading = head.rstrip("]").partition(" [")
        senses: list[Sense] = []
        for field in body.split("/"):
            if pos := _POS.search(field):
                senses.append(
                    Sense(set(pos[1].split(",")), set(re.findall(r"\((\w+)\)", field)), [])
                )
            gloss = (
                " ".join(_NOTE.sub("", field).replace('"', "").split())
                .removeprefix("to ")
                .strip(" .")
            )
            if senses and gloss:
                senses[-1].glosses.append(gloss)
        reading = kana.hiragana(reading or spelling)
        if senses and kana.is_kana(reading) and "\ufffd" not in spelling:
            yield EdictEntry(spelling, reading, "/(P)/" in line, senses)


def _expressions(text: str) -> list:
    stack: list[list] = [[]]
    for token in re.findall(r'"[^"]*"|;[^\n]*|[()]|[^ \t\r\n()]+', text):
        if token == "(":
            stack.append([])
        elif token == ")":
            done = stack.pop()
            stack[-1].append(done)
        elif not token.startswith(";"):
            stack[-1].append(token.strip('"'))
    return stack[0]


def read_juman(path: Path) -> Iterator[JumanEntry]:
    for pos, body, *_ in _expressions(path.read_text("utf-8", errors="replace")):
        if pos == "連語":
            continue
        subpos, bodies = (body[0], body[1:]) if isinstance(body[0], str) else ("*", [body])
        for fields in ({name: values for name, *values in body} for body in bodies):
            spellings = dict(
                (s, 1.0) if isinstance(s, str) else (s[0], float(s[-1]) if s[1:] else 1.0)
                for s in fields["見出し語"]
                if s
            )
            notes = dict(
                note.partition(":")[::2] for note in fields.get("意味情報", [""])[0].split()
            )
            yield JumanEntry(
                pos, subpos, spellings, fields["読み"][0], fields.get("活用型", [""])[0], notes
            )
