"""A predicate's frame, from its transitivity and the nouns that it was seen with."""

from __future__ import annotations

from collections.abc import Iterator

from frames.counting import Counts, Word
from kiyose.lexicon.dictionary import forms_of
from kiyose.lexicon.frames import UNNAMED
from kiyose.lexicon.valency import INTRANSITIVE, TRANSITIVE, UNSURE
from kiyose.roles.arguments import ANIMATE

_OFTEN, _LEAST = 0.2, 2
"""A predicate takes a particle that is in so many of its uses, and was seen so many times."""
_MOSTLY = 0.6
_USES_TO_TELL, _USES_TO_OVERRULE = 4, 10
_SPOTS = ("place", "vehicle", "thing", "body", "food")
_OF_STATES = ("be ", "become ", "get ", "come ", "go ", "feel ", "have a ", "take a ", "make a ")
"""How the gloss of a verb with no object often starts."""


def _takes(counts: Counts, particle: str, *classes: str) -> bool:
    return counts.of(particle, *classes) >= max(_LEAST, _OFTEN * counts.uses)


def _is_mostly(counts: Counts, particle: str, *classes: str) -> bool:
    known = counts.of(particle) - counts.of(particle, "other")
    return counts.of(particle, *classes) >= max(1, _MOSTLY * known)


def _listed(word: Word) -> str:
    """What JMdict says of the first sense that it says anything of."""
    forms = [form for form in forms_of(word.spelling) if form.reading == word.reading]
    senses = (sense for form in forms[:1] for sense in form.senses)
    marked = ([each for each in (TRANSITIVE, INTRANSITIVE) if each in s.letters] for s in senses)
    return "".join(next(filter(None, marked), []))


def transitivity(word: Word, gloss: str, counts: Counts | None) -> str:
    """JMdict does not say for most する-nouns, and for some verbs says both. The text then may."""
    listed = _listed(word)
    counts = counts or Counts()
    if counts.uses >= _USES_TO_OVERRULE and not counts.of("を") and _takes(counts, "に"):
        return INTRANSITIVE
    if listed in (TRANSITIVE, INTRANSITIVE):
        return listed
    if counts.of("を") - counts.of("を", "place", "group", "other") >= max(1, _OFTEN * counts.uses):
        return TRANSITIVE  # The を of a place may be that of a path.
    has_none = counts.uses >= _USES_TO_TELL or gloss.startswith(_OF_STATES)
    return INTRANSITIVE if has_none and not counts.of("を") else UNSURE


def _of_ni(counts: Counts, takes_object: bool, is_quality: bool) -> Iterator[str]:
    """に marks whom something goes to, where it goes to or is, and much else."""
    goes = counts.of("へ") or counts.of("から", "place")
    people, spots = counts.of("に", *ANIMATE), counts.of("に", *_SPOTS)
    if not _takes(counts, "に"):
        yield from ["に/へ:goal"] * _takes(counts, "へ")
    elif takes_object and people + spots >= _MOSTLY * counts.of("に"):
        yield from ["に/へ:recipient"] * (people >= spots / 2)
        yield from ["に/へ:goal"] * (spots >= people / 2)
    elif is_quality or takes_object:
        yield f"に:{UNNAMED}"
    elif _is_mostly(counts, "に", *ANIMATE) and _takes(counts, "と", *ANIMATE):
        yield "に/と:partner"
    elif _is_mostly(counts, "に", *_SPOTS) and counts.in_state >= _MOSTLY * counts.uses:
        yield "に:place"
    elif _is_mostly(counts, "に", *_SPOTS) and (goes or counts.in_state < _OFTEN * counts.uses):
        yield "に/へ:goal"
    else:
        yield f"に:{UNNAMED}"


def _slots(letters: str, counts: Counts) -> Iterator[str]:
    takes_object = letters in (TRANSITIVE, UNSURE)
    if takes_object:
        yield "を:object"
    elif (
        letters
        and counts.of("を") >= _LEAST
        and _is_mostly(counts, "を", "place", "group", "vehicle")
    ):
        yield "を/から:source" if counts.of("から") >= counts.of("を") / 2 else "を:path"
    elif letters and _takes(counts, "を"):
        yield "を:object"
    slots = list(_of_ni(counts, takes_object, is_quality=not letters))
    yield from slots
    if _takes(counts, "と", *ANIMATE) and "に/と:partner" not in slots and letters:
        yield "と:partner"


def derived_frame(letters: str, counts: Counts, akin: str) -> str:
    """`letters` are its transitivity, which an adjective lacks. `akin` is the frame of its kin.

    That is taken unless the text names a role that it lacks, or shows that the word has no に.
    """
    slots = list(_slots(letters, counts))
    idle = ("を:object", f"に:{UNNAMED}", "を:path", *akin.split())
    is_named = any(slot not in idle for slot in slots)
    lacks_ni = counts.uses >= 2 * _USES_TO_OVERRULE and "に" in akin and not counts.of("に")
    if akin and not is_named and not lacks_ni:
        return akin
    if _takes(counts, "から", "place", *ANIMATE) and not any("source" in slot for slot in slots):
        slots.append("から:source")
    return " ".join(slots)
