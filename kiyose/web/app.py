"""The routes of the page, and what guards them."""

from __future__ import annotations

import base64
import functools
import hashlib
from collections.abc import Callable
from typing import Any

import segno
from flask import Flask, Response, current_app, request
from werkzeug.exceptions import (
    BadRequest,
    HTTPException,
    NotFound,
)

from kiyose.api import Parser
from kiyose.clause.derivation import KINDS
from kiyose.errors import KiyoseError, LimitError
from kiyose.messages import Message, has_message, message, translated
from kiyose.render import html, parts
from kiyose.render.findings import findings_css, marked_html
from kiyose.render.pitch import accent_html, of_falls
from kiyose.render.trees import is_large
from kiyose.teach.checking.scope import text_without_findings
from kiyose.web.addresses import THIS_COMPUTER, answers_to
from kiyose.web.drawing import draw
from kiyose.web.lanes import Lanes
from kiyose.web.lookup import Lookup, word_name
from kiyose.web.practice import Practice
from kiyose.web.running_text import read_text
from kiyose.web.state import Address

_FOR_TEMPLATES = {
    "html": html,
    "parts": parts,
    "kinds": KINDS,
    "has_message": has_message,
    "is_large": is_large,
    "word_name": word_name,
    "marked_html": marked_html,
    "word_accent_html": lambda reading, falls: accent_html(reading, of_falls(falls)),
    "text_without_findings": text_without_findings,
    "findings_css": findings_css,
}


def _policy() -> str:
    """Nothing is loaded from elsewhere, and the only scripts are our two."""
    digest = base64.b64encode(hashlib.sha256(html.asset("chart.js").encode()).digest()).decode()
    return (
        f"default-src 'none'; script-src 'self' 'sha256-{digest}'; "
        "style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    )


def _failure(error: HTTPException | KiyoseError) -> Response:
    """A page that says what was wrong with the request, or with an edited file."""
    state = Address(lang="ja" if request.args.get("lang") == "ja" else "en")
    if isinstance(error, KiyoseError):
        status = 413 if isinstance(error, LimitError) else 400
        return Response(draw("base", state, failure=error.said(state.lang)), status)
    cause = (
        message("page.no-such-file")
        if error.code == 404 and not isinstance(error.description, Message)
        else None
    )
    page = draw("base", state, failure=translated(cause or error.description, state.lang))
    return Response(page, error.code, error.get_headers())


def _join() -> str:
    """The page's addresses as QR codes, for a projector."""
    addresses = current_app.config["CLASS_ADDRESSES"]
    if not addresses:
        raise NotFound(message("page.not-shared"))
    codes = {each: segno.make(each).svg_inline(light="white", omitsize=True) for each in addresses}
    return draw("join", Address.read(request.args), codes=codes)


def create_app(host: str = THIS_COMPUTER, **settings: Any) -> Flask:
    """The page of a server on `host`. `settings` are the arguments of its Parser."""
    parser_for = functools.partial(Parser, **settings)
    # Files are checked, and indexes compiled, now and not in a pupil's turn.
    read_text(parser_for(), "本を読みて、寝た。", "en")
    app = Flask(__name__, static_url_path="/_files")
    app.config["CLASS_ADDRESSES"] = []
    app.jinja_env.globals.update(_FOR_TEMPLATES)
    lookup, practice = Lookup(parser_for), Practice(parser_for)
    lanes, policy = Lanes(), _policy()
    views: dict[str, Callable[..., Any]] = {
        "/": lookup.index,
        "/chart": lookup.chart,
        "/tree.<kind>": lookup.picture,
        "/drill": practice.drill,
        "/drill.<kind>": practice.sheet,
        "/join": _join,
    }
    for path, view in views.items():
        app.add_url_rule(path, view_func=lanes.in_turn(view))
    app.register_error_handler(HTTPException, _failure)
    app.register_error_handler(KiyoseError, _failure)

    @app.before_request
    def refuse_other_names() -> None:
        if not answers_to(host, request.host):
            raise BadRequest(message("page.other-name"))

    @app.after_request
    def guard(response: Response) -> Response:
        response.headers["Content-Security-Policy"] = policy
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Referrer-Policy"] = "no-referrer"  # An address holds a pupil's text.
        return response

    return app
