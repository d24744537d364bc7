"""Learning word and connection costs from a corpus: an averaged structured perceptron over the lattice.

A corpus gives words, not morphemes, so the right path is not known. Each node instead has a loss, for the
word boundaries and parts of speech that it gets wrong. An update moves the costs toward the cheapest path of
least loss, and away from the path that is cheapest once its loss is taken off, which makes it win by a margin.
"""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon.vocabulary import widened
from kiyose.sentence import sides
from kiyose.sentence.corpus import CorpusWord
from kiyose.sentence.costs import Costs
from kiyose.sentence.cuts import cut_features, is_cut
from kiyose.sentence.dictionary import LEARNED
from kiyose.sentence.lattice import Lattice, Node
from kiyose.sentence.listed import stem_lemma, word_feature
from kiyose.sentence.model import numbered_dictionary
from kiyose.sentence.novel import novel_words
from kiyose.sentence.pieces import Piece

T = TypeVar("T")
Progress = Callable[[Sequence[T], str], Iterable[T]]

_COMMON_WORDS, _LEAST_COMMON = 900, 5
_MARGIN = 6.0
_STEP, _CUT_STEP = 1.5, 0.5
_PATIENCE = 2
"""After this many updates, a weight's steps start to shrink, as in AdaGrad."""
_SUBPOS_LOSS, _LEMMA_LOSS = 0.15, 0.3
_SAME_DOCUMENT = 12
_SMALLEST = 0.2


def word_starts(piece: Piece, start: int) -> list[tuple[int, str]]:
    """Where a piece begins a word of the corpus, and with which tag."""
    return [
        (start + part.shares, part.attributes["_corpus"])
        for part in piece.parts
        if part.attributes["_corpus"]
    ]


def _set_losses(lattice: Lattice, words: Sequence[CorpusWord], hidden: set[str]) -> None:
    gold: dict[int, CorpusWord] = {}
    cuts = [0]
    for each in words:
        gold[len(cuts) - 1] = each
        cuts += [cuts[-1] + 1] * len(each.surface)
    for node in lattice.nodes:
        piece, head = node.piece, node.piece.parts[0]
        after_contraction = (
            head.left is not None and getattr(head.left.entry, "pos", "") == "suffix.contracted"
        )
        missed = 0 if after_contraction else cuts[node.end] - cuts[node.start]
        loss = (
            _SUBPOS_LOSS * after_contraction
        )  # 行ってきた has no contraction, though てく could spell it.
        for at, tag in word_starts(piece, node.start):
            word = gold.get(at)
            missed -= word is not None
            if word is None or not tag.startswith(word.pos):
                loss += 1
            elif not tag.endswith(word.subpos):
                loss += _SUBPOS_LOSS
            elif (
                head.pos.startswith(("verb", "adjective"))
                and at == node.start
                and head.lemma != word.lemma
            ):
                loss += _LEMMA_LOSS
        node.loss = loss + max(0, missed)
    if hidden:
        unseen = {
            n
            for n in lattice.nodes
            if n.piece.name in hidden and n.piece.features[0].endswith(f" {LEARNED}")
        }
        for following in {id(n.following): n.following for n in lattice.nodes}.values():
            following[:] = [node for node in following if node not in unseen]
        lattice.first[:] = [node for node in lattice.first if node not in unseen]


class _Perceptron:
    """Weights, with the sums that give their averages. Pair costs are in rows too: a side's, and its attribute's."""

    def __init__(
        self, table: list[list[float]], lefts: list[sides.Side], rights: list[sides.Side]
    ) -> None:
        self.clock = 1
        self.weights: defaultdict[str | tuple[str, str], float] = defaultdict(float)
        self._sums: defaultdict[str | tuple[str, str], float] = defaultdict(float)
        self._squares: Counter[str | tuple[str, str]] = Counter()
        self._lefts, self._rights = (
            [(side.name, sides.coarse(side)) for side in group] for group in (lefts, rights)
        )
        self._columns = _members(self._lefts)
        self._by_name = {
            fine: list(row) for (fine, _), row in zip(self._rights, table, strict=True)
        }
        self._by_name |= {shared: [0.0] * len(lefts) for _, shared in self._rights}
        self._rows = [(self._by_name[fine], self._by_name[shared]) for fine, shared in self._rights]

    def decode(self, lattice: Lattice, cuts: Sequence[float], loss_weight: float) -> list[Node]:
        rows, weight = self._rows, self.weights.get
        for node in lattice.nodes:
            piece, best = node.piece, 1e18
            own, shared = rows[piece.right]
            for after in node.following:
                if (cost := after.best + own[after.left] + shared[after.left]) < best:
                    best, node.next = cost, after
            best += weight(piece.name, 0.0)
            for feature in piece.features:
                best += weight(feature, 0.0)
            node.best = best + piece.bias + cuts[node.cut] + loss_weight * node.loss
        path = [
            min(
                lattice.first,
                key=lambda node: node.best + rows[0][0][node.left] + rows[0][1][node.left],
            )
        ]
        while path[-1].next:
            path.append(path[-1].next)
        return path

    def _features(
        self, path: list[Node], cuts: list[tuple[str, ...]]
    ) -> Iterator[str | tuple[str, str]]:
        right = 0
        for node in path:
            yield from ((a, b) for a in self._rights[right] for b in self._lefts[node.left])
            if node.piece:
                right = node.piece.right
                yield from (node.piece.name, *node.piece.features, *cuts[node.cut])

    def learn(self, lattice: Lattice) -> None:
        """One update, unless the path to be feared has no more loss than is unavoidable."""
        self.clock += 1
        names, weight = [*cut_features(lattice.text), ()], self.weights.get
        cuts = [sum([weight(name, 0.0) for name in group]) for group in names]
        feared = self.decode(lattice, cuts, -_MARGIN)
        if not any(node.loss for node in feared):
            return
        hoped = self.decode(lattice, cuts, sides.FORBIDDEN / 10)
        excess = sum(node.loss for node in feared) - sum(node.loss for node in hoped)
        if excess <= 1e-9:
            return
        change = Counter(self._features(feared, names))
        change.subtract(self._features(hoped, names))
        for feature, count in change.items():
            if count:
                self._squares[feature] += count * count
                step = count * _STEP * (1 + self._squares[feature] / _PATIENCE) ** -0.5
                step *= _CUT_STEP if isinstance(feature, str) and is_cut(feature) else 1
                self.weights[feature] += step
                self._sums[feature] += step * self.clock
                if isinstance(feature, tuple):
                    row = self._by_name[feature[0]]
                    for column in self._columns[feature[1]]:
                        row[column] += step

    def averages(self) -> Iterator[tuple[str | tuple[str, str], float]]:
        for feature, weight in self.weights.items():
            if abs(average := weight - self._sums[feature] / self.clock) >= _SMALLEST:
                yield feature, round(average, 2)


def _members(names: list[tuple[str, str]]) -> dict[str, list[int]]:
    members = defaultdict(list)
    for number, pair in enumerate(names):
        for name in pair:
            members[name].append(number)
    return members


def train(
    grammar: ClauseGrammar,
    corpus: Sequence[list[CorpusWord]],
    epochs: int,
    seed: int = 0,
    progress: Progress = lambda items, _: items,
) -> Costs:
    """Costs fitted to the corpus. The same corpus and seed give the same costs."""
    counts = Counter(
        word.lemma if word.conjugation != "*" else widened(word.surface)
        for words in corpus
        for word in words
    )
    learned = novel_words(grammar, corpus)
    costs = Costs(
        common={
            w
            for w, n in counts.most_common(_COMMON_WORDS)
            if n >= _LEAST_COMMON and w.strip() and "\t" not in w
        },
        words=sorted(learned),
    )
    connections = sides.Connections(grammar.lexicon)
    dictionary, lefts, rights = numbered_dictionary(grammar, connections, costs.common, costs.words)
    # In its own document, a word that no other has is left out, so that there is something to learn about unknown
    # words. Elsewhere it stays, so that it is learned not to get in the way.
    hidden: defaultdict[int, set[str]] = defaultdict(set)
    for (spelling, _, kind), (first, last) in learned.items():
        if last - first < _SAME_DOCUMENT < len(corpus) // 10:
            for number in range(first, last + 1):
                hidden[number].add(word_feature(kind, stem_lemma(kind, spelling)))
    lattices = []
    for number, words in enumerate(progress(corpus, "lattices")):
        lattices.append(Lattice(dictionary, widened("".join(word.surface for word in words))))
        _set_losses(lattices[-1], words, hidden[number])
    perceptron = _Perceptron(
        sides.rule_table(connections, lefts.sides, rights.sides)[0], lefts.sides, rights.sides
    )
    shuffle = random.Random(seed).shuffle
    for epoch in range(1, epochs + 1):
        shuffle(lattices)
        for lattice in progress(lattices, f"epoch {epoch}/{epochs}"):
            perceptron.learn(lattice)
    for feature, value in perceptron.averages():
        if isinstance(feature, str):
            costs.weights[feature] = value
        else:
            costs.pairs[feature] = value
    return costs
