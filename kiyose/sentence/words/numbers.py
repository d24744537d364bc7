"""Numbers with their counters, over whatever morphemes the lattice cut them into."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.lexicon import kanji, numerals
from kiyose.lexicon.numerals import AFTER_COUNTERS, Counter
from kiyose.lexicon.senses import senses_of
from kiyose.script import kana
from kiyose.sentence.words.line import Line
from kiyose.sentence.words.sharing import cut_anywhere

_MORPHEMES_AFTER = 4
"""A counter, and what tells which counter it is, are within so many morphemes of the number."""
_VAGUE = "何数幾"
"""Alone, these are ordinary words."""


class Number(NamedTuple):
    """The `readings` of morphemes that spell a `numeral`, its `counter` and perhaps a `rest`."""

    readings: list[str]
    numeral: str
    counter: Counter | None = None
    rest: str = ""


class _Stretch:
    """The text from a morpheme on, for as far as a number may reach, with a little before it."""

    def __init__(self, line: Line, start: int, limit: int) -> None:
        end, letters = start, numerals.numeral_letters() + "，．"
        while end < limit and line.texts[end][0] in letters:
            end += 1
        texts = line.texts[start : min(end + _MORPHEMES_AFTER, limit)]
        before = "".join(line.texts[max(0, start - 2) : start])
        self.tokens = line.tokens[start : start + len(texts)]
        self.text, self.start = before + "".join(texts), len(before)
        self.ends = list(itertools.accumulate(map(len, texts), initial=self.start))

    def alone(self, place: int) -> str:
        """How a morpheme is read by itself."""
        text = self.text[self.ends[place] : self.ends[place + 1]]
        return numerals.read_number(text) or kana.hiragana(self.tokens[place].reading)

    def count_to(self, offset: int) -> int:
        """How many morphemes it takes to reach a place in the text."""
        return bisect.bisect_left(self.ends, offset)


def _unlisted_counter(stretch: _Stretch, end: int) -> Iterator[Counter]:
    """A Sino-Japanese suffix after a number is taken to count by the usual rules."""
    count = stretch.count_to(end)
    if stretch.ends[count] == end and count < len(stretch.tokens):
        token, spelling = stretch.tokens[count], stretch.text[end : stretch.ends[count + 1]]
        senses = senses_of(spelling) if token.pos.startswith(("suffix", "noun")) else ()
        is_sino = any(each.reading == token.reading and "o" in each.marks for each in senses)
        if is_sino and (token.pos == "suffix.counter" or len(spelling) == 1):
            yield Counter(spelling, token.reading)


def _rest_of_word(stretch: _Stretch, offset: int, counter: Counter) -> str | None:
    """The reading of what a morpheme has after its counter: the 間 of 日間, the 目 of 本目.

    It is None if the morpheme only looks as if it had the counter: the 本 of 3本社.
    """
    count = stretch.count_to(offset)
    if stretch.ends[count] == offset:
        return ""
    token, first = stretch.tokens[count - 1], stretch.ends[count - 1]
    letters = kanji.align(stretch.text[first : stretch.ends[count]], token.reading)
    if not letters or not token.pos.startswith(("suffix.counter", "suffix.noun", "noun.temporal")):
        return None
    source = letters[offset - first - 1].source
    is_counter = source and (source.kind == "on" or source.reading in ("か", counter.reading))
    return "".join(letter.said for letter in letters[offset - first :]) if is_counter else None


def _shared_out(stretch: _Stretch, said: Sequence[str], ends: Sequence[int]) -> list[str]:
    """Each morpheme's part of the readings `said`, whose texts reach to `ends`."""
    parts: list[str] = []
    pending = ""
    for reading, end in zip(said, ends, strict=True):
        pending += reading
        count = stretch.count_to(end)
        if stretch.ends[count] != end or count == len(parts):
            continue
        if count == len(parts) + 1:
            parts.append(pending)
        else:
            parts += cut_anywhere(pending, [stretch.alone(n) for n in range(len(parts), count)])
        pending = ""
    return parts


def number_at(line: Line, start: int, limit: int) -> Number | None:
    """The number and its counter that the morphemes from `start` on spell, if they do."""
    stretch = _Stretch(line, start, limit)
    number = numerals.number_at(stretch.text, stretch.start)
    if not number.strip("〇"):  # 〇〇さん is so-and-so.
        return None
    end = stretch.start + len(number)
    listed = numerals.counters_at(stretch.text, stretch.start, end)
    for counter in itertools.chain(listed, _unlisted_counter(stretch, end)):
        counted = end + len(counter.spelling)
        rest = _rest_of_word(stretch, counted, counter)
        if rest is not None:
            ends = (end, counted, stretch.ends[stretch.count_to(counted)])
            readings = _shared_out(stretch, [*numerals.read_counted(number, counter), rest], ends)
            rest = stretch.text[counted : ends[-1]]
            for token in stretch.tokens[len(readings) :][:1]:
                if not rest and token.plain in AFTER_COUNTERS and token.pos != "noun.numeral":
                    readings, rest = [*readings, AFTER_COUNTERS[token.plain]], token.plain
            return Number(readings, number, counter, rest)
    while number and end not in stretch.ends:  # The last 一 of 十一般 starts another word.
        number, end = number[:-1], end - 1
    reading = "" if number in _VAGUE else numerals.read_number(number)
    return Number(_shared_out(stretch, [reading], [end]), number) if reading else None
