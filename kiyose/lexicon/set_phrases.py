"""Set phrases (決まり文句): すみません is taken apart like any form, but it does not mean 済む."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.lexicon.entries import WordClass
from kiyose.lexicon.parts import Parts
from kiyose.lexicon.records import Record
from kiyose.script import kana

SET_PHRASES = shipped("lexicon", "set-phrases.tsv")

_FREQUENCY = "400"
"""Whoever types all of a set phrase means it, so it is ranked with the commonest words."""
_MARKED_FREQUENCY = "5"
"""A slang or dialect word must not push a standard one aside."""


class SetPhrase(NamedTuple):
    """A row of set-phrases.tsv. `runs` are what must follow its stem.

    With no `word_class`, it has no stem of its own: it is a form of a living verb, which is
    written in kana or begins with one of `spellings`.
    """

    phrase: str
    reading: str
    spellings: Sequence[str]
    stem_reading: str
    word_class: str
    runs: Sequence[Parts]
    en: str
    ja: str
    register: str

    @classmethod
    def read(cls, row: Mapping[str, str], runs: Sequence[Parts]) -> SetPhrase:
        return cls(
            phrase=row["phrase"],
            reading=row["reading"],
            spellings=row["spellings"].split(),
            stem_reading=row["stem_reading"],
            word_class=row["class"],
            runs=runs,
            en=row["en"],
            ja=row["ja"],
            register=row.get("register", ""),
        )

    def records(self, number: int, classes: Mapping[str, WordClass]) -> Iterator[Record]:
        """A stem for each spelling. Its `marks` hold the number of this row."""
        if not self.word_class:
            return
        word_class = classes[self.word_class]
        spoken = word_class.stem_of(kana.phonemes(self.stem_reading)) or ""
        for spelling in dict.fromkeys([*self.spellings, self.stem_reading]):
            yield Record(
                spelt=word_class.stem_of(kana.phonemes(spelling)) or "",
                spoken=spoken,
                spelling=spelling,
                reading=self.stem_reading,
                word_class=self.word_class,
                frequency=_FREQUENCY if self.register in ("", "colloquial") else _MARKED_FREQUENCY,
                gloss=self.en,
                marks=str(number),
                lemma=self.phrase,
            )
