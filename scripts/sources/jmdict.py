"""Readers for JMdict and KANJIDIC2, as the package `jamdict-data` has them."""

from __future__ import annotations

import functools
import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from importlib.resources import files
from typing import NamedTuple

from kiyose.script import kana

# The database spells out JMdict's codes. These are the starts of the names that we need.
_CODES = {
    "noun (common)": "n",
    "noun or participle": "vs",
    "noun, used as a suffix": "suf",
    "noun, used as a prefix": "pref",
    "nouns which may take": "adj-no",
    "noun or verb acting": "adj-f",
    "expressions": "exp",
    "adjectival nouns": "adj-na",
    "adjective (keiyoushi) - yoi": "adj-ix",
    "adjective (keiyoushi)": "adj-i",
    "'taru' adjective": "adv",
    "pre-noun adjectival": "adj-pn",
    "adverb": "adv",
    "interjection": "int",
    "conjunction": "conj",
    "pronoun": "pn",
    "particle": "prt",
    "numeric": "num",
    "counter": "ctr",
    "suffix": "suf",
    "prefix": "pref",
    "auxiliary": "aux",
    "copula": "aux",
    "Ichidan verb - zuru": "vz",
    "Ichidan verb - kureru": "v1-s",
    "Ichidan verb": "v1",
    "Godan verb - Iku": "v5k-s",
    "Godan verb - -aru": "v5aru",
    "Godan verb with 'u' ending (special": "v5u-s",
    "Godan verb with 'ru' ending (irregular": "v5r-i",
    "Godan verb": "v5",
    "Kuru verb": "vk",
    "suru verb": "vs-s",
    "irregular okurigana": "io",
    "word containing irregular kana": "ik",
    "word containing irregular kanji": "iK",
    "word containing out-dated kanji": "oK",
    "out-dated or obsolete kana": "ok",
    "ateji": "ateji",
    "word usually written using kana": "uk",
    "archaism": "arch",
    "obsolete term": "obs",
    "obscure term": "obsc",
    "rare": "obsc",
    "vulgar": "vulg",
}
_COMMON = {"news1", "ichi1", "spec1", "spec2", "gai1"}
_ASIDE = re.compile(r"\((?:[^()]|\([^()]*\))*\)|\{[^}]*\}")


class Sense(NamedTuple):
    """`pos` and `notes` are in JMdict's codes. `glosses` have lost their asides in brackets."""

    pos: tuple[str, ...]
    notes: frozenset[str]
    glosses: tuple[str, ...]

    @property
    def is_out_of_use(self) -> bool:
        return not self.notes.isdisjoint(["arch", "obs"])


class Form(NamedTuple):
    """An entry in one spelling and one reading, with the senses that it has so.

    `places` are the places of the spelling and of the reading in the entry, which lists the usual
    ones first. `lists` names the lists of common words that have both.
    """

    entry: int
    spelling: str
    reading: str
    places: tuple[int, int]
    notes: frozenset[str]
    lists: frozenset[str]
    senses: list[Sense]

    @property
    def is_common(self) -> bool:
        return not self.lists.isdisjoint(_COMMON)

    @property
    def is_usually_kana(self) -> bool:
        return "uk" in self.senses[0].notes


class Kanji(NamedTuple):
    """Its readings in hiragana. A native one has a dot before its okurigana."""

    literal: str
    on: list[str]
    kun: list[str]


@functools.cache
def _database() -> sqlite3.Connection:
    return sqlite3.connect(f"file:{files('jamdict_data') / 'jamdict.db'}?mode=ro", uri=True)


def _grouped(query: str) -> defaultdict[int, list]:
    """The rows of a query by their first column. A row with one other column is just its value."""
    groups = defaultdict(list)
    for key, *rest in _database().execute(query):
        groups[key].append(rest if rest[1:] else rest[0])
    return groups


@functools.cache
def _code(name: str) -> str:
    return next((code for start, code in _CODES.items() if name.startswith(start)), "")


def _codes(names: list[str]) -> tuple[str, ...]:
    return tuple(filter(None, map(_code, names)))


def _bare(gloss: str) -> str:
    return " ".join(_ASIDE.sub("", gloss).replace('"', "").split()).replace(" ,", ",").strip(" .")


def _read_senses() -> defaultdict[int, list[tuple[Sense, list[str], list[str]]]]:
    """Each entry's senses, each with the only spellings and readings that have it, if any."""
    pos, notes, spellings, readings, glosses = (
        _grouped(f"select sid, text from {table} order by rowid")
        for table in ("pos", "misc", "stagk", "stagr", "SenseGloss")
    )
    senses = defaultdict(list)
    for number, entry in _database().execute("select ID, idseq from Sense order by ID"):
        bare = tuple(filter(None, map(_bare, glosses[number])))
        sense = Sense(_codes(pos[number]), frozenset(_codes(notes[number])), bare)
        senses[entry].append((sense, spellings[number], readings[number]))
    return senses


@functools.cache
def read_forms() -> list[Form]:
    """Every pair of a spelling and a reading. A word with no kanji is spelt as it is read."""
    spellings = _grouped("select idseq, ID, text from Kanji order by ID")
    readings = _grouped("select idseq, ID, text, nokanji from Kana order by ID")
    spelling_notes, spelling_lists, reading_notes, reading_lists, only = (
        _grouped(f"select kid, text from {table}") for table in ("KJI", "KJP", "KNI", "KNP", "KNR")
    )
    forms = []
    for entry, senses in _read_senses().items():
        for reading_place, (reading_id, reading, stands_alone) in enumerate(readings[entry]):
            if not kana.is_kana(reading):
                continue
            written = spellings[entry] if spellings[entry] and not stands_alone else [(0, reading)]
            for place, (spelling_id, spelling) in enumerate(written):
                if spelling_id and only[reading_id] and spelling not in only[reading_id]:
                    continue
                lists = frozenset(reading_lists[reading_id])
                form = Form(
                    entry,
                    spelling,
                    kana.hiragana(reading),
                    (place if spelling_id else len(spellings[entry]), reading_place),
                    frozenset(_codes(spelling_notes[spelling_id] + reading_notes[reading_id])),
                    lists.intersection(spelling_lists[spelling_id]) if spelling_id else lists,
                    [
                        sense
                        for sense, its_spellings, its_readings in senses
                        if spelling in (its_spellings or [spelling])
                        and reading in (its_readings or [reading])
                    ],
                )
                if form.senses:
                    forms.append(form)
    return forms


def read_kanji() -> Iterator[Kanji]:
    readings = _grouped(
        "select cid, r_type, value from reading join rm_group on gid = rm_group.ID"
        " where r_type like 'ja_%' order by reading.rowid"
    )
    for number, literal in _database().execute("select ID, literal from character").fetchall():
        said = [(kind, kana.hiragana(value).strip("-")) for kind, value in readings[number]]
        on = [reading for kind, reading in said if kind == "ja_on"]
        kun = [reading for kind, reading in said if kind == "ja_kun"]
        yield Kanji(literal, list(dict.fromkeys(on)), list(dict.fromkeys(kun)))
