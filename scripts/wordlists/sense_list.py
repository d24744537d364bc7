"""Every reading of every spelling, gathered from all the dictionaries, with who vouches for it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from sources import unidic
from sources.everyday import everyday_count
from sources.jmdict import Form

from kiyose.lexicon import kanji
from kiyose.lexicon.core import CoreWord
from kiyose.lexicon.records import Record
from kiyose.lexicon.vocabulary import widened
from kiyose.phonology import sandhi
from kiyose.script import kana
from wordlists import glosses
from wordlists.units import Listing

KANJI = re.compile(f"[{kana.KANJI}]")
LEGEND = """Marks. Who lists it: E JMdict as common, e JMdict, O JMdict as out of use, J JUMAN, j as
an unusual spelling, A and W its automatic lists, I IPADIC, D Sudachi's dictionary, L core.tsv.
What else they say: 2 it is not its entry's first reading, K it is usually in kana, S Sudachi and U
UniDic read the spelling so when it stands alone. What it can be: n a noun, p a person's name, g a
place's, m another name, f a prefix, s a suffix, c a counter, x a phrase. How it is read: o all in
Sino-Japanese readings, w as a whole, v with rendaku."""
INFLECTING = ("verb", "adjective.qualitative")

_LONGEST = 12
"""A longer entry is a proverb or a title, whose words can be read one by one."""
_LONGEST_NAME = 3
_POS_OF_JMDICT = {
    "pn": "pronoun",
    "n": "noun.common",
    "num": "noun.numeral",
    "adj-na": "adjective.nominal",
    "adj-no": "noun.common",
    "adv": "adverb.plain",
    "int": "interjection",
    "conj": "conjunction",
    "adj-pn": "adnominal.plain",
    "suf": "suffix.noun",
    "ctr": "suffix.counter",
    "pref": "prefix.noun",
    "adj-i": "adjective.qualitative",
    "adj-ix": "adjective.qualitative",
    **dict.fromkeys(["v1", "v1-s", "v5", "v5k-s", "v5u-s", "v5r-i", "v5aru"], "verb"),
    **dict.fromkeys(["vk", "vs-s", "vz"], "verb"),
}
_POS_OF_UNIDIC = {
    "人名": "noun.proper.person",
    "地名": "noun.proper.place",
    "固有名詞": "noun.proper.other",
    "助数詞": "suffix.counter",
    "接尾辞": "suffix.noun",
    "接頭辞": "prefix.noun",
    "代名詞": "pronoun",
    "副詞": "adverb.plain",
    "形状詞": "adjective.nominal",
    "名詞": "noun.common",
}
_MARK_OF_POS = {
    "noun.proper.person": "p",
    "noun.proper.place": "g",
    "noun.proper": "m",
    "noun": "n",
    "pronoun": "n",
    "prefix": "f",
    "suffix.counter": "c",
    "suffix": "s",
}


def mark_of(pos: str) -> str:
    return next((mark for start, mark in _MARK_OF_POS.items() if pos.startswith(start)), "")


def pos_of_unidic(pos: Sequence[str]) -> str:
    return next((name for tag, name in _POS_OF_UNIDIC.items() if tag in pos), "")


@dataclass(eq=False)
class Entry:
    """A spelling in one reading. `form` is the commonest JMdict entry that has it."""

    spelling: str
    reading: str
    pos: str
    marks: set[str] = field(default_factory=set)
    form: Form | None = None
    gloss: str = ""
    headword: str = ""
    level: int = 0
    frequency: float = 0.0
    head: int = 0
    tail: int = 0

    @property
    def is_name(self) -> bool:
        return self.pos.startswith("noun.proper")


class SenseList:
    """`entries[spelling][reading]`. The first source to give one settles its part of speech."""

    def __init__(self) -> None:
        self.entries: defaultdict[str, dict[str, Entry]] = defaultdict(dict)

    def __iter__(self) -> Iterator[Entry]:
        return (entry for readings in self.entries.values() for entry in readings.values())

    def add(self, spelling: str, reading: str, pos: str, marks: str) -> Entry:
        readings = self.entries[spelling]
        entry = readings.get(reading) or readings.setdefault(reading, Entry(spelling, reading, pos))
        entry.marks.update(marks, mark_of(pos))
        return entry

    def add_units(self, units: Mapping[tuple[str, str], Sequence[Listing]]) -> None:
        """A word of its own comes before an affix or a name that is spelt and read alike."""
        by_kind = sorted(units.items(), key=lambda unit: mark_of(unit[0][1]) not in ("n", ""))
        for (spelling, pos), listings in by_kind:
            for listing in listings:
                if kana.is_kana(listing.reading) and KANJI.search(spelling):
                    self.add(spelling, listing.reading, pos, listing.source)

    def add_jmdict(self, forms: Iterable[Form]) -> None:
        headwords: dict[int, str] = {}
        by_use = sorted(forms, key=lambda form: (not form.is_common, _is_old(form), form.places))
        for form in by_use:
            usual = form.reading if form.is_usually_kana and not form.is_common else form.spelling
            headword = headwords.setdefault(form.entry, usual)
            is_grammar = form.senses[0].pos[:1] in (("prt",), ("aux",))
            if len(form.spelling) > _LONGEST or (is_grammar and not KANJI.search(form.spelling)):
                continue
            codes = [code for sense in form.senses for code in sense.pos]
            names = [_POS_OF_JMDICT[code] for code in codes if code in _POS_OF_JMDICT]
            pos = names[0] if names else "adverb.plain"
            entry = self.add(form.spelling, form.reading, pos, "".join(map(mark_of, names)))
            if not entry.form:
                entry.form, entry.headword = form, headword
                entry.gloss = glosses.verb_gloss(form.senses[0].glosses)
                entry.marks.update(_marks_of_form(form))
                if not entry.gloss[:1].isupper():
                    entry.pos = pos if entry.is_name else entry.pos
                elif "g" in entry.marks and not entry.is_name:  # JMdict has 東京 as any other noun.
                    entry.pos = "noun.proper.place"

    def add_stems(self, records: Iterable[Record]) -> None:
        """Verbs and adjectives have the frequency and gloss that the stem list gave them."""
        for record in sorted(records, key=lambda record: float(record.frequency)):
            if record.word_class not in ("na", "suru-noun") and KANJI.search(record.spelling):
                is_adjective = record.word_class in ("adjective", "yoi", "ii")
                entry = self.add(record.spelling, record.reading, INFLECTING[is_adjective], "")
                entry.pos, entry.gloss = INFLECTING[is_adjective], record.gloss
                entry.headword, entry.frequency = record.headword, float(record.frequency)

    def add_sudachi(self) -> None:
        """Of its many names, the short and the common are taken, as it would read them."""
        for word in unidic.sudachi_entries():
            spelling, pos = widened(word.spelling), pos_of_unidic(word.pos)
            if not (pos and KANJI.search(spelling) and kana.is_kana(word.reading)):
                continue
            if pos.startswith("noun.proper"):
                is_known = word.reading in self.entries.get(spelling, ())
                is_in_use = spelling in self.entries or everyday_count(spelling)
                is_in_use = is_in_use or (len(spelling) <= _LONGEST_NAME and mark_of(pos) != "m")
                is_wanted = is_in_use and _alone(unidic.read_by_sudachi(spelling)) == word.reading
                if not (is_known or is_wanted):
                    continue
            if len(spelling) <= _LONGEST:
                self.add(spelling, word.reading, pos, "D")

    def label(self, labelled: Iterable[CoreWord]) -> None:
        for core in labelled:
            if core.word_class in ("noun", "other"):
                pos = "noun.common" if core.word_class == "noun" else "adverb.plain"
                readings = self.entries[core.spelling]
                listed = None if core.level else readings.get(core.reading)
                entry = listed or self.add(core.spelling, core.reading, pos, "")
                if core.level or not any(each.level for each in readings.values()):
                    entry.marks.add("L")
                entry.marks.discard("O")
                entry.gloss, entry.headword, entry.level = core.gloss, core.spelling, core.level
                is_other = mark_of(entry.pos) != mark_of(pos) or entry.pos == "adjective.nominal"
                if core.level and is_other:
                    entry.pos = entry.pos if entry.is_name else pos
            elif core.level and core.reading in self.entries.get(core.spelling, ()):
                self.entries[core.spelling][core.reading].marks.add("L")

    def mark_readings(self) -> None:
        """Mark how each is read, and which of a spelling's readings the analysers choose."""
        for spelling, readings in self.entries.items():
            if not KANJI.search(spelling):
                continue
            for mark, read in (("S", unidic.read_by_sudachi), ("U", unidic.read_by_unidic)):
                if entry := readings.get(_alone(read(spelling))):
                    entry.marks.add(mark)
            voiced = {sandhi.voiced(each) for each in readings if sandhi.voiced(each) != each}
            for entry in readings.values():
                letters = kanji.align(spelling, entry.reading)
                if entry.reading in voiced and not entry.form:
                    entry.marks.add("v")
                elif letters is None:
                    entry.marks.add("w")
                elif all(letter.source and letter.source.kind == "on" for letter in letters):
                    entry.marks.add("o")

    def count_compounds(self) -> None:
        """Count each word as the head and the tail of listed compounds, and add its voiced form."""
        parts = self._parts()
        for entry in list(self):
            if not entry.is_name and not entry.marks & {"O", "x"} and entry.pos not in INFLECTING:
                for cut in range(1, len(entry.spelling)):
                    self._count_cut(entry, cut, parts)

    def _parts(self) -> dict[str, set[str]]:
        """The readings of what may be part of a compound: words, and verbs' infinitives."""
        parts = defaultdict(set)
        for entry in self:
            if entry.pos != "verb":
                parts[entry.spelling].add(entry.reading)
            elif entry.frequency:
                ending = kana.to_kana(kana.phonemes(entry.reading[-1])[:-1] + "i")
                for end in (ending, "") if ending == "り" else (ending,):
                    parts[entry.spelling[:-1] + end].add(entry.reading[:-1] + end)
        return parts

    def _count_cut(self, whole: Entry, cut: int, parts: Mapping[str, set[str]]) -> None:
        head, tail = whole.spelling[:cut], whole.spelling[cut:]
        if len(whole.spelling) < 3 or head not in parts or tail not in parts:
            return
        for first in sorted(filter(whole.reading.startswith, parts[head])):
            rest = whole.reading[len(first) :]
            is_plain = rest in parts[tail]
            if not is_plain and rest not in map(sandhi.voiced, parts[tail]):
                continue
            if KANJI.search(head):
                self._part(head, first).head += 1
            if KANJI.match(tail):
                entry = self._part(tail, rest)
                entry.tail += 1
                entry.marks.update("" if is_plain else "v")

    def _part(self, spelling: str, reading: str) -> Entry:
        return self.entries[spelling].get(reading) or self.add(spelling, reading, "suffix.noun", "")


def _is_old(form: Form) -> bool:
    is_obscure = all(sense.is_out_of_use or "obsc" in sense.notes for sense in form.senses)
    return is_obscure or not form.notes.isdisjoint(["ok", "ik"])


def _marks_of_form(form: Form) -> str:
    marks = {
        "E": form.is_common,
        "e": not form.is_common and not _is_old(form),
        "O": not form.is_common and _is_old(form),
        "2": form.places[1] > 0,
        "K": form.is_usually_kana,
        "x": "exp" in form.senses[0].pos,
    }
    return "".join(mark for mark, holds in marks.items() if holds)


def _alone(words: Sequence[unidic.ReadWord]) -> str:
    """The reading of a text that an analyser took as one word."""
    return words[0].reading if len(words) == 1 else ""
