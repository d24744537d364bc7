"""What `kiyose analyze` does with one line."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from kiyose import limits
from kiyose.api import Parser, Sentence
from kiyose.cli.analyze_formats import FORMATS
from kiyose.cli.batch import Answer, refusal
from kiyose.cli.inputs import Line
from kiyose.cli.outputs import Output, as_json
from kiyose.errors import LimitError
from kiyose.messages import message, say
from kiyose.render.sentences import firing_text, spaced
from kiyose.render.word_lists import Entry, count_words, vocabulary_csv
from kiyose.sentence.preparation.ends import is_wrapped


def paragraphs(lines: Iterable[Line], keep_blank: bool) -> Iterator[Line]:
    """Lines that wrap a paragraph as one input, with their line ends kept."""
    wrapped: list[Line] = []
    length = number = 0
    for line in itertools.chain(lines, [Line("", "", 0)]):
        length += len(line.text) + 1
        goes_on = wrapped and is_wrapped(wrapped[-1].text, line.text)
        if wrapped and (not goes_on or length > limits.LINE_CHARACTERS):
            text = "\n".join(each.text for each in wrapped)
            if keep_blank or text.strip():
                number += 1
                yield Line(text, wrapped[0].place, number)
            wrapped, length = [], len(line.text) + 1
        wrapped.append(line)


@dataclass
class AnalyzeJob:
    parser: Parser
    output: Output
    lang: str
    trace: bool
    nbest: int | None
    join_lines: bool

    def __call__(self, line: Line) -> Answer:
        try:
            if self._wants_only_cuts and len(line.text) <= limits.LINE_CHARACTERS:
                return Answer(spaced(self.parser.running_text.surfaces(line.text, self.join_lines)))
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
        if self.output.picture and line.text.strip():
            self._draw(line)
        if self.nbest:
            return self.parser.running_text.analyze_best(line.text, self.nbest, self.join_lines)
        return self.parser.running_text.analyze(line.text, self.join_lines)

    def _draw(self, line: Line) -> None:
        from kiyose.render.lattices import lattice_graph
        from kiyose.render.pictures import save

        routes = self.parser.running_text.analyser.routes(line.text)
        save(lattice_graph(line.text, routes), self.output.picture_for(line))

    def _place_holder(self, line: Line, error: LimitError) -> str | None:
        """What a format that keeps in step with the input gives for a line that is refused."""
        if self.output.style == "json":
            return as_json(text=line.text[:80], sentences=[], error=error.to_dict(self.lang))
        return FORMATS[self.output.style].blank

    def _shown(self, line: Line, sentences: list[Sentence]) -> str | None:
        if self.output.style == "json":
            found = [sentence.to_dict() for sentence in sentences]
            return as_json(text=line.text, sentences=found, error=None)
        style = FORMATS[self.output.style]
        records = [sentence.describe(style.needs, self.lang) for sentence in sentences]
        offered = {"lang": self.lang, "colour": self._colour, "number": line.number}
        keywords = {name: offered[name] for name in style.takes}
        if self.nbest and self.output.style == "morphemes":
            results = [self._write([record], **keywords) for record in records]
            return "\n\n".join(
                say("analyze.ranked", self.lang, rank=n + 1, cost=records[n].cost, result=result)
                for n, result in enumerate(results)
            )
        if self.nbest and records and "number" not in keywords:
            return "\n".join(self._write([record], **keywords) or "" for record in records)
        return self._write(records, **keywords)

    @cached_property
    def _wants_only_cuts(self) -> bool:
        return self.output.style == "wakati" and not (
            self.nbest or self.trace or self.output.picture
        )

    @cached_property
    def _colour(self) -> bool:
        return self.output.colour

    @cached_property
    def _write(self) -> Callable[..., str | None]:
        return FORMATS[self.output.style].load_writer()


@dataclass
class VocabularyJob(AnalyzeJob):
    """Counts the words of every line, for one table at the end."""

    accent: bool = False
    counts: Counter[Entry] = field(default_factory=Counter)

    def _shown(self, line: Line, sentences: list[Sentence]) -> None:
        self.counts.update(count_words(sentence.describe(["words"]) for sentence in sentences))

    def table(self, _: Line) -> Answer:
        return Answer(vocabulary_csv(self.counts, self.lang, self.accent))
