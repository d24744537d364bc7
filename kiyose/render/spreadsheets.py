"""Rows as CSV that a spreadsheet takes for text."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

_STARTS_OF_A_FORMULA = tuple("=+-@")


def as_csv(rows: Iterable[Sequence[str]]) -> str:
    """A cell that a spreadsheet would run as a formula gets a quote before it."""
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    for row in rows:
        writer.writerow(
            f"'{cell}" if cell.startswith(_STARTS_OF_A_FORMULA) else cell for cell in row
        )
    return out.getvalue().rstrip("\n")
