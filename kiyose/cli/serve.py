"""The command that serves the classroom page."""

from __future__ import annotations

import sys
from typing import Any

import click

from kiyose import limits
from kiyose.cli import options, terminal
from kiyose.cli.help import command, option
from kiyose.errors import UsageError
from kiyose.messages import message, say

_MOST_REQUEST_BYTES = 64_000
"""An address holds the whole text, at up to twelve bytes to a character."""
_SPARE_THREADS = 8
"""Besides those that wait in the two lanes. They turn requests away, and send the style sheet."""
_MOST_CONNECTIONS = 400
"""A phone's browser opens up to six, and leaves them idle."""
_IDLE_SECONDS = 15


def _listen(app: Any, host: str, port: int) -> Any:
    import waitress

    try:
        return waitress.create_server(
            app,
            host=host,
            port=port,
            threads=2 * limits.PAGE_WAITING + _SPARE_THREADS,
            connection_limit=_MOST_CONNECTIONS,
            channel_timeout=_IDLE_SECONDS,
            cleanup_interval=_IDLE_SECONDS // 3,
            max_request_header_size=_MOST_REQUEST_BYTES,
            max_request_body_size=_MOST_REQUEST_BYTES,
        )
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise UsageError(
            message("command.cannot-listen", host=host, port=port, cause=cause)
        ) from None


@command(
    message("help.serve"),
    examples=["kiyose serve", "kiyose serve --host 0.0.0.0", "kiyose serve --lexicon words.csv"],
)
@option("--host", metavar="ADDRESS", default="127.0.0.1", help=message("help.serve-host"))
@option(
    "--port",
    metavar="N",
    type=click.IntRange(0, 65535),
    default=8642,
    help=message("help.serve-port"),
)
@option("--no-browser", is_flag=True, help=message("help.serve-no-browser"))
@options.lexicon
@options.grammar
@options.lang
@options.encoding
def serve(host: str, port: int, no_browser: bool, lang: str, **given: Any) -> int:
    import logging
    import webbrowser

    try:
        import waitress  # noqa: F401

        from kiyose.web.addresses import THIS_COMPUTER, addresses
        from kiyose.web.app import create_app
    except ModuleNotFoundError as error:
        cause = message("command.needs-extra", what="serve", package=error.name, extra="web")
        raise UsageError(cause) from None
    host = THIS_COMPUTER if host in ("", "localhost") else host
    app = create_app(host, **options.parser_settings(given))
    server = _listen(app, host, port)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # Waiting is as it should be.
    places = addresses(host, getattr(server, "effective_port", port))
    print(*places, sep="\n", flush=True)
    if host != THIS_COMPUTER:
        app.config["CLASS_ADDRESSES"] = places
        terminal.report(say("command.shared", lang, address=places[0]))
    terminal.report(say("command.how-to-stop", lang))
    if not no_browser and sys.stdout.isatty():
        webbrowser.open(places[0] + ("?lang=ja" if lang == "ja" else ""))
    server.run()
    return 0
