"""Joints: the ends of stems, as the suffixes that may complete them see them."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kiyose.clause.shapes import Shape
from kiyose.lexicon import Stem, Suffix
from kiyose.phonology import Edits, Ending, Phonology
from kiyose.phonology.rules import REACH
from kiyose.script import kana
from kiyose.script.typed import Spelling

_CONSONANTS = "bcdfghjklmnpqrstvwxyz"


class Joint(NamedTuple):
    """The end of a stem of these `kinds`, whose last sounds are `tail` or act as they do.

    covered:  whether a kanji hides the last sound
    codas:    each sound change that leaves the stem spelt the same, with the consonant that it
              then still owes. 書 owes `k`, or nothing if the k is lost
    floor:    the rank that a suffix must pass
    needs:    the tag that it must have, if any
    """

    kinds: frozenset[str] = frozenset()
    tail: tuple[str, ...] = ()
    covered: bool = False
    codas: tuple[tuple[Edits, str], ...] = ()
    floor: float = 0
    needs: str = ""
    is_verb: bool = False
    is_contraction: bool = False

    def ending(self, phonology: Phonology) -> Ending:
        return phonology.ending(self.kinds, self.tail, self.covered)


class Joints:
    """Numbers for joints, which are added to `known`. Number 0 is no joint."""

    def __init__(self, phonology: Phonology, known: list[Joint]) -> None:
        self._phonology, self.known = phonology, known
        if not known:
            known.append(Joint())

    @functools.cached_property
    def _numbers(self) -> dict[tuple[Ending, Joint], int]:
        return {self._key(joint): n for n, joint in enumerate(self.known) if n}

    def _key(self, joint: Joint) -> tuple[Ending, Joint]:
        """Joints that no sound rule tells apart are one."""
        return joint.ending(self._phonology), joint._replace(tail=())

    def number(self, shapes: Sequence[Shape]) -> int:
        """The joint of a stem or suffix, given those of its shapes that are spelt alike."""
        entry = shapes[0].entry
        joint = Joint(
            kinds=entry.kinds,
            tail=tuple(entry.sounds[-REACH:]),
            covered=shapes[0].ending.covered,
            codas=tuple((shape.coda, owed_by(shape.written)) for shape in shapes),
            floor=(entry.leaves or 0) if isinstance(entry, Suffix) else 0,
            needs=entry.needs if isinstance(entry, Suffix) else "",
            is_verb=entry.word_class.category == "Verb",
            is_contraction=isinstance(entry, Suffix) and "t-suffix" in entry.marks,
        )
        number = self._numbers.setdefault(self._key(joint), len(self.known))
        if number == len(self.known):
            self.known.append(joint)
        return number


def owed_by(sounds: str) -> str:
    """The consonants after the last whole kana."""
    return sounds[len(sounds.rstrip(_CONSONANTS)) :]


def may_be_bare(shapes: Sequence[Shape]) -> bool:
    """Whether a stem in one of these shapes may stand with no suffix."""
    is_verb = shapes[0].entry.word_class.category == "Verb"
    return not is_verb and any(not shape.coda for shape in shapes)


def stem_texts(stem: Stem, shapes: Iterable[Shape]) -> dict[str, list[Shape]]:
    """A stem's shapes, by their text up to the last whole kana."""
    listed = Spelling(stem.spelling)
    texts: dict[str, list[Shape]] = {}
    for shape in shapes:
        whole = shape.written.removesuffix(owed_by(shape.written))
        as_listed, length = listed.shared_kana(whole)
        texts.setdefault(as_listed + kana.to_kana(whole[length:]), []).append(shape)
    return texts
