"""The advice, COG and SEM that cfg/sentence.cfg names."""

from __future__ import annotations

from typing import NamedTuple

from kiyose.lexicon.dictionary import forms_of
from kiyose.lexicon.valency import settled_frames
from kiyose.lingol import Refusal
from kiyose.lingol.advice import Hook
from kiyose.messages import message
from kiyose.syntax.attachment import Attachments
from kiyose.syntax.profile import Profile

FUNCTIONS = ("case", "topic", "adverbial", "adnominal", "converb", "quotative", "coordinate")

_CONVERB = frozenset(["converb"])
_LIFELESS = ("場所", "人工物", "自然物", "抽象物")
"""Categories of the JUMAN dictionary."""
_ABBREVIATING = ("に", "と", "で")
"""A noun with one of these may stand for a clause: 東京を中心に (して)."""


class State(NamedTuple):
    """What the advice knows of one or more phrases, from the `first` to the last, their `head`.

    `functions` are what the head's ending lets them do, and `has_object` is whether it has a を.
    """

    first: int
    head: Profile
    functions: frozenset[str]
    has_object: bool
    sentence: Attachments


Before = tuple[State, ...]

_REFUSALS = {
    name: Refusal(message(f"syntax.refused-{name}"), None, name)
    for name in (
        *FUNCTIONS,
        *("final", "predicative", "reporting", "measure", "one-object", "genitive", "nominal"),
        *("alike", "dative", "brackets", "likely", "last-resort"),
    )
}
_STRANDS = Refusal(message("syntax.refused-stranding"), None, "likely")


def _unless(is_fine: object, name: str) -> Refusal | None:
    return None if is_fine else _REFUSALS[name]


def _needs(function: str) -> Hook:
    """The advice that a phrase's ending must give it this function."""
    refusal = _REFUSALS[function]
    return lambda _, child: None if function in child.functions else refusal


def final(_: Before, child: State) -> Refusal | None:
    return _unless(child.first == 0 and child.head.is_last, "final")


def predicative(_: Before, child: State) -> Refusal | None:
    """A noun is a predicate if it has a copula, or if it ends a clause without one (体言止め)."""
    head = child.head
    if head.sort == "predicate":
        return None
    if head.category == "Adn":
        return _unless(head.is_a("predicative"), "predicative")
    ends_a_clause = head.is_last or head.closes or (head.mark and not head.particles)
    stands_for_a_clause = head.particle in _ABBREVIATING and head.is_a("predicative")
    return _unless(ends_a_clause or stands_for_a_clause, "predicative")


def nominal(_: Before, child: State) -> Refusal | None:
    """An adverb takes a modifier only if it is used as a noun: 彼の 全てを."""
    head = child.head
    return _unless(head.category != "Adv" or head.particles or head.copula, "nominal")


def measure(_: Before, child: State) -> Refusal | None:
    head = child.head
    return _unless(head.category == "Adv" or head.is_a("measure"), "measure")


def alike(before: Before, child: State) -> Refusal | None:
    """A person with と is a companion, and no conjunct, before a place or a thing: 友達と海へ."""
    first, second = before[-1].head, child.head
    if first.particles != ("と",) or not _is_person(first) or second.particle in ("", "の"):
        return None
    is_lifeless = second.head.features.get("sem") in _LIFELESS
    return _unless(not is_lifeless and second.head.pos != "noun.proper.place", "alike")


def dative(before: Before, child: State) -> Refusal | None:
    """A person with に passes over an adjective whose frame has no に: 母に長い手紙を書く."""
    first, head = before[-1].head, child.head
    if first.particles != ("に",) or head.category != "Adj" or "adnominal" not in head.functions:
        return None
    if head.suffixes or not _is_person(first):
        return None
    word = head.word.removesuffix("だ")
    spellings = {word, *(form.home for form in forms_of(word))}
    return _unless(
        any("に" in settled_frames().get((each, ""), "") for each in spellings), "dative"
    )


def _is_person(phrase: Profile) -> bool:
    """Its last noun may be a suffix, as in 田中さん."""
    nouns = [word for word in phrase.morphemes if word.pos.startswith("noun")][-1:]
    return phrase.is_a("people") or any(
        word.features.get("sem") == "人" or word.pos == "noun.proper.person" for word in nouns
    )


def reporting(before: Before, child: State) -> Refusal | None:
    """After 行くと, only the verb tells a quotation from a condition."""
    may_be_a_condition = "converb" in before[-1].functions
    return _unless(not may_be_a_condition or child.head.is_a("reporting"), "reporting")


def genitive(before: Before, child: State) -> Refusal | None:
    """雨の降る日 is good, and 雨の降る。 is not."""
    if before[-1].head.particle != "の":
        return None
    head = child.head
    is_attributive = "adnominal" in head.functions and head.host != "noun" and not head.is_last
    return _unless(is_attributive or head.form == "nominalised", "genitive")


def one_object(before: Before, child: State) -> Refusal | None:
    return _unless(not child.has_object or before[-1].head.particle != "を", "one-object")


def brackets(before: Before, child: State) -> Refusal | None:
    """What is in brackets meets the rest only through its last phrase, and speech not even so."""
    return _unless(
        child.sentence.brackets_allow(before[-1].head.index, child.head.index), "brackets"
    )


def likely(before: Before, child: State) -> Refusal | None:
    """A beam. It loses no good tree, and leaves the chart a few edges for each phrase."""
    sentence, head = child.sentence, child.head.index
    if head not in sentence.likely[before[-1].head.index]:
        return _REFUSALS["likely"]
    first = before[0].first
    return _STRANDS if first and sentence.furthest[first - 1] < head else None


def attachment(*children: State) -> float:
    """COG: the cost of each child's depending on the last."""
    *dependents, last = children
    cost, head = last.sentence.cost, last.head.index
    return sum([cost(dependent.head.index, head) for dependent in dependents])


def phrase(*children: State) -> State:
    """SEM: phrases together do what the last of them does."""
    last = children[-1]
    return State(children[0].first, last.head, last.functions, last.has_object, last.sentence)


def clause(*children: State) -> State:
    """SEM: as `phrase`; but a bare noun that has become a predicate goes on as a converb does."""
    *dependents, last = children
    head = last.head
    is_bare_noun = head.host == "noun" and not head.particles
    functions = _CONVERB if is_bare_noun else last.functions
    has_object = last.has_object or "を" in [each.head.particle for each in dependents]
    return State(children[0].first, head, functions, has_object, last.sentence)


HOOKS: dict[str, Hook] = {
    **{function: _needs(function) for function in FUNCTIONS},
    "final": final,
    "predicative": predicative,
    "nominal": nominal,
    "measure": measure,
    "alike": alike,
    "dative": dative,
    "reporting": reporting,
    "genitive": genitive,
    "one-object": one_object,
    "brackets": brackets,
    "likely": likely,
    "last-resort": lambda _, child: _REFUSALS["last-resort"],
    "attachment": attachment,
    "phrase": phrase,
    "clause": clause,
}
