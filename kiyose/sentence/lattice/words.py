"""The morphs and labels of listed words and stems."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from kiyose.lexicon import Lexicon
from kiyose.lexicon.entries import WordClass, cost_of
from kiyose.lexicon.records import Record
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.script import kana
from kiyose.sentence.connection.procedures import Connections, class_attribute
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.lattice.morphs import (
    FREE,
    OWN_BONUS_PER_LETTER,
    Label,
    Morph,
    look,
    script_of,
    with_reading,
)
from kiyose.sentence.lattice.word_table import Cells, StemRow, WordRow, read_row

STEM_POS = {"Verb": "verb", "QVerb": "adjective.qualitative", "QNoun": "adjective.nominal"}

_RARITY = 0.02
"""How much a stem's frequency counts: just enough to choose between stems that training ties."""
_LONGEST_COUNTED = 6


def word_feature(kind: str, lemma: str) -> str:
    """The name of a word's own weight. `kind` is its part of speech, or a stem's class."""
    return f"w {kind} {lemma}"


def stem_lemma(kind: str, spelling: str) -> str:
    """A stem as the corpora and the costs cite it."""
    return spelling + "だ" if kind == "na" else spelling


def class_features(word_class: WordClass, last_sound: str) -> dict[str, str]:
    """What rewrite rules need to name a stem's conjugation."""
    return {"_class": word_class.name, "_last": last_sound if word_class.category else ""}


class Words:
    """Makes morphs of rows. The `common` words have sides of their own; others go by look."""

    def __init__(self, lexicon: Lexicon, connections: Connections, common: Collection[str]) -> None:
        self._classes, self._connections = lexicon.classes, connections
        self._parts_of_speech = parts_of_speech()
        self._features: dict[tuple[str, str], Mapping[str, str]] = {}
        self.common = {*common, *connections.words, *connections.auxiliaries}

    def morphs(self, text: str, cells: Cells, own: bool = False) -> list[Morph]:
        """The morphs of a row that is spelt `text`, which may be the user's `own`."""
        row, key = read_row(cells), "\t".join([text, *cells])
        morph = (
            self._word(text, row, key) if isinstance(row, WordRow) else self._stem(text, row, key)
        )
        if own:
            morph = morph._replace(bias=morph.bias - OWN_BONUS_PER_LETTER * len(text))
        if isinstance(row, StemRow) and row.bare and text:
            return [morph, *morph.bare().with_twins(self._connections)]
        return morph.with_twins(self._connections)

    def _word(self, text: str, row: WordRow, key: str) -> Morph:
        pos, sources = row.pos, row.sources
        script, size = script_of(text), min(len(text), _LONGEST_COUNTED)
        is_common = text in self.common
        features: tuple[str, ...] = (
            word_feature(pos, text),
            f"s {pos} {sources}",
            f"l {pos} {script}{size}",
            f"x {sources} {script}{size}",
        )
        if script == "K" and size > 1 and "J" not in sources and not is_common:
            features += ("a " + text[0], "z " + text[-1])  # It may be no unit: 宋代 is 宋 and 代.
        part, word = self._parts_of_speech[pos], text if is_common else look(script, size)
        left, right = Side(part.left, word), Side(part.right, word)
        return Morph(text, left, right, FREE, (key,), features, 0.0, sources)

    def _stem(self, text: str, row: StemRow, key: str) -> Morph:
        record = row.record
        name, mark = record.word_class, record.marks
        word_class, lemma = self._classes[name], stem_lemma(name, record.spelling)
        pos = STEM_POS[word_class.category]
        script = script_of(text if name == "na" else record.spelling[0])
        size = min(len(record.spelling), _LONGEST_COUNTED)
        features = (
            word_feature(name, lemma),
            f"s {pos} {mark}",
            f"l {pos} {script}{size}",
            f"x {mark}{name} {script}",
        )
        word = lemma if lemma in self.common else self._look_of_stem(text, name)
        left = Side(self._parts_of_speech[pos].left, word)
        right = Side(class_attribute(word_class), word)
        bias = _RARITY * cost_of(float(record.frequency))
        return Morph(text, left, right, row.joint, (key,), features, bias, mark)

    @staticmethod
    def _look_of_stem(text: str, class_name: str) -> str:
        """A verb with a kanji is seldom mistaken for anything else, and needs no look."""
        script = script_of(text)
        return look(script, len(text)) if class_name == "na" or script == "h" else ""

    def label(self, key: str) -> Label:
        text, *cells = key.split("\t")
        row = read_row(cells)
        if isinstance(row, StemRow):
            return self.stem_label(text, row.record)
        features = self._features.get((row.pos, row.sem))
        if features is None:
            features = {"_corpus": self._parts_of_speech[row.pos].corpus, "sem": row.sem}
            self._features[row.pos, row.sem] = features
        return Label(row.pos, text, features, (), row.reading or kana.hiragana(text), len(text))

    def stem_label(self, text: str, record: Record) -> Label:
        word_class = self._classes[record.word_class]
        part = self._parts_of_speech[STEM_POS[word_class.category]]
        lemma = record.spelling
        if word_class.category == "QNoun":
            lemma += kana.to_kana(word_class.ending)
        features = {
            "_corpus": part.corpus,
            **class_features(word_class, record.spoken[-1]),
            "gloss": record.gloss,
            "_citation": lemma,
        }
        return with_reading(Label(part.name, lemma, features), text, record.spelt, record.spoken)
