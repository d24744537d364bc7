"""What has been settled about one sentence so far."""

from __future__ import annotations

import functools
from typing import NamedTuple

from kiyose.lexicon.dictionary import forms_of
from kiyose.sentence.records import JOINED, Token
from kiyose.sentence.rivals import Rival
from kiyose.sentence.words import options
from kiyose.sentence.words.chooser import Question
from kiyose.sentence.words.line import POTENTIAL, Line, has_kanji
from kiyose.sentence.words.numbers import Number
from kiyose.sentence.words.options import Option
from kiyose.sentence.words.runs import Run

_PARTICLES_TOO = ("-no", "-ni")
"""The forms of the copula that a dictionary lists as particles. The others are listed as だ."""
_SILENT_E = {"_corpus": "", "_class": "vowel", "_last": "e", "_demands": "", "_citation": "る"}


class Whole(NamedTuple):
    """Morphemes that were taken as one word: as an `option` of theirs, or as a `number`."""

    run: Run
    option: Option | None = None
    number: Number | None = None

    @property
    def places(self) -> range:
        return self.run.places


class Choices:
    """Those that were made for the places of a `line`, which has its readings once all are.

    rivals:     the stems that each place may be, the lattice's own first
    given:      the places whose readings an author or a user gave
    unsettled:  those that the lattice may have misread
    chosen:     the option of each of those that was in doubt
    wholes:     the runs that were taken as one word, by where they start, the shortest first
    """

    def __init__(self, line: Line) -> None:
        self.line = line
        self.rivals: list[tuple[Rival, ...]] = [()] * len(line.tokens)
        self.given: set[int] = set()
        self.unsettled: set[int] = set()
        self.chosen: dict[int, Option] = {}
        self.wholes: dict[int, list[Whole]] = {}

    def is_users(self, place: int) -> bool:
        return place in self.given and "ruby" not in self.line.tokens[place].features

    def number_at(self, places: range) -> Number | None:
        wholes = self.wholes.get(places.start, ())
        return next((each.number for each in wholes if each.places == places), None)

    def add(self, whole: Whole) -> None:
        self.wholes.setdefault(whole.places.start, []).append(whole)
        tokens = self.line.tokens
        for place in () if whole.run.has_particle else whole.places[1:]:
            token = tokens[place]
            tokens[place] = token._replace(features={**token.features, JOINED: "yes"})

    def question(self, place: int) -> Question:
        """What one morpheme is."""
        line, run = self.line, range(place, place + 1)
        token, text = line.morphemes[line.places[place]], line.texts[place]
        kind = "kana" if not has_kanji(text) else "kanji" if len(text) == 1 else "word"
        if rivals := self.rivals[place]:
            potential = line.potentials[place].reading if rivals[0].is_potential else ""
            kind = "stem-in-kana" if kind == "kana" else "stem"
            kind += " with を" * line.has_object(place)
            found = options.of_stem(text, token.reading + potential, rivals)
            return Question(kind, found, line, run)
        if "COP" in token.tags and token.lemma not in _PARTICLES_TOO:
            text = "だ"
        elif token.pos == "auxiliary" and forms_of(token.features.get("_citation", "")):
            text = token.features["_citation"]  # The ん of んだ is not that of 知らん.
        is_tail = kind != "kana" and line.follows_word(place)
        is_in_compound = kind == "kanji" and line.is_in_compound(place)
        found = options.of_word(text, token.pos, token.reading, is_tail, is_in_compound)
        return Question(kind, found, line, run)

    @functools.cached_property
    def morphemes(self) -> list[Token]:
        """The line's tokens among the silent ones and the spaces, with each potential set apart."""
        line, chosen = self.line, self.chosen
        morphemes = list(line.morphemes)
        for place, token in zip(line.places, line.tokens, strict=True):
            morphemes[place] = token
        potentials = {n for n, each in chosen.items() if each.stem and each.stem.is_potential}
        for n in sorted(potentials.union(line.potentials), reverse=True):
            token, place, suffix = line.tokens[n], line.places[n], line.potentials.get(n)
            if not suffix:
                span = ("", token.end, token.end)
                silent = Token(*span, POTENTIAL, "-(r)e-", "", ("POT",), _SILENT_E, False)
                morphemes.insert(place + 1, silent)
            elif n in potentials or n not in chosen:
                surface = token.surface.removesuffix(suffix.surface)
                reading = token.reading.removesuffix(suffix.reading)
                morphemes[place] = token._replace(
                    surface=surface, end=suffix.start, reading=reading
                )
            else:
                del morphemes[place + 1]
        return morphemes
