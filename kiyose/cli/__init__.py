"""The `kiyose` command.

Its modules import the library only when a command runs, so that --help is quick.
"""

from __future__ import annotations

import gc
import os
import sys

import click

from kiyose import __version__
from kiyose.cli import terminal
from kiyose.cli.help import Commands, language, language_in, option
from kiyose.cli.wrong_calls import wrong_call_text
from kiyose.errors import KiyoseError
from kiyose.messages import message, say

COMMANDS = {
    "parse": "kiyose.cli.clauses",
    "generate": "kiyose.cli.clauses",
    "paradigm": "kiyose.cli.clauses",
    "tags": "kiyose.cli.tags",
    "drill": "kiyose.cli.drill",
    "check": "kiyose.cli.check",
    "serve": "kiyose.cli.serve",
    "analyze": "kiyose.cli.analyze",
    "tree": "kiyose.cli.tree",
    "chart": "kiyose.cli.clauses",
    "connect": "kiyose.cli.connect",
    "train": "kiyose.cli.training",
    "evaluate": "kiyose.cli.evaluate",
}
"""Each command, in the order of --help, and the module that has a function of its name."""

_WRONG_CALL, _INTERRUPTED, _BROKEN_PIPE = 2, 130, 141
RARE_COLLECTIONS = (300_000, 20, 100)
"""Loading makes many objects and no rubbish; looking for some would take a tenth of the time."""


def _show_version(context: click.Context, _: click.Parameter, asked: bool) -> None:
    if asked:
        from kiyose.kernel import IS_COMPILED

        print(f"kiyose, version {__version__}")
        print(say("help.compiled" if IS_COMPILED else "help.not-compiled", language()))
        context.exit()


@click.group(
    cls=Commands,
    modules=COMMANDS,
    summary=message("help.kiyose"),
    examples=[
        "kiyose parse 食べさせられた",
        "kiyose generate 書く negative past",
        "kiyose serve",
        "kiyose parse --help --lang ja",
    ],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help=message("help.version"),
)
def kiyose() -> None:
    pass


def _complain(error: click.ClickException, lang: str) -> None:
    is_help = isinstance(error, click.exceptions.NoArgsIsHelpError)
    if lang == "en" or is_help or not isinstance(error, click.UsageError):
        error.show()
    else:
        terminal.report(wrong_call_text(error, lang))


def _run(arguments: list[str]) -> int:
    """Run a command and give its exit status. Whatever goes wrong is said in a line or two."""
    lang = language_in(arguments)
    try:
        with kiyose.make_context("kiyose", arguments, obj=lang) as context:
            status = kiyose.invoke(context)
        sys.stdout.flush()
        return status or 0
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.ClickException as error:
        _complain(error, lang)
    except KiyoseError as error:
        terminal.report(f"kiyose: {error.said(lang)}")
    except (KeyboardInterrupt, click.Abort):
        return _INTERRUPTED
    except OSError as error:
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, sys.stdout.fileno())  # Or Python tries the write again on exit.
        if isinstance(error, BrokenPipeError):
            return _BROKEN_PIPE
        terminal.report(f"kiyose: {error.strerror or error}")
    return _WRONG_CALL


def _arguments() -> list[str]:
    arguments = [terminal.argument(word) for word in sys.argv[1:]]
    if os.name != "nt":
        return arguments
    from kiyose.cli.wildcards import expanded

    return expanded(arguments)


def main() -> None:
    terminal.use_utf8()
    gc.set_threshold(*RARE_COLLECTIONS)
    status = _run(_arguments())
    gc.freeze()
    sys.exit(status)
