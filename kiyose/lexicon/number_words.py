"""Numbers as nouns, for the predicates 三時です and さんじです."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterator

from kiyose.lexicon import numerals
from kiyose.lexicon.numerals import Counter
from kiyose.lexicon.vocabulary import WordRow, widened

_FREQUENCY = 5.0
"""A number with its counter is about as likely as a fairly common noun."""
_FREQUENCY_IN_KANA = 0.5
"""In kana it is likelier to be something else: にほん is 日本 before 二本."""
_LEAST_WITH_COMMAS = 10_000
_PLURAL = re.compile(r"\[(\w*)/(\w*)\]")
_VAGUE = {"何": "how many", "幾": "how many", "数": "several"}
_LOOKED_FOR_IN_KANA = (*range(1, 101), *range(200, 1001, 100), *range(2000, 10_001, 1000))


def _ordinal_ending(value: int | None) -> str:
    is_regular = value is None or value % 100 in (11, 12, 13)
    return "th" if is_regular else {1: "st", 2: "nd", 3: "rd"}.get((value or 0) % 10, "th")


def counted_by(counter: Counter, value: int | None = None) -> str:
    """What a counter counts, with no number: minutes."""
    gloss = _PLURAL.sub(r"\1" if value == 1 else r"\2", counter.gloss or counter.spelling)
    return re.sub("#(th)?-? ?| #", "", gloss.partition(", or")[0])


def meaning_of_number(number: str, counter: Counter | None = None, rest: str = "") -> str:
    """What a number says, with its counter if it has one, and the 目 or 間 after that.

    >>> meaning_of_number("三十", numerals.counters()["分"][-1]), meaning_of_number("三万五千")
    ('30 minutes', '35,000')
    """
    value = numerals.value_of(number)
    if value is None:
        amount = _VAGUE.get(number) or unicodedata.normalize("NFKC", number)
    else:
        amount = f"{value:,}" if value >= _LEAST_WITH_COMMAS else str(value)
    if not counter:
        return amount
    if rest == numerals.ORDINAL:
        return f"{amount}{_ordinal_ending(value)} ({counted_by(counter)})"
    if rest == numerals.DURATION:
        return f"{amount} {counted_by(counter, value)}"
    if counter.names and value is not None and 0 < value <= len(counter.names):
        return counter.names[value - 1]
    gloss = _PLURAL.sub(r"\1" if value == 1 else r"\2", counter.gloss or counter.spelling)
    gloss = gloss.replace("#th", "#" + _ordinal_ending(value))
    return gloss.replace("#", amount) if "#" in gloss else f"{amount} {gloss}"


def _row(number: str, counter: Counter | None) -> WordRow:
    gloss = meaning_of_number(number, counter)
    if counter:
        spelling = number + counter.spelling
        reading = "".join(numerals.read_counted(number, counter))
    else:
        spelling, reading = number, numerals.read_number(number)
    return WordRow(spelling, reading, "noun.numeral", "J", "数量", gloss, _FREQUENCY)


def _written(text: str) -> Iterator[WordRow]:
    """Counted numbers may follow each other, as in 三時十五分 and 四月一日."""
    parts: list[WordRow] = []
    start = 0
    while number := numerals.number_at(text, start):
        counter = next(numerals.counters_at(text, start, start + len(number)), None)
        if not counter and number in _VAGUE:
            return
        parts.append(_row(number, counter))
        start += len(parts[-1].spelling)
        reading = "".join(part.reading for part in parts)
        gloss = " ".join(part.gloss for part in parts)
        yield parts[0]._replace(spelling=text[:start], reading=reading, gloss=gloss)


@functools.cache
def _starts_in_kana() -> dict[str, list[tuple[str, str]]]:
    """By its first kana: each number, with as much of its reading as no counter changes."""
    starts: dict[str, list[tuple[str, str]]] = {}
    for number in (*map(numerals.in_kanji, _LOOKED_FOR_IN_KANA), "何"):
        reading = numerals.read_number(number)
        starts.setdefault(reading[0], []).append((number, reading[:-1] or reading))
    return starts


def _in_kana(text: str) -> Iterator[WordRow]:
    starts = _starts_in_kana().get(text[:1], ())
    numbers = [number for number, start in starts if text.startswith(start)]
    counters: dict[str, Counter] = {}
    for *_, usual in numerals.counters().values() if numbers else ():
        if usual.reading[1:] in text:
            counters.setdefault(usual.reading, usual)
    for number in numbers:
        for counter in (None, *counters.values()):
            row = _row(number, counter)
            if text.startswith(row.reading) and row.spelling != "何":
                typed = {"spelling": row.reading, "headword": row.spelling}
                yield row._replace(frequency=_FREQUENCY_IN_KANA, **typed)


def numbers_at_start(text: str) -> list[WordRow]:
    """The numbers that `text` begins with, with a counter or without, the longest first."""
    text = widened(text)
    return sorted(list(_written(text)) or _in_kana(text), key=lambda row: -len(row.spelling))
