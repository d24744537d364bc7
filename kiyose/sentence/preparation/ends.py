"""Where sentences end: at a stop or a line end, but not inside quotes, brackets or an address."""

from __future__ import annotations

import re
from collections.abc import Iterator

from kiyose.sentence.preparation.whole_words import ADDRESS

_STOPS = "。！？!?‼⁇⁈⁉"
_OPENER_OF = dict(zip("」』）)】〕］]〉》｝”〟", "「『（(【〔［[〈《｛“〝", strict=True))
_CLOSERS = re.escape("".join(_OPENER_OF)) + '"'
_BRACKET = re.compile(f"[{_CLOSERS}{re.escape(''.join(_OPENER_OF.values()))}]")
_SAME_BRACKET = str.maketrans("()[]", "（）［］")
_LINE = re.compile(r"\s*+[^\r\n]*+\s*+")
_ANY_STOP = re.compile(rf"[{_STOPS}．.](?!\s*+\Z)|[\r\n]")

_NOT_JAPANESE = r"0-9０-９A-Za-zＡ-Ｚａ-ｚ．.\s"
_DOT = (
    rf"(?<=[^{_NOT_JAPANESE}])[．.](?![．.0-9０-９A-Za-zａ-ｚ])"
    r"|(?<=[0-9０-９Ａ-ｚ])．(?=\s|[^\0-~０-ｚ．])"
)
"""A full stop that is no decimal point, and no part of an abbreviation or of dots."""
_STOP = re.compile(rf"(?P<address>{ADDRESS})|(?:[{_STOPS}]|{_DOT})[{_STOPS}]*+[{_CLOSERS}]*+\s*+")
_NUMBER_OF_ITEM = re.compile(r"\s*[0-9０-９Ａ-ｚ]{1,3}")
_QUOTED = re.compile(
    "[、，,。．]|って|を|と(?!ても|ころ|にかく|うとう|もかく|もあれ|きどき|なり|もだち|りあえず)"
)
"""What takes the words before it as a quotation, or as a name: 行くぞ！と, モーニング娘。を."""
_PARTICLE = re.compile(
    "[のがにへか]|な[どん]|みたい|より"
    "|は(?!い[、。])|も(?![うし])|で(?!も、)|や(?!が|っ|は)|だ(?!が|から|けど)"
)
_NEW_PARAGRAPH = re.compile(r"[\s「『・●○■□◆◇※＊*#>-]|\d[.．)）]")


def is_wrapped(line: str, next_line: str) -> bool:
    """Whether the line end between these two only wraps a paragraph."""
    last = line.rstrip(" \t")[-1:]
    if not last or last.isspace() or last in f"{_STOPS}．":
        return False
    return bool(next_line) and not _NEW_PARAGRAPH.match(next_line)


def sentence_ends(text: str) -> list[int]:
    """Where each sentence ends, after any spaces. The last is the end of the text."""
    if not _ANY_STOP.search(text):
        return [len(text)] if text else []
    ends = []
    for line in _LINE.finditer(text):
        if line[0]:
            ends += [line.start() + end for end in _ends_within(line[0])]
            ends.append(line.end())
    return ends


def _ends_within(line: str) -> Iterator[int]:
    quotations = _outermost_brackets(line)
    start = 0
    for stop in _STOP.finditer(line):
        at, end = stop.span()
        while quotations and quotations[-1].stop <= at:
            quotations.pop()
        around = quotations[-1] if quotations and at in quotations[-1] else None
        if stop["address"] or end == len(line) or _QUOTED.match(line, end):
            continue
        if around and not _ends_with_quotation(line, start, around, stop):
            continue
        if not around and _is_no_stop(line, start, stop):
            continue
        yield end
        start = end


def _ends_with_quotation(line: str, start: int, quotation: range, stop: re.Match[str]) -> bool:
    """「行こう。」二人は… is two sentences, but 「行こう。」の一言 and 映画『行け！』版 one."""
    if quotation.stop > stop.end() or _PARTICLE.match(line, stop.end()):
        return False
    is_whole_sentence = line[start : quotation.start].isspace() or start == quotation.start
    opener = line[quotation.start]
    if stop[0][0] in "。．":
        return is_whole_sentence or opener in "「『"
    return is_whole_sentence and opener != "『"


def _is_no_stop(line: str, start: int, stop: re.Match[str]) -> bool:
    """The dot of an item's number, the ! of Yahoo!の, or a stop before a bracket never opened."""
    at, mark = stop.start(), stop[0][0]
    if mark == "．":
        return bool(_NUMBER_OF_ITEM.fullmatch(line, start, at))
    ends_latin_name = mark in "!！" and line[at - 1 : at].isascii() and line[at - 1 : at].isalpha()
    may_be_quoted = ends_latin_name or stop[0].rstrip()[-1] in _OPENER_OF
    return may_be_quoted and bool(_PARTICLE.match(line, stop.end()))


def _outermost_brackets(line: str) -> list[range]:
    """From each opener to its closer, the last first. A bracket with no partner counts for none."""
    opened: dict[str, list[int]] = {}
    pairs: list[range] = []
    for found in _BRACKET.finditer(line):
        bracket, at = found[0], found.start()
        waiting = opened.setdefault(_OPENER_OF.get(bracket, bracket).translate(_SAME_BRACKET), [])
        if waiting and (bracket in _OPENER_OF or bracket == '"'):
            start = waiting.pop()
            while pairs and pairs[-1].stop > start:
                start = min(start, pairs.pop().start)
            pairs.append(range(start, at + 1))
        elif bracket not in _OPENER_OF:
            waiting.append(at)
    return pairs[::-1]
