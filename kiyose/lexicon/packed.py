"""A large read-only table that opens at once: a trie of keys, and rows unpacked when asked for."""

from __future__ import annotations

import itertools
from array import array
from collections.abc import Iterable, Sequence

import marisa_trie

Packed = tuple[bytes, bytes, bytes, bytes]
"""The trie, where each key's rows start, all the rows, and the rows of the empty key."""


def pack(rows: Iterable[tuple[str, Sequence[str]]]) -> Packed:
    """Plain bytes for (key, cells) pairs. No cell may hold a tab or a line end."""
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
    return trie.tobytes(), offsets.tobytes(), b"".join(blocks), keyless


class PackedTable:
    """Rows by key. `prefixes(text)` gives the non-empty keys that `text` begins with."""

    def __init__(self, packed: Packed) -> None:
        trie, offsets, self._rows, self._keyless = packed
        self._trie = marisa_trie.Trie().frombytes(trie)
        self._offsets = memoryview(offsets).cast("I")
        self.prefixes = self._trie.prefixes
        self.keys = self._trie.iterkeys

    def get(self, key: str) -> list[list[str]]:
        if not key:
            block = self._keyless
        elif (number := self._trie.get(key)) is not None:
            block = self._rows[self._offsets[number] : self._offsets[number + 1]]
        else:
            return []
        return [line.split("\t") for line in block.decode().split("\n")] if block else []
