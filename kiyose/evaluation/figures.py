"""What scoring a set gives."""

from __future__ import annotations

from collections import Counter
from collections.abc import Set as AbstractSet
from dataclasses import dataclass
from typing import NamedTuple


class Miss(NamedTuple):
    """An input, what the set wants for it, and what was found instead."""

    text: str
    wanted: str
    found: str


class Figures:
    """Each figure is a mean over its own cases, which `counts` counts.

    One that is `marked` true or false is in per cent. Their names are rows of
    messages/evaluation.tsv.
    """

    def __init__(self) -> None:
        self._sums, self.counts = Counter[str](), Counter[str]()
        self.misses: list[Miss] = []

    def add(self, name: str, amount: int) -> None:
        self._sums[name] += amount
        self.counts[name] += 1

    def mark(self, name: str, holds: object) -> None:
        self.add(name, 100 if holds else 0)

    def __getitem__(self, name: str) -> float:
        return self._sums[name] / self.counts[name]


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
