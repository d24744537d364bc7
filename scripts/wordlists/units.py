"""The units of running text: which spellings are words, and of which parts of speech.

The JUMAN dictionary gives the units, since the training corpora use them. The others add names and
short nouns, and training learns how far to trust each.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from sources import ipadic, jmdict, juman

from kiyose.files import shipped
from kiyose.lexicon.vocabulary import parts_of_speech, widened
from kiyose.script import kana
from kiyose.tables import read_table

_IPADIC_NAMES = {
    "人名": "noun.proper.person",
    "地域": "noun.proper.place",
    "組織": "noun.proper.organisation",
}
_IPADIC_NOUNS = {"一般": "noun.common", "サ変接続": "noun.verbal", "固有名詞": "noun.proper.other"}
_IPADIC_OTHERS = {"副詞": "adverb.plain", "感動詞": "interjection"}
_JUMAN_FOLDERS = {"dic": "J", "autodic": "A", "wikipediadic": "W"}
_JUMAN_UNUSUAL_COST = 1.3
_OUT_OF_USE = ("arch", "obs", "obsc", "ok", "ik", "iK")
_K = f"[{kana.KANJI}]"
_SHORT = re.compile(f"{_K}{{1,3}}|[ァ-ヴー]{{2,9}}|{_K}[ぁ-ん]{{1,2}}{_K}?")
_PLAIN = re.compile(f"{_K}{{2,3}}|[ァ-ヴー]{{2,8}}")


class Listing(NamedTuple):
    """One dictionary's word. `source` is that dictionary's letter, and `sem` JUMAN's category."""

    spelling: str
    reading: str
    pos: str
    source: str
    sem: str = ""


def _of_juman(entry: juman.JumanEntry, source: str) -> Iterator[Listing]:
    tag = f"{entry.pos}/{entry.subpos}"
    plain = (part for part in parts_of_speech().values() if part.right not in ("stem", "form"))
    pos = next((part.name for part in plain if part.corpus == tag), "")
    spellings, reading = entry.spellings, entry.reading
    if entry.conjugation == "タル形容詞":  # 堂々たる is listed as the adverb 堂々.
        pos, spellings, reading = "adverb.plain", {each[:-2]: 1 for each in spellings}, reading[:-2]
    category = re.split("[-;]", entry.notes.get("カテゴリ", ""))[0]
    for spelling, cost in spellings.items() if pos else ():
        if source != "W" or _PLAIN.fullmatch(spelling):
            letter = "j" if source == "J" and cost > _JUMAN_UNUSUAL_COST else source
            sem = category if cost < _JUMAN_UNUSUAL_COST else ""
            said = kana.hiragana(reading if source == "J" else reading.partition("または")[0])
            yield Listing(spelling, said, pos, letter, sem)


def juman_words(root: Path) -> Iterator[Listing]:
    for folder, source in _JUMAN_FOLDERS.items():
        for path in sorted((root / juman.FOLDER / folder).glob("*.dic")):
            for entry in juman.read_juman(path) if path.stem not in ("Emoticon", "Rengo") else ():
                yield from _of_juman(entry, source)


def ipadic_words(root: Path) -> Iterator[Listing]:
    """The commonest first."""
    for entry in sorted(ipadic.read_ipadic(root), key=lambda entry: entry.cost):
        major, kind, subkind = entry.pos
        pos = _IPADIC_OTHERS.get(major)
        if major == "名詞" and kind != "接尾":
            pos = _IPADIC_NAMES.get(subkind) or _IPADIC_NOUNS.get(kind)
        is_adjective = (
            kind == "一般" and entry.spelling.startswith("お") and entry.spelling.endswith("しい")
        )
        if (
            pos
            and not is_adjective
            and (_SHORT.fullmatch(entry.spelling) or not pos.startswith("noun.proper"))
        ):
            yield Listing(entry.spelling, entry.reading, pos, "I")


def jmdict_words() -> Iterator[Listing]:
    """The common ones first."""
    for form in sorted(jmdict.read_forms(), key=lambda form: not form.is_common):
        sense = form.senses[0]
        is_in_use = (sense.notes | form.notes).isdisjoint(_OUT_OF_USE)
        is_noun = "n" in sense.pos and "exp" not in sense.pos
        if is_noun and is_in_use and (form.is_common or _SHORT.fullmatch(form.spelling)):
            pos = "noun.verbal" if "vs" in sense.pos else "noun.common"
            yield Listing(form.spelling, form.reading, pos, "E" if form.is_common else "e")


def greetings() -> Iterator[Listing]:
    """The set phrases that are one interjection, in each spelling that a predicate may have."""
    for row in read_table(shipped("lexicon", "set-phrases.tsv"), ["phrase", "class"]):
        if row["class"] == "interjection" and not row["parts"] and not row["register"]:
            for spelling in row["spellings"].split():
                yield Listing(spelling, row["stem_reading"], "interjection", "E")


def read_units(root: Path) -> dict[tuple[str, str], list[Listing]]:
    """Listings by spelling and part of speech. Others add only names to a word that JUMAN has."""
    units: dict[tuple[str, str], list[Listing]] = {}
    in_juman: set[str] = set()
    for listing in (*juman_words(root), *jmdict_words(), *ipadic_words(root), *greetings()):
        spelling, pos = key = widened(listing.spelling), listing.pos
        is_rival = spelling in in_juman and key not in units and "proper" not in pos
        if not spelling or (is_rival and listing.source not in "Jj"):
            continue
        if listing.source == "J" and not pos.startswith(("suffix", "prefix", "noun.proper")):
            in_juman.add(spelling)
        units.setdefault(key, []).append(listing)
    return units
