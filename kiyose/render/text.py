"""An analysis as terminal text."""

from __future__ import annotations

from collections.abc import Iterator

from nltk import Tree

from kiyose.clause.description import Description
from kiyose.render.errors import error_text
from kiyose.render.parts import facts, label, pieces
from kiyose.render.style import LOOKS, printable
from kiyose.render.terminal import pad, table, width

__all__ = ["error_text", "pad", "table", "width"]

_UNDER_JOINT = {"": "", "├─ ": "│  ", "└─ ": "   "}


def _branches(tree: Tree, indent: str = "", joint: str = "") -> Iterator[tuple[str, bool]]:
    """A line for each node, and whether that node is a word."""
    is_word = not isinstance(tree[0], Tree)
    yield indent + joint + tree.label(), is_word
    for number, child in enumerate(() if is_word else tree, 1):
        child_joint = "└─ " if number == len(tree) else "├─ "
        yield from _branches(child, indent + _UNDER_JOINT[joint], child_joint)


def tree_lines(shown: Description, colour: bool = False) -> list[str]:
    words = iter(pieces(shown))
    rows, colours = [], []
    for branch, is_word in _branches(shown.derivation.tree()):
        cells, code = [], 0
        if is_word:
            piece = next(words)
            cells = [piece.text, piece.form, piece.underlying, piece.gloss]
            code = LOOKS[piece.kind].terminal if colour else 0
        rows.append([branch, *cells])
        colours.append([0] + [code] * len(cells))
    return table(rows, colours)


def _interlinear(shown: Description, colour: bool) -> list[str]:
    words = pieces(shown)
    codes = [LOOKS[piece.kind].terminal if colour else 0 for piece in words]
    rows = list(zip(*((piece.text, piece.form, piece.gloss) for piece in words), strict=True))
    return table(rows, [codes] * len(rows))


def _steps(shown: Description) -> Iterator[list[str]]:
    yield [" → ".join(dict.fromkeys(step.form for step in shown.steps))]
    for number, step in enumerate(shown.steps, 1):
        added = step.morpheme if number == 1 else f"+ {step.morpheme}"
        heading = f"{number}. {step.form}   {added} {'.'.join(step.tags)}"
        values = {"meaning": step.meaning, "sound": step.sound, "school": step.school}
        rows = [(label(name, shown.lang), value) for name, value in values.items() if value]
        yield [heading.rstrip(), *("   " + line for line in table(rows))]


def analysis_text(shown: Description, colour: bool = False) -> str:
    """The segmentation, the gloss, the lemma, the tree, and the steps if there are any."""
    blocks = [
        [printable(shown.derivation.text), shown.segmentation],
        _interlinear(shown, colour),
        table(facts(shown)),
        tree_lines(shown, colour),
    ]
    if shown.steps:
        blocks += _steps(shown)
    return "\n\n".join("\n".join(block) for block in blocks)
