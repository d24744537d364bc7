"""An analysis for a paper or a slide: LaTeX, Markdown, and NLTK's brackets."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from nltk import Tree

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description
from kiyose.render.style import LOOKS, label, printable
from kiyose.render.text import analysis_text, facts, written

_TEX = {letter: "\\" + letter for letter in "#$%&_{}"} | {
    ZERO: r"$\emptyset$",
    "[": "{[}",
    "]": "{]}",
}
_TEX |= {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}

LATEX_START = (
    "% Compile with lualatex or xelatex. In a paper of your own, load gb4e last.\n"
    "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{iftex}\n"
    "\\ifLuaTeX\\usepackage{luatexja}\\else\\usepackage{xeCJK}\\setCJKmainfont{HaranoAjiMincho-Regular.otf}\\fi\n"
    "\\usepackage[linguistics]{forest}\n\\usepackage{adjustbox}\n\\usepackage{gb4e}\n\\noautomath\n"
    + "".join(
        f"\\definecolor{{{kind}line}}{{HTML}}{{{look.line[1:].upper()}}}"
        f"\\definecolor{{{kind}fill}}{{HTML}}{{{look.fill[1:].upper()}}}\n"
        f"\\forestset{{{kind}/.style={{tier=word, draw={kind}line, fill={kind}fill, {look.border.split()[1]}"
        f"{', rounded corners' * ('rounded' in look.graphviz)}{', very thick' * ('bold' in look.graphviz)}}}}}\n"
        for kind, look in LOOKS.items()
    )
    + "\\begin{document}\n"
)
LATEX_END = "\\end{document}\n"


def _tex(text: str) -> str:
    return "".join(_TEX.get(letter, letter) for letter in printable(text))


def analysis_latex(shown: Description) -> str:
    """A gb4e example with its interlinear gloss, and a forest tree."""
    forms = shown.forms
    glosses = [".".join(gloss.replace("-", " ").split()) for gloss in shown.glosses]
    glosses = [
        re.sub(r"\b[A-Z]+\b", lambda tag: rf"\textsc{{{tag[0].lower()}}}", _tex(g)) for g in glosses
    ]
    leaves = iter(zip(shown.derivation.morphemes, written(shown), forms, glosses, strict=True))

    def branch(tree: Tree, depth: int) -> Iterator[str]:
        if isinstance(tree[0], Tree):
            yield f"{'  ' * depth}[{{{_tex(tree.label())}}}"
            yield from (line for child in tree for line in branch(child, depth + 1))
            yield f"{'  ' * depth}]"
        else:
            morpheme, (_, said), form, meaning = next(leaves)
            lines = r"\\".join(
                f"{{{line}}}"
                for line in (_tex(tree.label()), _tex(said or ZERO), _tex(form or ZERO), meaning)
            )
            yield f"{'  ' * depth}[{{{lines}}}, {morpheme.kind}]"

    words: list[
        list[int]
    ] = []  # An auxiliary starts a new word of the gloss, so that a long one can wrap.
    for index, morpheme in enumerate(shown.derivation.morphemes):
        if not words or morpheme.kind in ("auxiliary", "particle"):
            words.append([])
        words[-1].append(index)
    source = " ".join("-".join(_tex(forms[n] or ZERO) for n in word) for word in words)
    meanings = " ".join("-".join(glosses[n] for n in word) for word in words)
    return "\n".join(
        [
            r"\begin{exe}",
            rf"\ex {{{_tex(shown.derivation.text)}}}",
            rf"\gll {source}\\",
            rf"     {meanings}\\",
            rf"\glt {_tex(facts(shown)[0][1])}",
            r"\end{exe}",
            r"\begin{adjustbox}{margin=2pt, max width=\linewidth, max totalheight=.75\textheight}",
            r"\begin{forest}",
            *branch(shown.derivation.tree(), 0),
            r"\end{forest}",
            r"\end{adjustbox}",
        ]
    )


def markdown(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|#~&$!])", r"\\\1", printable(text))


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A table whose cells are Markdown already."""
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


def analysis_markdown(shown: Description) -> str:
    rows = [
        [text for text, _ in written(shown)],
        shown.forms,
        shown.glosses,
    ]
    header, *body = ([markdown(cell or ZERO) for cell in row] for row in rows)
    tree = analysis_text(shown).rpartition("\n\n")[2]
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", tree))])
    blocks = [
        f"### {markdown(shown.derivation.text)}: {markdown(shown.segmentation)}",
        markdown_table(header, body),
        "\n".join(f"- {name}: {markdown(value)}" for name, value in facts(shown)),
        f"{fence}text\n{tree}\n{fence}",
    ]
    if shown.steps:
        names = ("form", "morpheme", "meaning", "sound", "school")
        steps = ([markdown(getattr(step, name)) for name in names] for step in shown.steps)
        blocks.append(markdown_table([label(name, shown.lang) for name in names], steps))
    return "\n\n".join(blocks)


def analysis_bracket(shown: Description) -> str:
    """One line that `nltk.Tree.fromstring` reads back. Brackets in a leaf are spelt as in the Penn Treebank."""
    forms = [form.replace("(", "-LRB-").replace(")", "-RRB-") for form in shown.forms]
    return " ".join(
        shown.derivation.parse.tree(lambda n: "_".join(forms[n].split()) or ZERO).pformat().split()
    )
