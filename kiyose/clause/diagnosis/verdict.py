"""What a diagnosis finds."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from kiyose.clause.derivation import Derivation
from kiyose.errors import NoParse
from kiyose.messages import Message

MOST_SUGGESTIONS = 3
_CLOSE = 2.5
"""A further correction is offered only if it is within this of the likeliest one's cost."""


class Diagnosis(NamedTuple):
    """One account of a wrong form: the rule broken at `position`, and the form that was `meant`.

    `cost` is that of the form meant and of the slip, so it can be set beside a parse's cost.
    """

    cost: float
    code: str
    message: Message
    position: int
    meant: Derivation


def as_error(text: str, diagnoses: Sequence[Diagnosis]) -> NoParse:
    """The likeliest diagnosis, which comes first, with the corrections of those close to it."""
    best = diagnoses[0]
    close = dict.fromkeys(each.meant.text for each in diagnoses if each.cost < best.cost + _CLOSE)
    return NoParse(best.code, best.message, text, best.position, list(close)[:MOST_SUGGESTIONS])
