"""What the clause commands do with one input. A job pickles, so that other processes can run it."""

from __future__ import annotations

import dataclasses
import json
import os
import sys
from dataclasses import dataclass

from kiyose.api import Analysis, Parser
from kiyose.clause.answers import parse_all, stems_for
from kiyose.cli.options import numbered
from kiyose.cli.streams import Answer, Line
from kiyose.errors import InputError
from kiyose.render.style import label


def wants_colour(path: str | None) -> bool:
    return (
        not path
        and sys.stdout.isatty()
        and not os.environ.get("NO_COLOR")
        and os.environ.get("TERM") != "dumb"
    )


def frame(style: str, lang: str, title: str = "kiyose") -> tuple[str, str, str]:
    """What goes before, between and after the results of a format."""
    if style == "latex":
        from kiyose.render.documents import LATEX_END, LATEX_START

        return LATEX_START, "\n", LATEX_END
    if style == "html":
        from kiyose.render.html import PAGE_END, page_start

        return page_start(title, lang), "", PAGE_END
    return "", "\n" * (style in ("text", "markdown")), ""


def refusal(error: InputError, line: Line, lang: str, result: str | None = None) -> Answer:
    """JSON carries its own error, so only a limit is reported beside it."""
    from kiyose.render.text import error_text

    message = f"{line.place}:\n" * bool(line.place) + error_text(error, lang)
    return Answer(result, "" if result and error.code != "limit" else message, failed=True)


def as_json(**fields: object) -> str:
    return (
        json.dumps(fields, ensure_ascii=False)
        .replace("\u2028", "\\u2028")
        .replace("\u2029", "\\u2029")
        .replace("\x85", "\\u0085")
    )


@dataclass
class ParseJob:
    parser: Parser
    style: str
    lang: str
    hepburn: bool
    every: bool
    explain: bool
    picture: str | None
    several: bool
    colour: bool

    def __call__(self, line: Line) -> Answer:
        try:
            analyses = self.answer(line.text)
        except InputError as error:
            return refusal(
                error,
                line,
                self.lang,
                self.json(line.text, [], error) if self.style == "json" else None,
            )
        shown = analyses if self.every else analyses[:1]
        if self.picture:
            from kiyose.render.pictures import save
            from kiyose.render.trees import tree_graph

            save(
                tree_graph([each.describe(self.lang, self.hepburn) for each in shown]),
                numbered(self.picture, line.number) if self.several else self.picture,
            )
        if self.style == "json":
            return Answer(self.json(line.text, analyses, None))
        blocks = [self.show(analysis) for analysis in shown]
        if self.style == "text" and len(shown) < len(analyses):
            blocks.append(f"{label('other readings (see --all)', self.lang)}: {len(analyses) - 1}")
        return Answer(("\n" if self.style == "bracket" else "\n\n").join(blocks))

    def answer(self, text: str) -> list[Analysis]:
        grammar = self.parser.clause_grammar
        return [Analysis(grammar, derivation) for derivation in parse_all(grammar, text)]

    def json(self, text: str, analyses: list[Analysis], error: InputError | None) -> str:
        return as_json(
            text=text,
            analyses=list(map(self.fields, analyses)),
            error=error and error.to_dict(self.lang),
        )

    def fields(self, analysis: Analysis) -> dict[str, object]:
        steps = (
            {"steps": list(map(dataclasses.asdict, analysis.explain(self.lang)))}
            if self.explain
            else {}
        )
        return analysis.to_dict(self.hepburn) | steps

    def show(self, analysis: Analysis) -> str:
        shown = analysis.describe(self.lang, self.hepburn, self.explain)
        if self.style == "html":
            from kiyose.render.html import analysis_html

            return analysis_html(shown)
        if self.style == "text":
            from kiyose.render.text import analysis_text, derivation_text

            text = analysis_text(shown, self.colour)
            return f"{text}\n\n{derivation_text(shown)}" if self.explain else text
        from kiyose.render import documents

        if self.style == "markdown":
            return documents.analysis_markdown(shown)
        if self.style == "latex":
            return documents.analysis_latex(shown)
        return documents.analysis_bracket(shown)


class GenerateJob(ParseJob):
    def answer(self, text: str) -> list[Analysis]:
        return self.parser.generate(*text.split() or [""])

    def json(self, text: str, analyses: list[Analysis], error: InputError | None) -> str:
        lemma, *tags = text.split() or [""]
        forms = list(dict.fromkeys(analysis.text for analysis in analyses))
        details = [{"text": analysis.text, **self.fields(analysis)} for analysis in analyses]
        return as_json(
            lemma=lemma,
            tags=tags,
            forms=forms,
            analyses=details,
            error=error and error.to_dict(self.lang),
        )


def paradigm_answer(parser: Parser, line: Line, style: str, lang: str, hepburn: bool) -> Answer:
    """The table of the commonest word so spelt, and a word about the others."""
    try:
        others = stems_for(parser.clause_grammar, line.text)[1:]
        table = parser.paradigm(line.text).format(style, lang, hepburn)
    except InputError as error:
        return refusal(error, line, lang)
    names = ", ".join(
        dict.fromkeys(
            f"{stem.cited(stem.headword)} [{stem.reading}] ‘{stem.gloss}’" for stem in others
        )
    )
    return Answer(
        table, f"{'同じ綴りの語' if lang == 'ja' else 'Also spelt so'}: {names}" if others else ""
    )
