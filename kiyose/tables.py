"""Tables with a header row, as TSV or as a spreadsheet saves them."""

from __future__ import annotations

import csv
import difflib
import math
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, read_lines

_HEADER_WITHIN = 40


class Row(dict[str, str]):
    """The cells of a row by column name; a missing cell is empty. Knows where it stands, for errors."""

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
            raise self.fault(f"{column} must be a number such as 12 or 0.5, not {self[column]!r}")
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
    return [
        by_fold[name] for name in difflib.get_close_matches(word.casefold()[:80], by_fold, 3, 0.5)
    ]


def unknown(kind: str, word: str, known: Iterable[str]) -> str:
    """The sentence that refuses a name and offers the near ones, or all if they are few."""
    names = sorted(known)
    close = near(word, names)
    if close:
        return f"unknown {kind} {word!r}; did you mean {' or '.join(close)}?"
    return f"unknown {kind} {word!r}" + (
        f"; there are: {', '.join(names)}" if 0 < len(names) <= 30 else ""
    )


def _column(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell).strip().casefold()


def _find_header(
    lines: list[str], required: Collection[str], any_of: bool, path: StrPath
) -> tuple[int, str]:
    candidates = ((index, line) for index, line in enumerate(lines) if not line.startswith("#"))
    for (index, line), _ in zip(candidates, range(_HEADER_WITHIN), strict=False):
        delimiter = max("\t,;|", key=line.count)
        names = {_column(cell.strip().strip('"')) for cell in line.split(delimiter)}
        if (any if any_of else all)(name in names for name in required):
            return index, delimiter
    raise FileError(
        f"found no header row that names {(' or ' if any_of else ' and ').join(required)}", path, 1
    )


def read_table(
    path: StrPath,
    required: Collection[str],
    columns: Collection[str] = (),
    encoding: str | None = None,
    any_of: bool = False,
) -> Iterator[Row]:
    """The rows under the first line that names all (or `any_of`) the `required` columns.

    Title rows above it, blank rows and rows that start with # are passed over. If `columns` is given, a
    header that looks like a misspelling of one is refused; other extra columns are the user's own notes.
    """
    lines = read_lines(path, encoding, limits.TABLE_FILE_BYTES)
    start, delimiter = _find_header(lines, required, any_of, path)
    body = ("\n" if line.startswith("#") else line + "\n" for line in lines[start:])
    reader = csv.reader(body, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        header = [_column(cell) for cell in next(reader)]
        for name in filter(None, header):
            close = difflib.get_close_matches(
                name, [c for c in columns if c not in header], 1, 0.85
            )
            if header.count(name) > 1 or (close and name not in columns):
                cause = (
                    f"unknown column {name!r}; did you mean {close[0]}?"
                    if close
                    else f"two columns are {name!r}"
                )
                raise FileError(cause, path, start + 1)
        for cells in reader:
            row = Row(zip(header, (" ".join(cell.split()) for cell in cells), strict=False))
            row.file, row.line = path, start + reader.line_num
            if any(cell.strip() for cell in cells[len(header) :]):
                raise row.fault(
                    f"the row has {len(cells)} cells, but the header names {len(header)}"
                )
            if any(row.values()) and not cells[0].startswith("#"):
                repeats_header = (
                    _column(cells[0]) == header[0] and list(map(_column, cells)) == header
                )
                if not repeats_header:
                    yield row
    except csv.Error as error:
        raise FileError(
            f"cannot read the row ({error}); check its quotes", path, start + reader.line_num
        ) from None
