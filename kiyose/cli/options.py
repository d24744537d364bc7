"""Options that several commands share."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import click

from kiyose.cli.help import LANGUAGE_OPTION, Decorator, option
from kiyose.messages import Message, joined, message

if TYPE_CHECKING:
    from kiyose.api import Parser

_MOST_JOBS_TO_A_CORE = 4
_PARSER_SETTINGS = ("grammar", "lexicons", "without", "costs", "encoding")


def parser_settings(given: Mapping[str, Any]) -> dict[str, Any]:
    """Those of a command's options that are arguments of the Parser."""
    return {name: given[name] for name in _PARSER_SETTINGS if name in given}


def parser_for(given: Mapping[str, Any]) -> Parser:
    from kiyose.api import Parser

    return Parser(**parser_settings(given))


def _split_at_commas(_: click.Context, __: click.Parameter, values: Sequence[str]) -> list[str]:
    return [name for value in values for name in value.split(",")]


def _within_reason(_: click.Context, __: click.Parameter, jobs: int) -> int:
    return min(jobs, _MOST_JOBS_TO_A_CORE * (os.cpu_count() or 1))


def jobs_named(*names: str) -> Decorator:
    return option(
        *names,
        metavar="N",
        type=click.IntRange(1),
        default=1,
        callback=_within_reason,
        help=message("help.jobs"),
    )


def output(help_: Message) -> Decorator:
    return option("--output", "-o", metavar="F", help=help_)


def format_(choices: Sequence[str]) -> Decorator:
    summary = message("help.format", formats=joined(choices))
    return option("--format", "style", metavar="NAME", type=click.Choice(choices), help=summary)


file = option("--file", metavar="F", help=message("help.file"))
encoding = option("--encoding", metavar="NAME", help=message("help.encoding"))
lexicon = option("--lexicon", "lexicons", metavar="F", multiple=True, help=message("help.lexicon"))
grammar = option("--grammar", metavar="F", help=message("help.grammar"))
costs = option("--costs", metavar="F", help=message("help.costs"))
lang = option("--lang", **LANGUAGE_OPTION)
hepburn = option("--hepburn", is_flag=True, help=message("help.hepburn"))
jobs = jobs_named("--jobs", "-j")
without = option(
    "--without",
    metavar="ADVICE",
    multiple=True,
    callback=_split_at_commas,
    help=message("help.without"),
)
