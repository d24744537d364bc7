"""The `kiyose` command. Its modules import the library only when a command runs, so that --help is quick."""

from __future__ import annotations

import gc
import os
import sys

import click

from kiyose import __version__
from kiyose.cli import clauses, sentences, streams
from kiyose.cli.serve import serve
from kiyose.errors import KiyoseError

_BROKEN_PIPE, _INTERRUPTED = 141, 130


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="kiyose")
def kiyose() -> None:
    """Take Japanese predicates apart, build them and explain them, under Kiyose's derivational grammar.

    Exit status: 0 if every input was answered, 1 if some had no answer, 2 for a wrong call or an unreadable file.
    """


for _command in (*clauses.COMMANDS, *sentences.COMMANDS, serve):
    kiyose.add_command(_command)


def main() -> None:
    streams.use_utf8()
    # Loading makes many objects and no rubbish; looking for some would take a tenth of the time.
    gc.set_threshold(50_000, 20, 100)
    try:
        with kiyose.make_context(
            "kiyose", [streams.argument(word) for word in sys.argv[1:]]
        ) as context:
            status = kiyose.invoke(context)
        sys.stdout.flush()
    except click.exceptions.Exit as done:
        status = done.exit_code
    except click.ClickException as error:
        error.show()
        status = 2
    except KiyoseError as error:
        streams.say(f"kiyose: {error}")
        status = 2
    except (KeyboardInterrupt, click.Abort):
        status = _INTERRUPTED
    except OSError as error:
        os.dup2(
            os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno()
        )  # Or Python tries the write again on exit.
        status = _BROKEN_PIPE if isinstance(error, BrokenPipeError) else 2
        if status == 2:
            streams.say(f"kiyose: {error.strerror or error}")
    gc.freeze()
    sys.exit(status or 0)
