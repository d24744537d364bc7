"""Analysed text in CoNLL-U. cfg/conllu.rules makes its words."""

from __future__ import annotations

import re
from collections.abc import Sequence

from kiyose.render.sentences import written_tokens
from kiyose.render.style import printable
from kiyose.sentence.records import SentenceRecord, Token

_UD_FEATURE = re.compile("[A-Z][A-Za-z]*")
"""A feature whose name has a capital is Universal Dependencies'."""


def _line(number: int, token: Token, space_after: bool) -> str:
    surface, features = printable(token.surface).strip(), token.features
    lemma = printable(token.lemma).strip() or surface
    labels = [token.pos.replace("/", "-"), features.get("type"), features.get("form")]
    xpos = "-".join(filter(None, labels))
    universal = [name for name in sorted(features) if _UD_FEATURE.fullmatch(name)]
    feats = "|".join(f"{name}={features[name]}" for name in universal if features[name]) or "_"
    misc = "_" if space_after else "SpaceAfter=No"
    upos = features.get("upos", "X")
    return "\t".join([str(number), surface, lemma, upos, xpos, feats, "_", "_", "_", misc])


def _lines(sentence: SentenceRecord) -> list[str]:
    tokens = list(written_tokens([sentence]))
    lines: list[str] = []
    for token, after in zip(tokens, [*tokens[1:], None], strict=True):
        if printable(token.surface).strip():
            space_after = after is not None and after.surface.isspace()
            lines.append(_line(len(lines) + 1, token, space_after))
    return lines


def as_conllu(sentences: Sequence[SentenceRecord], number: int) -> str | None:
    """One block for each sentence of the `number`th input, with no heads."""
    blocks = []
    for count, sentence in enumerate(sentences, 1):
        if lines := _lines(sentence):
            text = printable(sentence.text).strip()
            heading = [f"# sent_id = {number}-{count}", f"# text = {text}"]
            blocks.append("\n".join([*heading, *lines, ""]))
    return "\n".join(blocks) or None
