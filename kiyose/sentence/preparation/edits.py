"""A text with changes made to it, and the way back to each of its places."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Edit(NamedTuple):
    """The stretch from `start` to `end` becomes `text`.

    A stretch that becomes nothing stays with the letter before it, or the next if it `opens`.
    """

    start: int
    end: int
    text: str = ""
    opens: bool = False


class Edited(NamedTuple):
    """`places` gives, for each place in `text` and for its end, the place in the source."""

    text: str
    places: Sequence[int]

    def further(self, edits: Iterable[Edit]) -> Edited:
        """With more edits made to `text`, and places that still lead to the source."""
        text, places = edited(self.text, edits)
        if isinstance(places, range):
            return self
        return Edited(text, [self.places[place] for place in places])


def edited(source: str, edits: Iterable[Edit]) -> Edited:
    """The edits must be in order, and not overlap. With none, the places are a range."""
    parts: list[str] = []
    places: list[int] = []
    opened: dict[int, int] = {}
    done = 0
    for start, end, text, opens in edits:
        parts += (source[done:start], text)
        places += range(done, start)
        if opens:
            opened.setdefault(len(places), start)
        places += [min(start + n, end) for n in range(len(text))]
        done = end
    if not parts:
        return Edited(source, range(len(source) + 1))
    places += range(done, len(source))
    for index, start in opened.items():
        if index < len(places):
            places[index] = start
    if places:
        places[0] = 0
    return Edited("".join([*parts, source[done:]]), [*places, len(source)])
