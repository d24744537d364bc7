"""Text with its readings: in brackets, as HTML's ruby, and as Anki writes them."""

from __future__ import annotations

import html
from collections.abc import Iterator, Sequence

from kiyose.render.style import printable
from kiyose.script.ruby import split_ruby
from kiyose.sentence.readings.words import Word, reading_of, text_of, words_of
from kiyose.sentence.records import SentenceRecord, Token

_ANKI_MARKS = str.maketrans({"[": "&#91;", "]": "&#93;"})
"""Anki would take a text's own square brackets for a reading."""


def _pieces_of(word: Word) -> Iterator[tuple[str, str]]:
    listed, suffixes = word.morphemes[: word.size], word.morphemes[word.size :]
    yield from split_ruby(text_of(listed), reading_of(listed))
    for token in suffixes:
        yield from split_ruby(token.plain, token.reading)


def ruby_pieces(morphemes: Sequence[Token]) -> list[tuple[str, str]]:
    """The text, without any markup, in pieces that have a ruby or an empty one."""
    return [piece for word in words_of(morphemes) for piece in _pieces_of(word)]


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
