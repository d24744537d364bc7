"""What is one word whatever it is made of: a URL, an e-mail address, an emoji sequence."""

from __future__ import annotations

import re
from collections.abc import Iterator

from kiyose.script import kana
from kiyose.sentence.lattice.unknown import ANY_NAME
from kiyose.sentence.preparation.characters import EMOJI
from kiyose.sentence.preparation.edits import Edit

_IN_URL = r"[A-Za-z0-9\-._~:/?#@!$&*+,;=%]"
_PATH = rf"(?:{_IN_URL}|\({_IN_URL}+\))*(?<![.,;:!?])(?:(?<=/wiki/)[ァ-ー{kana.KANJI}]+)?"
_HOST = r"[A-Za-z0-9-]{1,63}(?:\.[A-Za-z0-9-]{1,63}){0,8}"
_DOMAINS = "com|org|net|jp|edu|gov|info|io"
ADDRESS = (
    rf"(?:(?:https?|ftp|file)://|mailto:|www\.)(?=[\w/]){_PATH}"
    rf"|(?<![A-Za-z0-9._%+-])[A-Za-z0-9._%+-]{{1,64}}@{_HOST}\.[A-Za-z]{{2,24}}"
    rf"|(?<![A-Za-z0-9.-]){_HOST}\.(?:{_DOMAINS})(?![A-Za-z0-9])(?:/{_PATH})?"
)
SIGNS = ".．:：\u200d\u20e3\ufe0e\ufe0f\U0001f1e6-\U0001f1ff\U0001f3fb-\U0001f3ff\U000e007f"
"""The inside of a regex's class that has a character of each such word."""

_WHOLE_WORD = re.compile(f"(?P<emoji>{EMOJI})|{ADDRESS}")
_NARROWED = {
    ord(sign) + 0xFEE0: sign for sign in map(chr, range(0x21, 0x7F)) if sign not in "(),!?"
}
_ANY_SYMBOL = "★"


def whole_word_edits(text: str) -> Iterator[Edit]:
    """Each becomes one letter, so that the lattice cannot cut it."""
    for found in _WHOLE_WORD.finditer(text.translate(_NARROWED)):
        yield Edit(*found.span(), _ANY_SYMBOL if found["emoji"] else ANY_NAME)
