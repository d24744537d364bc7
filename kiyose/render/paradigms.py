"""A paradigm as text, Markdown, CSV, HTML or JSON."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Callable, Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.description import PARADIGM_COLUMNS, Description, ParadigmRow
from kiyose.errors import UsageError
from kiyose.render import text
from kiyose.render.documents import markdown, markdown_table
from kiyose.render.html import escape
from kiyose.render.style import label
from kiyose.tables import unknown


class _View:
    """A paradigm with its labels in one language."""

    def __init__(self, word: Description, rows: Sequence[ParadigmRow[Derivation]]) -> None:
        self.word, self.rows, lang = word.derivation, rows, word.lang
        self.lang, self.hepburn = lang, word.hepburn
        word_class = self.word.stem.word_class
        self.title = f"{text.facts(word)[0][1]}: {getattr(word_class, lang)} ({word_class.school})"
        self.columns = {name: label(name, lang) for name in PARADIGM_COLUMNS}
        self.fields = [
            label(name, lang)
            for name in ("form", "style", "word", "reading", "segmentation", "school")
        ]

    def name(self, row: ParadigmRow[Derivation]) -> str:
        return row.name_ja if self.lang == "ja" else f"{row.name} ({row.name_ja})"

    def records(self) -> list[list[str]]:
        return [
            [
                self.name(row),
                self.columns[column],
                form.text,
                form.reading,
                form.romaji(self.hepburn),
                form.school,
            ]
            for row in self.rows
            for column, form in row.forms.items()
        ]

    def grid(
        self, cell: Callable[[Derivation], str], heading: Callable[[str], str]
    ) -> list[list[str]]:
        return [
            [
                heading(self.name(row)),
                *(
                    cell(row.forms[column]) if column in row.forms else ""
                    for column in PARADIGM_COLUMNS
                ),
            ]
            for row in self.rows
        ]


def _text(view: _View) -> str:
    records = view.records()
    lines, result, previous = (
        text.table([["", style, word, cut] for _, style, word, _, cut, _ in records]),
        [view.title],
        "",
    )
    widest = max(map(text.width, lines))
    for (name, *_, school), line in zip(records, lines, strict=True):
        result += ["", name] * (name != previous) + [f"{text.pad(line, widest)}  {school}"]
        previous = name
    return "\n".join(result)


def _markdown(view: _View) -> str:
    def cell(form: Derivation) -> str:
        return f"**{markdown(form.text)}**<br>{markdown(form.romaji(view.hepburn))}<br>{markdown(form.school)}"

    return f"### {markdown(view.title)}\n\n" + markdown_table(
        ["", *view.columns.values()], view.grid(cell, markdown)
    )


def _html(view: _View) -> str:
    def cell(form: Derivation) -> str:
        word, cut, school = map(escape, (form.text, form.romaji(view.hepburn), form.school))
        return f'<b lang="ja">{word}</b><small>{cut}</small><small lang="ja">{school}</small>'

    head = "".join(f'<th scope="col">{name}</th>' for name in view.columns.values())
    rows = "".join(
        f'<tr><th scope="row">{name}</th>{"".join(f"<td>{c}</td>" for c in cells)}</tr>'
        for name, *cells in view.grid(cell, escape)
    )
    body = f"<caption>{escape(view.title)}</caption><tr><td></td>{head}</tr>{rows}"
    return f'<div class="kiyose"><div class="scroll"><table>{body}</table></div></div>'


def _csv(view: _View) -> str:
    """A cell that a spreadsheet would run as a formula gets a quote before it."""
    out = io.StringIO()
    rows = (
        [f"'{cell}" if cell[:1] in tuple("=+-@") else cell for cell in row]
        for row in view.records()
    )
    csv.writer(out, lineterminator="\n").writerows([view.fields, *rows])
    return out.getvalue().rstrip("\n")


def _json(view: _View) -> str:
    names, word = ("name", "style", "form", "reading", "segmentation", "school"), view.word
    forms = [dict(zip(names, record, strict=True)) for record in view.records()]
    return json.dumps(
        {"lemma": word.lemma, "meaning": word.stem.gloss, "forms": forms}, ensure_ascii=False
    )


_STYLES = {"text": _text, "markdown": _markdown, "csv": _csv, "html": _html, "json": _json}


def format_paradigm(word: Description, rows: Sequence[ParadigmRow[Derivation]], style: str) -> str:
    if style not in _STYLES:
        raise UsageError(unknown("format", style, _STYLES))
    return _STYLES[style](_View(word, rows))
