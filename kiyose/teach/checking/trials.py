"""The former name of `candidates`, which scripts/checker still imports."""

import functools

from kiyose.sentence.analyser import Analyser
from kiyose.teach.checking.candidates import candidates
from kiyose.teach.checking.passage import Passage


class Court:
    def __init__(self, analyser: Analyser, passage: Passage, cost: float) -> None:
        self.trials = functools.partial(candidates, analyser, passage, cost)
