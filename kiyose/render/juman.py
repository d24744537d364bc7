"""Analysed text in JUMAN's format. cfg/juman.rules makes its words."""

from __future__ import annotations

import functools
from collections.abc import Sequence

from kiyose.render.definitions import PLAIN_FORM, definition
from kiyose.render.sentences import written_tokens
from kiyose.sentence.records import SentenceRecord, Token

_SPACES = " \0\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029"
_ESCAPES = str.maketrans({"\t": "\\t"} | dict.fromkeys(_SPACES, "\\␣"))
_UNDEFINED = ("未定義語", "その他")
_INVARIABLE = "無活用型"
_ALWAYS_CONJUGATE = ("動詞", "形容詞", "判定詞", "助動詞")
_NOTHING = "* 0"


@functools.lru_cache(maxsize=1024)
def _part_of_speech(pos: str) -> str:
    """A label that JUMAN lacks, as one from the user's own rules, is its undefined word."""
    juman = definition("juman-ids.tsv")
    major, _, minor = pos.partition("/")
    if major not in juman.kinds:
        major, minor = _UNDEFINED
    kinds = juman.kinds[major]
    kind = f"{minor} {kinds.index(minor) + 1}" if minor in kinds else _NOTHING
    return f"{major} {juman.numbers[major]} {kind}"


@functools.lru_cache(maxsize=8192)
def _conjugation(name: str, suggested: str, lemma: str, word: str) -> str:
    types = definition("juman-ids.tsv").types
    name = name if name in types else _INVARIABLE
    conjugation = types[name]
    form = conjugation.form_of(lemma, word, suggested)
    return f"{name} {conjugation.number} {form} {list(conjugation.endings).index(form) + 1}"


def juman_line(token: Token) -> str:
    """JUMAN's eleven fields. A space is written as Juman++ writes it."""
    fields = (token.surface, token.reading or token.surface, token.lemma or token.surface)
    words = " ".join([field if field.isalpha() else field.translate(_ESCAPES) for field in fields])
    name = token.features.get("type")
    if name or token.pos.startswith(_ALWAYS_CONJUGATE):
        conjugation = _conjugation(
            name, token.features.get("form") or PLAIN_FORM, token.lemma, token.plain
        )
    else:
        conjugation = f"{_NOTHING} {_NOTHING}"
    return f"{words} {_part_of_speech(token.pos)} {conjugation}"


def as_juman(sentences: Sequence[SentenceRecord]) -> str:
    return "\n".join([*map(juman_line, written_tokens(sentences)), "EOS"])
