"""The reading of a compound that no list has: by the listed words in it, and then by its kanji."""

from __future__ import annotations

import functools

from kiyose.lexicon import kanji
from kiyose.lexicon.vocabulary import Vocabulary
from kiyose.script import kana
from kiyose.sentence.words.line import INFLECTING

_LONGEST_PART = 4
_vocabulary = functools.cache(Vocabulary)


def _listed_reading(spelling: str) -> str:
    words = _vocabulary().readings(spelling)
    plain = (word for word in words if word.pos not in INFLECTING and "v" not in word.sources)
    return next((word.reading for word in plain if kana.is_kana(word.reading)), "")


def guess_compound(text: str) -> str:
    """The cut that leaves fewest letters outside listed words is taken: 錦衣 + 玉食, 金春 + 流.

    >>> guess_compound("金春流")
    'こんぱるりゅう'
    """
    # For each place: how many letters before it are left over, in how many parts, and the parts.
    best: list[tuple[int, int, list[tuple[str, str]]]] = [(0, 0, [])]
    for end in range(1, len(text) + 1):
        left, count, parts = best[-1]
        cuts = [(left + 1, count + 1, [*parts, (text[end - 1], "")])]
        for start in range(max(0, end - _LONGEST_PART), end - 1):
            if reading := _listed_reading(text[start:end]):
                left, count, parts = best[start]
                cuts.append((left, count + 1, [*parts, (text[start:end], reading)]))
        best.append(min(cuts, key=lambda cut: cut[:2]))
    said, left_over = "", ""
    for spelling, reading in best[-1][2]:
        if reading:
            said, left_over = said + kanji.guess_reading(left_over) + reading, ""
        else:
            left_over += spelling
    return said + kanji.guess_reading(left_over)
