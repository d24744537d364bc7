"""Analysed text in KNP's format: JUMAN's words, with a line before each phrase for its head."""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.render.juman import juman_line
from kiyose.sentence.records import SentenceRecord

_PARALLEL = "Conjunct"


def as_knp(sentences: Sequence[SentenceRecord], number: int) -> str:
    """One tree for the `number`th input. If it has several sentences, each depends on the next.

    KNP also cuts a phrase (*) into base phrases (+). Here each is its own one base phrase.
    """
    lines = [f"# S-ID:{number}"]
    offset = 0
    for sentence, following in zip(sentences, [*sentences[1:], None], strict=False):
        end = offset + len(sentence.phrases)
        next_root = end + len(following.phrases) - 1 if following else -1
        for phrase in sentence.phrases:
            head = next_root if phrase.head is None else offset + phrase.head
            arc = f"{head}{'P' if phrase.relation == _PARALLEL else 'D'}"
            lines += [f"* {arc}", f"+ {arc}"]
            lines += [juman_line(token) for token in phrase.morphemes if token.surface]
        offset = end
    return "\n".join([*lines, "EOS"])
