"""The vocabulary of a text: its dictionary forms, with reading, meaning and count."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from kiyose.messages import say
from kiyose.render.spreadsheets import as_csv
from kiyose.sentence.records import SentenceRecord, Word

_LISTED = ("noun", "pronoun", "verb", "adjective", "adverb", "adnominal", "conj", "interjection")
_COLUMNS = ("word", "reading", "meaning", "count")


class Entry(NamedTuple):
    """A dictionary form. Most names, and words that no dictionary has, have no `meaning`."""

    word: str
    reading: str
    meaning: str


def is_content_word(word: Word) -> bool:
    """Particles, helping verbs, numbers and Latin words are not."""
    tokens = [token for token in word.morphemes if not token.pos.startswith("prefix")]
    if not tokens or word.headword.isascii() or not tokens[0].pos.startswith(_LISTED):
        return False
    is_grammar = tokens[0].pos == "noun.formal" and tokens[0].plain in ("の", "ん")
    is_number = word.entry is None and (
        tokens[0].pos == "noun.numeral" or word.meaning[:1].isdigit()
    )
    return not is_grammar and not is_number


def count_words(sentences: Iterable[SentenceRecord]) -> Counter[Entry]:
    """The content words of records that have their `words`, each sense apart."""
    words = (word for sentence in sentences for word in sentence.words if is_content_word(word))
    return Counter(Entry(word.headword, word.reading, word.meaning) for word in words)


def _by_word(counts: Mapping[Entry, int]) -> dict[Entry, int]:
    """A word that was used in several senses is one entry, with the commonest sense first."""
    senses: dict[tuple[str, str], Counter[str]] = {}
    for (word, reading, meaning), count in counts.items():
        senses.setdefault((word, reading), Counter())[meaning] += count
    return {
        Entry(*word, "; ".join(text for text, _ in used.most_common() if text)): used.total()
        for word, used in senses.items()
    }


def vocabulary_csv(counts: Mapping[Entry, int], lang: str = "en") -> str:
    """The commonest first, and words that are as common in the order that the text has them."""
    header = [say(f"readings.{column}", lang) for column in _COLUMNS]
    ranked = sorted(_by_word(counts).items(), key=lambda item: -item[1])
    return as_csv([header, *([*entry, str(count)] for entry, count in ranked)]).rstrip("\r\n")


def as_vocabulary(sentences: Sequence[SentenceRecord], lang: str = "en") -> str:
    return vocabulary_csv(count_words(sentences), lang)
