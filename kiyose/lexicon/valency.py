"""What each predicate takes: its frame, the nouns that fill it, and its twin (自他の対).

lexicon/frames.tsv settles the frames of the commonest words, and generated/frames.tsv has the
rest. That also has, for every word, how often the training text marks nouns of each class with
each particle.
"""

from __future__ import annotations

import functools
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from kiyose.files import generated, shipped
from kiyose.lexicon.frames import Frame, read_frame
from kiyose.lexicon.sorted_table import SortedTable
from kiyose.script import kana
from kiyose.tables import read_table

COLUMNS = ("word", "reading", "transitivity", "twin", "frame", "uses", "fillers")
TRANSITIVE, INTRANSITIVE, UNSURE = "t", "i", "?"
"""A verb's `transitivity`. Its `twin` is written after the twin's own: `t:閉める`."""
SUBJECT = "が:subject"
"""Every predicate has it, so the tables leave it out."""

Fillers = Mapping[str, Mapping[str, int]]


class Valency(NamedTuple):
    """`fillers[particle][class]` is a count among so many `uses` of the word in the active voice.

    Unless the frame `is_known`, the verb is given an object that it may not really take. One that
    `is_settled` was written in a table, and not derived.
    """

    frame: Frame
    is_known: bool
    is_settled: bool
    is_transitive: bool
    twin: str
    uses: int
    fillers: Fillers

    def share(self, particle: str, classes: Iterable[str], least: int = 3) -> float | None:
        """How many of the nouns with this particle are of these classes; None if too few tell."""
        counts = self.fillers.get(particle, {})
        total = sum(counts.values())
        return sum(counts.get(name, 0) for name in classes) / total if total >= least else None


@functools.cache
def _learned() -> SortedTable:
    return SortedTable(generated("frames.tsv"))


@functools.cache
def settled_frames() -> dict[tuple[str, str], str]:
    """By word and reading. The reading is empty unless the spelling could be another word."""
    frames = {}
    for row in read_table(shipped("lexicon", "frames.tsv"), ["frame", "words"]):
        for word in row["words"].split():
            spelling, _, reading = word.partition("/")
            frames[spelling, reading] = row["frame"]
    return frames


def _fillers(cell: str) -> Fillers:
    """From `を food:9,thing:2 で place:4`."""
    items = cell.split()
    pairs = (
        (particle, (each.split(":") for each in counts.split(",")))
        for particle, counts in zip(items[::2], items[1::2], strict=True)
    )
    return {particle: {name: int(n) for name, n in counts} for particle, counts in pairs}


def _learned_row(word: str, reading: str, is_quality: bool) -> dict[str, str]:
    """A verb and a noun may be spelt alike, as 心配 is. Only a verb has a transitivity."""
    rows = [dict(zip(COLUMNS, [*row, *[""] * 6], strict=False)) for row in _learned().get(word)]
    for row in rows:
        is_read_so = (row["reading"] or kana.hiragana(word)) == reading
        if is_read_so and bool(row["transitivity"]) != is_quality:
            return row
    return dict.fromkeys(COLUMNS, "")


@functools.lru_cache(maxsize=4096)
def valency(word: str, reading: str, is_quality: bool = False, own: str = "") -> Valency:
    """That of a verb or a する-noun; or, if it `is_quality`, of an adjective or a noun.

    `own` is the frame that a user's lexicon gives.

    >>> print(valency("もらう", "もらう").frame)
    が:subject を:object に/から:source
    """
    row, settled = _learned_row(word, reading, is_quality), settled_frames()
    listed = own or settled.get((word, reading)) or settled.get((word, ""))
    is_known = bool(listed or is_quality or row["transitivity"] in (TRANSITIVE, INTRANSITIVE))
    notation = listed or row["frame"] or ("" if is_known else "を:object")
    frame = read_frame(notation if ":subject" in notation else f"{SUBJECT} {notation}")
    slots = frame.slots
    takes_object = any(slot.role == "object" and slot.particles[0] == "を" for slot in slots)
    return Valency(
        frame=Frame(slots, is_quality),
        is_known=is_known,
        is_settled=bool(listed),
        is_transitive=takes_object and bool(listed or row["transitivity"] == TRANSITIVE),
        twin=row["twin"],
        uses=int(row["uses"] or 0),
        fillers=_fillers(row["fillers"]),
    )
