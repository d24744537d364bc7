"""The table of a word's forms that a teacher would hand out. cfg/paradigm.tsv gives its rows."""

from __future__ import annotations

import functools

from kiyose.clause.derivation import Derivation
from kiyose.clause.description import PARADIGM_COLUMNS, ParadigmRow
from kiyose.clause.gaps import gap_of
from kiyose.clause.generation.forms import Generator
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.parser import parse_listed
from kiyose.files import shipped
from kiyose.lexicon import Stem
from kiyose.tables import Row, read_table


@functools.cache
def _table() -> list[Row]:
    return list(read_table(shipped("cfg", "paradigm.tsv"), ["en", "for", *PARADIGM_COLUMNS]))


def standard_form(grammar: ClauseGrammar, stem: Stem, request: str) -> Derivation | None:
    """The form to teach for these tags. There is none where the word's meaning makes it odd."""
    forms = Generator(grammar).forms(stem, request.split()) if request else []
    return forms[0] if forms and not gap_of(grammar.lexicon, forms[0]) else None


def _affirmative(grammar: ClauseGrammar, stem: Stem) -> Stem | None:
    """The word of which this adjective is also the negative: ある for ない, いける for いけない."""
    parsed = parse_listed(grammar, stem.spelling)
    negatives = (each for each in parsed if each.tags == ["NEG", "NPST"])
    first = next((each for each in negatives if each.reading == stem.reading), None)
    if first is None or grammar.lexicon.set_phrase_of(first.stem):
        return first.stem if first else None
    return grammar.lexicon.base_stem(first.stem)


def paradigm_rows(grammar: ClauseGrammar, stem: Stem) -> list[ParadigmRow[Derivation]]:
    rows = []
    for row in _table():
        if (stem.kinds | stem.traits).isdisjoint(row["for"].split()):
            continue
        word = _affirmative(grammar, stem) if row["of"] == "affirmative" else stem
        if word is None:
            continue
        cells = {column: standard_form(grammar, word, row[column]) for column in PARADIGM_COLUMNS}
        if forms := {column: form for column, form in cells.items() if form}:
            rows.append(ParadigmRow(row["en"], row["ja"], forms, row["textbook"]))
    return rows
