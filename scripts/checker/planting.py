"""Correct sentences in the scripts that learners use, and the same with one mistake planted."""

from __future__ import annotations

import collections
import os
import random
import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from kiyose.script import kana
from kiyose.sentence.records import Token
from kiyose.tables import read_table
from kiyose.teach.checking.passage import FOLLOWERS

_RULES = Path(__file__).with_name("planted.tsv")
_KANJI = re.compile(f"[{kana.KANJI}]")
_GODAN = {"consonant", "iku", "aru"}
_I_ADJECTIVES = {"adjective", "yoi", "ii", "negative", "wish"}
_SPACED_OFF = re.compile("くださ|いただ|あり|な$|い$|しま")
"""Textbooks put a space before these auxiliaries, after て, じゃ or く."""
_SLIPS = [
    ("ず", "づ"),
    ("づ", "ず"),
    ("じ", "ぢ"),
    ("っ", ""),
    ("っ", "つ"),
    ("ゃ", "や"),
    ("ゅ", "ゆ"),
    ("ょ", "よ"),
    ("(?<=[ょゅこそとほよろどごぼ])う", ""),
    ("(?<=[ょこそとほよろどごぼ])う", "お"),
    ("(?<=[おとこ])お", "う"),
    ("(?<=[おとこ])お", ""),
    ("(?<=[きしちれめせけ])い", ""),
    ("(?<=[れめせけ])い", "え"),
    ("(?<=[ょゅ])(?![うっ])", "う"),
    ("(?<=[いきしち])(?=[てた])", "っ"),
    ("ん", ""),
]
_VOICED, _UNVOICED = "[がぎぐげござじずぜぞだでどばびぶべぼぱぴぷぺぽ]", "[かきくけこさしすたてと]"
_COMMON_WEIGHT = 3.0
"""For the rules of planted.tsv that are marked as what learners do most."""
_WEIGHTS = {"extra okurigana": 6.0, "missing okurigana": 6.0, "voicing": 4.0, "unvoicing": 6.0}
"""Each of these is one rule that stands for many mistakes. An ordinary rule has a weight of 1."""


class Written(NamedTuple):
    """A sentence in some script, and its tokens with their places in it."""

    text: str
    tokens: list[Token]


class Planted(NamedTuple):
    """`text` is `right` with a mistake at `place`, in the predicate from `start` to `end`."""

    text: str
    right: str
    start: int
    place: int
    end: int
    rule: str


class _Change(NamedTuple):
    """A stretch of a correct sentence, and what may replace it. `token` is an index."""

    rule: str
    token: int
    start: int
    end: int
    wrong: str
    weight: float = 1.0


def written(tokens: Sequence[Token], in_kana: float, space: str, rng: random.Random) -> Written:
    """The sentence with this share of its words in kana, and `space` between its phrases."""
    text, placed = "", []
    spaces_auxiliaries = rng.random() < 0.6
    for token in (token for token in tokens if token.surface):
        is_spaced_off = spaces_auxiliaries and token.pos.startswith("suffix")
        is_spaced_off &= text.endswith(("て", "で", "じゃ", "では"))
        if text and (token.starts_phrase or (is_spaced_off and _SPACED_OFF.match(token.surface))):
            text += space
        is_respelt = _KANJI.search(token.surface) and rng.random() < in_kana
        surface = token.reading if is_respelt and token.reading else token.surface
        placed.append(token._replace(surface=surface, start=len(text), end=len(text + surface)))
        text += surface
    return Written(text, placed)


def _names(token: Token) -> set[str]:
    """What planted.tsv may call a token."""
    word_class = token.features.get("_class", "")
    names = {word_class, token.pos}
    if word_class in _GODAN and token.pos == "verb":
        names.add("godan")
    if word_class in _I_ADJECTIVES:
        names.add("i-adjective")
    if token.pos.startswith(("noun.common", "noun.verbal", "noun.temporal")):
        names.add("noun")
    if token.starts_phrase and token.surface.startswith(("お", "ご", "いらっしゃ")):
        names.add("honorific")
    return names


def _rows_of(verb: Token) -> dict[str, str]:
    consonant = verb.features.get("_last", "")
    if not consonant or consonant in kana.VOWELS:
        return dict.fromkeys("uia", "")
    silent = "" if consonant == "w" else consonant
    sounds = {"u": silent + "u", "i": silent + "i", "a": consonant + "a"}
    return {row: kana.to_kana(sound) for row, sound in sounds.items()}


def _unmarked(text: str) -> str:
    return text.replace("|", "").replace("¦", "")


def _head(tokens: Sequence[Token], index: int) -> int:
    """The index of the first token of the predicate that has this one."""
    while index and tokens[index].pos.startswith(FOLLOWERS):
        index -= 1
    is_light = tokens[index].lemma in ("する", "できる", "いたす", "致す")
    if index and is_light and tokens[index - 1].pos == "noun.verbal":
        index -= 1
    return index - (index > 0 and tokens[index - 1].surface in ("お", "ご"))


def _end(tokens: Sequence[Token], reach: int) -> int:
    """The first place at or after `reach` where a predicate may end."""
    for token, following in zip(tokens, [*tokens[1:], None], strict=True):
        waits = token.features.get("_last") or token.pos.startswith(("adjective", "suffix.adj"))
        goes_on = waits and following is not None and following.pos.startswith(FOLLOWERS)
        if token.end >= reach and not goes_on:
            return token.end
    return reach


def _slips(sentence: Written, index: int) -> Iterator[_Change]:
    """Slips of spelling in a token of a verb or an adjective."""
    token = sentence.tokens[index]
    for pattern, wrong in _SLIPS:
        for found in re.compile(pattern).finditer(sentence.text, token.start, token.end + 1):
            if found.start() < token.end:
                yield _Change(f"{pattern} {wrong}", index, *found.span(), wrong)
    for at, letter in enumerate(token.surface, token.start):
        if re.match(_VOICED, letter):
            yield _Change("unvoicing", index, at, at + 1, unicodedata.normalize("NFD", letter)[0])
        elif re.match(_UNVOICED, letter):
            voiced = unicodedata.normalize("NFC", letter + "\u3099")
            yield _Change("voicing", index, at, at + 1, voiced)


def _okurigana(token: Token, index: int) -> Iterator[_Change]:
    found = re.fullmatch(f"(.*[{kana.KANJI}])([ぁ-ん]*)", token.surface)
    if not found:
        return
    at, hidden = token.start + len(found[1]), token.reading.removesuffix(found[2])
    if len(hidden) > 1:
        yield _Change("extra okurigana", index, at, at, hidden[-1])
    if len(hidden) > 2:
        yield _Change("much extra okurigana", index, at, at, hidden[-2:])
    if found[2]:
        yield _Change("missing okurigana", index, at, at + 1, "")


class Planter:
    """Plants the kinds of mistake about equally often, however rare the chance for one is."""

    def __init__(self, rng: random.Random) -> None:
        self._rng, self._uses = rng, collections.Counter[str]()
        self._rules = [
            (
                set(row["tokens"].split()),
                re.compile(row["right"]),
                row["wrong"].split(),
                row["common"],
            )
            for row in read_table(_RULES, ["tokens", "right", "wrong"])
        ]

    def _by_rule(self, sentence: Written, index: int) -> Iterator[_Change]:
        token, text = sentence.tokens[index], sentence.text
        names, rows = _names(token), _rows_of(token)
        for tokens, right, wrongs, is_common in self._rules:
            if names.isdisjoint(tokens):
                continue
            opening, closing = "¦" * ("¦" in right.pattern), "|" * (r"\|" in right.pattern)
            marked = text[: token.start] + opening + token.surface + closing + text[token.end :]
            found = right.search(marked)
            if found and _unmarked(found[0]) != found[0]:
                end = found.start() + len(_unmarked(found[0]))
                for wrong in wrongs:
                    replacement = _unmarked(found.expand(wrong.format(**rows)))
                    rule = f"{min(tokens)} {right.pattern} {wrong}"
                    weight = _COMMON_WEIGHT if is_common else 1.0
                    yield _Change(rule, index, found.start(), end, replacement, weight)

    def _changes(self, sentence: Written) -> Iterator[_Change]:
        tokens = sentence.tokens
        for index, token in enumerate(tokens):
            yield from self._by_rule(sentence, index)
            inflects = token.pos.startswith(("verb", "adjective"))
            following = tokens[index + 1].lemma if index + 1 < len(tokens) else ""
            is_suffix = token.pos.startswith(FOLLOWERS) and "_class" in token.features
            if inflects or is_suffix or (token.pos == "noun.verbal" and following == "する"):
                yield from _slips(sentence, index)
            if inflects:
                yield from _okurigana(token, index)

    def _weight(self, change: _Change) -> float:
        return (_WEIGHTS.get(change.rule, change.weight) / (1 + self._uses[change.rule])) ** 2

    def plant(self, sentence: Written) -> Planted | None:
        right, tokens = sentence
        changes = [c for c in self._changes(sentence) if c.wrong != right[c.start : c.end]]
        if not changes:
            return None
        (change,) = self._rng.choices(changes, [self._weight(each) for each in changes])
        self._uses[change.rule] += 1
        text = right[: change.start] + change.wrong + right[change.end :]
        place = len(os.path.commonprefix([text, right]))
        start = min(tokens[_head(tokens, change.token)].start, change.start)
        end = _end(tokens, max(change.end, change.start + 1)) + len(text) - len(right)
        return Planted(text, right, start, min(place, end - 1), end, change.rule)
