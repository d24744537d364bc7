"""Scoring a corpus in KNP's format: its morphemes, and its trees if it has phrase lines."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterable, Sequence

from kiyose.api import Parser
from kiyose.evaluation.morphemes import MorphemeScore
from kiyose.evaluation.trees import TreeScore, bracketing_of
from kiyose.files import StrPath
from kiyose.sentence.training.corpus import CorpusWord, read_corpus
from kiyose.syntax.treebank import read_treebank

Corpus = Iterable[Sequence[CorpusWord]]


def score_corpus(
    parser: Parser,
    path: StrPath,
    encoding: str | None = None,
    progress: Callable[[Corpus], Corpus] = iter,
) -> tuple[MorphemeScore, TreeScore]:
    """The parser must rewrite its morphemes as JUMAN's. Each sentence is analysed once for both."""
    dictionary = parser.running_text.analyser.models.ordinary.dictionary
    morphemes, trees = MorphemeScore(), TreeScore()
    corpus = list(read_corpus(path, encoding))
    analyze = functools.lru_cache(maxsize=1)(parser.analyze)
    for words, tree in itertools.zip_longest(progress(corpus), read_treebank(path, encoding)):
        sentences = analyze("".join(word.surface for word in words))
        morphemes.add(words, (token for sentence in sentences for token in sentence), dictionary)
        if tree:
            trees.add(tree, bracketing_of(analyze(tree.text)))
    return morphemes, trees
