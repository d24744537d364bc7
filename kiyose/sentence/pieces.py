"""The nodes of the lattice: stems, suffixes and other words, cut at kana.

MAJO works on romaji, since a boundary may fall inside a kana, and pays for it with a longer input (§4.4).
Here the sound rules are compiled down to kana instead. A stem's piece stops at its last whole kana, and
leaves a *joint* that says what it still owes: the k of 書, whether that is heard or lost. Each joint has its
own table of the suffixes that complete it, so meeting いた is what restores the k (§3.2).
"""

from __future__ import annotations

import re
import string
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from kiyose.clause.shapes import Shape, spoken_forms
from kiyose.lexicon import Stem
from kiyose.script import kana
from kiyose.script.typed import Spelling

_CONSONANTS = "bcdfghjklmnpqrstvwxyz"
_LAST_KANJI = re.compile(f"[{kana.KANJI}](?=[ぁ-ー]*$)")
_SCRIPT = re.compile(f"(?P<K>[{kana.KANJI}]+)|(?P<h>[ぁ-ん]+)|(?P<k>[ァ-ー]+)|(?P<A>[Ａ-ｚ]+)")


class Part:
    """What a piece says of one morpheme. `shares` is the length of its first kana, if that is partly the last one's.

    `left` is the shape in which the previous morpheme meets it, and `attributes` what rewrite rules may test.
    """

    __slots__ = (
        "pos",
        "lemma",
        "reading",
        "shape",
        "left",
        "shares",
        "tags",
        "attributes",
        "readings",
    )

    def __init__(
        self,
        pos: str,
        lemma: str,
        reading: str,
        attributes: Mapping[str, str],
        shape: Shape | None = None,
    ) -> None:
        self.pos, self.lemma, self.reading, self.attributes, self.shape = (
            pos,
            lemma,
            reading,
            attributes,
            shape,
        )
        self.tags: tuple[str, ...] = shape.entry.tags if shape else ()
        self.left: Shape | None = None
        self.shares = 0
        self.readings: dict[tuple[str, Part | None], str] = {}

    def read(self, text: str, following: Part | None) -> str:
        """The reading of a stem or suffix that is spelt `text`. That of a kanji can depend on what follows it."""
        reading = self.readings.get((text, following))
        if reading is None:
            assert self.shape is not None
            shapes, reading = [self.shape], kana.hiragana(text)
            if self.shape.ending.covered and following and following.left and following.shape:
                entry, writing, ending, onset = (
                    self.shape.entry,
                    self.shape.writing,
                    self.shape.ending,
                    self.shape.onset,
                )
                shapes = [
                    Shape(entry, writing, ending, onset, following.left.coda),
                    following.shape,
                ]
            if kanji := _LAST_KANJI.search(text):
                spoken = spoken_forms(shapes)
                swallowed = spoken[1].removesuffix(shapes[1].spoken) if shapes[1:] else ""
                written = shapes[0].written
                visible = len(written) - len(written.rstrip(string.ascii_letters))
                hidden = spoken[0][
                    bool(self.shares) and written[0] in kana.VOWELS : len(spoken[0]) - visible
                ]
                reading = kana.to_kana(hidden + swallowed) + reading[kanji.end() :]
            self.readings[text, following] = reading
        return reading


class Piece:
    """`text`, made of one or two `parts`. With a `joint` it must be followed by a suffix from that joint's table;
    without one, by any word that its right side connects to. `row` is that side's row of the connection table.

    Its cost is `bias` and the weights of its `name` and its other `features`. Most pieces are never on a best path,
    so `parts` may be a function, which is called with `text` and the `source` row when they are first wanted.
    """

    __slots__ = (
        "text",
        "_parts",
        "left",
        "right",
        "joint",
        "name",
        "features",
        "bias",
        "cost",
        "row",
        "source",
    )

    def __init__(
        self, text: str, parts: Parts, left: int, right: int, joint: Joint | None, name: str,
        features: tuple[str, ...], bias: float, cost: float, row: Sequence[float], source: str = "",
    ) -> None:  # fmt: skip
        self.text, self._parts, self.source = text, parts, source
        self.left, self.right, self.joint = left, right, joint
        self.name, self.features = name, features
        self.bias, self.cost, self.row = bias, cost, row

    @property
    def parts(self) -> tuple[Part, ...]:
        if not isinstance(self._parts, tuple):
            self._parts = (self._parts(self.text, self.source),)
        return self._parts


Parts = tuple[Part, ...] | Callable[[str, str], Part]


class Group(NamedTuple):
    """The pieces that are spelt alike: those that stand free, and those that wait for a suffix."""

    length: int
    free: Sequence[Piece]
    waiting: Sequence[Piece]
    noun_bit: int
    """1 << length if one is a noun or a symbol, in which case no unknown word of this length is tried; otherwise 0."""
    going_on: Any = None
    """If some are `waiting`: a dictionary in which the search remembers which go on with a letter."""


class Joint(dict[str, tuple[Piece, ...]]):
    """The suffix pieces that complete a stem, by their first kana; silent ones are under each. All are found late."""

    __slots__ = ("_make", "_pieces")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(self, make: Callable[[], Iterable[Piece]]) -> None:
        self._make = make
        self._pieces: tuple[list[Piece], str] | None = None

    def _filled(self) -> tuple[list[Piece], str]:
        """The pieces, and the first letter of each."""
        if self._pieces is None:
            pieces = list(self._make())
            self._pieces = pieces, "".join([piece.text[:1] or "\0" for piece in pieces])
        return self._pieces

    def pieces(self) -> list[Piece]:
        return self._filled()[0]

    def __missing__(self, letter: str) -> tuple[Piece, ...]:
        pieces, firsts = self._filled()
        if not letter:
            found = tuple([piece for piece in pieces if not piece.text])
        elif letter in firsts:
            found = self[""] + tuple(
                [piece for piece, first in zip(pieces, firsts, strict=True) if first == letter]
            )
        else:
            return self[""]
        self[letter] = found
        return found


def owed_by(sounds: str) -> str:
    """The consonants after the last whole kana."""
    return sounds[len(sounds.rstrip(_CONSONANTS)) :]


def script_of(text: str) -> str:
    """K for kanji, h for hiragana, k for katakana, A for Latin letters, and m for anything else."""
    found = _SCRIPT.fullmatch(text)
    return (found and found.lastgroup) or "m"


def look(script: str, length: int, unknown: bool = False) -> str:
    """What stands for a word that is too rare to have connection costs of its own: its script and its length."""
    return f"<{'?' * unknown}{script}{min(length, 3 + 2 * (script == 'k')) if script in 'Khk' else ''}>"


def stem_texts(stem: Stem, shapes: Iterable[Shape]) -> dict[str, list[Shape]]:
    """A stem's shapes, by their text up to the last whole kana."""
    listed, texts = Spelling(stem.spelling), dict[str, list[Shape]]()
    for shape in shapes:
        whole = shape.written.removesuffix(owed_by(shape.written))
        own, length = listed.shared_kana(whole)
        texts.setdefault(own + kana.to_kana(whole[length:]), []).append(shape)
    return texts
