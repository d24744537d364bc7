"""The candidates that start at a place in a text, found by a trie."""

from __future__ import annotations

import functools
import marshal
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import filterfalse
from typing import Any, NamedTuple

import marisa_trie

from kiyose.cache import Memo
from kiyose.lexicon.packed import PackedBytes, PackedMap
from kiyose.sentence.lattice.inventory import Inventory
from kiyose.sentence.lattice.labels import Labels
from kiyose.sentence.lattice.morphs import Candidate, Group, LabelKey
from kiyose.sentence.lattice.pricing import Prices
from kiyose.sentence.lattice.unknown import UnknownWords
from kiyose.storing import MARSHAL_FORMAT

_LONGEST_LISTED = 24
_MOST_REMEMBERED = 15_000

Completions = Sequence[Sequence[Candidate]]
"""By joint: the suffixes that may complete it, at some place in a text."""


class Prepared(NamedTuple):
    """A dictionary's work, done ahead: its trie, its joints' tables, and its priced `groups`.

    `numbers` has an array for each trie that it uses, which leads from a text's place in the trie
    to its group. Number 0 is for a text that has yet to be priced.
    """

    trie: bytes
    completions: dict[str, Completions]
    numbers: list[array[int]]
    groups: PackedBytes
    labels: PackedMap


class Dictionary:
    """An inventory with prices.

    `prefixes(text)` gives the known texts that `text` begins with, which are at most `longest`.
    `groups` has the candidates of each, and `labels` what to say of them. `completions` goes by the
    next two letters, or else by one, or by none.
    """

    def __init__(
        self,
        inventory: Inventory,
        prices: Prices,
        ready: Prepared | None = None,
        base: Dictionary | None = None,
    ) -> None:
        """If it has all the texts of a `base`, its own trie has only the rest."""
        self.inventory, self.prices, self._ready = inventory, prices, ready
        self.unknown = UnknownWords(inventory.unknown, prices)
        self.groups = Memo(self._group, _MOST_REMEMBERED)
        self._unpacked = Memo(self._unpack, _MOST_REMEMBERED)
        self.labels = Labels(inventory, ready.labels if ready else None)
        self.longest = max([_LONGEST_LISTED, *map(len, inventory.own)])
        self._changed: set[str] = set()
        self.tries: list[marisa_trie.Trie] = base.tries[:1] if base else []
        if ready:
            self.tries.append(marisa_trie.Trie().frombytes(ready.trie))
        else:
            self._add_trie(inventory.texts())
        self._numbers = list(zip(self.tries, ready.numbers, strict=True)) if ready else []
        if ready and not inventory.is_extended:
            self.completions = ready.completions
        else:
            self.completions = self._priced_completions()
        if ready and inventory.is_extended:
            self._changed = {*inventory.own, *inventory.unlisted} - {""}
            self._add_trie(self._changed)
        self.prefixes = self.tries[0].prefixes if len(self.tries) == 1 else self._prefixes_in_all

    def _add_trie(self, texts: Iterable[str]) -> None:
        for trie in self.tries:
            texts = list(filterfalse(trie.__contains__, texts))
        self.tries.append(marisa_trie.Trie(texts, num_tries=1))

    def _prefixes_in_all(self, text: str) -> list[str]:
        prefixes = []
        for trie in self.tries:
            prefixes += trie.prefixes(text)
        return prefixes

    def _priced_completions(self) -> dict[str, Completions]:
        tables = self.inventory.suffixes
        candidates = [self.prices.candidate(morph) for morph in tables.morphs]
        starts = [morph.text[:2] for morph in tables.morphs]

        @functools.cache
        def priced(*numbers: int) -> Sequence[Candidate]:
            return tuple([candidates[number] for number in numbers])

        fitting: defaultdict[str, dict[int, Sequence[Candidate]]] = defaultdict(dict)
        for joint, numbers in enumerate(tables.completions):
            for letters, of_letters in _by_letters(numbers, starts).items():
                fitting[letters][joint] = priced(*of_letters)
        silent = tuple(fitting.pop("").values())
        found: dict[str, Completions] = {"": silent}
        for letters in sorted(fitting):  # A joint that has none for them has those for fewer.
            for_fewer = found.get(letters[:-1], silent)
            found[letters] = tuple(map(fitting[letters].get, range(len(silent)), for_fewer))
        return found

    def _group(self, text: str) -> Group:
        if self._ready and text not in self._changed:
            for trie, numbers in self._numbers:
                if (place := trie.get(text)) is not None and (number := numbers[place]):
                    return self._unpacked[number]
            # All the free suffixes were priced ahead, so none is spelt so.
            return self.prices.group(text, self.inventory.listed(text))
        suffixes = self.inventory.unlisted.get(text, ())
        return self.prices.group(text, self.inventory.listed(text), suffixes)

    def _unpack(self, number: int) -> Group:
        assert self._ready
        return marshal.loads(self._ready.groups[number])

    def has(self, text: str) -> bool:
        """Whether any listed word, stem or free suffix is spelt so."""
        _, _, free, waiting = self.groups[text]
        return bool(free or waiting)

    def _listed_words(self, texts: Iterable[str]) -> Iterator[tuple[str, LabelKey]]:
        """The words so spelt that are worth trying, as their labels are asked for."""
        for text in texts:
            _, _, free, waiting = self._group(text)
            for *_, keys, _ in (*free, *waiting):
                yield from ((text, key) for key in keys if key < 0)

    def prepared(self, texts: Iterable[str], commonest: Iterable[str]) -> Prepared:
        """The suffixes and these known `texts` priced, and the labels of the `commonest` made."""
        numbers = [array("I", [0]) * len(trie) for trie in self.tries]
        groups: dict[Any, int] = {None: 0}
        for text in sorted({*texts, *self.inventory.unlisted} - {""}):
            number = groups.setdefault(self._group(text), len(groups))
            for trie, of_trie in zip(self.tries, numbers, strict=True):
                if text in trie:
                    of_trie[trie[text]] = number
        trie, labels = self.tries[-1].tobytes(), self.labels.prepared(self._listed_words(commonest))
        packed = PackedBytes([marshal.dumps(group, MARSHAL_FORMAT) for group in groups])
        return Prepared(trie, self.completions, numbers, packed, labels)


def _by_letters(numbers: Sequence[int], starts: Sequence[str]) -> dict[str, list[int]]:
    """The suffixes that fit each of their `starts`, the silent ones first."""
    table: dict[str, list[int]] = {"": []} | {starts[number]: [] for number in numbers}
    longer = {start: [each for each in table if each.startswith(start)] for start in table}
    for number in sorted(numbers, key=lambda number: bool(starts[number])):
        for letters in longer[starts[number]]:
            table[letters].append(number)
    return table
