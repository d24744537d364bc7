"""Large read-only tables that open at once: a trie of keys, and values unpacked when asked for.

As dicts and lists they would take far more memory, and time to load.
"""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, repeat

from kiyose.kernel import Trie
from kiyose.storing import Bulk


def trie_of(values: Mapping[str, int]) -> Trie:
    """A trie of these keys. No value may be 0."""
    letters, counts, found = array("i", [0]), array("i"), array("i", [values.get("", 0)])
    keys, level, depth = sorted(values), [""], 0
    while level:
        depth += 1
        keys = [key for key in keys if len(key) >= depth]
        children = list(dict.fromkeys([key[:depth] for key in keys]))
        by_parent = Counter([child[:-1] for child in children])
        counts.extend(map(by_parent.get, level, repeat(0)))
        letters.extend([ord(child[-1]) for child in children])
        found.extend(map(values.get, children, repeat(0)))
        level = children
    return Trie(letters, array("i", accumulate(counts, initial=1)), found)


def key_set(keys: Iterable[str]) -> Trie:
    """A trie that only says which keys there are."""
    return trie_of(dict.fromkeys(keys, 1))


def keys_of(trie: Trie) -> Iterator[str]:
    """In sorted order."""
    letters, children, values = trie.arrays
    waiting = [(0, "")]
    while waiting:
        node, key = waiting.pop()
        if values[node]:
            yield key
        for child in range(children[node + 1] - 1, children[node] - 1, -1):
            waiting.append((child, key + chr(letters[child])))


class PackedBytes:
    """A list of byte strings."""

    def __init__(self, values: Collection[bytes]) -> None:
        self._bytes = Bulk(b"".join(values))
        self._starts = array("I", accumulate(map(len, values), initial=0))

    def __getitem__(self, number: int) -> bytes:
        return self._bytes.between(self._starts[number], self._starts[number + 1])


class PackedMap:
    """Byte strings by key. They lie in the order of their keys, in which they compress best."""

    def __init__(self, values: Mapping[str, bytes]) -> None:
        keys = sorted(values)
        self.trie = trie_of({key: number for number, key in enumerate(keys, 1)})
        self._values = PackedBytes([values[key] for key in keys])

    def value(self, key: str) -> bytes:
        """It is empty if there is no such key."""
        number = self.trie.get(key)
        return self._values[number - 1] if number else b""

    def keys(self) -> Iterator[str]:
        return keys_of(self.trie)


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
