"""UniDic, and Sudachi's dictionary, which extends it: their words, and how they read a text."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Any, NamedTuple

import fugashi
import sudachipy

from kiyose.script import kana


class ReadWord(NamedTuple):
    """A word with its reading in hiragana, and the first three levels of its part of speech."""

    spelling: str
    reading: str
    pos: tuple[str, ...]


@functools.cache
def _sudachi() -> Any:
    return sudachipy.Dictionary(dict="core")


@functools.cache
def _sudachi_tokenizer() -> Any:
    return _sudachi().tokenizer()


@functools.cache
def _mecab() -> Any:
    return fugashi.Tagger()


def _of_sudachi(word: Any) -> ReadWord:
    return ReadWord(word.surface(), kana.hiragana(word.reading_form()), word.part_of_speech()[:3])


def _of_mecab(spelling: str, reading: str | None, fields: Any) -> ReadWord:
    return ReadWord(spelling, kana.hiragana(reading or ""), (fields.pos1, fields.pos2, fields.pos3))


def sudachi_entries() -> Iterator[ReadWord]:
    """The words that do not inflect."""
    return (_of_sudachi(word) for word in _sudachi().entries() if word.part_of_speech()[5] == "*")


def read_by_sudachi(text: str) -> list[ReadWord]:
    return list(map(_of_sudachi, _sudachi_tokenizer().tokenize(text)))


def read_by_unidic(text: str) -> list[ReadWord]:
    return [_of_mecab(word.surface, word.feature.kana, word.feature) for word in _mecab()(text)]


def dictionary_forms(text: str) -> list[ReadWord]:
    """The words of a text by UniDic, each in its dictionary form."""
    words = (word.feature for word in _mecab()(text))
    return [_of_mecab(word.orthBase, word.kanaBase, word) for word in words if word.orthBase]
