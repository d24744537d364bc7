"""Which words a teacher's own list names. Whatever else it holds is accounted for.

A list may be a word a line, several to a line, or a table with or without a title and headings.
`list_rows` cuts it into rows and cells, this module finds the headings, and `list_words` reads
each of the other rows.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from kiyose.clause.grammar import ClauseGrammar
from kiyose.teach.list_rows import (
    Row,
    heads_words,
    is_heading,
    is_japanese,
    is_label,
    items_of,
    rows_of,
)
from kiyose.teach.list_words import Entry, RowReader

_HEADINGS_WITHIN = 5
"""The rows above headings that come so early may be a title."""


def _names(row: Row) -> list[str]:
    """What the headings would be, if the row is one of headings."""
    if len(row.cells) == 1:
        return row.text.split()
    return [cell for cell in row.cells if any(map(str.isalpha, cell))]


def _word_columns(reader: RowReader, row: Row, is_at_top: bool) -> list[int] | None:
    """Where the words are, if the row is one of headings.

    Further down a list, `勉強,動詞` is a word and its part of speech, and `言葉,word` a word and
    its gloss. So only at the top do such rows pass for headings.
    """
    names = _names(row)
    known = list(filter(is_heading, names))
    if not known or row.cells[0].isdigit() or reader.has_a_word(row):
        return None
    columns = [n for n, cell in enumerate(row.cells) if heads_words(cell)]
    if not is_at_top and sum(map(is_japanese, known)) < 2:
        is_glossed = len(set(map(is_japanese, names))) > 1
        if is_glossed or all(n > 0 and is_label(row.cells[n]) for n in columns):
            return None
    heads_a_list = any(map(heads_words, known)) or (is_at_top and row.delimiter)
    return columns if columns or (known == names and heads_a_list) else None


def _may_be_a_word(row: Row, columns: Sequence[int]) -> bool:
    """Whether headings could as well be an unknown word and its part of speech."""
    is_classed = all(is_label(row.cells[n]) for n in columns)
    return is_classed and not row.is_comment and not all(map(is_heading, _names(row)))


def _is_like_a_title(row: Row) -> bool:
    """第3課 家族 is, and so are headings of which only some are known."""
    items = [item.text for cell in row.cells for item in items_of(cell)]
    has_heading = any(is_heading(item) and is_japanese(item) for item in items)
    has_label = not row.delimiter and any(map(is_label, items))
    return len(items) > 1 and (has_heading or has_label)


def _rows_of_title(reader: RowReader, rows: Sequence[Row]) -> int:
    for count, row in enumerate(rows[:_HEADINGS_WITHIN]):
        if _word_columns(reader, row, is_at_top=True) is not None:
            return count
        if reader.has_a_word(row):
            return int(count == 1 and _is_like_a_title(rows[0]))
    return 0


def read_list(grammar: ClauseGrammar, lines: Sequence[str]) -> Iterator[Entry]:
    """An entry for each row that is neither headings nor a comment."""
    reader, rows = RowReader(grammar), rows_of(lines)
    titles, columns, is_at_top = _rows_of_title(reader, rows), list[int](), True
    for number, row in enumerate(rows):
        has_cells = len(row.cells) > 1
        if (headed := _word_columns(reader, row, is_at_top)) is not None:
            if has_cells:
                columns, is_at_top = headed, False
            if _may_be_a_word(row, headed):
                yield Entry(row.line, [], [row.text])
        elif row.is_comment:
            continue
        elif number < titles:
            yield Entry(row.line, [], [row.text.strip(",;| ")])
        elif columns and has_cells:
            yield reader.under_headings(row, columns)
        else:
            is_at_top = False
            yield reader.without_headings(row)
