"""Analysed text in our own formats."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from kiyose.files import shipped
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.render.furigana import ruby_html
from kiyose.render.html import STYLE, escape
from kiyose.render.style import LOOKS, printable
from kiyose.render.terminal import COLUMNS, GAP, hanging, paint, width, wrap
from kiyose.sentence.records import Firing, PhraseRecord, SentenceRecord, Token

_WIDEST_CELL = 40
_MOST_CELLS_KEPT = 8_000
_ARROW = " → "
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
    if "guessed" in features or ("unknown" in features and token.pos != "noun.numeral"):
        notes.append("?")
    return " ".join(filter(None, notes))


@functools.lru_cache(maxsize=_MOST_CELLS_KEPT)
def _cell(text: str) -> tuple[str, int]:
    """A text as it can be shown, and its width."""
    shown = printable(text[:_WIDEST_CELL])
    return shown, width(shown)


@functools.lru_cache(maxsize=_MOST_CELLS_KEPT)
def _pos_name(pos: str, lang: str) -> str:
    part = parts_of_speech().get(pos)
    return part.ja if part and lang == "ja" else pos


def predicate_lines(phrase: PhraseRecord) -> list[str]:
    """The predicate in English, in plain words, and cut: “wrote”  書く → past  ⟨ka-ita⟩."""
    if not phrase.predicate:
        return []
    line = (
        f"{_ARROW.join([phrase.predicate.lemma, *phrase.chain])}{GAP}⟨{phrase.predicate.romaji()}⟩"
    )
    line = f"“{phrase.english}”{GAP}{line}" if phrase.english else line
    start = f"={GAP}"
    return [start + line] if 2 * len(line) < COLUMNS else hanging(start, line)


def _column(texts: Iterable[str]) -> tuple[list[str], int]:
    """Its cells, each padded to its width, and that width."""
    cells = list(map(_cell, texts))
    full = max([size for _, size in cells], default=0) + len(GAP)
    return [text + " " * (full - size) for text, size in cells], full


def _table(sentence: SentenceRecord, lang: str, colour: bool) -> Iterator[str]:
    tokens = [token for phrase in sentence.phrases for token in phrase.morphemes]
    columns = [
        _column([token.surface or _SILENT for token in tokens]),
        _column([token.reading for token in tokens]),
        _column([_pos_name(token.pos, lang) for token in tokens]),
        _column([token.lemma for token in tokens]),
    ]
    room = COLUMNS - len("*" + GAP) - sum(full for _, full in columns)
    rows = zip(*(cells for cells, _ in columns), strict=True)
    for phrase in sentence.phrases:
        mark = "*"
        for token, (surface, reading, pos, lemma) in zip(phrase.morphemes, rows, strict=False):
            if colour:
                surface = paint(surface, LOOKS[kind_of(token)].terminal)
            start, notes = f"{mark}{GAP}{surface}{reading}{pos}{lemma}", _notes(token)
            fits = len(notes) <= room // 2 or _cell(notes)[1] <= min(room, _WIDEST_CELL - 1)
            if fits and notes.isprintable():
                yield (start + notes).rstrip()
            else:
                first, *rest = wrap(notes, room)
                yield (start + first).rstrip()
                yield from (" " * (COLUMNS - room) + line for line in rest)
            mark = " "
        yield from predicate_lines(phrase)


def heading(text: str) -> list[str]:
    return [printable(text)] if 2 * len(text) <= COLUMNS else wrap(text)


def as_text(sentences: Sequence[SentenceRecord], lang: str = "en", colour: bool = False) -> str:
    """A line for each morpheme. A star starts a phrase, and = gives its predicate."""
    blocks = []
    for sentence in sentences:
        blocks.append(
            "\n".join([*heading(sentence.text.rstrip()), *_table(sentence, lang, colour)])
        )
    return "\n\n".join(blocks)


def as_wakati(sentences: Sequence[SentenceRecord]) -> str:
    return spaced([token.surface for sentence in sentences for token in sentence.morphemes])


def spaced(surfaces: Iterable[str]) -> str:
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
    """The text with ruby, and a chip for each morpheme, grouped by phrase."""
    groups = ("".join(map(_chip, phrase.morphemes)) for phrase in sentence.phrases)
    phrases = "".join(
        f'<span class="gloss" style="gap:2px;margin-right:.8em">{chips}</span>' for chips in groups
    )
    text = f'<p lang="ja">{ruby_html(sentence.original)}</p>'
    return f'{STYLE}<div class="kiyose">{text}<div class="gloss">{phrases}</div></div>'
