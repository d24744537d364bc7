"""A paradigm as text, Markdown, CSV, HTML or JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.clause.accent import Contour
from kiyose.clause.description import PARADIGM_COLUMNS, Description, ParadigmForm, ParadigmRow
from kiyose.errors import UsageError
from kiyose.messages import message, translated
from kiyose.render import terminal
from kiyose.render.html import escape
from kiyose.render.markdown import markdown, markdown_table
from kiyose.render.parts import dictionary_entry, frame_facts, label, quoted_english
from kiyose.render.pitch import accent_html, accent_text
from kiyose.render.spreadsheets import as_csv
from kiyose.script.ruby import split_ruby
from kiyose.tables import unknown


class _Cell(NamedTuple):
    """One form, with the names of its row and column.

    The fields are those of the JSON format, but for `contours`, which is empty unless asked for.
    """

    name: str
    style: str
    form: str
    reading: str
    segmentation: str
    school: str
    note: str
    english: str | None
    example: str
    contours: Sequence[Contour]

    @property
    def accent(self) -> str:
        return accent_text(self.reading, self.contours)


_CSV_HEADINGS = ("form", "style", "word", "reading", "segmentation", "school", "note")


def _has_changing_kanji(cells: Sequence[_Cell]) -> bool:
    """Whether a kanji is read in more than one way among these forms, as 来 is く, こ and き."""
    pairs = {pair for cell in cells for pair in split_ruby(cell.form, cell.reading)}
    kanji = [text for text, ruby in pairs if ruby]
    return len(kanji) > len(set(kanji))


class _Table:
    """A paradigm with its labels in one language. A row has None where there is no form."""

    def __init__(
        self,
        word: Description,
        rows: Sequence[ParadigmRow[ParadigmForm]],
        colour: bool,
        accent: bool,
    ) -> None:
        self.word, self.lang, self.colour, self.has_accent = word, word.lang, colour, accent
        school = word.derivation.stem.word_class.school
        kind = word.word_class if school in word.word_class else f"{word.word_class} ({school})"
        self.title = f"{dictionary_entry(word)}: {kind}"
        self.facts = [f"{name}: {value}" for name, value in frame_facts(word)]
        self.columns = [label(column, self.lang) for column in PARADIGM_COLUMNS]
        self.rows = [
            (
                self._name(row, row.textbook_name),
                [self._cell(row, column) for column in PARADIGM_COLUMNS],
            )
            for row in rows
        ]
        self.cells = [cell for _, cells in self.rows for cell in cells if cell]
        self.shows_kana = _has_changing_kanji(self.cells)
        notes = dict.fromkeys(cell.note for cell in self.cells if cell.note)
        self.marks = {note: "*" * number for number, note in enumerate(notes, 1)}

    def _name(self, row: ParadigmRow[ParadigmForm], english: str = "") -> str:
        return row.name_ja if self.lang == "ja" else f"{english or row.name} ({row.name_ja})"

    def _cell(self, row: ParadigmRow[ParadigmForm], column: str) -> _Cell | None:
        if column not in row.forms:
            return None
        (form, english, example), style = row.forms[column], label(column, self.lang)
        cut = form.romaji(self.word.hepburn)
        note = translated(form.note, self.lang)
        name, contours = self._name(row), form.contours if self.has_accent else ()
        said = (form.text, form.reading, cut, form.school, note)
        return _Cell(name, style, *said, english, example, contours)

    def marked(self, cell: _Cell) -> str:
        """The form, with its kana if the table needs them, and the mark of its note."""
        in_kana = f" [{cell.reading}]" if self.shows_kana and cell.reading != cell.form else ""
        return cell.form + in_kana + (self.marks[cell.note] if cell.note else "")

    def footnotes(self) -> list[str]:
        return [f"{mark} {note}" for note, mark in self.marks.items()]


def _example_of(cells: Sequence[_Cell | None]) -> str:
    """The frame of a row, if its suffix changes that."""
    return next((cell.example for cell in cells if cell), "")


def _text(table: _Table) -> str:
    """Each form with its cut. School grammar's is under a row's first, or each if explained."""
    margin = max(map(terminal.width, table.columns)) + 2 * len(terminal.GAP)
    lines = [line for text in (table.title, *table.facts) for line in terminal.wrap(text)]
    for name, cells in table.rows:
        lines += ["", terminal.paint(name, terminal.BOLD if table.colour else 0)]
        lines += terminal.hanging(terminal.GAP, _example_of(cells)) if _example_of(cells) else []
        for cell in filter(None, cells):
            start = terminal.pad(terminal.GAP + cell.style, margin)
            said = [table.marked(cell), quoted_english(cell.english), cell.segmentation]
            lines += terminal.hanging(start, terminal.GAP.join(filter(None, said)))
            lines += terminal.hanging(" " * (margin + 2), cell.accent) if cell.contours else []
            if cell is not cells[0] and not table.word.steps:
                continue
            words = terminal.chained(cell.school.split(" + "), " + ", terminal.COLUMNS - margin - 2)
            quiet = terminal.DIM if table.colour else 0
            lines += [" " * (margin + 2) + terminal.paint(line, quiet) for line in words]
    for footnote in table.footnotes():
        lines += ["", *terminal.wrap(footnote)]
    return "\n".join(lines)


def _markdown_cell(table: _Table, cell: _Cell | None) -> str:
    if cell is None:
        return ""
    form, cut, school = map(markdown, (table.marked(cell), cell.segmentation, cell.school))
    said = map(markdown, (quoted_english(cell.english), cell.accent))
    return "<br>".join(filter(None, [f"**{form}**", *said, cut, school]))


def _markdown(table: _Table) -> str:
    rows = [
        [
            "<br>".join(map(markdown, filter(None, [name, _example_of(cells)]))),
            *(_markdown_cell(table, cell) for cell in cells),
        ]
        for name, cells in table.rows
    ]
    blocks = [
        f"### {markdown(table.title)}",
        *map(markdown, table.facts),
        markdown_table(["", *table.columns], rows),
    ]
    return "\n\n".join([*blocks, *map(markdown, table.footnotes())])


def _html_cell(table: _Table, cell: _Cell | None) -> str:
    if cell is None:
        return "<td></td>"
    form, cut, school = map(escape, (table.marked(cell), cell.segmentation, cell.school))
    details = f'<small>{cut}</small><small class="school" lang="ja">{school}</small>'
    if cell.contours:
        details = f'<div class="accent">{accent_html(cell.reading, cell.contours)}</div>{details}'
    english = f'<i lang="en">{escape(cell.english)}</i>' if cell.english else ""
    return f'<td data-name="{cell.style}"><b lang="ja">{form}</b>{english}{details}</td>'


def _html_row(table: _Table, name: str, cells: Sequence[_Cell | None]) -> str:
    forms = "".join(_html_cell(table, cell) for cell in cells)
    example = (
        _example_of(cells)
        and f'<small class="example" lang="ja">{escape(_example_of(cells))}</small>'
    )
    return f'<tr><th scope="row">{escape(name)}{example}</th>{forms}</tr>'


def _html(table: _Table) -> str:
    head = "".join(f'<th scope="col">{name}</th>' for name in table.columns)
    rows = "".join(_html_row(table, name, cells) for name, cells in table.rows)
    facts = "".join(f'<small class="example">{escape(fact)}</small>' for fact in table.facts)
    caption = f"<caption>{escape(table.title)}{facts}</caption>"
    body = f"{caption}<thead><tr><td></td>{head}</tr></thead><tbody>{rows}</tbody>"
    footnotes = "".join(f"<p>{escape(footnote)}</p>" for footnote in table.footnotes())
    return f'<div class="kiyose"><table class="paradigm">{body}</table>{footnotes}</div>'


def _csv(table: _Table) -> str:
    headings = [label(name, table.lang) for name in (*_CSV_HEADINGS, "accent")]
    rows = [
        headings,
        *([*map(str, cell[: len(_CSV_HEADINGS)]), cell.accent] for cell in table.cells),
    ]
    return as_csv([row if table.has_accent else row[:-1] for row in rows])


def _json(table: _Table) -> str:
    word = table.word.derivation
    forms = [cell._asdict() for cell in table.cells]
    for form in forms:
        contours = form.pop("contours")
        if table.has_accent:
            form["accent"] = [contour.fall for contour in contours]
    fields = {"lemma": word.lemma, "meaning": word.stem.gloss, "forms": forms}
    return json.dumps(fields, ensure_ascii=False)


_STYLES = {"text": _text, "markdown": _markdown, "csv": _csv, "html": _html, "json": _json}


def format_paradigm(
    word: Description,
    rows: Sequence[ParadigmRow[ParadigmForm]],
    style: str,
    colour: bool = False,
    accent: bool = False,
) -> str:
    if style not in _STYLES:
        raise UsageError(unknown(message("words.format"), style, _STYLES))
    return _STYLES[style](_Table(word, rows, colour, accent))
