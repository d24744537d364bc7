"""The table of a word's forms that a teacher would hand out. cfg/paradigm.tsv says what its rows are."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from kiyose.clause.analysis import Analysis
from kiyose.clause.generate import generate_from
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import NoForm
from kiyose.files import shipped
from kiyose.lexicon import Stem
from kiyose.tables import read_table

COLUMNS = {
    "plain": "普通体・肯定",
    "plain negative": "普通体・否定",
    "polite": "丁寧体・肯定",
    "polite negative": "丁寧体・否定",
}


@dataclass(frozen=True)
class ParadigmRow:
    """One row: its names, and the standard form for each column that has one."""

    name: str
    name_ja: str
    forms: dict[str, Analysis]


@dataclass(frozen=True)
class Paradigm:
    """A word's forms. It iterates over its rows, prints as a table, and shows itself in a notebook."""

    word: Analysis
    rows: tuple[ParadigmRow, ...]

    def __iter__(self) -> Iterator[ParadigmRow]:
        return iter(self.rows)

    def format(self, style: str = "text", lang: str = "en", hepburn: bool = False) -> str:
        """The table as text, markdown, csv, html or json."""
        from kiyose.render.paradigms import format_paradigm

        return format_paradigm(self, style, lang, hepburn)

    def __str__(self) -> str:
        return self.format()

    __repr__ = __str__

    def _repr_html_(self) -> str:
        from kiyose.render.html import STYLE

        return STYLE + self.format("html")


def _standard_form(grammar: ClauseGrammar, stem: Stem, request: str) -> Analysis | None:
    try:
        return generate_from(grammar, [stem], request.split())[0] if request else None
    except NoForm:
        return None


def paradigm_of(grammar: ClauseGrammar, stem: Stem) -> Paradigm:
    rows = []
    for row in read_table(shipped("cfg", "paradigm.tsv"), ["en", "for", *COLUMNS]):
        if stem.kinds.intersection(row["for"].split()):
            forms = {
                column: form
                for column in COLUMNS
                if (form := _standard_form(grammar, stem, row[column]))
            }
            rows += [ParadigmRow(row["en"], row["ja"], forms)] if forms else []
    return Paradigm(generate_from(grammar, [stem], ["NPST"])[0], tuple(rows))
