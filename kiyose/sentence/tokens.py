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
from kiyose.sentence.records import Token, new_record

_HIRAGANA = "".join(map(chr, range(ord("ぁ"), ord("ん") + 1)))
_DRAWLS = "ー" + TILDES
_SPACE = {"_corpus": "特殊/空白"}
_OKURIGANA = "っらりるれろん"
"""What a new verb's token may have after its katakana."""

_Placed = tuple[int, int, Label, bool]
"""A morpheme: where it starts, where its morph does, its label, and whether it opens a phrase."""


def _placed(model: Model, path: Path, text: str) -> list[_Placed]:
    numbered, listed = model.dictionary.labels.numbered, model.dictionary.labels.listed
    placed: list[_Placed] = []
    start, before, boundaries = 0, EDGE, model.boundaries
    for _, left, (_, _, right, _, _, keys, _), end, _ in path.nodes:
        opens = before == EDGE or boundaries[before][left] == 1
        for key in keys:
            label = numbered[key] if key >= 0 else listed[text[start:end], key]
            own_start = start + label.shares
            # A shared kana goes to the morpheme that begins it, unless that leaves an ending empty.
            if own_start == end and not label.features["_corpus"] and placed[-1][0] != start:
                own_start = start
            placed.append((own_start, start, label, opens))
            opens = False
        start, before = end, right
    return placed


def tokens_of(model: Model, path: Path, listed: Edited, typed: str, offset: int) -> list[Token]:
    """The tokens of a path through `listed`, which stands for the sentence `typed`.

    `offset` is where that starts in the text that was analysed. The morphemes are taken from the
    last, since where one ends and how its kanji is read depend on the next.
    """
    text, places = listed
    tokens = []
    end, typed_end, lends = len(text), len(typed), None
    for start, morph_start, label, opens in reversed(_placed(model, path, text)):
        pos, lemma, features, tags, reading, covers, sounds, _, own_lends, _, _ = label
        typed_start = places[start]
        surface = typed[typed_start:typed_end]
        if sounds is not None:
            if lends and covers:
                dropped, added = lends
                reading = kana.to_kana(sounds[:-dropped] + added)
            reading += kana.hiragana(text[morph_start + covers if covers else start : end])
        elif not covers:
            lemma = surface.rstrip(_OKURIGANA) + lemma if lemma else surface
            reading = kana.hiragana(surface)
        elif surface.isascii():  # The word list has such words in full width.
            lemma, reading = surface, reading if kana.is_kana(reading) else surface
        first, last = offset + typed_start, offset + typed_end
        fields = (surface, first, last, pos, lemma, reading, tags, features, opens)
        tokens.append(new_record(Token, fields))
        end, typed_end, lends = start, typed_start, own_lends
    tokens.reverse()
    if isinstance(places, range):
        return tokens
    return [part for token in tokens for part in _less_space(_as_typed(token, listed, offset))]


def _less_space(token: Token) -> list[Token]:
    """A space that the lattice did not see is a token of its own all the same."""
    word = token.surface.rstrip()
    if word in ("", token.surface):
        return [token]
    spaces, end = token.surface[len(word) :], token.start + len(word)
    lemma = token.lemma.replace(spaces, "")
    parts = [token._replace(surface=word, end=end, lemma=lemma, reading=token.reading.rstrip())]
    for at, space in enumerate(spaces, end):
        parts.append(Token(space, at, at + 1, "symbol.space", space, space, (), _SPACE, False))
    return parts


def _as_typed(token: Token, listed: Edited, offset: int) -> Token:
    """Mend a token that the lattice met in another spelling. A drawl is read as it was typed."""
    start, end = (bisect.bisect_left(listed.places, at - offset) for at in (token.start, token.end))
    text, surface = listed.text[start:end], "".join(token.surface.split()) or token.surface
    if " " in token.surface.strip() or "　" in token.surface.strip():
        token = token._replace(features={**token.features, "_plain": surface})
    if text == widened(surface) or "unknown" in token.features or surface.isspace():
        return token
    if token.pos.startswith("symbol"):
        return token._replace(lemma=surface, reading=surface)
    head, typed_head = (each.rstrip(_HIRAGANA + _DRAWLS) for each in (text, surface))
    reading = token.reading.removesuffix(text[len(head) :]) + surface[len(typed_head) :]
    features = token.features if head == typed_head else {**token.features, "_plain": text}
    return token._replace(reading=reading.translate(AS_LONG_VOWEL), features=features)
