"""The public functions, and the Parser that configures them."""

from __future__ import annotations

import functools
import os
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from kiyose.clause import grammar as clause_grammar
from kiyose.clause import parse as clause_parse
from kiyose.clause.analysis import Analysis
from kiyose.clause.generate import generate_from
from kiyose.clause.paradigm import Paradigm, paradigm_of
from kiyose.clause.trace import ChartTrace, trace
from kiyose.errors import NoParse, UsageError
from kiyose.files import StrPath
from kiyose.lingol.advice import Hook
from kiyose.sentence.results import Sentence

if TYPE_CHECKING:
    from kiyose.rewrite.engine import Rewriter
    from kiyose.sentence.analyser import Analyser

__all__ = [
    "Analysis",
    "Parser",
    "Sentence",
    "analyze",
    "generate",
    "paradigm",
    "parse",
    "parse_all",
]


def _listed(value: StrPath | Iterable[StrPath]) -> tuple[str, ...]:
    return (
        (os.fspath(value),)
        if isinstance(value, str | os.PathLike)
        else tuple(os.fspath(each) for each in value)
    )


def _checked(text: object, what: str = "text") -> str:
    if not isinstance(text, str):
        raise UsageError(f"the {what} must be a str, not {type(text).__name__}")
    return text


class Parser:
    """Parsing, generation and analysis with a configuration of your own.

    grammar:   a clause grammar file, in place of cfg/clause.cfg
    lexicons:  files of further stems, suffixes and words
    advice:    hooks by name, for a grammar that names them; see `kiyose.lingol.LingolParser`
    without:   advice to switch off: union, onbin, irregular, order, or your own
    costs:     a cost file from `kiyose train`, for running text
    rewrite:   rule sets to apply to running text, by name or path, in order
    encoding:  the encoding of those files, if it cannot be told

    A Parser can be shared between threads, and pickles as this configuration.
    """

    def __init__(
        self,
        grammar: StrPath | None = None,
        lexicons: StrPath | Iterable[StrPath] = (),
        advice: Mapping[str, Hook] | None = None,
        without: str | Iterable[str] = (),
        *,
        costs: StrPath | None = None,
        rewrite: StrPath | Iterable[StrPath] = (),
        encoding: str | None = None,
    ) -> None:
        settings = clause_grammar.Settings(
            os.fspath(grammar) if grammar else None,
            _listed(lexicons or ()),
            tuple((advice or {}).items()),
            tuple(sorted(set(_listed(without or ())))),
            encoding,
        )
        self._grammar = clause_grammar.load(settings)
        self._costs, self._rewrite = os.path.abspath(costs) if costs else None, _listed(rewrite)
        if self._costs:
            _ = self._analyser  # A faulty file is refused now, not at the first sentence.
        self._rewriters: list[Rewriter] = []
        if self._rewrite:
            from kiyose.rewrite.engine import Rewriter

            self._rewriters = [Rewriter(name, encoding) for name in self._rewrite]

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_analyser"}

    @functools.cached_property
    def _analyser(self) -> Analyser:
        from kiyose.sentence.analyser import load_analyser

        return load_analyser(self._grammar, self._costs)

    def parse(self, text: str) -> Analysis:
        """The best analysis of a predicate. Raises NoParse, which says why, if there is none."""
        return clause_parse.parse_all(self._grammar, _checked(text))[0]

    def parse_all(self, text: str) -> list[Analysis]:
        """Every analysis of a predicate, best first; none if it is not well formed."""
        try:
            return clause_parse.parse_all(self._grammar, _checked(text), correct=False)
        except NoParse:
            return []

    def generate(self, lemma: str, *tags: str) -> list[Analysis]:
        """The forms of `lemma` with these tags or suffixes, in order, the standard one first. Raises NoForm."""
        stems = clause_parse.stems_for(self._grammar, _checked(lemma, "lemma"))
        return generate_from(self._grammar, stems, [_checked(tag, "tag") for tag in tags])

    def paradigm(self, lemma: str) -> Paradigm:
        """The table of forms of `lemma`. If several words are spelt so, of the commonest."""
        return paradigm_of(
            self._grammar, clause_parse.stems_for(self._grammar, _checked(lemma, "lemma"))[0]
        )

    def chart(self, text: str, lang: str = "en") -> ChartTrace:
        """The parse as it happened: every edge and every refusal. Raises NoParse if the text is not Japanese."""
        return trace(self._grammar, _checked(text), lang)

    def analyze(self, text: str) -> list[Sentence]:
        """Any text, cut into sentences and morphemes. The sentences' texts, joined, are `text` again."""
        return list(self._rewritten(self._analyser.sentences(_checked(text))))

    def analyze_best(self, text: str, count: int) -> list[Sentence]:
        """The `count` cheapest analyses of `text` as one sentence, best first."""
        return list(self._rewritten(self._analyser.best_paths(_checked(text), count)))

    def _rewritten(self, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
        for sentence in sentences:
            for rewriter in self._rewriters:
                sentence = rewriter.rewrite(sentence)
            yield sentence


@functools.cache
def _default() -> Parser:
    return Parser()


def parse(text: str) -> Analysis:
    """The best analysis of a predicate. Raises NoParse, which says why, if there is none."""
    return _default().parse(text)


def parse_all(text: str) -> list[Analysis]:
    """Every analysis of a predicate, best first; none if it is not well formed."""
    return _default().parse_all(text)


def generate(lemma: str, *tags: str) -> list[Analysis]:
    """The forms of `lemma` with these tags or suffixes, in order, the standard one first. Raises NoForm."""
    return _default().generate(lemma, *tags)


def paradigm(lemma: str) -> Paradigm:
    """The table of forms of `lemma`. If several words are spelt so, of the commonest."""
    return _default().paradigm(lemma)


def analyze(text: str) -> list[Sentence]:
    """Any text, cut into sentences and morphemes. The sentences' texts, joined, are `text` again."""
    return _default().analyze(text)
