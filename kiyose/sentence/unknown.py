"""Words that no list has, found by their script: numbers, names, loanwords, and any other sign."""

from __future__ import annotations

import re
from collections.abc import Iterator

from kiyose.lexicon import Lexicon, Stem, stems
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.script import kana
from kiyose.sentence.listed import ListedWords
from kiyose.sentence.pieces import Group, Piece, look
from kiyose.sentence.workshop import Workshop

_NUMERALS = "〇一二三四五六七八九十百千万億兆"
_LETTER = rf"[^\W\d_ぁ-ヿ{kana.KANJI}]"
_RUN = re.compile(
    rf"(?P<K>[{kana.KANJI}]+)|(?P<h>[ぁ-ゖ][ぁ-ゖー]*)|(?P<k>[ァ-ヺ][ァ-ヺー]*)"
    rf"|(?P<N>[０-９]+(?:[，．][０-９]+)*[{_NUMERALS}０-９]*)|(?P<A>{_LETTER}(?:{_LETTER}|[０-９])*)|(?P<S>\s)|(?P<o>.)",
    re.DOTALL,
)
_NUMBER = re.compile(f"[{_NUMERALS}]{{2,}}")
_CAPITALISED = re.compile("[Ａ-Ｚ][ａ-ｚ]+(?=[Ａ-Ｚ][ａ-ｚ])")
_POS = dict.fromkeys("KhkA", "noun.common") | {
    "N": "noun.numeral",
    "S": "symbol.space",
    "o": "symbol.other",
}
_LONGEST_KANJI, _LONGEST_HIRAGANA, _LONGEST_PART, _LONGEST_COUNTED = 3, 8, 12, 9
_LONGEST_KEPT = 40
_OPENERS, _CLOSERS = tuple("（、　・「"), tuple("）、　・」，")


class UnknownWords:
    def __init__(self, lexicon: Lexicon, workshop: Workshop) -> None:
        self._lexicon, self._workshop = lexicon, workshop
        self._pieces: dict[tuple[str, int, str], list[Piece]] = {}
        self._runs: dict[tuple[str, int, bool], list[list[Group]]] = {}
        new_words = (
            ("アる", "consonant", "verb"),
            ("アい", "adjective", "adjective.qualitative"),
            ("ア", "na", "adjective.nominal"),
        )
        new_stems = [
            p
            for word, name, pos in new_words
            for p in workshop.unknown(pos, (f"u {pos}",), "", self._stem(word, name))
        ]
        self._new_stems = [piece for piece in new_stems if not piece.text]
        self._new_geminates = [piece for piece in new_stems if piece.text == "っ"]

    def _stem(self, spelling: str, name: str) -> Stem:
        reading = re.sub("[^ぁ-ん]", "い", kana.hiragana(spelling))
        record = stems.to_record(
            [spelling, reading, name, "1", *[""] * 6], self._lexicon.classes[name]
        )
        assert record is not None
        return self._lexicon.stem(record)

    def _group(self, script: str, length: int, place: str) -> Group:
        """`place` is where the word stands in its run of one script."""
        key = (script, min(length, _LONGEST_COUNTED), place)
        if key not in self._pieces:
            names = [_POS[script]] + ["noun.proper.other"] * (script in "kA" and place == "whole")
            features = {
                pos: (f"u {pos} {script}", f"u {script} {key[1]}", f"u {script} {key[1]} {place}")
                for pos in names
            }
            self._pieces[key] = [
                p
                for pos in names
                for p in self._workshop.unknown(pos, features[pos], look(script, length, True))
            ]
        return Group(
            length,
            self._pieces[key],
            [],
            1 << length if length < _LONGEST_KEPT and script in "KhkSo" else 0,
        )

    def _run(self, script: str, size: int, quoted: bool) -> list[list[Group]]:
        """For each place in a run, the words that may start there. There is always one."""
        if script == "K" or quoted:
            longest = _LONGEST_HIRAGANA if quoted else _LONGEST_KANJI
            spans = [(a, b) for a in range(size) for b in range(a + 1, min(a + longest, size) + 1)]
        elif script == "h":
            spans = [(a, a + 1) for a in range(size)]
        else:
            spans = [(a, size) for a in range(size)] + [
                (0, b) for b in range(2, min(_LONGEST_PART, size - 1)) if script == "k"
            ]
        found: list[list[Group]] = [[] for _ in range(size)]
        for a, b in spans:
            place = (
                ("whole" if b == size else "first") if a == 0 else "last" if b == size else "inner"
            )
            found[a].append(
                self._group(script, b - a, "alone" if script == "h" and not quoted else place)
            )
        if script == "k":
            found[0].append(
                Group(
                    size,
                    [p for p in self._new_stems if p.joint is None],
                    [p for p in self._new_stems if p.joint is not None],
                    0,
                    {},
                )
            )
        if size < _LONGEST_KEPT:
            self._runs[script, size, quoted] = found
        return found

    def guesses(self, text: str) -> list[list[Group]]:
        """For each position of the text, the unknown words that may start there."""
        found: list[list[Group]] = []
        for run in _RUN.finditer(text):
            script, (start, end) = run.lastgroup or "o", run.span()
            # Hiragana between brackets or commas is often the reading of a name.
            quoted = (
                script == "h"
                and text.startswith(_CLOSERS, end)
                and text.endswith(_OPENERS, 0, start)
                and end - start < _LONGEST_KEPT
            )
            found += self._runs.get((script, end - start, quoted)) or self._run(
                script, end - start, quoted
            )
            if script == "k" and text.startswith("っ", end):
                found[start] = [
                    *found[start],
                    Group(end - start + 1, [], self._new_geminates, 0, {}),
                ]
        for number in _NUMBER.finditer(text):
            found[number.start()] = [
                *found[number.start()],
                self._group("N", len(number[0]), "kanji"),
            ]
        for word in _CAPITALISED.finditer(text):
            found[word.start()] = [
                *found[word.start()],
                self._group("A", len(word[0]), "capitalised"),
            ]
        return found

    def samples(self, listed: ListedWords) -> Iterator[Piece]:
        """A piece of every look that a rare or unknown word can have, so that each of their sides gets a number."""
        plain = [
            name for name, part in parts_of_speech().items() if part.right not in ("stem", "form")
        ]
        for length in range(1, 6):
            yield from (
                piece for script in _POS for piece in self._group(script, length, "whole").free
            )
            for text in (letter * length for letter in "亜いアＡ＠"):
                yield from (
                    piece for pos in plain for piece in listed.word(text, [pos, "", "J", ""])
                )
                yield from listed.stem(text, self._stem(text, "na").record)
            for name, ending in (("vowel", "る"), ("consonant", "く"), ("adjective", "い")):
                yield from listed.stem(
                    "い" * length, self._stem("い" * length + ending, name).record
                )
