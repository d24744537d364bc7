"""The candidates that start at a place in a text, found by a trie."""

from __future__ import annotations

import marshal
import sys
from collections.abc import Iterable, Sequence
from itertools import filterfalse
from typing import Any, NamedTuple

import marisa_trie

from kiyose.cache import MARSHAL_FORMAT, Memo
from kiyose.sentence.lattice.inventory import Inventory
from kiyose.sentence.lattice.morphs import Candidate, Group
from kiyose.sentence.lattice.packing import PackedBytes
from kiyose.sentence.lattice.pricing import Prices
from kiyose.sentence.lattice.unknown import UnknownWords

_LONGEST_LISTED = 24
_MOST_REMEMBERED = 25_000

Completions = dict[str, Sequence[Candidate]]
"""The suffixes that may complete a joint, by the next two letters, or else by one, or by none."""


class Prepared(NamedTuple):
    """A dictionary's work, done ahead: its trie, its joints' tables, and its commoner groups."""

    trie: bytes
    completions: list[Completions]
    groups: PackedBytes


class Dictionary:
    """An inventory with prices.

    `prefixes(text)` gives the known texts that `text` begins with, which are at most `longest`.
    `groups` has the candidates of each, `completions` those of each joint, and `labels` what to
    say of them.
    """

    def __init__(
        self,
        inventory: Inventory,
        prices: Prices,
        ready: Prepared | None = None,
        base: Dictionary | None = None,
    ) -> None:
        """If it has all the texts of a `base`, its own trie has only the rest."""
        self.inventory, self.prices = inventory, prices
        self.unknown = UnknownWords(inventory.unknown, prices)
        self.groups = Memo(self._group, _MOST_REMEMBERED)
        self.labels = Memo(inventory.label, _MOST_REMEMBERED)
        self.longest = max([_LONGEST_LISTED, *map(len, inventory.own)])
        self._packed = ready.groups if ready else None
        self._changed: set[str] = set()
        self.tries: list[marisa_trie.Trie] = base.tries[:1] if base else []
        if ready:
            self.tries.append(marisa_trie.Trie().frombytes(ready.trie))
        else:
            self._add_trie(inventory.texts())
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
        return [prefix for trie in self.tries for prefix in trie.prefixes(text)]

    def _priced_completions(self) -> list[Completions]:
        tables = self.inventory.suffixes
        candidates = [self.prices.candidate(morph) for morph in tables.morphs]
        starts = [morph.text[:2] for morph in tables.morphs]
        shared = Memo[tuple[int, ...], Sequence[Candidate]](
            lambda numbers: tuple([candidates[n] for n in numbers]), sys.maxsize
        )
        return [
            {
                letters: shared[tuple(fitting)]
                for letters, fitting in _by_letters(each, starts).items()
            }
            for each in tables.completions
        ]

    def _group(self, text: str) -> Group:
        packed = self._packed.get(text) if self._packed and text not in self._changed else None
        if packed:
            return marshal.loads(packed)
        inventory = self.inventory
        is_all_packed = self._packed and not self._changed
        unlisted = () if is_all_packed else inventory.unlisted.get(text, ())
        group = self.prices.group(text, inventory.listed(text), unlisted)
        # Only training needs the morphs, and they would keep the garbage collector busy.
        return _without_morphs(group) if self._packed else group

    def has(self, text: str) -> bool:
        """Whether any listed word, stem or free suffix is spelt so."""
        _, _, free, waiting = self.groups[text]
        return bool(free or waiting)

    def prepared(self, words: Iterable[str]) -> Prepared:
        """What another process needs to meet the suffixes and these `words` without delay."""
        texts = {text for word in words for text in self.prefixes(word)}
        texts.update(filter(None, self.inventory.unlisted))
        groups = PackedBytes({text: _pack(self._group(text)) for text in sorted(texts)})
        return Prepared(self.tries[-1].tobytes(), self.completions, groups)


def _by_letters(numbers: Sequence[int], starts: Sequence[str]) -> dict[str, list[int]]:
    """The suffixes that fit each of their `starts`, the silent ones first."""
    table: dict[str, list[int]] = {"": []} | {starts[number]: [] for number in numbers}
    longer = {start: [each for each in table if each.startswith(start)] for start in table}
    for number in sorted(numbers, key=lambda number: bool(starts[number])):
        for letters in longer[starts[number]]:
            table[letters].append(number)
    return table


def _without_morphs(group: Group) -> Group:
    length, noun_bit, free, waiting = group
    free, waiting = (
        tuple([(*each[:-1], None) for each in candidates]) for candidates in (free, waiting)
    )
    return length, noun_bit, free, waiting


def _pack(group: Group) -> bytes:
    plain: Any = _without_morphs(group)
    return marshal.dumps(plain, MARSHAL_FORMAT)
