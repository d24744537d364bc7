"""The words of a drill: a teacher's own list, or common words."""

from __future__ import annotations

import csv
import re
import unicodedata
from typing import NamedTuple

from kiyose.clause.answers import stems_for
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import NoForm
from kiyose.lexicon import Stem
from kiyose.lexicon.core import core_words
from kiyose.messages import message
from kiyose.script import kana

LEVELS = ("N5", "N4", "N3")
CLASSES = {"verbs": ("verb", "suru-noun"), "adjectives": ("adjective", "na")}

_WORD_HEADINGS = {"word", "words", "spelling", "lemma", "verb", "verbs", "adjective", "kanji"}
_WORD_HEADINGS |= {
    "adjectives",
    "japanese",
    "単語",
    "語",
    "語彙",
    "動詞",
    "形容詞",
    "辞書形",
    "表記",
}
_LEMMA_ENDINGS = {"suru-noun": "する", "na": "だ"}
_WITH_READING = re.compile(r"(.+?)\s*[(\[【]\s*([ぁ-ゖァ-ー]+)\s*[)\]】]")
_JAPANESE = re.compile(f"[ぁ-ヺ{kana.KANJI}]")


class Listed(NamedTuple):
    """A word of a list, and what may be its reading."""

    word: str
    readings: tuple[str, ...] = ()


def _cells(line: str) -> list[str]:
    line = unicodedata.normalize("NFKC", line).replace("、", ",")
    delimiter = max("\t,;|", key=line.count)
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        cells = [line]
    return [cell.strip() for cell in cells if cell.strip()]


def is_heading(line: str) -> bool:
    return any(cell.casefold() in _WORD_HEADINGS for cell in _cells(line))


def listed_word(line: str) -> Listed | None:
    """The word of a line: 開く, 開く(ひらく), or a row such as `3, 開く, ひらく, open`."""
    cells = _cells(line)
    if not cells or cells[0].startswith("#"):
        return None
    word, *others = [cell for cell in cells if _JAPANESE.search(cell)] or cells
    if bracketed := _WITH_READING.fullmatch(word):
        word, others = bracketed[1], [bracketed[2]]
    return Listed(word, tuple(map(kana.hiragana, others)))


def stem_of(grammar: ClauseGrammar, listed: Listed) -> Stem:
    """The word with that reading, or else the commonest so spelt. A guess is no use for teaching."""
    stems = stems_for(grammar, listed.word)
    if stems[0].guessed:
        raise NoForm("unknown-lemma", message("drill.unlisted", word=listed.word), listed.word)
    read_so = (s for s in stems if {s.reading, s.cited(s.reading)}.intersection(listed.readings))
    return next(read_so, stems[0])


def common_words(level: str = "N5", only: str | None = None) -> list[Listed]:
    """The core verbs and adjectives, or `only` one of the two, down to a JLPT level."""
    classes = CLASSES[only] if only else sum(CLASSES.values(), ())
    return [
        Listed(word.spelling + _LEMMA_ENDINGS.get(word.word_class, ""), (word.reading,))
        for word in core_words()
        if word.word_class in classes and word.level >= int(level[1])
    ]
