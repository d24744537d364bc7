"""Pitch accent as learners know it: a line over the high kana, or in plain text たべ＼る."""

from __future__ import annotations

import html
from collections.abc import Sequence

from kiyose.clause.accent import Contour
from kiyose.script import kana

FALL, FLAT = "＼", "￣"

# The styles stand in the tags, since Anki keeps a note type's old style sheet.
_LINE = "1.5px solid #d9480f"
_WHOLE = "display:inline-block;margin:.2em .6em 0 0"
_HIGH = f"display:inline-block;line-height:1.15;border-top:{_LINE}"
_LAST_HIGH = f"{_HIGH};border-right:{_LINE}"


def of_falls(falls: Sequence[int]) -> list[Contour]:
    """The contours of a single word."""
    return [Contour(((1, fall),) if fall else ()) for fall in falls]


def _marked(reading: str, contour: Contour) -> str:
    falls = {fall for _, fall in contour.peaks}
    morae = enumerate(kana.MORA.findall(reading), 1)
    return "".join([mora + FALL * (number in falls) for number, mora in morae]) + FLAT * (not falls)


def accent_text(reading: str, contours: Sequence[Contour]) -> str:
    """た＼かく [1], たか＼く [2]. A form with no fall ends in ￣."""
    return ", ".join(f"{_marked(reading, each)} [{each.fall}]" for each in contours)


def _is_high(mora: int, contour: Contour) -> bool:
    """A word starts low, unless it falls at once. Unaccented words before the first go with it."""
    if not contour.peaks:
        return mora > 1
    (_, first_fall), *later = contour.peaks
    peaks = [(1, first_fall), *later]
    return any(start < mora <= fall or mora == fall for start, fall in peaks)


def _lined(reading: str, contour: Contour) -> str:
    falls, spans = {fall for _, fall in contour.peaks}, []
    for number, mora in enumerate(map(html.escape, kana.MORA.findall(reading)), 1):
        style = _LAST_HIGH if number in falls else _HIGH
        spans.append(f'<span style="{style}">{mora}</span>' if _is_high(number, contour) else mora)
    said = html.escape(_marked(reading, contour))
    return f'<span class="pitch" lang="ja" role="img" aria-label="{said}">{"".join(spans)}</span>'


def accent_html(reading: str, contours: Sequence[Contour]) -> str:
    """Each way to say it, with its number."""
    ways = (f"{_lined(reading, each)}&nbsp;[{each.fall}]" for each in contours)
    return " ".join(f'<span style="{_WHOLE}">{way}</span>' for way in ways)
