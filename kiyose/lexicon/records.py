"""A stem as the index keeps it."""

from __future__ import annotations

from typing import NamedTuple


class Record(NamedTuple):
    """A stem's phonemes, then the columns of its table. All are text, so that it packs as a line.

    For 書く, `spelt` is `書k` and `spoken` is `kak`. A record with `tags` stands for its `lemma`
    and those tags, as ない does for ある and NEG.
    """

    spelt: str
    spoken: str
    spelling: str
    reading: str
    word_class: str
    frequency: str
    gloss: str = ""
    headword: str = ""
    plain: str = ""
    marks: str = ""
    lemma: str = ""
    tags: str = ""

    def in_kana(self) -> Record:
        """The same word, spelt as it is read."""
        headword = self.headword or self.spelling
        return self._replace(spelt=self.spoken, spelling=self.reading, headword=headword)
