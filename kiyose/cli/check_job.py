"""What `kiyose check` does with each line, and with each text."""

from __future__ import annotations

import collections
import io
import itertools
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from kiyose import limits
from kiyose.api import Parser
from kiyose.cli import batch, terminal
from kiyose.cli.check_reports import REPORTS, CheckedLine
from kiyose.cli.check_sources import Source
from kiyose.cli.inputs import STANDARD_INPUT, Line
from kiyose.cli.outputs import Output
from kiyose.errors import FileError, LimitError
from kiyose.files import write_atomically
from kiyose.messages import message, say
from kiyose.teach.checking.checker import Checked, check_part, findings_of
from kiyose.teach.checking.findings import ERROR, corrected
from kiyose.teach.checking.politeness import Politeness
from kiyose.teach.checking.scope import has_japanese, is_older_language
from kiyose.teach.checking.tally import Tally

_FAILED, _UNREADABLE = 1, 2
_LINES_AHEAD = 200
"""So many lines are read before their style is judged, which is more than a composition has."""
_END_OF_TEXT = Line("", "", 0)
"""It follows the lines of each text, so that all the texts can share one pool of processes."""


class Ending(NamedTuple):
    """How many `lines` of a text were read, and the `fault` that stopped the reading if one did."""

    lines: int
    fault: FileError | None


class Result(NamedTuple):
    line: Line
    checked: Checked
    error: LimitError | None = None


@dataclass
class CheckJob:
    parser: Parser
    ignored: frozenset[str]

    def __call__(self, line: Line) -> Result:
        try:
            if len(line.text) > limits.LINE_CHARACTERS:
                raise LimitError.past(message("analyze.the-line"), limits.LINE_CHARACTERS)
            return Result(
                line, check_part(self.parser.running_text.analyser, line.text, self.ignored)
            )
        except LimitError as error:
            return Result(line, Checked([], []), error)


class Run:
    """One run of the command. `copies` has the path of each text's corrected copy, or is empty."""

    def __init__(self, job: CheckJob, output: Output, lang: str, copies: Sequence[Path]) -> None:
        self._job, self._output, self._lang, self._copies = job, output, lang, copies
        self._report = REPORTS[output.style](lang, output.colour)
        self._kept = io.StringIO()
        self._tally, self._status = Tally(), 0
        self._endings: collections.deque[Ending] = collections.deque()

    def over(self, sources: Sequence[Source], encoding: str | None, jobs: int) -> int:
        """Check every text, and give the exit status. A bad file does not stop the others."""
        lines = self._lines(sources, encoding)
        results = iter(batch.with_progress(batch.answers(self._job, lines, jobs)))
        for source, copy in itertools.zip_longest(sources, self._copies):
            own = itertools.takewhile(lambda result: result.line != _END_OF_TEXT, results)
            self._check_text(source, own, copy)
        if self._tally.texts:
            self._write(self._report.end(self._tally))
            if self._output.path:
                write_atomically(self._output.path, _encoded(self._kept.getvalue()))
        return self._status or int(self._tally.count(ERROR) > 0)

    def _lines(self, sources: Sequence[Source], encoding: str | None) -> Iterator[Line]:
        """Empty lines are left out, and show as gaps in the numbers."""
        for source in sources:
            number, fault = 0, None
            try:
                for number, text in enumerate(source.lines(encoding), 1):
                    if text:
                        yield Line(text, f"{source.name}:{number}", number)
            except FileError as error:
                fault = error
            self._endings.append(Ending(number, fault))
            yield _END_OF_TEXT

    def _judged(self, source: Source, results: Iterator[Result]) -> Iterator[CheckedLine]:
        """A program that pipes a line in and waits for its JSON must not be kept waiting."""
        is_dialogue = source.file == STANDARD_INPUT and self._output.style == "json"
        politeness = Politeness(self._job.parser.clause_grammar)
        while ahead := list(itertools.islice(results, 1 if is_dialogue else _LINES_AHEAD)):
            found = findings_of([result.checked for result in ahead], politeness)
            for (line, _, error), findings in zip(ahead, found, strict=True):
                yield CheckedLine(source.name, line.number, line.text, findings, error)

    def _check_text(self, source: Source, results: Iterator[Result], copy: Path | None) -> None:
        mended, last, is_japanese, is_whole = [], 0, False, True
        for line in self._judged(source, results):
            if not last:
                self._begin_text()
            self._report_line(line)
            is_japanese = is_japanese or has_japanese(line.text) or bool(line.findings)
            is_whole &= not line.error
            if copy:
                mended += [
                    "\n" * (line.number - last - 1),
                    corrected(line.text, line.findings),
                    "\n",
                ]
            last = line.number
        lines, fault = self._endings.popleft()
        if fault:
            self._not_checked(fault.said(self._lang), _UNREADABLE)
        elif not is_japanese:
            cause = say("check.no-japanese" if source.file else "check.neither", self._lang)
            self._not_checked(f"{source.name}: {cause}")
        if not last and not fault:  # An empty file is a text too.
            self._begin_text()
        if last or not fault:
            self._write(self._report.end_of_text(source.name, is_whole and not fault))
        if copy and is_whole and not fault:
            _write_copy(copy, "".join(mended) + "\n" * (lines - last))

    def _report_line(self, line: CheckedLine) -> None:
        self._tally.add(line.findings)
        self._write(self._report.line(line))
        place = f"{line.name}:{line.number}"
        if line.error:
            self._not_checked(f"{place}: {line.error.said(self._lang)}", _FAILED)
            return
        self._tally.any_checked = self._tally.any_checked or has_japanese(line.text)
        if is_older_language(line.text):
            self._not_checked(f"{place}: {say('check.older-language', self._lang)}")

    def _begin_text(self) -> None:
        if not self._tally.texts:
            self._write(self._report.start())
        self._tally.start_text()

    def _write(self, text: str) -> None:
        if text:
            out = self._kept if self._output.path else sys.stdout
            out.write(text)
            out.flush()

    def _not_checked(self, cause: str, status: int = 0) -> None:
        self._tally.all_checked = False
        terminal.report(f"kiyose: {cause}")
        self._status = max(self._status, status)


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "replace")


def _write_copy(path: Path, text: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(message("files.unwritable", cause=error.strerror), path.parent) from None
    write_atomically(path, _encoded(text))
