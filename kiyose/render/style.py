"""One look for each kind of morpheme, wherever it is shown."""

from __future__ import annotations

import re
from typing import NamedTuple


class Look(NamedTuple):
    """Colours that the colour-blind can tell apart (Okabe and Ito's), and a border that needs none.

    `border` is in CSS, `graphviz` is a node's style, and `terminal` is an SGR code.
    """

    line: str
    fill: str
    border: str
    graphviz: str
    terminal: int


LOOKS = {
    "stem": Look("#0072b2", "#dcedf8", "3px solid", "filled,bold", 34),
    "derivational": Look("#b36b00", "#fdeccb", "2px dashed", "filled,dashed,rounded", 33),
    "grammatical": Look("#007a59", "#d7f2e8", "4px double", "filled", 32),
    "auxiliary": Look("#a24b7d", "#f7e3ee", "2px solid", "filled,rounded", 35),
    "particle": Look("#555555", "#eeeeee", "2px dotted", "filled,dotted", 36),
    "prefix": Look("#555555", "#eeeeee", "2px dotted", "filled,dotted", 36),
}
FONT = "Noto Sans CJK JP"
FONTS = f"{FONT},Hiragino Sans,Yu Gothic,Meiryo,sans-serif"

_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Text with a space for each character that a terminal would obey or XML would refuse."""
    return _UNPRINTABLE.sub(" ", text)
