"""An analysed sentence, described by the features that the checker's models use."""

from __future__ import annotations

import bisect
import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.cache import Memo
from kiyose.lexicon.senses import senses_of
from kiyose.script import kana
from kiyose.sentence.records import Token

CONTENT_WORDS = ("noun", "verb", "adjective", "adverb", "interjection")
FOLLOWERS = ("suffix", "ending", "copula", "auxiliary")
"""The parts of speech that carry a predicate on."""

_MARGIN = 4
"""How far past either end of the text a shape may be read."""
_MOST_REMEMBERED = 50_000
_LONGEST_TOLD_APART = 4
_FREQUENCY_BANDS = (0.05, 1.0, 10.0, 80.0)
_KANJI_IN_KANA_TEXT = 0.1
"""A sentence with a smaller share of kanji than this is written in kana."""
_STAND_INS = {
    "K": f"[{kana.KANJI}]",
    "k": "[ァ-ヺ]",
    "A": r"[^\W_]",
    "_": r"\s",
    ",": "[、，,]",
    "(": "[「『（(【]",
    ")": "[」』）)】]",
    ".": "(?s:.)",
}
_QUOTATION = re.compile('「[^「」]*」|『[^『』]*』|“[^“”]*”|"[^"]*"')
_KEPT = re.compile("[ぁ-ゖー]")
_CHARACTER_CLASSES = [(re.compile(pattern), stand_in) for stand_in, pattern in _STAND_INS.items()]


def _stand_in(code: int) -> str:
    letter = chr(code)
    if _KEPT.match(letter):
        return letter
    return next(stand_in for pattern, stand_in in _CHARACTER_CLASSES if pattern.match(letter))


_SHAPES = Memo(_stand_in, _MOST_REMEMBERED)


def shape(text: str) -> str:
    """The word shape of a text, with only its hiragana spelt out: 本を読んだ。 is KをKんだ."""
    return text.translate(_SHAPES)


class WordFeatures(NamedTuple):
    """A word at three degrees of detail.

    `kind` is the `word` itself for a suffix or a particle. For a content word it is the part of
    speech, the script, and how common that spelling is if a mistake could spell it by chance.
    """

    word: str
    kind: str
    pos: str
    has_hiragana: bool = False


def commonness(spelling: str) -> int:
    """From 0, for a spelling that is all but unknown, to 4."""
    frequency = sum(sense.frequency for sense in senses_of(spelling))
    return bisect.bisect(_FREQUENCY_BANDS, frequency)


def _features_of(word: tuple[str, str, str]) -> WordFeatures:
    surface, full_pos, lemma = word
    major, _, minor = full_pos.partition(".")
    pos = major[:4] + minor[:3].title()
    letters = shape(surface)
    has_hiragana = _KEPT.search(letters) is not None
    if major == "symbol":
        return WordFeatures(letters[0], letters[0], letters[0])
    if major not in CONTENT_WORDS or minor == "formal":
        return WordFeatures(
            surface + pos, (surface if has_hiragana else "K") + pos, pos, has_hiragana
        )
    is_in_kana = has_hiragana and kana.is_kana(surface)
    script = f"h{min(len(surface), _LONGEST_TOLD_APART)}" if is_in_kana else letters[-2:]
    is_short = is_in_kana or len(surface) <= 1 + has_hiragana
    band = commonness(lemma.removesuffix("だ")) if is_short else ""
    return WordFeatures(surface + pos, f"{pos}{script}/{band}", pos, has_hiragana)


_FEATURES = Memo(_features_of, _MOST_REMEMBERED)
PADDING = WordFeatures("$", "$", "$")


class Passage:
    """A `text` and its `words`, which leave out spaces and silent suffixes.

    `starts` has where each word starts in the text. `features` has PADDING twice after the last
    word, so that an index just past either end finds it. `kanji` is how many the text has.
    """

    def __init__(self, text: str, tokens: Sequence[Token], offset: int = 0) -> None:
        self.text = text
        self.words = [token for token in tokens if token.surface.strip()]
        self.starts = [word.start - offset for word in self.words]
        self.features = [_FEATURES[word.surface, word.pos, word.lemma] for word in self.words]
        self.features += [PADDING, PADDING]
        self._shape = "." * _MARGIN + shape(text) + "." * _MARGIN
        self.kanji = self._shape.count("K")
        self.script = "kana" if self.kanji < _KANJI_IN_KANA_TEXT * len(text) else "kanji"

    def letters(self, start: int, end: int) -> str:
        """The shape of a stretch, which may reach a little past the text."""
        return self._shape[start + _MARGIN : end + _MARGIN]

    def word_at(self, place: int) -> int:
        """The index of the last word that starts at or before a place."""
        return max(bisect.bisect(self.starts, place) - 1, 0)

    def words_between(self, start: int, end: int) -> range:
        """The indexes of the words that have a letter in a stretch."""
        return range(self.word_at(start), bisect.bisect_left(self.starts, end))

    def end_of(self, index: int) -> int:
        return self.starts[index] + len(self.words[index].surface)

    def first_of_predicate(self, index: int) -> int:
        """The index of the stem that a word follows, or of the noun that its する follows."""
        words = self.words
        while index and words[index].pos.startswith(FOLLOWERS):
            index -= 1
        is_light_verb = words[index].pos == "verb" and not words[index].starts_phrase
        return index - (index > 0 and is_light_verb and words[index - 1].pos == "noun.verbal")

    def last_of_predicate(self, index: int) -> int:
        """The index of the last suffix or auxiliary that follows a word."""
        words = self.words
        while index + 1 < len(words) and words[index + 1].pos.startswith(FOLLOWERS):
            index += 1
        return index

    @functools.cached_property
    def _quotations(self) -> list[re.Match[str]]:
        return list(_QUOTATION.finditer(self.text))

    def quotation_around(self, place: int) -> str:
        """The quotation that a place is in, with its marks; or nothing."""
        around = (q[0] for q in self._quotations if q.start() < place < q.end())
        return next(around, "")
