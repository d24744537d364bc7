"""Characters that stand for others, or for nothing: ｶﾞ, ⾷, ゝ, a zero-width space."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterator

from kiyose.script import kana, letters
from kiyose.script.letters import MARKS, REPEAT_MARKS, SELECTORS
from kiyose.sentence.preparation.edits import Edit

_PICTURE = "[\u00a9\u00ae\u203c-\u21aa\u231a-\u23ff\u25aa-\u27bf\u2b05-\u2b55\U0001f000-\U0001faff]"
_TRIMMINGS = "[\ufe0e\ufe0f\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]"
EMOJI = (
    "[\U0001f1e6-\U0001f1ff]{2}"  # A flag
    "|[0-9#*]\ufe0f?\u20e3"  # A key
    f"|{_PICTURE}{_TRIMMINGS}*(?:\u200d{_PICTURE}{_TRIMMINGS}*)+"
    f"|{_PICTURE}{_TRIMMINGS}+"
)
"""An emoji of several characters."""

_INVISIBLE = "\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff"
_OTHER_FORMS = (
    "\u2e80-\u2fdf"  # Radicals
    "\uf900-\ufaff\U0002f800-\U0002fa1f"  # Second codes for a kanji
    "\ufb00-\ufb06"  # Ligatures
    "\ufe10-\ufe18\ufe35-\ufe48\ufe50-\ufe6b"  # Vertical and small punctuation
    "｡-ﾟ\ud800-\udfff"
    "ヷ-ヺ"
)
_OLD_V = str.maketrans({"ヷ": "ヴァ", "ヸ": "ヴィ", "ヹ": "ヴェ", "ヺ": "ヴォ"})
"""These have no hiragana, so a word with one would have no reading."""
_KANA = "[ぁ-ゖァ-ヺ]"
_LONG_REPEAT = '[／/][″"゛]?＼|[〳〴]〵|[〱〲]'
"""くの字点, as Aozora Bunko types it and as Unicode has it. It repeats two letters."""
_REPEAT = re.compile(
    f"(?<={_KANA})[{REPEAT_MARKS}]+|(?<=[ぁ-ヺ{kana.KANJI}]{_KANA})(?P<long>{_LONG_REPEAT})"
)


def odd_characters() -> str:
    """The inside of a regex's class that has a character of everything that is edited here."""
    glyphs = "".join(map(chr, letters.usual_glyphs()))
    return f"{_INVISIBLE}{_OTHER_FORMS}{glyphs}{MARKS}{REPEAT_MARKS}＼〵〱〲"


@functools.cache
def _odd() -> re.Pattern[str]:
    glyphs = "".join(map(chr, letters.usual_glyphs()))
    cluster = f"(?:[{_OTHER_FORMS}{glyphs}]|[^{_INVISIBLE}](?=[{MARKS}]))[{MARKS}]*"
    return re.compile(f"(?P<emoji>{EMOJI})|(?P<unseen>[{_INVISIBLE}{SELECTORS}]+)|{cluster}")


def character_edits(text: str) -> Iterator[Edit]:
    for found in _odd().finditer(text):
        if found["unseen"]:
            yield Edit(*found.span())
        elif not found["emoji"]:
            # A mark that joins nothing, as in あ゛, is left out.
            usual = letters.usual(found[0]).translate(_OLD_V)
            kept = "".join(letter for letter in usual if not unicodedata.combining(letter))
            yield Edit(*found.span(), kept or usual)


def repeat_edits(text: str) -> Iterator[Edit]:
    for found in _REPEAT.finditer(text):
        start, mark = found.start(), found[0]
        if found["long"]:
            first, second = text[start - 2], text[start - 1]
            is_voiced = len(mark) == 3 or mark[0] in "〴〲"
            again = (letters.repeated(first, voiced=True) if is_voiced else first) + second
        else:
            again = "".join(letters.repeated(text[start - 1], each in "ゞヾ") for each in mark)
        yield Edit(*found.span(), again)
