"""Stems: reading their rows, and finding those that an input may begin with."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from kiyose.cache import cached
from kiyose.files import shipped
from kiyose.lexicon.entries import Record, WordClass
from kiyose.lexicon.packed import PackedTable, pack
from kiyose.lexicon.suffixes import read_tag_list
from kiyose.phonology.rules import REACH
from kiyose.script import kana
from kiyose.tables import Row, read_table, unknown

STEM_COLUMNS = (
    "spelling",
    "reading",
    "class",
    "frequency",
    "gloss",
    "headword",
    "plain",
    "marks",
    "lemma",
    "tags",
)
SOURCES = [shipped("lexicon", name) for name in ("stems.tsv", "irregular.tsv", "classes.tsv")]

_FIXED = re.compile(f"(.*?)[a-zNQ]{{0,{REACH}}}", re.DOTALL)
_CLASS_NAMES = {
    "godan": "consonant",
    "五段": "consonant",
    "ichidan": "vowel",
    "一段": "vowel",
    "形容詞": "adjective",
}
_CLASS_NAMES |= {
    "i-adjective": "adjective",
    "na-adjective": "na",
    "形容動詞": "na",
    "サ変": "suru-noun",
    "名詞": "noun",
}


def fixed_part(spelt: str) -> str:
    """What is left of a stem whatever the sound rules do to its end. Stems are indexed by it."""
    return _FIXED.fullmatch(spelt)[1]  # type: ignore[index]


def to_record(cells: list[str], word_class: WordClass) -> Record | None:
    """The record for a row's STEM_COLUMNS, or None if it does not end as its class does."""
    spelt, spoken = (word_class.stem_of(kana.phonemes(word)) for word in cells[:2])
    return [spelt, spoken, *cells] if spelt and spoken else None


def read_record(row: Row, classes: Mapping[str, WordClass]) -> Record:
    """A row that a person wrote, checked and completed."""
    name = row["class"].lower()
    word_class = classes.get(_CLASS_NAMES.get(name, name))
    if word_class is None or not word_class.category:
        raise row.fault(
            unknown("class", row["class"], [name for name, c in classes.items() if c.category])
        )
    spelling, reading = row["spelling"], kana.hiragana(row["reading"] or row["spelling"])
    if not spelling or " " in spelling:
        raise row.fault("the spelling must be one word")
    if not kana.is_kana(reading):
        raise row.fault(f"the reading of {spelling} must be given in kana")
    if word_class.category in ("Noun", "QNoun") and word_class.name != "noun":
        ending = kana.to_kana(word_class.ending)
        if spelling.endswith(ending) and spelling != ending:
            spelling, reading = spelling.removesuffix(ending), reading.removesuffix(ending)
    frequency = row.number("frequency", 10.0)
    if frequency <= 0:
        raise row.fault("the frequency must be more than 0")
    cells = [
        spelling,
        reading,
        word_class.name,
        str(frequency),
        *(row[column] for column in STEM_COLUMNS[4:-1]),
    ]
    record = to_record([*cells, ".".join(read_tag_list(row))], word_class)
    is_vowel_stem = record is not None and record[1][-1] in "ie"
    if record is None or (word_class.name == "vowel" and not is_vowel_stem):
        raise row.fault(
            f"{spelling} ({reading}) does not end as the dictionary form of {word_class.en} does"
        )
    return record


def _irregular(classes: Mapping[str, WordClass]) -> list[Record]:
    return [read_record(row, classes) for row in read_table(SOURCES[1], ["spelling", "class"])]


def _read_shipped(classes: Mapping[str, WordClass]) -> Iterator[Record]:
    """The word list, corrected by the table of irregular stems."""
    own = _irregular(classes)
    replaced = {tuple(record[2:4]) for record in own if not record[-1]}
    yield from own
    for row in read_table(SOURCES[0], ["spelling", "class"]):
        cells = [row[column] for column in STEM_COLUMNS]
        if row["class"] not in classes:
            raise row.fault(unknown("class", row["class"], classes))
        if (cells[0], cells[1]) not in replaced and (record := to_record(cells, classes[cells[2]])):
            yield record


class StemIndex:
    """The shipped stems, in a trie that is compiled once, and users' stems beside them."""

    def __init__(self, classes: Mapping[str, WordClass], own: Sequence[Record]) -> None:
        def compile_() -> object:
            return pack((fixed_part(record[0]), record) for record in _read_shipped(classes))

        self._table = PackedTable(cached("stem", [*SOURCES, __file__, kana.__file__], compile_))
        self.stand_ins: dict[str, list[Record]] = {}
        for record in (*_irregular(classes), *own):
            if record[-1]:
                self.stand_ins.setdefault(record[-2], []).append(record)
        self._own: dict[str, list[Record]] = {}
        for record in own:
            self._own.setdefault(fixed_part(record[0]), []).append(record)
            if record[0] != record[1]:  # A user's word can be typed in kana or romaji too.
                in_kana = [
                    record[1],
                    record[1],
                    record[3],
                    *record[3:7],
                    record[7] or record[2],
                    *record[8:],
                ]
                self._own.setdefault(fixed_part(record[1]), []).append(in_kana)

    def keys_before(self, sounds: str) -> list[str]:
        """The index keys that `sounds` begins with."""
        keys = ["", *self._table.prefixes(sounds)]
        if self._own:
            keys += [
                key
                for n in range(1, len(sounds) + 1)
                if (key := sounds[:n]) in self._own and key not in keys
            ]
        return keys

    def records(self, key: str) -> list[Record]:
        return self._own.get(key, []) + self._table.get(key)

    def shipped_records(self) -> Iterator[Record]:
        for key in ("", *self._table.keys()):
            yield from self._table.get(key)
