"""Letters as people type them and as the lexicon spells them. Clauses and running text share this.

Some changes are certain: ｶﾞ is ガ, a PDF's radical ⾷ is 食, and the ゝ of こゝろ is こ. Others are
only worth trying, and are the `respellings`: 學 may be 学, and the ー of 行こー may be う.
"""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterator, Mapping

from kiyose.files import shipped
from kiyose.script import kana
from kiyose.script.romaji import Letter
from kiyose.tables import read_table

SELECTORS = "\ufe00-\ufe0f\U000e0100-\U000e01ef"
"""Variation selectors, which choose a glyph of the letter before them."""
MARKS = f"\u0300-\u036f\u3099-\u309cﾞﾟ{SELECTORS}"
"""What belongs to the letter before it."""
DRAWLS = "ーぁぃぅぇぉァィゥェォ"
TILDES = "〜～〰"
AS_LONG_VOWEL = str.maketrans(dict.fromkeys(TILDES, "ー"))
REPEAT_MARKS = "ゝゞヽヾ"

_VOICED = "\u3099"
_AS_COMBINING = str.maketrans("゛゜", "\u3099\u309a")
_SELECTOR = re.compile(f"[{SELECTORS}]")
_SURROGATE = re.compile("[\ud800-\udfff]")
_NEVER_DOUBLED = "gzdbm"
"""After っ these are emphasis, as in すっごい and あっまい, and no word's own spelling."""


def _pairs(name: str, first: str, second: str) -> dict[int, str]:
    rows = read_table(shipped("lexicon", name), [first, second])
    return {ord(a): b for row in rows for a, b in zip(row[first], row[second], strict=True)}


@functools.cache
def usual_glyphs() -> dict[int, str]:
    return _pairs("glyphs.tsv", "other", "usual")


@functools.cache
def modern_kanji() -> dict[int, str]:
    """A translation table from old kanji forms (旧字体) to today's."""
    return _pairs("old-kanji.tsv", "old", "new")


def usual(cluster: str) -> str:
    """A letter with its marks, in its usual width and glyph. Half a character is U+FFFD."""
    cluster = _SURROGATE.sub("\ufffd", _SELECTOR.sub("", cluster)).translate(_AS_COMBINING)
    return unicodedata.normalize("NFKC", cluster).translate(usual_glyphs())


def repeated(letter: str, voiced: bool) -> str:
    """What a repeat mark after this kana stands for: すゝ is すす, and すゞ is すず."""
    unvoiced = unicodedata.normalize("NFD", letter)[0]
    return unicodedata.normalize("NFC", unvoiced + _VOICED * voiced)[0]


def respellings(letters: list[Letter]) -> Iterator[list[Letter]]:
    """What else the letters may stand for, the most literal first."""
    modern = [(letter.translate(modern_kanji()), start, end) for letter, start, end in letters]
    seen = [letters]
    for changes in ({}, *_without_emphasis([letter for letter, _, _ in modern])):
        changed = [(changes.get(n, letter), a, b) for n, (letter, a, b) in enumerate(modern)]
        other = [(letter, start, end) for letter, start, end in changed if letter]
        if other not in seen:
            seen.append(other)
            yield other


def _without_emphasis(letters: list[str]) -> Iterator[dict[int, str]]:
    """Letters to put at some places: 行こー as 行こう, まーす as ます, すっごい as すごい."""
    sounds = list(map(kana.phonemes, letters))
    drawls = [n for n in range(1, len(letters)) if letters[n] in DRAWLS]
    dropped = dict.fromkeys(drawls, "")

    def as_vowel(place: int, instead: Mapping[str, str]) -> str:
        vowel = sounds[place - 1 if letters[place] == "ー" else place][-1]
        return kana.to_kana(instead.get(vowel, vowel)) if vowel in kana.VOWELS else ""

    if drawls:
        for instead in ({}, {"o": "u"}, {"o": "u", "e": "i"}):
            yield {place: as_vowel(place, instead) for place in drawls}
        for first in reversed(range(len(drawls))):  # Early ones may be the word's: コピーしまーす.
            yield dict.fromkeys(drawls[first:], "")
        for instead in ({}, {"o": "u"}):
            yield dropped | {drawls[-1]: as_vowel(drawls[-1], instead)}
    if len(letters) > 2 and sounds[-1] == "Q":
        yield dropped | {len(letters) - 1: ""}
    is_doubled = len(letters) > 2 and sounds[1] == "Q" and sounds[2][0] in _NEVER_DOUBLED
    if is_doubled and kana.is_kana(letters[0]):
        is_clipped = len(letters) == 3  # すっご is すごっ.
        yield dropped | {1: ""} | ({2: letters[2] + "っ"} if is_clipped else {})
        yield dropped | {1: ""}
