"""Files as people save them: find the shipped ones, decode any of them, and replace one safely."""

from __future__ import annotations

import codecs
import io
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from kiyose import limits
from kiyose.errors import FileError, UsageError
from kiyose.messages import message

StrPath = str | os.PathLike[str]

_PACKAGE = Path(__file__).parent
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNMARKED = ("cp932", "euc_jp", "utf-16-le", "utf-16-be")
_SAMPLE_BYTES = 1 << 16
_KANA = re.compile("[ぁ-ヺー、。]")
_UNLIKELY = re.compile("[^\t\r\n -~\u00a0-\u017f\u2010-\u30ff\u4e00-\u9fff\uff01-\uff9f]")
_UNDECODED = re.compile("[\udc80-\udcff]")


def shipped(folder: str, name: str) -> Path:
    """A file of cfg/ or lexicon/: inside the package when installed, beside it in a checkout."""
    installed = _PACKAGE / f"_{folder}"
    return (installed if installed.is_dir() else _PACKAGE.parent / folder) / name


def _decode_sample(sample: bytes, encoding: str, whole: bool) -> str | None:
    try:
        return codecs.getincrementaldecoder(encoding)().decode(sample, whole)
    except UnicodeError:
        return None


def detect_encoding(sample: bytes, name: object, whole: bool = True) -> str:
    """The encoding of Japanese text that starts with `sample`, or an error if it cannot be told.

    A mark decides; then valid UTF-8. Otherwise the one candidate that yields kana and no rubbish wins.
    General-purpose detectors are not used because they guess, and guess wrong, on a file of three words.
    """
    for mark, encoding in _MARKS:
        if sample.startswith(mark):
            return encoding
    if b"\x1b$B" in sample and sample.isascii():
        return "iso2022_jp"
    as_utf8 = _decode_sample(sample, "utf-8", whole)
    if as_utf8 is not None and not re.search("[\0-\x08\x0e-\x1a]", as_utf8):
        return "utf-8"
    fits = {}
    for encoding in _UNMARKED:
        text = _decode_sample(sample, encoding, whole)
        if text and "\0" not in text and len(_UNLIKELY.findall(text)) <= len(text) // 50:
            fits[encoding] = len(_KANA.findall(text)) + (
                text.count("\n") if "16" in encoding else 0
            )
    likely = sorted(
        (encoding for encoding in fits if fits[encoding]), key=fits.__getitem__, reverse=True
    )
    if len(likely) == 1 or (likely and fits[likely[0]] >= 3 * fits[likely[1]]):
        return likely[0]
    if len(fits) == 1 and "16" not in (only := next(iter(fits))) and as_utf8 is None:
        return only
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


def stream_lines(
    stream: BinaryIO, name: object, encoding: str | None = None, longest: int = -1
) -> Iterator[str]:
    """The lines of a stream, without their ends, as they arrive. A line is cut after `longest` + 1 characters."""
    head = getattr(stream, "read1", stream.read)(_SAMPLE_BYTES)
    while 0 < len(head) < _SAMPLE_BYTES and b"\n" not in head and (more := stream.read(1)):
        head += more
    undecided = encoding is None and head.isascii() and not re.search(b"[\0-\x08\x0e-\x1b]", head)
    if encoding is None:
        encoding = detect_encoding(head, name, whole=False)
    try:
        text = io.TextIOWrapper(
            io.BufferedReader(_Rejoined(head, stream)), encoding, "surrogateescape"
        )
    except (LookupError, ValueError):
        raise UsageError(
            message("errors.unknown", kind=message("words.encoding"), word=encoding)
        ) from None
    size, number = longest + 1 if longest >= 0 else -1, 0
    try:
        while line := text.readline(size):
            number, rest = number + 1, line
            while len(rest) == size and not rest.endswith("\n"):
                rest = text.readline(size)
            if (
                undecided and not line.isascii()
            ):  # All was ASCII so far, so this line is the first evidence.
                raw = line.encode(encoding, "surrogateescape")
                later = detect_encoding(raw, name, whole=False)
                undecided = later != "utf-8"
                line = raw.decode(later, "surrogateescape")
            if _UNDECODED.search(line):
                raise FileError(message("files.invalid-line", encoding=encoding), name, number)
            yield line.removesuffix("\n").removeprefix("\ufeff")
    except UnicodeError:
        raise FileError(
            message("files.invalid-text", encoding=encoding), name, number + 1
        ) from None


def _cause(error: Exception) -> object:
    return getattr(error, "strerror", error)


def open_binary(path: StrPath) -> BinaryIO:
    try:
        return open(path, "rb")
    except (OSError, ValueError) as error:
        raise FileError(message("files.unreadable", cause=_cause(error)), path) from None


def read_lines(
    path: StrPath, encoding: str | None = None, limit: int = limits.RULE_FILE_BYTES
) -> list[str]:
    """All the lines of a grammar, rule or lexicon file of at most `limit` bytes."""
    with open_binary(path) as stream:
        data = stream.read(limit + 1)
    if len(data) > limit:
        raise FileError(message("files.too-large", limit=limit), path)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise FileError(message("files.workbook"), path)
    return list(stream_lines(io.BytesIO(data), path, encoding))


def code_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """The numbered lines of a rule file, less blank lines and comments. A # in double quotes is text."""
    for number, line in enumerate(lines, 1):
        code = re.match(r'(?:"[^"]*"|[^#])*+', line)
        if code and code[0].strip():
            yield number, code[0].rstrip()


def write_atomically(path: StrPath, data: bytes) -> None:
    """Replace a file whole or not at all. A device or a pipe is written to, and a link is followed."""
    try:
        if Path(path).exists() and not Path(path).is_file():
            Path(path).write_bytes(data)
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".{os.urandom(6).hex()}.part")
        try:
            draft.write_bytes(data)
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        raise FileError(message("files.unwritable", cause=_cause(error)), path) from None
