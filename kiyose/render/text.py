"""An analysis as terminal text, in 80 columns."""

from __future__ import annotations

from collections.abc import Iterator

from nltk import Tree

from kiyose.clause.description import Description
from kiyose.render.parts import ARROW, Piece, chain_words, facts, label, pieces, quoted_english
from kiyose.render.style import LOOKS
from kiyose.render.terminal import (
    BOLD,
    COLUMNS,
    DIM,
    GAP,
    chained,
    column_widths,
    fitted,
    paint,
    width,
    wrap,
)

_LEAST_FOR_A_GLOSS = 14
_UNDER_BRANCH = {"": "", "├─ ": "│  ", "└─ ": "   "}


def _branches(tree: Tree, indent: str = "", branch: str = "") -> Iterator[tuple[str, bool]]:
    """A line for each node, and whether that node is a word."""
    is_word = not isinstance(tree[0], Tree)
    yield indent + branch + tree.label(), is_word
    for number, child in enumerate(() if is_word else tree, 1):
        child_branch = "└─ " if number == len(tree) else "├─ "
        yield from _branches(child, indent + _UNDER_BRANCH[branch], child_branch)


def _colour_of(piece: Piece, colour: bool) -> int:
    return LOOKS[piece.kind].terminal if colour else 0


def tree_lines(shown: Description, colour: bool = False) -> list[str]:
    """A wide tree does without the romaji, which the gloss above it has."""
    words = iter(pieces(shown))
    rows, codes = [], []
    for branch, is_word in _branches(shown.derivation.tree()):
        piece = next(words) if is_word else None
        cells = [piece.text, piece.form, piece.underlying, piece.gloss] if piece else []
        rows.append([branch, *cells])
        codes.append(_colour_of(piece, colour) if piece else 0)
    for _ in ("form", "underlying"):
        before_gloss = sum(each + len(GAP) for each in column_widths(rows)[:-1])
        if before_gloss + _LEAST_FOR_A_GLOSS > COLUMNS:
            rows = [row[:2] + row[3:] for row in rows]
    return fitted(
        rows, [[0] + [code] * len(row[1:]) for row, code in zip(rows, codes, strict=True)]
    )


def _interlinear(shown: Description, colour: bool) -> Iterator[list[str]]:
    """Each morpheme over its romaji and its gloss, in as many blocks as it takes."""
    blocks: list[list[Piece]] = []
    used = COLUMNS
    for piece in pieces(shown):
        room = max(map(width, (piece.text, piece.form, piece.gloss)))
        if used + room > COLUMNS:
            blocks.append([])
            used = 0
        blocks[-1].append(piece)
        used += room + len(GAP)
    for block in filter(None, blocks):
        rows = list(zip(*((piece.text, piece.form, piece.gloss) for piece in block), strict=True))
        yield fitted(rows, [[_colour_of(piece, colour) for piece in block]] * len(rows))


def _labelled(rows: list[tuple[str, str]], colour: bool, indent: str = "") -> list[str]:
    colours = [[DIM, 0]] * len(rows) if colour else []
    return [indent + line for line in fitted(rows, colours, COLUMNS - len(indent))]


def step_blocks(shown: Description, colour: bool = False) -> Iterator[list[str]]:
    yield chained(list(dict.fromkeys(step.form for step in shown.steps)), ARROW)
    for number, step in enumerate(shown.steps, 1):
        added = step.morpheme if number == 1 else f"+ {step.morpheme}"
        heading = chained([f"{number}. {step.form}", f"{added} {'.'.join(step.tags)}"], "   ")
        values = {name: getattr(step, name) for name in ("meaning", "sound", "accent", "school")}
        rows = [(label(name, shown.lang), value) for name, value in values.items() if value]
        yield heading + _labelled(rows, colour, "   ")


def analysis_text(shown: Description, colour: bool = False) -> str:
    """The answer in plain words; then the segmentation, the gloss, the tree and any steps."""
    heading = [paint(line, BOLD if colour else 0) for line in wrap(shown.derivation.text)]
    english = wrap(quoted_english(shown.english)) if shown.english else []
    blocks = [
        heading + english + chained(chain_words(shown), ARROW),
        _labelled(facts(shown), colour),
        chained(shown.segmentation.split("-"), "-"),
        *_interlinear(shown, colour),
        tree_lines(shown, colour),
    ]
    if shown.steps:
        blocks += step_blocks(shown, colour)
    return "\n\n".join("\n".join(block) for block in blocks)
