"""Analysed text in CoNLL-U. cfg/conllu.rules makes its words, and `universal` their arcs."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from kiyose.render.style import printable
from kiyose.render.universal import Word, universal_words
from kiyose.sentence.records import SentenceRecord

_UD_FEATURE = re.compile("[A-Z][A-Za-z]*")
"""A feature whose name has a capital is Universal Dependencies'."""

_MISCELLANEOUS = ("aspect", "mood", "polite", "tense", "voice")


def _cell(text: str) -> str:
    """CoNLL-U must be in NFC, and a cell may not have space at an end, or two spaces together."""
    return " ".join(unicodedata.normalize("NFC", printable(text)).split())


def _line(word: Word, numbers: dict[int, int], space_after: bool) -> str:
    token, features = word.token, word.token.features
    form = _cell(token.surface)
    labels = [token.pos.replace("/", "-"), features.get("type"), features.get("form")]
    universal = sorted(filter(_UD_FEATURE.fullmatch, features), key=str.lower)
    feats = [f"{name}={features[name]}" for name in universal if features[name]]
    misc = [f"BunsetuBILabel={'B' if word.starts_phrase else 'I'}"]
    misc += [f"{name.title()}={features[name]}" for name in _MISCELLANEOUS if name in features]
    misc += [] if space_after else ["SpaceAfter=No"]
    cells = [
        str(numbers[id(word)]),
        form,
        _cell(token.lemma) or form,
        word.upos,
        "-".join(filter(None, labels)),
        "|".join(feats) or "_",
        str(numbers.get(id(word.head), 0)),
        word.deprel,
        "_",
        "|".join(sorted(misc)),
    ]
    return "\t".join(cells)


def _block(sentence: SentenceRecord, name: str) -> str | None:
    """Spaces are no words. A sentence that has nothing else has no block."""
    phrases = sentence.phrases
    kept = [[token for token in each.morphemes if _cell(token.surface)] for each in phrases]
    words = universal_words(phrases, kept)
    if not words:
        return None
    numbers = {id(word): number for number, word in enumerate(words, 1)}
    starts = [word.token.start for word in words[1:]] + [sentence.start + len(sentence.text)]
    text, lines = "", []
    for word, next_start in zip(words, starts, strict=True):
        space_after = word.token.end < next_start
        text += _cell(word.token.surface) + " " * space_after
        lines.append(_line(word, numbers, space_after))
    return "\n".join([f"# sent_id = {name}", f"# text = {text.rstrip()}", *lines, ""])


def as_conllu(sentences: Sequence[SentenceRecord], number: int) -> str | None:
    """One block for each sentence of the `number`th input."""
    blocks = [_block(each, f"{number}-{count}") for count, each in enumerate(sentences, 1)]
    return "\n".join(filter(None, blocks)) or None
