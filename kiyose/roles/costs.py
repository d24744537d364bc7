"""What it costs to give an argument a role. The cheapest roles win, and a near tie gives none."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.lexicon.frames import Frame, Slot
from kiyose.lexicon.valency import Valency
from kiyose.roles.arguments import ANIMATE, BARE, GAP, HIDDEN, UNKNOWN, Argument
from kiyose.tables import read_table

MARGIN = 0.7
"""A role is given only if the best analysis without it costs so much more."""

_POSSIBLE, _UNSUITED, _LISTED = 1.5, 4.0, -1.8
"""For a noun that is possible in a role; that is not; and whose class the slot itself names."""
_LATER_PARTICLE, _AGENT_AS_TOPIC = 0.3, 1.7
_PERSON_AS_OBJECT, _PERSON_AS_USUAL_OBJECT = 1.5, 0.9
"""Where a phrase could be either, a person is likelier the subject."""
_THING_AS_SUBJECT, _THING_AS_USUAL_SUBJECT = 2.9, 0.9
_SOME, _MANY, _NEARLY_ALL = 0.12, 0.4, 0.9
"""Shares of the nouns that a predicate was seen with."""
_ENOUGH_NOUNS = 10
_USUALLY = 0.3
"""A slot that so many of a predicate's uses fill is felt even when it is empty."""
_NO_ROLE = {"が": 8.0, "を": 8.0, GAP: 2.2, BARE: 2.2}
_NO_ROLE_OTHERWISE = 3.0
_VAGUE = frozenset(["abstract", "activity", "event", "mishap", "amount", "medium", UNKNOWN])
"""After a clause, such a noun may name the clause itself: 旅行する計画."""


class Predicate(NamedTuple):
    """What is known of a predicate's stem, and its `kinds` as cfg/adjuncts.tsv names them."""

    valency: Valency
    kinds: frozenset[str]


class _Suiting(NamedTuple):
    usual: frozenset[str]
    possible: frozenset[str]
    missing: float


class _Adjunct(NamedTuple):
    nouns: frozenset[str]
    kinds: frozenset[str]
    role: str
    cost: float


@functools.cache
def _suiting() -> dict[str, _Suiting]:
    return {
        row["role"]: _Suiting(
            frozenset(row["usual"].split()),
            frozenset(row["possible"].split()),
            row.number("missing"),
        )
        for row in read_table(shipped("cfg", "roles.tsv"), ["role", "usual"])
    }


@functools.cache
def _adjuncts() -> dict[str, list[_Adjunct]]:
    by_marker: dict[str, list[_Adjunct]] = {}
    for row in read_table(shipped("cfg", "adjuncts.tsv"), ["particles", "nouns", "role"]):
        adjunct = _Adjunct(
            frozenset(row["nouns"].split()),
            frozenset(row["with"].split()),
            row["role"],
            row.number("cost"),
        )
        for marker in row["particles"].split():
            by_marker.setdefault(marker, []).append(adjunct)
    return by_marker


def _is_among(argument: Argument, classes: frozenset[str]) -> bool:
    return "*" in classes or not classes.isdisjoint(argument.classes)


def no_role(argument: Argument) -> float:
    """The cost of leaving it unexplained."""
    if GAP in argument.markers and _VAGUE.issuperset(argument.classes):
        return 0.9
    return _NO_ROLE.get(argument.markers[0], _NO_ROLE_OTHERWISE)


def missing(slot: Slot) -> float:
    return _suiting()[slot.role].missing


def adjunct_roles(argument: Argument, predicate: Predicate) -> Iterator[tuple[str, float]]:
    """The roles that it may have whatever the frame, each with its cost."""
    if GAP in argument.markers:
        roles = {"time", "place"}.intersection(argument.classes)
        yield from ((role, 1.0) for role in sorted(roles))
    for marker in argument.markers:
        for adjunct in _adjuncts().get(marker, ()):
            if _is_among(argument, adjunct.nouns) and adjunct.kinds <= predicate.kinds:
                yield adjunct.role, adjunct.cost


def _of_marker(argument: Argument, marker: str, slot: Slot) -> float | None:
    """は and も stand for が or を, and hardly ever for another particle."""
    if marker in slot.particles:
        is_dative_subject = marker == "に" and slot.role == "subject"  # 私には読めない
        unlikely = _UNSUITED if is_dative_subject and not argument.is_topic else 0.0
        unlikely += _AGENT_AS_TOPIC * (slot.role == "agent" and argument.is_topic)
        return unlikely + _LATER_PARTICLE * (marker != slot.particles[0])
    if marker not in (HIDDEN, BARE, GAP):
        return None
    beside_case = 0.9 * (len(argument.markers) > 1)
    if slot.particles[0] == "が" or slot.role == "object":
        return beside_case
    if slot.role == "causee":
        return beside_case + 2 * _POSSIBLE - MARGIN
    if marker == GAP:
        return 0.5 if slot.particles[0] in ("を", "に", "と") else None
    return beside_case + 0.5 if "を" in slot.particles and slot.role != "goal" else None


def _by_class(argument: Argument, role: str) -> float:
    suiting = _suiting()[role]
    if _is_among(argument, suiting.usual):
        return 0.0
    return _POSSIBLE if _is_among(argument, suiting.possible) else _UNSUITED


def _as_subject(argument: Argument, valency: Valency) -> float:
    """A thing may be the subject of a verb with no object, unless only people were seen to be."""
    if argument.is_animate or ("vehicle" in argument.classes and valency.frame.slot("path")):
        return 0.0
    share = valency.share("が", argument.classes) or 0.0
    frame = valency.frame
    rivals = [slot for slot in frame.slots if "を" in slot.particles or slot.role == "object"]
    rivals = [s for s in rivals if not s.classes or _is_among(argument, frozenset(s.classes))]
    has_rival = bool(rivals)
    if "time" in argument.classes and (has_rival or not frame.is_quality or share < _SOME):
        return _THING_AS_USUAL_SUBJECT if share >= _MANY else _POSSIBLE + has_rival
    if share >= _SOME:
        return _THING_AS_USUAL_SUBJECT * has_rival
    if UNKNOWN in argument.classes:
        return _THING_AS_USUAL_SUBJECT * has_rival
    if any(slot.role == "object" for slot in rivals):
        return _THING_AS_SUBJECT
    is_of_people = (valency.share("が", ANIMATE, _ENOUGH_NOUNS) or 0.0) >= _NEARLY_ALL
    if is_of_people and not share and not frame.is_quality:
        return _THING_AS_SUBJECT
    return _POSSIBLE if has_rival and "place" in argument.classes else 0.0


def _as_object(argument: Argument, frame: Frame, valency: Valency) -> float:
    if "time" in argument.classes:
        return _POSSIBLE
    if not frame.slot("subject"):
        return 0.0
    if not valency.is_known and "を" not in argument.markers:
        return max(_as_subject(argument, valency), _PERSON_AS_OBJECT * argument.is_animate)
    if UNKNOWN in argument.classes:
        return _THING_AS_USUAL_SUBJECT
    share = valency.share("を", argument.classes)
    if argument.is_animate:
        is_usual = (share or 0.0) >= (_MANY if "person" in argument.classes else _SOME)
        if GAP in argument.markers or "person" not in argument.classes:
            return 0.4 if is_usual else _PERSON_AS_OBJECT - 0.5
        return _PERSON_AS_USUAL_OBJECT if is_usual else _PERSON_AS_OBJECT
    is_unseen = valency.share("を", argument.classes, _ENOUGH_NOUNS) == 0
    is_doubtful = "place" in argument.classes or GAP in argument.markers
    return _POSSIBLE + 1 if is_unseen and is_doubtful else 0.0


def _of_noun(argument: Argument, slot: Slot, frame: Frame, valency: Valency) -> float:
    if "manner" in argument.classes and not {"が", "を"}.intersection(argument.markers):
        return _UNSUITED + _POSSIBLE
    if slot.classes:
        return _LISTED if _is_among(argument, frozenset(slot.classes)) else _UNSUITED
    if slot.role == "object":
        # Of two animate nouns in 私は魚が好きだ, the topic is the one who likes.
        is_topic = (
            HIDDEN in argument.markers and slot.particles[0] == "が" and frame.slot("subject")
        )
        return _as_object(argument, frame, valency) + bool(is_topic and argument.is_animate)
    is_marked = argument.markers[0] in ("から", "に")
    if slot.role == "source" and not is_marked and "person" in argument.classes:
        return _UNSUITED  # One leaves a place with を, and a person with から.
    if slot.role == "subject" and slot.part == "subject":
        return _as_subject(argument, valency)
    by_class = _by_class(argument, slot.role)
    is_plain_doer = slot.part == "subject" and "に" not in argument.markers
    return min(by_class, _as_subject(argument, valency) + 0.5) if is_plain_doer else by_class


def slot_cost(argument: Argument, slot: Slot, frame: Frame, valency: Valency) -> float | None:
    """None if its particles cannot mark that slot."""
    costs = [_of_marker(argument, marker, slot) for marker in argument.markers]
    least = min([cost for cost in costs if cost is not None], default=None)
    if least is None:
        return None
    if GAP in argument.markers and slot.role in ("recipient", "partner") and valency.uses:
        # パンを焼いた人 baked it, since bread is seldom baked for someone.
        seen = sum(sum(valency.fillers.get(each, {}).values()) for each in slot.particles)
        least += MARGIN * (seen < _USUALLY * valency.uses)
    return least + _of_noun(argument, slot, frame, valency)
