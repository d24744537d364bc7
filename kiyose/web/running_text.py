"""What the page shows of a sentence or a composition."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.api import Analysis, Parser, Sentence
from kiyose.api.findings import Findings
from kiyose.messages import say
from kiyose.render.furigana import ruby_html
from kiyose.render.html import inline_svg
from kiyose.render.pictures import render
from kiyose.render.sentence_pictures import arcs_graph
from kiyose.render.word_lists import is_content_word
from kiyose.sentence.records import PhraseRecord, SentenceRecord, Word

_MOST_TREES = 3
"""Of a longer text, each sentence is a link to its own page, which has its tree."""


class Stretch(NamedTuple):
    """Some of a sentence as HTML with furigana, and the `predicate` that it is, if it is one."""

    html: str
    predicate: Analysis | None = None


class Line(NamedTuple):
    """A sentence: its `text`, its `stretches`, its `tree` as HTML if that is drawn, and the
    `phrases` whose roles and particles are then explained.
    """

    text: str
    stretches: list[Stretch]
    tree: str
    phrases: Sequence[PhraseRecord]

    @property
    def predicates(self) -> list[Analysis]:
        return [stretch.predicate for stretch in self.stretches if stretch.predicate]


class Text(NamedTuple):
    """The `findings` of a text, and then its `lines` and `words`.

    If it `was_corrected`, those are of the corrected text: a mistake would be cut and read wrongly.
    """

    findings: Findings
    was_corrected: bool
    lines: list[Line]
    words: list[Word]


def _stretches(sentence: Sentence) -> Iterator[Stretch]:
    """A predicate may run on over the next phrases, as 読んだことがある does."""

    def between(start: int, end: int) -> str:
        return ruby_html([token for token in sentence if start <= token.start < end])

    done = sentence.start
    for phrase in sentence.phrases:
        predicate, start = phrase.predicate, phrase.predicate_start
        if predicate is not None and start is not None and start >= done:
            yield Stretch(between(done, start))
            done = start + len(predicate.text)
            yield Stretch(between(start, done), predicate)
    yield Stretch(between(done, sentence.start + len(sentence.text)))


def has_a_tree(sentence: Sentence) -> bool:
    return 1 < len(sentence.phrases) <= limits.SENTENCE_PHRASES


def _tree_html(record: SentenceRecord, lang: str) -> str:
    arcs = (
        f"{each.text} → {record.phrases[each.head].text}" for each in record.phrases if each.head
    )
    description = say("labels.tree-of", lang, text="; ".join(arcs))
    return inline_svg(render(arcs_graph([record], lang), "svg"), description)


def read_text(parser: Parser, text: str, lang: str) -> Text:
    findings = parser.check(text)
    corrected = findings.corrected()
    sentences = [sentence for sentence in parser.analyze(corrected) if sentence.text.strip()]
    lines = []
    for sentence in sentences:
        is_short = len(sentences) <= _MOST_TREES
        record = sentence.describe(["tree", "roles"] if is_short else [], lang)
        tree = _tree_html(record, lang) if is_short and has_a_tree(sentence) else ""
        told = [
            each for each in record.phrases if each.part and (each.part.says or each.part.particles)
        ]
        lines.append(Line(sentence.text.strip(), list(_stretches(sentence)), tree, told))
    words: dict[tuple[str, str, str], Word] = {}
    for word in (word for sentence in sentences for word in sentence.words):
        if is_content_word(word):
            words.setdefault((word.headword, word.reading, word.meaning), word)
    return Text(findings, corrected != text, lines, list(words.values()))
