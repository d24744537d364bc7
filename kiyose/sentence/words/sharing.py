"""Giving morphemes their readings, when several have one between them."""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.lexicon import kanji
from kiyose.script import kana
from kiyose.sentence.records import Token, new_record
from kiyose.sentence.words.line import Line

_READING = Token._fields.index("reading")


def as_read(token: Token, reading: str, is_guessed: bool = False) -> Token:
    if is_guessed != ("guessed" in token.features):
        features = {name: value for name, value in token.features.items() if name != "guessed"}
        token = token._replace(features=(features | {"guessed": "yes"}) if is_guessed else features)
    if reading == token.reading:
        return token
    return new_record(Token, (*token[:_READING], reading, *token[_READING + 1 :]))


def put(line: Line, start: int, parts: Sequence[str], is_guessed: bool = False) -> None:
    """Give the morphemes from `start` on these readings."""
    for place, part in enumerate(parts, start):
        line.tokens[place] = as_read(line.tokens[place], part, is_guessed)


def parts_of(line: Line, run: range, reading: str) -> list[str]:
    """Each morpheme's part of a reading. One that is read as a whole is cut anywhere."""
    texts = line.texts[run.start : run.stop]
    if letters := kanji.align("".join(texts), reading):
        sounds = iter(letters)
        return ["".join(next(sounds).said for _ in text) for text in texts]
    return cut_anywhere(reading, [line.tokens[place].reading for place in run])


def cut_anywhere(reading: str, before: Sequence[str]) -> list[str]:
    """The morphemes at either end keep the readings that they had `before`, if those fit."""
    if len(before) == 1:
        return [reading]
    spare = len(reading) - len(before) + 1
    if reading.endswith(before[-1]) and 0 < len(before[-1]) <= spare:
        return [*cut_anywhere(reading.removesuffix(before[-1]), before[:-1]), before[-1]]
    if reading.startswith(before[0]) and len(before[0]) <= spare:
        first = before[0]
    else:
        morae = kana.MORA.findall(reading)
        first = "".join(morae[: -(-len(morae) // len(before))])
    return [first, *cut_anywhere(reading[len(first) :], before[1:])]
