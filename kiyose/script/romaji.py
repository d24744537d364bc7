"""Hepburn, Kunrei and Nihon-shiki romaji as kana.

Romaji says less than kana, so one spelling may stand for several.
"""

from __future__ import annotations

import itertools
import re
import unicodedata

from kiyose.script.kana import SYLLABLES, VOWELS

Letter = tuple[str, int, int]
"""Some kana, and the span of the typed text that they stand for."""

_MOST_SPELLINGS = 48
_CHOICES: dict[str, tuple[str, ...]] = {
    sound: (kana,) for sound, kana in SYLLABLES.items() if sound.islower()
}
_CHOICES |= {
    new + vowel: tuple(SYLLABLES[old + vowel] for old in olds if old + vowel in SYLLABLES)
    for new, olds in {"sh": ["sy"], "ch": ["ty"], "j": ["zy", "dy"], "zy": ["zy", "dy"]}.items()
    for vowel in "aueo"
}
_CHOICES |= {"shi": ("し",), "chi": ("ち",), "tsu": ("つ",), "fu": ("ふ",)}
_CHOICES |= {"wa": ("わ", "は"), "o": ("お", "を"), "ti": ("ち", "てぃ"), "di": ("ぢ", "でぃ")}
_CHOICES |= {"ji": ("じ", "ぢ"), "zi": ("じ", "ぢ"), "zu": ("ず", "づ")}
_CHOICES |= {
    "n" + rest: (SYLLABLES["n" + rest], "ん" + SYLLABLES[rest])
    for rest in [*VOWELS, "ya", "yu", "yo"]
}
_CHOICES |= {"wi": ("うぃ",), "we": ("うぇ",), "n'": ("ん",), "n": ("ん",)}
_LONG = {"a": ("あ",), "i": ("い",), "u": ("う",), "e": ("え", "い"), "o": ("う", "お")}
_DOUBLED = {"o": ("お", "う"), "e": ("え", "い")}
"""Some textbooks write every long vowel double: benkyoo, sensee."""
_UNIT = re.compile(
    r"(?P<double>([bcdfghjkprstvz])(?=\2)|t(?=ch))|"
    r"(?P<nasal>m(?=[bpm])|nn(?![aiueoy]))|"
    r"(?P<long>(?<=[aiueo])\^)|" + "|".join(sorted(_CHOICES, key=len, reverse=True))
)
_LATIN = re.compile(r"[a-zA-Z\u00c0-\u017f\u0302\u0304'’\-]+")


def is_romaji(text: str) -> bool:
    return _LATIN.fullmatch(text) is not None


def spellings(letters: list[Letter]) -> list[list[Letter]]:
    """The kana that romaji may stand for, the most literal first; none if it is not romaji."""
    marks = str.maketrans("\u0302\u0304’", "^^'")
    plain = [
        (part, start, end)
        for letter, start, end in letters
        for part in unicodedata.normalize("NFD", letter).lower().translate(marks)
        if part != "-"
    ]
    text = "".join(letter for letter, _, _ in plain)
    units: list[list[Letter]] = []
    at = 0
    while at < len(text):
        found = _UNIT.match(text, at)
        if not found:
            return []
        kinds = {"double": ("っ",), "nasal": ("ん",), "long": _LONG.get(text[at - 1], ())}
        choices = kinds[found.lastgroup] if found.lastgroup else _CHOICES[found[0]]
        if at and found[0] == text[at - 1] and found[0] in _DOUBLED:
            choices = _DOUBLED[found[0]]
        units.append([(kana, plain[at][1], plain[found.end() - 1][2]) for kana in choices])
        at = found.end()
    open_ = [index for index, choices in enumerate(units) if len(choices) > 1]
    changes = (chosen for count in range(4) for chosen in itertools.combinations(open_, count))
    return [
        [choices[index in chosen] for index, choices in enumerate(units)]
        for chosen in itertools.islice(changes, _MOST_SPELLINGS)
    ]
