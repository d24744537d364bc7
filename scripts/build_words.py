"""Rebuild words.tsv, the units of running text, and senses.tsv, every reading and meaning.

    python scripts/build_words.py ROOT TRAIN.knp.gz...

ROOT holds Debian's `juman-dic` and `mecab-ipadic`. stems.tsv and kanji.tsv are built first.
"""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from sources import jmdict
from wordlists.sense_counts import SenseCounts
from wordlists.sense_list import INFLECTING, KANJI, LEGEND, Entry, SenseList, mark_of
from wordlists.tables import rounded, write_table
from wordlists.units import Listing, read_units

from kiyose.lexicon.core import labelled_words
from kiyose.lexicon.kanji import guess_reading
from kiyose.lexicon.senses import Sense
from kiyose.lexicon.stems import StemIndex
from kiyose.lexicon.suffixes import read_classes
from kiyose.script import kana
from kiyose.sentence.training.corpus import read_corpus

NOTE = """Built by scripts/build_words.py; see NOTICE. Rows are sorted by spelling, and must
stay so. A reading is left out where it is the spelling in hiragana. """
SOURCES = """Sources: J JUMAN, j an unusual spelling in it, A its automatic list, W its Wikipedia
list, I IPADIC, E a common word in JMdict or a greeting, e any other in JMdict."""

_RARE = 0.12
"""A rarer word has one gloss, and may be left out: the package must stay small."""
_RARE_WITHOUT_GLOSS = 0.3
_SURE = 0.75
"""A part is easily read if this share of its compounds read it alike."""
_LONGEST_RARE_NAME, _LONGEST_RARE_IN_KANA, _LONGEST_RARE_PHRASE = 2, 7, 6
_LONGEST_RARE_TERM = 3
"""A longer rare compound is a technical term, whose parts give both its reading and its sense."""


def _unless_plain(spelling: str, reading: str) -> str:
    return "" if reading == kana.hiragana(spelling) else reading


def _usual_reading(pos: str, listings: Sequence[Listing], readings: Mapping[str, Entry]) -> str:
    """The commonest reading for the part of speech: of an affix, the one in most compounds."""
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


def _is_predictable(entry: Entry, senses: SenseList) -> bool:
    """Whether the usual readings of its parts, or of its kanji, give a word's reading."""

    def usual(part: str, place: str) -> str:
        if kana.is_kana(part):
            return kana.hiragana(part)
        readings = list(senses.entries.get(part, {}).values())
        best = max(readings, key=lambda each: (getattr(each, place), each.frequency), default=None)
        if not best or "v" in best.marks:  # Rendaku is never sure.
            return "?"
        is_sure = getattr(best, place) >= _SURE * sum(getattr(each, place) for each in readings)
        return best.reading if is_sure else "?"

    spelling = entry.spelling
    cuts = ((spelling[:cut], spelling[cut:]) for cut in range(1, len(spelling)))
    is_by_parts = any(usual(a, "head") + usual(b, "tail") == entry.reading for a, b in cuts)
    return (is_by_parts and len(spelling) > 2) or guess_reading(spelling) == entry.reading


def _is_needed(entry: Entry, senses: SenseList) -> bool:
    """A rare word is left out if it has one reading, is easily read, and needs no gloss."""
    spelling, marks = entry.spelling, entry.marks
    is_rare = entry.frequency < (_RARE if entry.gloss else _RARE_WITHOUT_GLOSS)
    if not KANJI.search(spelling):
        return entry.pos not in INFLECTING and not (
            is_rare and len(spelling) > _LONGEST_RARE_IN_KANA
        )
    is_only = len(senses.entries[spelling]) <= 1
    if not is_rare or not is_only or entry.head + entry.tail or "J" in marks:
        return True
    if "x" in marks and len(spelling) > _LONGEST_RARE_PHRASE:
        return False
    if not entry.gloss and (entry.is_name or marks.isdisjoint("ID")):
        is_in_words = not marks.isdisjoint("jAWI")
        is_too_long = entry.pos == "noun.proper.person" and len(spelling) > _LONGEST_RARE_NAME
        if is_in_words or is_too_long:
            return False
    is_variant = entry.headword not in ("", spelling) or "O" in marks
    is_term = len(spelling) > _LONGEST_RARE_TERM
    has_meaning = entry.gloss and not is_variant and not is_term
    return bool(has_meaning) or not _is_predictable(entry, senses)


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
                rounded(entry.frequency, 2 if entry.frequency >= 1 else 1),
                str(entry.head or ""),
                str(entry.tail or ""),
                entry.gloss if entry.frequency >= _RARE else entry.gloss.partition(", ")[0],
                headword,
            )


def main(root: str, *corpora: str) -> None:
    gc.disable()  # The dictionaries are millions of objects that all stay alive.
    units = read_units(Path(root))
    senses = SenseList()
    senses.add_units(units)
    senses.add_jmdict(jmdict.read_forms())
    stems = StemIndex(read_classes(), [])
    senses.add_stems([*stems.shipped_records(), *stems.misspelt_records()])
    senses.add_sudachi()
    senses.label(labelled_words())
    senses.count_compounds()
    senses.mark_readings()
    counts = SenseCounts([sentence for corpus in corpora for sentence in read_corpus(corpus)])
    counts.set_frequencies(senses)
    columns = ("spelling", "reading", "pos", "sources", "sem")
    write_table("words.tsv", NOTE + SOURCES, columns, _word_rows(units, senses))
    entries = [*senses, *counts.in_kana(senses)]
    needed = (entry for entry in entries if _is_needed(entry, senses))
    write_table("senses.tsv", NOTE + LEGEND, Sense._fields, _sense_rows(needed))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
