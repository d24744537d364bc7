"""Analysed text in our own formats."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from kiyose.files import shipped
from kiyose.render.html import STYLE, escape
from kiyose.render.style import printable
from kiyose.render.terminal import table
from kiyose.sentence.records import Firing, PhraseRecord, SentenceRecord, Token

_WIDEST_CELL = 40
_SILENT = "∅"


def written_tokens(sentences: Sequence[SentenceRecord]) -> Iterator[Token]:
    """Every token but the silent ones."""
    return (token for sentence in sentences for token in sentence.morphemes if token.surface)


def kind_of(token: Token) -> str:
    """The kind of morpheme that a token is drawn as."""
    takes_no_suffix = not token.features.get("_last")
    if token.pos in ("ending", "copula") or (token.pos == "auxiliary" and takes_no_suffix):
        return "grammatical"
    if token.pos.startswith(("suffix", "auxiliary", "ending")):
        return "derivational" if token.lemma.startswith("-") or not token.tags else "auxiliary"
    if token.pos.startswith("prefix"):
        return "prefix"
    return "particle" if token.pos.startswith(("particle", "symbol")) else "stem"


def _notes(token: Token) -> str:
    features = token.features
    notes = [features[name] for name in ("type", "form", "expression", "gloss") if name in features]
    if token.tags:
        notes.insert(0, ".".join(token.tags))
    if "unknown" in features:
        notes.append("?")
    return " ".join(filter(None, notes))


def _rows(phrase: PhraseRecord) -> list[list[str]]:
    rows = [
        [
            " ",
            token.surface[:_WIDEST_CELL] or _SILENT,
            token.reading[:_WIDEST_CELL],
            token.pos,
            token.lemma[:_WIDEST_CELL],
            _notes(token),
        ]
        for token in phrase.morphemes
    ]
    first = rows[0]
    first[0] = "*"
    if phrase.predicate:
        first[-1] = f"{first[-1]} ⟨{phrase.predicate.romaji()}⟩".strip()
    return rows


def as_text(sentences: Sequence[SentenceRecord]) -> str:
    """A line for each morpheme. The first of a phrase is marked, and names its predicate."""
    blocks = []
    for sentence in sentences:
        rows = [row for phrase in sentence.phrases for row in _rows(phrase)]
        blocks.append("\n".join([printable(sentence.text).rstrip(), *table(rows)]))
    return "\n\n".join(blocks)


def as_wakati(sentences: Sequence[SentenceRecord]) -> str:
    surfaces = [token.surface for sentence in sentences for token in sentence.morphemes]
    words = [surface for surface in surfaces if surface and not surface.isspace()]
    return " ".join(words).replace("\n", "")  # A word may go over a wrapped line.


def firing_text(firing: Firing) -> str:
    """Which rule fired where, and what it did."""
    path = Path(firing.file)
    name = path.name if path.parent == shipped("cfg", "") else firing.file
    span = f"{firing.before[0].start}-{firing.before[-1].end}"
    change = f"{_chain(firing.before)} -> {_chain(firing.after)}"
    return f"{name}:{firing.line}: {firing.rule} at {span}: {change}"


def _chain(tokens: Sequence[Token]) -> str:
    return " ".join(f"{printable(token.surface) or _SILENT}({token.pos})" for token in tokens)


def _chip(token: Token) -> str:
    surface = f'<b lang="ja">{escape(token.surface or _SILENT)}</b>'
    labels = f"<small>{escape(token.pos)}</small><small>{escape(_notes(token))}</small>"
    return f'<span class="morpheme {kind_of(token)}">{surface}{labels}</span>'


def sentence_html(sentence: SentenceRecord) -> str:
    """A chip for each morpheme, grouped by phrase."""
    groups = ("".join(map(_chip, phrase.morphemes)) for phrase in sentence.phrases)
    phrases = "".join(
        f'<span class="gloss" style="gap:2px;margin-right:.8em">{chips}</span>' for chips in groups
    )
    return f'{STYLE}<div class="kiyose"><div class="gloss">{phrases}</div></div>'
