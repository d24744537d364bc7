"""Words that no list has, found by their script: numbers, names, loanwords, and any other sign."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon import stems
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.script import kana
from kiyose.sentence.connection.procedures import class_attribute
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.lattice.joints import Joints, stem_texts
from kiyose.sentence.lattice.morphs import FREE, Candidate, Group, Label, Morph, look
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


def unknown_morphs(grammar: ClauseGrammar, joints: Joints, labels: list[Label]) -> UnknownMorphs:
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
            morph = Morph(text[1:], *sides, joints.number(shapes), (label,), (f"u {pos}",))
            found.stems.append(morph)
    return found


class UnknownWords:
    """Proposes words for a text. Only their script and length count."""

    def __init__(self, morphs: UnknownMorphs, prices: Prices) -> None:
        self._labels, self._prices = morphs.labels, prices
        self._candidates: dict[tuple[str, int, str], list[Candidate]] = {}
        self._runs: dict[tuple[str, int, bool], list[list[Group]]] = {}
        self._new_stems = [prices.candidate(stem) for stem in morphs.stems if not stem.text]
        self._new_geminates = [prices.candidate(s) for s in morphs.stems if s.text == "っ"]

    def guesses(self, text: str) -> list[Sequence[Group]]:
        """For each place in the text, the unknown words that may start there: at least one."""
        found: list[Sequence[Group]] = []
        for run in _RUN.finditer(text):
            script, (start, end) = run.lastgroup or "o", run.span()
            kind = (script, end - start, script == "h" and _is_set_off(text, start, end))
            found += self._runs.get(kind) or self._run(*kind)
            if script == "k" and text.startswith("っ", end):
                found[start] = [*found[start], (end - start + 1, 0, (), self._new_geminates)]
        for pattern, script, place in ((_NUMBER, "N", "kanji"), (_CAPITALISED, "A", "capitalised")):
            for word in pattern.finditer(text):
                start = word.start()
                found[start] = [*found[start], self._group(script, len(word[0]), place)]
        return found

    def _run(self, script: str, size: int, is_set_off: bool) -> list[list[Group]]:
        """For each place in a run of one script, the words that may start there."""
        if script == "U":
            *_, as_name = self._morphs("A", _LONGEST_COUNTED, "whole")
            return [[(1, 0, [self._prices.candidate(as_name)], ())]]
        found: list[list[Group]] = [[] for _ in range(size)]
        for start, end in _spans(script, size, is_set_off):
            place = "alone" if script == "h" and not is_set_off else _place(start, end, size)
            found[start].append(self._group(script, end - start, place))
        if script == "k":
            found[0].append((size, 0, (), self._new_stems))
        if size < _LONGEST_KEPT:
            self._runs[script, size, is_set_off] = found
        return found

    def _group(self, script: str, length: int, place: str) -> Group:
        key = (script, min(length, _LONGEST_COUNTED), place)
        if key not in self._candidates:
            self._candidates[key] = list(map(self._prices.candidate, self._morphs(*key)))
        yields_to_listed = length < _LONGEST_KEPT and script in "KhkSo"
        return length, yields_to_listed << length, self._candidates[key], ()

    def _morphs(self, script: str, length: int, place: str) -> Iterator[Morph]:
        may_be_name = script in "kA" and place == "whole"
        word = look(script, length, unknown=True)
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
