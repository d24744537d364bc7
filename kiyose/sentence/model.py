"""A dictionary and a connection table with the costs of one cost file in them.

All that can be worked out before a text is seen is compiled once, and kept in the cache.
"""

from __future__ import annotations

import pickle
from array import array
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.cache import cached, package_code
from kiyose.clause.grammar import ClauseGrammar, Settings, load
from kiyose.files import StrPath, shipped
from kiyose.lexicon.suffixes import SUFFIX_FILES
from kiyose.lexicon.vocabulary import PARTS_OF_SPEECH
from kiyose.sentence.connection.procedures import GRAMMAR_FILE
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.connection.table import (
    Numbering,
    Numberings,
    open_numberings,
    rule_table,
    with_learned,
)
from kiyose.sentence.costs import Costs, read_costs
from kiyose.sentence.lattice import cuts, word_table
from kiyose.sentence.lattice.dictionary import Dictionary, Prepared
from kiyose.sentence.lattice.inventory import Compiled, Inventory, compile_inventory
from kiyose.sentence.lattice.pricing import Prices
from kiyose.sentence.lattice.search import Lattice
from kiyose.sentence.lattice.word_table import WordTable
from kiyose.sentence.lattice.words import STEM_POS

SHIPPED_COSTS = shipped("lexicon", "costs.tsv")

_SOURCES: list[StrPath] = [
    *word_table.SOURCES,
    *(shipped("lexicon", name) for name in SUFFIX_FILES),
    GRAMMAR_FILE,
    PARTS_OF_SPEECH,
    *package_code("sentence/connection", "sentence/lattice", "sentence/costs.py"),
    __file__,
]


class _Index(NamedTuple):
    """What is kept of a model."""

    inventory: Compiled
    dictionary: Prepared
    lefts: list[Side]
    rights: list[Side]
    rows: list[bytes]
    boundaries: list[bytes]
    weights: dict[str, float]
    cuts: cuts.CutTable


def _likely_words(costs: Costs, inventory: Inventory) -> Iterator[str]:
    """The words that a text is likely to have: those that rules or training have met."""
    yield from inventory.words.common
    yield from (name.split(" ", 2)[-1] for name in costs.weights if name.startswith("w "))


def _compile(path: StrPath, table: WordTable) -> bytes:
    grammar = load(Settings())  # One index serves all, since users' lexicons bring no new sides.
    classes = grammar.lexicon.classes
    costs = read_costs(path, {name for name in classes if classes[name].category in STEM_POS})
    compiled = compile_inventory(grammar, table, costs.common, costs.words)
    inventory = Inventory(grammar, table, compiled)
    weights = {name: weight for name, weight in costs.weights.items() if not cuts.is_cut(name)}
    numberings = open_numberings(inventory.connections, costs.pairs)
    dictionary = Dictionary(inventory, Prices(weights, numberings))
    prepared = dictionary.prepared(_likely_words(costs, inventory))
    rules = rule_table(inventory.connections, numberings)
    index = _Index(
        inventory=compiled,
        dictionary=prepared,
        lefts=numberings.lefts.sides,
        rights=numberings.rights.sides,
        rows=with_learned(rules, numberings, costs.pairs),
        boundaries=rules.boundaries,
        weights=weights,
        cuts=cuts.cut_table(costs.weights),
    )
    return pickle.dumps(index, protocol=5)


class Model:
    """`rows[right][left]` is the cost of a connection, and `boundaries` is 1 between phrases."""

    def __init__(self, grammar: ClauseGrammar, costs: StrPath | None = None) -> None:
        path, table = costs or SHIPPED_COSTS, WordTable(grammar)
        index: _Index = pickle.loads(
            cached("connection", [path, *_SOURCES], lambda: _compile(path, table))
        )
        self.rows = [array("f", row) for row in index.rows]
        self.boundaries, self._cuts = index.boundaries, index.cuts
        self.numberings = Numberings(Numbering(index.lefts, None), Numbering(index.rights, None))
        inventory = Inventory(grammar, table, index.inventory)
        prices = Prices(index.weights, self.numberings)
        self.dictionary = Dictionary(inventory, prices, index.dictionary)

    def cuts(self, text: str) -> list[float]:
        """The cost of starting a word at each place of the text."""
        return cuts.cut_costs(self._cuts, text)

    def lattice(self, text: str) -> Lattice:
        return Lattice(text, self.dictionary, self.rows, self.cuts(text))
