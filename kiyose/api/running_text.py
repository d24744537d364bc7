"""The part of a Parser that works on running text.

The analyser and the rewriter are imported when first wanted, so that `parse` starts quickly.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from kiyose.api.sentence import Sentence
from kiyose.api.stages import Engines, Stages
from kiyose.api.syntax import Syntax
from kiyose.clause.grammar import ClauseGrammar
from kiyose.files import StrPath
from kiyose.sentence.records import SentenceRecord

if TYPE_CHECKING:
    from kiyose.rewrite.engine import Rewriter
    from kiyose.sentence.analyser import Analyser
    from kiyose.sentence.preparation.plain import PlainText


class RunningText:
    """An analyser with these `costs`, and the rule sets that `rewrite` what it gives."""

    def __init__(
        self,
        grammar: ClauseGrammar,
        costs: StrPath | None,
        rewrite: Sequence[str],
        syntax: Syntax | None = None,
    ) -> None:
        cost_file = os.path.abspath(costs) if costs else None
        self.syntax = syntax or Syntax(cost_file)
        rewriters: list[Rewriter] = []
        if rewrite:
            from kiyose.rewrite.engine import Rewriter

            rewriters = [Rewriter(name, grammar.settings.encoding) for name in rewrite]
        self._engines = Engines(grammar, cost_file, rewriters)
        if cost_file:
            _ = self.analyser  # A faulty file is refused now, not at the first sentence.

    @property
    def analyser(self) -> Analyser:
        return self._engines.analyser

    def surfaces(self, text: str, join_lines: bool = False) -> list[str]:
        """Those of the morphemes. Most text needs nothing but the lattice for this."""
        is_plain = (
            not self._engines.rewriters and self.analyser.plain_text(text, join_lines).is_typed
        )
        cuts = self.analyser.surfaces(text) if is_plain else None
        if cuts is None:
            return [token.surface for each in self.analyze(text, join_lines) for token in each]
        return cuts

    def analyze(self, text: str, join_lines: bool = False) -> list[Sentence]:
        plain = self.analyser.plain_text(text, join_lines)
        return self._sentences(plain, self.analyser.sentences(plain))

    def analyze_best(self, text: str, count: int, join_lines: bool = False) -> list[Sentence]:
        plain = self.analyser.plain_text(text, join_lines)
        return self._sentences(plain, self.analyser.best_paths(plain, count))

    def _sentences(self, plain: PlainText, cuts: Iterable[SentenceRecord]) -> list[Sentence]:
        if plain.typed and not plain.text:
            cuts = [plain.only_markup()]
        return [Sentence(self.syntax, Stages(self._engines, plain, cut)) for cut in cuts]
