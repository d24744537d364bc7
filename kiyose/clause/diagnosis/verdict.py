"""What a diagnosis finds."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from kiyose.clause.derivation import Derivation
from kiyose.errors import NoParse
from kiyose.lexicon import Suffix
from kiyose.messages import Message

MOST_SUGGESTIONS = 3
_CLOSE = 1.2
"""Another diagnosis's correction is offered too, if it is within this of the likeliest."""


class Diagnosis(NamedTuple):
    """Why a form is wrong: the rule broken at `position`, and the form that was `meant`.

    `cost` is that of the form meant and of the slip, so it can be set beside a parse's cost.
    """

    cost: float
    code: str
    message: Message
    position: int
    meant: Derivation


def is_disputed(suffix: Suffix) -> bool:
    """Whether a teacher would correct it, though people say it: 食べれる, 読まさせる.

    No correction has such a suffix, even if the mistake did.
    """
    return bool(suffix.register) and not {"POT", "CAUS"}.isdisjoint(suffix.tags)


def as_error(text: str, diagnoses: Sequence[Diagnosis]) -> NoParse:
    """The likeliest diagnosis, which comes first, with the corrections of those close to it."""
    best = diagnoses[0]
    by_sounds: dict[str, str] = {}
    for each in diagnoses:
        if each.message == best.message or each.cost < best.cost + _CLOSE:
            by_sounds.setdefault(each.meant.spelling.sounds, each.meant.text)
    suggestions = list(by_sounds.values())[:MOST_SUGGESTIONS]
    return NoParse(best.code, best.message, text, best.position, suggestions)
