"""From any text to sentences of morphemes."""

from __future__ import annotations

import bisect
import functools
import os
import re
from collections.abc import Iterator, Sequence

from kiyose import limits
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import LimitError, UsageError
from kiyose.messages import message
from kiyose.script import kana
from kiyose.sentence.connection.table import EDGE
from kiyose.sentence.lattice.search import Lattice, Path
from kiyose.sentence.model import Model
from kiyose.sentence.preparation import ruby, spelling
from kiyose.sentence.preparation.edits import Edited
from kiyose.sentence.preparation.ends import sentence_ends
from kiyose.sentence.preparation.markup import Ruby
from kiyose.sentence.preparation.plain import PlainText
from kiyose.sentence.records import Route, SentenceRecord, Stop, Token
from kiyose.sentence.tokens import tokens_of

_PATHS_PER_ANALYSIS = 20
"""Many paths differ in nothing that is shown, so this many are tried for each that is wanted."""
_PATHS_DRAWN = 24
_PATHS_FOR_RUBY, _WORTH_OF_RUBY = 16, 10.0
"""Among so many paths, each word that is read as its ruby says takes so much off the cost."""


class Analyser:
    """The clause grammar's lexicon and sound rules, with a connection table and costs."""

    def __init__(self, grammar: ClauseGrammar, costs: str | None) -> None:
        self.grammar, self.model = grammar, Model(grammar, costs)

    @staticmethod
    def plain_text(typed: str, join_lines: bool = False) -> PlainText:
        return PlainText(typed, join_lines)

    def sentences(self, plain: PlainText) -> Iterator[SentenceRecord]:
        """The sentences of the plain text, which `plain.restored` turns into the typed one's."""
        start = 0
        for end in sentence_ends(plain.text):
            if end - start > limits.LINE_CHARACTERS:
                raise LimitError.past(message("analyze.a-sentence"), limits.LINE_CHARACTERS)
            yield self._sentence(plain.text[start:end], start, _between(plain.rubies, start, end))
            start = end

    def _sentence(self, text: str, offset: int, rubies: Sequence[Ruby]) -> SentenceRecord:
        listed, lattice, path = self._search(text)
        tokens = tokens_of(self.model, path, listed, text, offset)
        if rubies:  # The ruby of 行《おこな》った says which verb it is.
            paths = lattice.paths(_PATHS_FOR_RUBY if len(text) <= limits.PATHS_CHARACTERS else 1)
            rivals = [(p, tokens_of(self.model, p, listed, text, offset)) for p in paths]
            path, tokens = min(
                rivals, key=lambda r: r[0].cost - _WORTH_OF_RUBY * ruby.agreements(r[1], rubies)
            )
            tokens = ruby.with_ruby(tokens, rubies)
        return SentenceRecord(text, offset, tokens, path.cost, tokens)

    def _search(self, sentence: str) -> tuple[Edited, Lattice, Path]:
        """The sentence in the spelling that suits the word list, its lattice, and the best path."""
        listed = spelling.as_listed(sentence)
        lattice = self.model.lattice(listed.text)
        path = lattice.best_path()
        doubts = spelling.doubtful_places(listed.text)
        if doubts := doubts and self._not_in_listed_words(doubts, path):
            respelt = listed.further(spelling.respelling_edits(listed.text, doubts, self._cost))
            if respelt is not listed:
                lattice = self.model.lattice(respelt.text)
                return respelt, lattice, lattice.best_path()
        return listed, lattice, path

    def _cost(self, text: str) -> float:
        return self.model.lattice(text).best_path().cost

    @staticmethod
    def _not_in_listed_words(places: list[re.Match[str]], path: Path) -> list[re.Match[str]]:
        """A listed word of several letters vouches for its own spelling: らーめん, 人々, 文藝."""
        vouched: set[int] = set()
        for _, _, candidate, end, _ in path.nodes:
            if len(candidate.text) > 2 or (
                len(candidate.text) == 2 and not kana.is_kana(candidate.text)
            ):
                vouched.update(range(end - len(candidate.text), end))
        return [place for place in places if not vouched.issuperset(range(*place.span()))]

    def best_paths(self, plain: PlainText, count: int) -> list[SentenceRecord]:
        """The cheapest analyses of one sentence that differ in something that is shown."""
        if not 0 < count <= limits.PATHS:
            raise UsageError(message("analyze.number-of-paths", limit=limits.PATHS))
        if len(plain.typed) > limits.PATHS_CHARACTERS:
            raise LimitError.past(message("analyze.a-ranked-line"), limits.PATHS_CHARACTERS)
        if not plain.text:
            return []
        listed, lattice, _ = self._search(plain.text)
        found: dict[tuple[object, ...], SentenceRecord] = {}
        for path in lattice.paths(_PATHS_PER_ANALYSIS * count):
            tokens = tokens_of(self.model, path, listed, plain.text, 0)
            tokens = ruby.with_ruby(tokens, plain.rubies)
            shown = tuple((token.end, token.pos, token.lemma, token.tags) for token in tokens)
            found.setdefault(shown, SentenceRecord(plain.text, 0, tokens, path.cost, tokens))
            if len(found) == count:
                break
        return list(found.values())

    def routes(self, text: str) -> list[Route]:
        """The cheapest paths, to be drawn. The whole lattice has too many nodes to read."""
        limit = limits.LATTICE_PICTURE_CHARACTERS
        if len(text) > limit:
            raise LimitError.past(message("analyze.a-drawn-line"), limit)
        plain = PlainText(text).text
        if not plain:
            return []
        (text, _), lattice, _ = self._search(plain)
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


def _between(rubies: Sequence[Ruby], start: int, end: int) -> Sequence[Ruby]:
    return rubies and rubies[bisect.bisect(rubies, (start,)) : bisect.bisect(rubies, (end,))]


@functools.lru_cache(maxsize=4)
def _load(grammar: ClauseGrammar, costs: str | None, _stamp: object) -> Analyser:
    return Analyser(grammar, costs)


def load_analyser(grammar: ClauseGrammar, costs: str | None) -> Analyser:
    """The analyser for a grammar and a cost file; one that was loaded lately is used again."""
    stat = os.stat(costs) if costs and os.path.exists(costs) else None
    return _load(grammar, costs, stat and (stat.st_mtime_ns, stat.st_size))
