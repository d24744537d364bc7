"""Tables with a header row, as TSV or as a spreadsheet saves them."""

from __future__ import annotations

import csv
import difflib
import itertools
import math
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, read_lines
from kiyose.messages import Message, joined, message

_HEADER_WITHIN = 40
_FEW_NAMES = 30
_NEAR_NAME, _MISSPELT_COLUMN = 0.5, 0.85
"""How alike two names must be, by difflib's ratio. A column of notes must not pass for a slip."""


class Row(dict[str, str]):
    """The cells of a row by column name; a missing one is empty. It knows where it stands."""

    file: StrPath = ""
    line = 0

    def __missing__(self, column: str) -> str:
        return ""

    def fault(self, cause: str) -> FileError:
        return FileError(cause, self.file, self.line)

    def number(self, column: str, default: float = 0.0) -> float:
        if not self[column]:
            return default
        value = finite(re.sub(r"(?<=\d),(?=\d{3}\b)", "", self[column]))
        if value is None:
            raise self.fault(message("files.not-a-number", column=column, text=self[column]))
        return value


def finite(text: str) -> float | None:
    """The number that `text` spells, if it is an ordinary one."""
    try:
        value = float(text)
    except ValueError:
        return None
    return value if math.isfinite(value) and abs(value) < 1e12 else None


def near(word: str, known: Iterable[str]) -> list[str]:
    """The known names that a misspelt one may stand for."""
    by_fold = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(word.casefold()[:80], by_fold, 3, _NEAR_NAME)
    return [by_fold[name] for name in close]


def unknown(kind: str, word: str, known: Iterable[str]) -> Message:
    """The sentence that refuses a name and offers the near ones, or all if they are few."""
    names = sorted(known)
    if close := near(word, names):
        return message("errors.unknown-near", kind=kind, word=word, near=joined(close, "or"))
    if 0 < len(names) <= _FEW_NAMES:
        return message("errors.unknown-of-few", kind=kind, word=word, names=joined(names))
    return message("errors.unknown", kind=kind, word=word)


def _column(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell).strip().casefold()


def _find_header(
    lines: list[str], required: Collection[str], any_of: bool, path: StrPath
) -> tuple[int, str]:
    """The index of the header row, and the character between its cells."""
    candidates = ((index, line) for index, line in enumerate(lines) if not line.startswith("#"))
    for index, line in itertools.islice(candidates, _HEADER_WITHIN):
        delimiter = max("\t,;|", key=line.count)
        names = {_column(cell.strip().strip('"')) for cell in line.split(delimiter)}
        present = [name in names for name in required]
        if any(present) if any_of else all(present):
            return index, delimiter
    columns = joined(required, "or" if any_of else "and")
    raise FileError(message("files.no-header", columns=columns), path, 1)


def _header_fault(header: list[str], columns: Collection[str]) -> Message | None:
    """What is wrong if a column is there twice, or looks like a misspelling of one of `columns`."""
    absent = [column for column in columns if column not in header]
    for name in filter(None, header):
        may_be_slip = absent and name not in columns
        if may_be_slip and (close := difflib.get_close_matches(name, absent, 1, _MISSPELT_COLUMN)):
            kind = message("files.column")
            return message("errors.unknown-near", kind=kind, word=name, near=close[0])
        if header.count(name) > 1:
            return message("files.column-twice", name=name)
    return None


def read_table(
    path: StrPath,
    required: Collection[str],
    columns: Collection[str] = (),
    encoding: str | None = None,
    any_of: bool = False,
) -> Iterator[Row]:
    """The rows under the first line that names all (or `any_of`) the `required` columns.

    Title rows above it, blank rows and rows that start with # are passed over. If `columns` is
    given, a header that looks like a misspelling of one is refused; other extra columns are the
    user's own notes.
    """
    lines = read_lines(path, encoding, limits.TABLE_FILE_BYTES)
    start, delimiter = _find_header(lines, required, any_of, path)
    body = ("\n" if line.startswith("#") else line + "\n" for line in lines[start:])
    reader = csv.reader(body, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        header = [_column(cell) for cell in next(reader)]
        if fault := _header_fault(header, columns):
            raise FileError(fault, path, start + 1)
        for cells in reader:
            row = Row(zip(header, (" ".join(cell.split()) for cell in cells), strict=False))
            row.file, row.line = path, start + reader.line_num
            if any(cell.strip() for cell in cells[len(header) :]):
                cause = message("files.too-many-cells", cells=len(cells), columns=len(header))
                raise row.fault(cause)
            if not any(row.values()) or cells[0].startswith("#"):
                continue
            repeats_header = _column(cells[0]) == header[0] and list(map(_column, cells)) == header
            if not repeats_header:
                yield row
    except csv.Error as error:
        cause = message("files.unreadable-row", cause=error)
        raise FileError(cause, path, start + reader.line_num) from None
