"""The kernel's dictionary: tries that lead from the texts of an inventory to their candidates."""

from __future__ import annotations

import functools
from array import array
from collections.abc import Iterable
from typing import NamedTuple

from kiyose import kernel
from kiyose.lexicon.packed import trie_of
from kiyose.sentence.lattice.inventory import Inventory
from kiyose.sentence.lattice.labels import Labels
from kiyose.sentence.lattice.pricing import Prices
from kiyose.sentence.lattice.unknown import UnknownWords


class Tries(NamedTuple):
    """Those of a dictionary. Each word's text is in one of the tries of `words`."""

    words: list[kernel.Trie]
    suffixes: kernel.Trie


def _unpriced(texts: Iterable[str], words: Iterable[kernel.Trie]) -> kernel.Trie:
    """A trie of the texts that none of those tries has."""
    for trie in words:
        texts = [text for text in texts if text not in trie]
    return trie_of(dict.fromkeys(filter(None, texts), kernel.UNPRICED))


def _set_group(words: Iterable[kernel.Trie], text: str, group: int) -> None:
    for trie in words:
        if (node := trie.node_of(text)) > 0:
            _, _, groups = trie.arrays
            groups[node] = group


def _suffix_trie(inventory: Inventory, prices: Prices) -> kernel.Trie:
    tables = inventory.suffixes
    candidates = list(map(prices.candidate, tables.morphs))
    numbers: dict[str, list[int]] = {}
    for continuation, completions in enumerate(tables.completions):
        for number in completions:
            numbers.setdefault(chr(continuation) + tables.morphs[number].text, []).append(number)

    @functools.cache
    def group(*numbers: int) -> int:
        return prices.group([candidates[number] for number in numbers])

    return trie_of({key: group(*of_key) for key, of_key in numbers.items()})


def new_tries(inventory: Inventory, prices: Prices, base: kernel.Trie | None = None) -> Tries:
    """With no word priced yet. The texts of a `base` are not put in a second trie."""
    words = []
    if base:
        letters, children, groups = base.arrays
        unpriced = array("i", [group and kernel.UNPRICED for group in groups])
        words.append(kernel.Trie(letters, children, unpriced))
    words.append(_unpriced(list(inventory.texts()), words))
    return Tries(words, _suffix_trie(inventory, prices))


def with_users_words(tries: Tries, inventory: Inventory, prices: Prices) -> Tries:
    """The shipped tries, changed in place, and one more for the user's new texts."""
    changed = [*inventory.own, *inventory.unlisted]
    for text in changed:
        _set_group(tries.words, text, kernel.UNPRICED)
    return Tries([*tries.words, _unpriced(changed, tries.words)], _suffix_trie(inventory, prices))


class Dictionary:
    """An inventory with prices. A text that was not priced ahead is priced when it is first met."""

    def __init__(self, inventory: Inventory, prices: Prices, tries: Tries) -> None:
        self.inventory, self.prices, self.tries = inventory, prices, tries
        self.labels = Labels(inventory)
        self._unknown = UnknownWords(inventory.unknown, prices)
        self._for_kernel = kernel.Dictionary(prices.candidates, *tries, self._price_rare)

    def _price_rare(self, text: str) -> int:
        """The texts of free suffixes are always priced ahead, so their tables need not be read."""
        return self.prices.of_text(text, self.inventory.listed(text), ())

    def price_ahead(self, texts: Iterable[str] = ()) -> None:
        """Price the texts of the free suffixes, and those of `texts` that the tries have."""
        unlisted, words = self.inventory.unlisted, self.tries.words
        for text in sorted({*texts, *unlisted}):
            if any(trie.get(text) == kernel.UNPRICED for trie in words):
                listed = self.inventory.listed(text)
                _set_group(words, text, self.prices.of_text(text, listed, unlisted.get(text, ())))

    def prefixes(self, text: str) -> list[str]:
        """The listed texts that `text` begins with."""
        return [prefix for trie in self.tries.words for prefix in trie.prefixes(text)]

    def has(self, text: str) -> bool:
        """Whether any listed word, stem or free suffix is spelt so."""
        return any(text in trie for trie in self.tries.words)

    def lattice(self, text: str) -> kernel.Lattice:
        """Its nodes have no prices yet."""
        return kernel.Lattice(self._for_kernel, text, self._unknown.guesses(text))
