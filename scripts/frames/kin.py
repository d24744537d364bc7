"""A frame for a verb that the text says little of, from a settled verb that is akin to it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping

from frames.counting import Word
from kiyose.files import shipped
from kiyose.lexicon.valency import INTRANSITIVE, TRANSITIVE, UNSURE, settled_frames
from kiyose.tables import read_table

_ENDS_A_VERB = re.compile("[いきぎしちびみりえけげせてねべめれっ見出寝着]$")
"""The last letter of the first verb of a compound."""
_DIRECTION = re.compile(
    r"( (up|down|in|into|out|to|around|about|along|back|away|through|across|over))+$"
)
"""What may follow a verb and leave it of its kind. "go bad" is no going."""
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
        self._kinds = [
            (row["frame"], set(row["glosses"].split(", ")))
            for row in read_table(shipped("lexicon", "gloss-frames.tsv"), ["frame", "glosses"])
        ]
        for word, gloss in glosses.items():
            if frame := settled_frame(word):
                self._by_spelling[word.spelling] = frame
                self._by_sense[_senses(gloss)[0]].add(frame)

    def _of_second_verb(self, word: Word, letter: str) -> str:
        """飛び降りる takes what 降りる does."""
        for cut in range(1, len(word.spelling) - 1):
            first, second = word.spelling[:cut], word.spelling[cut:]
            if _ENDS_A_VERB.search(first) and second in _INTO:
                return "を:object " * (letter != INTRANSITIVE) + _INTO[second]
            frame = self._by_spelling.get(second, "")
            if _ENDS_A_VERB.search(first) and "source" in frame and "recipient" not in frame:
                return frame
        return ""

    def _of_synonyms(self, gloss: str, letter: str) -> str:
        """That of all the settled verbs with the same first sense, if they agree."""
        frames = [each for each in self._by_sense.get(_senses(gloss)[0], ()) if _fits(each, letter)]
        return frames[0] if len(frames) == 1 else ""

    def _of_its_kind(self, gloss: str, letter: str) -> str:
        """That of the verbs that mean much the same."""
        for sense in _senses(gloss)[:2]:
            senses = {sense, _DIRECTION.sub("", sense)}
            for frame, listed in self._kinds:
                if _fits(frame, letter) and senses & listed:
                    return frame
        return ""

    def frame(self, word: Word, gloss: str, letter: str) -> str:
        """`letter` is its transitivity, which its kin must share."""
        frame = self._of_second_verb(word, letter)
        if frame and _fits(frame, letter):
            return frame
        return self._of_synonyms(gloss, letter) or self._of_its_kind(gloss, letter)


def _fits(frame: str, letter: str) -> bool:
    return letter in (UNSURE, TRANSITIVE if "を:object" in frame else INTRANSITIVE)
