"""The routes of the page."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Sequence
from importlib import resources
from typing import Any, TypeVar

from flask import Flask, Response, render_template, request
from markupsafe import Markup
from werkzeug.exceptions import BadRequest, HTTPException, NotFound, UnprocessableEntity

from kiyose.api import Analysis, Parser
from kiyose.clause.answers import parse_all, stems_for
from kiyose.clause.derivation import KINDS
from kiyose.clause.generation.builder import Builder
from kiyose.errors import InputError, KiyoseError, LimitError
from kiyose.messages import has_message, message, say, translated
from kiyose.render import html
from kiyose.render.charts import chart_page
from kiyose.render.pictures import render
from kiyose.render.trees import tree_graph
from kiyose.web.state import State

T = TypeVar("T")

_PICTURES = {"svg": "image/svg+xml", "png": "image/png"}
_FILES = {"page.js": "text/javascript", "page.css": "text/css"}
_EXAMPLES = (
    "食べさせられたがらない",
    "読んじゃった",
    "お待ちください",
    "行った",
    "書きた",
    "食べませられる",
)


def _policy() -> str:
    """Nothing is loaded from elsewhere, and the only scripts are our two."""
    chart_script = resources.files("kiyose.render").joinpath("chart.js").read_text("utf-8").encode()
    digest = base64.b64encode(hashlib.sha256(chart_script).digest()).decode()
    return (
        f"default-src 'none'; script-src 'self' 'sha256-{digest}'; "
        "style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    )


def _nth(items: Sequence[T], number: int, name: str) -> T:
    if number > len(items):
        raise BadRequest(message("page.too-few", name=name, number=number, count=len(items)))
    return items[number - 1]


class Page:
    """The views, over the parser that `settings` (the arguments of `Parser`) describe."""

    def __init__(self, settings: dict[str, Any]) -> None:
        self._settings = settings
        self._grammar = Parser(**settings).clause_grammar

    def _parser(self, state: State) -> Parser:
        return Parser(**self._settings, without=state.off)

    def _show(self, state: State, **found: Any) -> str:
        def analysis_html(analysis: Analysis, explain: bool) -> Markup:
            return Markup(html.analysis_html(analysis.describe(state.lang, state.hepburn, explain)))

        return render_template(
            "page.html",
            state=state,
            t=lambda key: say(key, state.lang),
            has_message=has_message,
            css=Markup(html.CSS),
            analysis_html=analysis_html,
            advice=self._grammar.rules.advice_names(),
            examples=_EXAMPLES,
            kinds=KINDS,
            **found,
        )

    def _parsed(self, state: State) -> dict[str, Any]:
        grammar = self._parser(state).clause_grammar
        if not state.q:
            return {}
        try:
            analyses = [Analysis(grammar, found) for found in parse_all(grammar, state.q)]
        except LimitError:
            raise
        except InputError as error:
            return {"refusal": error}
        found: dict[str, Any] = {
            "analyses": analyses,
            "shown": _nth(analyses, state.reading, "reading"),
        }
        if state.off:
            try:
                parse_all(self._grammar, state.q)
            except InputError as error:
                found["let_through"] = error
        return found

    def _built(self, state: State) -> dict[str, Any]:
        if not state.stem:
            return {}
        try:
            stems = stems_for(self._grammar, state.stem)
        except InputError as error:
            return {"no_stem": error}
        builder = Builder(self._grammar, _nth(stems, state.word, "word"), state.add)
        built = builder.derivation and Analysis(self._grammar, builder.derivation)
        return {"stems": stems, "builder": builder, "built": built}

    def index(self) -> str:
        state = State.read(request.args)
        return self._show(state, **self._parsed(state), **self._built(state))

    def picture(self, kind: str) -> Response:
        """The tree of the parsed clause, or of the built form if no clause is given."""
        state = State.read(request.args)
        if kind not in _PICTURES:
            raise NotFound(message("page.no-such-picture"))
        analysis = self._parsed(state).get("shown") if state.q else self._built(state).get("built")
        if analysis is None:
            raise UnprocessableEntity(message("page.nothing-to-draw"))
        data = render(tree_graph([analysis.describe(state.lang, state.hepburn)]), kind)
        return Response(
            data, 200, {"Content-Disposition": f"attachment; filename=tree.{kind}"}, _PICTURES[kind]
        )

    def chart(self) -> Response:
        state = State.read(request.args)
        if not state.q:
            raise BadRequest(message("page.no-clause"))
        return Response(
            chart_page(self._parser(state).chart(state.q, state.lang)), mimetype="text/html"
        )

    def failure(self, error: HTTPException | KiyoseError) -> tuple[str, int]:
        """The empty page, with what was wrong with the request."""
        state = State(lang="ja" if request.args.get("lang") == "ja" else "en")
        if isinstance(error, HTTPException):
            return self._show(
                state, failure=translated(error.description, state.lang)
            ), error.code or 400
        status = 413 if isinstance(error, LimitError) else 400
        return self._show(state, failure=error.said(state.lang)), status


def _file(name: str) -> Response:
    if name not in _FILES:
        raise NotFound(message("page.no-such-file"))
    return Response(
        resources.files("kiyose.web").joinpath(name).read_bytes(), mimetype=_FILES[name]
    )


def create_app(**settings: Any) -> Flask:
    app = Flask(__name__, static_folder=None, template_folder=".")
    page, policy = Page(settings), _policy()
    # Another site must not reach it by a name of its own.
    app.config["TRUSTED_HOSTS"] = ["127.0.0.1", "localhost"]
    app.add_url_rule("/", view_func=page.index)
    app.add_url_rule("/chart", view_func=page.chart)
    app.add_url_rule("/tree.<kind>", view_func=page.picture)
    app.add_url_rule("/_files/<name>", view_func=_file)
    app.register_error_handler(HTTPException, page.failure)
    app.register_error_handler(KiyoseError, page.failure)

    @app.after_request
    def guard(response: Response) -> Response:
        response.headers.update(
            {"Content-Security-Policy": policy, "X-Content-Type-Options": "nosniff"}
        )
        return response

    return app
