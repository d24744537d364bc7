"""The phrases of a corpus in KNP's format, and their heads."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.errors import FileError
from kiyose.files import StrPath
from kiyose.messages import message
from kiyose.sentence.training.corpus import corpus_lines, word_in

# Some corpora number each phrase before they give its head.
_PHRASE_LINE = re.compile(r"\* +(?:[0-9]+ +)?(-?[0-9]{1,9})[A-Z]")

Arcs = dict[int, int]
"""Where each phrase ends in the text, and where its head ends. The last phrase is left out."""


class Bracketing(NamedTuple):
    """A sentence's `text`, where its phrases `end`, and the `arcs` between them."""

    text: str
    ends: list[int]
    arcs: Arcs


def bracketing(texts: list[str], heads: list[int | None]) -> Bracketing:
    """A head that is not one of the phrases gives no arc."""
    ends: list[int] = []
    for text in texts:
        ends.append(len(text) + (ends[-1] if ends else 0))
    pairs = zip(ends, heads, strict=True)
    arcs = {end: ends[head] for end, head in pairs if head is not None and 0 <= head < len(ends)}
    return Bracketing("".join(texts), ends, arcs)


def read_treebank(path: StrPath, encoding: str | None = None) -> Iterator[Bracketing]:
    """The sentences that have phrase lines. A corpus in JUMAN's format has none."""
    texts: list[str] = []
    heads: list[int | None] = []
    for number, line in enumerate(corpus_lines(path, encoding), 1):
        if word := word_in(line):
            if texts:
                texts[-1] += word.surface
        elif line.startswith("*"):
            found = _PHRASE_LINE.match(line)
            if not found:
                raise FileError(message("syntax.bad-phrase-line"), path, number)
            texts.append("")
            heads.append(int(found[1]))
        elif line.strip() == "EOS":
            if any(texts):
                yield bracketing(texts, heads)
            texts, heads = [], []
    if any(texts):
        yield bracketing(texts, heads)
