"""The command that serves the classroom page."""

from __future__ import annotations

import sys
from typing import Any

import click

from kiyose.cli import options, terminal
from kiyose.cli.help import command, language, option
from kiyose.errors import UsageError
from kiyose.messages import message, say

_HOST = "127.0.0.1"
_MOST_REQUEST_BYTES = 16_384


@command(message("help.serve"))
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
@options.encoding
def serve(port: int, no_browser: bool, **given: Any) -> int:
    import webbrowser

    try:
        import waitress

        from kiyose.web.app import create_app
    except ModuleNotFoundError as error:
        cause = message("command.needs-extra", what="serve", package=error.name, extra="web")
        raise UsageError(cause) from None
    app = create_app(**options.parser_settings(given))
    try:
        server = waitress.create_server(
            app,
            host=_HOST,
            port=port,
            max_request_header_size=_MOST_REQUEST_BYTES,
            max_request_body_size=_MOST_REQUEST_BYTES,
        )
    except OSError as error:
        cause = message("command.cannot-listen", port=port, cause=error.strerror)
        raise UsageError(cause) from None
    address = f"http://{_HOST}:{server.effective_port}/"
    print(address, flush=True)
    terminal.report(say("command.how-to-stop", language()))
    if not no_browser and sys.stdout.isatty():
        webbrowser.open(address)
    server.run()
    return 0
