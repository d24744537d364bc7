"""A large table that is searched where it lies, so that nothing is compiled or loaded.

Its rows are sorted by their first cell, as Python sorts text, which is also the order of their
bytes in UTF-8. Opening it notes the first key of each block; a look-up bisects those and scans one.
"""

from __future__ import annotations

import bisect
import mmap
from collections.abc import Iterator

from kiyose.files import StrPath, open_binary

_BLOCK_BYTES = 2048
_LOOK_UPS_TO_A_RELEASE = 50
"""Each look-up maps some 64 KB of the file, which would soon all count as the process's memory."""


class SortedTable:
    """Rows by their first cell. The file has lines of comment, a header, and then the rows."""

    def __init__(self, path: StrPath) -> None:
        with open_binary(path) as file:
            self._bytes = data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        while data.readline().startswith(b"#"):
            pass
        self._keys: list[bytes] = []
        self._starts: list[int] = []  # Of the line end before each block's first row
        start = data.tell() - 1
        while 0 <= start < len(data) - 1:
            self._starts.append(start)
            self._keys.append(data[start + 1 : data.find(b"\t", start)])
            start = data.find(b"\n", start + _BLOCK_BYTES)
        self._starts += [len(data), len(data)]
        self._release()

    def _release(self) -> None:
        """Unmap the pages that were read. The system still has them cached."""
        self._look_ups = 0
        if hasattr(mmap, "MADV_DONTNEED"):
            self._bytes.madvise(mmap.MADV_DONTNEED)

    def _find(self, start_of_row: bytes, key: bytes) -> int:
        """Where the line end before the first row that starts so is, or -1."""
        self._look_ups += 1
        if self._look_ups > _LOOK_UPS_TO_A_RELEASE:
            self._release()
        block = max(bisect.bisect_left(self._keys, key) - 1, 0)
        end = self._starts[block + 1] + len(start_of_row)
        return self._bytes.find(start_of_row, self._starts[block], end)

    def get(self, key: str) -> list[list[str]]:
        """The cells of the rows with this key, the key among them."""
        wanted = key.encode(errors="replace")
        start_of_row = b"\n" + wanted + b"\t"
        first = self._find(start_of_row, wanted)
        if first < 0:
            return []
        data = self._bytes
        beyond = self._starts[bisect.bisect_right(self._keys, wanted)]
        end = data.find(b"\n", data.rfind(start_of_row, first, beyond) + 1)
        return [line.split("\t") for line in data[first + 1 : end].decode().split("\n")]

    def has_prefix(self, start: str) -> bool:
        """Whether some key begins so."""
        wanted = start.encode(errors="replace")
        return self._find(b"\n" + wanted, wanted) >= 0

    def prefixes(self, text: str) -> Iterator[str]:
        """The starts of `text` that some key begins with. Not each is a key."""
        for length in range(1, len(text) + 1):
            if not self.has_prefix(text[:length]):
                return
            yield text[:length]

    def __iter__(self) -> Iterator[list[str]]:
        for start, end in zip(self._starts, self._starts[1:-1], strict=False):
            for line in self._bytes[start + 1 : end].decode().rstrip("\n").split("\n"):
                yield line.split("\t")
