"""Stems: reading their rows, and finding those that an input may begin with."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence

from kiyose.cache import cached, package_code
from kiyose.files import StrPath, generated, shipped
from kiyose.lexicon.entries import WordClass
from kiyose.lexicon.packed import PackedTable, key_set
from kiyose.lexicon.records import Record
from kiyose.lexicon.suffixes import read_tag_list
from kiyose.messages import Message, message
from kiyose.phonology.rules import REACH
from kiyose.script import kana
from kiyose.tables import Row, read_table, unknown

STEM_COLUMNS = (
    *("spelling", "reading", "class", "frequency", "gloss"),
    *("headword", "plain", "marks", "lemma", "tags"),
)
WORD_LIST = generated("stems.tsv")
IRREGULAR = shipped("lexicon", "irregular.tsv")
SOURCES: list[StrPath] = [
    *(WORD_LIST, IRREGULAR, shipped("lexicon", "classes.tsv")),
    *package_code("lexicon/packed.py", "script/kana.py"),
    __file__,
]

MISSPELT = "misspelt"
"""The mark of a spelling that people write and a teacher would correct, as 少い is."""

_DEFAULT_FREQUENCY = 10.0
"""A user's word is taken to be fairly common, or they would not have added it."""

_FIXED = re.compile(f"(.*?)[a-zNQ]{{0,{REACH}}}", re.DOTALL)
_OTHER_NAMES_OF_CLASSES = {
    "godan": "consonant",
    "五段": "consonant",
    "ichidan": "vowel",
    "一段": "vowel",
    "i-adjective": "adjective",
    "形容詞": "adjective",
    "na-adjective": "na",
    "形容動詞": "na",
    "サ変": "suru-noun",
    "名詞": "noun",
}


def fixed_part(spelt: str) -> str:
    """What is left of a stem whatever the sound rules do to its end. Stems are indexed by it."""
    return _FIXED.fullmatch(spelt)[1]  # type: ignore[index]


def to_record(cells: Sequence[str], word_class: WordClass) -> Record | None:
    """The record for a row's STEM_COLUMNS, or None if it does not end as its class does."""
    spelling, reading = cells[:2]
    spelt = word_class.stem_of(kana.phonemes(spelling))
    spoken = word_class.stem_of(kana.phonemes(reading))
    return Record(spelt, spoken, *cells) if spelt and spoken else None


def _class_of(row: Row, classes: Mapping[str, WordClass]) -> WordClass:
    name = row["class"].lower()
    word_class = classes.get(_OTHER_NAMES_OF_CLASSES.get(name, name))
    if word_class is None or not word_class.category:
        of_stems = [name for name, each in classes.items() if each.category]
        raise row.fault(unknown(message("words.class"), row["class"], of_stems))
    return word_class


def _spelling_and_reading(row: Row, word_class: WordClass) -> tuple[str, str]:
    """As the word list has them: without the する of 勉強する or the だ of 静かだ."""
    spelling = row["spelling"]
    reading = kana.hiragana(row["reading"] or spelling)
    if not spelling or " " in spelling:
        raise row.fault(message("stems.not-one-word"))
    if not kana.is_kana(reading):
        raise row.fault(message("stems.reading-not-kana", spelling=spelling))
    if word_class.category in ("Noun", "QNoun") and word_class.name != "noun":
        ending = kana.to_kana(word_class.ending)
        if spelling.endswith(ending) and spelling != ending:
            return spelling.removesuffix(ending), reading.removesuffix(ending)
    return spelling, reading


def read_record(row: Row, classes: Mapping[str, WordClass]) -> Record:
    """A row that a person wrote, checked and completed."""
    word_class = _class_of(row, classes)
    spelling, reading = _spelling_and_reading(row, word_class)
    frequency = row.number("frequency", _DEFAULT_FREQUENCY)
    if frequency <= 0:
        raise row.fault(message("stems.frequency-not-positive"))
    settled = {
        "spelling": spelling,
        "reading": reading,
        "class": word_class.name,
        "frequency": str(frequency),
        "tags": ".".join(read_tag_list(row)),
    }
    record = to_record([settled.get(column, row[column]) for column in STEM_COLUMNS], word_class)
    if record is None or (word_class.name == "vowel" and record.spoken[-1] not in "ie"):
        kind = Message(word_class.en, word_class.ja)
        cause = message("stems.wrong-ending", spelling=spelling, reading=reading, kind=kind)
        raise row.fault(cause)
    return record


def _read_irregular(classes: Mapping[str, WordClass]) -> list[Record]:
    return [read_record(row, classes) for row in read_table(IRREGULAR, ["spelling", "class"])]


def _read_shipped(classes: Mapping[str, WordClass]) -> Iterator[Record]:
    """The word list, corrected by the table of irregular stems."""
    irregular = _read_irregular(classes)
    replaced = {(record.spelling, record.reading) for record in irregular if not record.tags}
    yield from irregular
    for row in read_table(WORD_LIST, ["spelling", "class"]):
        if row["class"] not in classes:
            raise row.fault(unknown(message("words.class"), row["class"], classes))
        if (row["spelling"], row["reading"]) in replaced:
            continue
        if record := to_record([row[column] for column in STEM_COLUMNS], classes[row["class"]]):
            yield record


class StemIndex:
    """The shipped stems, in a trie that is compiled once, and users' stems beside them.

    `stand_ins` has, by lemma, the stems that stand for it and a suffix.
    """

    def __init__(self, classes: Mapping[str, WordClass], own: Sequence[Record]) -> None:
        def compile_() -> PackedTable:
            return PackedTable((fixed_part(each.spelt), each) for each in _read_shipped(classes))

        self._table: PackedTable = cached("stem", SOURCES, compile_)
        self.stand_ins: dict[str, list[Record]] = {}
        for record in (*_read_irregular(classes), *own):
            if record.tags:
                self.stand_ins.setdefault(record.lemma, []).append(record)
        self._own: dict[str, list[Record]] = {}
        for record in own:
            self._add(record)
            if record.spelt != record.spoken:  # A user's word can be typed in kana or romaji too.
                self._add(record.in_kana())
        self._only_own = key_set(key for key in self._own if key not in self._table.trie)

    def _add(self, record: Record) -> None:
        self._own.setdefault(fixed_part(record.spelt), []).append(record)

    def keys_before(self, sounds: str) -> list[str]:
        """The index keys that `sounds` begins with."""
        return ["", *self._table.trie.prefixes(sounds), *self._only_own.prefixes(sounds)]

    def shipped_under(self, key: str) -> list[Record]:
        return list(map(Record._make, self._table.get(key)))

    def shipped_record(self, key: str, place: int) -> Record:
        """One of those, by its place among them."""
        return Record._make(self._table.row(key, place))

    def records(self, key: str) -> list[Record]:
        """The rightly spelt stems under a key, the user's first."""
        shipped = self.shipped_under(key)
        return [*self._own.get(key, ()), *(each for each in shipped if each.marks != MISSPELT)]

    def misspelt(self, key: str) -> list[Record]:
        """The wrongly spelt stems under a key. The `headword` of each is the word meant."""
        return [each for each in self.shipped_under(key) if each.marks == MISSPELT]

    def shipped_records(self) -> Iterator[Record]:
        return (record for record in self._all_shipped() if record.marks != MISSPELT)

    def misspelt_records(self) -> Iterator[Record]:
        return (record for record in self._all_shipped() if record.marks == MISSPELT)

    def _all_shipped(self) -> Iterator[Record]:
        return itertools.chain.from_iterable(map(self.shipped_under, self._table.keys()))
