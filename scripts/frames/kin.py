"""A frame for a verb that the text says little of, from a settled verb that is akin to it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping

from frames.counting import Word
from kiyose.lexicon.valency import INTRANSITIVE, TRANSITIVE, UNSURE, settled_frames

_ENDS_A_VERB = re.compile("[いきぎしちびみりえけげせてねべめれっ見出寝着]$")
"""The last letter of the first verb of a compound."""
_INTO = {"込む": "に/へ:goal"}
"""A second verb that gives a compound a slot, whatever the first one takes."""


def settled_frame(word: Word) -> str | None:
    frames = settled_frames()
    return frames.get((word.spelling, word.reading)) or frames.get((word.spelling, ""))


def _senses(gloss: str) -> list[str]:
    return [item.strip() for item in re.sub(r" ?\(.*?\)", "", gloss).split(",")]


class Kin:
    """The settled verbs, by their spelling and by their glosses."""

    def __init__(self, glosses: Mapping[Word, str]) -> None:
        self._by_spelling: dict[str, str] = {}
        self._by_sense: defaultdict[str, set[str]] = defaultdict(set)
        for word, gloss in glosses.items():
            if frame := settled_frame(word):
                self._by_spelling[word.spelling] = frame
                self._by_sense[_senses(gloss)[0]].add(frame)

    def _of_second_verb(self, word: Word, letter: str) -> str:
        """飛び降りる takes what 降りる does."""
        for cut in range(1, len(word.spelling) - 1):
            first, second = word.spelling[:cut], word.spelling[cut:]
            if _ENDS_A_VERB.search(first) and second in _INTO:
                return "を:object " * (letter == TRANSITIVE) + _INTO[second]
            if _ENDS_A_VERB.search(first) and "source" in self._by_spelling.get(second, ""):
                return self._by_spelling[second]
        return ""

    def _of_synonyms(self, gloss: str, letter: str) -> str:
        """That of all the settled verbs with the same first sense, if they agree."""
        frames = [each for each in self._by_sense.get(_senses(gloss)[0], ()) if _fits(each, letter)]
        return frames[0] if len(frames) == 1 else ""

    def frame(self, word: Word, gloss: str, letter: str) -> str:
        """`letter` is its transitivity, which its kin must share."""
        frame = self._of_second_verb(word, letter)
        return frame if frame and _fits(frame, letter) else self._of_synonyms(gloss, letter)


def _fits(frame: str, letter: str) -> bool:
    return letter in (UNSURE, TRANSITIVE if "を:object" in frame else INTRANSITIVE)
