"""Continuation classes: the ends of stems, as the suffixes that may complete them see them."""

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


class Continuation(NamedTuple):
    """The end of a stem of these `kinds`, whose last sounds are `tail` or act as they do.

    covered:  whether a kanji hides the last sound
    codas:    each sound change that leaves the stem spelt the same, with the consonant that then
              begins the next kana. That of 書 is `k`, or none if the k is lost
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


class Continuations:
    """Numbers for continuations, which are added to `known`. Number 0 is for none."""

    def __init__(self, phonology: Phonology, known: list[Continuation]) -> None:
        self._phonology, self.known = phonology, known
        if not known:
            known.append(Continuation())

    @functools.cached_property
    def _numbers(self) -> dict[tuple[Ending, Continuation], int]:
        return {self._key(continuation): n for n, continuation in enumerate(self.known) if n}

    def _key(self, continuation: Continuation) -> tuple[Ending, Continuation]:
        """Continuations that no sound rule tells apart are one."""
        return continuation.ending(self._phonology), continuation._replace(tail=())

    def number(self, shapes: Sequence[Shape]) -> int:
        """The continuation of a stem or suffix, given those of its shapes that are spelt alike."""
        entry = shapes[0].entry
        continuation = Continuation(
            kinds=entry.kinds,
            tail=tuple(entry.sounds[-REACH:]),
            covered=shapes[0].ending.covered,
            codas=tuple((shape.coda, pending_consonants(shape.written)) for shape in shapes),
            floor=(entry.leaves or 0) if isinstance(entry, Suffix) else 0,
            needs=entry.needs if isinstance(entry, Suffix) else "",
            is_verb=entry.word_class.category == "Verb",
            is_contraction=isinstance(entry, Suffix) and "t-suffix" in entry.marks,
        )
        number = self._numbers.setdefault(self._key(continuation), len(self.known))
        if number == len(self.known):
            self.known.append(continuation)
        return number


def pending_consonants(sounds: str) -> str:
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
        whole = shape.written.removesuffix(pending_consonants(shape.written))
        as_listed, length = listed.shared_kana(whole)
        texts.setdefault(as_listed + kana.to_kana(whole[length:]), []).append(shape)
    return texts
