"""Learning the costs of readings from text whose readings are known.

Each question that the reader asks of a training sentence is an example, and the costs are those of
a log-linear model: an option's probability falls with its cost, beside the other options'. They are
fitted by AdaGrad, with a pull towards zero so that a word seen once gets little of its own.
"""

from __future__ import annotations

import math
import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from kiyose.lexicon import Lexicon, kanji
from kiyose.script import kana
from kiyose.sentence.readings.costs import ANYWHERE, IN_COMPOUNDS, SHARED, Question, shared_contexts
from kiyose.sentence.readings.options import KEEP, Option
from kiyose.sentence.readings.reader import Reader
from kiyose.sentence.records import Token

Feature = tuple[str, str, str]
"""A spelling, a context, and an option's name or trait: a row of the cost file, less its cost."""

_EPOCHS = 5
_STEP_SHARED, _STEP_OWN = 0.15, 0.25
_PULL = 0.002
_LEAST_COST = 0.2
"""A word's own cost that is nearer to zero than this changes too little to be kept."""


class Known:
    """The readings of a sentence, as (text, reading) pieces. An empty reading is an unknown one."""

    def __init__(self, pieces: Iterable[tuple[str, str]]) -> None:
        self.text, self._said = "", ""
        self._cuts = {0: 0}
        for text, reading in pieces:
            reading = kana.hiragana(reading) or "?"
            letters = kanji.align(text, reading) if len(text) > 1 else None
            said = [letter.said for letter in letters or ()]
            for part in zip(text, said, strict=True) if said else [(text, reading)]:
                self.text, self._said = self.text + part[0], self._said + part[1]
                self._cuts[len(self.text)] = len(self._said)

    def between(self, start: int, end: int) -> str | None:
        if start not in self._cuts or end not in self._cuts:
            return None
        reading = self._said[self._cuts[start] : self._cuts[end]]
        return None if "?" in reading else reading


class Example(NamedTuple):
    """For each option: its features by number, with their amounts."""

    features: list[list[tuple[int, float]]]
    right: int
    weight: float


class _Everywhere(dict[str, str]):
    """In training, every word is asked about wherever it stands."""

    def get(self, _key: str, _default: object = None) -> str:
        return ANYWHERE


class Trainer:
    """`seen` counts each dictionary form by where it stood, and `misread` those of them to which
    the lattice gave a wrong reading.
    """

    def __init__(self, lexicon: Lexicon) -> None:
        self._reader = Reader(lexicon, self._answer, homographs=_Everywhere())
        self.seen, self.misread = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
        self._numbers: defaultdict[Feature, int] = defaultdict(lambda: len(self._numbers))
        self._examples: list[Example] = []
        self._known, self._weight = Known([]), 1.0

    def add(self, morphemes: list[Token], known: Known, weight: float = 1.0) -> None:
        """Learn from a sentence. Its morphemes' offsets are into the text of `known`."""
        self._known, self._weight = known, weight
        self._reader.read(morphemes)

    def _answer(self, question: Question) -> Option:
        """Note a question and its right option. The reader goes on as if it knew no better.

        A run is read as one only where its words' own readings would be wrong, so those must be
        as fallible as they will be in use.
        """
        tokens = question.line.tokens
        truth = self._known.between(tokens[question.start].start, tokens[question.end - 1].end)
        readings = [option.reading for option in question.options]
        right = readings.index(truth) if truth in readings else None
        if right is None and truth and question.options[0].name == KEEP:
            right = 0
        if right is not None:
            self._examples.append(self._example(question, right))
        if question.kind in ("run", "phrase", "number"):
            return question.options[right or 0]
        token = tokens[question.start]
        if right is not None and question.kind != "infinitive":
            where = IN_COMPOUNDS if question.line.is_in_compound(question.start) else ANYWHERE
            self.seen[token.lemma, where] += 1
            self.misread[token.lemma, where] += truth != token.reading
        return question.options[readings.index(token.reading) if token.reading in readings else 0]

    def _example(self, question: Question, right: int) -> Example:
        situation = question.line.situation(question.start, question.end)
        contexts = shared_contexts(question.kind, situation)
        cues = question.line.cues(question.start, question.end, situation)
        features = []
        for option in question.options:
            shared = [
                (self._numbers[SHARED, context, trait], amount)
                for context in contexts
                for trait, amount in option.traits
            ]
            own = [(self._numbers[question.spelling, cue, option.name], 1.0) for cue in cues]
            features.append(shared + own)
        return Example(features, right, self._weight)

    def learn(self) -> Iterator[tuple[Feature, float]]:
        """The costs, in the order of their file."""
        steps = [_STEP_SHARED if each[0] == SHARED else _STEP_OWN for each in self._numbers]
        costs, squares = [0.0] * len(steps), [1.0] * len(steps)
        examples, shuffle = list(self._examples), random.Random(0).shuffle
        for _ in range(_EPOCHS):
            shuffle(examples)
            for example in examples:
                for number, slope in _slopes(example, costs).items():
                    slope += _PULL * costs[number]
                    squares[number] += slope * slope
                    costs[number] -= steps[number] * slope / math.sqrt(squares[number])
        for feature, number in sorted(self._numbers.items()):
            if abs(costs[number]) >= (_LEAST_COST if feature[0] != SHARED else _LEAST_COST / 10):
                yield feature, costs[number]


def _slopes(example: Example, costs: Sequence[float]) -> dict[int, float]:
    """How the example's loss grows with each cost."""
    totals = [sum([costs[n] * amount for n, amount in features]) for features in example.features]
    odds = [math.exp(min(totals) - total) for total in totals]
    slopes: dict[int, float] = {}
    for place, features in enumerate(example.features):
        surprise = example.weight * ((place == example.right) - odds[place] / sum(odds))
        if abs(surprise) > 1e-3:
            for number, amount in features:
                slopes[number] = slopes.get(number, 0.0) + surprise * amount
    return slopes
