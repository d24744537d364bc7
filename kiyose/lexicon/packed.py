"""A large read-only table that opens at once: a trie of keys, and rows unpacked when asked for."""

from __future__ import annotations

import itertools
from array import array
from collections.abc import Iterable, Sequence

import marisa_trie

from kiyose.storing import Bulk

Packed = tuple[bytes, bytes, Bulk, bytes]
"""The trie, where each key's rows start, all the rows, and the rows of the empty key."""


def pack(rows: Iterable[tuple[str, Sequence[str]]]) -> Packed:
    """The table of these (key, cells) pairs. No cell may hold a tab or a line end."""
    groups: dict[str, str] = {}
    for key, cells in rows:
        line = "\t".join(cells)
        groups[key] = f"{groups[key]}\n{line}" if key in groups else line
    keyless = groups.pop("", "").encode()
    trie = marisa_trie.Trie(groups, num_tries=1)
    blocks = [b""] * len(trie)
    for key, lines in groups.items():
        blocks[trie[key]] = lines.encode()
    offsets = array("I", itertools.accumulate(map(len, blocks), initial=0))
    return trie.tobytes(), offsets.tobytes(), Bulk(b"".join(blocks)), keyless


class PackedTable:
    """Rows by key. `prefixes(text)` gives the non-empty keys that `text` begins with."""

    def __init__(self, packed: Packed) -> None:
        trie, offsets, self._rows, self._keyless = packed
        self._trie = marisa_trie.Trie().frombytes(trie)
        self._offsets = memoryview(offsets).cast("I")
        self.prefixes = self._trie.prefixes
        self.keys = self._trie.iterkeys

    def __contains__(self, key: str) -> bool:
        return not key or key in self._trie

    def _block(self, key: str) -> bytes:
        if not key:
            return self._keyless
        number = self._trie.get(key)
        if number is None:
            return b""
        return self._rows.between(self._offsets[number], self._offsets[number + 1])

    def get(self, key: str) -> list[list[str]]:
        block = self._block(key)
        return [line.split("\t") for line in block.decode().split("\n")] if block else []

    def row(self, key: str, place: int) -> list[str]:
        """One of a key's rows, with no time spent on the others."""
        return self._block(key).split(b"\n", place + 1)[place].decode().split("\t")
