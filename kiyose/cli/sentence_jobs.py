"""What the commands for running text do with one line, or one corpus."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass

from kiyose import limits
from kiyose.api import Parser, Sentence
from kiyose.cli.clause_jobs import as_json, refusal
from kiyose.cli.options import numbered
from kiyose.cli.streams import Answer, Line, with_progress
from kiyose.errors import LimitError, UsageError
from kiyose.lexicon.vocabulary import widened
from kiyose.render import sentences as formats
from kiyose.sentence.corpus import CorpusWord, read_corpus
from kiyose.sentence.evaluate import CAUSES, Score

_TAG_SETS = ("juman", "school", "miura", "mecab", "conllu")
_NOTHING = {"juman": "EOS", "mecab": "EOS", "wakati": ""}


def rule_sets(asked: Sequence[str], style: str) -> list[str]:
    """The rule sets to apply: those asked for, and then the one that a format needs."""
    if style not in _TAG_SETS:
        return list(asked)
    needed = {style, "school"} if style != "juman" else {style}
    for name in set(asked).intersection(_TAG_SETS) - needed:
        raise UsageError(
            f"--format {style} has a tag set of its own, and cannot follow --rewrite {name}"
        )
    sets = list(dict.fromkeys(style if name in needed else name for name in asked))
    return sets if style in sets else [*sets, style]


@dataclass
class AnalyzeJob:
    parser: Parser
    style: str
    trace: bool
    nbest: int | None
    picture: str | None
    several: bool

    def __call__(self, line: Line) -> Answer:
        try:
            if len(line.text) > limits.LINE_CHARACTERS:
                raise LimitError.past("The line", limits.LINE_CHARACTERS)
            if self.picture and line.text.strip():
                from kiyose.render.lattices import lattice_graph
                from kiyose.render.pictures import save

                save(
                    lattice_graph(self.parser.running_text.analyser, line.text),
                    numbered(self.picture, line.number) if self.several else self.picture,
                )
            sentences = (
                self.parser.analyze_best(line.text, self.nbest)
                if self.nbest
                else self.parser.analyze(line.text)
            )
        except (
            LimitError
        ) as error:  # The formats that keep in step with the input still give it a place.
            result = (
                as_json(text=line.text[:80], sentences=[], error=error.to_dict())
                if self.style == "json"
                else _NOTHING.get(self.style)
            )
            return refusal(error, line, "en", result)
        place = f"{line.place}: " * bool(line.place)
        fired = (
            [place + formats.firing_text(firing) for s in sentences for firing in s.firings]
            if self.trace
            else []
        )
        return Answer(self.show(line, sentences), "\n".join(fired))

    def show(self, line: Line, sentences: list[Sentence]) -> str | None:
        if self.style == "json":
            return as_json(
                text=line.text, sentences=[sentence.to_dict() for sentence in sentences], error=None
            )
        if self.style == "conllu":
            return formats.as_conllu(sentences, str(line.number)) or None
        write = getattr(formats, f"as_{self.style}")
        if self.nbest and self.style == "text":
            return "\n\n".join(
                f"{n}. cost {s.cost:.2f}: {write([s])}" for n, s in enumerate(sentences, 1)
            )
        return (
            "\n".join(write([sentence]) for sentence in sentences)
            if self.nbest and sentences
            else write(sentences)
        )


def evaluation(parser: Parser, path: str, encoding: str | None, examples: int) -> str:
    from kiyose.render.text import table

    score, words = Score(), parser.running_text.analyser.model.dictionary

    def is_known(word: CorpusWord) -> bool:
        texts = (
            [widened(word.surface)]
            if word.conjugation == "*"
            else [word.surface[:n] for n in range(1, len(word.surface) + 1)]
        )
        return word.pos == "特殊" or word.subpos == "数詞" or any(map(words.pieces, texts))

    for gold in with_progress(read_corpus(path, encoding)):
        sentences = parser.analyze("".join(word.surface for word in gold))
        score.add(gold, (token for sentence in sentences for token in sentence), is_known)
    rows = [["cause", "", "errors", "% of words"]]
    for cause, count in [*score.errors.most_common(), ("total", score.errors.total())]:
        rows.append(
            [cause, CAUSES.get(cause, "合計"), f"{count:>6}", f"{100 * count / score.words:>10.2f}"]
        )
    miscut = 100 * score.miscut / score.words
    heading = (
        f"{os.path.basename(path)}: {score.words:,} words, {miscut:.2f}% with a wrong boundary"
    )
    shown = [
        f"{cause}: {count} × {example}"
        for cause, seen in score.examples.items()
        for example, count in seen.most_common(examples)
    ]
    return "\n".join([heading, *table(rows), *shown])
