"""Rebuild lexicon/words.tsv, the units of running text, and senses.tsv, their readings and meanings.

    python scripts/build_words.py ROOT TRAIN.knp.gz...

ROOT holds Debian's `juman-dic` and `mecab-ipadic`. stems.tsv and kanji.tsv are built first.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from sources import jmdict
from wordlists.sense_counts import SenseCounts
from wordlists.sense_list import INFLECTING, KANJI, LEGEND, Entry, SenseList, mark_of
from wordlists.tables import rounded, write_table
from wordlists.units import Listing, read_units

from kiyose.lexicon import Lexicon
from kiyose.lexicon.core import labelled_words
from kiyose.lexicon.senses import Sense
from kiyose.script import kana
from kiyose.sentence.training.corpus import read_corpus

NOTE = """Built by scripts/build_words.py; see NOTICE. Rows are sorted by spelling, and must stay so.
A reading is left out where it is the spelling in hiragana. """
SOURCES = """Sources: J JUMAN, j an unusual spelling in it, A its automatic list, W its Wikipedia
list, I IPADIC, E a common word in JMdict, e any other."""

_RARE_NAME = 0.05
"""A rarer name with one reading needs no row beside the one in words.tsv."""


def _unless_plain(spelling: str, reading: str) -> str:
    return "" if reading == kana.hiragana(spelling) else reading


def _usual_reading(pos: str, listings: Sequence[Listing], readings: Mapping[str, Entry]) -> str:
    """The commonest reading that fits the part of speech. An affix's is the one in most compounds."""
    listed = [listing.reading for listing in listings if kana.is_kana(listing.reading)]
    mark = mark_of(pos)

    def usualness(entry: Entry) -> float:
        return {"f": entry.head, "s": entry.tail}.get(mark, entry.frequency)

    fitting = [
        entry
        for entry in readings.values()
        if entry.reading in listed or (mark and mark in entry.marks and "v" not in entry.marks)
    ]
    if fitting and mark != "c" and pos != "noun.numeral":
        return max(fitting, key=usualness).reading
    return listed[0] if listed else ""


def _word_rows(
    units: Mapping[tuple[str, str], Sequence[Listing]], senses: SenseList
) -> Iterator[tuple[str, ...]]:
    for (spelling, pos), listings in sorted(units.items()):
        reading = _usual_reading(pos, listings, senses.entries.get(spelling, {}))
        sources = "".join(sorted({listing.source for listing in listings}))
        sem = next((listing.sem for listing in listings if listing.sem), "")
        yield spelling, _unless_plain(spelling, reading), pos, sources, sem


def _is_needed(entry: Entry, senses: SenseList) -> bool:
    if entry.pos in INFLECTING and not KANJI.search(entry.spelling):
        return False
    is_only = len(senses.entries[entry.spelling]) == 1
    is_in_words = not entry.marks.isdisjoint("JjAWI")
    is_title = entry.marks.isdisjoint("EeOJID") and not entry.head + entry.tail
    is_rare = entry.frequency < _RARE_NAME and not entry.gloss
    return not (is_only and is_in_words and is_rare and (entry.is_name or is_title))


def _sense_rows(entries: Iterable[Entry]) -> Iterator[tuple[str, ...]]:
    seen = set()
    for entry in sorted(entries, key=lambda e: (e.spelling, -e.frequency, e.reading, e.gloss)):
        headword = "" if entry.headword == entry.spelling else entry.headword
        if (key := (entry.spelling, entry.reading, headword, entry.gloss)) not in seen:
            seen.add(key)
            yield (
                entry.spelling,
                _unless_plain(entry.spelling, entry.reading),
                entry.pos,
                "".join(sorted(entry.marks)),
                rounded(entry.frequency),
                str(entry.head or ""),
                str(entry.tail or ""),
                entry.gloss,
                headword,
            )


def main(root: str, *corpora: str) -> None:
    units = read_units(Path(root))
    senses = SenseList()
    senses.add_units(units)
    senses.add_jmdict(jmdict.read_forms())
    stems = Lexicon().index
    senses.add_stems([*stems.shipped_records(), *stems.misspelt_records()])
    senses.add_sudachi()
    senses.label(labelled_words())
    senses.count_compounds()
    senses.mark_readings()
    counts = SenseCounts([sentence for corpus in corpora for sentence in read_corpus(corpus)])
    counts.set_frequencies(senses)
    columns = ("spelling", "reading", "pos", "sources", "sem")
    write_table("words.tsv", NOTE + SOURCES, columns, _word_rows(units, senses))
    needed = [entry for entry in senses if _is_needed(entry, senses)]
    rows = _sense_rows([*needed, *counts.in_kana(senses)])
    write_table("senses.tsv", NOTE + LEGEND, Sense._fields, rows)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
