"""What the dictionaries know of a spelling, as features for a word that training may never meet.

A corpus has some thirty thousand of the listed words. For the rest, the costs go by how common the
word is, who lists it, and whether it looks like two words that the corpus would keep apart.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Container
from typing import NamedTuple

from kiyose.lexicon import senses

_TELLING_MARKS = "DKLSU"
"""Of those of senses.tsv: whether other analysers and the learners' list have the word."""
_RARE = 3.0
_MOST_REMEMBERED = 1024
_NAME = "noun.proper"


def _band(count: float) -> str:
    """A name for all the counts that are within a factor of three or so."""
    return str(round(math.log(count, 3))) if count else ""


@functools.lru_cache(_MOST_REMEMBERED)
def band(frequency: float, rare: float = _RARE) -> str:
    """Those below `rare` are all in one band.

    Frequencies are counted partly in the training corpora, so no word of those is below 0.5.
    Training would learn that the rarest words never occur.
    """
    return _band(max(frequency, rare))


class Traits(NamedTuple):
    """The bands of a spelling's frequency as a name and as a word, and of the number of compounds
    that it starts and ends.
    """

    as_name: str
    as_word: str
    heads: str
    tails: str
    marks: str

    @classmethod
    def of(cls, spelling: str) -> Traits:
        as_name = as_word = 0.0
        heads, tails, marks = 0, 0, ""
        for sense in senses.senses_of(spelling):
            heads, tails, marks = heads + sense.head, tails + sense.tail, marks + sense.marks
            if sense.pos.startswith(_NAME):
                as_name = max(as_name, sense.frequency)
            elif not sense.pos.startswith(("verb", "adjective")):
                as_word = max(as_word, sense.frequency)
        telling = "".join([mark for mark in _TELLING_MARKS if mark in marks])
        return cls(band(as_name), band(as_word), _band(heads), _band(tails), telling)

    def frequency(self, pos: str) -> str:
        return self.as_name if pos.startswith(_NAME) else self.as_word


def halves(spelling: str, shortest: int, units: Container[str]) -> tuple[str, str] | None:
    """The evenest way to cut a spelling into two of the `units`, if there is one."""
    length = len(spelling)
    cuts = range(shortest, length - shortest + 1)
    fitting = [cut for cut in cuts if spelling[:cut] in units and spelling[cut:] in units]
    if not fitting:
        return None
    cut = max(fitting, key=lambda cut: min(cut, length - cut))
    return spelling[:cut], spelling[cut:]
