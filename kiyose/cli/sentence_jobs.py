"""What the commands for running text do with one line, or one corpus."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from kiyose import limits
from kiyose.api import Parser, Sentence
from kiyose.cli.clause_jobs import as_json, refusal
from kiyose.cli.options import numbered
from kiyose.cli.sentence_formats import FORMATS
from kiyose.cli.streams import Answer, Line, with_progress
from kiyose.errors import LimitError
from kiyose.lexicon.vocabulary import widened
from kiyose.messages import message, say
from kiyose.render.sentences import firing_text
from kiyose.render.text import table
from kiyose.sentence.corpus import CorpusWord, read_corpus
from kiyose.sentence.evaluate import CAUSES, Score


@dataclass
class AnalyzeJob:
    """`picture` is where to draw the lattice; if there are `several` inputs, it is numbered."""

    parser: Parser
    style: str
    trace: bool
    nbest: int | None
    picture: str | None
    several: bool
    lang: str = "en"

    def __call__(self, line: Line) -> Answer:
        try:
            sentences = self._analysed(line)
        except LimitError as error:
            return refusal(error, line, self.lang, self._place_holder(line, error))
        firings = [firing for each in sentences for firing in each.firings] if self.trace else []
        place = f"{line.place}: " if line.place else ""
        trace = "\n".join([place + firing_text(firing) for firing in firings])
        return Answer(self._shown(line, sentences), trace)

    def _analysed(self, line: Line) -> list[Sentence]:
        if len(line.text) > limits.LINE_CHARACTERS:
            raise LimitError.past(message("analyze.the-line"), limits.LINE_CHARACTERS)
        if self.picture and line.text.strip():
            self._draw(line, self.picture)
        if self.nbest:
            return self.parser.analyze_best(line.text, self.nbest)
        return self.parser.analyze(line.text)

    def _draw(self, line: Line, path: str) -> None:
        from kiyose.render.lattices import lattice_graph
        from kiyose.render.pictures import save

        routes = self.parser.running_text.analyser.routes(line.text)
        path = numbered(path, line.number) if self.several else path
        save(lattice_graph(line.text, routes), path)

    def _place_holder(self, line: Line, error: LimitError) -> str | None:
        """What a format that keeps in step with the input gives for a line that is refused."""
        if self.style == "json":
            return as_json(text=line.text[:80], sentences=[], error=error.to_dict(self.lang))
        return FORMATS[self.style].blank

    def _shown(self, line: Line, sentences: list[Sentence]) -> str | None:
        if self.style == "json":
            found = [sentence.to_dict() for sentence in sentences]
            return as_json(text=line.text, sentences=found, error=None)
        style = FORMATS[self.style]
        records = [sentence.describe(style.needs) for sentence in sentences]
        offered = {"lang": self.lang, "number": line.number}
        keywords = {name: offered[name] for name in style.takes}
        if self.nbest and self.style == "text":
            results = [self._write([record], **keywords) for record in records]
            return "\n\n".join(
                say("analyze.ranked", self.lang, rank=n + 1, cost=records[n].cost, result=result)
                for n, result in enumerate(results)
            )
        if self.nbest and records and "number" not in keywords:
            return "\n".join(self._write([record], **keywords) or "" for record in records)
        return self._write(records, **keywords)

    @cached_property
    def _write(self) -> Callable[..., str | None]:
        return FORMATS[self.style].load_writer()


def evaluation(parser: Parser, path: str, encoding: str | None, examples: int) -> str:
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
