"""The readings that a word, or a run of words, may have."""

from __future__ import annotations

import functools
import math
import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.lexicon import kanji
from kiyose.lexicon.senses import Sense, senses_of
from kiyose.phonology import sandhi
from kiyose.script import kana
from kiyose.sentence.readings.context import INFLECTING
from kiyose.sentence.readings.cues import cued_readings
from kiyose.sentence.readings.guessing import guess_compound

KEEP = "-"
"""The name of the option that leaves a run of words as they are read one by one."""
NUMBER = "0"
"""The name of the option that reads a number by rule."""

Traits = tuple[tuple[str, float], ...]
"""What the shared costs know of an option: names, each with how far it holds."""

_MOST_CACHED = 3_000
_MOST_OF_A_KANJI = 2
"""How many of a lone kanji's readings that no word has are tried."""
_MOST_OPTIONS = 12
_VOUCHING_MARKS = frozenset("ELSU")
_LEAST_FREQUENCY, _LEAST_FREQUENCY_OF_NAME, _LEAST_COMPOUNDS = 0.05, 0.3, 2
_UNSEEN_IN_COMPOUNDS = 0.3
_LOG_SCALE = 3.0
"""Logarithms of shares are divided by this, to be about as large as the other traits."""
_ENDS_OF_DOUBLING_VERBS = "うつる"
"""The verbs whose stems end in っ before た and て. 行く does too."""
_ENDS_OF_NASAL_VERBS = "むぶぬ"


class Option(NamedTuple):
    """A way to read some text. `name` is its reading in the dictionary form, which costs cite."""

    reading: str
    name: str
    traits: Traits
    sense: Sense | None = None

    @property
    def is_guessed(self) -> bool:
        return self.sense is None and self.name not in (KEEP, NUMBER)


def _share(count: float, total: float) -> float:
    return math.log(count / total) / _LOG_SCALE


def _of_senses(senses: Sequence[Sense]) -> Iterator[Option]:
    """Each sense with its marks, and its share of the spelling's uses: alone, as head, as tail."""
    alone = sum(sense.frequency for sense in senses)
    heads = sum(sense.head + _UNSEEN_IN_COMPOUNDS for sense in senses)
    tails = sum(sense.tail + _UNSEEN_IN_COMPOUNDS for sense in senses)
    for sense in senses:
        traits = (
            *((mark, 1.0) for mark in sense.marks),
            ("alone", _share(sense.frequency, alone)),
            ("head", _share(sense.head + _UNSEEN_IN_COMPOUNDS, heads)),
            ("tail", _share(sense.tail + _UNSEEN_IN_COMPOUNDS, tails)),
        )
        yield Option(sense.reading, sense.reading, traits, sense)


def _usefulness(sense: Sense) -> float:
    return sense.frequency + (sense.head + sense.tail) / 10


@functools.lru_cache(_MOST_CACHED)
def listed_senses(spelling: str, inflecting: bool) -> list[Sense]:
    senses = [each for each in senses_of(spelling) if (each.pos in INFLECTING) == inflecting]
    return sorted(senses, key=_usefulness, reverse=True)[:_MOST_OPTIONS]


def _is_likely(sense: Sense, named: set[str]) -> bool:
    """Most of a common kanji's readings are names and rarities, which would only cost time."""
    is_vouched_for = sense.reading in named or not _VOUCHING_MARKS.isdisjoint(sense.marks)
    is_used = sense.frequency >= _LEAST_FREQUENCY or sense.head + sense.tail >= _LEAST_COMPOUNDS
    is_name = sense.pos.startswith("noun.proper") and sense.frequency < _LEAST_FREQUENCY_OF_NAME
    return is_vouched_for or (is_used and not is_name)


def _unlisted(reading: str, *names: str) -> Option:
    return Option(reading, reading, tuple((name, 1.0) for name in names))


def _of_lone_kanji(letter: str) -> Iterator[Option]:
    readings = [each for each in kanji.readings_of(letter) if not each.okurigana]
    total = sum(each.first + each.later + 1 for each in readings)
    for each in readings[:_MOST_OF_A_KANJI]:
        share = _share(each.first + each.later + 1, total)
        yield Option(each.reading, each.reading, ((f"kanji-{each.kind}", 1.0), ("kanji", share)))


@functools.lru_cache(_MOST_CACHED)
def of_word(text: str, usual: str, may_be_tail: bool) -> list[Option]:
    """Those of a word that does not inflect. `usual` is the reading that the lattice gave it."""
    named = {usual, *cued_readings(text)}
    senses = [each for each in listed_senses(text, False) if _is_likely(each, named)]
    if not may_be_tail:
        senses = [each for each in senses if "v" not in each.marks] or senses
    options = {option.reading: option for option in _of_senses(senses)}
    if kana.is_kana(usual):
        listed = options.get(usual) or Option(usual, usual, (), Sense(text, usual, "", "", 0))
        options[usual] = listed._replace(traits=(*listed.traits, ("usual", 1.0)))
    for option in _of_lone_kanji(text) if len(text) == 1 else ():
        listed = options.get(option.reading, _unlisted(option.reading, "guess"))
        options[option.reading] = listed._replace(traits=listed.traits + option.traits)
    if not options:
        return [guessed(text)]
    first = next(iter(options.values()))
    is_native = first.sense and "o" not in first.sense.marks
    if may_be_tail and len(text) == 1 and is_native and sandhi.can_be_voiced(first.reading):
        voiced = sandhi.voiced(first.reading)
        options.setdefault(voiced, _unlisted(voiced, "rendaku")._replace(sense=first.sense))
    return list(options.values())


def other_lemmas(text: str) -> list[str]:
    """The verbs that may be written so: 行っ is 行く or 行う, and 降り is 降りる or 降る."""
    stem, last = text[:-1], text[-1]
    if last == "っ":
        may_be_iku = stem == "い" or stem.endswith("行")
        return [stem + end for end in _ENDS_OF_DOUBLING_VERBS + "く" * may_be_iku]
    if last == "ん":
        return [stem + end for end in _ENDS_OF_NASAL_VERBS]
    sounds = kana.phonemes(last)
    return [text + "る", stem + kana.to_kana(sounds[:-1] + "u")] if sounds[-1] in "ie" else []


def _inflected(option: Option, text: str) -> Option | None:
    """An option for a dictionary form, as it reads the form `text`."""
    assert option.sense
    shared = len(os.path.commonprefix([text, option.sense.spelling]))
    ending = option.sense.spelling[shared:]
    if not option.reading.endswith(ending):
        return None
    return option._replace(reading=option.reading.removesuffix(ending) + text[shared:])


@functools.lru_cache(_MOST_CACHED)
def of_stem(text: str, lemma: str, usual: str, may_be_other: bool) -> list[Option]:
    """Those of a verb or adjective. It `may_be_other` than `lemma` if its ending would allow."""
    lemmas = dict.fromkeys([lemma, *(other_lemmas(text) if may_be_other else ())])
    senses = [sense for each in lemmas for sense in listed_senses(each, True)]
    senses = [each for each in senses if each.spelling == lemma or "E" in each.marks]
    if usual[-1:] != "い":  # いい has no other forms: 良かった is よかった.
        senses = [each for each in senses if not (each.reading.endswith("いい") and "良" in text)]
    options: dict[str, Option] = {}
    for option in _of_senses(senses):
        if form := _inflected(option, text):
            is_usual = form.reading == usual and form.sense and form.sense.spelling == lemma
            traits = (*form.traits, ("usual", 1.0)) if is_usual else form.traits
            if is_usual or form.reading not in options:
                options[form.reading] = form._replace(traits=traits)
    if usual not in options and kana.is_kana(usual):
        options[usual] = Option(usual, usual, (("usual", 1.0),), Sense(lemma, usual, "", "", 0))
    return list(options.values()) or [_unlisted(kanji.guess_reading(text, lemma[-1:]), "guess")]


@functools.lru_cache(_MOST_CACHED)
def of_infinitive(text: str, usual: str) -> list[Option]:
    """Those of a verb's infinitive after a noun, where it may end a compound: 但し書き."""
    voiced = sandhi.voiced(usual)
    senses = [each for each in listed_senses(text, False) if each.reading in (usual, voiced)]
    options = {option.reading: option for option in _of_senses(senses)}
    plain = Option(usual, usual, (), Sense(text, usual, "", "", 0))
    options[usual] = options.get(usual, plain)
    if sandhi.can_be_voiced(usual):
        options.setdefault(voiced, plain._replace(reading=voiced, traits=(("rendaku", 1.0),)))
    return list(options.values())


@functools.lru_cache(_MOST_CACHED)
def of_run(text: str, dictionary_form: str) -> list[Option]:
    """Those of several morphemes that a dictionary lists as one word, which may inflect."""
    options = list(_of_senses(listed_senses(text, False)))
    if dictionary_form:
        forms = (
            _inflected(each, text) for each in _of_senses(listed_senses(dictionary_form, True))
        )
        options += filter(None, forms)
    return options


def of_number(reading: str) -> Option:
    return Option(reading, NUMBER, (("number", 1.0),))


@functools.lru_cache(_MOST_CACHED)
def guessed(text: str) -> Option:
    return _unlisted(
        guess_compound(text), "guess", "guess-pair" if len(text) == 2 else "guess-more"
    )


def kept(reading: str, agreeing: Option | None) -> Option:
    """A run as its words are read one by one, which a listed reading may be `agreeing` with."""
    traits = (*agreeing.traits, ("agreed", 1.0)) if agreeing else (("keep", 1.0),)
    return Option(reading, KEEP, traits)
