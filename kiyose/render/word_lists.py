"""The vocabulary of a text: its dictionary forms, with reading, meaning and count."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from kiyose.lexicon.senses import senses_of
from kiyose.messages import say
from kiyose.render.spreadsheets import as_csv
from kiyose.script import kana
from kiyose.sentence.readings.context import INFLECTING, has_kanji
from kiyose.sentence.readings.words import (
    Word,
    dictionary_reading,
    reading_of,
    sense_of,
    text_of,
    words_of,
)
from kiyose.sentence.records import SentenceRecord

_LISTED = ("noun", "pronoun", "verb", "adjective", "adverb", "adnominal", "conj", "interjection")
_COLUMNS = ("word", "reading", "meaning", "count")


class Entry(NamedTuple):
    """A dictionary form. Most names, and words that no dictionary has, have no `meaning`."""

    word: str
    reading: str
    meaning: str


def _entry(word: Word) -> Entry | None:
    listed = word.morphemes[: word.size]
    last = listed[-1]
    if word.sense:
        inflects = word.sense.pos in INFLECTING
        spelling = word.sense.spelling if inflects else text_of(listed)
        return Entry(spelling, word.sense.reading, word.sense.gloss)
    is_grammar = last.pos == "noun.formal" and len(last.plain) == 1 and not has_kanji(last.plain)
    if word.is_number or is_grammar or not listed[0].pos.startswith(_LISTED):
        return None
    if last.pos in INFLECTING:
        return Entry(*dictionary_reading(listed), last.features.get("gloss", ""))
    spelling, reading = text_of(listed), kana.hiragana(reading_of(listed))
    sense = sense_of(spelling, reading)
    if sense and not sense.gloss and "v" in sense.marks:  # The がいしゃ of 株式会社
        sense = next(each for each in senses_of(spelling) if "v" not in each.marks)
        reading = sense.reading
    is_name = last.pos == "noun.proper.person" and not (sense and sense.pos == last.pos)
    meaning = last.features.get("gloss") or (sense.gloss if sense and not is_name else "")
    return Entry(spelling, reading, meaning) if not spelling.isascii() else None


def entries_of(sentences: Iterable[SentenceRecord]) -> Iterator[Entry]:
    """One for each content word. Particles, endings, numbers and Latin words are left out."""
    for sentence in sentences:
        for word in words_of(sentence.original):
            is_unexplained = word.sense and not word.sense.gloss  # ご利用 is better listed as 利用.
            parts = [Word([token]) for token in word.morphemes] if is_unexplained else [word]
            yield from filter(None, map(_entry, parts))


def count_words(sentences: Iterable[SentenceRecord]) -> Counter[Entry]:
    return Counter(entries_of(sentences))


def vocabulary_csv(counts: Mapping[Entry, int], lang: str = "en") -> str:
    """The commonest first, and words that are as common in the order that the text has them."""
    header = [say(f"readings.{column}", lang) for column in _COLUMNS]
    ranked = sorted(counts.items(), key=lambda item: -item[1])
    return as_csv([header, *([*entry, str(count)] for entry, count in ranked)]).rstrip("\r\n")


def as_vocabulary(sentences: Sequence[SentenceRecord], lang: str = "en") -> str:
    return vocabulary_csv(count_words(sentences), lang)
