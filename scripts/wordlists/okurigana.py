"""Which okurigana are correct, by the cabinet notice 送り仮名の付け方.

Dictionaries list what people write, 少い and 働らく too. The notice permits only two departures
from a word's standard spelling: one more kana in a few named verbs (行なう), and one fewer where
the word is built on another (終る, as 終わる is on 終える).
"""

from __future__ import annotations

import re
from collections.abc import Collection

from kiyose.script import kana

_ONE_MORE = ("表わす", "著わす", "現われる", "行なう", "断わる", "賜わる", "表われる", "現わす")
_LAST_KANJI = re.compile(f".*([{kana.KANJI}])([ぁ-ん]+)")
_KANJI = re.compile(f"[{kana.KANJI}]")


def kanji_of(spelling: str) -> str:
    return "".join(_KANJI.findall(spelling))


def last_okurigana(spelling: str) -> tuple[str, str]:
    """A word's last kanji and the kana after it, or nothing if it does not end so."""
    found = _LAST_KANJI.fullmatch(spelling)
    return (found[1], found[2]) if found else ("", "")


def base_of(spelling: str) -> tuple[str, str]:
    """A word's last kanji and the consonant after it, which words built on each other share."""
    kanji, after = last_okurigana(spelling)
    return kanji, re.sub("[aiueo]", "w", kana.phonemes(after)[:1])


def is_permitted(
    spelling: str, standards: Collection[str], family: str, shared: Collection[tuple[str, str]]
) -> bool:
    """Whether a spelling is as correct as its word's `standards`.

    `shared` has each `base_of` that two or more words have.
    """
    kanji, after = last_okurigana(spelling)
    alike = [standard for standard in standards if last_okurigana(standard)[0] == kanji]
    if not alike or not kanji or any(last_okurigana(each)[1] == after for each in alike):
        return True
    standard = max(alike, key=lambda each: len(last_okurigana(each)[1]))
    extra = len(after) - len(last_okurigana(standard)[1])
    if extra >= 0:  # Two more are a later kanji spelt out, as in 満ちみちる.
        return extra > 1 or spelling.endswith(_ONE_MORE)
    if family == "adjective" or (family == "vowel" and after == "る"):
        return False
    return base_of(standard) in shared
