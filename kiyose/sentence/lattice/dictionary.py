"""The candidates that start at a place in a text, found by a trie."""

from __future__ import annotations

import marshal
from collections.abc import Callable, Iterable, Sequence
from itertools import starmap
from typing import NamedTuple

import marisa_trie

from kiyose.cache import Memo
from kiyose.sentence.lattice.inventory import Inventory
from kiyose.sentence.lattice.morphs import Candidate, Group
from kiyose.sentence.lattice.pricing import Prices
from kiyose.sentence.lattice.unknown import UnknownWords

_LONGEST_LISTED = 24
_MOST_REMEMBERED = 60_000

Completions = dict[str, Sequence[Candidate]]
"""The suffixes that complete a joint, by their first letter. Silent ones are under each, and ""."""


class Prepared(NamedTuple):
    """A dictionary's work, done ahead: its trie, its joints' tables, and its commoner groups."""

    trie: bytes
    completions: list[Completions]
    groups: dict[str, bytes]


class Dictionary:
    """An inventory with prices.

    `prefixes(text)` gives the known texts that `text` begins with, which are at most `longest`.
    `groups` has the candidates of each, `completions` those of each joint, and `labels` what to
    say of them.
    """

    def __init__(self, inventory: Inventory, prices: Prices, ready: Prepared | None = None) -> None:
        self.inventory, self.prices = inventory, prices
        self.unknown = UnknownWords(inventory.unknown, prices)
        self.groups = Memo(self._group, _MOST_REMEMBERED)
        self.labels = Memo(inventory.label, _MOST_REMEMBERED)
        self.longest = max([_LONGEST_LISTED, *map(len, inventory.own)])
        self._packed = ready.groups if ready else {}
        if ready:
            self._trie = marisa_trie.Trie().frombytes(ready.trie)
        else:
            self._trie = marisa_trie.Trie(inventory.texts(), num_tries=1)
        self.prefixes: Callable[[str], list[str]] = self._trie.prefixes
        is_whole = ready and not inventory.is_extended
        self.completions = ready.completions if ready and is_whole else self._priced_completions()
        if ready and not is_whole:
            self._admit([text for text in (*inventory.own, *inventory.unlisted) if text])

    def _admit(self, texts: Sequence[str]) -> None:
        """Let these texts have morphs that were not there when the dictionary was prepared."""
        for text in texts:
            self._packed.pop(text, None)
        if new := [text for text in texts if text not in self._trie]:
            shipped, own = self._trie.prefixes, marisa_trie.Trie(new).prefixes
            self.prefixes = lambda text: shipped(text) + own(text)

    def _priced_completions(self) -> list[Completions]:
        tables = self.inventory.suffixes
        candidates = [self.prices.candidate(morph) for morph in tables.morphs]
        return [_by_letter([candidates[n] for n in numbers]) for numbers in tables.completions]

    def _group(self, text: str) -> Group:
        if packed := self._packed.get(text):
            noun_bit, free, waiting = marshal.loads(packed)
            unpacked = tuple(starmap(Candidate, free)), tuple(starmap(Candidate, waiting))
            return Group(len(text), noun_bit, *unpacked)
        inventory = self.inventory
        return self.prices.group(text, inventory.listed(text), inventory.unlisted.get(text, ()))

    def candidates(self, text: str) -> list[Candidate]:
        group = self.groups[text]
        return [*group.free, *group.waiting]

    def prepared(self, words: Iterable[str]) -> Prepared:
        """What another process needs to meet the suffixes and these `words` without delay."""
        texts = {text for word in words for text in self.prefixes(word)}
        groups = {
            text: _pack(self._group(text)) for text in sorted(texts | {*self.inventory.unlisted})
        }
        return Prepared(self._trie.tobytes(), self.completions, groups)


def _by_letter(suffixes: Sequence[Candidate]) -> Completions:
    silent = [suffix for suffix in suffixes if not suffix.text]
    table = {"": silent}
    for suffix in suffixes:
        if suffix.text:
            table.setdefault(suffix.text[0], silent.copy()).append(suffix)
    return {letter: tuple(fitting) for letter, fitting in table.items()}


def _pack(group: Group) -> bytes:
    free, waiting = (
        [(c.cost, c.left, c.right, c.joint, c.text, c.labels) for c in candidates]
        for candidates in (group.free, group.waiting)
    )
    return marshal.dumps((group.noun_bit, free, waiting))
