"""What is compiled once: as the wheel is built, or else on first use into the user's cache.

An entry is named by a checksum of its sources, so an edited source gets a new one. It carries a
checksum of its own, and is put in place whole; one that is missing, damaged or cannot be written is
simply compiled again.
"""

from __future__ import annotations

import contextlib
import functools
import gc
import os
import pickle
import sys
import time
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO, TypeVar

from kiyose import storing
from kiyose.errors import FileError
from kiyose.files import StrPath, open_binary, write_atomically
from kiyose.messages import message

PRECOMPILED = Path(__file__).parent / "_compiled"
"""Where a wheel has the entries for the shipped data, so that nothing is compiled on first use."""

_LARGE_BYTES = 1 << 20
_BLOCK_BYTES = 1 << 16
_KEPT_OF_A_KIND = 4
_ABANDONED_SECONDS = 3600


Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """What `make` gives for each key, worked out when first asked for.

    It starts afresh once it holds `most`, so that memory does not grow with the input.
    """

    def __init__(self, make: Callable[[Key], Value], most: int) -> None:
        self._make, self._most = make, most

    def __missing__(self, key: Key) -> Value:
        if len(self) >= self._most:
            self.clear()
        value = self[key] = self._make(key)
        return value


def package_code(*names: str) -> list[Path]:
    """These files of the package, and the modules in these folders, as sources of an entry."""
    paths = [Path(__file__).parent / name for name in names]
    return [file for path in paths for file in sorted(path.glob("*.py")) or [path]]


def folder() -> Path:
    import platformdirs  # An installed package seldom needs it.

    return Path(os.environ.get("KIYOSE_CACHE") or platformdirs.user_cache_dir("kiyose"))


def _crc(stream: BinaryIO) -> int:
    """Of the rest of a file."""
    crc = 0
    while block := stream.read(_BLOCK_BYTES):
        crc = zlib.crc32(block, crc)
    return crc


@functools.lru_cache(maxsize=256)
def _checksum(path: StrPath, _stamp: object) -> bytes:
    with open_binary(path) as stream:
        return f"{_crc(stream)}:{stream.tell()} ".encode()


def _file_name(kind: str, sources: Iterable[StrPath]) -> str:
    """A large source is read once in a process, however many entries it is a source of."""
    sums = []
    for source in (*sources, storing.__file__):
        stat = os.stat(source) if os.path.exists(source) else None
        is_large = stat and stat.st_size > _LARGE_BYTES
        stamp = (stat.st_ino, stat.st_mtime_ns, stat.st_size) if stat and is_large else object()
        sums.append(_checksum(os.path.abspath(source) if stat else str(source), stamp))
    data = b"".join([*sums, sys.byteorder.encode()])  # Tries and arrays are kept as they lie.
    return f"{kind}-{zlib.crc32(data):08x}{zlib.adler32(data):08x}.kiyose"


def _load(path: Path) -> Any:
    """An entry that came with the package is trusted as its code is, and others are checked."""
    try:
        with open(path, "rb") as file:
            checksum = file.read(4)
            if path.parent != PRECOMPILED:
                if _crc(file).to_bytes(4) != checksum:
                    return None
                file.seek(len(checksum))
            return storing.load(file)
    except (OSError, ValueError, EOFError, pickle.UnpicklingError):
        return None


def _store(path: Path, kind: str, value: Any) -> None:
    data = storing.dumps(value)
    with contextlib.suppress(OSError, FileError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, zlib.crc32(data).to_bytes(4) + data)
        entries = sorted(path.parent.glob(f"{kind}-{'?' * 16}.kiyose"), key=os.path.getmtime)
        long_ago = time.time() - _ABANDONED_SECONDS
        drafts = [p for p in path.parent.glob(".*.part") if os.path.getmtime(p) < long_ago]
        for stale in entries[:-_KEPT_OF_A_KIND] + drafts:
            stale.unlink()


@contextlib.contextmanager
def loading() -> Iterator[None]:
    """Loading and compiling make many objects and no rubbish, so the collector waits meanwhile.

    If it has fallen due by the end, it runs then, once. Left to itself, it would go through all the
    new objects three times, the last of them in the middle of some answer.
    """
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            is_due = 0 < gc.get_threshold()[0] < gc.get_count()[0]
            gc.enable()
            if is_due:
                gc.collect()


def cached(kind: str, sources: Iterable[StrPath], compile_: Callable[[], Any]) -> Any:
    """`compile_()`, or what it gave before for the same `sources`.

    Those must include the code of any class that the value has objects of.
    """
    name = _file_name(kind, sources)
    value = _load(PRECOMPILED / name)
    if value is not None or (value := _load(folder() / name)) is not None:
        return value
    print(message("files.compiling", kind=kind), file=sys.stderr)
    with loading():
        value = compile_()
    _store(folder() / name, kind, value)
    return value
