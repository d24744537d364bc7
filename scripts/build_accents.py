"""Rebuild accents.tsv: UniDic's accent for each stem and everyday word, in its usual spelling.

    python scripts/build_accents.py

A compound that UniDic has only as two words gets the accent that its second word gives compounds
(aConType), if it is a noun; a compound verb is accented, as today's speakers have nearly all.
lexicon/core.tsv has the accents of the few core words that are left.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sources import jmdict, unidic
from wordlists.tables import write_table

from kiyose.files import shipped
from kiyose.lexicon import senses
from kiyose.lexicon.accents import INFLECTS, numbers_in
from kiyose.lexicon.stems import IRREGULAR, WORD_LIST
from kiyose.phonology import pitch
from kiyose.script import kana
from kiyose.tables import read_table

NOTE = (
    "Built by scripts/build_accents.py; see NOTICE. Rows are sorted by spelling, and must stay so. "
    "A reading is left out where it is the spelling in hiragana. An accent is the mora after which "
    f"the pitch falls, or 0, the commonest first. {INFLECTS} marks a verb or an い-adjective."
)
_LEAST_FREQUENCY = 0.05
_LONGEST_IRREGULAR = 4
"""A compound of two nouns that has no more morae than this has an accent of its own."""
_USUAL = frozenset("EL")
_UNINFLECTED = ("na", "noun", "suru-noun")
_IN_ORDER = ("名詞", "形状詞", "代名詞", "副詞", "連体詞", "接続詞", "感動詞")
"""The kinds of word that stand alone. Where one spelling is several, the first kind leads."""


class Word(NamedTuple):
    headword: str
    reading: str
    inflects: bool


class Use(NamedTuple):
    """A row of our word lists."""

    frequency: float
    spelling: str
    gloss: str


def _uses() -> dict[Word, list[Use]]:
    """Each word that should have an accent, with its rows, the commonest first."""
    found: defaultdict[Word, list[Use]] = defaultdict(list)
    for row in (*read_table(WORD_LIST, ["class"]), *read_table(IRREGULAR, ["class"])):
        spelling, inflects = row["spelling"], row["class"] not in _UNINFLECTED
        word = Word(row["headword"] or spelling, row["reading"], inflects)
        found[word].append(Use(row.number("frequency"), spelling, row["gloss"]))
    for sense in senses.common_senses(0):
        is_everyday = sense.frequency >= _LEAST_FREQUENCY or not _USUAL.isdisjoint(sense.marks)
        is_word = not sense.pos.startswith(("verb", "adjective", "prefix", "suffix", "symbol"))
        if is_word and is_everyday and (sense.gloss or sense.pos == "noun.proper.place"):
            word = Word(sense.headword or sense.spelling, sense.reading, False)
            found[word].append(Use(sense.frequency, sense.spelling, sense.gloss))
    return {word: sorted(uses, reverse=True) for word, uses in found.items()}


def _morae(reading: str) -> list[str]:
    return pitch.morae(kana.phonemes(reading))


def _merged(entries: Sequence[unidic.Accented]) -> list[int]:
    """A place or a name counts only where no other word is so spelt and so read."""
    common = [each for each in entries if each.pos[1] != "固有名詞"] or entries
    ranks = {kind: rank for rank, kind in enumerate(_IN_ORDER)}
    ordered = sorted(common, key=lambda each: (ranks.get(each.pos[0], 0), each.cost))
    return list(dict.fromkeys(ordered[0].falls))


class Accents:
    def __init__(self) -> None:
        self._listed: defaultdict[Word, list[unidic.Accented]] = defaultdict(list)
        self._by_spelling: defaultdict[str, list[unidic.Accented]] = defaultdict(list)
        for entry in unidic.accented_entries():
            self._by_spelling[entry.spelling].append(entry)
            inflects = entry.pos[0] in ("動詞", "形容詞")
            if entry.falls and (inflects or entry.pos[0] in _IN_ORDER) and entry.pos[2] != "人名":
                self._listed[Word(entry.spelling, entry.reading, inflects)].append(entry)

        self._by_reading: defaultdict[str, list[jmdict.Form]] = defaultdict(list)
        for form in jmdict.read_forms():
            self._by_reading[form.reading].append(form)

    def of(self, word: Word, uses: Sequence[Use]) -> list[int]:
        """Kana may spell several words, so the spellings with kanji are asked first."""
        spellings = [word.headword, *(use.spelling for use in uses)]
        if uses and kana.is_kana(word.headword):  # The commonest of the words so spelt is meant.
            same = [use.spelling for use in uses if use.gloss == uses[0].gloss]
            spellings = [word.headword, *same, *self._kanji_of(word.reading, uses[0].gloss)]
        for spelling in sorted(dict.fromkeys(spellings), key=kana.is_kana):
            entries = self._listed.get(word._replace(headword=spelling), [])
            if kana.is_kana(spelling):
                entries = _the_word_meant(entries, spellings)
            if entries:
                return _merged(entries)
        return self._of_compound(word)

    def _kanji_of(self, reading: str, gloss: str) -> list[str]:
        """The spellings of JMdict's entry that is read so and has this meaning: 事 for こと."""
        meanings = set(gloss.split(", "))
        alike = [
            form
            for form in self._by_reading[reading]
            if form.senses and not meanings.isdisjoint(form.senses[0].glosses)
        ]
        best = max(alike, key=lambda form: (form.is_common, form.is_usually_kana), default=None)
        return [form.spelling for form in alike if best and form.entry == best.entry]

    def _of_compound(self, word: Word) -> list[int]:
        """It is cut as UniDic cuts it, and its parts are read so as to give its reading."""
        if word.headword[0] == word.reading[0] == "ご":  # It leaves a flat word flat.
            bare = word._replace(headword=word.headword[1:], reading=word.reading[1:])
            return [0] if bare in self._listed and self.of(bare, ())[:1] == [0] else []
        parts = [] if kana.is_kana(word.headword) else unidic.accented_parts(word.headword)
        if len(parts) != 2:
            return []
        firsts, seconds = ([part, *self._like(part)] for part in parts)
        for first, second in itertools.product(firsts, seconds):
            if first.reading + second.reading == word.reading:
                return _compounded(word, first, second)
        return []

    def _like(self, part: unidic.Accented) -> list[unidic.Accented]:
        alike = (each for each in self._by_spelling[part.spelling] if each.pos[0] == part.pos[0])
        return sorted(alike, key=lambda each: each.cost)


def _the_word_meant(
    entries: Sequence[unidic.Accented], spellings: Sequence[str]
) -> list[unidic.Accented]:
    """Of words that are spelt in the same kana: all if they agree, or else the one whose lemma is
    among our spellings. A lemma in kana counts only for a word that has no kanji.
    """
    common = [each for each in entries if each.pos[1] != "固有名詞"] or list(entries)
    if len({each.falls[0] for each in common}) == 1:
        return common
    lemmas = [each for each in spellings if not kana.is_kana(each)] or spellings
    meant = [each for each in common if each.lemma in lemmas]
    return meant if len({each.falls[0] for each in meant}) == 1 else []


def _compounded(word: Word, first: unidic.Accented, second: unidic.Accented) -> list[int]:
    morae, before = _morae(word.reading), len(_morae(first.reading))
    if word.inflects:
        return [len(morae) - 1] if first.pos[0] == second.pos[0] == "動詞" else []
    is_suffix = second.pos[0] == "接尾辞" and second.pos[2] not in ("助数詞", "副詞可能")
    is_noun = second.pos[:2] == ("名詞", "普通名詞") and len(morae) > _LONGEST_IRREGULAR
    if first.pos[:2] not in (("名詞", "普通名詞"), ("名詞", "固有名詞")) or before < 2:
        return []
    own = second.falls[0] if second.falls else 0
    by_type = {"C1": before + own if own else None, "C2": before + 1, "C3": before, "C4": 0}
    fall = by_type.get(second.compounding) if is_suffix or is_noun else None
    if fall is None:
        return []
    shift = fall and pitch.shift_at(morae, fall, {before + 1})
    if shift and shift.is_optional:
        return [fall - 1, fall]
    return [fall - 1 if shift else fall]


def _newest_first(word: Word, falls: list[int]) -> list[int]:
    """UniDic leads with the older accent. Where a verb has the regular fall among others, as
    取り付ける and 考える do, that is the one that today's speakers mostly use.
    """
    regular = len(_morae(word.reading)) - 1
    is_verb = word.inflects and not word.reading.endswith("い")
    return sorted(falls, key=lambda fall: fall != regular) if is_verb else falls


def _rows() -> Iterator[tuple[str, str, str, str]]:
    accents = Accents()
    given = {
        (row["spelling"], kana.hiragana(row["reading"] or row["spelling"])): row["accent"]
        for row in read_table(shipped("lexicon", "core.tsv"), ["accent"])
    }
    for word, uses in sorted(_uses().items()):
        falls = list(numbers_in(given.get((word.headword, word.reading), "")))
        if falls := falls or _newest_first(word, accents.of(word, uses)):
            reading = "" if word.reading == kana.hiragana(word.headword) else word.reading
            yield word.headword, reading, ",".join(map(str, falls)), INFLECTS * word.inflects


if __name__ == "__main__":
    write_table("accents.tsv", NOTE, ("spelling", "reading", "accent", "marks"), _rows())
