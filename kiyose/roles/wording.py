"""A role in plain words: "the one who is made to write"."""

from __future__ import annotations

from kiyose.clause.meaning.english import readings_of
from kiyose.clause.meaning.english_stems import stem_phrase
from kiyose.lexicon import Lexicon
from kiyose.messages import Message, has_message, message
from kiyose.roles.analysis import Role

_OF_A_SENTENCE = ("…", "?", "!", ",")
"""English with one of these is more than a verb phrase."""


def _is_felt(role: Role) -> bool:
    """Whether it is the object of a word like 好き or 分かる, to which nothing is done."""
    slot = role.voice.stages[0][1].slot("object")
    return role.name == "object" and slot is not None and slot.particles[0] == "が"


def _kind(role: Role) -> str:
    """The row of messages/roles.tsv. A role's wording depends on how it came into the frame."""
    part = role.slot.part if role.slot else role.name
    if role.name == "causee":
        return "causee" if role.slot and role.slot.particles[0] != "が" else "forced"
    if part == "maker":
        return "forcer" if role.name == "agent" else "maker"
    if role.name == "subject":
        return "quality" if role.voice.frame.is_quality else part
    return "felt" if _is_felt(role) else role.name


def _whole_form(lexicon: Lexicon, role: Role) -> str | None:
    """The predicate's own English, if that can follow "the one who": "was not invited"."""
    meant = "POT" if "POT" in role.voice.senses else "PASS"
    readings = [] if "HON" in role.voice.senses else readings_of(lexicon, role.predicate, meant)
    if not readings or not readings[0].verb or readings[0].subject not in ("", "I"):
        return None
    said = readings[0]._replace(subject="").said()
    is_plain = said and not any(sign in said for sign in _OF_A_SENTENCE)
    return said if is_plain and len(readings) == 1 else None


def _verb(lexicon: Lexicon, role: Role, kind: str) -> str | None:
    """The English for a row's {verb}. After 書かない, nobody "writes" and nothing "is written"."""
    if kind == "subject" and (whole := _whole_form(lexicon, role)):
        return whole
    phrase = None if role.predicate.idiom else stem_phrase(lexicon, role.predicate.stem)
    if phrase is None or not phrase.verb or "be" in phrase.kinds or phrase.subject:
        return None
    if kind not in ("subject", "agent", "object"):
        return phrase.base()
    if "NEG" in role.predicate.tags:
        return None
    return phrase.passive() if kind == "object" else phrase.said()


def in_plain_words(lexicon: Lexicon, role: Role) -> Message:
    """What the phrase is to its predicate, in English and Japanese."""
    kind = _kind(role)
    verb = _verb(lexicon, role, kind) if has_message(f"roles.verb-{kind}") else None
    if verb is None:
        return message(f"roles.says-{kind}")
    who = message("roles.who" if "person" in role.argument.classes else "roles.what")
    return message(f"roles.verb-{kind}", who=who, verb=Message(verb, role.predicate.lemma))


def on_arc(role: Role) -> Message:
    """The same in two or three words."""
    return message("roles.arc-felt" if _is_felt(role) else f"roles.arc-{role.name}")
