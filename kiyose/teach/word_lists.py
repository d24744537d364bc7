"""The words of a drill: a teacher's own list, or common words."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections.abc import Iterator, Sequence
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
_HEADINGS_WITHIN = 5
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
    return [cell.strip() for cell in cells]


def _word_column(line: str) -> int | None:
    """Which cell holds the word, if this line is a row of headings."""
    places = (n for n, cell in enumerate(_cells(line)) if cell.casefold() in _WORD_HEADINGS)
    return next(places, None)


def listed_word(line: str, column: int | None = None) -> Listed | None:
    """The word of a line: 開く, 開く(ひらく), or a row such as `3, 開く, ひらく, open`.

    It is in that `column`; or if there is none or it is empty, in the first Japanese cell.
    """
    cells = _cells(line)
    with_letters = [cell for cell in cells if any(map(str.isalpha, cell))]
    if not with_letters or cells[0].startswith("#"):
        return None
    japanese = [cell for cell in cells if _JAPANESE.search(cell)]
    named = cells[column] if column is not None and column < len(cells) else ""
    word = named or (japanese or with_letters)[0]
    if bracketed := _WITH_READING.fullmatch(word):
        word, japanese = bracketed[1], [bracketed[2]]
    return Listed(word, tuple(map(kana.hiragana, japanese)))


def read_list(lines: Sequence[str]) -> Iterator[tuple[int, Listed]]:
    """Each word of a list, with the index of its line. Headings and their title are passed over."""
    headings = {
        n: column for n, line in enumerate(lines) if (column := _word_column(line)) is not None
    }
    first = min(headings, default=0)
    start, column = first if first < _HEADINGS_WITHIN else 0, None
    for index in range(start, len(lines)):
        if index in headings:
            column = headings[index]
        elif listed := listed_word(lines[index], column):
            yield index, listed


def stem_of(grammar: ClauseGrammar, listed: Listed) -> Stem:
    """The word with that reading, or else the commonest so spelt. A drill never guesses."""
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
