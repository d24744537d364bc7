"""From a path through the lattice to the tokens of the text as it was typed."""

from __future__ import annotations

import bisect

from kiyose.lexicon.vocabulary import widened
from kiyose.script import kana
from kiyose.script.letters import AS_LONG_VOWEL, TILDES
from kiyose.sentence.connection.table import EDGE
from kiyose.sentence.lattice.morphs import Label
from kiyose.sentence.lattice.search import Path
from kiyose.sentence.model import Model
from kiyose.sentence.preparation.edits import Edited
from kiyose.sentence.records import Token

_HIRAGANA = "".join(map(chr, range(ord("ぁ"), ord("ん") + 1)))
_DRAWLS = "ー" + TILDES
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


def tokens_of(model: Model, path: Path, listed: Edited, typed: str, offset: int) -> list[Token]:
    """The tokens of a path through `listed`, which stands for the sentence `typed`.

    `offset` is where that starts in the text that was analysed.
    """
    text, places = listed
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
            lemma = surface.rstrip(_OKURIGANA) + lemma if lemma else surface
            reading = kana.hiragana(surface)
        elif surface.isascii():  # The word list has such words in full width.
            lemma, reading = surface, reading if kana.is_kana(reading) else surface
        span = (surface, offset + typed_start, offset + typed_end)
        tokens.append(Token(*span, label.pos, lemma, reading, label.tags, label.features, opens))
        end, typed_end, lends = start, typed_start, label.lends
    tokens.reverse()
    if isinstance(places, range):
        return tokens
    return [_as_typed(token, listed, offset) for token in tokens]


def _as_typed(token: Token, listed: Edited, offset: int) -> Token:
    """Mend a token that the lattice met in another spelling. A drawl is read as it was typed."""
    start, end = (bisect.bisect_left(listed.places, at - offset) for at in (token.start, token.end))
    text, surface = listed.text[start:end], token.surface
    if text == widened(surface) or "unknown" in token.features:
        return token
    if token.pos.startswith("symbol"):
        return token._replace(lemma=surface, reading=surface)
    head, typed_head = (each.rstrip(_HIRAGANA + _DRAWLS) for each in (text, surface))
    reading = token.reading.removesuffix(text[len(head) :]) + surface[len(typed_head) :]
    features = token.features if head == typed_head else {**token.features, "_plain": text}
    return token._replace(reading=reading.translate(AS_LONG_VOWEL), features=features)
