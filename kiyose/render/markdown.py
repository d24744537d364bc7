"""An analysis as Markdown, for a slide or a handout."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description
from kiyose.render.parts import chain_line, facts, pieces, step_table
from kiyose.render.style import printable
from kiyose.render.text import tree_lines


def markdown(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|#~&$!])", r"\\\1", printable(text))


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A table whose cells are Markdown already."""
    rule = ["---"] * len(header)
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, rule, *rows])


def _table_of_text(rows: Iterable[Sequence[str]]) -> str:
    header, *body = ([markdown(cell) for cell in row] for row in rows)
    return markdown_table(header, body)


def _fenced(text: str) -> str:
    longest_run = max(map(len, re.findall("`+", text)), default=0)
    fence = "`" * max(3, longest_run + 1)
    return f"{fence}text\n{text}\n{fence}"


def analysis_markdown(shown: Description) -> str:
    columns = [(piece.text or ZERO, piece.form, piece.gloss or ZERO) for piece in pieces(shown)]
    blocks = [
        f"### {markdown(shown.derivation.text)}",
        markdown(chain_line(shown)),
        "\n".join(f"- {name}: {markdown(value)}" for name, value in facts(shown)),
        markdown(shown.segmentation),
        _table_of_text(zip(*columns, strict=True)),
        _fenced("\n".join(tree_lines(shown))),
    ]
    if shown.steps:
        blocks.append(_table_of_text(step_table(shown)))
    return "\n\n".join(blocks)
