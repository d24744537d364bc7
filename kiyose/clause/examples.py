"""A predicate's frame as a made-up sentence: AがBを食べる → CがAにBを食べさせる."""

from __future__ import annotations

import string
from collections.abc import Iterator

from kiyose.clause.derivation import Derivation
from kiyose.clause.description import Example
from kiyose.clause.generation.chains import spell
from kiyose.clause.generation.steps import word_so_far
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.meaning.frames import Voice, valency_of, voices
from kiyose.lexicon.frames import UNNAMED, Frame, Slot
from kiyose.lexicon.valency import Valency
from kiyose.messages import Message, message

_OFTEN = 0.25
"""Beside its subject and object, a word is shown with a particle that so many of its uses have."""
_WORD_ORDER = ("のために", "から", "と", "に", "へ", "で", "を", "が")


def _shown_slots(valency: Valency) -> Frame:
    """The subject, any object, and the commonest of the rest."""
    slots = valency.frame.slots
    core = [slot for slot in slots if slot.role in ("subject", "object")]

    def count(slot: Slot) -> int:
        return sum(sum(valency.fillers.get(each, {}).values()) for each in slot.particles[:1])

    others = sorted((slot for slot in slots if slot not in core), key=lambda slot: -count(slot))
    least = _OFTEN * valency.uses if valency.is_settled else max(2, _OFTEN * valency.uses)
    is_usual = others and count(others[0]) >= least
    return valency.frame._replace(slots=(*core, *others[: bool(is_usual)]))


def _marked(frame: Frame, before: Frame | None) -> list[tuple[Slot, str]]:
    """Each slot with its particle, in the order of a sentence. No particle is used twice.

    The causee has を unless an object has, and the subject gives way with は: AはBが好きだ.
    """
    changed = [slot for slot in frame.slots if before is None or slot not in before.slots]
    marked: dict[str, Slot] = {}
    for slot in (*changed, *(slot for slot in frame.slots if slot not in changed)):
        usual = {each.particles[0] for each in frame.slots if each is not slot}
        particle = slot.particles[0]
        if particle in usual and particle == "が" and slot.role == "subject":
            particle = "は"
        elif particle in usual and particle == "を":
            particle = slot.particles[-1] if slot.role == "causee" else particle
        elif particle in marked and slot.role == "goal":
            particle = slot.particles[-1]
        marked.setdefault(particle, slot)

    def place(particle: str) -> tuple[bool, bool, int]:
        is_first = particle == ("は" if "は" in marked else "が")
        is_doer = marked[particle].role in ("agent", "causee")
        return not is_first, not is_doer, (*_WORD_ORDER, particle).index(particle)

    return [(marked[particle], particle) for particle in sorted(marked, key=place)]


def _example(grammar: ClauseGrammar, derivation: Derivation, voice: Voice) -> Example:
    letters: dict[str, str] = {}
    sentences, cast, before = {}, [], None
    for at, frame in voice.stages:
        marked = _marked(frame, before)
        for slot, _ in marked:
            letters.setdefault(slot.part, string.ascii_uppercase[len(letters)])
        start = derivation.stem_at if at == derivation.stem_at else 0
        word = spell(word_so_far(grammar, derivation.shapes[start : at + 1]))
        nouns = "".join([letters[slot.part] + particle for slot, particle in marked])
        if frame != before:
            sentences[at] = nouns + word
        cast = [(letters[slot.part], slot.role) for slot, _ in marked if slot.role != UNNAMED]
        before = frame
    return Example(list(sentences.values()), cast)


def examples(grammar: ClauseGrammar, derivation: Derivation) -> Iterator[Example]:
    """One for the likeliest frame, and one for the potential if られる may be that too."""
    valency = valency_of(grammar.lexicon, derivation.stem)
    if not valency.is_known or derivation.stem.guessed or derivation.stem.rest != {()}:
        return
    found = voices(grammar.lexicon, derivation, _shown_slots(valency))
    first = found[0]
    if first.frame.is_quality and len(first.frame.slots) == 1:
        return  # Aが高い teaches nothing.
    potentials = [voice for voice in found if "POT" in voice.senses and not first.senses]
    for voice in (first, *potentials[:1]):
        yield _example(grammar, derivation, voice)


def twin(grammar: ClauseGrammar, derivation: Derivation) -> Message | None:
    """The verb's transitive or intransitive twin, with which of the two that is."""
    letter, _, word = valency_of(grammar.lexicon, derivation.stem).twin.partition(":")
    kind = "transitive" if letter == "t" else "intransitive"
    return message(f"roles.{kind}-twin", word=word) if word else None
