"""Labelled cases for each of the checker's models."""

from __future__ import annotations

import random
from collections.abc import Iterator
from typing import NamedTuple

from checker.material import Material
from checker.planting import Planted
from kiyose.sentence.analyser import Analyser
from kiyose.teach.checking import suspects
from kiyose.teach.checking.evidence import Evidence, Trial
from kiyose.teach.checking.passage import Passage
from kiyose.teach.checking.trials import Court
from kiyose.teach.checking.weights import Models

_CONTEXT = 14
"""So many letters on each side of a planted mistake are analysed with it."""
_SHARE_FOR_BOUNDARIES = 0.4
_LEAST_PROMISE = -4.0
"""Lower than the checker's own, so that the verdict sees enough false suspects."""


class Case(NamedTuple):
    model: str
    features: tuple[str, ...] | list[str] | Evidence
    is_so: bool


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


def suspect_cases(analyser: Analyser, material: Material) -> Iterator[Case]:
    """The cases of the models that choose suspects."""
    rng = random.Random(0)
    for text in material.correct:
        for passage, _ in analysed(analyser, text):
            for index in suspects.may_be_odd(passage):
                yield Case("place", suspects.place_features(passage, index), False)
    for planted in map(_cut_short, material.planted):
        for passage, _ in analysed(analyser, planted.text):
            index = passage.word_at(planted.place)
            yield Case("place", suspects.place_features(passage, index), True)
            if rng.random() < _SHARE_FOR_BOUNDARIES:
                yield from _boundary_cases(passage, index, planted)


def _trials(analyser: Analyser, models: Models, text: str) -> Iterator[Trial]:
    for passage, cost in analysed(analyser, text):
        found = suspects.suspects(passage, models, _LEAST_PROMISE)
        yield from Court(analyser, passage, cost).trials(found)


def _alike(text: str) -> str:
    """The text without what a correction is free to choose."""
    return "".join(text.split()).replace("では", "じゃ")


def trial_cases(analyser: Analyser, models: Models, material: Material) -> Iterator[Case]:
    """The cases of the models that weigh a diagnosis."""
    for text in material.correct:
        for trial in _trials(analyser, models, text):
            yield Case("verdict", trial.evidence(models), False)
    for text, right, *_ in material.planted:
        trials = list(_trials(analyser, models, text))
        mended = [text[: t.suspect.start] + t.mended.text + text[t.suspect.end :] for t in trials]
        are_right = [_alike(each) == _alike(right) for each in mended]
        for trial, is_right in zip(trials, are_right, strict=True):
            if is_right:
                yield Case("verdict", trial.evidence(models), True)
            if any(are_right) and not all(are_right):
                yield Case("choice", trial.evidence(models), is_right)
