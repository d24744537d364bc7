"""Bytes to lines of text, in whichever encoding Japanese was saved."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterator
from typing import BinaryIO, TextIO

from kiyose.errors import FileError, UsageError
from kiyose.file_kinds import kind_of, wrong_kind
from kiyose.messages import message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNMARKED = ("cp932", "euc_jp", "utf-16-le", "utf-16-be")
_WITH_KANA_TOO = ("gbk", "cp949")
"""What Windows saves in China and in Korea. In Shift_JIS, such text is half-width rubbish."""
_LETTERS_TO_A_KANA = 5
_SAMPLE_BYTES = 1 << 16
_KANA = re.compile("[ぁ-ヺー、。]")
_UNLIKELY = "[^\t\r\n -~\u00a0-\u017f\u2010-\u30ff\u4e00-\u9fff\uff01-\uff9f]"
"""It is compiled only if it is needed, since that takes a few milliseconds."""
_UNDECODED = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile("[\0-\x08\x0e-\x1a]")
_LETTERS_TO_A_RARITY = 50
"""Real text has an unlikely character no more often than this."""
_CLEAR_LEAD = 3
"""How many times as much evidence one encoding needs to win over another."""


def _decode_sample(sample: bytes, encoding: str, whole: bool) -> str | None:
    try:
        return codecs.getincrementaldecoder(encoding)().decode(sample, whole)
    except UnicodeError:
        return None


def _evidence(sample: bytes, encoding: str, whole: bool) -> int | None:
    """How much the sample looks like Japanese in this encoding, or None if it gives rubbish."""
    text = _decode_sample(sample, encoding, whole)
    if (
        not text
        or "\0" in text
        or len(re.findall(_UNLIKELY, text)) > len(text) // _LETTERS_TO_A_RARITY
    ):
        return None
    line_ends = text.count("\n") if encoding.startswith("utf-16") else 0
    return len(_KANA.findall(text)) + line_ends


def _from_abroad(sample: bytes, whole: bool) -> str | None:
    """A Chinese or Korean encoding in which the sample is plainly Japanese."""
    for encoding in _WITH_KANA_TOO:
        wide = re.sub("[\0-\x7f]", "", _decode_sample(sample, encoding, whole) or "")
        if len(re.findall("[ぁ-ん]", wide)) * _LETTERS_TO_A_KANA > len(wide):
            return encoding
    return None


def _is_binary(sample: bytes) -> bool:
    return len(_CONTROL.findall(sample.decode("latin-1"))) > len(sample) // _LETTERS_TO_A_RARITY


def detect_encoding(sample: bytes, name: object, whole: bool = True) -> str:
    """The encoding of Japanese text that starts with `sample`, or an error if it cannot be told.

    A mark decides; then valid UTF-8. Otherwise the one candidate that yields kana and no rubbish
    wins. General detectors are not used because they guess, and guess wrong, on three words.
    """
    for mark, encoding in _MARKS:
        if sample.startswith(mark):
            return encoding
    if b"\x1b$B" in sample and sample.isascii():
        return "iso2022_jp"
    as_utf8 = _decode_sample(sample, "utf-8", whole)
    if as_utf8 is not None and not _CONTROL.search(as_utf8):
        return "utf-8"
    evidence = {encoding: _evidence(sample, encoding, whole) for encoding in _UNMARKED}
    fits = {encoding: count for encoding, count in evidence.items() if count is not None}
    if as_utf8 is None and not any(fits.values()) and (abroad := _from_abroad(sample, whole)):
        return abroad
    if fits:
        best, *others = sorted(fits, key=fits.__getitem__, reverse=True)
        if fits[best] and all(fits[best] >= _CLEAR_LEAD * fits[other] for other in others):
            return best
        if not others and not best.startswith("utf-16") and as_utf8 is None:
            return best
    if not fits and as_utf8 is None and _is_binary(sample):
        raise wrong_kind("binary", name)
    if as_utf8 is not None or (not fits and _KANA.search(sample.decode("utf-8", "replace"))):
        return "utf-8"  # Damaged in places, which reading reports by line.
    raise FileError(message("files.unknown-encoding"), name)


class _Rejoined(io.RawIOBase):
    """A stream with the bytes already read put back in front."""

    def __init__(self, head: bytes, rest: BinaryIO) -> None:
        self._head, self._read = head, getattr(rest, "read1", rest.read)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        data = self._head[: len(buffer)] or self._read(len(buffer))
        self._head = self._head[len(data) :]
        buffer[: len(data)] = data
        return len(data)


def first_bytes(stream: BinaryIO) -> bytes:
    """What has arrived, and at least a line of it."""
    head = getattr(stream, "read1", stream.read)(_SAMPLE_BYTES)
    while 0 < len(head) < _SAMPLE_BYTES and b"\n" not in head and (more := stream.read(1)):
        head += more
    return head


def _as_text(stream: io.RawIOBase, encoding: str) -> TextIO:
    try:
        return io.TextIOWrapper(io.BufferedReader(stream), encoding, "surrogateescape")
    except (LookupError, ValueError):
        cause = message("errors.unknown", kind=message("words.encoding"), word=encoding)
        raise UsageError(cause) from None


def _cut_lines(text: TextIO, longest: int) -> Iterator[str]:
    size = longest + 1 if longest >= 0 else -1
    while line := text.readline(size):
        rest = line
        while len(rest) == size and not rest.endswith("\n"):
            rest = text.readline(size)
        yield line


def stream_lines(
    stream: BinaryIO,
    name: object,
    encoding: str | None = None,
    longest: int = -1,
    head: bytes | None = None,
) -> Iterator[str]:
    """The lines of a stream, without their ends, as they arrive.

    A line is cut after `longest` + 1 characters. `head` is its `first_bytes`, if they were taken.
    """
    head = first_bytes(stream) if head is None else head
    if kind := kind_of(head, name):
        raise wrong_kind(kind, name)
    undecided = encoding is None and head.isascii() and not re.search(b"[\0-\x08\x0e-\x1b]", head)
    if encoding is None:
        encoding = detect_encoding(head, name, whole=False)
    text, number = _as_text(_Rejoined(head, stream), encoding), 0
    try:
        for number, line in enumerate(_cut_lines(text, longest), 1):
            if undecided and not line.isascii():  # This line is the first evidence.
                raw = line.encode(encoding, "surrogateescape")
                later = detect_encoding(raw, name, whole=False)
                undecided = later != "utf-8"
                line = raw.decode(later, "surrogateescape")
            if _UNDECODED.search(line):
                raise FileError(message("files.invalid-line", encoding=encoding), name, number)
            yield line.removesuffix("\n").removeprefix("\ufeff")
    except UnicodeError:
        cause = message("files.invalid-text", encoding=encoding)
        raise FileError(cause, name, number + 1) from None
