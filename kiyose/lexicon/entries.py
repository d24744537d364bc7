"""What the lexicon holds."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from kiyose.lexicon.records import Record
from kiyose.script import kana

CORPUS_PREDICATES = 60_000
"""About how many predicates the training corpora hold. Frequencies are counts in that many."""


def cost_of(count: float) -> float:
    """The cost of what occurs so many times: the negative logarithm of its share."""
    return max(0.0, math.log(CORPUS_PREDICATES / count))


class Tag(NamedTuple):
    """A gloss, with its names in English, Japanese and school grammar."""

    tag: str
    implied: bool
    en: str
    ja: str
    school: str


@dataclass(frozen=True, eq=False)
class WordClass:
    """What a morpheme is, seen from its right. With no `category`, it is a finished form and no stem."""

    name: str
    category: str
    ending: str
    kinds: frozenset[str]
    school: str
    en: str
    ja: str

    def stem_of(self, word: str) -> str | None:
        """The stem of a dictionary form, both in phonemes. The silent w of 買う is put back."""
        if self.category in ("Noun", "QNoun"):
            return (
                word.removesuffix(self.ending)
                if self.category == "Noun" and word != self.ending
                else word
            )
        stem = word.removesuffix(self.ending)
        if stem == word or not stem:
            return None
        if "consonant" in self.kinds and (stem[-1] in kana.VOWELS + "NQ" or not stem[-1].isascii()):
            return stem + "w"
        return stem


class Writing(NamedTuple):
    """One spelling of a morpheme: a `head` with kanji in it, between sounds that are written out.

    書く is Writing(0, "書", 1): `k`, its last sound, is visible. -(i)yasu- as 易い is Writing(1, "易", 0).
    """

    lead: int
    head: str
    visible: int

    @classmethod
    def of(cls, spelt: str, sounds: Sequence[str], lead: int = 0) -> Writing:
        if spelt == sounds:
            return cls(0, "", len(spelt))
        if not spelt[-1].isascii():
            return cls(lead, spelt, 0)
        visible, most = 0, min(len(spelt), len(sounds) - lead)
        while visible < most and spelt[-1 - visible] == sounds[-1 - visible].replace("W", "h"):
            visible += 1
        return cls(lead, spelt[: len(spelt) - visible], visible)


class Stem:
    """A verb, adjective or noun in one spelling. `spelling` and `reading` are as a dictionary lists them.

    An entry that suffixes may make too is marked `phrase` (食べさせる), or `idiom` if it is a common word in its
    own right (堪らない). A stem with `tags` stands for its `lemma` and those tags, as ない does for ある and NEG.
    `plain` names the plain verbs of an honorific one.
    """

    def __init__(self, record: Record, word_class: WordClass, guessed: bool = False) -> None:
        self.sounds, self.spelling, self.reading = record.spoken, record.spelling, record.reading
        self.gloss, self.plain = record.gloss, record.plain
        self.mark, self.lemma = record.marks, record.lemma
        self.record, self.word_class, self.guessed = record, word_class, guessed
        self.category, self.kinds = word_class.category, word_class.kinds
        self.writing = Writing.of(record.spelt, self.sounds)
        self.headword = record.headword or self.spelling
        self.tags = tuple(record.tags.split(".")) if record.tags else ()
        self.cost = cost_of(float(record.frequency))

    def __repr__(self) -> str:
        return f"Stem({self.spelling!r}, {self.form!r}, {self.word_class.name!r})"

    @property
    def form(self) -> str:
        return kana.romanise(self.sounds) + "-"

    @property
    def key(self) -> str:
        """What all the spellings of a word share."""
        return f"{self.headword} {self.sounds}"

    def cited(self, word: str) -> str:
        """A spelling with the する or だ that a lemma has and the word list leaves off."""
        return (
            word + kana.to_kana(self.word_class.ending)
            if self.category in ("Noun", "QNoun")
            else word
        )


@dataclass(frozen=True, eq=False)
class Suffix:
    """A suffix, auxiliary, particle or prefix: a row of the suffix tables. docs/lexicon.md explains the fields."""

    form: str
    sounds: tuple[str, ...]
    writings: tuple[Writing, ...]
    category: str
    after: frozenset[str]
    word_class: WordClass
    kinds: frozenset[str]
    tags: tuple[str, ...]
    rank: float | None
    leaves: float | None
    marks: frozenset[str]
    register: str
    full: tuple[str, ...]
    school: str
    pos: str
    en: str
    ja: str
    cost: float

    @staticmethod
    def key_of(form: str, tags: Sequence[str], after: frozenset[str]) -> str:
        """What tells a row from the others of its form, in the tables of counts and costs."""
        return f"{form} {'.'.join(tags) or '-'} {'+'.join(sorted(after))}"

    @functools.cached_property
    def key(self) -> str:
        return self.key_of(self.form, self.tags, self.after)

    @functools.cached_property
    def needs(self) -> str:
        """The tag that must follow this, if any: かもしれ needs NEG."""
        return "".join(self.marked("needs:")[:1])

    @property
    def is_generated(self) -> bool:
        """Whether this is an everyday suffix, which a request for its tags may choose."""
        return "generate" in self.marks

    def marked(self, prefix: str) -> list[str]:
        """The values of marks such as `needs:NEG`."""
        return sorted(mark.removeprefix(prefix) for mark in self.marks if mark.startswith(prefix))

    def senses(self, host: frozenset[str]) -> list[str]:
        """The further tags that this may express after a stem of these kinds."""
        senses = (sense.partition("@") for sense in self.marked("sense:"))
        return [tag for tag, _, kind in senses if not kind or kind in host]


Entry = Stem | Suffix
