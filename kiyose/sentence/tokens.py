"""From a path through the lattice to the tokens of the text as it was typed."""

from __future__ import annotations

import bisect
import itertools

from kiyose.lexicon.vocabulary import widened
from kiyose.script import kana
from kiyose.script.letters import AS_LONG_VOWEL, TILDES
from kiyose.sentence.connection.table import EDGE
from kiyose.sentence.lattice.morphs import NO_LABEL, Label
from kiyose.sentence.lattice.search import Path
from kiyose.sentence.model import Model
from kiyose.sentence.preparation.edits import Edited
from kiyose.sentence.records import Token, new_record

_HIRAGANA = "".join(map(chr, range(ord("ぁ"), ord("ん") + 1)))
_DRAWLS = "ー" + TILDES
_SPACE = {"_corpus": "特殊/空白"}
_OKURIGANA = "っッらりるれろん"
"""What a new verb's token may have after its katakana."""

_Placed = tuple[int, int, Label, bool]
"""A morpheme: where it starts, where its morph does, its label, and whether it opens a phrase."""


def _placed(model: Model, path: Path, text: str) -> list[_Placed]:
    numbered, listed = model.dictionary.labels.numbered, model.dictionary.labels.listed
    _, boundaries, rows, columns = model.rules
    placed: list[_Placed] = []
    start, before = 0, EDGE
    steps = path.ends, path.lefts, path.rights, path.labels, path.second_labels
    for end, left, right, key, second_key in zip(*steps, strict=True):
        opens = before == EDGE or boundaries[rows[before] + columns[left]] == 1
        label = numbered[key] if key >= 0 else listed[text[start:end], key]
        own_start = _own_start(label, start, end, placed[-1][0]) if label.shares else start
        placed.append((own_start, start, label, opens))
        if second_key != NO_LABEL:
            label = numbered[second_key]
            placed.append((_own_start(label, start, end, own_start), start, label, False))
        start, before = end, right
    return placed


def _own_start(suffix: Label, start: int, end: int, start_of_last: int) -> int:
    """A shared kana goes to the morpheme that begins it, unless that leaves an ending empty."""
    own_start = start + suffix.shares
    is_emptied = own_start == end and not suffix.features["_corpus"]
    return start if is_emptied and start_of_last != start else own_start


def surfaces_of(model: Model, path: Path, typed: str) -> list[str]:
    """Those of `tokens_of`, with no word looked up, for a sentence that was not respelt."""
    numbered, start = model.dictionary.labels.numbered, 0
    starts: list[int] = []
    for end, key, second_key in zip(path.ends, path.labels, path.second_labels, strict=True):
        shares = key >= 0 and numbered[key].shares
        starts.append(_own_start(numbered[key], start, end, starts[-1]) if shares else start)
        if second_key != NO_LABEL:
            starts.append(_own_start(numbered[second_key], start, end, starts[-1]))
        start = end
    return [typed[start:end] for start, end in itertools.pairwise([*starts, len(typed)])]


def tokens_of(model: Model, path: Path, listed: Edited, typed: str, offset: int) -> list[Token]:
    """The tokens of a path through `listed`, which stands for the sentence `typed`.

    `offset` is where that starts in the text that was analysed. The morphemes are taken from the
    last, since where one ends and how its kanji is read depend on the next.
    """
    text, places = listed
    tokens = []
    end, typed_end, change = len(text), len(typed), None
    for start, morph_start, label, opens in reversed(_placed(model, path, text)):
        pos, lemma, features, tags, reading, covers, sounds, _, own_change, _, _ = label
        typed_start = places[start]
        surface = typed[typed_start:typed_end]
        if sounds is not None:
            if change and covers:
                dropped, added = change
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
        end, typed_end, change = start, typed_start, own_change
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
