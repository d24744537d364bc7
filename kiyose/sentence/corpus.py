"""Corpora in KNP's format, or JUMAN's, which lacks only the phrase lines."""

from __future__ import annotations

import gzip
import zlib
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple, cast

from kiyose.errors import FileError
from kiyose.files import StrPath, open_binary, stream_lines

_CLASSES = {
    "母音": "vowel",
    "子音動詞カ行促": "iku",
    "子音動詞ワ行文": "tou",
    "子音動詞ラ行イ": "nasaru",
}
_CLASSES |= {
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


def read_corpus(path: StrPath, encoding: str | None = None) -> Iterator[list[CorpusWord]]:
    """The sentences of a corpus file, which may be gzipped."""
    words: list[CorpusWord] = []
    found = False
    with open_binary(path) as file:
        is_gzipped = file.peek(2)[:2] == b"\x1f\x8b"  # type: ignore[attr-defined]
        stream = cast(BinaryIO, gzip.GzipFile(fileobj=file)) if is_gzipped else file
        try:
            for number, line in enumerate(stream_lines(stream, path, encoding), 1):
                fields = [
                    field.replace("\0", " ") for field in line.replace("\\ ", "\0").split(" ")
                ]
                if len(fields) >= 11 and fields[4].isdigit() and fields[6].isdigit() and fields[0]:
                    words.append(CorpusWord._make([*fields[:4], *fields[5:10:2]]))
                elif line.strip() == "EOS":
                    if words:
                        yield words
                    words, found = [], found or bool(words)
                elif line.strip() and line[0] not in "#*+@":
                    raise FileError(
                        "expected a word with JUMAN's eleven fields, a phrase line or EOS",
                        path,
                        number,
                    )
        except (OSError, EOFError, zlib.error) as error:
            raise FileError(f"cannot read it: {error}", path) from None
    if words:
        yield words
    elif not found:
        raise FileError("the corpus has no sentences", path)


def stem_class(conjugation: str) -> str:
    """Our class for one of JUMAN's conjugation types, or nothing if we have none."""
    return next((name for start, name in _CLASSES.items() if conjugation.startswith(start)), "")
