"""Markup, which is no part of a word even when it stands inside one.

Aozora Bunko's 《》, ｜ and ［＃］; kana in brackets after kanji; HTML; and the tags of subtitles.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.lexicon.kanji import align
from kiyose.lexicon.senses import senses_of
from kiyose.script import kana, letters
from kiyose.sentence.preparation.edits import Edit

OPENERS = "<&{\\\\(（\\[［《｜|※"
"""The inside of a regex's class that has the first character of any markup."""

_INLINE = (
    "a|abbr|b|bdi|bdo|big|c|cite|code|del|dfn|em|font|i|img|ins|kbd|lang|mark|q|rb|rtc|ruby|s|small"
    "|span|strike|strong|sub|sup|time|tt|u|v|wbr"
)
_BLOCK = (
    "article|blockquote|body|br|dd|div|dl|dt|h[1-6]|head|hr|html|li|ol|p|pre|section|table|td|th"
    "|title|tr|ul"
)
_ATTRIBUTES = r"(?:[\s./][^<>]{0,500})?>"
_READING = "[ぁ-ゖァ-ヺーゝゞヽヾ]"
_ACCENT = r"(?:(?:,[ぁ-ー]{1,30})?;[a-z0-9,;]{1,20}(?=\]))?"
"""Flash cards may have a dictionary form and a pitch accent after a reading: 私[わたし;h]."""
_LONGEST_BASE = 30
_KINDS = {
    "rt": rf"<rt{_ATTRIBUTES}(?P<rt_reading>[^<]{{0,100}})(?:</rt>)?",
    "aside": (
        r"<rp>[^<]{0,4}(?:</rp>)?|<!--[^<>]{0,500}-->|<\d[\d:.]{4,12}>"
        r"|※?［＃[^［］\n]{0,200}(?:［＃[^［］\n]{0,200}］[^［］\n]{0,200})?］"
    ),
    "layout": r"(?:(?<=</r[btp]>)|(?<=<ruby>))\s+(?=</?r(?:[btp]|uby)[\s>])",
    "accent": r"(?<=[ぁ-ー])\[(?:,[ぁ-ー]{1,30})?;[a-z0-9,;]{1,20}\]",
    "opening": rf"<(?:{_INLINE}){_ATTRIBUTES}|\{{\\[^{{}}\n]{{1,100}}\}}",
    "closing": rf"</(?:{_INLINE})>",
    "line_end": rf"</?(?:{_BLOCK}){_ATTRIBUTES}|(?-i:\\N)(?![A-Za-z])",
    "entity": r"&(?:[a-z]{2,8}|#\d{1,7}|#x[0-9a-f]{1,6});",
    "bar": rf"[｜|](?=[^｜|《》\n]{{1,{_LONGEST_BASE}}}《[^《》\n]{{1,60}}》)",
    "aozora": r"《(?P<aozora_reading>[^《》\n]{1,60})》",
    "brackets": rf"[(（\[［](?P<brackets_reading>{_READING}{{1,30}}){_ACCENT}[)）\]］]",
}
_MARKUP = re.compile("|".join(f"(?P<{kind}>{form})" for kind, form in _KINDS.items()), re.I)
_KANJI_BASE = re.compile(f"[{kana.KANJI}ヶ〇〻\u2e80-\u2fdf{letters.SELECTORS}]+$")
_OTHER_BASE = re.compile("[A-Za-zＡ-Ｚａ-ｚ]+$|[0-9０-９]+$")
_IS_READING = re.compile(f"(?:{_READING}|[ 　・]|／″?＼)+")
_IS_EMPHASIS = re.compile("[・･•●○◎﹅﹆、ヽ 　]+")
"""Dots beside a word (傍点) are typed as ruby, and are no reading."""


class Ruby(NamedTuple):
    """The author's reading of the stretch from `start` to `end`."""

    start: int
    end: int
    reading: str


class Markup:
    """The `edits` that take the markup out of a text, and the `rubies` that were in it."""

    def __init__(self, text: str) -> None:
        self._text = text
        self.edits: list[Edit] = []
        self.rubies: list[Ruby] = []
        self._base: int | None = None  # Where a ｜ or a <ruby> said that the next base starts.
        self._bases: list[int] = []  # Where each <rb> starts that has no reading yet.
        for found in _MARKUP.finditer(text):
            self.edits += self._read(found)

    def _read(self, found: re.Match[str]) -> Iterator[Edit]:
        kind, (start, end) = found.lastgroup, found.span()
        if kind == "line_end":
            yield Edit(start, end, "\n")
        elif kind == "entity":
            if (letter := html.unescape(found[0])) != found[0]:
                yield Edit(start, end, letter)
        elif kind in ("opening", "bar"):
            if kind == "bar" or found[0].lower().startswith(("<ruby", "<rb")):
                self._base = end
            if found[0].lower().startswith("<rb"):
                self._bases.append(end)
            yield Edit(start, end, opens=True)
        elif kind in ("closing", "aside", "layout", "accent"):
            if found[0].lower() == "</ruby>":
                self._base, self._bases = None, []
            elif self._base == start and kind in ("aside", "layout"):
                self._base = end
            yield Edit(start, end, "〓" if found[0].startswith("※") else "")
        elif self._take_ruby(found):
            yield Edit(start, end)

    def _take_ruby(self, found: re.Match[str]) -> bool:
        """Note the ruby, if this is one. 《》 also go round titles, and () round asides."""
        kind, end = found.lastgroup, found.start()
        reading = found[f"{kind}_reading"].strip()
        is_reading = _IS_READING.fullmatch(reading)
        start = self._base if kind != "brackets" else None
        if kind != "brackets" and _IS_EMPHASIS.fullmatch(reading):
            self._base = found.end() if kind == "rt" else None
            return True
        if kind == "rt" and self._bases:  # All the bases may come before all the readings.
            start, end, *_ = *self._bases, end
            del self._bases[0]
        if start is None and is_reading:
            start = self._unmarked_base(end, reading, is_sure=kind != "brackets")
        if kind != "brackets":
            self._base = found.end() if kind == "rt" else None
        if start is not None and start < end and is_reading:
            self.rubies.append(Ruby(start, end, reading))
        return start is not None or kind == "rt"

    def _unmarked_base(self, end: int, reading: str, is_sure: bool) -> int | None:
        """Where the kanji start that the reading is of. Unless it `is_sure`, it must fit them."""
        last = self.edits[-1] if self.edits else Edit(0, 0)
        if is_sure and last.end == end and last.text == "〓":
            return last.start
        earliest = max(last.end, end - _LONGEST_BASE)
        run = _KANJI_BASE.search(self._text, earliest, end)
        if not run:
            other = _OTHER_BASE.search(self._text, earliest, end)
            return other.start() if other and is_sure else None
        for start in range(run.start(), end):
            if _may_read(letters.usual(self._text[start:end]), kana.hiragana(reading)):
                return start
        return run.start() if is_sure else None


def _may_read(spelling: str, reading: str) -> bool:
    is_listed = any(sense.reading == reading for sense in senses_of(spelling))
    return is_listed or align(spelling, reading) is not None
