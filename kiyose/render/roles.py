"""Who does what in a sentence, and what each particle does, as lines of text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from kiyose.render.style import printable
from kiyose.render.terminal import GAP, hanging
from kiyose.sentence.records import PhraseRecord


def role_lines(phrases: Sequence[PhraseRecord]) -> Iterator[str]:
    """弟に: the one who is made to write; and under that, a line for each particle."""
    for phrase in phrases:
        part = phrase.part
        if part is None or not (part.says or part.particles):
            continue
        text = printable("".join([token.plain for token in phrase.morphemes])).strip()
        said = printable("; ".join(part.says))
        yield from hanging(f"{text}: ", said) if said else [text]
        for use in part.particles:
            yield from hanging(f"{GAP}{printable(use.text)}{GAP}", printable(use.says))
