"""The words of a drill: their stems, and the common words."""

from __future__ import annotations

from typing import NamedTuple

from kiyose.clause.answers import stems_for
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import NoForm
from kiyose.lexicon import Stem
from kiyose.lexicon.core import core_words
from kiyose.messages import message

LEVELS = ("N5", "N4", "N3")
CLASSES = {"verbs": ("verb", "suru-noun"), "adjectives": ("adjective", "na")}

_LEMMA_ENDINGS = {"suru-noun": "する", "na": "だ"}


class Listed(NamedTuple):
    """A word of a list, and what may be its reading; or its kanji, if it is in kana."""

    word: str
    readings: tuple[str, ...] = ()


def stem_of(grammar: ClauseGrammar, listed: Listed) -> Stem:
    """The word with that reading, or else the commonest so spelt. A drill never guesses."""
    stems = stems_for(grammar, listed.word)
    if stems[0].guessed:
        raise NoForm("unknown-lemma", message("drill.unlisted", word=listed.word), listed.word)
    hints = set(listed.readings)
    spelt_so = (s for s in stems if {s.headword, s.cited(s.headword)} & (hints - {listed.word}))
    read_so = (s for s in stems if {s.reading, s.cited(s.reading)} & hints)
    return next(spelt_so, None) or next(read_so, stems[0])


def common_words(level: str = "N5", only: str | None = None) -> list[Listed]:
    """The core verbs and adjectives, or `only` one of the two, down to a JLPT level."""
    classes = CLASSES[only] if only else sum(CLASSES.values(), ())
    return [
        Listed(word.spelling + _LEMMA_ENDINGS.get(word.word_class, ""), (word.reading,))
        for word in core_words()
        if word.word_class in classes and word.level >= int(level[1])
    ]
