"""A dictionary and a connection table with the costs of one cost file in them.

All that can be worked out before a text is seen is compiled once, and kept in the cache.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterable
from typing import NamedTuple

from kiyose.cache import Memo, cached, is_compiled, package_code
from kiyose.clause.grammar import ClauseGrammar, Settings, load
from kiyose.files import StrPath, generated, shipped
from kiyose.lexicon import senses
from kiyose.lexicon.packed import PackedNumbers
from kiyose.lexicon.suffixes import SUFFIX_FILES
from kiyose.lexicon.vocabulary import PARTS_OF_SPEECH
from kiyose.script import kana
from kiyose.sentence.connection.procedures import GRAMMAR_FILE
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.connection.table import (
    CostTable,
    LearnedTable,
    Numbering,
    Numberings,
    open_numberings,
    rule_table,
)
from kiyose.sentence.costs import Costs, read_costs
from kiyose.sentence.lattice import cuts, word_table
from kiyose.sentence.lattice.dictionary import Dictionary, Prepared
from kiyose.sentence.lattice.inventory import Compiled, Inventory, compile_inventory
from kiyose.sentence.lattice.kana_table import KanaTable, Table, is_in_kana
from kiyose.sentence.lattice.pricing import Prices
from kiyose.sentence.lattice.search import Lattice
from kiyose.sentence.lattice.word_table import WordTable
from kiyose.sentence.lattice.words import STEM_POS

SHIPPED_COSTS = generated("costs.tsv")

_LEAST_LIKELY = 0.3
"""A word of this frequency is priced ahead. Any other is priced when it is met."""
_MOST_KANA_ROWS = 1000
"""Of the connection table. A row takes 12 KB, and is soon made again."""
_WORTH_OF_A_SPACE = 22.0
"""Writers put spaces between words, so a cut there is all but certain."""
_SOURCES: list[StrPath] = [
    *word_table.SOURCES,
    senses.SOURCE,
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
    table: LearnedTable
    boundaries: list[bytes]
    weights: PackedNumbers
    cuts: cuts.CutTable
    has_kana_part: bool


def _met_in_training(costs: Costs, dictionary: Dictionary) -> set[str]:
    """The texts of those words. A stem's is a letter or two short of its dictionary form."""
    met = (name.split(" ", 2)[-1] for name in costs.weights if name.startswith("w "))
    words = itertools.chain(dictionary.inventory.words.common, met)
    return {text for word in words for text in dictionary.prefixes(word)}


def _to_price(dictionary: Dictionary, in_kana: bool, whole: bool) -> Iterable[str]:
    """The further texts to price ahead. Sentences in kana are fewer, and need fewer."""
    every = dictionary.inventory.texts()
    common = (sense.spelling for sense in senses.common_senses(_LEAST_LIKELY))
    likely = itertools.chain.from_iterable(map(dictionary.prefixes, common))
    if not in_kana:
        return every if whole else likely
    return itertools.chain(likely, filter(kana.HIRAGANA_RUN.fullmatch, every)) if whole else ()


def _compile(path: StrPath, table: Table, base: Dictionary | None, whole: bool) -> _Index:
    """The index for ordinary text, or, given that one's dictionary as its `base`, for kana."""
    grammar = load(Settings())  # One index serves all, since users' lexicons bring no new sides.
    classes = grammar.lexicon.classes
    costs = read_costs(path, {name for name in classes if classes[name].category in STEM_POS})
    has_kana_part = costs.kana is not None
    if base and costs.kana:
        costs = costs.changed_by(costs.kana)
    compiled = compile_inventory(grammar, table, costs.common, costs.words)
    inventory = Inventory(grammar, table, compiled)
    weights = {name: weight for name, weight in costs.weights.items() if not cuts.is_cut(name)}
    numberings = open_numberings(inventory.connections, costs.pairs)
    dictionary = Dictionary(inventory, Prices(weights, numberings), base=base)
    met = _met_in_training(costs, dictionary)
    priced = itertools.chain(met, _to_price(dictionary, bool(base), whole))
    labelled = inventory.words.common.intersection(met) if base else met
    prepared = dictionary.prepared(priced, labelled)
    rules = rule_table(inventory.connections, numberings)
    return _Index(
        inventory=compiled,
        dictionary=prepared,
        lefts=numberings.lefts.sides,
        rights=numberings.rights.sides,
        table=LearnedTable(rules, numberings, costs.pairs),
        boundaries=rules.boundaries,
        weights=PackedNumbers(weights),
        cuts=cuts.cut_table(costs.weights),
        has_kana_part=has_kana_part,
    )


class Model:
    """`table` has the cost of a connection, and `boundaries[right][left]` is 1 between phrases."""

    def __init__(
        self, grammar: ClauseGrammar, table: Table, index: _Index, base: Dictionary | None = None
    ) -> None:
        # Most texts have few sentences in kana, so that model's rows wait until they are needed.
        row, count = index.table.row, len(index.rights)
        rows = Memo(row, _MOST_KANA_ROWS) if base else list(map(row, range(count)))
        self.table = CostTable(rows, index.table.attributes)
        self.boundaries, self._cuts = index.boundaries, index.cuts
        self.numberings = Numberings(Numbering(index.lefts, None), Numbering(index.rights, None))
        inventory = Inventory(grammar, table, index.inventory)
        prices = Prices(index.weights, self.numberings)
        self.dictionary = Dictionary(inventory, prices, index.dictionary, base)

    def cuts(self, text: str) -> list[float]:
        """The cost of starting a word at each place of the text."""
        return cuts.cut_costs(self._cuts, text)

    def lattice(self, text: str, spaces: Iterable[int] = ()) -> Lattice:
        """`spaces` are the places where the writer had one."""
        costs = self.cuts(text)
        for place in spaces:
            costs[place] -= _WORTH_OF_A_SPACE
        return Lattice(text, self.dictionary, self.table, costs)


class Models:
    """The model of a cost file for `ordinary` text, and its model for text in kana.

    An index that is compiled on first use has only the likely words priced, so that nobody waits
    long. The one in the wheel is `whole`. Either gives the same results.
    """

    def __init__(
        self, grammar: ClauseGrammar, costs: StrPath | None = None, whole: bool = False
    ) -> None:
        self._grammar, self._path, self._whole = grammar, costs or SHIPPED_COSTS, whole
        self._table, self._sources = WordTable(grammar), [self._path, *_SOURCES]
        index = self._index("connection", self._table)
        self.ordinary, self._has_kana_part = Model(grammar, self._table, index), index.has_kana_part
        if is_compiled("kana-connection", self._sources):
            _ = self.for_kana  # Loading is quick, and no sentence should have to wait for it.

    def _index(self, kind: str, table: Table, base: Dictionary | None = None) -> _Index:
        compile_ = functools.partial(_compile, self._path, table, base, self._whole)
        return cached(kind, self._sources, compile_)

    @functools.cached_property
    def for_kana(self) -> Model:
        if not self._has_kana_part:
            return self.ordinary
        table, base = KanaTable(self._table), self.ordinary.dictionary
        return Model(self._grammar, table, self._index("kana-connection", table, base), base)

    def for_text(self, text: str) -> Model:
        return self.for_kana if is_in_kana(text) else self.ordinary


def compile_shipped() -> None:
    """Compile every index of the shipped data whole, as the package is built."""
    _ = Models(load(Settings()), whole=True).for_kana
