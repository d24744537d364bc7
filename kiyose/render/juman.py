"""Analysed text in JUMAN's format. cfg/juman.rules makes its words."""

from __future__ import annotations

import functools
from collections.abc import Sequence

from kiyose.files import shipped
from kiyose.render.sentences import written_tokens
from kiyose.sentence.records import SentenceRecord, Token
from kiyose.tables import read_table

_SPACES = " \0\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029"
_ESCAPES = str.maketrans({"\t": "\\t"} | dict.fromkeys(_SPACES, "\\␣"))


@functools.cache
def _numbers() -> dict[tuple[str, str, str], int]:
    """JUMAN's number for each part of speech or conjugation type, and for each of its members."""
    numbers = {}
    for row in read_table(shipped("cfg", "juman-ids.tsv"), ["kind", "name", "number"]):
        numbers[row["kind"], row["name"], ""] = int(row["number"])
        for number, member in enumerate(row["members"].split(), 1):
            numbers[row["kind"], row["name"], member] = number
    return numbers


def _numbered(kind: str, name: str, member: str) -> str:
    number = _numbers().get
    return f"{name} {number((kind, name, ''), 0)} {member} {number((kind, name, member), 0)}"


@functools.lru_cache(maxsize=4096)
def _labels(pos: str, conjugation: str, form: str) -> str:
    major, _, minor = "_".join(pos.split()).partition("/")
    if ("pos", major, "") not in _numbers():  # A label from the user's own rules.
        major, minor = "未定義語", "その他"
    form = form if conjugation and form else "*"
    return f"{_numbered('pos', major, minor or '*')} {_numbered('type', conjugation or '*', form)}"


def juman_line(token: Token) -> str:
    """JUMAN's eleven fields. A space is written as Juman++ writes it."""
    fields = (token.surface, token.reading or token.surface, token.lemma or token.surface)
    words = " ".join([field if field.isalpha() else field.translate(_ESCAPES) for field in fields])
    labels = _labels(token.pos, token.features.get("type", ""), token.features.get("form", ""))
    return f"{words} {labels}"


def as_juman(sentences: Sequence[SentenceRecord]) -> str:
    return "\n".join([*map(juman_line, written_tokens(sentences)), "EOS"])
