"""A sentence for a paper: a forest tree, or arcs drawn by tikz-dependency."""

from __future__ import annotations

from collections.abc import Iterator

from nltk import Tree

from kiyose.clause.derivation import KINDS
from kiyose.render.dependencies import phrase_text, relation_name, with_derivations
from kiyose.render.latex import LATEX_START, tex
from kiyose.render.sentence_pictures import Morpheme, derivation_tree
from kiyose.sentence.records import SentenceRecord

_LAST_PACKAGE = r"\usepackage{gb4e}"
ARCS_START = LATEX_START.replace(_LAST_PACKAGE, "\\usepackage{tikz-dependency}\n" + _LAST_PACKAGE)


def _fitted(lines: list[str]) -> str:
    size = r"margin=2pt, max width=\linewidth, max totalheight=.75\textheight"
    return "\n".join([rf"\noindent\begin{{adjustbox}}{{{size}}}", *lines, r"\end{adjustbox}", ""])


def _branch(tree: Tree | str, lang: str, indent: str = "") -> Iterator[str]:
    if isinstance(tree, str):
        yield f"{indent}[{{{tex(tree)}}}, tier=word]"
    elif isinstance(tree, Morpheme):
        lines = r"\\".join(f"{{{tex(line)}}}" for line in [tree.label(), *tree])
        yield f"{indent}[{{{lines}}}, {KINDS.get(tree.label(), 'stem')}]"
    else:
        yield f"{indent}[{{{tex(relation_name(tree.label(), lang))}}}"
        for child in tree:
            yield from _branch(child, lang, indent + "  ")
        yield f"{indent}]"


def tree_latex(sentence: SentenceRecord, lang: str) -> str:
    branches = _branch(with_derivations(sentence, derivation_tree), lang)
    return _fitted([r"\begin{forest}", *branches, r"\end{forest}"])


def _row(cells: list[str]) -> str:
    """tikz-dependency parts cells with `\\&`, so an ampersand in the text is given by number."""
    escaped = (tex(cell).replace(r"\&", r"\symbol{38}") for cell in cells)
    return r" \& ".join(f"{{{cell}}}" for cell in escaped) + r" \\"


def arcs_latex(sentence: SentenceRecord, lang: str) -> str:
    phrases = sentence.phrases
    rows = [_row(list(map(phrase_text, phrases)))]
    if any(phrase.predicate for phrase in phrases):
        rows.append(_row([each.predicate.romaji() if each.predicate else "" for each in phrases]))
    arcs = [
        rf"\depedge{{{number}}}{{{phrase.head + 1}}}{{{tex(relation_name(phrase.relation, lang))}}}"
        for number, phrase in enumerate(phrases, 1)
        if phrase.head is not None
    ]
    text = [r"\begin{deptext}[column sep=2.5em]", *rows, r"\end{deptext}"]
    return _fitted([r"\begin{dependency}", *text, *arcs, r"\end{dependency}"])
