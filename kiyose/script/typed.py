"""A clause as it was typed, and the tidy spellings that it may stand for."""

from __future__ import annotations

import functools
import os
import re
import unicodedata
from collections.abc import Iterator

from kiyose.files import shipped
from kiyose.script import kana, romaji
from kiyose.script.romaji import Letter
from kiyose.tables import read_table

_TIDY = re.compile("[ぁ-ゖァ-ヺ\u4e00-\u9fff]+")
_CLUSTER = re.compile(".[\u0300-\u036f\u3099-\u309cﾞﾟ\ufe00-\ufe0f\U000e0100-\U000e01ef]*", re.DOTALL)
_BEFORE_NFKC = str.maketrans("゛゜〜～〰", "\u3099\u309aーーー") | dict.fromkeys(
    [*range(0xFE00, 0xFE10), *range(0xE0100, 0xE01F0)]
)
_LESS_LITERAL = 1.0
_DRAWL = "ーぁぃぅぇぉァィゥェォ"


class Spelling:
    """One tidy spelling of the typed text: `sounds` for the parser, and the way back to what was typed."""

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

    def _in_text(self) -> list[tuple[int, int]]:
        if self._spans is None:
            moras = kana.MORA.finditer(self.text)
            self._spans = [mora.span() for mora in moras for _ in kana.phonemes(mora[0])]
            del self._spans[len(self.sounds) :]
        return self._spans

    def whole_kana(self, count: int) -> tuple[str, int]:
        """The text that spells the first `count` phonemes, less a kana that they only begin; and its length."""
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
        spans = self._in_text()
        if start == end:
            place = self.span(start - 1, start)[1] if start else 0
            return place, place
        first, last = spans[start][0], spans[end - 1][1]
        if self._letters is None:
            return first, last
        origins = [(a, b) for letter, a, b in self._letters for _ in letter]
        left, right = origins[first][0], origins[last - 1][1]
        if (
            self.is_romaji
        ):  # A syllable's vowel is its last letter, so a cut before it can be exact.
            left = origins[first][1] - 1 if start and spans[start - 1] == spans[start] else left
            right -= end < len(spans) and spans[end] == spans[end - 1]
        return left, right


@functools.cache
def modern_kanji() -> dict[int, str]:
    """A translation table from old kanji forms (旧字体) to today's."""
    rows = read_table(shipped("lexicon", "old-kanji.tsv"), ["old", "new"])
    return {ord(old): new for row in rows for old, new in zip(row["old"], row["new"], strict=True)}


def _is_wrapping(letter: str) -> bool:
    return unicodedata.category(letter[0])[0] in "PSM" or letter == "ー"


def tidy(typed: str) -> list[Letter]:
    """The letters of a clause, in their usual width, less spaces and the punctuation around them."""
    letters: list[Letter] = []
    for cluster in _CLUSTER.finditer(typed):
        for letter in unicodedata.normalize("NFKC", cluster[0].translate(_BEFORE_NFKC)):
            if letter in "ゝゞヽヾ" and letters:
                voice = "\u3099" if letter in "ゞヾ" else ""
                letter = unicodedata.normalize(
                    "NFC", unicodedata.normalize("NFD", letters[-1][0])[0] + voice
                )[0]
            if "\ud800" <= letter <= "\udfff":  # No index can be asked about half a character.
                letter = "\ufffd"
            if not letter.isspace() and unicodedata.category(letter) not in ("Cf", "Cc"):
                letters.append((letter, *cluster.span()))
    while letters and _is_wrapping(letters[-1][0]) and letters[-1][0] != "ー":
        letters.pop()
    return letters[
        next((i for i, letter in enumerate(letters) if not _is_wrapping(letter[0])), len(letters)) :
    ]


def _undrawled(letters: list[Letter]) -> Iterator[list[Letter]]:
    """行こー as 行こう; then まーす as ます, すげぇ as すげえ, and すっごい as すごい."""
    sounds = [kana.phonemes(letter) for letter, _, _ in letters]
    drawls = [i for i in range(1, len(letters)) if letters[i][0] in _DRAWL]

    def as_vowel(index: int, instead: dict[str, str]) -> str:
        vowel = sounds[index - (letters[index][0] == "ー")][-1]
        return kana.to_kana(instead.get(vowel, vowel)) if vowel in kana.VOWELS else ""

    def changed(changes: dict[int, str]) -> list[Letter]:
        return [
            (new, a, b) for i, (old, a, b) in enumerate(letters) if (new := changes.get(i, old))
        ]

    if drawls:
        for instead in ({}, {"o": "u"}, {"o": "u", "e": "i"}):
            yield changed({i: as_vowel(i, instead) for i in drawls})
        for kept in range(len(drawls)):  # The first ones may belong to the word: コピーしまーす.
            yield changed(dict.fromkeys(drawls[len(drawls) - 1 - kept :], ""))
        for instead in ({}, {"o": "u"}):
            yield changed(dict.fromkeys(drawls, "") | {drawls[-1]: as_vowel(drawls[-1], instead)})
    last = len(letters) - 1
    if last > 1 and sounds[last] == "Q":
        yield changed(dict.fromkeys([*drawls, last], ""))
    if last > 2 and sounds[1] == "Q" and kana.is_kana(letters[0][0]) and sounds[2][0] in "gzdb":
        yield changed(dict.fromkeys([*drawls, 1], ""))


def spellings(typed: str) -> Iterator[list[Spelling]]:
    """What the text may stand for, in groups: a later group is tried only if the earlier ones fail."""
    if _TIDY.fullmatch(typed):
        yield [Spelling(typed)]
        letters = tidy(typed)
    else:
        letters = tidy(typed)
        if romaji.is_romaji("".join(letter for letter, _, _ in letters)):
            yield [
                Spelling(typed, spelt, True, _LESS_LITERAL * bool(n))
                for n, spelt in enumerate(romaji.spellings(letters))
            ]
            return
        yield [Spelling(typed, letters)]
    seen = [letters]
    modern = [(letter.translate(modern_kanji()), start, end) for letter, start, end in letters]
    for other in (modern, *_undrawled(modern)):
        if other not in seen:
            seen.append(other)
            yield [Spelling(typed, other)]
