"""Telling a sentence's predicates when the words before them change what they mean."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from kiyose.sentence.predicates.finder import Predicate
from kiyose.sentence.records import Word

_UNKNOWN = "?"
"""The meaning of an idiom that has no English to inflect."""


def _idiom_of(predicate: Predicate, words: Sequence[Word]) -> str:
    derivation = predicate.derivation
    stem = derivation.stem
    for word in words:
        if word.parts and word.start < predicate.start < word.end:
            # 役に立たない is listed with its negative, which English must not get twice.
            is_plain = word.headword.endswith(derivation.lemma) or word.reading.endswith(
                stem.reading
            )
            return word.meaning if is_plain and not stem.tags else _UNKNOWN
        if word.end == predicate.start and stem.word_class.name == "suru":
            last = word.morphemes[-1]
            if last.pos == "particle.case" and last.lemma != "を":  # コーヒーにする, 音がする
                return _UNKNOWN
    return ""


def note_idioms(predicates: Iterable[Predicate], words: Sequence[Word]) -> None:
    """Give each verb or adjective that ends an idiom the meaning of that: 立てる in 腹を立てる."""
    for each in predicates:
        if each.derivation.stem.category in ("Verb", "QVerb"):
            each.derivation.idiom = _idiom_of(each, words)
