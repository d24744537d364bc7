"""Words that no list has, found by their script: numbers, names, loanwords, and any other sign."""

from __future__ import annotations

import itertools
import re
from array import array
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon import stems
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.script import kana
from kiyose.sentence.connection.procedures import class_attribute
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.lattice.continuations import Continuations, stem_texts
from kiyose.sentence.lattice.morphs import FREE, Label, Morph, signature
from kiyose.sentence.lattice.pricing import Prices
from kiyose.sentence.lattice.words import STEM_POS, class_features

ANY_NAME = "\ufffc"
"""The letter that stands for a URL or the like. It connects as a long Latin word does."""

_NUMERALS = "〇一二三四五六七八九十百千万億兆"
_LETTER = rf"[^\W\d_ぁ-ヿ{kana.KANJI}]"
_VOWEL_SIGNS = "\u0591-\u05c7\u064b-\u065f\u0900-\u0fff"
"""Hebrew's, Arabic's, and the scripts of South Asia, whose signs are not counted as letters."""
_RUNS = {
    "K": f"[{kana.KANJI}]+",
    "h": "[ぁ-ゖ][ぁ-ゖー]*",
    "k": "[ァ-ヺ][ァ-ヺー]*",
    "N": f"[０-９]+(?:[，．][０-９]+)*[{_NUMERALS}０-９]*",
    "A": f"{_LETTER}(?:{_LETTER}|[０-９{_VOWEL_SIGNS}])*",
    "U": ANY_NAME,
    "S": r"\s",
    "o": ".",
}
"""The scripts: kanji, hiragana, katakana, a number, other letters, a URL, a space, any other."""
_RUN = re.compile("|".join(f"(?P<{name}>{run})" for name, run in _RUNS.items()), re.DOTALL)
_NUMBER = re.compile(f"[{_NUMERALS}]{{2,}}")
_CAPITALISED = re.compile("[Ａ-Ｚ][ａ-ｚ]+(?=[Ａ-Ｚ][ａ-ｚ])")

_POS = {"N": "noun.numeral", "S": "symbol.space", "o": "symbol.other"}
_NOUN, _NAME = "noun.common", "noun.proper.other"
_MODEL_STEMS = {"consonant": "アる", "adjective": "アい", "na": "ア"}
"""New verbs and adjectives are made of katakana: ググる, エモい, レアだ."""

_LONGEST_KANJI, _LONGEST_HIRAGANA, _LONGEST_PART = 3, 8, 12
_LONGEST_COUNTED = 9
_LONGEST_KEPT = 40
_OPENERS, _CLOSERS = tuple("（、　・「"), tuple("）、　・」，")


class UnknownMorphs(NamedTuple):
    """The number of the label for each part of speech, and the morphs of new stems.

    A new stem's text is what follows its katakana: nothing, or the っ of ググった.
    """

    labels: dict[str, int]
    stems: list[Morph]


def unknown_morphs(
    grammar: ClauseGrammar, continuations: Continuations, labels: list[Label]
) -> UnknownMorphs:
    """Make what does not depend on a word's length, and add its labels to `labels`."""

    def add_label(pos: str, ending: str = "", **features: str) -> int:
        corpus = parts_of_speech()[pos].corpus
        labels.append(Label(pos, ending, {"_corpus": corpus, "unknown": "yes", **features}))
        return len(labels) - 1

    found = UnknownMorphs({pos: add_label(pos) for pos in (_NOUN, _NAME, *_POS.values())}, [])
    for name, spelling in _MODEL_STEMS.items():
        word_class = grammar.lexicon.classes[name]
        record = stems.to_record([spelling, kana.hiragana(spelling), name, "1"], word_class)
        assert record is not None
        stem, pos = grammar.lexicon.stem(record), STEM_POS[word_class.category]
        ending = stem.cited(spelling)[1:]
        label = add_label(pos, ending, **class_features(word_class, stem.sounds[-1]))
        sides = Side(parts_of_speech()[pos].left), Side(class_attribute(word_class))
        for text, shapes in stem_texts(stem, grammar.sounds.shapes(stem, stem.writing)).items():
            morph = Morph(text[1:], *sides, continuations.number(shapes), (label,), (f"u {pos}",))
            found.stems.append(morph)
    return found


class UnknownWords:
    """Proposes words for a text. Only their script and length count."""

    def __init__(self, morphs: UnknownMorphs, prices: Prices) -> None:
        self._labels, self._prices = morphs.labels, prices
        self._groups: dict[tuple[str, int, str], int] = {}
        self._runs: dict[tuple[str, int, bool], array[int]] = {}
        self._new_stems, self._new_geminates = (
            prices.group([prices.candidate(stem) for stem in morphs.stems if stem.text == text])
            for text in ("", "っ")
        )
        *_, as_name = self._morphs("A", _LONGEST_COUNTED, "whole")
        self._any_name = prices.group([prices.candidate(as_name)])

    def guesses(self, text: str) -> array[int]:
        """The unknown words as the kernel's lattice takes them. Every place starts one."""
        found, runs = array("i"), self._runs
        for run in _RUN.finditer(text):
            script, (start, end) = run.lastgroup or "o", run.span()
            kind = (script, end - start, script == "h" and _is_set_off(text, start, end))
            found.append(start)
            found += runs.get(kind) or self._run(*kind)
            if script == "k" and text.startswith("っ", end):
                found.extend((start, 1, 0, end - start + 1, self._new_geminates))
        for pattern, script, place in ((_NUMBER, "N", "kanji"), (_CAPITALISED, "A", "capitalised")):
            for word in pattern.finditer(text):
                length = len(word[0])
                found.extend((word.start(), 1, 0, length, self._group(script, length, place)))
        return found

    def _run(self, script: str, size: int, is_set_off: bool) -> array[int]:
        """How many words a run of one script may have, and each one's offset, length and group."""
        words = [(0, 1, self._any_name)] if script == "U" else []
        for start, end in () if words else _spans(script, size, is_set_off):
            place = "alone" if script == "h" and not is_set_off else _place(start, end, size)
            words.append((start, end - start, self._group(script, end - start, place)))
        if script == "k":
            words.append((0, size, self._new_stems))
        found = array("i", [len(words), *itertools.chain.from_iterable(words)])
        if size < _LONGEST_KEPT:
            self._runs[script, size, is_set_off] = found
        return found

    def _group(self, script: str, length: int, place: str) -> int:
        key = (script, min(length, _LONGEST_COUNTED), place)
        if key not in self._groups:
            candidates = map(self._prices.candidate, self._morphs(*key))
            self._groups[key] = self._prices.group(candidates, has_noun=script in "KhkSo")
        return self._groups[key]

    def _morphs(self, script: str, length: int, place: str) -> Iterator[Morph]:
        may_be_name = script in "kA" and place == "whole"
        word = signature(script, length, unknown=True)
        for pos in (_NOUN, _NAME) if may_be_name else (_POS.get(script, _NOUN),):
            part = parts_of_speech()[pos]
            features = (f"u {pos} {script}", f"u {script} {length}", f"u {script} {length} {place}")
            sides = Side(part.left, word), Side(part.right, word)
            yield Morph("", *sides, FREE, (self._labels[pos],), features)


def _is_set_off(text: str, start: int, end: int) -> bool:
    """Hiragana between brackets or commas is often the reading of a name."""
    is_between = text.startswith(_CLOSERS, end) and text.endswith(_OPENERS, 0, start)
    return is_between and end - start < _LONGEST_KEPT


def _spans(script: str, size: int, is_set_off: bool) -> list[tuple[int, int]]:
    """The stretches of a run that may be a word."""
    if script == "K" or is_set_off:
        longest = _LONGEST_HIRAGANA if is_set_off else _LONGEST_KANJI
        return [(a, b) for a in range(size) for b in range(a + 1, min(a + longest, size) + 1)]
    if script == "h":
        return [(start, start + 1) for start in range(size)]
    to_the_end = [(start, size) for start in range(size)]
    if script != "k":
        return to_the_end
    return to_the_end + [(0, end) for end in range(2, min(_LONGEST_PART, size - 1))]


def _place(start: int, end: int, size: int) -> str:
    """Where a word stands in its run."""
    if start == 0:
        return "whole" if end == size else "first"
    return "last" if end == size else "inner"
