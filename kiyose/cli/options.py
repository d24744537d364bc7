"""Options that several commands share."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import click

file = click.option(
    "--file", metavar="F", help="Read one input a line from a file, or from - for standard input."
)
encoding = click.option(
    "--encoding", metavar="NAME", help="The encoding of your files, where it cannot be told."
)
lexicon = click.option(
    "--lexicon",
    "lexicons",
    metavar="F",
    multiple=True,
    help="Add a lexicon of your own (TSV or CSV).",
)
grammar = click.option(
    "--grammar", metavar="F", help="Use this clause grammar instead of the built-in one."
)
without = click.option(
    "--without",
    metavar="ADVICE",
    multiple=True,
    callback=lambda _c, _p, names: [n for name in names for n in name.split(",")],
    help="Switch off union, onbin, irregular or order.",
)
lang = click.option(
    "--lang",
    type=click.Choice(["en", "ja"]),
    default="en",
    help="The language of labels and explanations.",
)
hepburn = click.option("--hepburn", is_flag=True, help="Hepburn romaji instead of Nihon-shiki.")
costs = click.option(
    "--costs", metavar="F", help="Use costs from `kiyose train` instead of the built-in ones."
)
jobs = click.option(
    "--jobs",
    "-j",
    metavar="N",
    type=click.IntRange(1),
    default=1,
    callback=lambda _c, _p, n: min(n, 4 * (os.cpu_count() or 1)),
    help="Use N processes; the order is kept.",
)

PICTURES = (".svg", ".png", ".dot", ".gv", ".pdf")
_BY_EXTENSION = {
    ".txt": "text",
    ".json": "json",
    ".jsonl": "json",
    ".tex": "latex",
    ".md": "markdown",
    ".html": "html",
    ".csv": "csv",
}


def refuse_to_overwrite_inputs(path: str | None) -> None:
    """Stop if the output file is one of the files that the running command reads."""
    given = click.get_current_context().params
    values = (
        given.get(name) or ()
        for name in ("file", "lexicons", "grammar", "costs", "rewrite", "corpora")
    )
    inputs = [each for value in values for each in ([value] if isinstance(value, str) else value)]
    if (
        path
        and os.path.isfile(path)
        and any(os.path.isfile(each) and os.path.samefile(each, path) for each in inputs)
    ):
        raise click.UsageError(
            f"{path!r} is read by this command, so the results cannot be written over it."
        )


def output(help_: str) -> Any:
    return click.option("--output", "-o", metavar="F", help=help_)


def format_(choices: Sequence[str]) -> Any:
    return click.option(
        "--format",
        "style",
        type=click.Choice(choices),
        help="How to print the results.  [default: text]",
    )


def is_picture(path: str | None) -> bool:
    return path is not None and Path(path).suffix.lower() in PICTURES


def style_for(
    style: str | None, path: str | None, choices: Sequence[str], pictures: bool = False
) -> str:
    """The format that was asked for, or else the one that the output file's name implies."""
    if path and is_picture(path) and not pictures:
        raise click.UsageError(f"This command draws no pictures, so it cannot write {path!r}.")
    if style or not path or is_picture(path):
        return style or "text"
    known: Mapping[str, str] = {
        extension: name for extension, name in _BY_EXTENSION.items() if name in choices
    }
    if Path(path).suffix.lower() not in known:
        endings = ", ".join([*PICTURES * pictures, *known])
        raise click.UsageError(
            f"Cannot tell a format from {path!r}: end it in {endings}, or give --format."
        )
    return known[Path(path).suffix.lower()]


def numbered(path: str, number: int) -> str:
    """tree.svg as tree-3.svg, for the third of several inputs."""
    return str(Path(path).with_stem(f"{Path(path).stem}-{number}"))
