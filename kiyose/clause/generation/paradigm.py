"""The table of a word's forms that a teacher would hand out. cfg/paradigm.tsv says what its rows are."""

from __future__ import annotations

from kiyose.clause.derivation import Derivation
from kiyose.clause.description import PARADIGM_COLUMNS, ParadigmRow
from kiyose.clause.generation.forms import generate_from
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import NoForm
from kiyose.files import shipped
from kiyose.lexicon import Stem
from kiyose.tables import read_table


def _standard_form(grammar: ClauseGrammar, stem: Stem, request: str) -> Derivation | None:
    try:
        return generate_from(grammar, [stem], request.split())[0] if request else None
    except NoForm:
        return None


def paradigm_rows(grammar: ClauseGrammar, stem: Stem) -> list[ParadigmRow[Derivation]]:
    rows = []
    for row in read_table(shipped("cfg", "paradigm.tsv"), ["en", "for", *PARADIGM_COLUMNS]):
        if stem.kinds.isdisjoint(row["for"].split()):
            continue
        cells = {column: _standard_form(grammar, stem, row[column]) for column in PARADIGM_COLUMNS}
        if forms := {column: form for column, form in cells.items() if form}:
            rows.append(ParadigmRow(row["en"], row["ja"], forms))
    return rows
