"""An analysis as one line that `nltk.Tree.fromstring` reads back."""

from __future__ import annotations

from kiyose.clause.description import Description
from kiyose.render.parts import pieces


def _leaf(form: str) -> str:
    """Brackets in a leaf are spelt as in the Penn Treebank."""
    return "_".join(form.replace("(", "-LRB-").replace(")", "-RRB-").split())


def analysis_bracket(shown: Description) -> str:
    leaves = [_leaf(piece.form) for piece in pieces(shown)]
    tree = shown.derivation.parse.tree(lambda index: leaves[index])
    return " ".join(tree.pformat().split())
