"""Corpora in KNP's format, or JUMAN's, which lacks only the phrase lines."""

from __future__ import annotations

import gzip
import os
import re
import zlib
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple, cast

from kiyose.errors import FileError
from kiyose.files import StrPath, open_binary, stream_lines
from kiyose.messages import message
from kiyose.script import kana

_GZIP_MAGIC = b"\x1f\x8b"
_KANJI = re.compile(f"[{kana.KANJI}]")
_FIELDS = 11
_NOT_WORDS = "#*+@"
"""How a comment, a phrase, a basic phrase and a word's other reading start."""
_CLASSES = {
    "母音": "vowel",
    "子音動詞カ行促": "iku",
    "子音動詞ワ行文": "tou",
    "子音動詞ラ行イ": "nasaru",
    "子音": "consonant",
    "カ変": "kuru",
    "サ変": "sino",
    "ザ変": "zuru",
    "イ形": "adjective",
    "ナ": "na",
}


class CorpusWord(NamedTuple):
    surface: str
    reading: str
    lemma: str
    pos: str
    subpos: str
    conjugation: str
    form: str

    def in_kana(self) -> CorpusWord:
        """The word as it is read. The reading is the surface's, so a lemma keeps its own end."""
        reading = kana.hiragana(self.reading)
        if not _KANJI.search(self.surface) or not kana.is_kana(reading):
            return self
        shared = len(os.path.commonprefix([self.surface, self.lemma]))
        inflected = len(self.surface) - shared
        lemma = reading[: len(reading) - inflected] + self.lemma[shared:]
        return self._replace(surface=reading, lemma=reading if self.conjugation == "*" else lemma)


def corpus_lines(path: StrPath, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file that may be gzipped."""
    with open_binary(path) as file:
        is_gzipped = file.peek(2).startswith(_GZIP_MAGIC)  # type: ignore[attr-defined]
        stream = cast(BinaryIO, gzip.GzipFile(fileobj=file)) if is_gzipped else file
        try:
            yield from stream_lines(stream, path, encoding)
        except (OSError, EOFError, zlib.error) as error:
            raise FileError(message("files.unreadable", cause=error), path) from None


def word_in(line: str) -> CorpusWord | None:
    """The word on this line, if it has one. A space in a field has a backslash before it."""
    fields = [field.replace("\0", " ") for field in line.replace("\\ ", "\0").split(" ")]
    if len(fields) < _FIELDS:
        return None
    surface, reading, lemma, pos, pos_id, subpos, subpos_id, conjugation, _, form = fields[:10]
    if not (surface and pos_id.isdigit() and subpos_id.isdigit()):
        return None
    return CorpusWord(surface, reading, lemma, pos, subpos, conjugation, form)


def read_corpus(path: StrPath, encoding: str | None = None) -> Iterator[list[CorpusWord]]:
    """The sentences of a corpus file."""
    words: list[CorpusWord] = []
    is_empty = True
    for number, line in enumerate(corpus_lines(path, encoding), 1):
        if word := word_in(line):
            words.append(word)
            is_empty = False
        elif line.strip() == "EOS":
            if words:
                yield words
            words = []
        elif line.strip() and line[0] not in _NOT_WORDS:
            raise FileError(message("training.bad-corpus-line"), path, number)
    if is_empty:
        raise FileError(message("training.empty-corpus"), path)
    if words:
        yield words


def stem_class(conjugation: str) -> str:
    """Our class for one of JUMAN's conjugation types, or nothing if we have none."""
    return next((name for start, name in _CLASSES.items() if conjugation.startswith(start)), "")
