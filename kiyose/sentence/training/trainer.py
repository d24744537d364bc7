"""Learning word and connection costs from a corpus."""

from __future__ import annotations

import math
import random
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon.packed import key_set
from kiyose.lexicon.vocabulary import widened
from kiyose.messages import Message, message
from kiyose.sentence.costs import Costs
from kiyose.sentence.lattice.inventory import Inventory, NewWord, compile_inventory
from kiyose.sentence.lattice.kana_table import KanaTable, Table
from kiyose.sentence.lattice.word_table import WordTable
from kiyose.sentence.lattice.words import stem_lemma, word_feature
from kiyose.sentence.training.corpus import CorpusWord
from kiyose.sentence.training.examples import Example, Gold
from kiyose.sentence.training.generated import PredicateMaker
from kiyose.sentence.training.new_words import new_words
from kiyose.sentence.training.perceptron import Lattices, PathLearner

T = TypeVar("T")
Progress = Callable[[Sequence[T], Message], Iterable[T]]
Corpus = Sequence[list[CorpusWord]]

_COMMON_WORDS, _LEAST_COMMON = 1400, 5
"""So many words get connection costs of their own, if the corpus has them so often."""
_SHARE_GENERATED, _SHARE_GENERATED_IN_KANA = 0.3, 0.5
"""How many generated sentences there are, for each of the corpus. Speech has few kanji."""
_SHARE_OF_EPOCHS_IN_KANA = 0.6
"""The costs for kana start from the others, and their lattices are over twice as large. So they
take fewer passes.
"""
SHARE_WITHOUT_FULL_STOP = 7
"""A corpus has 。 after every sentence, and people often leave it off. One in so many loses it."""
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


class Schedule(NamedTuple):
    """How many passes to make over the sentences, the seed of their order, and who is told."""

    epochs: int
    seed: int = 0
    progress: Progress = lambda items, _: items


class Further(NamedTuple):
    """Sentences to learn from besides the corpus, and the words that are `common` in them."""

    examples: Iterable[Example] = ()
    common: Collection[str] = ()


_NOTHING = Further()


def train(
    grammar: ClauseGrammar,
    corpus: Corpus,
    schedule: Schedule,
    further: Further = _NOTHING,
    further_in_kana: Further = _NOTHING,
) -> Costs:
    """Costs fitted to the corpus, and then to its copy in kana. The same seed gives the same."""
    table = WordTable(grammar)
    corpus = [_as_people_end_it(words, number) for number, words in enumerate(corpus, 1)]
    costs = _fitted(grammar, table, corpus, further, Costs(), schedule)
    in_kana = [[word.in_kana() for word in words] for words in corpus]
    fewer = schedule._replace(epochs=math.ceil(schedule.epochs * _SHARE_OF_EPOCHS_IN_KANA))
    costs.kana = _fitted(grammar, KanaTable(table), in_kana, further_in_kana, costs, fewer)
    return costs


def _as_people_end_it(words: list[CorpusWord], number: int) -> list[CorpusWord]:
    is_left_off = number % SHARE_WITHOUT_FULL_STOP == 0 and words[-1].surface == "。"
    return words[:-1] if is_left_off and words[1:] else words


def _fitted(
    grammar: ClauseGrammar,
    table: Table,
    corpus: Corpus,
    further: Further,
    start: Costs,
    schedule: Schedule,
) -> Costs:
    """What must be changed in the costs at the `start`, for them to fit the sentences."""
    learned, known = new_words(grammar.lexicon, table, corpus), set(start.words)
    common = _common_words(corpus).union(further.common)
    change = Costs(common=common, words=sorted(learned.keys() - known))
    start = start.changed_by(change)
    compiled = compile_inventory(grammar, table, start.common, start.words)
    chance, in_kana = random.Random(schedule.seed), isinstance(table, KanaTable)
    base = key_set(WordTable(grammar).keys()) if in_kana else None
    lattices = Lattices(Inventory(grammar, table, compiled), base)
    generated = int(len(corpus) * (_SHARE_GENERATED_IN_KANA if in_kana else _SHARE_GENERATED))
    maker = PredicateMaker(grammar, chance, in_kana)
    golds = [*map(Gold, corpus), *maker.sentences(corpus, generated)]
    hidden = _hidden_words(learned, len(corpus))
    examples = [
        lattices.scored(gold, hidden.get(number, ()))
        for number, gold in enumerate(schedule.progress(golds, message("training.lattices")))
    ]
    others = list(map(lattices.scored, further.examples))
    learner = PathLearner(lattices, start)
    for epoch in range(1, schedule.epochs + 1):
        # The further sentences are met only once each, so that they do not drown the corpus.
        of_epoch = examples + others[epoch - 1 :: schedule.epochs]
        chance.shuffle(of_epoch)
        title = message("training.epoch", number=epoch, count=schedule.epochs)
        for example in schedule.progress(of_epoch, title):
            learner.learn(example)
    for feature, value in learner.changes():
        if isinstance(feature, str):
            change.weights[feature] = value
        else:
            change.pairs[feature] = value
    return change
