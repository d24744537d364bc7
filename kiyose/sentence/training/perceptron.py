"""Fitting the costs to examples, with the kernel's perceptron.

Each example's lattice is made once to find its nodes' losses, and then anew on every pass. That is
quicker than it sounds, and only a byte for each node is kept.
"""

from __future__ import annotations

import itertools
from array import array
from collections.abc import Collection, Iterator
from typing import NamedTuple

from kiyose import kernel
from kiyose.sentence.connection.table import Numberings, open_numberings, rule_table
from kiyose.sentence.costs import Costs
from kiyose.sentence.lattice.dictionary import Dictionary, new_tries
from kiyose.sentence.lattice.inventory import Inventory
from kiyose.sentence.lattice.morphs import NO_LABEL, Candidate, Label, Morph
from kiyose.sentence.lattice.pricing import LEARNED, Prices
from kiyose.sentence.lattice.weights import Feature, Layout, letters_in_windows
from kiyose.sentence.training.examples import Example

_MARGIN = 10.0
"""By how much the right path should win, for each error of its rival."""
_STEP, _PATIENCE = 0.7, 20
_GRAIN = 0.125
"""Weights are multiples of this. A finer one changes nothing, and makes the file larger."""
_SMALLEST = 0.2
"""A weight below this changes next to nothing, and is left out of the file."""


class _Unweighted(Prices):
    """A candidate costs only its bias, and its label is the number of its morph in `morphs`."""

    def __init__(self, numberings: Numberings) -> None:
        super().__init__({}, numberings)
        self.morphs: list[Morph] = []

    def candidate(self, morph: Morph) -> Candidate:
        self.morphs.append(morph)
        return super().candidate(morph)._replace(label=len(self.morphs) - 1, second_label=NO_LABEL)


class Scored(NamedTuple):
    """A text, and the loss of each node of its lattice."""

    text: str
    losses: bytes


class Lattices:
    """Makes the lattices of examples. `base` is as for `new_tries`."""

    def __init__(self, inventory: Inventory, base: kernel.Trie | None) -> None:
        self.prices = _Unweighted(open_numberings(inventory.connections))
        tries = new_tries(inventory, self.prices, base)
        self.dictionary = Dictionary(inventory, self.prices, tries)
        self.dictionary.price_ahead()
        self.letters: dict[str, None] = {}
        self._labels: list[list[Label]] = []

    def scored(self, example: Example, hidden: Collection[str] = ()) -> Scored:
        """The learned words whose names are `hidden` are left out."""
        lattice = self.dictionary.lattice(example.text)
        morphs, labels = self.prices.morphs, self._labels
        for morph in morphs[len(labels) :]:
            labels.append([self.dictionary.labels.of(morph.text, key) for key in morph.labels])

        def loss(number: int, start: int, end: int) -> int:
            morph = morphs[number]
            if hidden and morph.sources == LEARNED and morph.features[0] in hidden:
                return kernel.EXCLUDED
            found = round(example.loss(labels[number], start, end) * kernel.PER_LOSS)
            return found if found < kernel.EXCLUDED else kernel.EXCLUDED - 1

        self.letters.update(dict.fromkeys(letters_in_windows(example.text)))
        return Scored(example.text, lattice.losses(loss))


class PathLearner:
    """Learns from examples that the `lattices` have scored, going on from the costs at `start`."""

    def __init__(self, lattices: Lattices, start: Costs) -> None:
        self._dictionary, morphs = lattices.dictionary, lattices.prices.morphs
        numberings = lattices.prices.numberings
        names = [name for morph in morphs for name in morph.features]
        self._layout = Layout.for_training(numberings, names, lattices.letters)
        self._features = kernel.Features(
            array("i", map(self._layout.features.__getitem__, names)),
            array("i", itertools.accumulate([len(each.features) for each in morphs], initial=0)),
        )
        self._start = dict[Feature, float]([*start.weights.items(), *start.pairs.items()])
        stored = self._layout.stored(numberings, start)
        weights, connections = stored.unpacked(), self._dictionary.inventory.connections
        self._costs = stored.costs(weights, rule_table(connections, numberings))
        # A cut has five features that nearly always move together, so each takes half a step.
        self._perceptron = kernel.Perceptron(
            weights, _MARGIN, _STEP, _PATIENCE, first_gentle=self._layout.first_cut
        )

    def learn(self, example: Scored) -> None:
        lattice = self._dictionary.lattice(example.text)
        self._perceptron.learn_path(lattice, self._costs, self._features, example.losses)

    def changes(self) -> Iterator[tuple[Feature, float]]:
        """By how much each weight's average differs from where it started."""
        for feature, average in self._layout.named(self._perceptron.averages()):
            if abs(change := average - self._start.get(feature, 0.0)) >= _SMALLEST:
                yield feature, round(change / _GRAIN) * _GRAIN
