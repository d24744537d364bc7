"""What the lattice is made of: morphemes in one of their spellings, before and after pricing."""

from __future__ import annotations

import re
import string
from collections.abc import Mapping
from typing import NamedTuple

from kiyose.script import kana
from kiyose.sentence.connection.grammar import ConnectionGrammar
from kiyose.sentence.connection.rules import Side

FREE = 0
"""The continuation of a morph that waits for no suffix."""
OWN_BONUS_PER_LETTER = 6.0
"""A user's own entry must beat the shorter listed words that spell it, or why was it added?"""

_SCRIPT = re.compile(f"(?P<K>[{kana.KANJI}]+)|(?P<h>[ぁ-ん]+)|(?P<k>[ァ-ー]+)|(?P<A>[Ａ-ｚ]+)")
_LAST_KANJI = re.compile(f"[{kana.KANJI}](?=[ぁ-ー]*$)")
_LONGEST_IN_SIGNATURE = {"K": 3, "h": 3, "k": 5}


class Label(NamedTuple):
    """What is said of one morpheme, once it is on the best path.

    reading:   that of the first `covers` letters of its morph. The rest read as they are spelt
    sounds:    the same in phonemes, for a stem or suffix
    shares:    the length of its first kana, if that is partly the last morpheme's
    hidden_change:  how it changes the sounds that a kanji before it hides: how many it drops, and
               what it puts in their place. The ない of 来ない makes `ku` into `ko`
    suffix:    its place in the lexicon's suffixes, if it is one
    """

    pos: str
    lemma: str
    features: Mapping[str, str]
    tags: tuple[str, ...] = ()
    reading: str = ""
    covers: int = 0
    sounds: str | None = None
    shares: int = 0
    hidden_change: tuple[int, str] | None = None
    suffix: int | None = None
    after_contraction: bool = False


LabelKey = int
"""The number of a label that was made beforehand; or ~n, for the nth row that has a morph's text.

Only a stem that is fused with its suffix has a second label, which is always a number.
"""
NO_LABEL = -1


class Morph(NamedTuple):
    """`text`, which is one morpheme or two, with a key in `labels` for each.

    With a `continuation` class it must be followed by a suffix from that class's table; without
    one, by any word that its right side connects to. It costs its `bias` and the weights of its
    `features`, of which the first is its own name. `sources` says who lists it.
    """

    text: str
    left: Side
    right: Side
    continuation: int
    labels: tuple[LabelKey, ...]
    features: tuple[str, ...]
    bias: float = 0.0
    sources: str = ""

    def with_twins(self, connections: ConnectionGrammar) -> list[Morph]:
        """Itself, and a twin for each three-term rule that has it in the middle."""
        if self.continuation or self.left.cited not in connections.words:
            return [self]
        twins = (
            self._replace(left=self.left._replace(triple=n), right=self.right._replace(triple=n))
            for n in connections.triples_around(self.left)
        )
        return [self, *twins]

    def bare(self) -> Morph:
        """The stem as it stands with no suffix: the 静か of 静かかもしれない."""
        return self._replace(
            continuation=FREE, features=(*self.features, f"bare {self.right.name}")
        )

    def fused(self, suffix: Morph) -> Morph:
        """A stem that has no kana of its own, as one morph with its suffix: the s of した."""
        return self._replace(
            text=suffix.text,
            right=suffix.right,
            continuation=suffix.continuation,
            labels=self.labels + suffix.labels,
            features=self.features + suffix.features,
            bias=self.bias + suffix.bias,
        )


class Candidate(NamedTuple):
    """A morph as the kernel keeps it: its cost, its context ids, and the keys of its labels."""

    cost: int
    left: int
    right: int
    continuation: int
    label: LabelKey
    second_label: LabelKey = NO_LABEL


def script_of(text: str) -> str:
    """K for kanji, h for hiragana, k for katakana, A for Latin letters, and m for anything else."""
    found = _SCRIPT.fullmatch(text)
    return (found and found.lastgroup) or "m"


def signature(script: str, length: int, unknown: bool = False) -> str:
    """What stands for a word too rare to have connection costs of its own: script and length."""
    size = min(length, _LONGEST_IN_SIGNATURE[script]) if script in _LONGEST_IN_SIGNATURE else ""
    return f"<{'?' * unknown}{script}{size}>"


def with_reading(label: Label, text: str, written: str, spoken: str) -> Label:
    """The label of a stem or suffix that is spelt `text`, and has these phonemes."""
    kanji = _LAST_KANJI.search(text)
    if not kanji:
        return label._replace(sounds="")
    visible = len(written) - len(written.rstrip(string.ascii_letters))
    shared_vowel = 1 if label.shares and written[0] in kana.VOWELS else 0
    hidden = spoken[shared_vowel : len(spoken) - visible]
    return label._replace(reading=kana.to_kana(hidden), covers=kanji.end(), sounds=hidden)
