"""Large read-only tables in a few objects. As dicts and lists they would take more memory."""

from __future__ import annotations

from array import array
from collections.abc import Collection, Mapping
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
    """The values lie in the order given, in which they compress best. No key may be empty."""

    def __init__(self, values: Mapping[str, bytes]) -> None:
        self._trie, self._values = (
            marisa_trie.Trie(values, num_tries=1),
            PackedBytes(values.values()),
        )
        self._ranks = array("I", [0]) * len(values)
        for rank, key in enumerate(values):
            self._ranks[self._trie[key]] = rank

    def get(self, key: str) -> bytes | None:
        place = self._trie.get(key)
        return None if place is None else self._values[self._ranks[place]]
