"""What is compiled on first use, kept in the user's cache folder.

An entry is named by a checksum of its sources, so an edited source gets a new one. It carries a
checksum of its own, and is put in place whole; one that is missing, damaged or cannot be written is
simply compiled again.
"""

from __future__ import annotations

import contextlib
import gc
import marshal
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


def _fingerprint(sources: Iterable[StrPath]) -> str:
    crc = size = 0
    for source in sources:
        with open_binary(source) as stream:
            while block := stream.read(1 << 20):
                crc, size = zlib.crc32(block, crc), size + len(block)
    return f"{crc:08x}{size:x}-{marshal.version}"


def _load(path: Path) -> Any:
    try:
        data = memoryview(path.read_bytes())
        return marshal.loads(data[4:]) if zlib.crc32(data[4:]).to_bytes(4) == data[:4] else None
    except (OSError, ValueError, EOFError, TypeError):
        return None


def _store(path: Path, kind: str, value: Any) -> None:
    data = marshal.dumps(value)
    with contextlib.suppress(OSError, FileError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, zlib.crc32(data).to_bytes(4) + data)
        entries = sorted(path.parent.glob(f"{kind}-*.kiyose"), key=os.path.getmtime)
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


def cached(kind: str, sources: Iterable[StrPath], compile_: Callable[[], Any]) -> Any:
    """`compile_()`, which must give plain data, or what it gave before for the same `sources`."""
    path = folder() / f"{kind}-{_fingerprint(sources)}.kiyose"
    value = _load(path)
    if value is None:
        print(message("files.compiling", kind=kind), file=sys.stderr)
        with _collector_paused():
            value = compile_()
        _store(path, kind, value)
    return value
