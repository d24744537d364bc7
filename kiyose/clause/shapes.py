"""A morpheme in one of its surface shapes, and the state that the advice keeps about a phrase."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.lexicon import Entry, Stem, Suffix, Writing
from kiyose.lexicon.parts import WHOLE, Rest
from kiyose.phonology import FIRST_SOUND_DROPPED, Edits, Ending, Junction, Onset, Phonology

PREFIX = "prefix"
"""What a stem requires once it has お or ご: an auxiliary that is marked `prefixed`."""
AUXILIARY = "auxiliary"
"""What the く form of a suffix that is marked `no-adverb` requires: ない, なる or the like."""

Tails = dict[str, list[Edits]]
"""What may be written after a stem's fixed part, and by which sound changes."""


class Shape:
    """`entry` with the sound changes `onset` at its start and `coda` at its end.

    It is then `written` and `spoken` so. `same_end` may be a shape that ends as this one does, and
    stands for it in the state of a phrase.
    """

    __slots__ = ("entry", "writing", "ending", "onset", "coda", "written", "spoken", "same_end")

    def __init__(
        self, entry: Entry, writing: Writing, ending: Ending, onset: Edits = (), coda: Edits = ()
    ) -> None:
        self.entry, self.writing, self.ending = entry, writing, ending
        self.onset, self.coda = onset, coda
        self.same_end: Shape | None = None
        if not onset and not coda and isinstance(entry, Stem):
            self.written, self.spoken = entry.record.spelt, entry.sounds
            return
        sounds, added = list(entry.sounds), ""
        sounds[0] = sounds[0].strip("()")
        for at, surface in onset:
            sounds[at] = surface
        for at, surface in coda:
            if at:
                sounds[at] = surface
            else:
                added = surface
        self.spoken = written = "".join(sounds) + added
        if writing.head:
            visible = sounds[len(sounds) - writing.visible :]
            written = "".join([*sounds[: writing.lead], writing.head, *visible, added])
        self.written = written.replace("W", "h")

    def __repr__(self) -> str:
        return f"Shape({self.entry.form!r} as {self.written!r})"


class State(NamedTuple):
    """What the advice knows of a phrase, or of a word on its own.

    `shape` is its last morpheme. A suffix must outrank `floor`. `last` is the latest suffix that
    began the ranks anew, and `required` a tag that has yet to come. `rest` is how a pattern that
    has begun may go on. `traits` are the stem's, kept until the auxiliary that its お requires.
    `faults` counts the rules broken so far in a diagnosis.
    """

    shape: Shape
    floor: float = 0.0
    last: Suffix | None = None
    required: str = ""
    rest: Rest = WHOLE
    traits: frozenset[str] = frozenset()
    faults: int = 0

    @classmethod
    def of(cls, shape: Shape) -> State:
        """The state of a word on its own."""
        entry = shape.entry
        return cls(shape, rest=entry.rest) if isinstance(entry, Stem) else cls(shape)

    @property
    def may_end(self) -> bool:
        """Whether nothing more has to follow."""
        is_satisfied = self.required in ("", PREFIX)  # お休み stops short of an auxiliary.
        return is_satisfied and () in self.rest and "dependent" not in self.shape.entry.kinds


class Sounds:
    """The sound rules applied to lexicon entries. The scanner keeps stems' `tails` here."""

    def __init__(self, phonology: Phonology) -> None:
        self.phonology = phonology
        self._onsets: dict[Suffix, Onset] = {}
        self._shapes: dict[tuple[Suffix, bool], list[Shape]] = {}
        self.tails: dict[tuple[object, ...], Tails] = {}

    def ending(self, entry: Entry, writing: Writing) -> Ending:
        is_covered = writing.visible == 0 and bool(writing.head)
        return self.phonology.ending(entry.kinds, entry.sounds, is_covered)

    def onset(self, suffix: Suffix) -> Onset:
        onset = self._onsets.get(suffix)
        if onset is None:
            kinds = suffix.marks.union(suffix.tags)
            onset = self._onsets[suffix] = self.phonology.onset(kinds, suffix.sounds)
        return onset

    def junction(self, left: Shape, right: Shape) -> Junction | None:
        """The way of joining that gives these two shapes, if the sound rules have one."""
        return self.junction_after(left.ending, left.coda, right)

    def junction_after(self, ending: Ending, coda: Edits, right: Shape) -> Junction | None:
        if isinstance(right.entry, Suffix):
            for junction in self.phonology.join(ending, self.onset(right.entry)):
                if junction.coda == coda and junction.onset == right.onset:
                    return None if junction.gap else junction
        return None

    def suffix_shapes(self, suffix: Suffix, slips: bool) -> list[Shape]:
        """Those of all its writings."""
        shapes = self._shapes.get((suffix, slips))
        if shapes is None:
            by_writing = (self.shapes(suffix, writing, slips) for writing in suffix.writings)
            shapes = self._shapes[suffix, slips] = list(itertools.chain(*by_writing))
        return shapes

    def shapes(self, entry: Entry, writing: Writing, slips: bool = False) -> list[Shape]:
        """Every shape of the entry; with `slips`, those that only learners write too."""
        phonology, ending = self.phonology, self.ending(entry, writing)
        onsets = [()] if isinstance(entry, Stem) else phonology.onsets(self.onset(entry), slips)
        codas = phonology.codas(ending, slips) if entry.word_class.category else [()]
        shapes = [Shape(entry, writing, ending, onset, coda) for onset in onsets for coda in codas]
        for number in range(len(codas), len(shapes)):
            if shapes[number].written:
                shapes[number].same_end = shapes[number % len(codas)]
        return shapes


def stem_index(shapes: Sequence[Shape]) -> int:
    """Where the stem is: it may have a prefix before it."""
    if isinstance(shapes[0].entry, Stem):
        return 0
    return next((n for n, shape in enumerate(shapes) if isinstance(shape.entry, Stem)), 0)


def spoken_forms(shapes: Sequence[Shape]) -> list[str]:
    """How each morpheme sounds. A vowel that a kanji spelt is put back: 来た is `k`, `ita`."""
    forms = [shape.spoken for shape in shapes]
    for index in range(1, len(shapes)):
        left, right = shapes[index - 1], shapes[index]
        if right.onset == FIRST_SOUND_DROPPED and left.ending.swallows(left.coda):
            forms[index] = right.entry.sounds[0].strip("()") + forms[index]
    return forms
