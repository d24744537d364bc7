"""Learning where phrases begin, and the COG scores, from a corpus.

The corpus gives only boundaries and arcs. The morphemes are the analyser's own, mistakes and all,
since those are what the weights will be used on.
"""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from kiyose import limits
from kiyose.learning.choices import ChoiceLearner, Tuning
from kiyose.learning.weights import Weights
from kiyose.messages import Message, message
from kiyose.sentence.records import Token
from kiyose.syntax import boundaries, features
from kiyose.syntax.head_learning import HeadLearner
from kiyose.syntax.profile import profiles
from kiyose.syntax.treebank import Bracketing

Progress = Callable[[Sequence[Any], Message], Iterable[Any]]

# The best of a few that were tried on held-out sentences
_FOR_BOUNDARIES = Tuning(epochs=10, rate=0.2, most=100_000)


def train(
    corpus: Sequence[Bracketing],
    analyse: Callable[[str], Sequence[Token]],
    seed: int,
    progress: Progress,
) -> tuple[Weights, Weights]:
    """The weights of boundaries, and those of heads."""
    starts = ChoiceLearner(boundaries.MODEL.name)
    heads = HeadLearner()
    for gold in progress(corpus, message("syntax.reading-phrases")):
        tokens = analyse(gold.text)
        _add_boundaries(starts, gold, tokens)
        _add_heads(heads, gold, tokens)
    of_boundaries = starts.fit(
        _FOR_BOUNDARIES,
        seed,
        lambda passes: progress(passes, message("syntax.learning-boundaries")),
    )
    return of_boundaries, heads.fit(
        seed, lambda passes: progress(passes, message("syntax.learning-heads"))
    )


def _add_boundaries(learner: ChoiceLearner, gold: Bracketing, tokens: Sequence[Token]) -> None:
    ends = set(gold.ends)
    for index, left, right in boundaries.doubts(tokens):
        learner.add_yes_or_no(boundaries.MODEL.features(left, right), tokens[index].start in ends)


def _add_heads(learner: HeadLearner, gold: Bracketing, tokens: Sequence[Token]) -> None:
    """Phrases whose boundary falls inside one of our morphemes are taken as one."""
    inner_ends = set(gold.ends[:-1])
    starts = [n for n, token in enumerate(tokens) if token.surface and token.start in inner_ends]
    bounds = itertools.pairwise(sorted({0, *starts, len(tokens)}))
    phrases = profiles([tokens[start:end] for start, end in bounds])
    ends = [phrase.morphemes[-1].end for phrase in phrases]
    facts = features.Features(phrases)
    for index, end in enumerate(ends[:-2]):
        head = bisect.bisect_left(ends, gold.arcs.get(end, 0))
        choices = range(len(phrases))[index + 1 : index + limits.SENTENCE_PHRASES]
        if head in choices:
            seen = [facts.of_head(index, choice) for choice in choices]
            learner.add(facts.of_dependent(index), seen, choices.index(head))
