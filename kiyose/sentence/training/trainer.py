"""Learning word and connection costs from a corpus."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TypeVar

from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon.vocabulary import widened
from kiyose.messages import Message, message
from kiyose.sentence.connection.table import open_numberings, rule_table
from kiyose.sentence.costs import Costs
from kiyose.sentence.lattice.dictionary import Dictionary
from kiyose.sentence.lattice.inventory import Inventory, NewWord, compile_inventory
from kiyose.sentence.lattice.pricing import Prices
from kiyose.sentence.lattice.word_table import WordTable
from kiyose.sentence.lattice.words import stem_lemma, word_feature
from kiyose.sentence.training.corpus import CorpusWord
from kiyose.sentence.training.examples import example
from kiyose.sentence.training.new_words import new_words
from kiyose.sentence.training.perceptron import Perceptron

T = TypeVar("T")
Progress = Callable[[Sequence[T], Message], Iterable[T]]
Corpus = Sequence[list[CorpusWord]]

_COMMON_WORDS, _LEAST_COMMON = 900, 5
"""So many words get connection costs of their own, if the corpus has them so often."""
_SAME_DOCUMENT = 12
"""Sentences that are no further apart than this are taken to be of one document."""


def _common_words(corpus: Corpus) -> set[str]:
    words = (word for sentence in corpus for word in sentence)
    counts = Counter(w.lemma if w.conjugation != "*" else widened(w.surface) for w in words)
    common = (word for word, count in counts.most_common(_COMMON_WORDS) if count >= _LEAST_COMMON)
    return {word for word in common if word.strip() and "\t" not in word}


def _hidden_words(learned: Mapping[NewWord, range], sentences: int) -> Mapping[int, set[str]]:
    """By sentence, the learned words that it must do without.

    In its own document, a word that no other has is left out, so that there is something to learn
    about unknown words. Elsewhere it stays, so that it is learned not to get in the way.
    """
    hidden = defaultdict(set)
    for (spelling, _, kind), uses in learned.items():
        if len(uses) <= _SAME_DOCUMENT < sentences // 10:
            for number in uses:
                hidden[number].add(word_feature(kind, stem_lemma(kind, spelling)))
    return hidden


def train(
    grammar: ClauseGrammar,
    corpus: Corpus,
    epochs: int,
    seed: int = 0,
    progress: Progress = lambda items, _: items,
) -> Costs:
    """Costs fitted to the corpus. The same corpus and seed give the same costs."""
    table = WordTable(grammar)
    learned = new_words(grammar.lexicon, table, corpus)
    costs = Costs(common=_common_words(corpus), words=sorted(learned))
    compiled = compile_inventory(grammar, table, costs.common, costs.words)
    inventory = Inventory(grammar, table, compiled)
    numberings = open_numberings(inventory.connections)
    dictionary = Dictionary(inventory, Prices({}, numberings))
    hidden = _hidden_words(learned, len(corpus))
    examples = [
        example(dictionary, words, hidden.get(number, ()))
        for number, words in enumerate(progress(corpus, message("training.lattices")))
    ]
    perceptron = Perceptron(rule_table(inventory.connections, numberings), numberings)
    shuffle = random.Random(seed).shuffle
    for epoch in range(1, epochs + 1):
        shuffle(examples)
        for each in progress(examples, message("training.epoch", number=epoch, count=epochs)):
            perceptron.learn(each)
    for feature, value in perceptron.averages():
        if isinstance(feature, str):
            costs.weights[feature] = value
        else:
            costs.pairs[feature] = value
    return costs
