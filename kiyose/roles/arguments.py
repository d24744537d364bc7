"""A phrase as an argument: the classes of its noun, and the case that its particles mark."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.lexicon.noun_classes import noun_classes
from kiyose.script import kana
from kiyose.sentence.records import Token
from kiyose.syntax.profile import Profile
from kiyose.tables import read_table

HIDDEN, BARE, GAP = "は", "∅", "gap"
"""Markers that name no case: は and its kin, no particle, and the noun after a relative clause."""
UNKNOWN, STEM = "?", "stem"
ANIMATE = ("person", "animal", "group")

_TIMED = frozenset(["time", "event", "activity", "mishap"])
_MOST_IN_A_RUN = 3
"""Phrases: 作家に, よって."""


class Argument(NamedTuple):
    """The `index`th phrase. It has one of the `markers`, and perhaps `is_topic` as well: には."""

    index: int  # type: ignore[assignment]
    markers: tuple[str, ...]
    classes: tuple[str, ...]
    is_topic: bool = False

    @property
    def is_animate(self) -> bool:
        """Not so a fish, which is more often eaten."""
        return "food" not in self.classes and any(name in ANIMATE for name in self.classes)


@functools.cache
def _markers() -> dict[str, str]:
    rows = read_table(shipped("cfg", "case-markers.tsv"), ["marker", "written"])
    return {written: row["marker"] for row in rows for written in row["written"].split()}


def hides_case(particle: str) -> bool:
    return _markers().get(particle) == HIDDEN


def _classes_of_token(token: Token) -> tuple[str, ...]:
    spelling = token.plain if token.pos == "adjective.nominal" else token.lemma
    reading = kana.hiragana(token.reading)
    return noun_classes(spelling, reading, token.pos, token.features.get("sem", ""))


def _nouns(phrase: Profile) -> list[Token]:
    """The words of the compound at the phrase's head."""
    tokens = phrase.morphemes[: phrase.morphemes.index(phrase.head) + 1]
    nouns = [token for token in tokens if not token.pos.startswith(("symbol", "prefix"))]
    return nouns[:-1] if _ends_in_marker(phrase) else nouns


def _ends_in_marker(phrase: Profile) -> bool:
    """The lattice takes the ほど of 去年ほど for a noun."""
    return phrase.head is not phrase.first and phrase.head.lemma in _markers()


def _own_classes(phrase: Profile) -> tuple[str, ...]:
    """A compound has those of its last word, unless it is listed whole."""
    if phrase.category == "Verb" or phrase.form == "nominalised":
        is_stem = phrase.form == "infinitive"
        text = "".join([token.plain for token in phrase.morphemes if token.pos.startswith("verb")])
        is_a_time = "time" in noun_classes(text, "")  # 帰りに
        return ("abstract",) if not is_stem else ("time",) if is_a_time else (STEM,)
    *earlier, last = _nouns(phrase) or [phrase.head]
    classes = _classes_of_token(last)
    if not earlier:
        return classes
    before = _classes_of_token(earlier[-1])
    if "position" in classes or last.lemma == "中":  # 授業中 is a time, and 世界中 a place.
        return _position(before)
    if any(token.pos == "noun.numeral" for token in earlier[-2:]) and not last.pos.endswith(
        "common"
    ):
        return classes if {"time", "money", "person"} & set(classes) else _counted(last)
    whole = noun_classes("".join([token.plain for token in (*earlier, last)]), "")
    is_like_its_start = last.pos.startswith("suffix") and (not classes or "self" in before)
    return before if is_like_its_start else whole or classes


def _counted(counter: Token) -> tuple[str, ...]:
    return noun_classes(f"#{counter.lemma}", "") or ("amount",)


def _position(classes: Sequence[str]) -> tuple[str, ...]:
    """前 and 間 are times after a time or an act, and places after a thing."""
    if not classes or "abstract" in classes:
        return ()
    return ("time",) if _TIMED.intersection(classes) or "amount" in classes else ("place",)


def classes_at(phrases: Sequence[Profile], heads: Sequence[int | None], at: int) -> tuple[str, ...]:
    """The classes of a phrase's noun. 前 and ほう take them from the word before."""
    phrase = phrases[at]
    classes = _own_classes(phrase)
    before = phrases[at - 1] if at and heads[at - 1] == at else None
    if "position" in classes:
        if before is None:
            return classes[1:] or (("time", "place") if phrase.particles else ("time",))
        is_clause = before.sort == "predicate" and before.particle != "の"
        classes = ("time",) if is_clause else _position(_own_classes(before))
    elif before and before.sort == "predicate" and phrase.word in ("上", "中", "ところ"):
        classes = ("manner",)  # 安い上に is no place.
    elif phrase.word in ("ほう", "方") and before and before.particle == "の":
        classes = (*_own_classes(before), *["place"] * (phrase.particle in ("へ", "に")))
    return classes or (UNKNOWN,)


def _particles(phrase: Profile) -> tuple[str, ...]:
    """What follows its noun. The lattice may take the で of 病気で for the copula."""
    if phrase.form == "de" and phrase.category != "Verb":
        return ("で", *phrase.particles)
    return (phrase.head.lemma, *phrase.particles) if _ends_in_marker(phrase) else phrase.particles


def run_after(phrases: Sequence[Profile], at: int) -> tuple[str, int] | None:
    """The words that work as one particle from a phrase's end on, and the phrase that ends them."""
    text, found = "".join(_particles(phrases[at])), None
    for last in range(at + 1, min(at + _MOST_IN_A_RUN, len(phrases) - 1) if text else 0):
        tokens = phrases[last].morphemes
        text += "".join([each.plain for each in tokens if not each.pos.startswith("symbol")])
        found = (text, last) if text in _markers() else found
    return found


def _cases(phrase: Profile) -> tuple[tuple[str, ...], bool]:
    """The cases that a phrase's particles may mark, and whether it is a topic too."""
    markers, particles = _markers(), _particles(phrase)
    ending = "".join(particles)
    if ending == "でも":
        return ("で", HIDDEN), True
    if ending in markers and markers[ending] != HIDDEN:
        return (markers[ending],), False
    cases = [each for each in particles if not hides_case(each)]
    is_topic = len(cases) < len(particles)
    if cases[:1] in (["か"], ["くらい"], ["ぐらい"], ["まで"]) and cases[1:] in (["が"], ["を"]):
        del cases[0]
    case = "".join(cases) or (HIDDEN if is_topic else BARE)
    return ("が" if case == "の" else case,), is_topic


def _is_nominal(phrase: Profile) -> bool:
    if phrase.category == "Verb":
        return phrase.form == "nominalised" or (phrase.form, phrase.particle) == (
            "infinitive",
            "に",
        )
    if phrase.form == "de":
        return phrase.suffixes in ((), ("-de",))
    return phrase.host == "noun" or bool(phrase.particles and phrase.form in ("", "ku"))


def argument_at(
    phrases: Sequence[Profile], heads: Sequence[int | None], at: int
) -> Argument | None:
    """None if the phrase is no noun."""
    phrase = phrases[at]
    if not _is_nominal(phrase):
        return None
    classes = classes_at(phrases, heads, at)
    if run := run_after(phrases, at):
        return Argument(at, (_markers()[run[0]],), classes)
    if (
        phrase.form == "de"
        and "mishap" not in classes
        and (phrase.mark or phrase.category == "Adj")
    ):
        return None  # It is the copula.
    markers, is_topic = _cases(phrase)
    return Argument(at, markers, classes, is_topic)
