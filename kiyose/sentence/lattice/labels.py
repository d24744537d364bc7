"""What to say of the morphemes on a path. A listed word's label is made when it is met."""

from __future__ import annotations

from kiyose.cache import Memo
from kiyose.sentence.lattice.inventory import Inventory
from kiyose.sentence.lattice.morphs import Label, LabelKey

_MOST_REMEMBERED = 10_000


class Labels:
    """`numbered` has those of suffixes and unknown words, and `listed` the rest by text and key."""

    def __init__(self, inventory: Inventory) -> None:
        self._inventory, self.numbered = inventory, inventory.labels
        numbered = enumerate(self.numbered)
        self.of_potentials = {key for key, label in numbered if label.pos == "suffix.potential"}
        self.listed = Memo(self._of_row, _MOST_REMEMBERED)

    def of(self, text: str, key: LabelKey) -> Label:
        """That of one morpheme of the morph that is spelt `text`."""
        return self.numbered[key] if key >= 0 else self.listed[text, key]

    def _of_row(self, word: tuple[str, LabelKey]) -> Label:
        text, key = word
        return self._inventory.words.label(text, self._inventory.rows(text)[~key])
