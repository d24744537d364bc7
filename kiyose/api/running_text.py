"""The part of a Parser that works on running text.

The analyser and the rewriter are imported when first wanted, so that `parse` starts quickly.
"""

from __future__ import annotations

import functools
import os
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from kiyose.api.sentence import Sentence
from kiyose.api.syntax import Syntax
from kiyose.cache import loading
from kiyose.clause.grammar import ClauseGrammar
from kiyose.files import StrPath
from kiyose.sentence.records import SentenceRecord

if TYPE_CHECKING:
    from kiyose.rewrite.engine import Rewriter
    from kiyose.sentence.analyser import Analyser
    from kiyose.sentence.preparation.plain import PlainText
    from kiyose.sentence.readings import Reader


_LOADED = ("analyser", "_reader")
"""What is loaded when first wanted, and never pickled."""


class RunningText:
    """An analyser with these `costs`, and the rule sets that `rewrite` what it gives."""

    def __init__(
        self,
        grammar: ClauseGrammar,
        costs: StrPath | None,
        rewrite: Sequence[str],
        syntax: Syntax | None = None,
    ) -> None:
        self._grammar = grammar
        self._costs = os.path.abspath(costs) if costs else None
        self.syntax = syntax or Syntax(self._costs)
        if self._costs:
            _ = self.analyser  # A faulty file is refused now, not at the first sentence.
        self._rewriters: list[Rewriter] = []
        if rewrite:
            from kiyose.rewrite.engine import Rewriter

            self._rewriters = [Rewriter(name, grammar.settings.encoding) for name in rewrite]

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in _LOADED}

    @functools.cached_property
    def analyser(self) -> Analyser:
        with loading():
            from kiyose.sentence.analyser import load_analyser

            _ = self._reader
            return load_analyser(self._grammar, self._costs)

    @functools.cached_property
    def _reader(self) -> Reader:
        from kiyose.sentence.readings import Reader

        return Reader(self._grammar.lexicon)

    def analyze(self, text: str, join_lines: bool = False) -> list[Sentence]:
        plain = self.analyser.plain_text(text, join_lines)
        return self._finished(plain, self.analyser.sentences(plain))

    def analyze_best(self, text: str, count: int, join_lines: bool = False) -> list[Sentence]:
        plain = self.analyser.plain_text(text, join_lines)
        return self._finished(plain, self.analyser.best_paths(plain, count))

    def _finished(self, plain: PlainText, records: Iterable[SentenceRecord]) -> list[Sentence]:
        """Rules see the plain text. Its markup is put back last."""
        if plain.typed and not plain.text:
            finished = [self._rewritten(plain.only_markup())]
        else:
            finished = [plain.restored(self._rewritten(self._read(each))) for each in records]
        return [Sentence(self._grammar, self.syntax, record) for record in finished]

    def _read(self, sentence: SentenceRecord) -> SentenceRecord:
        """With each word's reading chosen by its context."""
        tokens = self._reader.read(sentence.morphemes)
        return SentenceRecord(sentence.text, sentence.start, tokens, sentence.cost, tokens)

    def _rewritten(self, sentence: SentenceRecord) -> SentenceRecord:
        for rewriter in self._rewriters:
            sentence = rewriter.rewrite(sentence)
        return sentence
