"""A dictionary and a connection table with the costs of one cost file in them.

All that can be worked out before a text is seen is compiled once, and kept in the cache.
"""

from __future__ import annotations

import functools
import itertools
from array import array
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kiyose import kernel
from kiyose.cache import PRECOMPILED, cached, package_code
from kiyose.clause.grammar import ClauseGrammar, Settings, load
from kiyose.errors import FileError
from kiyose.files import StrPath, generated, shipped
from kiyose.lexicon import senses
from kiyose.lexicon.suffixes import SUFFIX_FILES
from kiyose.lexicon.vocabulary import PARTS_OF_SPEECH
from kiyose.messages import message
from kiyose.sentence.connection.procedures import GRAMMAR_FILE
from kiyose.sentence.connection.rules import END, Side
from kiyose.sentence.connection.table import (
    EDGE,
    FORBIDDEN,
    Numbering,
    Numberings,
    RuleTable,
    open_numberings,
    rule_table,
)
from kiyose.sentence.costs import Costs, read_costs
from kiyose.sentence.lattice import word_table
from kiyose.sentence.lattice.dictionary import Dictionary, Tries, new_tries, with_users_words
from kiyose.sentence.lattice.inventory import Compiled, Inventory, compile_inventory
from kiyose.sentence.lattice.kana_table import KanaTable, Table, is_in_kana
from kiyose.sentence.lattice.pricing import Prices
from kiyose.sentence.lattice.search import Lattice
from kiyose.sentence.lattice.weights import Layout, PackedWeights, StoredWeights, is_cut
from kiyose.sentence.lattice.word_table import WordTable
from kiyose.sentence.lattice.words import STEM_POS

SHIPPED_COSTS = generated("costs.tsv")

_LEAST_LIKELY = 0.3
"""A word of this frequency is priced ahead. Any other is priced when it is met."""
_FULL_STOP = Side("symbol.period", "。")
_WORTH_OF_A_SPACE = 22 * kernel.PER_COST
"""Writers put spaces between words, so a cut there is all but certain."""
_SOURCES: list[StrPath] = [
    *word_table.SOURCES,
    senses.SOURCE,
    *(shipped("lexicon", name) for name in SUFFIX_FILES),
    GRAMMAR_FILE,
    PARTS_OF_SPEECH,
    *package_code(
        "sentence/connection", "sentence/lattice", "sentence/costs.py", "clause/order.py"
    ),
    __file__,
]


class _Index(NamedTuple):
    """What is kept of a model. `word_weights`, `lefts` and `rights` serve to price rare words.

    A model for kana shares the ordinary model's first trie, and keeps only its `groups_of_base`.
    """

    tries: Tries
    groups_of_base: array[int] | None
    candidates: array[int]
    weights: StoredWeights
    rules: RuleTable
    inventory: Compiled
    word_weights: PackedWeights
    lefts: list[Side]
    rights: list[Side]
    has_kana_part: bool


def _likely_texts(costs: Costs, dictionary: Dictionary, table: Table) -> Iterator[str]:
    """Those of common words, and of their starts. Sentences in kana are fewer, and need fewer."""
    in_kana = isinstance(table, KanaTable)
    met = (name.split(" ", 2)[-1] for name in costs.weights if name.startswith("w "))
    common = () if in_kana else (each.spelling for each in senses.common_senses(_LEAST_LIKELY))
    for word in itertools.chain(dictionary.inventory.words.common, met, common):
        yield from dictionary.prefixes(word)
    if isinstance(table, WordTable):
        yield from table.texts_of_stems(_LEAST_LIKELY)


def _allow_for_no_full_stop(costs: Costs, numberings: Numberings, rules: RuleTable) -> None:
    """A file of an older format takes every sentence to end in 。, as its corpus's did. So what may
    end a text is made to cost little more there than it does before a full stop.
    """
    stored = Layout.for_search(numberings, costs).stored(numberings, costs)
    connection = stored.costs(stored.unpacked(), rules).connection
    full_stop, lowered = numberings.lefts(_FULL_STOP), {}
    for right, side in enumerate(numberings.rights.sides):
        excess = (connection(right, EDGE) - connection(right, full_stop)) / kernel.PER_COST - 1
        if 0 < excess < FORBIDDEN / 2:
            lowered[side.name, END] = costs.pairs.get((side.name, END), 0.0) - excess
    costs.pairs.update(lowered)


def _compile(path: StrPath, table: Table, base: kernel.Trie | None) -> _Index:
    """The index for ordinary text, or, given that one's trie as its `base`, for kana."""
    grammar = load(Settings())  # One index serves all, since users' lexicons bring no new sides.
    classes = grammar.lexicon.classes
    costs = read_costs(path, {name for name in classes if classes[name].category in STEM_POS})
    has_kana_part = costs.kana is not None
    if base and costs.kana:
        costs = costs.changed_by(costs.kana)
    compiled = compile_inventory(grammar, table, costs.common, costs.words)
    inventory = Inventory(grammar, table, compiled)
    word_weights = {name: weight for name, weight in costs.weights.items() if not is_cut(name)}
    numberings = open_numberings(inventory.connections, costs.pairs)
    prices = Prices(word_weights, numberings)
    dictionary = Dictionary(inventory, prices, new_tries(inventory, prices, base))
    dictionary.price_ahead(_likely_texts(costs, dictionary, table))
    words, suffixes = dictionary.tries
    rules = rule_table(inventory.connections, numberings)
    if costs.needs_full_stops:
        _allow_for_no_full_stop(costs, numberings, rules)
    return _Index(
        tries=Tries(words[-1:], suffixes),
        groups_of_base=words[0].arrays[-1] if base else None,
        candidates=prices.candidates.stored(),
        weights=Layout.for_search(numberings, costs).stored(numberings, costs),
        rules=rules,
        inventory=compiled,
        word_weights=PackedWeights(word_weights),
        lefts=numberings.lefts.sides,
        rights=numberings.rights.sides,
        has_kana_part=has_kana_part,
    )


class Model:
    """A `dictionary`, the `costs` of connections and cuts, and what the `rules` say of a pair."""

    def __init__(
        self, grammar: ClauseGrammar, table: Table, index: _Index, base: kernel.Trie | None = None
    ) -> None:
        self.rules = index.rules
        self.costs = index.weights.costs(index.weights.unpacked(), index.rules)
        self.numberings = Numberings(Numbering(index.lefts, None), Numbering(index.rights, None))
        inventory, tries = Inventory(grammar, table, index.inventory), index.tries
        prices = Prices(index.word_weights, self.numberings, index.candidates)
        if base and index.groups_of_base:
            letters, children, _ = base.arrays
            shared = kernel.Trie(letters, children, index.groups_of_base)
            tries = tries._replace(words=[shared, *tries.words])
        if inventory.is_extended:
            tries = with_users_words(tries, inventory, prices)
        self.dictionary = Dictionary(inventory, prices, tries)
        if inventory.is_extended:
            self.dictionary.price_ahead()

    def connection(self, right: int, left: int) -> float:
        """The cost of a connection between two context ids."""
        return self.costs.connection(right, left) / kernel.PER_COST

    def lattice(self, text: str, spaces: Iterable[int] = ()) -> Lattice:
        """`spaces` are the places where the writer had one."""
        try:
            cuts = self.costs.cuts(text)
            for place in spaces:
                cuts[place] -= _WORTH_OF_A_SPACE
            nodes = self.dictionary.lattice(text)
            nodes.set_prices(cuts)
            return Lattice(nodes, self.costs)
        except (IndexError, OverflowError) as error:
            raise FileError(message("training.damaged-index"), PRECOMPILED) from error


class Models:
    """The model of a cost file for `ordinary` text, and its model for text in kana."""

    def __init__(self, grammar: ClauseGrammar, costs: StrPath | None = None) -> None:
        self._grammar, self._path = grammar, costs or SHIPPED_COSTS
        self._table, self._sources = WordTable(grammar), [self._path, *_SOURCES]
        index = self._index("connection", self._table)
        self.ordinary, self._has_kana_part = Model(grammar, self._table, index), index.has_kana_part

    def _index(self, kind: str, table: Table, base: kernel.Trie | None = None) -> _Index:
        return cached(kind, self._sources, functools.partial(_compile, self._path, table, base))

    @functools.cached_property
    def for_kana(self) -> Model:
        if not self._has_kana_part:
            return self.ordinary
        table, base = KanaTable(self._table), self.ordinary.dictionary.tries.words[0]
        return Model(self._grammar, table, self._index("kana-connection", table, base), base)

    def for_text(self, text: str) -> Model:
        return self.for_kana if is_in_kana(text) else self.ordinary


def compile_shipped() -> None:
    """Compile every index of the shipped data, as the package is built."""
    _ = Models(load(Settings())).for_kana
