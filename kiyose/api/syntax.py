"""The part of a Parser that finds phrases and trees.

`kiyose.syntax` and its weights are loaded when first wanted, so that those who want only words
pay nothing for them.
"""

from __future__ import annotations

import dataclasses
import functools
import itertools
import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

from kiyose import limits
from kiyose.api.stages import Stages
from kiyose.clause import answers
from kiyose.clause.derivation import KINDS
from kiyose.clause.grammar import ClauseGrammar, Settings
from kiyose.errors import LimitError, NoParse
from kiyose.files import StrPath, shipped
from kiyose.lingol import Grammar
from kiyose.lingol.advice import Hook
from kiyose.sentence.records import SentenceRecord, Token

if TYPE_CHECKING:
    from kiyose.clause.chart_steps import ChartTrace
    from kiyose.syntax.parser import SentenceParser
    from kiyose.syntax.reading import Reading
    from kiyose.syntax.weights import Weights


@dataclasses.dataclass(frozen=True)
class Syntax:
    """A sentence `grammar` with its `advice`, and the cost file that may hold its weights."""

    costs: str | None = None
    grammar: str | None = None
    without: tuple[str, ...] = ()
    advice: tuple[tuple[str, Hook], ...] = ()
    encoding: str | None = None

    def __reduce__(self) -> tuple[object, ...]:
        return Syntax, (self.costs, self.grammar, self.without, self.advice, self.encoding)

    @functools.cached_property
    def rules(self) -> Grammar:
        return Grammar.load(self.grammar, self.encoding) if self.grammar else _shipped_rules()

    @functools.cached_property
    def boundaries(self) -> Weights:
        from kiyose.syntax import boundaries, weights

        return weights.load(boundaries.MODEL, self.costs)

    @functools.cached_property
    def parser(self) -> SentenceParser:
        from kiyose.syntax import features, weights
        from kiyose.syntax.parser import SentenceParser

        cog = weights.load(features.MODEL, self.costs)
        return SentenceParser(self.rules, cog, self.without, dict(self.advice))


@functools.cache
def _shipped_rules() -> Grammar:
    return Grammar.load(shipped("cfg", "sentence.cfg"))


def divide(settings: Settings, costs: StrPath | None) -> tuple[Settings, Syntax]:
    """What of a Parser's settings is meant for clauses, and what for sentences.

    A grammar is a sentence grammar if it has phrases for words, and no suffixes. Advice is
    switched off in whichever grammar names it.
    """
    cost_file = os.path.abspath(costs) if costs else None
    syntax = Syntax(cost_file, advice=settings.advice, encoding=settings.encoding)
    if settings.grammar and _is_for_sentences(Grammar.load(settings.grammar, settings.encoding)):
        syntax = dataclasses.replace(syntax, grammar=os.path.abspath(settings.grammar))
        settings = dataclasses.replace(settings, grammar=None)
    if settings.without:
        clause_file = settings.grammar or shipped("cfg", "clause.cfg")
        of_clauses = Grammar.load(clause_file, settings.encoding).advice_names()
        ours = tuple(name for name in settings.without if name in syntax.rules.advice_names())
        theirs = tuple(name for name in settings.without if name in of_clauses or name not in ours)
        syntax = dataclasses.replace(syntax, without=ours)
        settings = dataclasses.replace(settings, without=theirs)
    if syntax.grammar:
        _ = syntax.parser  # A faulty grammar is refused now, not at the first sentence.
    return settings, syntax


def _is_for_sentences(grammar: Grammar) -> bool:
    from kiyose.syntax.profile import CATEGORIES

    words = grammar.word_categories
    only_of_clauses = KINDS.keys() - CATEGORIES
    return not words.isdisjoint(CATEGORIES) and words.isdisjoint(only_of_clauses)


class Structure:
    """The `phrases` of one sentence, and its `best` reading once that is asked for.

    Both are worked out from the analyser's own morphemes, so that they are the same under any
    rewrite rules; but a boundary that a rule has joined a word across is dropped.
    """

    def __init__(self, syntax: Syntax, stages: Stages) -> None:
        from kiyose.sentence.words.spans import with_phrase_starts
        from kiyose.syntax.boundaries import phrase_starts

        self._syntax = syntax
        original, rewritten = stages.record.original, stages.record.morphemes
        likely = phrase_starts(syntax.boundaries, stages.choices.morphemes)
        starts = with_phrase_starts(stages.choices, stages.spans, likely)
        if rewritten is original:
            self.phrases = self.original_phrases = _cut(original, starts)
            return
        word_at = {token.start: index for index, token in enumerate(rewritten) if token.surface}
        starts = [index for index in starts if original[index].start in word_at]
        self.original_phrases = _cut(original, starts)
        self.phrases = _cut(rewritten, [word_at[original[index].start] for index in starts])

    @functools.cached_property
    def best(self) -> Reading:
        return self._syntax.parser.best(self.original_phrases)

    def readings(self) -> list[Reading]:
        """The best reading, and the others that the advice allows."""
        return self._syntax.parser.readings(self.original_phrases)

    def trace(self, lang: str) -> ChartTrace:
        from kiyose.syntax.trace import trace

        return trace(self._syntax.parser, self.original_phrases, lang)


def _cut(tokens: Sequence[Token], starts: Sequence[int]) -> list[Sequence[Token]]:
    """The tokens in groups. The first group's start is understood."""
    bounds = [0, *starts, len(tokens)] if tokens else []
    return [tokens[start:end] for start, end in itertools.pairwise(bounds)]


def with_reading(sentence: SentenceRecord, reading: Reading, tree: bool = True) -> SentenceRecord:
    """A record that has its phrases, now with their heads, and perhaps the tree."""
    arcs = zip(sentence.phrases, reading.heads, reading.relations, strict=True)
    phrases = [phrase._replace(head=head, relation=name) for phrase, head, name in arcs]
    return sentence._replace(phrases=phrases, tree=reading.tree if tree else None)


def is_a_sentence(grammar: ClauseGrammar, text: str) -> bool:
    """Whether `parse` refuses this text for being more than one predicate."""
    try:
        answers.parse_all(grammar, text)
    except LimitError:
        return len(text) > limits.CLAUSE_CHARACTERS
    except NoParse as error:
        return error.code == "sentence"
    return False
