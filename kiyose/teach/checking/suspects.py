"""The stretches of a sentence that are worth diagnosing.

A diagnosis takes as long as the analysis of ten sentences, so small models choose: which
words look odd, and where the predicate around such a word starts and ends.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.teach.checking.passage import Passage
from kiyose.teach.checking.weights import Models, Weights

_REACH_BACK, _REACH_ON = 12, 12
"""How many letters of a predicate may stand before and after the word that features odd."""
_STARTS = re.compile("[Kkあ-ろわ]")
_ENDS = re.compile("[ぁ-ん]")
_HIRAGANA, _KANJI = re.compile("[ぁ-ー]+"), re.compile("K+")
_BREAK = re.compile("[.,()を]")
"""No predicate has these inside it."""
_BEST_OF_EACH = 4
_PREFIXES, _ODDNESS_OF_HONORIFIC = ("お", "ご"), -1.5
_MOST_OF_A_SENTENCE = 60
"""A sentence with more suspects is no composition, and must not take minutes."""


class Suspect(NamedTuple):
    """A stretch that may be a wrong predicate.

    `oddness` is the log odds of a mistake at the word that drew attention. `fit` is the
    logarithm of the chance that the stretch is that mistake's predicate.
    """

    start: int
    end: int
    oddness: float
    fit: float

    @property
    def log_probability(self) -> float:
        """The logarithm of the chance that there is a mistake, and that this is its stretch."""
        return self.fit - math.log1p(math.exp(-self.oddness))

    def overlaps(self, other: Suspect) -> bool:
        return self.start < other.end and other.start < self.end


def pair_at(passage: Passage, index: int) -> str:
    return f"{passage.features[index - 1].kind} {passage.features[index].kind}"


def may_be_odd(passage: Passage, models: Models) -> list[int]:
    """The indexes of the words that pass the first filter. Every ending is in hiragana."""
    features, ordinary = passage.features, models.glance
    return [
        index
        for index in range(len(passage.words))
        if (features[index].has_hiragana or features[index - 1].has_hiragana)
        and pair_at(passage, index) not in ordinary
    ]


def place_features(passage: Passage, index: int) -> tuple[str, ...]:
    features, at = passage.features, passage.starts[index]
    far, before, this, after = (
        features[index - 2],
        features[index - 1],
        features[index],
        features[index + 1],
    )
    around = passage.letters(at - 3, at + 4)
    return (
        f"a {this.word}",
        f"b {before.word} {this.kind}",
        f"c {before.kind} {this.kind}",
        f"d {this.kind} {after.kind}",
        f"e {before.kind} {this.kind} {after.kind}",
        f"f {far.kind} {before.kind} {this.kind}",
        f"g {before.pos} {this.pos} {after.pos}",
        f"h {passage.script} {this.kind}",
        f"i {passage.script} {before.kind}",
        f"j {before.pos} {this.kind}",
        f"k {around[1:4]}",
        f"l {around[2:5]}",
        f"m {around[3:6]}",
        f"n {around[1:5]}",
        f"o {around[2:6]}",
        f"p {around[:5]}",
    )


def _boundary_features(passage: Passage, at: int, index: int) -> list[str]:
    """What is on each side of a place, and how far that is from the odd word."""
    inside = passage.word_at(at)
    if at >= passage.starts[inside] + len(passage.words[inside].surface):
        inside += 1
    elif at > passage.starts[inside]:
        around, kind = passage.letters(at - 2, at + 3), passage.features[inside].kind
        cut = f"inside {at - passage.starts[inside]}"
        letters = [f"a {around[1:3]}", f"b {around[:2]}", f"c {around[2:4]}", f"d {around[2:]}"]
        return [*letters, f"{cut} {kind}", f"{cut} {inside - index}"]
    before, after = passage.features[inside - 1], passage.features[inside]
    around, words_away = passage.letters(at - 2, at + 3), inside - index
    return [
        f"a {around[1:3]}",
        f"b {around[:2]}",
        f"c {around[2:4]}",
        f"d {around[2:]}",
        f"e {before.kind}",
        f"f {after.kind}",
        f"g {before.pos} {after.pos}",
        f"h {words_away} {after.pos}",
        f"i {words_away} {before.pos}",
        f"j {words_away} {passage.features[index].kind}",
    ]


def _between_features(passage: Passage, start: int, end: int) -> list[str]:
    """What a predicate would have to take in, to reach from one place to the other."""
    scripts = _HIRAGANA.sub("h", _KANJI.sub("K", passage.letters(start, end)))
    inner = passage.words_between(start, end)[1:]
    taken_in = {f"in {passage.features[n].pos}" for n in inner}
    return [f"length {passage.script} {end - start}", f"scripts {scripts[:5]}", *sorted(taken_in)]


def start_choices(passage: Passage, index: int) -> Iterator[tuple[int, list[str]]]:
    """Each place where the predicate around a word could start, with its features."""
    place = passage.starts[index]
    last = place + len(passage.words[index].surface) - 1
    for at in range(last, max(place - _REACH_BACK, 0) - 1, -1):
        letter = passage.letters(at, at + 1)
        if _BREAK.match(letter) and at < place:
            return
        if _STARTS.match(letter):
            between = _between_features(passage, at, place + 1)
            yield at, _boundary_features(passage, at, index) + between


def end_choices(passage: Passage, index: int) -> Iterator[tuple[int, list[str]]]:
    """Each place where it could end."""
    place = passage.starts[index]
    for at in range(max(place, 1), min(place + _REACH_ON, len(passage.text)) + 1):
        letter = passage.letters(at - 1, at)
        if _BREAK.match(letter) and at > place:
            return
        if _ENDS.match(letter):
            between = _between_features(passage, place, at)
            yield at, _boundary_features(passage, at, index) + between


def _likeliest(choices: Iterator[tuple[int, list[str]]], model: Weights) -> list[tuple[float, int]]:
    """The best few places, each after the logarithm of its chance."""
    scored = [(-math.log1p(math.exp(-model.odds(features))), at) for at, features in choices]
    return sorted(scored, reverse=True)[:_BEST_OF_EACH]


def oddness_at(passage: Passage, index: int, models: Models) -> float:
    return models.place.odds(place_features(passage, index))


def _honorific_suspects(passage: Passage) -> Iterator[Suspect]:
    """Whether a word takes お or ご is a fact of that word, which its features do not show."""
    words = passage.words
    for index in range(len(words) - 2):
        is_prefix = words[index].surface in _PREFIXES and words[index].pos.startswith("prefix")
        if is_prefix and words[index + 2].pos.startswith(("verb", "suffix.verb")):
            start, end = passage.starts[index], passage.end_of(passage.last_of_predicate(index + 2))
            yield Suspect(start, end, _ODDNESS_OF_HONORIFIC, 0.0)


def suspects(passage: Passage, models: Models, threshold: float) -> list[Suspect]:
    """The stretches whose log probability reaches the threshold, the likeliest first."""
    found = list(_honorific_suspects(passage))
    for index in may_be_odd(passage, models):
        oddness = oddness_at(passage, index, models)
        if oddness < threshold:
            continue
        ends = _likeliest(end_choices(passage, index), models.end)
        for start_fit, start in _likeliest(start_choices(passage, index), models.start):
            found += [
                Suspect(start, end, oddness, start_fit + end_fit)
                for end_fit, end in ends
                if end > start + 1
            ]
    best: dict[tuple[int, int], Suspect] = {}
    for suspect in sorted(found, key=lambda each: -each.log_probability):
        if suspect.log_probability >= threshold:
            best.setdefault((suspect.start, suspect.end), suspect)
    return list(best.values())[:_MOST_OF_A_SENTENCE]
