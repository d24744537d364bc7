"""Text with its readings: in brackets, as HTML's ruby, and as Anki writes them."""

from __future__ import annotations

import functools
import html
import re
from collections.abc import Sequence

from kiyose.render.style import printable
from kiyose.script import kana
from kiyose.script.ruby import split_ruby
from kiyose.sentence.records import JOINED, SentenceRecord, Token

_ANKI_MARKS = str.maketrans({"[": "&#91;", "]": "&#93;"})
"""Anki would take a text's own square brackets for a reading."""
_KANJI_THEN_KANA = re.compile(f"([{kana.KANJI}]+)([ぁ-ん]*)")


@functools.lru_cache(16_384)
def _split_ruby(text: str, reading: str) -> list[tuple[str, str]]:
    """Most words are kanji and then okurigana, and need no pattern made for them."""
    word = _KANJI_THEN_KANA.fullmatch(text)
    if not word or not reading.endswith(word[2]) or reading in (word[2], text):
        return split_ruby(text, reading)
    return [(word[1], reading.removesuffix(word[2])), (word[2], "")][: 1 + bool(word[2])]


def ruby_pieces(morphemes: Sequence[Token]) -> list[tuple[str, str]]:
    """The text, without any markup, in pieces that have a ruby or an empty one."""
    texts: list[str] = []
    readings: list[str] = []
    for token in morphemes:
        features = token.features
        if JOINED in features and texts:
            texts[-1] += features.get("_plain", token.surface)
            readings[-1] += token.reading
        elif text := features.get("_plain", token.surface):
            texts.append(text)
            readings.append(token.reading)
    return [piece for pieces in map(_split_ruby, texts, readings) for piece in pieces]


def furigana(morphemes: Sequence[Token]) -> str:
    """弟(おとうと)に"""
    return "".join(f"{text}({ruby})" if ruby else text for text, ruby in ruby_pieces(morphemes))


def _escaped(text: str) -> str:
    return html.escape("\n".join(map(printable, text.split("\n"))), quote=False)


def ruby_html(morphemes: Sequence[Token]) -> str:
    """A browser without ruby, or a copy of the text, shows the reading in brackets."""
    return "".join(
        f"<ruby>{_escaped(text)}<rp>(</rp><rt>{_escaped(ruby)}</rt><rp>)</rp></ruby>"
        if ruby
        else _escaped(text)
        for text, ruby in ruby_pieces(morphemes)
    )


def _morphemes(sentences: Sequence[SentenceRecord]) -> list[Token]:
    """The analyser's own, since rewrite rules cut words as other tools do."""
    return [token for sentence in sentences for token in sentence.original]


def as_furigana(sentences: Sequence[SentenceRecord]) -> str:
    return furigana(_morphemes(sentences))


def as_html(sentences: Sequence[SentenceRecord]) -> str:
    return f'<p lang="ja">{ruby_html(_morphemes(sentences))}</p>'


def as_anki(sentences: Sequence[SentenceRecord]) -> str:
    """弟[おとうと]に 会[あ]う. Anki reads back to the last space, which it hides."""
    written: list[str] = []
    for text, ruby in ruby_pieces(_morphemes(sentences)):
        text, ruby = (_escaped(each).translate(_ANKI_MARKS) for each in (text, ruby))
        written.append(f"{' ' if written else ''}{text}[{ruby}]" if ruby else text)
    return "".join(written)
