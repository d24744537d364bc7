"""The first page: one box for a predicate, a sentence or a composition; and the form builder."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import graphviz
from flask import Response, request
from werkzeug.exceptions import BadRequest, NotFound, RequestEntityTooLarge, UnprocessableEntity

from kiyose import limits
from kiyose.api import Analysis, Parser
from kiyose.api.analysis import analyses
from kiyose.clause.answers import parse_all, stems_for
from kiyose.clause.generation.builder import Builder
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import InputError, LimitError, NoForm
from kiyose.messages import message
from kiyose.render.charts import chart_page
from kiyose.render.pictures import render
from kiyose.render.sentence_pictures import arcs_graph
from kiyose.render.trees import is_large, tree_graph
from kiyose.web.drawing import draw
from kiyose.web.running_text import has_a_tree, read_text
from kiyose.web.state import State

T = TypeVar("T")
Found = dict[str, Any]
"""What a view found, by the names that its template uses."""

_PICTURES = {"svg": "image/svg+xml", "png": "image/png"}
_EXAMPLES = {
    "predicate": ("食べさせられたがらない", "読んじゃった", "行かなければなりません"),
    "mistake": ("書きた", "高いでした"),
    "sentence": ("弟に長い手紙を書かせた。",),
    "composition": ("昨日は寒いかったです。友だちと図書館に行きて、本を読みました。",),
}


def _nth(items: Sequence[T], number: int, name: str) -> T:
    if number > len(items):
        raise BadRequest(message("page.too-few", name=name, number=number, count=len(items)))
    return items[number - 1]


def word_name(analysis: Analysis) -> str:
    """開く(ひらく). It lets a link say which word a sentence had, or a drill should have."""
    return f"{analysis.headword}({analysis.lemma_reading})"


def _refusal(parser: Parser, text: str) -> InputError | None:
    try:
        parser.parse(text)
    except InputError as error:
        return error
    return None


def _is_running_text(parser: Parser, refusal: InputError) -> bool:
    """Whether what was refused is no faulty predicate, but other Japanese."""
    if refusal.text.isascii():  # Running text is not read in romaji.
        return False
    if refusal.code == "unknown-suffix":
        return sum(len(sentence.phrases) for sentence in parser.analyze(refusal.text)) > 1
    return refusal.code in ("sentence", "not-predicate")


def _paradigm_html(grammar: ClauseGrammar, analysis: Analysis, state: State) -> str:
    """Nothing is taught of a word that was only guessed, and a set phrase has no forms."""
    if analysis.guessed or grammar.lexicon.set_phrase_of(analysis.derivation.stem):
        return ""
    try:
        return analysis.paradigm().format("html", state.lang, state.hepburn, accent=True)
    except NoForm:
        return ""


class Lookup:
    """The views. `parser_for` makes a Parser for each request, so an edited file is read again."""

    def __init__(self, parser_for: Callable[..., Parser]) -> None:
        self._parser_for = parser_for

    def _predicate(self, state: State) -> Found:
        grammar = self._parser_for(without=state.off).clause_grammar
        try:
            found = analyses(grammar, parse_all(grammar, state.q))
        except LimitError:
            raise
        except InputError as error:
            return {"refusal": error}
        of_the_word = (each for each in found if word_name(each) == state.of)
        return {
            "analyses": found,
            "shown": next(of_the_word, None) or _nth(found, state.reading, "reading"),
            "let_through": _refusal(self._parser_for(), state.q) if state.off else None,
        }

    def _answer(self, state: State) -> Found:
        """What fits the text in the box: its derivation, its diagnosis, or its words."""
        if not state.q:
            return {}
        may_be_predicate = len(state.q) <= limits.CLAUSE_CHARACTERS and "\n" not in state.q
        if may_be_predicate and not state.text:
            found = self._predicate(state)
            if "shown" in found:
                grammar = self._parser_for().clause_grammar
                return found | {"paradigm": _paradigm_html(grammar, found["shown"], state)}
            if not _is_running_text(self._parser_for(), found["refusal"]):
                return found
        return {"text": read_text(self._parser_for(), state.q, state.lang)}

    def _built(self, state: State) -> Found:
        if not state.stem:
            return {}
        grammar = self._parser_for().clause_grammar
        try:
            stems = stems_for(grammar, state.stem)
        except InputError as error:
            return {"no_stem": error}
        builder = Builder(grammar, _nth(stems, state.word, "word"), state.add)
        built = builder.derivation and Analysis(grammar, builder.derivation)
        return {"stems": stems, "builder": builder, "built": built}

    def index(self) -> str:
        state = State.read(request.args)
        advice = self._parser_for(without=state.off).clause_grammar.rules.advice_names()
        found = self._answer(state) | self._built(state)
        return draw("index", state, advice=advice, examples=_EXAMPLES, **found)

    def _graph(self, state: State) -> graphviz.Graph:
        if state.text:
            sentences = self._parser_for().analyze(state.q)[:1]
            if not any(map(has_a_tree, sentences)):
                raise UnprocessableEntity(message("page.nothing-to-draw"))
            return arcs_graph([sentences[0].describe(["tree"])], state.lang)
        found = self._predicate(state) if state.q else self._built(state)
        analysis = found.get("shown") or found.get("built")
        if analysis is None:
            raise UnprocessableEntity(message("page.nothing-to-draw"))
        shown = analysis.describe(state.lang, state.hepburn)
        if is_large(shown):
            raise RequestEntityTooLarge(message("page.too-large-to-draw"))
        return tree_graph([shown])

    def picture(self, kind: str) -> Response:
        """The tree of the sentence or predicate; or of the built form, if no text is given."""
        if kind not in _PICTURES:
            raise NotFound(message("page.no-such-picture"))
        data = render(self._graph(State.read(request.args)), kind)
        saved_as = {"Content-Disposition": f"attachment; filename=tree.{kind}"}
        return Response(data, headers=saved_as, mimetype=_PICTURES[kind])

    def chart(self) -> str:
        state = State.read(request.args)
        if not state.q:
            raise BadRequest(message("page.no-clause"))
        trace = self._parser_for(without=state.off).chart(state.q, state.lang)
        return chart_page(trace, back=state.link())
