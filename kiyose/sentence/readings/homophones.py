"""Which of the words that are spelt alike is meant. The ひく of ピアノをひく is no "pull"."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.lexicon import Lexicon, Stem
from kiyose.sentence.readings.context import CLAUSE_REACH, Line
from kiyose.sentence.readings.cues import expanded
from kiyose.sentence.readings.options import other_lemmas
from kiyose.sentence.readings.single_words import as_stem, may_be_other_verb
from kiyose.sentence.records import Token
from kiyose.tables import read_table

HOMOPHONES = shipped("lexicon", "homophones.tsv")


class Homophone(NamedTuple):
    """A row of homophones.tsv."""

    word: str
    cues: frozenset[str]
    gloss: str


@functools.cache
def homophones() -> dict[str, list[Homophone]]:
    """The rows for each lemma, in order."""
    found: dict[str, list[Homophone]] = {}
    for row in read_table(HOMOPHONES, ["lemmas", "word", "cues"]):
        homophone = Homophone(row["word"], frozenset(expanded(row["cues"].split())), row["gloss"])
        for lemma in row["lemmas"].split():
            found.setdefault(lemma, []).append(homophone)
    return found


def choose_homophone(line: Line, place: int, lexicon: Lexicon) -> None:
    """Make the token the word that its context calls for. Its `_word` then says which that is."""
    token, cues = line.tokens[place], _cues(line, place)
    for word, own_cues, gloss in homophones()[token.lemma]:
        if cues.isdisjoint(own_cues):
            continue
        if stem := word and _written_so(line, place, word, lexicon):
            token = as_stem(token, stem)
        elif word or _has_auxiliary(line, place):
            continue
        meant = {"gloss": gloss or token.features["gloss"], "_word": word}
        line.tokens[place] = token._replace(features={**token.features, **meant})
        return


def _cues(line: Line, place: int) -> set[str]:
    """Those of the text nearby, without the spaces that textbooks put between words."""
    before = _without_spaces(line.tokens[max(place - CLAUSE_REACH, 0) : place])
    near = Line([*before, *_without_spaces(line.tokens[place : place + CLAUSE_REACH])])
    start, end = len(before), len(before) + 1
    return {*near.cues(start, end, near.situation(start, end)), *near.wider_cues(start, end)}


def _without_spaces(tokens: Iterable[Token]) -> list[Token]:
    return [token for token in tokens if token.pos != "symbol.space"]


def _written_so(line: Line, place: int, word: str, lexicon: Lexicon) -> Stem | None:
    """The word's stem, if it would have this text before this suffix."""
    token = line.tokens[place]
    others = other_lemmas(line.texts[place]) if may_be_other_verb(line, place) else []
    is_cited = line.text_of(range(place, place + 2)) == token.lemma  # きる is of either class.
    for lemma in dict.fromkeys([token.lemma, *others]):
        for stem in lexicon.look_up(lemma):
            is_of_its_class = stem.word_class.name == token.features.get("_class")
            if stem.headword == word and (lemma != token.lemma or is_of_its_class or is_cited):
                return stem
    return None


def _has_auxiliary(line: Line, place: int) -> bool:
    """Whether one follows its ending."""
    return any(token.pos == "suffix.verb" for token in line.tokens[place + 2 : place + 3])
