r"""Word's fields, which .docx and RTF share. A field has an instruction, and shows a result.

An EQ field has no result: its text is in its instruction. Word keeps furigana so, as one text set
over another:

>>> shown_text(r'EQ \* jc2 \* "Font:ＭＳ 明朝" \* hps10 \o\ad(\s\up 9(よ),読)', "")
'読'
"""

from __future__ import annotations

import re

_EQUATION = re.compile(r"\s*EQ\b", re.IGNORECASE)
_ESCAPE = re.compile(r"\\([,;()\\])")
_LETTER = r"(?:\\[,;()\\]|[^()\\])"
_SWITCH = r'\\\*\s*(?:"[^"]*"|[^\s\\]+)|\\[a-z]+\s*-?\d*'
_SHIFTED = rf"\\s\s*\\(?:up|do)\s*+-?\d*\s*\({_LETTER}*+\)"
_OVERSTRIKE = re.compile(
    rf"\\o\s*(?:\\a[a-z]\s*)?\(\s*(?:{_SHIFTED}|[○◯□△◇])\s*[,;](?P<base>{_LETTER}++)\)", re.I
)
"""Ruby (ルビ) or a circle (囲い文字), and then the base text. The locale decides on , or ;."""
_SYNTAX = re.compile(rf"\\([,;()\\])|{_SWITCH}|[,;()\s]", re.IGNORECASE)


def shown_text(instruction: str, result: str) -> str:
    """The text that a field stands for, without its ruby."""
    equation = _EQUATION.match(instruction)
    if not equation:
        return result
    if overstrike := _OVERSTRIKE.search(instruction):
        return _ESCAPE.sub(r"\1", overstrike["base"])
    return result or _SYNTAX.sub(r"\1", instruction[equation.end() :])
