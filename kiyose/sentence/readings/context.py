"""What stands round a word, in the terms that the costs use."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.lexicon.usage import words_with
from kiyose.lexicon.vocabulary import widened
from kiyose.script import kana
from kiyose.sentence.records import Token

has_kanji = re.compile(f"[{kana.KANJI}]").search
_has_narrow_letter = re.compile("[ -~]").search

INFLECTING = ("verb", "adjective.qualitative")
INFINITIVE = "-(i)"
"""The lemma of the ending that leaves a verb bare. After a vowel it is silent."""
NOUN_LIKE = ("noun", "suffix.noun", "suffix.counter", "prefix", "adjective.nominal")
_BEFORE_A_TAIL = (*NOUN_LIKE, "verb", "adjective")
_AFTER_A_STEM = ("ending", "auxiliary", "suffix.verb", "suffix.pot", "suffix.con", "suffix.adj")
_CONTENT = ("noun", "pronoun", "verb", "adjective", "suffix.noun")
_REACH = 6
"""How many morphemes away the nearest content word is looked for."""
CLAUSE_REACH = 20
_LONGEST_CUE = 5

# What a neighbour is to a word, by the start of its part of speech. The first that fits holds.
_AS_LEFT = {
    "noun.numeral": "number",
    "suffix.counter": "number",
    "noun.proper.person": "person",
    "noun.proper.place": "place",
    "noun.temporal": "time",
    "noun.adverbial": "none",
    "noun.formal": "none",
    "noun": "noun",
    "suffix.noun": "noun",
    "adjective.nominal": "noun",
    "prefix": "prefix",
    "adnominal": "modifier",
    "verb": "stem",
    "adjective": "stem",
    "suffix.verb": "stem",
    "suffix.potential": "stem",
    "ending": "clause",
    "copula": "clause",
    "auxiliary": "clause",
    "particle": "particle",
}
_AS_RIGHT = {
    "noun.numeral": "number",
    "noun.proper": "name",
    "noun.formal": "none",
    "noun": "noun",
    "adjective.nominal": "noun",
    "suffix.noun": "suffix",
    "suffix.counter": "suffix",
    "prefix": "noun",
    "verb": "verb",
    "adjective": "verb",
    "copula": "copula",
    "particle": "particle",
}
_WHOLE_WORDS = {"の", "お", "ご", "する"}
"""Neighbours that say more than their part of speech does: お before a native word, ご not."""


class Situation(NamedTuple):
    """A word's part of speech and the kinds of its neighbours. All words share these costs."""

    pos: str
    left: str
    right: str


@functools.cache
def _kind_of_pos(pos: str, is_left: bool) -> str:
    kinds = _AS_LEFT if is_left else _AS_RIGHT
    return next((kind for start, kind in kinds.items() if pos.startswith(start)), "none")


def _kind(token: Token, text: str, is_left: bool) -> str:
    """A noun is told apart by how it is written: in kanji, one kanji, katakana, or with kana."""
    if token.lemma in _WHOLE_WORDS:
        return token.lemma
    if is_left and token.lemma == INFINITIVE:
        return "stem"
    if not is_left and token.lemma in words_with("title"):
        return "title"
    kind = _kind_of_pos(token.pos, is_left)
    if kind != "noun":
        return kind
    if "ぁ" <= text[-1] <= "ん":
        return "native"
    if not has_kanji(text):
        return "loan"
    return "kanji" if len(text) == 1 else kind


class Line:
    """The written morphemes of a sentence, and their texts as the word lists spell them."""

    def __init__(self, morphemes: Sequence[Token]) -> None:
        self.tokens = tokens = [token for token in morphemes if token.surface]
        self.texts = [token.features.get("_plain") or token.surface for token in tokens]
        if _has_narrow_letter("".join(self.texts)):
            self.texts = [widened(text) if text < "ぁ" else text for text in self.texts]

    def text_of(self, run: range) -> str:
        return "".join(self.texts[run.start : run.stop])

    def follows_word(self, place: int) -> bool:
        before = self.tokens[place - 1]
        return place > 0 and (before.pos.startswith(_BEFORE_A_TAIL) or before.lemma == INFINITIVE)

    def is_in_compound(self, place: int) -> bool:
        """Whether a word touches another with no particle between."""
        is_last = place + 1 == len(self.tokens)
        is_followed = not is_last and self.tokens[place + 1].pos.startswith(NOUN_LIKE)
        return is_followed or self.follows_word(place)

    def is_infinitive(self, place: int) -> bool:
        if self.tokens[place].pos != "verb":
            return False
        if place + 1 == len(self.tokens):
            return True
        following = self.tokens[place + 1]
        return following.lemma == INFINITIVE or not following.pos.startswith(_AFTER_A_STEM)

    def is_infinitive_after_word(self, place: int) -> bool:
        return self.follows_word(place) and self.is_infinitive(place)

    def situation(self, start: int, end: int) -> Situation:
        """That of the morphemes from `start` to just before `end`."""
        tokens, texts = self.tokens, self.texts
        left = _kind(tokens[start - 1], texts[start - 1], True) if start else "none"
        right = _kind(tokens[end], texts[end], False) if end < len(tokens) else "none"
        return Situation(tokens[end - 1].pos, left, right)

    def cues(self, start: int, end: int, situation: Situation) -> list[str]:
        """The context in which a word's own costs are stated. lexicon/reading-cues.tsv explains."""
        texts = self.texts
        before = texts[start - 1] if start else "^"
        after = texts[end] if end < len(texts) else "$"
        pos, left, right = situation
        cues = ["*", f"={pos}", f"<@{left}", f">@{right}", f"<{before}", f">{after}"]
        cues += [
            f"<{before}>{after}",
            f"<<{self._nearest(start - 1, -1)}",
            f">>{self._nearest(end, 1)}",
        ]
        if start > 1:
            cues.append(f"<{texts[start - 2]}{before}")
        if end + 1 < len(texts):
            cues.append(f">{after}{texts[end + 1]}")
        if pos == "verb":
            cues += [f"+{particle}" for particle in self._particles_before(start)]
        return cues

    def wider_cues(self, start: int, end: int) -> list[str]:
        """What only the table of cues speaks of: any word nearby, and the text on either side."""
        nearby = self.tokens[max(0, start - CLAUSE_REACH) : end + CLAUSE_REACH]
        cues = [f"~{token.lemma}" for token in nearby]
        if after := self.texts[end : end + _LONGEST_CUE]:
            text = "".join(after)[:_LONGEST_CUE]
            cues += [f">{text[:stop]}" for stop in range(len(after[0]) + 1, len(text) + 1)]
        if before := self.texts[max(0, start - _LONGEST_CUE) : start]:
            text = "".join(before)[-_LONGEST_CUE:]
            cues += [f"<{text[-size:]}" for size in range(len(before[-1]) + 1, len(text) + 1)]
        return cues

    def _nearest(self, place: int, step: int) -> str:
        """The lemma of the first content word from a place on, in one direction."""
        tokens = self.tokens
        stop = min(place + _REACH, len(tokens)) if step > 0 else max(place - _REACH, -1)
        for each in range(place, stop, step):
            if tokens[each].pos.startswith(_CONTENT):
                return tokens[each].lemma
        return ""

    def _particles_before(self, start: int) -> list[str]:
        """The case particles since the last verb, which are likely to be this one's."""
        found = set()
        for place in range(start - 1, max(start - CLAUSE_REACH, -1), -1):
            pos = self.tokens[place].pos
            if pos == "verb":
                break
            if pos == "particle.case":
                found.add(self.texts[place])
        return sorted(found)
