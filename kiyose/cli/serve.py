"""The command that serves the classroom page."""

from __future__ import annotations

import sys
from typing import Any

import click

from kiyose.cli import options
from kiyose.errors import UsageError

_HOST = "127.0.0.1"
_MOST_REQUEST_BYTES = 16_384


@click.command()
@click.option(
    "--port",
    metavar="N",
    type=click.IntRange(0, 65535),
    default=8642,
    help="8642 unless given; 0 for any.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.lexicon
@options.grammar
@options.encoding
def serve(port: int, no_browser: bool, **settings: Any) -> int:
    """Open a page, for this computer only, to parse and build forms on."""
    import webbrowser

    try:
        import waitress

        from kiyose.web.app import create_app
    except ModuleNotFoundError as error:
        raise UsageError(
            f'serve needs {error.name}: in the project\'s folder, run pip install ".[web]"'
        ) from None
    app = create_app(**settings)
    sizes = dict.fromkeys(["max_request_header_size", "max_request_body_size"], _MOST_REQUEST_BYTES)
    try:
        server = waitress.create_server(app, host=_HOST, port=port, **sizes)
    except OSError as error:
        raise UsageError(
            f"cannot listen on port {port}: {error.strerror}; choose another with --port"
        ) from None
    address = f"http://{_HOST}:{server.effective_port}/"
    print(address, flush=True)
    print("Press Ctrl+C to stop.", file=sys.stderr)
    if not no_browser and sys.stdout.isatty():
        webbrowser.open(address)
    server.run()
    return 0
