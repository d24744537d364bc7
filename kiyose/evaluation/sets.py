"""The kinds of labelled table, which are told apart by their headers."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable
from typing import NamedTuple

from kiyose.api import Parser
from kiyose.errors import FileError, LimitError
from kiyose.evaluation import annotated, checking, predicates, readings, roles, text, words
from kiyose.evaluation.figures import Figures
from kiyose.files import StrPath
from kiyose.messages import joined, message
from kiyose.sentence.training.corpus import corpus_lines, word_in
from kiyose.tables import Row


class Kind(NamedTuple):
    """`name` is a row of messages/evaluation.tsv. A set has these `columns`, and perhaps more."""

    name: str
    columns: tuple[str, ...]
    score_row: Callable[[Parser, Row, Figures], None]


_KINDS = (
    Kind("predicates", ("text", "gold"), predicates.score_predicate),
    Kind("mistakes", ("text", "correction"), predicates.score_mistake),
    Kind("generation", ("lemma", "tags", "form"), predicates.score_request),
    Kind("common-words", ("text", "headword", "reading", "meaning"), predicates.score_common_word),
    Kind("accents", ("text", "reading", "fall"), predicates.score_accent),
    Kind("texts", ("text", "look-at", "right"), text.score_text),
    Kind("checking", ("text", "span", "corrected"), checking.score_check),
    Kind("checking", ("text", "span", "right"), checking.score_check),
    Kind("entries", ("text", "words", "english"), words.score_entries),
    Kind("meanings", ("text", "reading", "words"), words.score_meanings),
    Kind("roles", ("text", "roles"), roles.score_roles),
    Kind("annotated", ("phrases", "words"), annotated.score_annotated),
)
_READINGS = Kind("readings", ("text",), readings.score_readings)
"""It has no other column, so that a table of some unknown kind is not taken for it."""
_MAY_BE_EMPTY = ("tags", "words", "english")


class LabelledSet(NamedTuple):
    kind: Kind
    rows: list[Row]

    def score(
        self, parser: Parser, progress: Callable[[list[Row]], Iterable[Row]] = iter
    ) -> Figures:
        figures = Figures()
        for row in progress(self.rows):
            try:
                self.kind.score_row(parser, row, figures)
            except LimitError as error:
                raise row.fault(error.reason) from None
        return figures


def _kind_of(header: tuple[str, ...]) -> Kind | None:
    fitting = (kind for kind in _KINDS if set(kind.columns) <= set(header))
    return _READINGS if header == _READINGS.columns else next(fitting, None)


def read_set(path: StrPath, encoding: str | None = None) -> LabelledSet | None:
    """A table with tabs between its cells; or None for a corpus in KNP's format, which has none.

    Labels count the characters of their text, so a cell is taken just as it stands.
    """
    with contextlib.closing(corpus_lines(path, encoding)) as every:  # type: ignore[type-var]
        lines = ((n, line) for n, line in enumerate(every, 1) if line.strip() and line[0] != "#")
        number, first = next(lines, (1, ""))
        header = tuple(cell.strip().casefold() for cell in first.rstrip().split("\t"))
        kind = _kind_of(header)
        if kind is None and (len(header) == 1 or word_in(first)):
            return None
        if kind is None:
            headers = joined([" ".join(each.columns) for each in (*_KINDS, _READINGS)])
            raise FileError(message("evaluation.unknown-set", headers=headers), path, number)
        rows = [_row(kind, header, line, path, number) for number, line in lines]
    if not rows:
        raise FileError(message("evaluation.empty-set"), path)
    return LabelledSet(kind, rows)


def _row(kind: Kind, header: tuple[str, ...], line: str, path: StrPath, number: int) -> Row:
    row = Row(zip(header, line.split("\t"), strict=False))
    row.file, row.line = path, number
    for column in kind.columns:
        if not row[column].strip() and column not in _MAY_BE_EMPTY:
            raise row.fault(message("evaluation.empty-cell", column=column))
    return row
