"""A reader for IPADIC, as Debian's `mecab-ipadic` has it."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from kiyose.script import kana


class IpadicEntry(NamedTuple):
    """`pos` is the first three levels of its part of speech. The commoner, the less its `cost`."""

    spelling: str
    reading: str
    pos: tuple[str, ...]
    cost: int


def read_ipadic(root: Path) -> Iterator[IpadicEntry]:
    """The words that do not inflect."""
    for path in sorted((root / "usr/share/mecab/dic/ipadic").glob("*.csv")):
        for line in path.read_text("euc_jp").splitlines():
            spelling, _, _, cost, *pos, _, conjugation, _, _, reading, _ = line.split(",")
            if conjugation == "*":
                yield IpadicEntry(spelling, kana.hiragana(reading), tuple(pos), int(cost))
