"""Putting a correction in the place of a stretch of text, with its spaces and markup kept."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.sentence.preparation.plain import PlainText


def without_spaces(text: str) -> str:
    return "".join(text.split())


def shared_ends(old: str, new: str) -> tuple[int, int]:
    """How many letters two texts share at the start, and how many more at the end."""
    head = len(os.path.commonprefix([old, new]))
    tail = len(os.path.commonprefix([old[head:][::-1], new[head:][::-1]]))
    return head, tail


def respaced(stretch: str, meant: str) -> str:
    """A correction, with those spaces of the stretch that stand in the part left unchanged."""
    letters = re.findall(r"\s*\S", stretch)
    head, tail = shared_ends(without_spaces(stretch), meant)
    middle, rest = meant[head : len(meant) - tail], "".join(letters[len(letters) - tail :])
    return "".join(letters[:head]) + middle + (rest if middle else rest.lstrip())


class Stretch(NamedTuple):
    """Some `plain` text, and how each of its letters was typed, from `start` of the typed text."""

    start: int
    plain: str
    pieces: Sequence[str]

    @classmethod
    def of(cls, text: PlainText, start: int, end: int) -> Stretch:
        places = [text.typed_place(at) for at in range(start, end + 1)]
        pieces = [text.typed[a:b] for a, b in zip(places, places[1:], strict=False)]
        return cls(places[0], text.text[start:end], pieces)

    @property
    def typed(self) -> str:
        return "".join(self.pieces)

    def retyped(self, meant: str) -> str:
        """A correction as the writer would have typed it: 読《よ》んで for 読《よ》みて."""
        spaced = respaced(self.plain, meant)
        head, tail = shared_ends(self.plain, spaced)
        changed = range(head, len(self.plain) - tail)
        markup = [self.pieces[n][1:] for n in changed if self.pieces[n][:1] == self.plain[n]]
        middle = spaced[head : len(spaced) - tail]
        return "".join([*self.pieces[:head], middle, *markup, *self.pieces[changed.stop :]])
