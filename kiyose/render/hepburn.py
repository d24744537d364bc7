"""Text in modified Hepburn, in spaced words: otōto ni aimashita."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence

from kiyose.lexicon import kanji
from kiyose.script import kana
from kiyose.sentence.records import SentenceRecord, Token
from kiyose.sentence.words.grouping import written_words

_CUT = "\0"
"""Stands between two vowels that belong to different parts of a word, and so make no long one."""
_LONG_VOWELS = {"aa": "ā", "uu": "ū", "ee": "ē", "oo": "ō", "ou": "ō"}
_DRAWN_OUT = {"a": "ā", "i": "ī", "u": "ū", "e": "ē", "o": "ō"}
_PARTICLES = {"は": "わ", "へ": "え", "を": "お"}
_ENDS_IN_A_PARTICLE = (
    "particle",
    "conjunction",
    "adverb",
    "interjection",
    "copula",
    "ending",
    "aux",
)
_LAUGH = re.compile("[はあわがふへえ][はへ]$")
_SIGNS = str.maketrans(
    {"。": ".", "、": ",", "「": "“", "」": "”", "『": "‘", "』": "’", "・": " ", "〜": "~"}
)
_OPENERS = tuple("“‘([{【〈《〔")
_KANA_RUN = re.compile(f"[ぁ-ゖー{_CUT}]+")
_SMALL = str.maketrans("ゐゑゎゕゖを", "いえわかけお")
_AFTER_A_SMALL_VOWEL = re.compile("([b-df-hj-np-tvwyz]{0,3})([aiueo]?)x(y?[aiueo])")


def _said(token: Token) -> str:
    """A morpheme's reading as it is said, with a cut between its kanji."""
    reading = kana.hiragana(token.reading)
    ends_so = token.plain.endswith(tuple(_PARTICLES)) and not _LAUGH.search(token.plain)
    if ends_so and token.pos.startswith(_ENDS_IN_A_PARTICLE):
        return reading[:-1] + _PARTICLES[token.plain[-1]]
    if "Wa" in token.lemma:
        return reading.replace("は", "わ", 1)
    letters = kanji.align(token.plain, reading) if not kana.is_kana(token.plain) else None
    if not letters:
        return reading
    return "".join(_CUT * bool(letter.source) + letter.said for letter in letters)


def _small_vowel(found: re.Match[str]) -> str:
    """A small vowel draws out the same one (なぁ), or else takes the place of another (ツァ)."""
    onset, vowel, small = found.groups()
    is_replaced = onset and vowel in "ui" and small != vowel
    glide = "w" if onset[-1:] in ("k", "g") and vowel == "u" and len(small) == 1 else ""
    return onset + glide + small if is_replaced else onset + vowel + small


def _romanised(run: re.Match[str]) -> str:
    sounds = _CUT.join(
        "ー".join(map(kana.phonemes, part.split("ー")))
        for part in run[0].translate(_SMALL).split(_CUT)
    )
    sounds = re.sub(f"(?<=[NQ]){_CUT}+", "", sounds)
    letters = _AFTER_A_SMALL_VOWEL.sub(_small_vowel, kana.romanise(sounds, hepburn=True))
    letters = re.sub(f"([aiueo]){_CUT}*ー+", lambda long: _DRAWN_OUT[long[1]], letters)
    letters = re.sub("|".join(_LONG_VOWELS), lambda long: _LONG_VOWELS[long[0]], letters)
    return letters.replace(_CUT, "").replace("ー", "-")


def _parts(word: Sequence[Token]) -> Iterator[str]:
    for token in word:
        if token.pos.startswith("symbol") or not kana.is_kana(token.reading):
            yield token.plain.replace(_CUT, "")
        else:  # The う of 行こう draws out the vowel before it, and that of 思う does not.
            yield ("" if token.lemma.endswith("ou") and token.plain == "う" else _CUT) + _said(
                token
            )


def _spelt(word: Sequence[Token]) -> str:
    text = _KANA_RUN.sub(_romanised, kana.hiragana("".join(_parts(word))))
    return unicodedata.normalize("NFKC", text.translate(_SIGNS))


def _leans_on_last(word: Sequence[Token], before: Sequence[Token]) -> bool:
    """Whether no space comes between two words."""
    first, last = word[0], before[-1]
    if last.pos.startswith("prefix") or _spelt(before).endswith(_OPENERS):
        return True
    if first.pos.startswith("symbol"):
        return not _spelt(word).startswith(_OPENERS)
    if last.pos == "symbol.other" or (first.plain.isascii() and last.plain.isascii()):
        return first.plain.isascii()
    is_name = last.pos == "noun.proper.person"
    return first.pos in ("suffix.noun", "suffix.counter") and not is_name


def romaji(morphemes: Sequence[Token]) -> str:
    """The particles は, へ and を are wa, e and o. A long vowel has a macron."""
    words = list(written_words(morphemes))
    written = ""
    for before, word in zip([None, *words], words, strict=False):
        text = _spelt(word)
        if before and before[-1].reading.endswith("っ") and text[:1] in "kstpc":
            text = ("t" if text[0] == "c" else text[:1]) + text  # あっ + という
            written = written.removesuffix("'")
        elif (
            before
            and word[0].reading.startswith("っ")
            or before
            and not _leans_on_last(word, before)
        ):
            written += " "
        written += text
    return re.sub(" +", " ", written).strip()


def as_romaji(sentences: Sequence[SentenceRecord]) -> str:
    return romaji([token for sentence in sentences for token in sentence.original])
