"""Analysed text in MeCab's format, with IPADIC's columns. cfg/mecab.rules makes its words."""

from __future__ import annotations

import re
from collections.abc import Sequence

from kiyose.render.sentences import written_tokens
from kiyose.render.style import printable
from kiyose.script import kana
from kiyose.sentence.records import SentenceRecord, Token

_LONG_VOWEL = re.compile(
    "(?<=[オコソトノホモヨロヲゴゾドボポョ])[ウオ]|(?<=[ウクスツヌフムユルグズヅブプュ])ウ"
)
_PARTICLES_AS_SPOKEN = {"ハ": "ワ", "ヘ": "エ"}


def _csv_field(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text


def _pronunciation(reading: str, pos: str) -> str:
    if pos.startswith("助詞"):
        reading = _PARTICLES_AS_SPOKEN.get(reading, reading)
    return reading if pos.startswith("動詞") else _LONG_VOWEL.sub("ー", reading)


def _line(token: Token) -> str:
    reading = kana.katakana(token.reading)
    pos = [*token.pos.split("/"), "", "", ""][:4]
    conjugation = [token.features.get("type"), token.features.get("form")]
    fields = [*pos, *conjugation, token.lemma, reading, _pronunciation(reading, token.pos)]
    columns = ",".join([_csv_field(printable(field or "*")) for field in fields])
    return f"{printable(token.surface)}\t{columns}"


def as_mecab(sentences: Sequence[SentenceRecord]) -> str:
    """As in MeCab, spaces and tabs between words are left out."""
    tokens = written_tokens(sentences)
    words = (token for token in tokens if not token.surface.isspace() or token.surface == "　")
    return "\n".join([*map(_line, words), "EOS"])
