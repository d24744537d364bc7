"""Large read-only tables that open at once: a trie of keys, and values unpacked when asked for.

As dicts and lists they would take far more memory, and time to load.
"""

from __future__ import annotations

from array import array
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import accumulate

import marisa_trie

from kiyose.storing import Bulk


class PackedNumbers:
    def __init__(self, numbers: Mapping[str, float]) -> None:
        self._trie = marisa_trie.Trie(numbers, num_tries=1)
        self._numbers = array("d", [0.0]) * len(numbers)
        for key, number in numbers.items():
            self._numbers[self._trie[key]] = number

    def get(self, key: str, default: float, /) -> float:
        place = self._trie.get(key)
        return default if place is None else self._numbers[place]


class PackedBytes:
    """A list of byte strings."""

    def __init__(self, values: Collection[bytes]) -> None:
        self._bytes = Bulk(b"".join(values))
        self._starts = array("I", accumulate(map(len, values), initial=0))

    def __getitem__(self, number: int) -> bytes:
        return self._bytes.between(self._starts[number], self._starts[number + 1])


class PackedMap:
    """Byte strings by key. `trie` has all the keys but the empty one, which no trie can hold.

    The values lie in the order of their keys, in which they compress best.
    """

    def __init__(self, values: Mapping[str, bytes]) -> None:
        keys = sorted(filter(None, values))
        self.trie = marisa_trie.Trie(keys, num_tries=1)
        self._values = PackedBytes([values[key] for key in keys])
        self._keyless = values.get("", b"")
        self._ranks = array("I", [0]) * len(keys)
        for rank, key in enumerate(keys):
            self._ranks[self.trie[key]] = rank

    def value(self, key: str) -> bytes:
        """It is empty if there is no such key."""
        if not key:
            return self._keyless
        place = self.trie.get(key)
        return b"" if place is None else self._values[self._ranks[place]]


class PackedTable(PackedMap):
    """Rows by key, made of (key, cells) pairs. No cell may hold a tab or a line end."""

    def __init__(self, rows: Iterable[tuple[str, Sequence[str]]]) -> None:
        blocks: dict[str, bytes] = {}
        for key, cells in rows:
            line = "\t".join(cells).encode()
            blocks[key] = blocks[key] + b"\n" + line if key in blocks else line
        super().__init__(blocks)

    def get(self, key: str) -> list[list[str]]:
        block = self.value(key)
        return [line.split("\t") for line in block.decode().split("\n")] if block else []

    def row(self, key: str, place: int) -> list[str]:
        """One of a key's rows, with no time spent on the others."""
        return self.value(key).split(b"\n", place + 1)[place].decode().split("\t")
