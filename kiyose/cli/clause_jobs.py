"""What the clause commands do with one input. A job pickles, so that other processes can run it.

Renderers that `parse` seldom needs are imported where they are used, so that it starts quickly.
"""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

from kiyose.api import Analysis, Parser
from kiyose.api.analysis import analyses
from kiyose.clause.answers import parse_all, stems_for
from kiyose.clause.description import Description
from kiyose.clause.plain_words import plain_fields
from kiyose.cli.batch import Answer, Frame, refusal
from kiyose.cli.inputs import Line
from kiyose.cli.outputs import Output, as_json
from kiyose.errors import InputError
from kiyose.messages import say
from kiyose.render.terminal import wrap
from kiyose.render.text import analysis_text


class View(NamedTuple):
    """How to show an answer: `every` analysis or the best, and whether to `explain` each step."""

    lang: str
    hepburn: bool = False
    every: bool = False
    explain: bool = False
    accent: bool = False


def frame(output: Output, lang: str, title: str = "kiyose") -> Frame:
    if output.style == "latex":
        from kiyose.render.latex import LATEX_END, LATEX_START

        return Frame(LATEX_START, "\n", LATEX_END)
    if output.style == "html":
        from kiyose.render.html import PAGE_END, credit_html, page_start

        return Frame(page_start(title, lang), "", credit_html(lang) + PAGE_END)
    if output.style == "csv" and output.path:
        return Frame(start="\ufeff")  # Without the mark, Excel takes the file for Shift_JIS.
    return Frame(between="\n" if output.style in ("text", "markdown") else "")


def _written(shown: Description, output: Output) -> str:
    if output.style == "text":
        return analysis_text(shown, output.colour)
    from kiyose.render import brackets, html, latex, markdown

    writers = {
        "bracket": brackets.analysis_bracket,
        "html": html.analysis_html,
        "latex": latex.analysis_latex,
        "markdown": markdown.analysis_markdown,
    }
    return writers[output.style](shown)


class _Job:
    def __init__(self, parser: Parser, output: Output, view: View) -> None:
        self.parser, self.output, self.view = parser, output, view


class ParseJob(_Job):
    def __call__(self, line: Line) -> Answer:
        is_json = self.output.style == "json"
        try:
            found = self.analyses(line.text)
        except InputError as error:
            result = self.json(line.text, [], error) if is_json else None
            return refusal(error, line, self.view.lang, result)
        if self.output.picture:
            self._draw(found, self.output.picture_for(line))
        return Answer(self.json(line.text, found, None) if is_json else self._document(found))

    def analyses(self, text: str) -> list[Analysis]:
        grammar = self.parser.clause_grammar
        return analyses(grammar, parse_all(grammar, text))

    def json(self, text: str, found: list[Analysis], error: InputError | None) -> str:
        fault = error and error.to_dict(self.view.lang)
        return as_json(text=text, analyses=list(map(self.fields, found)), error=fault)

    def fields(self, analysis: Analysis) -> dict[str, object]:
        fields = analysis.to_dict(self.view.hepburn)
        if self.view.lang != "en":
            fields |= plain_fields(analysis.derivation, self.view.lang)
        if self.view.explain:
            fields["steps"] = list(map(dataclasses.asdict, analysis.explain(self.view.lang)))
        return fields

    def _described(self, found: list[Analysis]) -> list[Description]:
        view = self.view
        shown = found if view.every else found[:1]
        return [analysis.describe(view.lang, view.hepburn, view.explain) for analysis in shown]

    def _draw(self, found: list[Analysis], path: str) -> None:
        from kiyose.render.pictures import save
        from kiyose.render.trees import tree_graph

        save(tree_graph(self._described(found)), path)

    def _document(self, found: list[Analysis]) -> str:
        blocks = [_written(shown, self.output) for shown in self._described(found)]
        left_out = len(found) - len(blocks)
        if left_out and self.output.style == "text":
            blocks.append(say("labels.other-readings", self.view.lang, count=left_out))
        return ("\n" if self.output.style == "bracket" else "\n\n").join(blocks)


class GenerateJob(ParseJob):
    """An input is a lemma and its tags."""

    def analyses(self, text: str) -> list[Analysis]:
        return self.parser.generate(*text.split() or [""])

    def json(self, text: str, found: list[Analysis], error: InputError | None) -> str:
        lemma, *tags = text.split() or [""]
        return as_json(
            lemma=lemma,
            tags=tags,
            forms=list(dict.fromkeys(analysis.text for analysis in found)),
            analyses=[{"text": analysis.text, **self.fields(analysis)} for analysis in found],
            error=error and error.to_dict(self.view.lang),
        )


class ParadigmJob(_Job):
    """The table of the commonest word so spelt, and a word about the others."""

    def __call__(self, line: Line) -> Answer:
        from kiyose.render.paradigms import format_paradigm

        lang = self.view.lang
        try:
            _, *others = stems_for(self.parser.clause_grammar, line.text)
            paradigm = self.parser.paradigm(line.text)
        except InputError as error:
            return refusal(error, line, lang)
        words = (f"{stem.cited(stem.headword)} [{stem.reading}] ‘{stem.gloss}’" for stem in others)
        note = say("command.also-spelt", lang, words=", ".join(dict.fromkeys(words)))
        word = paradigm.word.describe(lang, self.view.hepburn, self.view.explain)
        rows = paradigm.described_rows()
        table = format_paradigm(word, rows, self.output.style, self.output.colour, self.view.accent)
        return Answer(table, "\n".join(wrap(note)) if others else "")


class ChartJob(_Job):
    def __call__(self, line: Line) -> Answer:
        from kiyose.render.charts import chart_page, chart_text

        try:
            trace = self.parser.chart(line.text, self.view.lang)
        except InputError as error:
            return refusal(error, line, self.view.lang)
        write = chart_page if self.output.style == "html" else chart_text
        return Answer(write(trace).removesuffix("\n"), failed=not trace.parses)
