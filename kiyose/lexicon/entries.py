"""What the lexicon holds."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from kiyose.lexicon.parts import WHOLE, Rest
from kiyose.lexicon.records import Record
from kiyose.messages import Message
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
    """What a morpheme is, seen from its right. With no `category`, it is a finished form.

    `en` and `ja` name it in derivational grammar, and `textbook` as a learner knows it.
    """

    name: str
    category: str
    ending: str
    kinds: frozenset[str]
    school: str
    en: str
    ja: str
    textbook: Message

    def stem_of(self, word: str) -> str | None:
        """The stem of a dictionary form, both in phonemes. The silent w of 買う is put back."""
        if self.category == "Noun" and word != self.ending:
            return word.removesuffix(self.ending)
        if self.category in ("Noun", "QNoun"):
            return word
        stem = word.removesuffix(self.ending)
        if stem == word or not stem:
            return None
        if "consonant" in self.kinds and (stem[-1] in kana.VOWELS + "NQ" or not stem[-1].isascii()):
            return stem + "w"
        return stem


class Writing(NamedTuple):
    """One spelling of a morpheme: a `head` with kanji in it, between sounds that are written out.

    書く is Writing(0, "書", 1): `k`, its last sound, is visible. -(i)yasu- as 易い is
    Writing(1, "易", 0).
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
    """A verb, adjective or noun in one spelling, with `spelling` and `reading` as in a dictionary.

    An entry that suffixes may make too is marked `phrase` (食べさせる), or `idiom` if it is a
    common word in its own right (堪らない). A stem with `tags` stands for its `lemma` and those
    tags, as ない does for ある and NEG. `plain` names the plain verbs of an honorific one. The stem
    of a set phrase has that as its `lemma`, and the `rest` of it must follow.
    """

    traits: frozenset[str] = frozenset()
    rest: Rest = WHOLE
    register = ""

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
        is_nominal = self.category in ("Noun", "QNoun")
        return word + kana.to_kana(self.word_class.ending) if is_nominal else word


class Opening(NamedTuple):
    """Patterns that a word begins `after` these kinds of host, and the `rest` of them."""

    after: frozenset[str]
    rest: Rest
    follows_polite_forms: bool


@dataclass(frozen=True, eq=False)
class Suffix:
    """A suffix, auxiliary, particle or prefix: a row of the tables that docs/lexicon.md explains.

    `name` is how a pattern asks for it, and `key` how the tables of counts and costs do. Its
    `cost` is the `counted_cost` that the corpora give, unless its row has another.
    """

    form: str
    name: str
    key: str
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
    counted_cost: float
    english: str
    frame: str
    accent: str
    openings: list[Opening] = field(default_factory=list, repr=False)

    @property
    def is_pattern_word(self) -> bool:
        """Whether this may come only where a pattern lets it."""
        return self.name != self.form

    @functools.cached_property
    def is_usually_in_kanji(self) -> bool:
        """Whether school grammar's name for it is. It is then generated so."""
        name = self.school.rpartition("+")[2].partition("/")[0]
        return len(self.writings) > 1 and not kana.is_kana(name.replace("|", "") or "ー")

    @functools.cached_property
    def labels(self) -> frozenset[str]:
        """The parts of a pattern that this answers to."""
        return frozenset([self.name, self.word_class.name, *self.tags, *self.full])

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
        return [tag for tag, _, kind in self._senses if not kind or kind in host]

    @functools.cached_property
    def _senses(self) -> list[tuple[str, str, str]]:
        return [sense.partition("@") for sense in self.marked("sense:")]


Entry = Stem | Suffix
