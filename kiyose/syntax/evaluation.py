"""Scoring phrases and arcs against a corpus. Both are known by where they end in the text."""

from __future__ import annotations

from collections.abc import Set as AbstractSet
from dataclasses import dataclass, field

from kiyose.syntax.treebank import Bracketing


@dataclass
class Tally:
    """How many things the corpus `wanted`, how many were `given`, and how many of them `right`."""

    wanted: int = 0
    given: int = 0
    right: int = 0

    def add(self, wanted: AbstractSet[object], given: AbstractSet[object]) -> None:
        self.wanted += len(wanted)
        self.given += len(given)
        self.right += len(wanted & given)

    @property
    def f1(self) -> float:
        """In per cent. If nothing was wanted or given, nothing is wrong."""
        total = self.wanted + self.given
        return 200 * self.right / total if total else 100.0


@dataclass
class SyntaxScore:
    boundaries: Tally = field(default_factory=Tally)
    arcs: Tally = field(default_factory=Tally)
    sentences: int = 0
    wholly_right: int = 0

    def add(self, gold: Bracketing, found: Bracketing) -> None:
        self.boundaries.add(set(gold.ends[:-1]), set(found.ends[:-1]))
        self.arcs.add(gold.arcs.items(), found.arcs.items())
        self.sentences += 1
        self.wholly_right += gold.arcs == found.arcs
