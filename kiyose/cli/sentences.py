"""The commands for running text: analyze, connect, train and evaluate."""

from __future__ import annotations

import sys
from typing import Any

import click

from kiyose.cli import options, streams
from kiyose.cli.sentence_formats import FORMATS, rule_sets

_FORMATS = tuple(FORMATS)
_rewrite = click.option(
    "--rewrite",
    metavar="NAME|FILE",
    multiple=True,
    help="Apply a rule set: collocations, homographs, corrections, juman, school, miura, or a file. May be repeated.",
)


@click.command()
@click.argument("texts", metavar="[TEXT]...", nargs=-1)
@options.file
@options.format_(_FORMATS)
@_rewrite
@click.option("--trace", is_flag=True, help="Say on standard error which rewrite rule fired where.")
@click.option(
    "--nbest",
    metavar="N",
    type=click.IntRange(1, 100),
    help="Give the N cheapest paths through each line.",
)
@options.output("Draw the lattice (.svg, .png, .dot, .pdf), or write the results (.json, .txt).")
@options.lexicon
@options.costs
@options.encoding
@options.jobs
def analyze(
    texts: tuple[str, ...],
    file: str | None,
    style: str | None,
    trace: bool,
    nbest: int | None,
    output: str | None,
    jobs: int,
    rewrite: tuple[str, ...],
    **settings: Any,
) -> int:
    """Cut running text into morphemes and phrases."""
    style = options.style_for(style, output, _FORMATS, pictures=True)
    lines = streams.read_inputs(
        texts,
        file,
        settings["encoding"],
        keep_blank=FORMATS[style].blank is not None,
        strip=False,
    )
    from kiyose.api import Parser
    from kiyose.cli.sentence_jobs import AnalyzeJob

    picture, path = (output, None) if options.is_picture(output) else (None, output)
    parser = Parser(rewrite=rule_sets(rewrite, style), **settings)
    job = AnalyzeJob(parser, style, trace, nbest, picture, len(texts) != 1 or bool(file))
    return streams.run(job, lines, jobs, ("", FORMATS[style].between, ""), path)


@click.command(context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
@click.argument("names", metavar="FIRST SECOND [THIRD]", nargs=-1)
@options.lexicon
@options.costs
@options.encoding
def connect(names: tuple[str, ...], **settings: Any) -> int:
    """Say why two morphemes may or may not connect.

    Each is a word (を, 書く), a suffix (-(i)ta) or an attribute (noun.common, form.te, <end>).
    The exit status is 1 if they cannot.
    """
    if len(names) not in (2, 3):
        raise click.UsageError("Give two morphemes, or three.")
    from kiyose.api import Parser
    from kiyose.render.style import printable
    from kiyose.sentence.why import findings

    found = findings(Parser(**settings).running_text.analyser, names)
    for finding in found:
        print(
            printable(
                f"{' + '.join(finding.labels)}: {'may connect' if finding.allowed else 'may not connect'}"
            )
        )
        print(*(f"    {reason}" for reason in finding.reasons), sep="\n")
    return 0 if found[0].allowed else 1


@click.command()
@click.argument("corpora", metavar="CORPUS...", nargs=-1, required=True)
@click.option("--output", "-o", metavar="F", required=True, help="The cost file to write.")
@click.option(
    "--epochs",
    type=click.IntRange(1, 1000),
    default=10,
    show_default=True,
    help="Passes over the corpus.",
)
@click.option(
    "--seed",
    type=int,
    default=0,
    show_default=True,
    help="The seed for the order of the sentences.",
)
@options.encoding
def train(
    corpora: tuple[str, ...], output: str, epochs: int, seed: int, encoding: str | None
) -> int:
    """Learn word and connection costs from corpora in KNP's format, plain or gzipped."""
    import gc
    import os

    from tqdm import tqdm

    from kiyose.clause.grammar import Settings, load
    from kiyose.errors import FileError
    from kiyose.sentence.corpus import read_corpus
    from kiyose.sentence.train import train as fit

    if not os.access(os.path.dirname(os.path.abspath(output)), os.W_OK) or os.path.isdir(output):
        raise FileError("cannot write it", output)
    options.refuse_to_overwrite_inputs(output)
    gc.disable()  # The lattices are millions of objects that all stay alive.
    corpus = [sentence for path in corpora for sentence in read_corpus(path, encoding)]
    seconds = 0.2 if sys.stderr.isatty() else 30
    costs = fit(
        load(Settings()),
        corpus,
        epochs,
        seed,
        lambda items, name: tqdm(items, name, unit=" sentences", mininterval=seconds),
    )
    names = ", ".join(map(os.path.basename, corpora))
    costs.save(
        output,
        f"Learned by `kiyose train` from {len(corpus):,} sentences of {names}; {epochs} epochs, seed {seed}.",
    )
    return 0


@click.command()
@click.argument("corpora", metavar="CORPUS...", nargs=-1, required=True)
@_rewrite
@click.option(
    "--examples",
    metavar="N",
    type=click.IntRange(0),
    default=0,
    help="Show the N commonest errors of each cause.",
)
@options.lexicon
@options.costs
@options.encoding
def evaluate(
    corpora: tuple[str, ...], rewrite: tuple[str, ...], examples: int, **settings: Any
) -> int:
    """Score the analyser on corpora in KNP's format, and sort its errors by cause."""
    from kiyose.api import Parser
    from kiyose.cli.sentence_jobs import evaluation

    parser = Parser(rewrite=rule_sets(rewrite, "juman"), **settings)
    print("\n\n".join(evaluation(parser, path, settings["encoding"], examples) for path in corpora))
    return 0


COMMANDS = (analyze, connect, train, evaluate)
