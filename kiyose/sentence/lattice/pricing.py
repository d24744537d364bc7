"""From morphs to candidates: what each costs, and which of those spelt alike are worth trying."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from operator import attrgetter

from kiyose.lexicon.packed import PackedNumbers
from kiyose.script import kana
from kiyose.sentence.connection.table import Numberings
from kiyose.sentence.lattice.morphs import Candidate, Group, Morph

LEARNED = "T"
"""The source of a word that a training corpus has and the lexicon lacks."""

_HOPELESS = 14.0
"""A noun that costs this much more than another of the same spelling never wins."""


class Prices:
    """The weights of features, and the numbers of sides.

    Training has no weights yet, and its candidates keep their morphs, to price them as it goes.
    """

    def __init__(
        self, weights: Mapping[str, float] | PackedNumbers | None, numberings: Numberings
    ) -> None:
        self._weight, self.numberings = (weights or {}).get, numberings
        self._keeps_morphs = weights is None

    def cost(self, morph: Morph) -> float:
        weight = self._weight
        return morph.bias + sum([weight(feature, 0.0) for feature in morph.features])

    def candidate(self, morph: Morph) -> Candidate:
        left, right = self.numberings.lefts(morph.left), self.numberings.rights(morph.right)
        text, kept = morph.text * morph.left.bound, morph if self._keeps_morphs else None
        return self.cost(morph), left, right, morph.joint, text, morph.labels, kept

    def group(self, text: str, listed: Sequence[Morph], suffixes: Sequence[Morph] = ()) -> Group:
        """The candidates for a text, from the listed words and the free suffixes that spell it."""
        if len(text) == 1 and kana.is_kana(text):
            # Nearly every kana is listed as several nouns, and one unknown noun does for them all.
            listed = [m for m in listed if not _is_noun(m) or m.bias < 0 or "J" in m.sources]
        morphs = [*(self._worth_trying(listed) if len(listed) > 1 else listed), *suffixes]
        free = tuple([self.candidate(morph) for morph in morphs if not morph.joint])
        waiting = tuple([self.candidate(morph) for morph in morphs if morph.joint])
        return len(text), any(map(_bars_unknown_word, morphs)) << len(text), free, waiting

    def _worth_trying(self, morphs: Sequence[Morph]) -> list[Morph]:
        """Of stems that only their meaning tells apart, the commonest; and no hopeless noun."""
        commonest: dict[tuple[object, ...], Morph] = {}
        for morph in sorted(morphs, key=attrgetter("bias")):
            commonest.setdefault((morph.features[0], morph.left, morph.right, morph.joint), morph)
        shipped_nouns = [morph for morph in morphs if _is_noun(morph) and morph.bias >= 0]
        ceiling = min(map(self.cost, shipped_nouns), default=0.0) + _HOPELESS
        return [m for m in commonest.values() if not _is_noun(m) or self.cost(m) < ceiling]


def _is_noun(morph: Morph) -> bool:
    return morph.left.attribute.startswith("noun")


def _bars_unknown_word(morph: Morph) -> bool:
    return morph.left.attribute.startswith(("noun", "symbol")) and morph.sources != LEARNED
