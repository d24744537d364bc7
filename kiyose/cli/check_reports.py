"""The formats of `kiyose check`. Each method gives what is to be written at that moment."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from kiyose.cli.outputs import as_json
from kiyose.errors import LimitError
from kiyose.render import findings as html
from kiyose.render import lint
from kiyose.teach.checking.findings import Finding
from kiyose.teach.checking.tally import Tally

_SHOWN_OF_A_REFUSED_LINE = 80


class CheckedLine(NamedTuple):
    """The line with this `number` of the text with this `name`."""

    name: str
    number: int
    text: str
    findings: Sequence[Finding]
    error: LimitError | None


class Report:
    def __init__(self, lang: str, colour: bool) -> None:
        self.lang, self.colour = lang, colour

    def start(self) -> str:
        return ""

    def line(self, line: CheckedLine) -> str:
        return ""

    def end_of_text(self, name: str, is_whole: bool) -> str:
        return ""

    def end(self, tally: Tally) -> str:
        return ""


class TextReport(Report):
    def line(self, line: CheckedLine) -> str:
        place = f"{line.name}:{line.number}"
        return "".join(
            lint.finding_text(place, line.text, finding, self.lang, self.colour) + "\n\n"
            for finding in line.findings
        )

    def end(self, tally: Tally) -> str:
        return lint.tally_text(tally, self.lang) + "\n"


class JsonReport(Report):
    def line(self, line: CheckedLine) -> str:
        if not line.text.strip():
            return ""
        fields = as_json(
            text=line.text[:_SHOWN_OF_A_REFUSED_LINE] if line.error else line.text,
            error=line.error and line.error.to_dict(self.lang),
            findings=[finding.to_dict(self.lang) for finding in line.findings],
            file=line.name,
            line=line.number,
        )
        return fields + "\n"


class HtmlReport(Report):
    """A text is gathered whole, since its notes follow it."""

    def __init__(self, lang: str, colour: bool) -> None:
        super().__init__(lang, colour)
        self._lines: list[str] = []
        self._findings: list[Finding] = []
        self._length = 0

    def start(self) -> str:
        return html.copies_start(self.lang)

    def line(self, line: CheckedLine) -> str:
        empty = line.number - 1 - len(self._lines)
        self._lines += [""] * empty
        self._length += empty
        self._findings += [finding.moved(self._length) for finding in line.findings]
        self._lines.append(line.text)
        self._length += len(line.text) + 1
        return ""

    def end_of_text(self, name: str, is_whole: bool) -> str:
        copy = html.copy_html(name, "\n".join(self._lines), self._findings, self.lang, is_whole)
        self._lines, self._findings, self._length = [], [], 0
        return copy

    def end(self, tally: Tally) -> str:
        return html.copies_end(tally, self.lang)


REPORTS = {"text": TextReport, "json": JsonReport, "html": HtmlReport}
