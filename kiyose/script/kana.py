"""Kana to Nihon-shiki phonemes and back. Kanji stay as they are: 書かない is `書kanai`.

Three capitals stand for what the alphabet lacks: N is ん, Q is っ, and W is the w of the particle
は. Latin letters in Japanese text are kept apart from phonemes as full-width capitals.
"""

from __future__ import annotations

import functools
import re

VOWELS = "aiueo"
_MOST_REMEMBERED = 4096

_GRID = {
    "": "あいうえお", "k": "かきくけこ", "g": "がぎぐげご", "s": "さしすせそ", "z": "ざじずぜぞ",
    "t": "たちつてと", "d": "だぢづでど", "n": "なにぬねの", "h": "はひふへほ", "b": "ばびぶべぼ",
    "p": "ぱぴぷぺぽ", "m": "まみむめも", "y": "や_ゆ_よ", "r": "らりるれろ", "w": "わゐ_ゑを",
    "x": "ぁぃぅぇぉ", "xy": "ゃ_ゅ_ょ", "v": "__ゔ__",
}  # fmt: skip
_SOUND = {
    kana: c + v
    for c, row in _GRID.items()
    for kana, v in zip(row, VOWELS, strict=True)
    if kana != "_"
}
_SOUND |= {"ん": "N", "っ": "Q"}
_DIGRAPHS = {
    _GRID[c][1] + small: f"{c}y{v}"
    for c in "kgsztdnhbpmr"
    for small, v in zip("ゃゅょぇ", "auoe", strict=True)
    if v != "e" or c in "szt"
}
_DIGRAPHS |= {
    big + small: c + v
    for big, c in ("ふf", "ゔv")
    for small, v in zip("ぁぃぇぉ", "aieo", strict=True)
}
_DIGRAPHS |= {"てぃ": "thi", "でぃ": "dhi", "でゅ": "dhu", "とぅ": "twu", "どぅ": "dwu"}
_DIGRAPHS |= {"うぃ": "whi", "うぇ": "whe", "うぉ": "who"}

SYLLABLES = {sound: kana for kana, sound in (_SOUND | _DIGRAPHS).items()}
_KANA_OF = SYLLABLES | {"Wa": "は"}
_TO_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
_TO_KATAKANA = {small: big for big, small in _TO_HIRAGANA.items()}
_TO_SOUND = str.maketrans(
    _SOUND | {kana.translate(_TO_KATAKANA): sound for kana, sound in _SOUND.items()}
)
_TO_SOUND |= {code: chr(ord(chr(code).upper()) + 0xFEE0) for code in range(0x21, 0x7F)}
_TO_SOUND |= {code: chr(code - 0x20) for code in range(ord("ａ"), ord("ｚ") + 1)}
_JOINED = {_SOUND[pair[0]] + _SOUND[pair[1]]: sound for pair, sound in _DIGRAPHS.items()}
_DIGRAPH = re.compile("|".join(sorted(_JOINED, key=len, reverse=True)))
_LONG = re.compile("([aiueo])(ー+)")
_SYLLABLE = re.compile("[b-df-hj-np-tv-zW]{0,2}[aiueo]|[NQ]")
_GEMINATE = re.compile("Q(?=-*([b-df-hj-np-tv-z]))")
_NASAL_BEFORE_VOWEL = re.compile("N(?=[aiueoy])")
_KANA = re.compile("[ぁ-ゔァ-ヴー]+")
_HEPBURN = {
    "sy": "sh", "si": "shi", "ty": "ch", "ti": "chi", "tu": "tsu", "hu": "fu",
    "zy": "j", "zi": "ji", "dy": "j", "di": "ji", "du": "zu",
    "thi": "ti", "dhi": "di", "twu": "tu", "dwu": "du", "wh": "w",
}  # fmt: skip
_NOT_HEPBURN = "|".join(map("-*".join, sorted(_HEPBURN, key=len, reverse=True)))

KANJI = "\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003134f々〆"
HIRAGANA_RUN = re.compile("[ぁ-ん]+")
_TWO_KANA = [*_DIGRAPHS, *(pair.translate(_TO_KATAKANA) for pair in _DIGRAPHS)]
_SECOND_KANA = "".join({pair[1] for pair in _TWO_KANA})
MORA = re.compile(f"(?=.[{_SECOND_KANA}])(?:{'|'.join(_TWO_KANA)})|.", re.DOTALL)


def hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)


def is_kana(text: str) -> bool:
    return _KANA.fullmatch(text) is not None


def phonemes(text: str) -> str:
    """Either kana as phonemes, with ー as the vowel before it.

    >>> phonemes("書いちゃった"), phonemes("コピー")
    ('書ityaQta', 'kopii')
    """
    sounds = text.translate(_TO_SOUND)
    if "x" in sounds:
        sounds = _DIGRAPH.sub(lambda pair: _JOINED[pair[0]], sounds)
    if "ー" in sounds:
        sounds = _LONG.sub(lambda long: long[1] * (1 + len(long[2])), sounds)
    return sounds


@functools.lru_cache(_MOST_REMEMBERED)
def count_phonemes(mora: str) -> int:
    return len(phonemes(mora))


@functools.lru_cache(_MOST_REMEMBERED)
def to_kana(sounds: str) -> str:
    """Phonemes as hiragana. A consonant with no vowel after it stays a letter."""
    return _SYLLABLE.sub(lambda syllable: _spell(syllable[0]), sounds)


@functools.cache
def _spell(syllable: str) -> str:
    if syllable == "wu":
        return "う"
    return _KANA_OF.get(syllable) or syllable[0] + (_spell(syllable[1:]) if syllable[1:] else "")


def romanise(sounds: str, hepburn: bool = False) -> str:
    """Phonemes, perhaps cut by hyphens, as they are printed: `kiQ-ta` is `kit-ta`."""
    if hepburn:
        sounds = _hepburn(sounds)
    if "Q" in sounds:
        sounds = _GEMINATE.sub(lambda q: "t" if q[1] == "c" else q[1], sounds).replace("Q", "'")
    if "N" in sounds:
        sounds = _NASAL_BEFORE_VOWEL.sub("n'", sounds).replace("N", "n")
    return sounds.replace("W", "w")


def _hepburn(sounds: str) -> str:
    """Respell across the cuts, which stay after the consonant: `mat-imas-u` is `mach-imas-u`."""

    def respell(found: re.Match[str]) -> str:
        cut = "-" * found[0].count("-")
        spelt = _HEPBURN[found[0].replace("-", "")]
        return spelt[:-1] + cut + spelt[-1] if spelt[-1] in VOWELS else spelt + cut

    return re.sub(_NOT_HEPBURN, respell, sounds)


def from_notation(form: str) -> str:
    """A form as the lexicon writes it (`katta`, `(a)n`) with N and Q made explicit."""
    form = re.sub(r"([bcdfghkprstz])\1", r"Q\1", form)
    return re.sub("n(?![aiueoy])'?", "N", form)
