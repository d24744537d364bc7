"""Labelled cases for each of the checker's models."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from checker.material import Material
from checker.planting import Planted
from kiyose.sentence.analyser import Analyser
from kiyose.teach.checking import suspects
from kiyose.teach.checking.candidates import candidates
from kiyose.teach.checking.evidence import Candidate, Evidence
from kiyose.teach.checking.passage import Passage
from kiyose.teach.checking.weights import Models

_CONTEXT = 14
"""So many letters on each side of a planted mistake are analysed with it."""
_SHARE_FOR_BOUNDARIES = 0.5
_ORDINARY_COUNT, _ORDINARY_RATIO = 12, 60
"""An ordinary pair is met so often in correct text, and so many times more for each mistake."""
_THRESHOLD = -4.5
"""The least log probability of a suspect. It is lower than the checker's own, so that the verdict
sees enough false suspects.
"""


class Case(NamedTuple):
    """A question of yes or no for a `model`, and its answer."""

    model: str
    features: tuple[str, ...] | list[str] | Evidence
    is_so: bool


class Choice(NamedTuple):
    """The evidence for each correction of a mistake, and the places of the right ones."""

    corrections: list[Evidence]
    right: list[int]


def analysed(analyser: Analyser, text: str) -> Iterator[tuple[Passage, float]]:
    """The text as one passage, with its cost; nothing if it has markup, which moves places."""
    plain = analyser.plain_text(text)
    if plain.text == text:
        sentences = list(analyser.sentences(plain))
        tokens = [token for sentence in sentences for token in sentence.morphemes]
        yield Passage(text, tokens), sum(sentence.cost for sentence in sentences)


def _cut_short(planted: Planted) -> Planted:
    cut = max(planted.start - _CONTEXT, 0)
    return planted._replace(
        text=planted.text[cut : planted.end + _CONTEXT],
        start=planted.start - cut,
        place=planted.place - cut,
        end=planted.end - cut,
    )


def _boundary_cases(passage: Passage, index: int, planted: Planted) -> Iterator[Case]:
    for at, features in suspects.start_choices(passage, index):
        yield Case("start", features, at == planted.start)
    for at, features in suspects.end_choices(passage, index):
        yield Case("end", features, at == planted.end)


def _near(passage: Passage, planted: Planted) -> range:
    """The words at which a planted mistake may show."""
    return passage.words_between(max(planted.place - 1, planted.start), planted.place + 2)


class Sightings:
    """The analysed material of the models that choose suspects."""

    def __init__(self, analyser: Analyser, material: Material) -> None:
        texts = material.correct
        self._correct = [passage for text in texts for passage, _ in analysed(analyser, text)]
        self._planted = [
            (passage, planted)
            for planted in map(_cut_short, material.planted)
            for passage, _ in analysed(analyser, planted.text)
        ]

    def ordinary_pairs(self) -> list[str]:
        """The pairs of words that are common, and next to never the start of a mistake."""
        in_correct = Counter(
            suspects.pair_at(passage, index)
            for passage in self._correct
            for index in range(len(passage.words))
        )
        in_wrong = Counter(
            suspects.pair_at(passage, passage.word_at(planted.place))
            for passage, planted in self._planted
        )
        least = {pair: _ORDINARY_COUNT + _ORDINARY_RATIO * in_wrong[pair] for pair in in_correct}
        return [pair for pair, count in in_correct.items() if count >= least[pair]]

    def _correct_cases(self, models: Models) -> Iterator[Case]:
        for passage in self._correct:
            for index in suspects.may_be_odd(passage, models):
                yield Case("place", suspects.place_features(passage, index), False)

    def first_cases(self, models: Models) -> Iterator[Case]:
        """A mistake is taken to show at the word that has its first wrong letter."""
        yield from self._correct_cases(models)
        for passage, planted in self._planted:
            index = passage.word_at(planted.place)
            yield Case("place", suspects.place_features(passage, index), True)

    def final_cases(self, models: Models) -> Iterator[Case]:
        """It may show better at a neighbour, and the `models` of the first cases say which."""
        rng = random.Random(0)
        yield from self._correct_cases(models)
        for passage, planted in self._planted:
            near = [n for n in suspects.may_be_odd(passage, models) if n in _near(passage, planted)]
            if not near:
                continue
            _, index = max((suspects.oddness_at(passage, n, models), n) for n in near)
            yield Case("place", suspects.place_features(passage, index), True)
            if rng.random() < _SHARE_FOR_BOUNDARIES:
                yield from _boundary_cases(passage, index, planted)


def _candidates(analyser: Analyser, models: Models, text: str) -> Iterator[Candidate]:
    for passage, cost in analysed(analyser, text):
        found = suspects.suspects(passage, models, _THRESHOLD)
        yield from candidates(analyser, passage, cost, found, _THRESHOLD)


def _alike(text: str) -> str:
    """The text without what a correction is free to choose."""
    return "".join(text.split()).replace("では", "じゃ")


def diagnosis_cases(
    analyser: Analyser, models: Models, material: Material
) -> Iterator[Case | Choice]:
    """The cases of the models that weigh a diagnosis."""
    for text in material.correct:
        for candidate in _candidates(analyser, models, text):
            yield Case("verdict", candidate.evidence(models), False)
    for text, meant, *_ in material.planted:
        found = list(_candidates(analyser, models, text))
        mended = [text[: c.suspect.start] + c.mended.text + text[c.suspect.end :] for c in found]
        if right := [place for place, each in enumerate(mended) if _alike(each) == _alike(meant)]:
            corrections = [candidate.evidence(models) for candidate in found]
            yield Case("verdict", corrections[right[0]], True)
            yield Choice(corrections, right)
