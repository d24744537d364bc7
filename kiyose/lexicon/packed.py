"""A large read-only table that opens at once: a trie of keys, and rows that are unpacked when asked for."""

from __future__ import annotations

import itertools
from array import array
from collections.abc import Iterable, Sequence
from typing import Any

import marisa_trie

Packed = tuple[bytes, bytes, bytes, bytes]


def pack(rows: Iterable[tuple[str, Sequence[str]]]) -> Packed:
    """Plain bytes for (key, cells) pairs. No cell may hold a tab or a line end."""
    groups: dict[str, list[str]] = {}
    for key, cells in rows:
        groups.setdefault(key, []).append("\t".join(cells))
    keyless = "\n".join(groups.pop("", ())).encode()
    trie = marisa_trie.Trie(groups, num_tries=1)
    blocks = [b""] * len(trie)
    for key, lines in groups.items():
        blocks[trie[key]] = "\n".join(lines).encode()
    offsets = array("I", itertools.accumulate(map(len, blocks), initial=0))
    return trie.tobytes(), offsets.tobytes(), b"".join(blocks), keyless


class PackedTable:
    """Rows by key. `prefixes(text)` gives the non-empty keys that `text` begins with."""

    def __init__(self, packed: Any) -> None:
        self._trie = marisa_trie.Trie().frombytes(packed[0])
        self._offsets, self._rows, self._keyless = (
            memoryview(packed[1]).cast("I"),
            packed[2],
            packed[3],
        )
        self.prefixes, self.keys = self._trie.prefixes, self._trie.iterkeys

    def get(self, key: str) -> list[list[str]]:
        if key:
            number = self._trie.get(key)
            block = (
                b""
                if number is None
                else self._rows[self._offsets[number] : self._offsets[number + 1]]
            )
        else:
            block = self._keyless
        return [line.split("\t") for line in block.decode().split("\n")] if block else []
