"""Case frames (格フレーム), and what a suffix does to one. docs/meaning.md has the notation.

>>> frame = read_frame("が:subject を:object")
>>> (causative,) = read_changes("subject>causee:を/に +が:subject")
>>> print(causative.applied(frame))
が:subject を/に:causee を:object
"""

from __future__ import annotations

import functools
import re
from typing import NamedTuple

from kiyose.errors import UsageError
from kiyose.lexicon.noun_classes import NOUN_CLASSES
from kiyose.messages import message
from kiyose.tables import unknown

ROLES = (
    *("subject", "object", "affected", "agent", "causee", "recipient", "partner"),
    *("goal", "source", "path", "place", "time", "means", "cause", "purpose", "result"),
    "comparison",
)
UNNAMED = "?"
"""Stands for the role of a particle that a word takes, where none of the roles fits."""
PARTICLES = ("が", "を", "に", "へ", "で", "と", "から", "まで", "より", "によって", "のために")
PARTS = ("maker", "receiver", "wisher")
"""Kinds of subject that a suffix brings in. Each has its own wording in messages/roles.tsv."""
QUALITY = "quality"

_SLOT = re.compile(r"([^:]+):([a-z]+|\?)(?:=([a-z]+))?(?:\(([a-z,]+)\))?")
_MOVE = re.compile(r"([a-z]+)(\?)?(?:>([a-z]+))?:(.+)")


class Slot(NamedTuple):
    """A place for a noun: the `particles` that mark it, the usual one first, and its `role`.

    `part` is what it was when it came into the frame: the agent of a passive was the subject.
    If it has `classes`, only nouns of those fill it.
    """

    particles: tuple[str, ...]
    role: str
    part: str
    classes: tuple[str, ...] = ()

    def __str__(self) -> str:
        classes = f"({','.join(self.classes)})" if self.classes else ""
        return f"{'/'.join(self.particles)}:{self.role}{classes}"


class Frame(NamedTuple):
    """The `slots` of a predicate. It `is_quality` while it is still an adjective or a noun."""

    slots: tuple[Slot, ...]
    is_quality: bool = False

    def slot(self, role: str) -> Slot | None:
        return next((slot for slot in self.slots if slot.role == role), None)

    def __str__(self) -> str:
        return " ".join(map(str, self.slots))


class Move(NamedTuple):
    """The slot of one `role` gets a `new_role` and other `particles`. With none, it is dropped."""

    role: str
    new_role: str
    particles: tuple[str, ...]
    is_optional: bool


class Change(NamedTuple):
    """One thing that a suffix may do: it `moves` slots and `adds` some.

    It does so only to a frame that has all that it `needs`, and nothing that it `forbids`.
    """

    moves: tuple[Move, ...]
    adds: tuple[Slot, ...]
    needs: frozenset[str]
    forbids: frozenset[str]

    def applied(self, frame: Frame) -> Frame | None:
        """The changed frame, or None if this change is not for such a frame."""
        present = {slot.role for slot in frame.slots} | ({QUALITY} if frame.is_quality else set())
        if not self.needs <= present or self.forbids & present:
            return None
        moves, slots = {move.role: move for move in self.moves}, []
        for slot in frame.slots:
            move = moves.get(slot.role)
            if move is None:
                slots.append(slot)
            elif move.particles:
                slots.append(slot._replace(role=move.new_role, particles=move.particles))
        roles = {slot.role for slot in slots}
        return Frame((*(slot for slot in self.adds if slot.role not in roles), *slots))


def _known(kind: str, word: str, known: tuple[str, ...]) -> str:
    if word not in known:
        raise UsageError(unknown(message(f"roles.{kind}"), word, known))
    return word


def _particles(text: str) -> tuple[str, ...]:
    return tuple([_known("particle", particle, PARTICLES) for particle in text.split("/")])


def _slot(text: str) -> Slot:
    found = _SLOT.fullmatch(text)
    if not found:
        raise UsageError(message("roles.bad-slot", text=text))
    particles, role, part, classes = found.groups()
    return Slot(
        _particles(particles),
        role if role == UNNAMED else _known("role", role, ROLES),
        _known("part", part, PARTS) if part else role,
        tuple(
            [_known("class", name, NOUN_CLASSES) for name in re.findall("[a-z]+", classes or "")]
        ),
    )


@functools.lru_cache(maxsize=4096)
def read_frame(notation: str) -> Frame:
    """Raises UsageError, which the reader of a table turns into a fault of its row."""
    return Frame(tuple(map(_slot, notation.split())))


def _move(text: str) -> Move:
    if text.startswith("-"):
        return Move(_known("role", text[1:], ROLES), "", (), is_optional=True)
    found = _MOVE.fullmatch(text)
    if not found:
        raise UsageError(message("roles.bad-change", text=text))
    role, optional, new_role, particles = found.groups()
    roles = (_known("role", each, ROLES) for each in (role, new_role or role))
    return Move(next(roles), next(roles), _particles(particles), bool(optional))


def _change(notation: str) -> Change:
    moves, adds, needs, forbids = [], [], set(), set()
    for item in notation.split():
        if item.startswith("+"):
            adds.append(_slot(item[1:]))
        elif item.startswith("!"):
            forbids.add(_known("role", item[1:], (*ROLES, QUALITY)))
        elif item in (*ROLES, QUALITY):
            needs.add(item)
        else:
            moves.append(_move(item))
    needs.update(move.role for move in moves if not move.is_optional)
    return Change(tuple(moves), tuple(adds), frozenset(needs), frozenset(forbids))


@functools.lru_cache(maxsize=256)
def read_changes(notation: str) -> tuple[Change, ...]:
    """The `frame` column of a suffix: each thing that it may do, the likeliest first."""
    return tuple(map(_change, filter(str.strip, notation.split(";"))))
