"""The public functions, and the Parser that configures them."""

from __future__ import annotations

import functools
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from kiyose.api.analysis import Analysis, Paradigm, analyses, paradigm_of
from kiyose.api.findings import Findings, check_text
from kiyose.api.running_text import RunningText
from kiyose.api.sentence import Sentence
from kiyose.api.syntax import divide, is_a_sentence
from kiyose.clause import answers
from kiyose.clause.generation.named import generate_named
from kiyose.clause.grammar import Settings, load
from kiyose.errors import NoParse, UsageError
from kiyose.files import StrPath
from kiyose.lingol.advice import Hook
from kiyose.messages import message

if TYPE_CHECKING:
    from kiyose.api.chart import Chart


def _listed(value: StrPath | Iterable[StrPath]) -> tuple[str, ...]:
    values = [value] if isinstance(value, str | os.PathLike) else value
    return tuple(os.fspath(each) for each in values)


def _checked(text: object, what: str = "text") -> str:
    if not isinstance(text, str):
        raise UsageError(message("errors.not-text", what=what, type=type(text).__name__))
    return text


class Parser:
    """Parsing, generation and analysis with a configuration of your own.

    grammar:   a grammar file, in place of cfg/clause.cfg or cfg/sentence.cfg
    lexicons:  files of further stems, suffixes and words
    advice:    hooks by name, for a grammar that names them; see `kiyose.lingol.LingolParser`
    without:   advice to switch off: union, onbin, irregular, order, a sentence's, or your own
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
        settings = Settings(
            grammar=os.fspath(grammar) if grammar else None,
            lexicons=_listed(lexicons or ()),
            advice=tuple((advice or {}).items()),
            without=tuple(sorted(set(_listed(without or ())))),
            encoding=encoding,
        )
        settings, syntax = divide(settings, costs)
        # The command and the page use these two. They are no part of the public interface.
        self.clause_grammar = load(settings)
        self.running_text = RunningText(self.clause_grammar, costs, _listed(rewrite), syntax)

    def parse(self, text: str) -> Analysis:
        """The best analysis of a predicate. Raises NoParse, which says why, if there is none."""
        best = answers.parse_all(self.clause_grammar, _checked(text))[0]
        return Analysis(self.clause_grammar, best)

    def parse_all(self, text: str) -> list[Analysis]:
        """Every analysis of a predicate, best first; none if it is not well formed."""
        try:
            found = answers.parse_all(self.clause_grammar, _checked(text))
        except NoParse:
            return []
        return analyses(self.clause_grammar, found)

    def generate(self, lemma: str, *tags: str) -> list[Analysis]:
        """The forms of `lemma` with these tags or suffixes, the standard one first.

        Raises NoForm, which says why, if there is none.
        """
        stems = answers.stems_for(self.clause_grammar, _checked(lemma, "lemma"))
        request = [_checked(tag, "tag") for tag in tags]
        _, forms = generate_named(self.clause_grammar, stems, request)
        return analyses(self.clause_grammar, forms)

    def paradigm(self, lemma: str) -> Paradigm:
        """The table of forms of `lemma`. If several words are spelt so, of the commonest."""
        stems = answers.stems_for(self.clause_grammar, _checked(lemma, "lemma"))
        return paradigm_of(self.clause_grammar, stems[0])

    def chart(self, text: str, lang: str = "en") -> Chart:
        """The parse as it happened: every edge and every refusal.

        A predicate is parsed into morphemes, and a sentence (the first, if there are several) into
        phrases. Raises NoParse if the text is not Japanese.
        """
        from kiyose.api.chart import Chart
        from kiyose.clause.trace import trace

        if is_a_sentence(self.clause_grammar, _checked(text)):
            return Chart(**vars(self.analyze(text)[0].structure.trace(lang)))
        return Chart(**vars(trace(self.clause_grammar, text, lang)))

    def analyze(self, text: str, *, join_lines: bool = False) -> list[Sentence]:
        """Any text, cut into sentences and morphemes. Their texts, joined, are `text` again.

        With `join_lines`, a single line end is taken for hard wrapping, and ends no word.
        """
        return self.running_text.analyze(_checked(text), join_lines)

    def analyze_best(self, text: str, count: int) -> list[Sentence]:
        """The `count` cheapest analyses of `text` as one sentence, best first."""
        return self.running_text.analyze_best(_checked(text), count)

    def check(self, text: str, *, ignore: str | Iterable[str] = ()) -> Findings:
        """The wrongly formed predicates in a learner's text, less the codes in `ignore`."""
        return check_text(self.running_text, _checked(text), _listed(ignore))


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
    """The forms of `lemma` with these tags or suffixes, the standard one first. Raises NoForm."""
    return _default().generate(lemma, *tags)


def paradigm(lemma: str) -> Paradigm:
    """The table of forms of `lemma`. If several words are spelt so, of the commonest."""
    return _default().paradigm(lemma)


def analyze(text: str, *, join_lines: bool = False) -> list[Sentence]:
    """Any text, cut into sentences and morphemes. Their texts, joined, are `text` again."""
    return _default().analyze(text, join_lines=join_lines)


def check(text: str, *, ignore: str | Iterable[str] = ()) -> Findings:
    """The wrongly formed predicates in a learner's text, less the codes in `ignore`."""
    return _default().check(text, ignore=ignore)
