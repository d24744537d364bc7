"""The pieces of the words and stems that a dictionary lists.

A text meets thousands of these, each for the first time, so whatever words of one kind share is worked out once.
"""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape
from kiyose.lexicon import Record
from kiyose.lexicon.entries import cost_of
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.phonology.rules import REACH
from kiyose.script import kana
from kiyose.sentence.connection import Side
from kiyose.sentence.pieces import Joint, Part, Piece, look, owed_by, script_of, stem_texts
from kiyose.sentence.sides import class_attribute
from kiyose.sentence.workshop import (
    OWN_BONUS_PER_LETTER,
    Sides,
    Workshop,
    class_attributes,
    may_be_bare,
)

WORD_CELLS = 4
"""A word's row is its part of speech, reading, sources and sem. A stem's record is longer."""

_STEM_POS = {"Verb": "verb", "QVerb": "adjective.qualitative", "QNoun": "adjective.nominal"}
_RARITY = 0.02
_LONGEST_COUNTED = 6


def word_feature(kind: str, lemma: str) -> str:
    """The name of a word's own weight. `kind` is its part of speech, or its class if it is a stem."""
    return f"w {kind} {lemma}"


def stem_lemma(kind: str, spelling: str) -> str:
    """A stem as the corpora and the costs cite it."""
    return spelling + "だ" if kind == "na" else spelling


class ListedWords:
    def __init__(self, grammar: ClauseGrammar, workshop: Workshop) -> None:
        self._grammar, self._workshop, self._weight = grammar, workshop, workshop.weight
        self._common, self._parts_of_speech = workshop.common, parts_of_speech()
        self._shared: dict[tuple[object, ...], tuple[tuple[str, ...], float]] = {}
        self._sides: dict[tuple[object, ...], list[Sides]] = {}
        self._joints: dict[tuple[object, ...], tuple[Joint, bool] | None] = {}
        self._attributes: dict[tuple[str, str], dict[str, str]] = {}
        # Bound once: the fewer objects a word makes, the less the garbage collector has to do.
        self._part_of_row, self._part_of_record = self._word_part, self._stem_part

    def _priced(self, *features: str) -> tuple[tuple[str, ...], float]:
        return features, sum([self._weight(feature, 0.0) for feature in features])

    def word(self, text: str, cells: Sequence[str], own: bool = False) -> list[Piece]:
        pos, sources, script, size = (
            cells[0],
            cells[2],
            script_of(text),
            min(len(text), _LONGEST_COUNTED),
        )
        kind = (pos, sources, script, size)
        if kind not in self._shared:
            self._shared[kind] = self._priced(
                f"s {pos} {sources}", f"l {pos} {script}{size}", f"x {sources} {script}{size}"
            )
        key = (pos, text) if text in self._common else (pos, script, size)
        if key not in self._sides:
            part, name = (
                self._parts_of_speech[pos],
                text if text in self._common else look(script, size),
            )
            self._sides[key] = self._workshop.sides(
                Side(part.left, name), Side(part.right, name), free=True
            )
        (features, cost), weight, name = self._shared[kind], self._weight, word_feature(pos, text)
        bias, source = -OWN_BONUS_PER_LETTER * len(text) if own else 0.0, "\t".join(cells)
        cost += weight(name, 0.0) + bias
        if script == "K" and size > 1 and "J" not in sources and text not in self._common:
            first, last = "a " + text[0], "z " + text[-1]  # It may be no unit: 宋代 is 宋 and 代.
            features, cost = features + (first, last), cost + weight(first, 0.0) + weight(last, 0.0)
        pieces = []
        for left, right, row in self._sides[key]:
            pieces.append(
                Piece(
                    text,
                    self._part_of_row,
                    left,
                    right,
                    None,
                    name,
                    features,
                    bias,
                    cost,
                    row,
                    source,
                )
            )
        return pieces

    def _joint(self, text: str, record: Record) -> tuple[Joint, bool] | None:
        """The suffixes that complete the stem when it is spelt `text`, and whether it may do without."""
        spelt, spoken, spelling, _, name = record[:5]
        cut = (len(spelling) - len(text), spelling.startswith(text) or text[-1:])
        alike = (name, spoken[-REACH:], spelt[-1].isascii(), owed_by(spelt), cut)
        if alike not in self._joints:
            stem = self._grammar.lexicon.stem(record)
            shapes = stem_texts(stem, self._grammar.sounds.shapes(stem, stem.writing)).get(text)
            self._joints[alike] = (
                (self._workshop.joint(shapes), may_be_bare(shapes)) if shapes else None
            )
        return self._joints[alike]

    def stem(self, text: str, record: Record, own: bool = False) -> list[Piece]:
        """The pieces in which a stem is spelt `text`."""
        if not (found := self._joint(text, record)):
            return []
        (joint, bare), spelling, name, mark = found, record[2], record[4], record[9]
        pos = _STEM_POS[self._grammar.lexicon.classes[name].category]
        lemma, script = stem_lemma(name, spelling), script_of(text)
        word = (
            lemma
            if lemma in self._common
            else look(script, len(text))
            if name == "na" or script == "h"
            else ""
        )
        script, size = (
            script if name == "na" else script_of(spelling[0]),
            min(len(spelling), _LONGEST_COUNTED),
        )
        kind = (name, mark, script, size)
        if kind not in self._shared:
            self._shared[kind] = self._priced(
                f"s {pos} {mark}", f"l {pos} {script}{size}", f"x {mark}{name} {script}"
            )
        (features, cost), own_feature = self._shared[kind], word_feature(name, lemma)
        source = "\t".join(record)
        bias = _RARITY * cost_of(float(record[5])) - own * OWN_BONUS_PER_LETTER * len(text)
        if bare or not text:
            sides, features = self._stem_sides(pos, name, word), (own_feature, *features)
            return self._workshop.open(
                text, self._part_of_record, *sides, joint, bare, features, bias, source
            )
        if (name, word, None) not in self._sides:
            self._sides[name, word, None] = self._workshop.sides(
                *self._stem_sides(pos, name, word), free=False
            )
        ((left, right, row),) = self._sides[name, word, None]
        cost += self._weight(own_feature, 0.0) + bias
        return [
            Piece(
                text,
                self._part_of_record,
                left,
                right,
                joint,
                own_feature,
                features,
                bias,
                cost,
                row,
                source,
            )
        ]

    def _stem_sides(self, pos: str, name: str, word: str) -> tuple[Side, Side]:
        return Side(self._parts_of_speech[pos].left, word), Side(
            class_attribute(self._grammar.lexicon, name), word
        )

    def _word_part(self, text: str, row: str) -> Part:
        pos, reading, _, sem = row.split("\t")
        attributes = self._attributes.get((pos, sem))
        if attributes is None:
            attributes = self._attributes[pos, sem] = {
                "_corpus": self._parts_of_speech[pos].corpus,
                "sem": sem,
            }
        return Part(pos, text, reading or kana.hiragana(text), attributes)

    def _stem_part(self, _text: str, row: str) -> Part:
        stem = self._grammar.lexicon.stem(row.split("\t"))
        pos, lemma = self._parts_of_speech[_STEM_POS[stem.category]], stem.cited(stem.spelling)
        attributes = {
            "_corpus": pos.corpus,
            **class_attributes(stem),
            "gloss": stem.gloss,
            "_citation": lemma,
        }
        shape = Shape(stem, stem.writing, self._grammar.sounds.ending(stem, stem.writing))
        return Part(pos.name, lemma, "", attributes, shape)
