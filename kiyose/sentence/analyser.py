"""From any text to sentences of morphemes."""

from __future__ import annotations

import bisect
import functools
import os
from collections.abc import Iterator, Sequence

from kiyose import limits
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import LimitError, UsageError
from kiyose.messages import message
from kiyose.sentence.model import Models
from kiyose.sentence.paths import Search
from kiyose.sentence.preparation.ends import sentence_ends
from kiyose.sentence.preparation.markup import Ruby
from kiyose.sentence.preparation.plain import PlainText
from kiyose.sentence.preparation.ruby import agreements, with_ruby
from kiyose.sentence.records import Route, SentenceRecord
from kiyose.sentence.rivals import Rival, Rivals

_PATHS_PER_ANALYSIS = 20
"""Many paths differ in nothing that is shown, so this many are tried for each that is wanted."""
_PATHS_DRAWN = 24
_PATHS_FOR_RUBY, _WORTH_OF_RUBY = 16, 10.0
"""Among so many paths, each word that is read as its ruby says takes so much off the cost."""


class Analyser:
    """The clause grammar's lexicon and sound rules, with a connection table and costs."""

    def __init__(self, grammar: ClauseGrammar, costs: str | None) -> None:
        self.grammar, self.models = grammar, Models(grammar, costs)
        self._rivals = Rivals(self.models.ordinary.dictionary)

    @staticmethod
    def plain_text(typed: str, join_lines: bool = False) -> PlainText:
        return PlainText(typed, join_lines)

    def sentences(self, plain: PlainText) -> Iterator[SentenceRecord]:
        """The sentences of the plain text, which `plain.restored` turns into the typed one's."""
        for start, end in _sentence_spans(plain.text):
            yield self._sentence(plain.text[start:end], start, _between(plain.rubies, start, end))

    def surfaces(self, text: str) -> list[str] | None:
        """Those of the morphemes of a plain text with no ruby. It is quicker than `sentences`.

        It is None if a cut depends on which word is meant, as that of かえる does.
        """
        surfaces = []
        for start, end in _sentence_spans(text):
            search = Search(self.models, text[start:end])
            if search.has_open_cut():
                return None
            surfaces += search.surfaces()
        return surfaces

    def rivals(self, stem: str, suffix: str, form: str) -> list[Rival]:
        """The stems that are written `stem` before the suffix `form`, which is written `suffix`."""
        return self._rivals.of(stem, suffix, form)

    def _sentence(self, text: str, offset: int, rubies: Sequence[Ruby]) -> SentenceRecord:
        search = Search(self.models, text)
        if not rubies:
            return search.sentence(search.best, offset)
        # The ruby of 行《おこな》った says which verb it is.
        count = _PATHS_FOR_RUBY if len(text) <= limits.PATHS_CHARACTERS else 1
        rivals = [search.sentence(path, offset) for path in search.lattice.paths(count)]
        best = min(rivals, key=lambda s: s.cost - _WORTH_OF_RUBY * agreements(s.morphemes, rubies))
        return _with_ruby(best, rubies)

    def best_paths(self, plain: PlainText, count: int) -> list[SentenceRecord]:
        """The cheapest analyses of one sentence that differ in something that is shown."""
        if not 0 < count <= limits.PATHS:
            raise UsageError(message("analyze.number-of-paths", limit=limits.PATHS))
        if len(plain.typed) > limits.PATHS_CHARACTERS:
            raise LimitError.past(message("analyze.a-ranked-line"), limits.PATHS_CHARACTERS)
        if not plain.text:
            return []
        search = Search(self.models, plain.text)
        found: dict[tuple[object, ...], SentenceRecord] = {}
        for path in search.lattice.paths(_PATHS_PER_ANALYSIS * count):
            sentence = _with_ruby(search.sentence(path), plain.rubies)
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
        plain = PlainText(text).text
        if not plain:
            return []
        search = Search(self.models, plain)
        numbers: dict[int, int] = {}
        return [search.route(path, numbers) for path in search.lattice.paths(_PATHS_DRAWN)]


def _sentence_spans(text: str) -> Iterator[tuple[int, int]]:
    start = 0
    for end in sentence_ends(text):
        if end - start > limits.LINE_CHARACTERS:
            raise LimitError.past(message("analyze.a-sentence"), limits.LINE_CHARACTERS)
        yield start, end
        start = end


def _with_ruby(sentence: SentenceRecord, rubies: Sequence[Ruby]) -> SentenceRecord:
    tokens = with_ruby(sentence.morphemes, rubies)
    return sentence._replace(morphemes=tokens, original=tokens)


def _between(rubies: Sequence[Ruby], start: int, end: int) -> Sequence[Ruby]:
    return rubies and rubies[bisect.bisect(rubies, (start,)) : bisect.bisect(rubies, (end,))]


@functools.lru_cache(maxsize=4)
def _load(grammar: ClauseGrammar, costs: str | None, _stamp: object) -> Analyser:
    return Analyser(grammar, costs)


def load_analyser(grammar: ClauseGrammar, costs: str | None) -> Analyser:
    """The analyser for a grammar and a cost file; one that was loaded lately is used again."""
    stat = os.stat(costs) if costs and os.path.exists(costs) else None
    return _load(grammar, costs, stat and (stat.st_mtime_ns, stat.st_size))
