"""Morae, and the ones that cannot bear a fall of the pitch, as cfg/accent-shifts.tsv states them.

Morae are counted from 1, and a fall is named by the mora after which the pitch drops.

>>> morae("kyouQta")
['kyo', 'u', 'Q', 'ta']
"""

from __future__ import annotations

import functools
import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.messages import Message
from kiyose.tables import read_table

_MORA = re.compile("[^aiueoNQ]*[aiueoNQ]")


class Shift(NamedTuple):
    """A row of the table. `context` matches the sounds of three morae, with spaces between."""

    context: re.Pattern[str]
    is_within: bool
    is_optional: bool
    says: Message


def morae(sounds: str) -> list[str]:
    """A consonant that is left over at the end belongs to the next mora, and is left out."""
    return _MORA.findall(sounds)


@functools.cache
def _shifts() -> list[Shift]:
    return [
        Shift(
            re.compile(" ".join(f"(?:{row[at] or '.*'})" for at in ("before", "mora", "after"))),
            bool(row["within"]),
            bool(row["optional"]),
            Message(row["en"], row["ja"]),
        )
        for row in read_table(shipped("cfg", "accent-shifts.tsv"), ["rule", "mora"])
    ]


def shift_at(sounds: Sequence[str], mora: int, starts: Collection[int]) -> Shift | None:
    """The shift for a fall on this one of the morae `sounds`. Morphemes begin at the `starts`."""
    context = " ".join(["", *sounds, ""][mora - 1 : mora + 2])
    fitting = (each for each in _shifts() if not (each.is_within and mora in starts))
    return next((each for each in fitting if each.context.fullmatch(context)), None)
