"""An analysis for a paper: a gb4e example with its interlinear gloss, and a forest tree."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from nltk import Tree

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description
from kiyose.render.parts import Piece, chain_line, pieces, step_table
from kiyose.render.style import LOOKS, Look, printable

_ESCAPES = {
    **{letter: "\\" + letter for letter in "#$%&_{}"},
    ZERO: r"$\emptyset$",
    "→": r"$\rightarrow$",
    "‘": "`",
    "’": "'",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "]": "{]}",
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
}
_STEP_SHARES = (0.17, 0.11, 0.15, 0.2, 0.23)
"""How much of the line each column of the derivation takes."""
_PREAMBLE = r"""% Compile with lualatex or xelatex. In a paper of your own, load gb4e last.
\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{iftex}
\ifLuaTeX\usepackage{luatexja}\else\usepackage{xeCJK}\setCJKmainfont{HaranoAjiMincho-Regular.otf}\fi
\usepackage[linguistics]{forest}
\usepackage{adjustbox}
\usepackage{array,longtable}
\usepackage{gb4e}
\noautomath
"""


def _forest_style(kind: str, look: Look) -> str:
    colours = "".join(
        rf"\definecolor{{{kind}{name}}}{{HTML}}{{{colour[1:].upper()}}}"
        for name, colour in (("line", look.line), ("fill", look.fill))
    )
    options = ["tier=word", f"draw={kind}line", f"fill={kind}fill", look.border.split()[1]]
    if "rounded" in look.graphviz:
        options.append("rounded corners")
    if "bold" in look.graphviz:
        options.append("very thick")
    return f"{colours}\n\\forestset{{{kind}/.style={{{', '.join(options)}}}}}\n"


LATEX_START = _PREAMBLE + "".join(map(_forest_style, LOOKS, LOOKS.values())) + "\\begin{document}\n"
LATEX_END = "\\end{document}\n"


def tex(text: str) -> str:
    return "".join(_ESCAPES.get(letter, letter) for letter in printable(text))


def _gloss(piece: Piece) -> str:
    """By the Leipzig rules: dots between words, and tags in small capitals."""
    dotted = ".".join(piece.gloss.replace("-", " ").split())
    return re.sub(r"\b[A-Z]+\b", lambda tag: rf"\textsc{{{tag[0].lower()}}}", tex(dotted))


def _words(parts: Sequence[Piece]) -> list[list[Piece]]:
    """An auxiliary or particle starts a new word of the gloss, so that a long one can wrap."""
    words: list[list[Piece]] = []
    for piece in parts:
        if not words or piece.kind in ("auxiliary", "particle"):
            words.append([])
        words[-1].append(piece)
    return words


def _example(shown: Description) -> list[str]:
    words = _words(pieces(shown))
    forms = " ".join("-".join(tex(piece.form) for piece in word) for word in words)
    glosses = " ".join("-".join(map(_gloss, word)) for word in words)
    summary = "; ".join(filter(None, [chain_line(shown), shown.form_name]))
    return [
        r"\begin{exe}",
        rf"\ex {{{tex(shown.derivation.text)}}}",
        rf"\gll {forms}\\",
        rf"     {glosses}\\",
        rf"\glt {tex(summary)}",
        r"\end{exe}",
    ]


def _branch(tree: Tree, leaves: Iterator[Piece], indent: str = "") -> Iterator[str]:
    if isinstance(tree[0], Tree):
        yield f"{indent}[{{{tex(tree.label())}}}"
        for child in tree:
            yield from _branch(child, leaves, indent + "  ")
        yield f"{indent}]"
        return
    piece = next(leaves)
    lines = [tex(tree.label()), tex(piece.spelt or ZERO), tex(piece.form), _gloss(piece)]
    node = r"\\".join(f"{{{line}}}" for line in lines)
    yield f"{indent}[{{{node}}}, {piece.kind}]"


def _forest(shown: Description) -> list[str]:
    return [
        r"\begin{adjustbox}{margin=2pt, max width=\linewidth, max totalheight=.75\textheight}",
        r"\begin{forest}",
        *_branch(shown.derivation.tree(), iter(pieces(shown))),
        r"\end{forest}",
        r"\end{adjustbox}",
    ]


def _steps(shown: Description) -> list[str]:
    columns = "".join(rf">{{\raggedright}}p{{{share}\linewidth}}" for share in _STEP_SHARES)
    heading, *rows = (
        " & ".join(f"{{{tex(cell)}}}" for cell in row) + r"\tabularnewline\hline"
        for row in step_table(shown)
    )
    start = rf"{{\small\setlength{{\extrarowheight}}{{3pt}}\begin{{longtable}}{{{columns}}}"
    return [start, heading + r"\endhead", *rows, r"\end{longtable}}"]


def analysis_latex(shown: Description) -> str:
    return "\n".join([*_example(shown), *_forest(shown), *(_steps(shown) if shown.steps else ())])
