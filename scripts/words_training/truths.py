"""What a corpus knows of a sentence: its readings, or its entries. None knows both."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from sources import unidic

from kiyose.lexicon import kanji
from kiyose.lexicon.senses import senses_of
from kiyose.script import kana
from kiyose.sentence.training.corpus import CorpusWord, corpus_lines
from kiyose.sentence.words.line import has_kanji

_RUBY = re.compile(r"([^\sぁ-んァ-ヴー、。？！・「」()]+)\(([ぁ-ゔー]+)\)|(.)")
_IN_BRACKETS = re.compile(r"\[(.+?)\|(.+?)\]|(.)")
_IN_SPEECH = {
    ("明日", "あす"): "あした",
    ("私", "わたくし"): "わたし",
    ("日本", "にっぽん"): "にほん",
}
"""Where a writer has a free choice, the reading that a textbook gives."""
_INDEXED = re.compile(r"(\d+)-(\d+):(\d+):(\d+)")


class Readings:
    """The readings of a sentence, as (text, reading) pieces. An empty reading is an unknown one."""

    def __init__(self, pieces: Iterable[tuple[str, str]]) -> None:
        self.text, self._said = "", ""
        self._cuts = {0: 0}
        for text, reading in pieces:
            reading = kana.hiragana(_IN_SPEECH.get((text, reading), reading)) or "?"
            letters = kanji.align(text, reading) if len(text) > 1 and text != reading else None
            said = [letter.said for letter in letters or ()] or list(text) * (text == reading)
            for part in zip(text, said, strict=True) if said else [(text, reading)]:
                self.text, self._said = self.text + part[0], self._said + part[1]
                self._cuts[len(self.text)] = len(self._said)

    def between(self, start: int, end: int) -> str | None:
        if start not in self._cuts or end not in self._cuts:
            return None
        reading = self._said[self._cuts[start] : self._cuts[end]]
        return None if "?" in reading else reading


class Indexed(NamedTuple):
    """A word of the Tanaka Corpus's index. A `sense` of 0 is one that nobody marked."""

    start: int
    end: int
    entry: int
    sense: int


class Entries(NamedTuple):
    """A sentence, most of its words, and its translation."""

    text: str
    words: list[Indexed]
    english: str


class Glossed(NamedTuple):
    """A sentence, and for the words that start at some places, a part of their meaning."""

    text: str
    glosses: dict[int, str]


def with_entries(path: str) -> Iterator[Entries]:
    for line in itertools.islice(corpus_lines(path), 1, None):
        text, words, english = line.rstrip("\r\n").split("\t")
        yield Entries(text, [Indexed(*map(int, each)) for each in _INDEXED.findall(words)], english)


def with_ruby(path: str) -> Iterator[Readings]:
    for line in Path(path).read_text("utf-8").splitlines()[1:]:
        yield Readings((text + plain, ruby + plain) for text, ruby, plain in _RUBY.findall(line))


def _own(name: str) -> Iterator[list[tuple[str, str, str]]]:
    """Each sentence of a file here, as pieces: a text and what is said of it, or a plain letter."""
    lines = Path(__file__).with_name(name).read_text("utf-8").splitlines()
    for sentence in re.findall("[^。]+。", "".join(line for line in lines if line[0] != "#")):
        yield _IN_BRACKETS.findall(sentence)


def own_readings() -> Iterator[Readings]:
    """A kanji with no reading in brackets has an unknown one."""
    for pieces in _own("homographs.txt"):
        yield Readings(
            (text + each, ruby + each * (not has_kanji(each))) for text, ruby, each in pieces
        )


def own_senses() -> Iterator[Glossed]:
    for pieces in _own("senses.txt"):
        sentence = Glossed("", {})
        for text, gloss, letter in pieces:
            if gloss:
                sentence.glosses[len(sentence.text)] = gloss
            sentence = sentence._replace(text=sentence.text + text + letter)
        yield sentence


def as_annotated(sentence: Sequence[CorpusWord]) -> Readings:
    def reading(word: CorpusWord) -> str:
        first = word.reading.partition("/")[0]
        return first if kana.is_kana(first) else ""

    return Readings((word.surface, reading(word)) for word in sentence)


def _by_end(words: Iterable[tuple[str, ...]]) -> dict[int, str]:
    """What has been said, by each place in the text where a word ends."""
    said, end, found = "", 0, {0: ""}
    for spelling, reading, *_ in words:
        said += reading if has_kanji(spelling) or spelling.isdigit() else kana.hiragana(spelling)
        end += len(spelling)
        found[end] = said
    return found


def as_agreed(sentence: Sequence[CorpusWord]) -> Readings:
    """Both analysers say わたくし and あす, so the corpus must agree too against a core reading."""
    text = "".join(word.surface for word in sentence)
    analysed = (unidic.read_by_sudachi(text), unidic.read_by_unidic(text), sentence)
    heard = [_by_end(word[:2] for word in words) for words in analysed]
    pieces = []
    for start, end in itertools.pairwise(sorted(set(heard[0]).intersection(*heard))):
        sudachi, mecab, corpus = (said[end][len(said[start]) :] for said in heard)
        is_sure = sudachi == mecab and (sudachi == corpus or _may_be(text[start:end], sudachi))
        pieces.append((text[start:end], sudachi if is_sure and kana.is_kana(sudachi) else ""))
    return Readings(pieces)


def _may_be(spelling: str, reading: str) -> bool:
    core = [each.reading for each in senses_of(spelling) if "L" in each.marks]
    return not core or reading in core
