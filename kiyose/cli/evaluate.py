"""`kiyose evaluate`."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from kiyose.cli import options
from kiyose.cli.analyze import rewrite_option
from kiyose.cli.analyze_formats import rule_sets
from kiyose.cli.batch import with_progress
from kiyose.cli.help import command, option
from kiyose.files import open_binary, write_atomically
from kiyose.messages import message

if TYPE_CHECKING:
    from kiyose.api import Parser


@command(
    message("evaluation.help"),
    ["kiyose evaluate held-out.knp --examples 5", "kiyose evaluate predicates.tsv readings.tsv"],
)
@click.argument("paths", metavar="SET...", nargs=-1, required=True)
@rewrite_option
@option(
    "--examples",
    metavar="N",
    type=click.IntRange(0),
    default=0,
    help=message("evaluation.help-examples"),
)
@options.lexicon
@options.costs
@options.encoding
@options.lang
def evaluate(paths: Sequence[str], examples: int, lang: str, **given: Any) -> int:
    from kiyose.api import Parser
    from kiyose.evaluation.report import figures_text
    from kiyose.evaluation.sets import read_set

    encoding, settings = given["encoding"], options.parser_settings(given)
    sets = [(path, read_set(path, encoding)) for path in map(_to_read_twice, paths)]
    for number, (path, labelled) in enumerate(sets):
        rules = given["rewrite"] if labelled else rule_sets(given["rewrite"], "juman")
        parser = Parser(rewrite=rules, **settings)
        if labelled:
            figures = labelled.score(parser, with_progress)
            report = figures_text(os.path.basename(path), labelled, figures, examples, lang)
        else:
            report = _corpus_report(parser, path, encoding, examples, lang)
        print("\n" * bool(number) + report, flush=True)
    return 0


def _to_read_twice(path: str) -> str:
    """The path; or if that is a pipe, the path of a copy that lasts as long as the command."""
    if not Path(path).is_fifo():
        return path
    folder = click.get_current_context().with_resource(tempfile.TemporaryDirectory())
    copy = Path(folder, Path(path).name)
    with open_binary(path) as pipe:
        write_atomically(copy, pipe.read())
    return str(copy)


def _corpus_report(
    parser: Parser, path: str, encoding: str | None, examples: int, lang: str
) -> str:
    """The errors in a corpus's words, and a line for its trees if it has any."""
    from kiyose.evaluation.corpora import score_corpus
    from kiyose.evaluation.report import morphemes_text, trees_text

    morphemes, trees = score_corpus(parser, path, encoding, with_progress)
    report = morphemes_text(os.path.basename(path), morphemes, examples, lang)
    return f"{report}\n{trees_text(trees, lang)}" if trees.sentences else report
