"""The log-linear model that scores what a word may be, in its context.

An option's score has two parts. Its *traits* (JMdict calls it common, it ends most compounds of
this spelling) have weights that all words share, for each kind of neighbour. An entry, a reading or
a sense that the training text had also has weights of its own, for the *cues* round it: the words
nearby, and the classes of its nouns. scripts/train_words.py fits both.
"""

from __future__ import annotations

import functools
from collections.abc import Sequence
from itertools import repeat
from typing import NamedTuple

from kiyose.cache import Memo
from kiyose.learning.weights import PER_NAT, Weights, shipped_weights
from kiyose.lexicon.dictionary import EntrySense, Form
from kiyose.sentence.words.line import Line
from kiyose.sentence.words.options import MOST_REMEMBERED, Option, traits

FILE, MODEL = "word-weights.tsv", "word"
SHARED, OWN = "trait", "own"
"""The templates of the two kinds of feature."""
SETTLED, ALONE, ANYWHERE = "settled", 1, 2
"""One more row lists the words that the lattice always read right in training, where they stood
alone or anywhere. They are most of any text, and their readings are not asked about.
"""

_CLEAR = 5 * PER_NAT
"""A lead that the words round about hardly ever overturn."""
_LAST_RANK = 4
_SENSE_LETTERS = frozenset("n#cuqxdmojpfsetikz")


class Question(NamedTuple):
    """Which of the `options` is meant by a `run` of a line's morphemes.

    `kind` says what those are: a lone kanji, a word in kana, a stem, an idiom and so on.
    """

    kind: str
    options: Sequence[Option]
    line: Line
    run: range

    def situation(self) -> tuple[str, ...]:
        return self.kind, self.line.pos(self.run.stop - 1), *self.line.sides(self.run)


def shared_contexts(situation: Sequence[str]) -> list[str]:
    kind, pos, left, right = situation
    family = kind.partition(" ")[0]
    return [family, f"{kind} *", f"{family} ={pos}", f"{family} <@{left}", f"{family} >@{right}"]


@functools.lru_cache(MOST_REMEMBERED)
def sense_options(entry: int, senses: Sequence[EntrySense], in_kana: bool) -> list[Option]:
    """An entry's senses, as options that differ only in their traits and names."""
    options = []
    for rank, sense in enumerate(senses, 1):
        letters = [f"is {letter}" for letter in sense.letters if letter in _SENSE_LETTERS]
        letters += ["in kana"] * (in_kana and "k" in sense.letters)
        facts = traits(f"sense {min(rank, _LAST_RANK)}", *letters)
        options.append(Option("", "", facts, (f"{entry}.{sense.number}",)))
    return options


def _letters_needed(line: Line, run: range) -> str:
    """Those of which JMdict gives one to a sense in this use, if it matters."""
    tokens = line.tokens
    if line.is_helping(run.start):
        return "x"
    if len(run) == 1 and tokens[run.start].pos.startswith("particle"):
        return "po"
    if line.is_light(run.start):
        return "s"
    return "u" if run.stop < len(tokens) and line.is_light(run.stop) else ""


def sense_question(form: Form, line: Line, run: range) -> tuple[Question, Sequence[EntrySense]]:
    """The question, and the sense that each of its options stands for.

    The grammar says which are out of the question: a helping verb has only the senses of one, and
    so on. Any other verb is told whether it has an object, since JMdict says which senses take one.
    """
    letters = set(_letters_needed(line, run))
    senses = tuple([s for s in form.senses if letters.intersection(s.letters)]) or form.senses
    options = sense_options(form.entry, senses, form.spelling == form.reading)
    has_object = line.tokens[run.start].pos == "verb" and line.has_object(run.start)
    return Question("sense with を" if has_object else "sense", options, line, run), senses


class Chooser:
    def __init__(self, weights: Weights | None = None) -> None:
        weights = shipped_weights(FILE, MODEL) if weights is None else weights
        self._shared, self._own = weights.table(SHARED), weights.table(OWN)
        self.settled = weights.table(SETTLED)[""]
        self._in_situation = Memo(self._traits_in, MOST_REMEMBERED)

    def _traits_in(self, situation: tuple[str, ...]) -> Memo[str, float]:
        contexts = shared_contexts(situation)

        def weight(trait: str) -> float:
            return sum(map(self._shared[trait].get, contexts, repeat(0)))

        return Memo(weight, MOST_REMEMBERED)

    def _out_of_context(self, question: Question) -> list[float]:
        """The scores of the traits, which look no further than the kinds of the neighbours."""
        weights = self._in_situation[question.situation()]
        return [
            sum([weights[trait] * amount for trait, amount in option.traits])
            for option in question.options
        ]

    def _with_cues(self, question: Question, scores: list[float], cues: list[str]) -> list[float]:
        scores = list(scores)
        for place, option in enumerate(question.options):
            for name in option.names:
                scores[place] += sum(map(self._own[name].get, cues, repeat(0)))
        return scores

    def scores(self, question: Question) -> list[float]:
        cues = question.line.cues(question.run)
        return self._with_cues(question, self._out_of_context(question), cues)

    def best(self, question: Question) -> Option:
        """Most choices are clear before the words round about are looked at."""
        options, line, run = question.options, question.line, question.run
        if len(options) == 1:
            return options[0]
        by_traits = self._out_of_context(question)
        scores = self._with_cues(question, by_traits, line.own_cues(run))
        first, second, *_ = sorted(scores, reverse=True)
        if first - second < _CLEAR:
            scores = self._with_cues(question, by_traits, line.cues(run))
        return options[scores.index(max(scores))]
