"""A clause as it was typed, and the tidy spellings that it may stand for."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Iterator

from kiyose.script import kana, romaji
from kiyose.script.letters import AS_LONG_VOWEL, MARKS, REPEAT_MARKS, repeated, respellings, usual
from kiyose.script.romaji import Letter

_TIDY = re.compile("[ぁ-ゖァ-ヺ\u4e00-\u9fff]+")
_CLUSTER = re.compile(f".[{MARKS}]*", re.DOTALL)
_LESS_LITERAL = 1.0
"""What it costs to read romaji in any but the plainest way."""


class Spelling:
    """One tidy spelling of the typed text: `sounds` for the parser, and the way back."""

    __slots__ = ("typed", "text", "sounds", "is_romaji", "cost", "_letters", "_spans")

    def __init__(
        self,
        typed: str,
        letters: list[Letter] | None = None,
        is_romaji: bool = False,
        cost: float = 0.0,
    ) -> None:
        self.typed, self._letters, self.is_romaji, self.cost = typed, letters, is_romaji, cost
        self.text = typed if letters is None else "".join(letter for letter, _, _ in letters)
        self.sounds = kana.phonemes(self.text)
        self._spans: list[tuple[int, int]] | None = None

    def before(self, end: int) -> Spelling:
        """The same spelling of `typed[:end]`."""
        if self._letters is None:
            return Spelling(self.typed[:end])
        letters = [(letter, a, b) for letter, a, b in self._letters if b <= end]
        return Spelling(self.typed[:end], letters, self.is_romaji, self.cost)

    def _in_text(self) -> list[tuple[int, int]]:
        """For each phoneme, where its kana stands in `text`."""
        if self._spans is None:
            self._spans = []
            for mora in kana.MORA.finditer(self.text):
                self._spans += [mora.span()] * kana.count_phonemes(mora[0])
            del self._spans[len(self.sounds) :]
        return self._spans

    def whole_kana(self, count: int) -> tuple[str, int]:
        """The text of the first `count` phonemes, less a kana that they only begin; and their
        number without it.
        """
        spans = self._in_text()
        while 0 < count < len(spans) and spans[count] == spans[count - 1]:
            count -= 1
        return (self.text[: spans[count - 1][1]] if count else ""), count

    def shared_kana(self, sounds: str) -> tuple[str, int]:
        """What `whole_kana` gives for the phonemes that both this and `sounds` begin with."""
        return self.whole_kana(len(os.path.commonprefix([self.sounds, sounds])))

    def position(self, count: int) -> int:
        """Where the phoneme after the first `count` stands in the typed text."""
        return self.span(count, count + 1)[0] if count < len(self.sounds) else len(self.typed)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where the phonemes from `start` to `end` stand in the typed text."""
        spans = self._spans or self._in_text()
        if start == end:
            place = self.span(start - 1, start)[1] if start else 0
            return place, place
        first, last = spans[start][0], spans[end - 1][1]
        if self._letters is None:
            return first, last
        origins = [(a, b) for letter, a, b in self._letters for _ in letter]
        left, right = origins[first][0], origins[last - 1][1]
        # In romaji a syllable's vowel is its last letter, so a cut before it can be exact.
        if self.is_romaji and start and spans[start - 1] == spans[start]:
            left = origins[first][1] - 1
        if self.is_romaji and end < len(spans) and spans[end] == spans[end - 1]:
            right -= 1
        return left, right


def _is_wrapping(letter: str) -> bool:
    return unicodedata.category(letter)[0] in "PSM"


def tidy(typed: str) -> list[Letter]:
    """The letters of a clause in their usual form, less spaces and the punctuation around them."""
    letters: list[Letter] = []
    for cluster in _CLUSTER.finditer(typed):
        for letter in usual(cluster[0].translate(AS_LONG_VOWEL)):
            if letter in REPEAT_MARKS and letters:
                letter = repeated(letters[-1][0], voiced=letter in "ゞヾ")
            if not letter.isspace() and unicodedata.category(letter) not in ("Cf", "Cc"):
                letters.append((letter, *cluster.span()))
    while letters and _is_wrapping(letters[-1][0]):
        letters.pop()
    opening = 0
    while opening < len(letters) and (_is_wrapping(first := letters[opening][0]) or first == "ー"):
        opening += 1
    return letters[opening:]


def spellings(typed: str) -> Iterator[list[Spelling]]:
    """What the text may stand for, in groups: a later group is tried only if the earlier fail."""
    literal = typed if _TIDY.fullmatch(typed) else None
    if literal:
        yield [Spelling(typed)]
    letters = tidy(typed)
    text = "".join(letter for letter, _, _ in letters)
    if romaji.is_romaji(text):
        ways = enumerate(romaji.spellings(letters))
        yield [Spelling(typed, way, True, _LESS_LITERAL if n else 0.0) for n, way in ways]
        return
    if text != literal:
        yield [Spelling(typed, letters)]
    for other in respellings(letters):
        yield [Spelling(typed, other)]
