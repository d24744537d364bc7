"""The vocabulary of a text: its dictionary forms, with reading, meaning and count."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from kiyose.lexicon.dictionary import forms_of
from kiyose.messages import say
from kiyose.render.pitch import accent_text, of_falls
from kiyose.render.spreadsheets import as_csv
from kiyose.sentence.records import SentenceRecord, Word

_LISTED = ("noun", "pronoun", "verb", "adjective", "adverb", "adnominal", "conj", "interjection")
_COLUMNS = ("word", "reading", "meaning", "count")


class Entry(NamedTuple):
    """A dictionary form. Most names, and words that no dictionary has, have no `meaning`."""

    word: str
    reading: str
    meaning: str
    accent: tuple[int, ...] = ()


def is_content_word(word: Word) -> bool:
    """Particles, helping verbs, numbers and Latin words are not."""
    tokens = [token for token in word.morphemes if not token.pos.startswith("prefix")]
    if not tokens or word.headword.isascii() or not tokens[0].pos.startswith(_LISTED):
        return False
    is_grammar = tokens[0].pos == "noun.formal" and tokens[0].plain in ("の", "ん")
    return not is_grammar and not _is_number(word, tokens[0].pos)


def _is_number(word: Word, pos: str) -> bool:
    """One that is read by rule, or a numeral of the dictionary, as 何 is not."""
    if word.entry is None:
        return pos == "noun.numeral" or word.meaning[:1].isdigit()
    forms = [form for form in forms_of(word.headword) if form.entry == word.entry]
    return any("#" in form.senses[0].letters for form in forms)


def count_words(sentences: Iterable[SentenceRecord]) -> Counter[Entry]:
    """The content words of records that have their `words`, each sense apart."""
    words = (word for sentence in sentences for word in sentence.words if is_content_word(word))
    return Counter(
        Entry(word.headword, word.reading, word.meaning, tuple(word.accent)) for word in words
    )


def _in_order(meanings: Counter[str]) -> str:
    return "; ".join(text for text, _ in meanings.most_common() if text)


def _by_word(counts: Mapping[Entry, int]) -> dict[Entry, int]:
    """A word that was used in several senses is one entry, with the commonest sense first."""
    senses: dict[Entry, Counter[str]] = {}
    for entry, count in counts.items():
        senses.setdefault(entry._replace(meaning=""), Counter())[entry.meaning] += count
    return {word._replace(meaning=_in_order(used)): used.total() for word, used in senses.items()}


def vocabulary_csv(counts: Mapping[Entry, int], lang: str = "en", accent: bool = False) -> str:
    """The commonest first, and words that are as common in the order that the text has them."""
    rows = [[*(say(f"readings.{column}", lang) for column in _COLUMNS), say("labels.accent", lang)]]
    for entry, count in sorted(_by_word(counts).items(), key=lambda item: -item[1]):
        said = accent_text(entry.reading, of_falls(entry.accent))
        rows.append([entry.word, entry.reading, entry.meaning, str(count), said])
    return as_csv([row if accent else row[:-1] for row in rows]).rstrip("\r\n")


def as_vocabulary(sentences: Sequence[SentenceRecord], lang: str = "en") -> str:
    return vocabulary_csv(count_words(sentences), lang)
