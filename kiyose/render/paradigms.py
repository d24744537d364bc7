"""A paradigm as text, Markdown, CSV, HTML or JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.clause.derivation import Derivation
from kiyose.clause.description import PARADIGM_COLUMNS, Description, ParadigmRow
from kiyose.errors import UsageError
from kiyose.messages import message
from kiyose.render import terminal
from kiyose.render.html import escape
from kiyose.render.markdown import markdown, markdown_table
from kiyose.render.parts import dictionary_entry, label
from kiyose.render.spreadsheets import as_csv
from kiyose.tables import unknown


class _Cell(NamedTuple):
    """One form, with the names of its row and column. The fields are those of the JSON format."""

    name: str
    style: str
    form: str
    reading: str
    segmentation: str
    school: str


_CSV_HEADINGS = ("form", "style", "word", "reading", "segmentation", "school")


class _Table:
    """A paradigm with its labels in one language. A row has None where there is no form."""

    def __init__(self, word: Description, rows: Sequence[ParadigmRow[Derivation]]) -> None:
        self.word, self.lang = word, word.lang
        word_class = word.derivation.stem.word_class
        kind = f"{getattr(word_class, self.lang)} ({word_class.school})"
        self.title = f"{dictionary_entry(word)}: {kind}"
        self.columns = [label(column, self.lang) for column in PARADIGM_COLUMNS]
        self.rows = [
            (self._name(row), [self._cell(row, column) for column in PARADIGM_COLUMNS])
            for row in rows
        ]
        self.cells = [cell for _, cells in self.rows for cell in cells if cell]

    def _name(self, row: ParadigmRow[Derivation]) -> str:
        return row.name_ja if self.lang == "ja" else f"{row.name} ({row.name_ja})"

    def _cell(self, row: ParadigmRow[Derivation], column: str) -> _Cell | None:
        if column not in row.forms:
            return None
        form, style = row.forms[column], label(column, self.lang)
        cut = form.romaji(self.word.hepburn)
        return _Cell(self._name(row), style, form.text, form.reading, cut, form.school)


def _text(table: _Table) -> str:
    rows = [["", cell.style, cell.form, cell.segmentation, cell.school] for cell in table.cells]
    lines, previous = [table.title], ""
    for cell, line in zip(table.cells, terminal.table(rows), strict=True):
        if cell.name != previous:
            lines += ["", cell.name]
        lines.append(line)
        previous = cell.name
    return "\n".join(lines)


def _markdown_cell(cell: _Cell | None) -> str:
    if cell is None:
        return ""
    return f"**{markdown(cell.form)}**<br>{markdown(cell.segmentation)}<br>{markdown(cell.school)}"


def _markdown(table: _Table) -> str:
    rows = [[markdown(name), *map(_markdown_cell, cells)] for name, cells in table.rows]
    return f"### {markdown(table.title)}\n\n{markdown_table(['', *table.columns], rows)}"


def _html_cell(cell: _Cell | None) -> str:
    if cell is None:
        return "<td></td>"
    form, cut, school = map(escape, (cell.form, cell.segmentation, cell.school))
    return f'<td><b lang="ja">{form}</b><small>{cut}</small><small lang="ja">{school}</small></td>'


def _html(table: _Table) -> str:
    head = "".join(f'<th scope="col">{name}</th>' for name in table.columns)
    rows = "".join(
        f'<tr><th scope="row">{escape(name)}</th>{"".join(map(_html_cell, cells))}</tr>'
        for name, cells in table.rows
    )
    body = f"<caption>{escape(table.title)}</caption><tr><td></td>{head}</tr>{rows}"
    return f'<div class="kiyose"><div class="scroll"><table>{body}</table></div></div>'


def _csv(table: _Table) -> str:
    return as_csv([[label(name, table.lang) for name in _CSV_HEADINGS], *table.cells])


def _json(table: _Table) -> str:
    word = table.word.derivation
    forms = [cell._asdict() for cell in table.cells]
    fields = {"lemma": word.lemma, "meaning": word.stem.gloss, "forms": forms}
    return json.dumps(fields, ensure_ascii=False)


_STYLES = {"text": _text, "markdown": _markdown, "csv": _csv, "html": _html, "json": _json}


def format_paradigm(word: Description, rows: Sequence[ParadigmRow[Derivation]], style: str) -> str:
    if style not in _STYLES:
        raise UsageError(unknown(message("words.format"), style, _STYLES))
    return _STYLES[style](_Table(word, rows))
