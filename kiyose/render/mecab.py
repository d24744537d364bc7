"""Analysed text in MeCab's format, with IPADIC's columns. cfg/mecab.rules makes its words."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence

from kiyose.render.definitions import definition
from kiyose.render.sentences import written_tokens
from kiyose.render.style import printable
from kiyose.script import kana
from kiyose.sentence.records import SentenceRecord, Token

_LONG_VOWEL = re.compile(
    "(?<=[オコソトノホモヨロヲゴゾドボポョ])[ウオ]|(?<=[ウクスツヌフムユルグズヅブプュ])ウ"
)
_PARTICLES_AS_SPOKEN = {"ハ": "ワ", "ヘ": "エ"}
_UNDEFINED = ("名詞", "一般")  # What IPADIC takes most unknown words for.
_INVARIABLE = "不変化型"
_CONJUGATE = ("動詞", "形容詞", "助動詞")
_LEVELS = 4


def _csv_field(text: str) -> str:
    if text.isalpha():
        return text
    text = printable(text) or "*"
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text


def _pronunciation(reading: str, pos: str) -> str:
    if pos.startswith("助詞"):
        reading = _PARTICLES_AS_SPOKEN.get(reading, reading)
    return reading if pos.startswith("動詞") else _LONG_VOWEL.sub("ー", reading)


@functools.lru_cache(maxsize=1024)
def _part_of_speech(pos: str) -> str:
    """A label that IPADIC lacks, as one from the user's own rules, is not printed."""
    kinds = definition("ipadic.tsv").kinds
    major, _, minor = pos.partition("/")
    if (minor or "*") not in kinds.get(major, ()):
        major, minor = (major, kinds[major][0]) if major in _CONJUGATE else _UNDEFINED
    levels = [major, *filter(None, minor.split("/")), *"*" * _LEVELS]
    return ",".join(levels[:_LEVELS])


@functools.lru_cache(maxsize=8192)
def _conjugation(name: str, suggested: str, lemma: str, word: str) -> str:
    types = definition("ipadic.tsv").types
    name = name if name in types else _INVARIABLE
    return f"{name},{types[name].form_of(lemma, word, suggested)}"


def _line(token: Token) -> str:
    pos, features = token.pos, token.features
    conjugation = "*,*"
    if pos.startswith(_CONJUGATE):
        name, form = features.get("type", ""), features.get("form", "")
        conjugation = _conjugation(name, form, token.lemma, token.plain)
    reading = kana.katakana(token.reading)
    words = ",".join(map(_csv_field, (token.lemma, reading, _pronunciation(reading, pos))))
    return f"{printable(token.surface)}\t{_part_of_speech(pos)},{conjugation},{words}"


def as_mecab(sentences: Sequence[SentenceRecord]) -> str:
    """As in MeCab, spaces and tabs between words are left out."""
    tokens = written_tokens(sentences)
    words = (token for token in tokens if not token.surface.isspace() or token.surface == "　")
    return "\n".join([*map(_line, words), "EOS"])
