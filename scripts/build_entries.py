"""Rebuild entries.tsv: JMdict's entries by spelling, with short senses and classes of nouns.

    python scripts/build_entries.py ROOT WORDS.tsv.gz

ROOT holds Debian's `juman-dic`. WORDS is the Tanaka Corpus, whose translations say which glosses
are the usual ones. senses.tsv is built first, since frequencies are taken from it.
"""

from __future__ import annotations

import functools
import math
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from sources import juman
from sources.jmdict_entries import Entry, Sense, Written, read_entries
from wordlists.tables import write_table
from words_training.translations import key_words, stems_of
from words_training.truths import with_entries

from kiyose.lexicon.core import labelled_words
from kiyose.lexicon.dictionary import COLUMNS, VERBS, listed_gloss
from kiyose.lexicon.senses import common_senses
from kiyose.script import kana

NOTE = """Built by scripts/build_entries.py; see NOTICE. Rows are sorted by spelling, and must stay
so. kiyose/lexicon/dictionary.py explains the columns."""

_ASIDE = re.compile(r" ?(?:\((?:[^()]|\([^()]*\))*\)|\{[^}]*\})")
_ONLY_AN_EXAMPLE = re.compile(r"(?<=\()(?:e\.g\.|esp\.|i\.e\.|usu\.),? |,? etc\.(?=\))")
_LATIN_NAME = re.compile(r"\((?:[^()]*[ ,])?[A-Z][a-z]{3,} (?:\(|[a-z]{4,}\b)|family [A-Z]")
_LONGEST_WITH_ASIDE, _LONGEST_MEANING, _LONGEST_RARE_MEANING = 36, 46, 20
_MOST_GLOSSES = 3
_LEAST_USES, _MOST_TRANSLATIONS = 2, 1000
_RAREST_COUNTED = 0.051
_RAREST_IN_KANA = 0.2
"""A rarer noun is looked for only in its usual spellings."""
_LONGEST_RARE_NOUN, _LONGEST_RARE_LOAN = 4, 9
"""A longer noun that nobody counted is a compound or a technical term, and its parts must do."""
_NEGATIVE = re.compile("(.+)(.)(?:ない|無い)")


def _shortened(gloss: str, is_verb: bool, longest: int) -> str:
    """With its aside, if that is short: "keep (a pet)"."""
    gloss = _ONLY_AN_EXAMPLE.sub("", gloss.removeprefix("to ") if is_verb else gloss)
    is_short = len(gloss) <= longest and not _LATIN_NAME.search(gloss)
    bare = gloss if is_short else _ASIDE.sub("", gloss) or gloss
    return " ".join(bare.replace('"', "'").split())


def meaning_of(sense: Sense, is_rare: bool, uses: Counter[frozenset[str]]) -> str:
    """Its first gloss, and then others for as long as they add a word and there is room.

    The others are in the order of their `uses` in the translations of sentences that have the word.
    """
    is_verb = not VERBS.isdisjoint(sense.letters)
    room = _LONGEST_RARE_MEANING if is_rare else _LONGEST_MEANING
    first, *others = sense.glosses
    shown = [_shortened(first, is_verb, min(room, _LONGEST_WITH_ASIDE))]
    for gloss in sorted(others, key=lambda gloss: -(uses[key_words(gloss)] // _LEAST_USES)):
        written = ", ".join(shown)
        gloss = _shortened(gloss, is_verb, room - len(written) - 2)
        is_new = _ASIDE.sub("", gloss)[:-1].lower() not in written.lower()
        if is_new and len(written + gloss) + 2 <= room and len(shown) < _MOST_GLOSSES:
            shown.append(gloss)
    return ", ".join(shown)


def translations_by_entry(path: str) -> dict[int, list[frozenset[str]]]:
    """The content words of the English of each sentence that has an entry."""
    found: dict[int, list[frozenset[str]]] = {}
    for sentence in with_entries(path):
        english = stems_of(sentence.english)
        for word in sentence.words:
            found.setdefault(word.entry, []).append(english)
    return found


def _uses(entry: Entry, translations: Sequence[frozenset[str]]) -> Counter[frozenset[str]]:
    keys = {key_words(gloss) for sense in entry.senses for gloss in sense.glosses if translations}
    sample = translations[:_MOST_TRANSLATIONS]
    return Counter(key for key in keys if key for english in sample if key <= english)


class NounClasses:
    """JUMAN's category and domain of each noun. One that has neither takes those of its hypernym
    in JUMAN's Wikipedia list (ウクレレ, 弦楽器), or of the listed noun that it ends with (楽器).
    """

    def __init__(self, folder: Path) -> None:
        self._listed: dict[tuple[str, str], str] = {}
        self._hypernyms: dict[str, str] = {}
        for word in juman.read_juman(folder / "dic" / "ContentW.dic"):
            if category := word.notes.get("カテゴリ", "").partition(";")[0]:
                domain = word.notes.get("ドメイン", "").partition(";")[0]
                for spelling, cost in word.spellings.items():
                    classes = f"{category} {domain}".strip()
                    self._listed.setdefault((spelling, word.reading), classes)
                    if cost <= 1:
                        self._listed.setdefault((spelling, ""), classes)
        for word in juman.read_juman(folder / "wikipediadic" / "Wikipedia.dic"):
            if hypernym := word.notes.get("Wikipedia上位語", "").partition("/")[0]:
                self._hypernyms |= dict.fromkeys(word.spellings, hypernym)

    def of(self, spellings: Sequence[str], reading: str) -> str:
        names = [self._hypernyms.get(spellings[0], ""), spellings[0]]
        tails = (name[start:] for name in names for start in range(len(name)))
        keys = [(spelling, reading) for spelling in spellings]
        keys += [(tail, "") for tail in tails if len(tail) > 2 or not kana.is_kana(tail)]
        return next(filter(None, map(self._listed.get, keys)), "")


def _forms(entry: Entry) -> Iterator[tuple[Written, Written]]:
    """Each spelling with each reading that it has, and each reading as a spelling."""
    for reading in entry.readings:
        for spelling in () if reading.alone else entry.spellings:
            if spelling.text in (reading.only or [spelling.text]):
                yield spelling, reading
        yield reading, reading


def _affirmatives(spelling: str) -> Iterator[str]:
    """The verbs that an expression in ない may end with: 役に立つ for 役に立たない."""
    if found := _NEGATIVE.fullmatch(spelling):
        start, last = found.groups()
        sounds = kana.phonemes(last)
        if last in "がもは":
            yield start + last + "ある"
        elif last == "し":
            yield start + "する"
        elif sounds.endswith("a"):
            yield start + kana.to_kana(sounds[:-1].replace("w", "") + "u")
        else:
            yield start + last + "る"


@functools.cache
def _core() -> set[tuple[str, str]]:
    return {(word.spelling, word.reading) for word in labelled_words() if word.level}


def _marks(entry: Entry, spelling: Written, reading: Written) -> str:
    in_kana = spelling is reading
    is_usual = (not entry.spellings or "k" in entry.senses[0].letters) == in_kana
    marks = {
        "C": spelling.is_common and reading.is_common,
        "L": not _core().isdisjoint(
            (each.text, reading.text) for each in entry.spellings or [reading]
        ),
        "2": kana.hiragana(reading.text) != kana.hiragana(entry.readings[0].text),
        "V": not in_kana and spelling is not entry.spellings[0],
        "U": not is_usual,
        "I": spelling.is_irregular or reading.is_irregular,
    }
    return "".join(mark for mark, holds in marks.items() if holds)


def _only_senses(entry: Entry, spelling: Written, reading: Written) -> str:
    numbers = [
        str(number)
        for number, sense in enumerate(entry.senses, 1)
        if (spelling is reading or spelling.text in (sense.spellings or [spelling.text]))
        and reading.text in (sense.readings or [reading.text])
    ]
    return " ".join(numbers) if len(numbers) < len(entry.senses) else ""


def _rows(
    entry: Entry,
    counts: dict[tuple[str, str], float],
    classes: NounClasses,
    translations: Sequence[frozenset[str]],
) -> list[list[str]]:
    is_taught = [any((e.text, r.text) in _core() for r in entry.readings) for e in entry.spellings]
    if any(is_taught):  # The spelling that a textbook has comes first.
        entry.spellings.insert(0, entry.spellings.pop(is_taught.index(True)))
    forms = [form for form in _forms(entry) if kana.is_kana(form[1].text)]
    if not forms:
        return []
    home, home_reading = forms[0][0].text, kana.hiragana(forms[0][1].text)
    count = max(counts.get((each.text, home_reading), 0) for each in entry.spellings or forms[0])
    is_common = any(reading.is_common for reading in entry.readings)
    is_rare = count < _RAREST_COUNTED and not is_common and not translations
    letters = set("".join(sense.letters for sense in entry.senses))
    is_obsolete = all("z" in sense.letters for sense in entry.senses)
    longest = _LONGEST_RARE_LOAN if kana.is_kana(home) else _LONGEST_RARE_NOUN
    if is_rare and (is_obsolete or (letters <= set("nk") and len(home) > longest)):
        return []
    band = "" if count < _RAREST_COUNTED else str(round(math.log(count / _RAREST_COUNTED, 3)))
    rows: dict[tuple[str, str], list[str]] = {}
    for spelling, reading in forms:
        marks, said = _marks(entry, spelling, reading), kana.hiragana(reading.text)
        is_unusual = "I" in marks or (spelling is reading and "U" in marks and "e" not in letters)
        is_seldom = count < _RAREST_IN_KANA and not is_common and letters <= set("nuk")
        if rows and (is_rare or is_seldom) and is_unusual:
            continue
        row = [spelling.text, said, marks, _only_senses(entry, spelling, reading)]
        if rows:
            rows.setdefault((spelling.text, said), [*row, str(entry.number), home])
            continue
        spellings = [each.text for each in entry.spellings] or [home]
        noun_class = classes.of(spellings, said) if "n" in letters and not is_rare else ""
        uses = _uses(entry, translations)
        senses = [f"{each.letters}:{meaning_of(each, is_rare, uses)}" for each in entry.senses]
        if len(senses) == 1 and not is_common and listed_gloss(home, said):
            senses = [entry.senses[0].letters or "e"]
        rows[home, said] = [*row, str(entry.number), "", band, noun_class, *senses]
    for negative, said, marks, only, *_ in list(rows.values()) if "e" in letters else ():
        for verb in _affirmatives(negative):
            rows.setdefault((verb, said), [verb, said, marks + "N", only, str(entry.number), home])
    return list(rows.values())


def main(root: str, words: str) -> None:
    classes = NounClasses(Path(root, juman.FOLDER))
    counts: dict[tuple[str, str], float] = {}
    for each in common_senses(_RAREST_COUNTED):
        key = (each.headword or each.spelling, each.reading)
        counts[key] = max(counts.get(key, 0), each.frequency)
    english = translations_by_entry(words)
    rows = [
        row
        for entry in read_entries()
        for row in _rows(entry, counts, classes, english.get(entry.number, ()))
    ]
    entries_at = Counter(row[0] for row in rows if not row[5])
    for row in rows:
        row[1] = "" if row[1] == kana.hiragana(row[0]) else row[1]
        row[4] = "" if row[5] and entries_at[row[5]] == 1 else row[4]
    write_table("entries.tsv", NOTE, COLUMNS, sorted(rows, key=lambda row: row[0]))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
