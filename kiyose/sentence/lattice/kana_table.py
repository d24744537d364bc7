"""The word table for text that is written in kana: every common word is there by its reading too.

Ordinary text does without these rows, since nearly any few kana are the reading of something.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

from kiyose.cache import cached
from kiyose.files import StrPath
from kiyose.lexicon import packed, senses, vocabulary
from kiyose.lexicon.packed import PackedTable
from kiyose.script import kana
from kiyose.sentence.lattice.traits import band
from kiyose.sentence.lattice.word_table import Cells, WordRow, WordTable

SOURCES: list[StrPath] = [vocabulary.SOURCE, senses.SOURCE, packed.__file__, __file__]

_BY_READING = "R"
"""The source of these rows. One that the JUMAN dictionary has is also J."""
_LEAST_FREQUENCY = 0.1
_COUNT_OF_A_COMPOUND = 0.3
"""A morpheme such as 者 is seldom a word, so the compounds that it is in count for it."""
_KANJI = re.compile(f"[{kana.KANJI}]")
_HIRAGANA = re.compile("[ぁ-ん]")
_LEAST_HIRAGANA, _HIRAGANA_TO_A_KANJI = 4, 8


def is_in_kana(text: str) -> bool:
    """Whether a text has few kanji, for its hiragana. Ordinary text has about as many of each."""
    most_kanji = len(text) // _HIRAGANA_TO_A_KANJI
    kanji = len(_KANJI.findall(text))
    if kanji > most_kanji:
        return False
    return len(_HIRAGANA.findall(text)) >= max(_LEAST_HIRAGANA, _HIRAGANA_TO_A_KANJI * kanji)


def _rows() -> Iterator[tuple[str, Cells]]:
    """One row for the words that are read alike and have one part of speech."""
    in_juman: dict[tuple[str, str], list[str]] = {}
    for spelling, (reading, pos, sources, *_) in vocabulary.shipped_rows():
        if "J" in sources and reading:
            in_juman.setdefault((spelling, reading), []).append(pos)
    trusted = {(reading, pos) for (_, reading), parts in in_juman.items() for pos in parts}
    counts = defaultdict(float, dict.fromkeys(sorted(trusted), 0.0))
    for sense in senses.common_senses(0):
        count = sense.frequency + _COUNT_OF_A_COMPOUND * (sense.head + sense.tail)
        is_common = count >= _LEAST_FREQUENCY or "E" in sense.marks or "J" in sense.marks
        is_word = not sense.pos.startswith(("verb", "adjective")) and "x" not in sense.marks
        is_copy = sense.headword and sense.spelling == sense.reading
        if is_common and is_word and not is_copy:
            for pos in in_juman.get((sense.spelling, sense.reading), [sense.pos]):
                counts[sense.reading, pos] += count
    for (reading, pos), count in counts.items():
        if kana.is_kana(reading) and not pos.startswith("symbol"):
            sources = _BY_READING + "J" * ((reading, pos) in trusted)
            yield reading, WordRow(pos, "", sources, "", band(count))


class KanaTable:
    """The rows by reading, and then those of the `ordinary` table."""

    def __init__(self, ordinary: WordTable) -> None:
        self._ordinary, self.continuations, self.units = (
            ordinary,
            ordinary.continuations,
            ordinary.units,
        )
        self._by_reading: PackedTable = cached("kana-word", SOURCES, lambda: PackedTable(_rows()))

    def get(self, text: str) -> list[Cells]:
        return [*self._by_reading.get(text), *self._ordinary.get(text)]

    def keys(self) -> Iterator[str]:
        """Those of the rows by reading. The ordinary table's are in its own dictionary's trie."""
        return self._by_reading.keys()


Table = WordTable | KanaTable
