"""Giving words the readings that their author gave them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from kiyose.script import kana
from kiyose.sentence.preparation.markup import Ruby
from kiyose.sentence.records import Token

_RUN = re.compile("[ぁ-ゖァ-ヺー]+|[^ぁ-ゖァ-ヺー]+")


def agreements(tokens: Sequence[Token], rubies: Sequence[Ruby]) -> int:
    """How many of the words that have ruby are read so already."""
    return sum(
        _reading(words, over) == "".join(word.reading for word in words)
        for words, over in _clusters(tokens, rubies)
        if over
    )


def with_ruby(tokens: Sequence[Token], rubies: Sequence[Ruby]) -> list[Token]:
    """Words under one ruby become one word, unless their own readings show where to part it."""
    result: list[Token] = []
    for words, over in _clusters(tokens, rubies):
        if not over:
            result += words
            continue
        for word in _shared_out(words, _reading(words, over)):
            result.append(word._replace(features={**word.features, "ruby": "yes"}))
    return result


def _clusters(
    tokens: Sequence[Token], rubies: Sequence[Ruby]
) -> list[tuple[list[Token], list[Ruby]]]:
    """The tokens in groups that no ruby reaches out of, each with its rubies."""
    clusters: list[tuple[list[Token], list[Ruby]]] = []
    waiting, reach = list(reversed(rubies)), 0
    for token in tokens:
        if token.start >= reach:
            clusters.append(([], []))
        words, over = clusters[-1]
        words.append(token)
        while waiting and waiting[-1].start < token.end:
            over.append(waiting.pop())
            reach = over[-1].end
    return clusters


def _reading(words: Sequence[Token], rubies: Sequence[Ruby]) -> str:
    """The words' reading, with the rubies in place of what was thought."""
    offset = words[0].start
    by_letter = [part for word in words for part in _by_letter(word)]
    thought = "".join(by_letter)
    for start, end, reading in rubies:
        first, last = max(start - offset, 0), min(end - offset, len(by_letter))
        by_letter[first:last] = [reading] + [""] * (last - first - 1)
    only = rubies[0]
    opens_word = len(rubies) == 1 and only.start == offset and only.end < words[-1].end
    is_among_kanji = opens_word and not kana.is_kana(words[0].surface[only.end - offset :][:1])
    return thought if is_among_kanji and thought.startswith(only.reading) else "".join(by_letter)


def _by_letter(word: Token) -> list[str]:
    """A word's reading, letter by letter. A run of kanji shares its own out evenly."""
    runs = _RUN.findall(word.surface)
    pattern = "".join(f"({kana.hiragana(run)})" if kana.is_kana(run) else "(.+)" for run in runs)
    found = re.fullmatch(pattern, word.reading) if len(runs) < 8 else None
    parts = []
    for run, reading in zip(runs, found.groups() if found else runs, strict=True):
        moras = kana.MORA.findall(kana.hiragana(reading))
        cuts = [-(-len(moras) * n // len(run)) for n in range(len(run) + 1)]
        spelt_out = list(kana.hiragana(run)) if kana.is_kana(run) else None
        parts += spelt_out or ["".join(moras[cuts[n] : cuts[n + 1]]) for n in range(len(run))]
    return parts


def _shared_out(words: Sequence[Token], reading: str) -> list[Token]:
    if len(words) == 1:
        return [words[0]._replace(reading=reading)]
    first, last = words[0], words[-1]
    if reading.startswith(first.reading) and reading != first.reading:
        return [first, *_shared_out(words[1:], reading.removeprefix(first.reading))]
    if reading.endswith(last.reading) and reading != last.reading:
        return [*_shared_out(words[:-1], reading.removesuffix(last.reading)), last]
    return [_merged(words, reading)]


def _merged(words: Sequence[Token], reading: str) -> Token:
    """One word that ends as the last does. If that is no stem, it is a noun."""
    first, last = words[0], words[-1]
    before = "".join(word.surface for word in words[:-1])
    span = (before + last.surface, first.start, last.end)
    if "_class" in last.features:
        lemma = before + last.lemma
        features = {**last.features, "_citation": lemma, "gloss": ""}
        return Token(*span, last.pos, lemma, reading, last.tags, features, first.starts_phrase)
    features = {"_corpus": "名詞/普通名詞"}
    return Token(*span, "noun.common", span[0], reading, (), features, first.starts_phrase)
