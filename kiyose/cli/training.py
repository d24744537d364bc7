"""`kiyose train`."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

import click

from kiyose.cli import options, outputs
from kiyose.cli.help import command, language, option
from kiyose.errors import FileError
from kiyose.messages import Message, message, say, translated

T = TypeVar("T")

_EPOCHS = 10
_SECONDS_ON_A_TERMINAL, _SECONDS_IN_A_LOG = 0.2, 30
_corpora = click.argument("corpora", metavar="CORPUS...", nargs=-1, required=True)


def _with_bar(items: Sequence[T], title: Message) -> Iterable[T]:
    from tqdm import tqdm

    seconds = _SECONDS_ON_A_TERMINAL if sys.stderr.isatty() else _SECONDS_IN_A_LOG
    unit = " " + say("training.sentences", language())
    return tqdm(items, translated(title, language()), unit=unit, mininterval=seconds)


def _refuse_unwritable(path: str) -> None:
    """Training takes minutes, so this is found out first."""
    if not os.access(os.path.dirname(os.path.abspath(path)), os.W_OK) or os.path.isdir(path):
        raise FileError(message("training.cannot-write"), path)
    outputs.refuse_to_overwrite_inputs(path)


@command(message("training.help-train"), ["kiyose train corpus.knp.gz -o my-costs.tsv"])
@_corpora
@option("--output", "-o", metavar="F", required=True, help=message("training.help-output"))
@option(
    "--epochs",
    metavar="N",
    type=click.IntRange(1, 1000),
    default=_EPOCHS,
    help=message("training.help-epochs", default=_EPOCHS),
)
@option("--seed", metavar="N", type=int, default=0, help=message("training.help-seed"))
@option("--words-only", is_flag=True, help=message("syntax.help-words-only"))
@options.encoding
def train(corpora: Sequence[str], output: str, epochs: int, seed: int, **given: Any) -> int:
    from kiyose.clause.grammar import Settings, load
    from kiyose.cli.syntax_training import add_syntax_weights
    from kiyose.sentence.training import trainer
    from kiyose.sentence.training.corpus import read_corpus

    encoding = given["encoding"]
    _refuse_unwritable(output)
    gc.disable()  # The corpus is millions of objects that all stay alive.
    corpus = [sentence for path in corpora for sentence in read_corpus(path, encoding)]
    costs = trainer.train(load(Settings()), corpus, trainer.Schedule(epochs, seed, _with_bar))
    names = ", ".join(map(os.path.basename, corpora))
    note = message("training.note", count=len(corpus), names=names, epochs=epochs, seed=seed)
    costs.save(output, note)
    if not given["words_only"]:
        add_syntax_weights(output, corpora, encoding, seed, _with_bar)
    return 0
