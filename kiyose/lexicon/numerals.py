"""Reading numbers aloud, in kanji or digits, with their counters.

The facts are in lexicon/numerals.tsv, lexicon/counters.tsv and cfg/sandhi.tsv.

>>> read_number("3,600"), read_counted("六", counters()["匹"][0])
('さんぜんろっぴゃく', ('ろっ', 'ぴき'))
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.lexicon.vocabulary import widened
from kiyose.phonology import sandhi
from kiyose.tables import read_table

ORDINAL, DURATION = "目", "間"
AFTER_COUNTERS = {ORDINAL: "め", DURATION: "かん"}
"""What may follow any counter, and how it is read there."""

_MYRIAD = 10_000
_MOST_DIGITS = 16
"""A longer run of digits is a code, and is read one by one, as is one that starts with 0."""
_POINT, _ZERO_BEFORE_POINT = "てん", "れい"
_MOST_IRREGULAR = 20
"""No greater number is read as a whole with a counter, as 二十日 and 二十歳 are."""
_LONGEST_COUNTER = 7
_CONTEXT = 3
_MOST_CACHED = 4096


class Numeral(NamedTuple):
    """A digit, or a unit such as 百. 何 and 数 have no `value`."""

    value: int | None
    reading: str
    rules: Sequence[str] = ()
    kanji: str = ""

    @property
    def is_unit(self) -> bool:
        return self.value is not None and self.value >= 10


class Counter(NamedTuple):
    """A row of lexicon/counters.tsv."""

    spelling: str
    reading: str
    rules: Sequence[str] = ("doubling", "p")
    last: dict[str, str] = {}
    whole: dict[str, str] = {}
    after: tuple[str, ...] = ()
    before: tuple[str, ...] = ()
    gloss: str = ""
    names: tuple[str, ...] = ()

    def holds(self, preceding: str, following: str) -> bool:
        """Whether this is the row to use between these texts."""
        following = _number_pattern().sub("#", following, 1)
        fits_left = not self.after or preceding.endswith(self.after)
        return fits_left and (not self.before or following.startswith(self.before))


@functools.cache
def _numerals() -> dict[str, Numeral]:
    found: dict[str, Numeral] = {}
    for row in read_table(shipped("lexicon", "numerals.tsv"), ["spellings", "value"]):
        spellings = widened(row["spellings"]).split()
        value = None if row["value"] == "?" else int(row["value"])
        numeral = Numeral(value, row["reading"], row["rules"].split(), spellings[0])
        found |= dict.fromkeys(spellings, numeral)
    return found


@functools.cache
def _by_value() -> dict[int | None, Numeral]:
    return {numeral.value: numeral for numeral in _numerals().values()}


@functools.cache
def counters() -> dict[str, list[Counter]]:
    """The rows for each spelling, of which the first that `holds` is meant."""
    found: dict[str, list[Counter]] = {}
    for row in read_table(shipped("lexicon", "counters.tsv"), ["spellings", "reading"]):
        last, whole = (dict(re.findall(r"(\S+)=(\S+)", row[name])) for name in ("last", "whole"))
        after, before = (tuple(row[name].split()) for name in ("after", "before"))
        for spelling in map(widened, row["spellings"].split()):
            names = tuple(row["names"].split())
            fields = (row["rules"].split(), last, whole, after, before, row["gloss"], names)
            found.setdefault(spelling, []).append(Counter(spelling, row["reading"], *fields))
    return found


@functools.cache
def numeral_letters() -> str:
    return "".join(_numerals())


@functools.cache
def _number_pattern() -> re.Pattern[str]:
    """何 and 数 are numerals only first or after a unit, so the 数 of 1数列 is none."""
    vague = "".join(letter for letter, each in _numerals().items() if each.value is None)
    units = "".join(_units())
    exact = "".join(letter for letter in _numerals() if letter not in vague)
    separator = "(?<=[０-９])(?:，(?=[０-９]{3}(?![０-９]))|．(?=[０-９]))"
    return re.compile(f"[{vague}{exact}](?:[{exact}]|(?<=[{units}])[{vague}]|{separator})*")


def number_at(text: str, start: int = 0) -> str:
    """The number that is written at a place of a text in full width, if any."""
    found = _number_pattern().match(text, start)
    return found[0] if found else ""


def counters_at(text: str, start: int, end: int) -> Iterator[Counter]:
    """The listed counters that follow the number between two places of a text, longest first."""
    preceding = text[max(0, start - _CONTEXT) : start]
    for stop in range(min(end + _LONGEST_COUNTER, len(text)), end, -1):
        for counter in counters().get(text[end:stop], ()):
            if counter.holds(preceding, text[stop : stop + _CONTEXT]):
                yield counter
                break


@functools.cache
def _units() -> dict[str, Numeral]:
    """The greatest first."""
    return {letter: each for letter, each in reversed(_numerals().items()) if each.is_unit}


def _spelt_out(value: int) -> list[Numeral]:
    """A number as its kanji would be: 120 is 百, 二, 十."""
    for unit in _units().values():
        assert unit.value
        if value >= unit.value:
            times, rest = divmod(value, unit.value)
            is_one_said = times > 1 or unit.value >= _MYRIAD
            before = _spelt_out(times) if is_one_said else []
            if times == 1000:  # 一千万, though 千 alone has no 一.
                before.insert(0, _by_value()[1])
            return [*before, unit, *(_spelt_out(rest) if rest else [])]
    return [_by_value()[value]]


def _of_digits(digits: list[Numeral], are_kanji: bool) -> list[Numeral]:
    """Digits in a row are one number, unless they are a code or a rough count (二三日)."""
    values = [digit.value for digit in digits if digit.value is not None]
    is_rough = are_kanji and len(values) == 2 and values[1] == values[0] + 1
    is_code = len(values) > _MOST_DIGITS or (len(values) > 2 and values[0] == 0)
    if len(values) < len(digits) or is_rough or is_code:
        return digits
    return _spelt_out(int("".join(map(str, values))))


@functools.lru_cache(_MOST_CACHED)
def _parse(number: str) -> list[Numeral]:
    """The numerals that are said for a number, in order."""
    said: list[Numeral] = []
    units = "".join(_units())
    for run in re.findall(f"[{units}]|．?[^．{units}]+", number.replace("，", "")):
        numerals = [_numerals()[letter] for letter in run.lstrip("．")]
        if run[0] == "．":
            if said[-1].value == 0 and len(said) == 1:
                said[-1] = Numeral(0, _ZERO_BEFORE_POINT)
            said += [Numeral(None, _POINT, ["doubling"]), *numerals]
        elif numerals[0].is_unit:
            said += numerals
        else:
            said += _of_digits(numerals, are_kanji=not "０" <= run[0] <= "９")
    is_ten_million = number.startswith("１") and [each.value for each in said[:2]] == [
        1000,
        _MYRIAD,
    ]
    return [_by_value()[1], *said] if is_ten_million else said


def _joined(numerals: Sequence[Numeral]) -> str:
    """A unit changes with the digit that multiplies it: 三百, but not 三千百 or 一万千."""
    said = ""
    for before, numeral in zip([None, *numerals], numerals, strict=False):
        reading = numeral.reading
        is_added = before and numeral.is_unit and (before.value or 0) > (numeral.value or 0)
        if before and numeral.rules and not is_added:
            said, reading = sandhi.join(said, reading, numeral.rules)
        said += reading
    return said


@functools.lru_cache(_MOST_CACHED)
def read_number(number: str) -> str:
    """The reading of a number, or nothing if the text is not one."""
    number = widened(number)
    return _joined(_parse(number)) if number and number_at(number) == number else ""


@functools.cache
def _small_numbers() -> dict[str, str]:
    """The numbers that a counter may read as a whole, as its table names them, by their reading."""
    named = {_joined(_spelt_out(value)): str(value) for value in range(_MOST_IRREGULAR + 1)}
    return named | {_numerals()[letter].reading: "?" for letter in "何幾"}


def read_counted(number: str, counter: Counter) -> tuple[str, str]:
    """The readings of a number and of its counter, when they are said together."""
    number = widened(number)
    numerals = _parse(number)
    said = _joined(numerals)
    special, kept = counter.whole.get(_small_numbers().get(said, "")), ""
    if not special and "．" not in number:
        special, kept = counter.last.get(str(numerals[-1].value)), _joined(numerals[:-1])
    if special:
        of_number, _, of_counter = special.partition("-")
        return kept + of_number, of_counter or counter.reading
    return sandhi.join(said, counter.reading, counter.rules)


def value_of(number: str) -> int | None:
    """That of a whole number. A code, a decimal, 何十 and 二三 have none."""
    total = group = digit = 0
    numerals = _parse(widened(number))
    if numerals[0].value == 0 and numerals[1:]:
        return None
    for numeral in numerals:
        if numeral.value is None or (digit and not numeral.is_unit):
            return None
        if numeral.value >= _MYRIAD:
            total, group, digit = total + (group + digit or 1) * numeral.value, 0, 0
        elif numeral.is_unit:
            group, digit = group + (digit or 1) * numeral.value, 0
        else:
            digit = numeral.value
    return total + group + digit


def in_kanji(value: int) -> str:
    return "".join(numeral.kanji for numeral in _spelt_out(value))
