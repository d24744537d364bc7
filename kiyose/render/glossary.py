"""Forms, tags and patterns as a list for the terminal."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from kiyose.lexicon.glossary import Term
from kiyose.messages import say, translated
from kiyose.render.terminal import BOLD, GAP, fitted, hanging, paint, wrap


def _lines(kind: str, terms: Sequence[Term], lang: str) -> list[str]:
    if kind == "pattern":
        return [line for term in terms for line in _pattern_lines(term, lang)]
    if kind == "set-phrase":
        return fitted([["", term.key, translated(term.name, lang)] for term in terms])
    rows = [["", term.key, term.example, translated(term.name, lang)] for term in terms]
    return fitted(rows)


def _pattern_lines(term: Term, lang: str) -> list[str]:
    said = f"{term.key}{GAP}‘{translated(term.name, lang)}’{GAP}{term.example}"
    return hanging(f"{GAP}{term.level}{GAP}", said)


def glossary_text(terms: Sequence[Term], lang: str, colour: bool = False) -> str:
    blocks = []
    for kind, of_kind in itertools.groupby(terms, lambda term: term.kind):
        heading = wrap(say(f"plain.{kind}s-heading", lang))
        painted = [paint(line, BOLD if colour else 0) for line in heading]
        blocks.append("\n".join(painted + _lines(kind, list(of_kind), lang)))
    return "\n\n".join(blocks)
