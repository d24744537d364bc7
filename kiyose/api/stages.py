"""A sentence on its way from the lattice to its words. Each stage runs when it is first wanted."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from kiyose.cache import loading
from kiyose.clause.grammar import ClauseGrammar
from kiyose.sentence.records import SentenceRecord, Word

if TYPE_CHECKING:
    from kiyose.rewrite.engine import Rewriter
    from kiyose.sentence.analyser import Analyser
    from kiyose.sentence.preparation.plain import PlainText
    from kiyose.sentence.words.choices import Choices
    from kiyose.sentence.words.reader import Reader
    from kiyose.sentence.words.spans import Span


class Engines:
    """What the sentences of one Parser share. Each is loaded when first wanted, and not pickled."""

    def __init__(
        self, grammar: ClauseGrammar, costs: str | None, rewriters: Sequence[Rewriter]
    ) -> None:
        self.grammar, self._costs, self.rewriters = grammar, costs, rewriters

    def __reduce__(self) -> tuple[Any, ...]:
        return Engines, (self.grammar, self._costs, self.rewriters)

    @cached_property
    def analyser(self) -> Analyser:
        with loading():
            from kiyose.sentence.analyser import load_analyser

            return load_analyser(self.grammar, self._costs)

    @cached_property
    def reader(self) -> Reader:
        with loading():
            from kiyose.sentence.words.reader import Reader

            return Reader(self.analyser)


class Stages:
    """`cut` is the sentence as the lattice gave it, in the `plain` text."""

    def __init__(self, engines: Engines, plain: PlainText, cut: SentenceRecord) -> None:
        self.engines, self._plain, self.cut = engines, plain, cut
        if engines.rewriters:
            _ = self.record  # A rule that fails does so now, where the text was given.

    def __reduce__(self) -> tuple[Any, ...]:
        return Stages, (self.engines, self._plain, self.cut)

    @cached_property
    def choices(self) -> Choices:
        return self.engines.reader.read(self.cut.morphemes)

    @cached_property
    def record(self) -> SentenceRecord:
        """With its readings. Rules see the plain text, and its markup is put back last."""
        cut, tokens = self.cut, self.choices.morphemes
        record = SentenceRecord(cut.text, cut.start, tokens, cut.cost, tokens)
        for rewriter in self.engines.rewriters:
            record = rewriter.rewrite(record)
        return self._plain.restored(record)

    @cached_property
    def spans(self) -> list[Span]:
        from kiyose.sentence.words.spans import find_spans

        return find_spans(self.engines.reader, self.choices)

    @cached_property
    def words(self) -> list[Word]:
        from kiyose.sentence.words.meanings import Meanings

        meanings = Meanings(self.engines.reader, self.choices, self.record.original)
        return [meanings.word(span) for span in self.spans]
