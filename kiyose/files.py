"""Files: finding the shipped ones, reading any of them, and replacing one safely."""

from __future__ import annotations

import functools
import io
import mmap
import os
import re
import weakref
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from kiyose import limits
from kiyose.decoding import stream_lines
from kiyose.errors import FileError
from kiyose.file_kinds import kind_of, wrong_kind
from kiyose.messages import message

StrPath = str | os.PathLike[str]

_PACKAGE = Path(__file__).parent


def shipped(folder: str, name: str) -> Path:
    """A file of cfg/ or lexicon/: inside the package when installed, beside it in a checkout."""
    installed = _PACKAGE / f"_{folder}"
    return (installed if installed.is_dir() else _PACKAGE.parent / folder) / name


def generated(name: str) -> Path:
    """A file of lexicon/generated/, which scripts write and nobody edits."""
    return shipped("lexicon", "generated") / name


def _cause(error: Exception) -> object:
    return getattr(error, "strerror", error)


def open_binary(path: StrPath) -> BinaryIO:
    try:
        return open(path, "rb")
    except (OSError, ValueError) as error:
        if os.path.isdir(path):
            raise wrong_kind("folder", path) from None
        cause = message("files.missing") if isinstance(error, FileNotFoundError) else _cause(error)
        raise FileError(message("files.unreadable", cause=cause), path) from None


def random_reader(file: BinaryIO) -> Callable[[int, int], bytes]:
    """A function from a length and a place to the bytes there. It outlives `file`.

    A memory map is the second choice, since each page that is looked at stays in the process.
    """
    if not hasattr(os, "pread"):
        data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        return lambda length, start: data[start : start + length]
    kept_open = os.dup(file.fileno())
    read = functools.partial(os.pread, kept_open)
    weakref.finalize(read, os.close, kept_open)
    return read


def read_lines(
    path: StrPath, encoding: str | None = None, limit: int = limits.RULE_FILE_BYTES
) -> list[str]:
    """All the lines of a grammar, rule or lexicon file of at most `limit` bytes."""
    with open_binary(path) as stream:
        data = stream.read(limit + 1)
    if len(data) > limit and not kind_of(data, path):
        raise FileError(message("files.too-large", limit=limit), path)
    return list(stream_lines(io.BytesIO(data), path, encoding))


def code_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """The numbered lines of a rule file, less blank lines and comments. A quoted # is text."""
    for number, line in enumerate(lines, 1):
        code = re.match(r'(?:"[^"]*"|[^#])*+', line)
        if code and code[0].strip():
            yield number, code[0].rstrip()


def write_atomically(path: StrPath, data: bytes) -> None:
    """Replace a file whole or not at all. A device or pipe is written to, and a link followed."""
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
