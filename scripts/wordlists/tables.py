"""What the derived tables share: their scale of frequencies, and how they are written."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Sequence

from kiyose.files import generated, write_atomically

CORPUS_WEIGHT = 0.3
"""The corpora are small, and all written prose, so wordfreq has the rest of the say."""
SHARE_IN_KANA = 0.4
"""Learners type any word in kana, so its reading has this much of its count."""

_BY_LEVEL = {5: (2.0, 60.0), 4: (1.3, 20.0), 3: (1.0, 5.0), 0: (1.0, 0.0)}
"""For each JLPT level, what a word's count is multiplied by, and what is then added."""


def for_learners(count: float, level: int) -> float:
    """How often a word occurs in what learners read: 習う is rare in print, and in every lesson."""
    factor, floor = _BY_LEVEL[level]
    return count * factor + floor


def rounded(frequency: float, digits: int = 2) -> str:
    return f"{frequency:.{digits}g}" if frequency < 10 else f"{frequency:.0f}"


def write_table(
    name: str, note: str, columns: Sequence[str], rows: Iterable[Sequence[str]]
) -> None:
    """Write a table into lexicon/, under a comment. Empty cells at a row's end are left off."""
    comment = ["# " + line for line in textwrap.wrap(note, 98)]
    lines = ["\t".join(row).rstrip("\t") for row in rows]
    text = "\n".join([*comment, "\t".join(columns), *lines, ""])
    write_atomically(generated(name), text.encode())
    print(f"{name}: {len(lines):,} rows")
