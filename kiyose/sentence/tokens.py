"""From a path through the lattice to the tokens of the text as it was typed."""

from __future__ import annotations

from kiyose.script import kana
from kiyose.sentence.connection.table import EDGE
from kiyose.sentence.lattice.morphs import Label
from kiyose.sentence.lattice.search import Path
from kiyose.sentence.model import Model
from kiyose.sentence.records import Token
from kiyose.sentence.tidying import Tidied

_OKURIGANA = "っらりるれろん"
"""What a new verb's token may have after its katakana."""

_Placed = tuple[int, int, Label, bool]
"""A morpheme: where it starts, where its morph does, its label, and whether it opens a phrase."""


def _placed(model: Model, path: Path) -> list[_Placed]:
    labels, boundaries = model.dictionary.labels, model.boundaries
    placed: list[_Placed] = []
    start, right = 0, EDGE
    for _, left, candidate, end, _ in path.nodes:
        opens = right == EDGE or boundaries[right][left] == 1
        for key in candidate.labels:
            label = labels[key]
            own_start = start + label.shares
            # A shared kana goes to the morpheme that begins it, unless that leaves an ending empty.
            if own_start == end and not label.features["_corpus"] and placed[-1][0] != start:
                own_start = start
            placed.append((own_start, start, label, opens))
            opens = False
        start, right = end, candidate.right
    return placed


def tokens_of(model: Model, path: Path, tidy: Tidied, offset: int) -> list[Token]:
    """`offset` is where the sentence starts in the text that was analysed."""
    typed, text, places = tidy
    tokens = []
    end, typed_end, lends = len(text), len(typed), None
    for start, morph_start, label, opens in reversed(_placed(model, path)):
        typed_start = places[start]
        surface, lemma, reading = typed[typed_start:typed_end], label.lemma, label.reading
        if label.sounds is not None:
            if lends and label.covers:
                dropped, added = lends
                reading = kana.to_kana(label.sounds[:-dropped] + added)
            spelt_out = morph_start + label.covers if label.covers else start
            reading += kana.hiragana(text[spelt_out:end])
        elif not label.covers:
            spelt = text[start:end] if kana.is_kana(text[start:end]) else surface
            lemma = spelt.rstrip(_OKURIGANA) + lemma if lemma else spelt
            reading = kana.hiragana(spelt)
        elif surface.isascii():  # The word list has such words in full width.
            lemma, reading = surface, reading if kana.is_kana(reading) else surface
        span = (surface, offset + typed_start, offset + typed_end)
        tokens.append(Token(*span, label.pos, lemma, reading, label.tags, label.features, opens))
        end, typed_end, lends = start, typed_start, label.lends
    tokens.reverse()
    return tokens
