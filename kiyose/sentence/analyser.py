"""From any text to sentences of morphemes."""

from __future__ import annotations

import functools
import os
import re
from collections.abc import Iterator

from kiyose import limits
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import LimitError, UsageError
from kiyose.messages import message
from kiyose.sentence.connection.table import EDGE
from kiyose.sentence.lattice.search import Path
from kiyose.sentence.model import Model
from kiyose.sentence.records import Route, SentenceRecord, Stop, Token
from kiyose.sentence.tidying import Tidied, tidied
from kiyose.sentence.tokens import tokens_of

_SENTENCE_END = re.compile(
    r"[。！？!?｡][。！？!?｡]*+(?![」』）)｣”’】〕]|と[、言い思]|って)\s*+|[\r\n]\s*+"
)
_PATHS_PER_ANALYSIS = 20
"""Many paths differ in nothing that is shown, so this many are tried for each that is wanted."""
_PATHS_DRAWN = 24


class Analyser:
    """The clause grammar's lexicon and sound rules, with a connection table and costs."""

    def __init__(self, grammar: ClauseGrammar, costs: str | None) -> None:
        self.grammar, self.model = grammar, Model(grammar, costs)

    def sentences(self, text: str) -> Iterator[SentenceRecord]:
        start = 0
        for end in [*(found.end() for found in _SENTENCE_END.finditer(text)), len(text)]:
            if end - start > limits.LINE_CHARACTERS:
                raise LimitError.past(message("analyze.a-sentence"), limits.LINE_CHARACTERS)
            if end > start:
                tidy = tidied(text[start:end])
                yield self._sentence(self.model.lattice(tidy.text).best_path(), tidy, start)
            start = end

    def _sentence(self, path: Path, tidy: Tidied, offset: int = 0) -> SentenceRecord:
        tokens = tokens_of(self.model, path, tidy, offset)
        return SentenceRecord(tidy.typed, offset, tokens, path.cost, tokens)

    def best_paths(self, text: str, count: int) -> list[SentenceRecord]:
        """The cheapest analyses of one sentence that differ in something that is shown."""
        if not 0 < count <= limits.PATHS:
            raise UsageError(message("analyze.number-of-paths", limit=limits.PATHS))
        if len(text) > limits.PATHS_CHARACTERS:
            raise LimitError.past(message("analyze.a-ranked-line"), limits.PATHS_CHARACTERS)
        if not text:
            return []
        tidy = tidied(text)
        found: dict[tuple[object, ...], SentenceRecord] = {}
        for path in self.model.lattice(tidy.text).paths(_PATHS_PER_ANALYSIS * count):
            sentence = self._sentence(path, tidy)
            shown = tuple((t.end, t.pos, t.lemma, t.tags) for t in sentence.morphemes)
            found.setdefault(shown, sentence)
            if len(found) == count:
                break
        return list(found.values())

    def routes(self, text: str) -> list[Route]:
        """The cheapest paths, to be drawn. The whole lattice has too many nodes to read."""
        limit = limits.LATTICE_PICTURE_CHARACTERS
        if len(text) > limit:
            raise LimitError.past(message("analyze.a-drawn-line"), limit)
        text = tidied(text).text
        lattice = self.model.lattice(text)
        numbers: dict[int, int] = {}
        return [self._route(text, path, numbers) for path in lattice.paths(_PATHS_DRAWN)]

    def _route(self, text: str, path: Path, numbers: dict[int, int]) -> Route:
        """`numbers` has those that nodes were given on other routes."""
        rows, cuts = self.model.rows, self.model.cuts(text)
        lefts = [left for _, left, *_ in path.nodes] + [EDGE]
        stops, start, is_bound = [], 0, False
        for node, next_left in zip(path.nodes, lefts[1:], strict=True):
            _, _, candidate, end, _ = node
            labels = [self.model.dictionary.labels[key] for key in candidate.labels]
            first, span = labels[0], (text[start:end], start, end)
            stop = Stop(
                number=numbers.setdefault(id(node), len(numbers)),
                token=Token(*span, first.pos, first.lemma, "", first.tags, first.features, False),
                lemmas=tuple(label.lemma for label in labels if label.sounds is not None),
                cost=candidate.cost + (0.0 if is_bound else cuts[start]),
                cost_onward=rows[candidate.right][next_left],
            )
            stops.append(stop)
            start, is_bound = end, bool(candidate.joint)
        return Route(rows[EDGE][lefts[0]], stops)


@functools.lru_cache(maxsize=4)
def _load(grammar: ClauseGrammar, costs: str | None, _stamp: object) -> Analyser:
    return Analyser(grammar, costs)


def load_analyser(grammar: ClauseGrammar, costs: str | None) -> Analyser:
    """The analyser for a grammar and a cost file; one that was loaded lately is used again."""
    stat = os.stat(costs) if costs and os.path.exists(costs) else None
    return _load(grammar, costs, stat and (stat.st_mtime_ns, stat.st_size))
