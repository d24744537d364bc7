"""What to say of the morphemes on a path: made ahead for likely words, and for others when met."""

from __future__ import annotations

import marshal
from collections.abc import Iterable
from typing import Any

from kiyose.cache import Memo
from kiyose.lexicon.packed import PackedMap
from kiyose.sentence.lattice.inventory import Inventory
from kiyose.sentence.lattice.morphs import Label, LabelKey
from kiyose.sentence.records import new_record
from kiyose.storing import MARSHAL_FORMAT

_MOST_REMEMBERED = 10_000


class Labels:
    """`numbered` has those of suffixes and unknown words, and `listed` the rest by text and key."""

    def __init__(self, inventory: Inventory, ready: PackedMap | None = None) -> None:
        self._inventory, self._ready = inventory, ready
        self.numbered = inventory.labels
        self.listed = Memo(self._of_row, _MOST_REMEMBERED)

    def of(self, text: str, key: LabelKey) -> Label:
        """That of one morpheme of the morph that is spelt `text`."""
        return self.numbered[key] if key >= 0 else self.listed[text, key]

    def _of_row(self, word: tuple[str, LabelKey]) -> Label:
        text, key = word
        is_shipped = text not in self._inventory.own
        if is_shipped and self._ready and (packed := self._ready.value(f"{text}\t{key}")):
            return new_record(Label, marshal.loads(packed))
        return self._inventory.words.label(text, self._inventory.rows(text)[~key])

    def prepared(self, words: Iterable[tuple[str, LabelKey]]) -> PackedMap:
        packed = {}
        for text, key in set(words):
            fields: Any = tuple(self._of_row((text, key)))
            packed[f"{text}\t{key}"] = marshal.dumps(fields, MARSHAL_FORMAT)
        return PackedMap(packed)
