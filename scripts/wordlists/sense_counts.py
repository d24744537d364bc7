"""How often each reading of a spelling occurs as a word of its own, and its spelling in kana."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sources import unidic
from sources.everyday import everyday_count

from kiyose.lexicon.vocabulary import widened
from kiyose.script import kana
from kiyose.sentence.training.corpus import CorpusWord
from wordlists.sense_list import INFLECTING, KANJI, Entry, SenseList
from wordlists.tables import CORPUS_WEIGHT, SHARE_IN_KANA, for_learners

_PRIORS = {"L": 0.5, "E": 0.5, "J": 0.3, "e": 0.03, "I": 0.01, "D": 0.005, "S": 0.02, "U": 0.02}
_LEAST = 0.001
_ODDS_OF_CHOSEN = 0.5
"""What an analyser's choice for the lone spelling adds to a reading's odds, in tokens heard."""
_MOST_BESIDE_CORE = 0.3
"""A teacher reads 私 and 日本 as core.tsv does, whatever the analysers prefer."""
_SHARE_IF_ADJECTIVE = 0.05
"""元気 is a noun too, but 元気です is the な-adjective."""
_LEAST_IN_KANA = 0.25
"""A rarer word is not looked for under its reading."""
_LEAST_MORPHEME = 3.0
"""The same for 層 or 根, since so short a reading is the start of many other words."""
_LONGEST_UNCOUNTED = 3
"""wordfreq's count of hiragana this short is mostly of particles and endings."""


def _prior(entry: Entry) -> float:
    listed = sum(_PRIORS.get(mark, 0) for mark in sorted(entry.marks))
    is_minor = entry.marks & {"2", "v"} or (entry.is_name and "J" in entry.marks)
    return _LEAST + listed * (0.3 if is_minor else 1)


def _is_rare_in_hiragana(entry: Entry) -> bool:
    """The count of とき is that of 時, and none of it is the train's that is so named."""
    return entry.spelling == entry.reading and entry.marks.isdisjoint("EL")


class SenseCounts:
    """Counts from the corpora, as Sudachi and UniDic read them, and from wordfreq."""

    def __init__(self, sentences: Sequence[Sequence[CorpusWord]]) -> None:
        self._written, self._bound = Counter[str](), Counter[str]()
        self._heard = Counter[tuple[str, str]]()
        for sentence in sentences:
            surfaces = [widened(token.surface) for token in sentence]
            for length in (1, 2, 3):
                ends = range(length, len(surfaces) + 1)
                self._written.update("".join(surfaces[end - length : end]) for end in ends)
            for read in (unidic.read_by_sudachi, unidic.read_by_unidic):
                self._listen(read("".join(surfaces)))

    def _listen(self, words: Sequence[unidic.ReadWord]) -> None:
        for before, word in zip([None, *words], words, strict=False):
            follows_noun = before and before.pos[0] == "名詞" and len(word.spelling) == 1
            if follows_noun or word.pos[0] in ("接尾辞", "接頭辞", "助詞", "助動詞", "動詞"):
                self._bound[word.spelling] += 1
            else:
                self._heard[word.spelling, word.reading] += 1

    def _count(self, spelling: str) -> float:
        is_hiragana = kana.is_kana(spelling) and spelling == kana.hiragana(spelling)
        if is_hiragana and len(spelling) <= _LONGEST_UNCOUNTED:
            return self._heard[spelling, spelling] / 2
        if elsewhere := everyday_count(spelling):
            return CORPUS_WEIGHT * self._written[spelling] + (1 - CORPUS_WEIGHT) * elsewhere
        return self._written[spelling] / 2

    def set_frequencies(self, senses: SenseList) -> None:
        for spelling, readings in senses.entries.items():
            odds = {entry: self._odds(entry) for entry in readings.values() if not entry.frequency}
            heard = sum(odds.values())
            if of_core := [each for entry, each in odds.items() if "L" in entry.marks]:
                most = _MOST_BESIDE_CORE * max(of_core)
                odds = {e: each if "L" in e.marks else min(each, most) for e, each in odds.items()}
            whole = sum(odds.values()) * (1 + self._bound[spelling] / (heard or 1))
            for entry, share in odds.items():
                is_counted = entry.pos not in INFLECTING and not _is_rare_in_hiragana(entry)
                count = self._count(spelling) * share / whole if is_counted else 0.0
                entry.frequency = for_learners(count, entry.level) + _prior(entry)
                if (
                    entry.form
                    and entry.form.senses[0].pos[:1] == ("adj-na",)
                    and "n" in entry.marks
                ):
                    entry.frequency *= 1 if entry.level else _SHARE_IF_ADJECTIVE

    def _odds(self, entry: Entry) -> float:
        chosen = _ODDS_OF_CHOSEN * len(entry.marks & {"S", "U"})
        return self._heard[entry.spelling, entry.reading] + chosen + _prior(entry)

    def in_kana(self, senses: SenseList) -> Iterator[Entry]:
        """Common words, and those usually so written, spelt as they are read or typed in romaji."""
        for entry in filter(_is_sought_in_kana, senses):
            frequency, headword = entry.frequency * SHARE_IN_KANA, entry.spelling
            if "K" in entry.marks and not entry.level and KANJI.search(entry.spelling):
                frequency += self._count(entry.reading) * min(1, _prior(entry))
                headword = entry.reading
            marks = entry.marks - set("SUow")
            word = replace(entry, marks=marks, headword=headword, frequency=frequency)
            for typed in dict.fromkeys([entry.reading, kana.to_kana(kana.phonemes(entry.reading))]):
                if typed != entry.spelling and kana.is_kana(typed):
                    yield replace(word, spelling=typed, reading=typed, head=0, tail=0)


def _is_sought_in_kana(entry: Entry) -> bool:
    if entry.level:
        return True
    is_usual = entry.headword in ("", entry.spelling, entry.reading)
    is_affix = entry.pos.startswith(("suffix", "prefix")) and "n" not in entry.marks
    if not is_usual or is_affix or entry.pos in INFLECTING or entry.marks & {"v", "O"}:
        return False
    is_morpheme = len(entry.reading) == 1 or (len(entry.spelling) == 1 and "o" in entry.marks)
    if is_morpheme:
        return "E" in entry.marks and "f" not in entry.marks and entry.frequency >= _LEAST_MORPHEME
    return entry.frequency >= _LEAST_IN_KANA or "K" in entry.marks
