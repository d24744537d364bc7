"""The morphemes of a sentence, and the context that they give each other."""

from __future__ import annotations

import functools
import os
import re
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.lexicon.dictionary import classes_of
from kiyose.lexicon.usage import words_with
from kiyose.lexicon.vocabulary import widened
from kiyose.script import kana
from kiyose.sentence.records import Token

_KANJI = re.compile(f"[{kana.KANJI}]")
has_kanji = _KANJI.search
_has_narrow_letter = re.compile("[ -~]").search

INFLECTING = ("verb", "adjective.qualitative")
INFINITIVE = "-(i)"
"""The lemma of the ending that leaves a verb bare. After a vowel it is silent."""
POTENTIAL = "suffix.potential"
NOUN_LIKE = ("noun", "suffix.noun", "suffix.counter", "prefix", "adjective.nominal")
IN_KANA = "kana"
"""The cue of a sentence that has hardly any kanji, where any word may be spelt in kana."""

_BEFORE_A_TAIL = (*NOUN_LIKE, "verb", "adjective")
_CONTENT = ("noun", "pronoun", "verb", "adjective", "suffix.noun", "suffix.counter")
_BY_CHANCE = ("noun.common", "noun.verbal", "noun.temporal", "adjective.nominal")
_REACH = 6
"""How many morphemes away the nearest content word is looked for."""
_WIDE_REACH = 10
_LETTERS_TO_A_KANJI = 12
_MOST_REMEMBERED = 8192

# What a neighbour is to a word, by the start of its part of speech. The first that fits holds.
_AS_LEFT = {
    **dict.fromkeys(["noun.numeral", "suffix.counter"], "number"),
    "noun.proper.person": "person",
    "noun.proper.place": "place",
    "noun.temporal": "time",
    **dict.fromkeys(["noun.adverbial", "noun.formal"], "none"),
    **dict.fromkeys(["noun", "suffix.noun", "adjective.nominal"], "noun"),
    "prefix": "prefix",
    "adnominal": "modifier",
    **dict.fromkeys(["verb", "adjective", "suffix.verb"], "stem"),
    **dict.fromkeys(["ending", "copula", "auxiliary"], "clause"),
    "particle": "particle",
}
_AS_RIGHT = {
    "noun.numeral": "number",
    "noun.proper": "name",
    "noun.formal": "none",
    **dict.fromkeys(["noun", "adjective.nominal", "prefix"], "noun"),
    **dict.fromkeys(["suffix.noun", "suffix.counter"], "suffix"),
    **dict.fromkeys(["verb", "adjective"], "verb"),
    "copula": "copula",
    "particle": "particle",
    "symbol": "symbol",
}
_WHOLE_WORDS = {"の", "お", "ご", "する"}
"""Neighbours that say more than their part of speech does: お before a native word, ご not."""


class Neighbour(NamedTuple):
    """What a morpheme is to the words round it.

    Its `name` is the reading of its dictionary form, so that 犬 and いぬ are the same context.
    `as_left` and `as_right` are its kind, on either side of a word. `classes` are a noun's.
    """

    name: str
    as_left: str
    as_right: str
    is_content: bool = False
    classes: tuple[str, ...] = ()


_EDGE = Neighbour("$", "none", "none")


def key_of(token: Token) -> str:
    """A token as the lattice gave it, for lists of such."""
    return f"{token.surface} {token.lemma} {token.reading}"


def cited_reading(text: str, reading: str, lemma: str) -> str:
    """The reading of a dictionary form, from that of a stem: かく from 書い, かい and 書く."""
    if not has_kanji(lemma):
        return kana.hiragana(lemma)
    shared = len(os.path.commonprefix([text, lemma]))
    return kana.hiragana(reading[: len(reading) - len(text) + shared] + lemma[shared:])


def _kind(text: str, pos: str, lemma: str, kinds: dict[str, str]) -> str:
    """A noun is told apart by how it is written: in kanji, one kanji, katakana, or with kana."""
    if lemma in _WHOLE_WORDS:
        return lemma
    kind = next((kind for start, kind in kinds.items() if pos.startswith(start)), "none")
    if kind != "noun":
        return kind
    if "ぁ" <= text[-1] <= "ん":
        return "native"
    if not has_kanji(text):
        return "loan"
    return "kanji" if len(text) == 1 else kind


@functools.lru_cache(_MOST_REMEMBERED)
def _kinds(text: str, pos: str, lemma: str) -> tuple[str, str]:
    left = "stem" if lemma == INFINITIVE else _kind(text, pos, lemma, _AS_LEFT)
    return left, "title" if lemma in words_with("title") else _kind(text, pos, lemma, _AS_RIGHT)


@functools.lru_cache(_MOST_REMEMBERED)
def _neighbour(text: str, pos: str, lemma: str, reading: str) -> Neighbour:
    left, right = _kinds(text, pos, lemma)
    if pos in INFLECTING:
        return Neighbour(cited_reading(text, reading, lemma), left, right, True)
    if not pos.startswith(_CONTENT):
        return Neighbour(lemma, left, right)
    if pos == "noun.numeral":
        return Neighbour("#", left, right, True)
    name = kana.hiragana(reading)
    if pos.startswith("noun.proper"):
        return Neighbour(name, left, right, True, (pos,))
    return Neighbour(name, left, right, True, classes_of(text, name))


class Line:
    """The morphemes that are written, less spaces, with their `texts` as the word lists spell them.

    A stem and its potential are one token here, since かえる may be one stem or both. `places`
    has where each token stands among the `morphemes`, and `potentials` the suffixes so taken in.
    """

    def __init__(self, morphemes: Sequence[Token]) -> None:
        self.morphemes = morphemes
        self.places = places = [
            place
            for place, token in enumerate(morphemes)
            if token.surface and token.pos != "symbol.space"
        ]
        self.tokens = [morphemes[place] for place in places]
        self.potentials: dict[int, Token] = {}
        if POTENTIAL in [token.pos for token in self.tokens]:
            self._take_in_potentials()
        self.texts = [token.features.get("_plain") or token.surface for token in self.tokens]
        if _has_narrow_letter("".join(self.texts)):
            self.texts = [widened(text) if text < "ぁ" else text for text in self.texts]

    def _take_in_potentials(self) -> None:
        tokens: list[Token] = []
        places = []
        for place, token in zip(self.places, self.tokens, strict=True):
            if token.pos == POTENTIAL and tokens and _is_plain_stem(stem := tokens[-1], token):
                surface, reading = stem.surface + token.surface, stem.reading + token.reading
                tokens[-1] = stem._replace(surface=surface, end=token.end, reading=reading)
                self.potentials[len(tokens) - 1] = token
            else:
                tokens.append(token)
                places.append(place)
        self.tokens, self.places = tokens, places

    def text_of(self, run: range) -> str:
        return "".join(self.texts[run.start : run.stop])

    def follows_space(self, place: int) -> bool:
        return place > 0 and self.tokens[place - 1].end != self.tokens[place].start

    def follows_word(self, place: int) -> bool:
        """Whether it touches a word before it, with no particle between."""
        before = self.tokens[place - 1]
        is_word = before.pos.startswith(_BEFORE_A_TAIL) or before.lemma == INFINITIVE
        return place > 0 and is_word and before.end == self.tokens[place].start

    def is_in_compound(self, place: int) -> bool:
        is_last = place + 1 == len(self.tokens)
        is_followed = not is_last and self.tokens[place + 1].pos.startswith(NOUN_LIKE)
        return is_followed or self.follows_word(place)

    @functools.cached_property
    def _neighbours(self) -> list[Neighbour]:
        """As the lattice gave them, so that no choice depends on another. Both edges are last."""
        originals = (self.morphemes[place] for place in self.places)
        found = [_neighbour(each.plain, each.pos, each.lemma, each.reading) for each in originals]
        return [*found, _EDGE, _EDGE]

    @functools.cached_property
    def script(self) -> list[str]:
        text = "".join(self.texts)
        return [IN_KANA] if len(_KANJI.findall(text)) * _LETTERS_TO_A_KANJI < len(text) else []

    def pos(self, place: int) -> str:
        """The lattice cannot tell one noun in kana from another, so its kind of noun is chance."""
        pos = self.tokens[place].pos
        return "noun" if pos in _BY_CHANCE and self.texts[place] < "ァ" else pos

    def is_helping(self, place: int) -> bool:
        """Whether the grammar takes this for a helping verb after て."""
        is_suffix = self.tokens[place].pos in ("suffix.verb", "suffix.adjective")
        return is_suffix and place > 0 and self.tokens[place - 1].tags[-1:] == ("GER",)

    def is_light(self, place: int) -> bool:
        """Whether this is the する that makes a verb of the noun before it."""
        is_after_noun = place > 0 and self.tokens[place - 1].pos == "noun.verbal"
        is_light = is_after_noun and self.tokens[place].lemma in words_with("light")
        return is_light and not self.follows_space(place)

    def has_object(self, place: int) -> bool:
        """Whether を stands between a word and the verb before it."""
        for before in range(place - 1, max(place - 2 * _REACH, 0), -1):
            if self.texts[before] == "を" or self.tokens[before].pos == "verb":
                return self.texts[before] == "を"
        return False

    def sides(self, run: range) -> tuple[str, str]:
        """The kinds of the morphemes on either side. What these say holds for all words."""
        return self._kinds(run.start - 1)[0], self._kinds(run.stop)[1]

    def _kinds(self, place: int) -> tuple[str, str]:
        if not 0 <= place < len(self.places):
            return _EDGE.as_left, _EDGE.as_right
        token = self.morphemes[self.places[place]]
        return _kinds(token.plain, token.pos, token.lemma)

    def own_cues(self, run: range) -> list[str]:
        """The cues that name no other word."""
        (left, right), pos = self.sides(run), self.pos(run.stop - 1)
        return ["*", self.text_of(run), f"={pos}", f"<@{left}", f">@{right}", *self.script]

    def cues(self, run: range) -> list[str]:
        """The context in which a word's own weights are stated. docs/readings.md has a key."""
        near, start, stop = self._neighbours, run.start, run.stop
        before, after, pos = near[start - 1], near[stop], self.pos(stop - 1)
        cues = [
            *self.own_cues(run),
            *(f"<{before.name}", f">{after.name}", f"<{before.name}>{after.name}"),
            f"<{near[start - 2].name} {before.name}",
            f">{after.name} {near[stop + 1].name}",
        ]
        left = [each for each in near[max(start - _WIDE_REACH, 0) : start] if each.is_content]
        right = [each for each in near[stop : stop + _WIDE_REACH] if each.is_content]
        for sign, words in (("<<", left[-1:]), (">>", right[:1])):
            cues += [sign + name for word in words for name in (word.name, *word.classes)]
        arguments = self._arguments(start) if pos in INFLECTING else {}
        for particle, noun in arguments.items():
            cues += [particle, *[f"{particle} {name}" for name in (noun.name, *noun.classes)]]
        if right and pos not in INFLECTING:
            cues.append(f">{after.name}>{right[0].name}")
        others = (word for word in left + right if word not in arguments.values())
        nearby = (name for word in others for name in (word.name, *word.classes[1:]))
        return cues + ["~" + name for name in dict.fromkeys(nearby)]

    def _arguments(self, stem: int) -> dict[str, Neighbour]:
        """The particles since the last verb, which are likely to be this one's, and their nouns."""
        found: dict[str, Neighbour] = {}
        for place in range(stem - 1, max(stem - 2 * _REACH, 0), -1):
            pos, noun = self.tokens[place].pos, self._neighbours[place - 1]
            if pos == "verb":
                break
            if pos in ("particle.case", "particle.adverbial") and noun.is_content:
                found.setdefault(f"+{self.texts[place]}", noun)
        return found


def _is_plain_stem(stem: Token, potential: Token) -> bool:
    """Whether a potential follows a consonant stem, and neither was respelt."""
    is_respelt = "_plain" in stem.features or "_plain" in potential.features
    is_consonant = stem.features.get("_class") not in ("vowel", "kuru")
    return stem.pos == "verb" and is_consonant and not is_respelt and stem.end == potential.start
