"""The whole form in English, composed from the stem's gloss and the template of each suffix.

食べさせられたくなかった goes from "eat" to "be made to eat", "want to be made to eat" and at last
"did not want to be made to eat". Where any step has no good English, the whole has none.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from kiyose.clause.derivation import Derivation
from kiyose.clause.meaning.english_stems import idiom_phrase, kinds_of, of_set_phrase, stem_phrase
from kiyose.clause.meaning.sem import Action, english_actions, evaluate
from kiyose.clause.meaning.verb_phrases import DUMMY_SUBJECTS, SPEAKER, VerbPhrase, spaced
from kiyose.clause.patterns import SET_PHRASE
from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.english import forms_of, modals
from kiyose.lexicon.templates import KINDS_AT_END, REFUSED, SLOT, UNCHANGED, Case, read_cases

_MOST_READINGS, _MOST_WORDS = 2, 14
"""More than this is no help to a learner."""
_DIRECTIONS = {("AND",): ("いく", "行く"), ("VEN",): ("くる", "来る")}
_HEAD = re.compile(r"(.*?) *\*(\S+(?: or \S+)?) *(not\b)? *(.*)")
_FORMS: dict[str, Callable[[VerbPhrase], str | None]] = {
    "do": VerbPhrase.base,
    "bare": VerbPhrase.bare,
    "to": VerbPhrase.infinitive,
    "ing": VerbPhrase.gerund,
    "done": VerbPhrase.participle,
    "been": VerbPhrase.experienced,
    "what": VerbPhrase.complement,
    "passive": VerbPhrase.passive,
    "said": VerbPhrase.said,
    "clause": VerbPhrase.clause,
    "question": VerbPhrase.question,
}
_CHANGES: dict[str, Callable[[VerbPhrase], VerbPhrase | None]] = {
    "not": VerbPhrase.negated,
    "past": VerbPhrase.in_past,
    "resulting": VerbPhrase.result,
}
"""A slot with only these, or with nothing, leaves the phrase's own verb as the head."""


class Reading(NamedTuple):
    """One way to put the form so far. The actions before `next_action` are in its `phrase`."""

    phrase: VerbPhrase
    next_action: int = 0


def _changed(phrase: VerbPhrase | None, changes: str) -> VerbPhrase | None:
    for change in changes.split():
        if phrase is not None and change in _CHANGES:
            phrase = _CHANGES[change](phrase)
    return phrase


def _around(phrase: VerbPhrase, before: str, after: str) -> VerbPhrase | None:
    """With an adverb before it or words after it. Those would fall under an earlier "not"."""
    if not (before or after):
        return phrase
    if not phrase.verb or (before and phrase.adverb) or (after and phrase.is_negative):
        return None
    is_passive = phrase.after_passive is not None and not before
    return phrase._replace(
        adverb=before or phrase.adverb,
        rest=spaced(phrase.rest, after),
        subject="" if before and phrase.subject == SPEAKER else phrase.subject,
        resulting="",
        after_passive=spaced(phrase.after_passive or "", after) if is_passive else None,
    )


def _with_new_head(text: str, template: str) -> VerbPhrase | None:
    found = _HEAD.fullmatch(text) if "*" in template else None
    if found is None:
        return VerbPhrase("", text, frozenset(["fixed"]))
    before, verb, _, rest = found.groups()
    if not forms_of(verb) and verb not in modals():
        return None
    # Only the template's own "not" is the head's: that of "seem not to eat" came in by a slot.
    is_negative = f"*{verb} not " in template
    rest = rest if is_negative else spaced(found[3] or "", rest)
    subject, _, adverb = before.partition(" ")
    if subject not in (*DUMMY_SUBJECTS, SPEAKER):
        subject, adverb = "", before
    is_perfect = verb == "have" and re.search(r"\*have (\w+ ){0,2}\{(done|been)", template)
    kinds = frozenset(["state", "perfect"]) if is_perfect else kinds_of(verb, rest)
    if verb == "be" and "{what}" not in template:
        kinds -= {"be"}
    return VerbPhrase(verb, rest, kinds, subject, adverb, is_negative)


def filled(template: str, phrase: VerbPhrase) -> VerbPhrase | None:
    """The phrase that a template makes of another, or None if a slot cannot hold it.

    >>> filled("I *want {to}", VerbPhrase("eat")).said()
    'want to eat'
    """
    kinds = KINDS_AT_END.search(template)
    template = template[: kinds.start()] if kinds else template
    text, made = template, None
    for slot in SLOT.finditer(template):
        inner = _changed(phrase, slot[1] + slot[2])
        if inner is not None and slot[2] not in _FORMS:
            made = _around(inner, template[: slot.start()].strip(), template[slot.end() :].strip())
            break
        words = inner and _FORMS[slot[2]](inner)
        if not words:
            return None
        text = text.replace(slot[0], words.replace("*", ""), 1)
    else:
        made = _with_new_head(text, template)
    if made is None or kinds is None:
        return made
    stated = frozenset(kinds[1].split())
    return made._replace(kinds=stated - {"past"}, is_past=made.is_past or "past" in stated)


def _facts(phrase: VerbPhrase) -> set[str]:
    return {*phrase.kinds, *["not"] * phrase.is_negative, *["past"] * phrase.is_past}


def _taken_by(case: Case, phrase: VerbPhrase, actions: Sequence[Action]) -> int:
    """How many of the actions a case translates, its own being the first; 0 if it does not fit."""
    facts, labels, taken = _facts(phrase), actions[0].labels, 1
    if "of" in facts and "of" not in case.conditions:  # The 前 of 駅の前 is no "before".
        return 0
    for condition in case.conditions:
        name = condition.lstrip("!")
        if name.startswith(">"):
            holds = taken < len(actions) and name[1:] in actions[taken].labels
            taken += name == condition
        else:
            holds = name in facts or name.removeprefix("@") in labels
        if holds != (name == condition):
            return 0
    return taken


def _readings(phrase: VerbPhrase, actions: Sequence[Action], number: int) -> list[Reading]:
    """What the first case that fits makes of the phrase. `actions` start with the `number`th."""
    for case in read_cases(actions[0].english):
        taken = _taken_by(case, phrase, actions)
        if taken and case.templates == (REFUSED,):
            break
        # A case that asks for "not" or "past" says it in its own words.
        host = phrase._replace(
            is_negative=phrase.is_negative and "not" not in case.conditions,
            is_past=phrase.is_past and "past" not in case.conditions,
        )
        made = [filled(template, host) for template in case.templates] if taken else []
        if made and all(made):
            return [Reading(each, number + taken) for each in made if each]
    return []


def _senses(action: Action, meant: str) -> Iterator[Action]:
    """The passive of a vowel stem may be its potential. An honorific one is not translated."""
    others = {tag: other for tag, other in action.senses if other.english != UNCHANGED}
    if meant in others:
        yield others[meant]
        return
    yield action
    if meant not in action.labels:
        yield from others.values()


def _with_direction(lexicon: Lexicon, derivation: Derivation) -> tuple[Stem, int]:
    """The stem, and where it ends. 持ってくる is "bring", which no template makes of "hold"."""
    at, suffixes = derivation.stem_at, derivation.suffixes
    tags = [] if derivation.idiom else [suffix.tags for suffix in suffixes[:2]]
    if tags[:1] == [("GER",)] and tags[-1] in _DIRECTIONS:
        gerund = derivation.text[: derivation.morphemes[at + 1].end]
        for auxiliary in _DIRECTIONS[tags[-1]]:
            for stem in lexicon.look_up(gerund + auxiliary)[:1]:
                return stem, at + 2
    return derivation.stem, at


def readings_of(lexicon: Lexicon, derivation: Derivation, meant: str = "") -> list[VerbPhrase]:
    """Each way to put the form. `meant` is PASS or POT, if it is known which られる is."""
    named = [each for each in derivation.patterns if each.level == SET_PHRASE]
    if named and not lexicon.set_phrase_of(derivation.stem):  # お邪魔します is no "disturbs".
        is_whole = all(each.category == "Prt" for each in derivation.affixes[named[0].last :])
        return list(filter(None, [of_set_phrase(named[0].en)] * is_whole))
    stem, stem_end = _with_direction(lexicon, derivation)
    phrase = (
        idiom_phrase(stem, derivation.idiom) if derivation.idiom else stem_phrase(lexicon, stem)
    )
    if phrase is None:
        return []
    actions = english_actions(lexicon, derivation)
    if stem_end > derivation.stem_at:
        actions = [action for action in actions if action.at > stem_end]

    def act(so_far: list[Reading], number: int) -> list[Reading]:
        readings = []
        for reading in so_far:
            if reading.next_action > number:
                readings.append(reading)
                continue
            for sense in _senses(actions[number], meant or derivation.meant):
                readings += _readings(reading.phrase, [sense, *actions[number + 1 :]], number)
        return readings

    return [each.phrase for each in evaluate(derivation, [Reading(phrase)], actions, act)]


@functools.lru_cache(maxsize=4096)
def _said(phrase: VerbPhrase) -> str | None:
    said = None if "of" in phrase.kinds else phrase.said()
    return said if said and len(said.split()) <= _MOST_WORDS else None


def english(lexicon: Lexicon, derivation: Derivation, meant: str = "") -> str | None:
    """The form in English, or None. Two readings have a semicolon between them."""
    said = list(dict.fromkeys(map(_said, readings_of(lexicon, derivation, meant))))
    is_good = 0 < len(said) <= _MOST_READINGS and all(said)
    return "; ".join(filter(None, said)) if is_good else None
