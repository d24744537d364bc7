"""UniDic, and Sudachi's dictionary, which extends it: their words, and how they read a text."""

from __future__ import annotations

import csv
import functools
import struct
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import fugashi
import sudachipy
import unidic_lite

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


class Accented(NamedTuple):
    """A word of UniDic with its accents (aType), and what it does to a compound's (aConType).

    `cost` is MeCab's, and is lower for a commoner word.
    """

    spelling: str
    reading: str
    lemma: str
    pos: tuple[str, ...]
    falls: tuple[int, ...]
    compounding: str
    cost: int = 0


def _accented(fields: Sequence[str], cost: int = 0) -> Accented:
    word = fugashi.UnidicFeatures26(*fields)
    falls = tuple(int(fall) for fall in (word.aType or "").split(",") if fall.isdigit())
    reading, lemma = kana.hiragana(word.kana or ""), (word.lemma or "").partition("-")[0]
    return Accented(word.orth, reading, lemma, tuple(word[:3]), falls, word.aConType, cost)


def accented_entries() -> Iterator[Accented]:
    """Each modern word in its dictionary form. MeCab cannot list them, so its file is read."""
    data = Path(unidic_lite.DICDIR, "sys.dic").read_bytes()
    header = struct.Struct("<10I32s")
    *_, trie_bytes, token_bytes, _, _, _ = header.unpack_from(data)
    tokens = header.size + trie_bytes
    features = tokens + token_bytes
    for *_, cost, offset, _ in struct.iter_unpack("<HHHhII", data[tokens:features]):
        line = data[features + offset : data.index(0, features + offset)].decode()
        (fields,) = csv.reader([line])
        if fields[5] in ("*", "終止形-一般") and not fields[4].startswith("文語"):
            yield _accented(fields, cost)


def accented_parts(text: str) -> list[Accented]:
    """The words of a text, each in the form that it has there."""
    return [_accented(word.feature) for word in _mecab()(text)]
