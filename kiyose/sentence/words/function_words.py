"""The meanings of particles, the copula, formal nouns and auxiliaries, by grammar.

The training text marks few of their senses, so a table says what the chooser could not learn.
"""

from __future__ import annotations

import functools
from collections.abc import Callable

from kiyose.files import shipped
from kiyose.lexicon.noun_classes import noun_classes
from kiyose.script import kana
from kiyose.sentence.records import Meaning, Token
from kiyose.sentence.words.line import Line
from kiyose.tables import Row, read_table

_EDGE = "$"
_CLASS = "@"
_REACH = 5
"""How many morphemes on each side are compared with a row's text."""


@functools.cache
def _rows() -> dict[str, list[Row]]:
    rows: dict[str, list[Row]] = {}
    for row in read_table(shipped("lexicon", "function-words.tsv"), ["words", "pos", "en"]):
        for word in row["words"].split():
            rows.setdefault(word, []).append(row)
    return rows


@functools.cache
def _general_glosses() -> dict[tuple[str, str], str]:
    """By particle and kind. One of no kind stands for any."""
    return {
        (particle, kind): row["en"]
        for row in read_table(shipped("lexicon", "particle-uses.tsv"), ["particles", "en"])
        for particle in row["particles"].split()
        for kind in row["kinds"].split() or [""]
    }


def _general_gloss(token: Token) -> str:
    family, _, kind = token.pos.partition(".")
    if family != "particle":
        return ""
    glosses = _general_glosses()
    return glosses.get((token.lemma, kind)) or glosses.get((token.lemma, ""), "")


def _classes(token: Token) -> tuple[str, ...]:
    if token.pos == "suffix.counter":
        return noun_classes("#" + token.plain, "")
    if not token.pos.startswith(("noun", "pronoun", "suffix.noun")):
        return ()
    reading = kana.hiragana(token.reading)
    return noun_classes(token.plain, reading, token.pos, token.features.get("sem", ""))


def _side_fits(cell: str, neighbour: Token | None, has_text: Callable[[str], bool]) -> bool:
    """Whether any term of the cell describes one side of a word. An empty cell always fits."""

    def fits(term: str) -> bool:
        if not neighbour:
            return term == _EDGE
        if term.startswith(_CLASS):  # A noun of several classes settles nothing.
            return _classes(neighbour) == (term.removeprefix(_CLASS),)
        if term.isascii():
            return neighbour.lemma == term or neighbour.pos.startswith(term)
        return has_text(term)

    return not cell or any(map(fits, cell.split()))


def _fits(row: Row, line: Line, place: int) -> bool:
    left = line.tokens[max(place - _REACH, 0) : place]
    right = line.tokens[place + 1 : place + 1 + _REACH]
    before, after = ("".join([token.plain for token in side]) for side in (left, right))
    return (
        line.tokens[place].pos.startswith(tuple(row["pos"].split()))
        and _side_fits(row["after"], left[-1] if left else None, before.endswith)
        and _side_fits(row["before"], right[0] if right else None, after.startswith)
    )


def by_grammar(line: Line, place: int, chosen: Meaning) -> Meaning | None:
    """What the function word at `place` means, or None if the `chosen` meaning is to stand."""
    token = line.tokens[place]
    rows = _rows().get(token.lemma) or _rows().get(token.plain, [])
    row = next((row for row in rows if _fits(row, line, place)), Row())
    gloss = row["en"] or _general_gloss(token)
    if not gloss:
        return None
    if not row["entry"]:
        return chosen._replace(meaning=gloss)
    headword, entry = row["words"].split()[0], int(row["entry"])
    likeliest = chosen.sense if chosen.entry == entry else 1
    sense = int(row["sense"]) if row["sense"] else likeliest
    return Meaning(headword, headword, gloss, entry, sense)
