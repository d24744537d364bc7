"""What each reading costs in a context.

An option's cost has two parts. Its traits (JMdict calls it common, it ends most compounds of this
spelling) have costs that all words share, for each kind of neighbour. A spelling that the training
text had, or that lexicon/reading-cues.tsv names, also has costs of its own, for the words round it.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from kiyose.files import generated
from kiyose.lexicon.sorted_table import SortedTable
from kiyose.sentence.readings.context import Line, Situation
from kiyose.sentence.readings.cues import read_cues
from kiyose.sentence.readings.options import Option

LEARNED = generated("reading-costs.tsv")
HOMOGRAPHS = generated("homographs.tsv")
ANYWHERE, IN_COMPOUNDS = "anywhere", "compounds"
SHARED = "*"
"""What stands for a spelling in the rows of shared costs."""

_WIDER_CUE = re.compile("~|[<>][^<>@]{2,}$")
_MOST_CACHED = 3_000

Costs = Mapping[str, Mapping[str, float]]
"""Costs by context, and then by an option's name or trait."""


class Question(NamedTuple):
    """Which option is meant by the morphemes of a line from `start` to just before `end`.

    `spelling` is the key to their own costs. `kind` says what they are: a lone kanji, a longer
    word, a stem, an infinitive, a run of words, or a number.
    """

    kind: str
    spelling: str
    options: Sequence[Option]
    line: Line
    start: int
    end: int


Choose = Callable[[Question], Option]


def decided(question: Question, choose: Choose) -> Option:
    return choose(question) if len(question.options) > 1 else question.options[0]


def shared_contexts(kind: str, situation: Situation) -> list[str]:
    pos, left, right = situation
    return ["*", kind, f"{kind} ={pos}", f"{kind} <@{left}", f"{kind} >@{right}"]


@functools.cache
def read_homographs() -> dict[str, str]:
    """The dictionary forms whose reading is in doubt, each with where: ANYWHERE or IN_COMPOUNDS.

    Most words' is not, and they cost no time.
    """
    return {row[0]: row[1] for row in SortedTable(HOMOGRAPHS)}


class ReadingCosts:
    """The costs of the file that `training` wrote, with the cues added."""

    def __init__(self) -> None:
        self._table = SortedTable(LEARNED)
        shared = self._learned(SHARED)
        self._traits = sorted({trait for costs in shared.values() for trait in costs})
        self._shared = {
            context: [costs.get(trait, 0.0) for trait in self._traits]
            for context, costs in shared.items()
        }
        self._by_situation: dict[tuple[str, Situation], dict[str, float]] = {}
        self._cues = read_cues()
        self._with_wider_cues = {
            spelling for spelling, cues in self._cues.items() if any(map(_WIDER_CUE.match, cues))
        }
        self._own = functools.lru_cache(_MOST_CACHED)(self._read_own)

    def _learned(self, spelling: str) -> dict[str, dict[str, float]]:
        costs: dict[str, dict[str, float]] = {}
        for _, context, name, cost in self._table.get(spelling):
            costs.setdefault(context, {})[name] = float(cost)
        return costs

    def _read_own(self, spelling: str) -> Costs:
        costs = self._learned(spelling)
        for cue, by_name in self._cues.get(spelling, {}).items():
            learned = costs.setdefault(cue, {})
            for name, cost in by_name.items():
                learned[name] = learned.get(name, 0.0) + cost
        return costs

    def _of_traits(self, kind: str, situation: Situation) -> dict[str, float]:
        total = self._by_situation.get((kind, situation))
        if total is None:
            rows = filter(None, map(self._shared.get, shared_contexts(kind, situation)))
            total = dict(zip(self._traits, map(sum, zip(*rows, strict=True)), strict=True))
            self._by_situation[kind, situation] = total
        return total

    def of_options(self, question: Question) -> list[float]:
        kind, spelling, options, line, start, end = question
        situation = line.situation(start, end)
        cost_of = self._of_traits(kind, situation).get
        costs = []
        for option in options:
            cost = 0.0
            for trait, amount in option.traits:
                cost += cost_of(trait, 0.0) * amount
            costs.append(cost)
        if own := self._own(spelling):
            cues = line.cues(start, end, situation)
            if spelling in self._with_wider_cues:
                cues = list(dict.fromkeys(cues + line.wider_cues(start, end)))
            for by_name in filter(None, map(own.get, cues)):
                for place, option in enumerate(options):
                    costs[place] += by_name.get(option.name, 0.0)
        return costs

    def cheapest(self, question: Question) -> Option:
        costs = self.of_options(question)
        return question.options[costs.index(min(costs))]
