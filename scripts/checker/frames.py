"""Sentences made of the core vocabulary in the forms that courses teach.

They are well formed and mostly nonsense, which is all one to a checker of forms.
"""

from __future__ import annotations

import random
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import kiyose
from kiyose.files import shipped
from kiyose.lexicon.core import core_words
from kiyose.tables import read_table

_FRAMES = Path(__file__).with_name("frames.tsv")
_PREFIXES, _BARE = ("お", "ご"), "-"


def _words_by_class() -> dict[str, list[str]]:
    """An easier word is listed more often, since learners use it more."""
    words: dict[str, list[str]] = defaultdict(list)
    for word in core_words():
        words[word.word_class] += [word.spelling] * 2 ** (word.level - 3)
    words["suru-noun"] = [noun.removesuffix("する") + "する" for noun in words["suru-noun"]]
    for row in read_table(shipped("lexicon", "traits.tsv"), ["trait", "words"]):
        words[row["trait"]] = [re.sub("/.*", "", word) for word in row["words"].split()]
    return words


def _openings(sentences: Sequence[str]) -> Iterator[str]:
    """The starts of the sentences, up to a particle."""
    for sentence in sentences:
        for token in kiyose.analyze(sentence)[0].morphemes:
            if token.pos.startswith(("verb", "adjective")):
                break
            if token.pos in ("particle.case", "particle.adverbial"):
                yield sentence[: token.end]


def _form(word: str, request: list[str]) -> str:
    """Nothing, if the word has no such form."""
    prefix = "".join(item for item in request if item in _PREFIXES)
    tags = [item for item in request if item not in (*_PREFIXES, _BARE)]
    try:
        return prefix + (kiyose.generate(word, *tags)[0].text if tags else word)
    except kiyose.InputError:
        return ""


def framed_sentences(models: Sequence[str], count: int) -> Iterator[str]:
    """About so many sentences, which start as the `models` do."""
    rng, words, openings = random.Random(0), _words_by_class(), list(_openings(models))
    frames = [
        ([word for name in row["classes"].split() for word in words[name]], row["request"], tail)
        for row in read_table(_FRAMES, ["classes", "request", "tails"])
        for tail in row["tails"].split()
    ]
    for fitting, request, tail in rng.choices(frames, k=count):
        if form := _form(rng.choice(fitting), request.split()):
            yield rng.choice(openings) + form + tail
