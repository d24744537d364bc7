"""What `kiyose train` does with a corpus's phrases."""

from __future__ import annotations

from collections.abc import Sequence

from kiyose import limits
from kiyose.api import Parser
from kiyose.files import read_lines, write_atomically
from kiyose.learning.weights import Weights
from kiyose.sentence.records import Token
from kiyose.syntax.training import Progress, train
from kiyose.syntax.treebank import Bracketing, read_treebank


def read_treebanks(corpora: Sequence[str], encoding: str | None) -> list[Bracketing]:
    return [sentence for path in corpora for sentence in read_treebank(path, encoding)]


def learn_syntax(
    parser: Parser, corpus: Sequence[Bracketing], seed: int, progress: Progress
) -> tuple[Weights, Weights]:
    """The weights of boundaries and of heads, for the morphemes that this parser gives."""

    def analyse(text: str) -> list[Token]:
        return [token for sentence in parser.analyze(text) for token in sentence.record.original]

    return train(corpus, analyse, seed, progress)


def add_syntax_weights(
    costs: str, corpora: Sequence[str], encoding: str | None, seed: int, progress: Progress
) -> None:
    """Add them to a cost file that was just learned, if the corpora have phrase lines."""
    corpus = read_treebanks(corpora, encoding)
    if not corpus:
        return
    *lines, end = read_lines(costs, "utf-8", limits.TABLE_FILE_BYTES)
    for weights in learn_syntax(Parser(costs=costs), corpus, seed, progress):
        lines += weights.lines()
    write_atomically(costs, "\n".join([*lines, end, ""]).encode())
