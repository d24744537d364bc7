"""From morphs to candidates: what each costs, and which of those spelt alike are worth trying."""

from __future__ import annotations

import itertools
import threading
from array import array
from collections.abc import Iterable, Mapping, Sequence
from operator import attrgetter

from kiyose import kernel
from kiyose.script import kana
from kiyose.sentence.connection.table import FORBIDDEN, Numberings
from kiyose.sentence.lattice.morphs import Candidate, Morph
from kiyose.sentence.lattice.weights import PackedWeights, as_whole_number

LEARNED = "T"
"""The source of a word that a training corpus has and the lexicon lacks."""

_HOPELESS = 14.0
"""A noun that costs this much more than another of the same spelling never wins."""
_DEAREST = round(FORBIDDEN * kernel.PER_COST)


class Prices:
    """Prices morphs by the `weights` of their features, and puts them among the `candidates`.

    A group of candidates is known by its place there. `stored` has those that were priced before.
    """

    def __init__(
        self,
        weights: Mapping[str, float] | PackedWeights,
        numberings: Numberings,
        stored: array[int] | None = None,
    ) -> None:
        self._weight, self.numberings = weights.get, numberings
        self.candidates, self._adding = kernel.Candidates(stored), threading.Lock()

    def cost(self, morph: Morph) -> float:
        return morph.bias + sum(map(self._weight, morph.features, itertools.repeat(0.0)))

    def candidate(self, morph: Morph) -> Candidate:
        left, right = self.numberings.lefts(morph.left), self.numberings.rights(morph.right)
        cost = as_whole_number(self.cost(morph), _DEAREST)
        return Candidate(cost, left, right, morph.continuation, *morph.labels)

    def group(self, candidates: Iterable[Candidate], has_noun: bool = False) -> int:
        """Of the groups that have a noun, only the first is tried for one stretch of a text."""
        fields = list(itertools.chain.from_iterable(candidates))
        with self._adding:
            return self.candidates.add(has_noun, fields)

    def of_text(self, text: str, listed: Sequence[Morph], suffixes: Sequence[Morph]) -> int:
        """The group for a text, from the listed words and the free suffixes that spell it."""
        if len(text) == 1 and kana.is_kana(text):
            # Nearly every kana is listed as several nouns, and one unknown noun does for them all.
            listed = [m for m in listed if not _is_noun(m) or m.bias < 0 or "J" in m.sources]
        morphs = [*(self._worth_trying(listed) if len(listed) > 1 else listed), *suffixes]
        return self.group(map(self.candidate, morphs), any(map(_bars_unknown_word, morphs)))

    def _worth_trying(self, morphs: Sequence[Morph]) -> list[Morph]:
        """Of stems that only their meaning tells apart, the commonest; and no hopeless noun."""
        commonest: dict[tuple[object, ...], Morph] = {}
        for morph in sorted(morphs, key=attrgetter("bias")):
            commonest.setdefault(
                (morph.features[0], morph.left, morph.right, morph.continuation), morph
            )
        shipped_nouns = [morph for morph in morphs if _is_noun(morph) and morph.bias >= 0]
        ceiling = min(map(self.cost, shipped_nouns), default=0.0) + _HOPELESS
        return [m for m in commonest.values() if not _is_noun(m) or self.cost(m) < ceiling]


def _is_noun(morph: Morph) -> bool:
    return morph.left.attribute.startswith("noun")


def _bars_unknown_word(morph: Morph) -> bool:
    return morph.left.attribute.startswith(("noun", "symbol")) and morph.sources != LEARNED
