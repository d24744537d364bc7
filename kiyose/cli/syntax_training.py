"""What `kiyose train` and `kiyose evaluate` do with a corpus's phrases."""

from __future__ import annotations

from collections.abc import Sequence

from kiyose import limits
from kiyose.api import Parser
from kiyose.cli.batch import with_progress
from kiyose.files import read_lines, write_atomically
from kiyose.messages import say
from kiyose.sentence.records import Token
from kiyose.syntax.evaluation import SyntaxScore
from kiyose.syntax.training import Progress, train
from kiyose.syntax.treebank import Bracketing, bracketing, read_treebank
from kiyose.syntax.weights import Weights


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


def _found(parser: Parser, text: str) -> Bracketing:
    """If the analyser sees several sentences in the text, each depends on the next."""
    texts: list[str] = []
    heads: list[int | None] = []
    for sentence in parser.analyze(text):
        offset = len(texts)
        if heads:
            heads[-1] = offset + len(sentence.phrases) - 1
        for phrase in sentence.phrases:
            texts.append(phrase.text)
            heads.append(None if phrase.head is None else offset + phrase.head)
    return bracketing(texts, heads)


def syntax_report(parser: Parser, path: str, encoding: str | None, lang: str) -> str:
    """A line of figures, or nothing if the corpus has no phrases."""
    score = SyntaxScore()
    for gold in with_progress(read_treebank(path, encoding)):
        score.add(gold, _found(parser, gold.text))
    if not score.sentences:
        return ""
    return say(
        "syntax.evaluation",
        lang,
        boundaries=score.boundaries.f1,
        arcs=score.arcs.f1,
        count=score.arcs.wanted,
        whole=100 * score.wholly_right / score.sentences,
    )
