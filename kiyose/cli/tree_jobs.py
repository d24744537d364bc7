"""What `kiyose tree` does with one input. A job pickles, so that other processes can run it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from kiyose import limits
from kiyose.api import Parser, Sentence
from kiyose.api.syntax import with_reading
from kiyose.cli import options
from kiyose.cli.batch import Answer, Frame, refusal
from kiyose.cli.inputs import Line
from kiyose.cli.outputs import Output, as_json
from kiyose.errors import InputError, LimitError, NoParse, UsageError
from kiyose.messages import message, say
from kiyose.render.dependencies import arcs_text, bracket_text
from kiyose.sentence.records import SentenceRecord
from kiyose.tables import unknown

_MOST_ECHOED = 80


class TreeView(NamedTuple):
    """`every` reading or the best; drawn as `arcs` or a tree; with predicates' `derivations`."""

    lang: str
    every: bool
    arcs: bool
    derivations: bool


def parser_for(given: Mapping[str, Any]) -> Parser:
    """The Parser for these options. Misspelt advice is told of the sentence grammar's too."""
    if given["without"]:
        plain = options.parser_for({**given, "without": ()})
        grammars = plain.running_text.syntax.rules, plain.clause_grammar.rules
        known = [name for grammar in grammars for name in grammar.advice_names()]
        for name in given["without"]:
            if name not in known:
                raise UsageError(unknown(message("grammar.advice"), name, known))
    return options.parser_for(given)


def frame(output: Output, view: TreeView) -> Frame:
    if output.style != "latex":
        return Frame(between="\n" if output.style == "text" else "")
    from kiyose.render.latex import LATEX_END, LATEX_START
    from kiyose.render.sentence_latex import ARCS_START

    return Frame(ARCS_START if view.arcs else LATEX_START, "\n", LATEX_END)


@dataclass
class TreeJob:
    parser: Parser
    output: Output
    view: TreeView

    def __call__(self, line: Line) -> Answer:
        is_json = self.output.style == "json"
        try:
            sentences = list(map(self._readings, self._analysed(line.text)))
            if self.output.picture or self.output.style == "latex":
                _require_drawable(sentences)
        except InputError as error:
            fault = error.to_dict(self.view.lang)
            result = as_json(text=line.text[:_MOST_ECHOED], sentences=[], error=fault)
            return refusal(error, line, self.view.lang, result if is_json else None)
        if self.output.picture:
            self._draw(sentences, self.output.picture_for(line))
        if is_json:
            return Answer(
                as_json(text=line.text, sentences=list(map(_fields, sentences)), error=None)
            )
        between = "\n\n" if self.output.style == "text" else "\n"
        return Answer(between.join(text for each in sentences for text in self._written(each)))

    def _analysed(self, text: str) -> list[Sentence]:
        if len(text) > limits.LINE_CHARACTERS:
            raise LimitError.past(message("analyze.the-line"), limits.LINE_CHARACTERS)
        if not text.strip():
            raise NoParse("empty", message("syntax.empty"), text)
        return self.parser.analyze(text)

    def _readings(self, sentence: Sentence) -> list[SentenceRecord]:
        """A record for each reading. Its cost is that of the tree, over the best one's.

        Only the best one has roles.
        """
        needs = ["predicates" if self.view.derivations else "phrases"]
        has_roles = self.output.style in ("text", "json") or (
            self.output.picture and self.view.arcs
        )
        best = sentence.describe([*needs, "roles"] if has_roles else needs, self.view.lang)
        other = best._replace(phrases=[phrase._replace(part=None) for phrase in best.phrases])
        structure = sentence.structure
        readings = structure.readings() if self.view.every else [structure.best]
        return [
            with_reading(other if n else best, each)._replace(cost=each.cost - readings[0].cost)
            for n, each in enumerate(readings)
        ]

    def _written(self, readings: list[SentenceRecord]) -> list[str]:
        lang = self.view.lang
        if self.output.style == "bracket":
            return list(map(bracket_text, readings))
        if self.output.style == "latex":
            from kiyose.render.sentence_latex import arcs_latex, tree_latex

            write = arcs_latex if self.view.arcs else tree_latex
            return [write(reading, lang) for reading in readings]
        texts = [arcs_text(reading, lang) for reading in readings]
        if not self.view.every:
            return texts
        return [
            say("syntax.reading", lang, number=n + 1, count=len(texts), cost=readings[n].cost)
            + f"\n{text}"
            for n, text in enumerate(texts)
        ]

    def _draw(self, sentences: list[list[SentenceRecord]], path: str) -> None:
        from kiyose.render.sentence_pictures import draw_sentences

        records = [reading for readings in sentences for reading in readings]
        draw_sentences(records, path, self.view.arcs, self.view.lang)


def _require_drawable(sentences: list[list[SentenceRecord]]) -> None:
    """Leave out the least likely readings until the rest fit in one picture."""
    most = limits.TREE_PICTURE_PHRASES
    phrases = sum(len(readings[0].phrases) for readings in sentences)
    if phrases > most:
        raise LimitError.past(message("syntax.drawn-line"), most, message("syntax.phrases"))
    for readings in sentences:
        del readings[most // phrases :]


def _fields(readings: list[SentenceRecord]) -> dict[str, Any]:
    """The best reading's arcs are given with the phrases, and each reading's apart."""
    best = readings[0]
    phrases = [
        {
            "text": phrase.text,
            "start": phrase.morphemes[0].start,
            "end": phrase.morphemes[-1].end,
            "head": phrase.head,
            "relation": phrase.relation,
            "role": phrase.part and phrase.part.role,
        }
        for phrase in best.phrases
    ]
    trees = [
        {
            "cost": round(reading.cost, 2),
            "heads": [phrase.head for phrase in reading.phrases],
            "relations": [phrase.relation for phrase in reading.phrases],
            "tree": bracket_text(reading),
        }
        for reading in readings
    ]
    return {"text": best.text, "start": best.start, "phrases": phrases, "readings": trees}
