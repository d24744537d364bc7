"""A large table that is searched where it lies, so that nothing is compiled or loaded.

Its rows are sorted by their first cell, as Python sorts text, which is also the order of their
bytes in UTF-8. Opening it notes the first key of each block; a look-up bisects those and scans one.
"""

from __future__ import annotations

import bisect
import functools
import itertools
import mmap
from collections.abc import Iterator

from kiyose.files import StrPath, open_binary, random_reader

_BLOCK_BYTES = 2048
_MOST_REMEMBERED = 4096


class SortedTable:
    """Rows by their first cell. The file has lines of comment, a header, and then the rows."""

    def __init__(self, path: StrPath) -> None:
        self._keys: list[bytes] = []
        self._starts: list[int] = []  # Of the line end before each block's first row
        self._has_prefix = functools.lru_cache(_MOST_REMEMBERED)(self.has_prefix)
        with open_binary(path) as file:
            self._read = random_reader(file)
            with mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
                self._note_blocks(data)

    def _note_blocks(self, data: mmap.mmap) -> None:
        while data.readline().startswith(b"#"):
            pass
        start, size = data.tell() - 1, len(data)
        while 0 <= start < size - 1:
            self._starts.append(start)
            self._keys.append(data[start + 1 : data.find(b"\t", start)])
            start = data.find(b"\n", start + _BLOCK_BYTES)
        self._starts.append(size)

    def get(self, key: str) -> list[list[str]]:
        """The cells of the rows with this key, the key among them."""
        wanted = key.encode("utf-8", "replace")
        first = last = bisect.bisect_right(self._keys, wanted)
        while first > 1 and self._keys[first - 1] == wanted:
            first -= 1
        start = self._starts[first - 1] if first else self._starts[0]
        data = self._read(self._starts[last] - start + 1, start)
        start_of_row = b"\n%s\t" % wanted
        at, rows = max(data.find(start_of_row), 0), []
        while data.startswith(start_of_row, at):
            begin, at = at + 1, data.find(b"\n", at + 1)
            rows.append(data[begin:at].decode().split("\t"))
        return rows

    def has_prefix(self, start: str) -> bool:
        """Whether some key begins so."""
        wanted = start.encode("utf-8", "replace")
        block = bisect.bisect_left(self._keys, wanted) or 1
        place = self._starts[block - 1]
        return b"\n" + wanted in self._read(self._starts[block] - place + len(wanted) + 1, place)

    def prefixes(self, text: str) -> Iterator[str]:
        """The starts of `text` that some key begins with. Not each is a key."""
        for length in range(1, len(text) + 1):
            if not self._has_prefix(text[:length]):
                return
            yield text[:length]

    def __iter__(self) -> Iterator[list[str]]:
        for start, end in itertools.pairwise(self._starts):
            for line in self._read(end - start, start).decode().strip("\n").split("\n"):
                yield line.split("\t")
