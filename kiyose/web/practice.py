"""Drills on the page. The address holds the plan and its seed, so the server remembers nothing."""

from __future__ import annotations

import dataclasses
import itertools
import random
import re
from collections.abc import Callable

from flask import Response, request
from werkzeug.exceptions import NotFound

from kiyose.api import Parser
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import InputError, NoForm
from kiyose.lexicon.names import names
from kiyose.messages import message
from kiyose.render import worksheets
from kiyose.render.decks import sheet_deck
from kiyose.teach import word_lists
from kiyose.teach.drills import SEEDS, Plan, exercises, first_forms
from kiyose.teach.marking import mark
from kiyose.teach.own_lists import read_list
from kiyose.web.drawing import draw
from kiyose.web.state import DrillState

_COMMAS = re.compile("[,，;；]")
"""In the page's box these part words, and only a tab parts the cells of a pasted table."""


def _plan(grammar: ClauseGrammar, state: DrillState) -> Plan:
    """Raises NoForm for the first word that is not known, or that would be left out."""
    own = []
    for entry in read_list(grammar, _COMMAS.sub("、", state.words).splitlines()):
        if text := " ".join(entry.left_out):
            raise NoForm("unknown-lemma", message("drill.on-the-page", text=text), text)
        own += [word_lists.stem_of(grammar, word) for word in entry.words]
    words = own or word_lists.common_words(state.level, state.only)
    return Plan(words, state.forms, state.direction, state.count, state.seed)


def _read_state() -> DrillState:
    """A drill that has no seed yet is given one."""
    state = DrillState.read(request.args)
    return dataclasses.replace(state, seed=state.seed or random.choice(SEEDS))


def _choices(state: DrillState, refusal: InputError | None = None) -> str:
    offered = [form for form in names().forms if form.drill]
    chosen = state.forms or first_forms()
    others = [name for name in chosen if all(form.name != name for form in offered)]
    return draw(
        "drill-choices", state, offered=offered, chosen=chosen, others=others, refusal=refusal
    )


class Practice:
    def __init__(self, parser_for: Callable[..., Parser]) -> None:
        self._parser_for = parser_for

    def drill(self) -> str:
        """The choices, an exercise, its marking, or the score."""
        if not DrillState.read(request.args).n:
            return _choices(DrillState.read(request.args))
        state, grammar = _read_state(), self._parser_for().clause_grammar
        try:
            every = exercises(grammar, _plan(grammar, state))
            so_far = list(itertools.islice(every, min(state.n, state.count)))
        except InputError as error:
            return _choices(DrillState.read(request.args), error)
        if len(so_far) < state.n:
            return draw("drill-score", state, count=len(so_far))
        exercise = so_far[-1]
        return draw(
            "drill",
            state,
            exercise=exercise,
            asked=worksheets.question(exercise, state.lang),
            key=worksheets.key_of(exercise, state.lang),
            verdict=mark(grammar, exercise, state.answer) if state.answered else None,
            form_names=[form.name for form in names().forms if form.drill],
        )

    def sheet(self, kind: str) -> Response | str:
        """The same exercises as a worksheet, a table or a deck."""
        if kind not in ("html", "csv", "apkg"):
            raise NotFound(message("page.no-such-file"))
        state, grammar = _read_state(), self._parser_for().clause_grammar
        try:
            made = list(exercises(grammar, _plan(grammar, state)))
        except InputError as error:
            return _choices(DrillState.read(request.args), error)
        sheet = worksheets.Sheet(made, state.seed, state.lang)
        if kind == "html":
            return worksheets.sheet_html(sheet)
        saved_as = {"Content-Disposition": f"attachment; filename=drill-{state.seed}.{kind}"}
        if kind == "csv":
            return Response(worksheets.sheet_csv(sheet), headers=saved_as, mimetype="text/csv")
        return Response(sheet_deck(sheet), headers=saved_as, mimetype="application/octet-stream")
