"""A dictionary and a connection table with the costs of one cost file in them."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from kiyose.cache import cached
from kiyose.clause.grammar import ClauseGrammar, Settings, load
from kiyose.files import StrPath, shipped
from kiyose.lexicon import stems, vocabulary
from kiyose.lexicon.suffixes import SUFFIX_FILES
from kiyose.sentence import connection, cuts, dictionary, listed, pieces, sides, unknown, workshop
from kiyose.sentence.connection import Side
from kiyose.sentence.costs import read_costs
from kiyose.sentence.dictionary import Dictionary, shipped_table
from kiyose.sentence.pieces import Joint
from kiyose.sentence.sides import Connections, Numbering
from kiyose.sentence.workshop import Workshop

SHIPPED_COSTS = shipped("lexicon", "costs.tsv")


class _Unpriced:
    weights: Mapping[str, float] = {}

    def row(self, right: int) -> Sequence[float]:
        return ()


def numbered_dictionary(
    grammar: ClauseGrammar,
    connections: Connections,
    common: set[str],
    learned: Iterable[tuple[str, str, str]],
) -> tuple[Dictionary, Numbering, Numbering]:
    """A dictionary whose numberings are complete: every side that any of its pieces can have is in them."""
    lefts, rights = sides.open_numberings(connections)
    maker = Workshop(grammar, connections, (lefts, rights), common, _Unpriced())
    words = Dictionary(grammar, shipped_table(grammar), maker, learned)
    texts = {
        word[:length]
        for word in maker.common
        for length in range(max(1, len(word) - 2), len(word) + 1)
    }
    pending = [piece for text in sorted(texts) for piece in words.pieces(text)] + [
        *maker.free_suffixes(),
        *words.unknown.samples(words.listed),
    ]
    seen: set[Joint] = set()
    for piece in pending:
        if piece.joint is not None and piece.joint not in seen:
            seen.add(piece.joint)
            pending += piece.joint.pieces()
    lefts.closed = rights.closed = True
    return words, lefts, rights


def _compile(path: StrPath) -> dict[str, Any]:
    grammar = load(
        Settings()
    )  # Users' lexicons bring no sides of their own, so one table serves them all.
    costs = read_costs(
        path,
        {
            name
            for name, c in grammar.lexicon.classes.items()
            if c.category in ("Verb", "QVerb", "QNoun")
        },
    )
    connections = Connections(grammar.lexicon)
    words, lefts, rights = numbered_dictionary(grammar, connections, costs.common, costs.words)
    table, boundaries = sides.rule_table(connections, lefts.sides, rights.sides)
    return {
        "lefts": list(map(tuple, lefts.sides)),
        "rights": list(map(tuple, rights.sides)),
        "rows": sides.with_learned(table, lefts.sides, rights.sides, costs.pairs),
        "boundaries": boundaries,
        "weights": {
            name: weight for name, weight in costs.weights.items() if not cuts.is_cut(name)
        },
        "cuts": cuts.cut_table(costs.weights),
        "common": costs.common,
        "words": costs.words,
        "texts": words.texts.tobytes(),
    }


class Model:
    """`opening` is the row for the start of a sentence; `boundaries[right][left]` is set between phrases."""

    def __init__(self, grammar: ClauseGrammar, costs: StrPath | None = None) -> None:
        path = costs or SHIPPED_COSTS
        data = [shipped("lexicon", name) for name in SUFFIX_FILES] + [
            shipped("cfg", n) for n in ("sounds.cfg", "parts-of-speech.tsv")
        ]
        code = [
            module.__file__ or ""
            for module in (connection, cuts, dictionary, listed, pieces, sides, unknown, workshop)
        ]
        table = shipped_table(grammar)
        compiled = cached(
            "connection",
            [path, sides.GRAMMAR_FILE, *data, *stems.SOURCES, vocabulary.SOURCE, *code, __file__],
            lambda: _compile(path),
        )
        self.weights: Mapping[str, float] = compiled["weights"]
        self._cuts: cuts.CutTable = compiled["cuts"]
        self._rows = [array("f", row) for row in compiled["rows"]]
        self.boundaries: list[bytes] = compiled["boundaries"]
        self.lefts, self.rights = (
            Numbering(map(Side._make, compiled[name]), closed=True) for name in ("lefts", "rights")
        )
        self.connections = Connections(grammar.lexicon)
        self.workshop = Workshop(
            grammar, self.connections, (self.lefts, self.rights), compiled["common"], self
        )
        self.dictionary = Dictionary(
            grammar, table, self.workshop, compiled["words"], compiled["texts"]
        )
        self.opening = self.row(0)

    def row(self, right: int) -> Sequence[float]:
        return self._rows[right]

    def cuts(self, text: str) -> list[float]:
        """The cost of starting a word at each place of the text."""
        return cuts.cut_costs(self._cuts, text)
