"""What is compiled once: as the wheel is built, or else on first use into the user's cache.

An entry is named by a checksum of its sources, so an edited source gets a new one. It carries a
checksum of its own, and is put in place whole; one that is missing, damaged or cannot be written is
simply compiled again.
"""

from __future__ import annotations

import contextlib
import functools
import gc
import marshal
import mmap
import os
import sys
import time
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, TypeVar

import platformdirs

from kiyose.errors import FileError
from kiyose.files import StrPath, open_binary, write_atomically
from kiyose.messages import message

PRECOMPILED = Path(__file__).parent / "_compiled"
"""Where a wheel has the entries for the shipped data, so that nothing is compiled on first use."""
MARSHAL_FORMAT = 4
"""Every Python that we run on reads this one, so a wheel serves them all."""

_LARGE_BYTES = 1 << 20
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
    return Path(os.environ.get("KIYOSE_CACHE") or platformdirs.user_cache_dir("kiyose"))


@functools.lru_cache(maxsize=256)
def _checksum(path: StrPath, _stamp: object) -> bytes:
    crc = size = 0
    with open_binary(path) as stream:
        while block := stream.read(1 << 20):
            crc, size = zlib.crc32(block, crc), size + len(block)
    return f"{crc}:{size} ".encode()


def _file_name(kind: str, sources: Iterable[StrPath]) -> str:
    """A large source is read once in a process, however many entries it is a source of."""
    sums = []
    for source in sources:
        stat = os.stat(source) if os.path.exists(source) else None
        is_large = stat and stat.st_size > _LARGE_BYTES
        stamp = (stat.st_ino, stat.st_mtime_ns, stat.st_size) if stat and is_large else object()
        sums.append(_checksum(os.path.abspath(source) if stat else str(source), stamp))
    data = b"".join([*sums, sys.byteorder.encode()])  # Tries and arrays are kept as they lie.
    return f"{kind}-{zlib.crc32(data):08x}{zlib.adler32(data):08x}.kiyose"


def _load(path: Path) -> Any:
    try:
        with (
            open(path, "rb") as file,
            mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data,
            memoryview(data)[4:] as body,
        ):
            return marshal.loads(body) if zlib.crc32(body).to_bytes(4) == data[:4] else None
    except (OSError, ValueError, EOFError, TypeError):
        return None


def _store(path: Path, kind: str, value: Any) -> None:
    data = marshal.dumps(value, MARSHAL_FORMAT)
    with contextlib.suppress(OSError, FileError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, zlib.crc32(data).to_bytes(4) + data)
        entries = sorted(path.parent.glob(f"{kind}-{'?' * 16}.kiyose"), key=os.path.getmtime)
        long_ago = time.time() - _ABANDONED_SECONDS
        drafts = [p for p in path.parent.glob(".*.part") if os.path.getmtime(p) < long_ago]
        for stale in entries[:-_KEPT_OF_A_KIND] + drafts:
            stale.unlink()


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """Compiling makes millions of objects and no cycles, so looking for cycles is wasted time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def is_compiled(kind: str, sources: Iterable[StrPath]) -> bool:
    name = _file_name(kind, sources)
    return any(os.path.isfile(place / name) for place in (PRECOMPILED, folder()))


def cached(kind: str, sources: Iterable[StrPath], compile_: Callable[[], Any]) -> Any:
    """`compile_()`, which must give plain data, or what it gave before for the same `sources`."""
    name = _file_name(kind, sources)
    for place in (PRECOMPILED, folder()):
        if (value := _load(place / name)) is not None:
            return value
    print(message("files.compiling", kind=kind), file=sys.stderr)
    with _collector_paused():
        value = compile_()
    _store(folder() / name, kind, value)
    return value
