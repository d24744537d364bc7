"""Large read-only maps in a few objects. As dicts they would take several times the memory."""

from __future__ import annotations

from array import array
from collections.abc import Mapping
from itertools import accumulate

import marisa_trie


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
    """The values lie in the order given, in which they compress best. No key may be empty."""

    def __init__(self, values: Mapping[str, bytes]) -> None:
        self._trie, self._bytes = marisa_trie.Trie(values, num_tries=1), b"".join(values.values())
        self._starts = array("I", accumulate(map(len, values.values()), initial=0))
        self._ranks = array("I", [0]) * len(values)
        for rank, key in enumerate(values):
            self._ranks[self._trie[key]] = rank

    def get(self, key: str) -> bytes | None:
        place = self._trie.get(key)
        if place is None:
            return None
        rank = self._ranks[place]
        return self._bytes[self._starts[rank] : self._starts[rank + 1]]
