"""Morphemes grouped into words as a reader knows them: 食べました, 日本語, お茶, 三匹."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.lexicon import numerals
from kiyose.lexicon.senses import Sense, senses_of
from kiyose.lexicon.vocabulary import widened
from kiyose.script import kana
from kiyose.sentence.readings.context import INFINITIVE, INFLECTING, has_kanji
from kiyose.sentence.records import Token

_MOST_IN_A_COMPOUND = 4
_IN_COMPOUNDS = (
    "noun",
    "prefix",
    "suffix.noun",
    "suffix.counter",
    "verb",
    "adjective",
    "adnominal",
)
_TAKES_NO_ENDING = ("noun", "pronoun", "adjective.nominal")
"""What follows a な-adjective or a noun is a word of its own: 静か な."""
_CLOSING_TAGS = ("GER", "COP")
"""After these a helping verb starts a new word: 食べて いる, で ある."""
_FINISHED = (("NPST",), ("PST",))
"""What follows a finished form is a word of its own: 来る だろう."""
_KA = ("か", "ヶ", "ケ", "カ", "ヵ")


class Word(NamedTuple):
    """Morphemes that are written as one word.

    The first `size` of them are what a dictionary would list, and the rest are its suffixes.
    `sense` is that listing, if they are a compound.
    """

    morphemes: Sequence[Token]
    size: int = 1
    sense: Sense | None = None

    @property
    def is_number(self) -> bool:
        first = self.morphemes[0]
        return first.pos == "noun.numeral" and bool(numerals.number_at(widened(first.plain)))


def text_of(morphemes: Sequence[Token]) -> str:
    return "".join([token.plain for token in morphemes])


def reading_of(morphemes: Sequence[Token]) -> str:
    return "".join([token.reading for token in morphemes])


def sense_of(spelling: str, reading: str) -> Sense | None:
    """ページ and ネコ are listed under their readings, in hiragana."""
    senses = senses_of(widened(spelling)) or senses_of(kana.hiragana(spelling))
    return next((each for each in senses if each.reading == kana.hiragana(reading)), None)


def dictionary_reading(stem: Sequence[Token]) -> tuple[str, str]:
    """The dictionary form of morphemes that end in a stem, and its reading: 食べる, たべる."""
    text, reading, last = text_of(stem), reading_of(stem), stem[-1]
    lemma = last.features.get("_citation", last.lemma)
    spelling = text_of(stem[:-1]) + lemma
    if last.features.get("_class") == "kuru":
        return spelling, reading.removesuffix(last.reading[-1:]) + "くる"
    shared = 0
    while shared < min(len(text), len(spelling)) and text[shared] == spelling[shared]:
        shared += 1
    said = reading[: len(reading) - (len(text) - shared)] + spelling[shared:]
    return spelling, kana.hiragana(spelling if not has_kanji(spelling) else said)


def _compound_at(tokens: Sequence[Token], start: int) -> tuple[int, Sense] | None:
    """The longest listed word of several morphemes that starts here, and is read as they are."""
    end = start
    for token in tokens[start : start + _MOST_IN_A_COMPOUND]:
        if not token.pos.startswith(_IN_COMPOUNDS) and token.lemma not in (INFINITIVE, *_KA):
            break
        end += 1
    for stop in range(end, start + 1, -1):
        run = tokens[start:stop]
        is_inflected = run[-1].pos in INFLECTING and _is_bound(tokens, stop)
        sense = sense_of(*dictionary_reading(run)) if run[-1].pos in INFLECTING else None
        sense = sense if is_inflected else sense_of(text_of(run), reading_of(run)) or sense
        is_with_suru = run[-1].lemma == "する" and len(run[-2].plain) > 1
        is_infinitive = len(run) == 2 and run[-1].lemma == INFINITIVE
        if sense and "x" not in sense.marks and not is_with_suru and not is_infinitive:
            return stop - start, sense
    return None


def _number_at(tokens: Sequence[Token], start: int) -> int:
    """How many morphemes a number and its counter have."""
    end = start
    while end < len(tokens) and tokens[end].pos == "noun.numeral":
        end += 1
    if start < end < len(tokens):
        counter = widened(tokens[end].plain)
        end += tokens[end].pos == "suffix.counter" or counter in numerals.counters()
    return end - start


def _is_bound(tokens: Sequence[Token], place: int) -> bool:
    """Whether a morpheme is a suffix of the word before it."""
    if place == len(tokens):
        return False
    token, before = tokens[place], tokens[place - 1]
    if before.pos.startswith(("symbol", "particle")):
        return False
    if "COP" in token.tags and "COP" not in before.tags:
        return False
    if before.tags[-1:] in _FINISHED and not token.pos.startswith("suffix.contr"):
        return False
    if before.pos.startswith(_TAKES_NO_ENDING) and token.pos.startswith(("copula", "ending")):
        return False
    if token.pos.startswith(("ending", "suffix.potential", "suffix.contr", "suffix.nominaliser")):
        return True
    if token.pos.startswith(("suffix.verb", "suffix.adjective", "suffix.denominal", "auxiliary")):
        is_closed = any(tag in _CLOSING_TAGS for tag in before.tags[-1:])
        is_after_stem = bool(before.features.get("_last")) or before.lemma in (INFINITIVE, "-ku")
        return token.lemma.startswith("-") or (is_after_stem and not is_closed)
    return False


def words_of(morphemes: Sequence[Token]) -> Iterator[Word]:
    """The words of some morphemes, which together have all that are written."""
    tokens = [token for token in morphemes if token.plain]
    start = 0
    while start < len(tokens):
        size, sense = _compound_at(tokens, start) or (1, None)
        if (counted := _number_at(tokens, start)) > size:
            size, sense = counted, None
        end = start + size
        while _is_bound(tokens, end):
            end += 1
        yield Word(tokens[start:end], size, sense)
        start = end
