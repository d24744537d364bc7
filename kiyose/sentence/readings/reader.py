"""The pass that gives each morpheme its reading.

First each word in doubt gets its cheapest reading, and each homophone its meaning. Then runs of
words are read as one: a number with its counter, or a compound that a dictionary lists (無人 + 島).
"""

from __future__ import annotations

from collections.abc import Mapping

from kiyose.lexicon import Lexicon, numerals, senses
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.phonology import sandhi
from kiyose.sentence.readings.auxiliaries import auxiliaries_alike, choose_auxiliary
from kiyose.sentence.readings.context import INFINITIVE, INFLECTING, Line, has_kanji
from kiyose.sentence.readings.costs import ANYWHERE, Choose, ReadingCosts, read_homographs
from kiyose.sentence.readings.guessing import guess_compound
from kiyose.sentence.readings.homophones import choose_homophone, homophones
from kiyose.sentence.readings.numbers import said_as_number
from kiyose.sentence.readings.runs import read_run
from kiyose.sentence.readings.sharing import as_read
from kiyose.sentence.readings.single_words import read_word
from kiyose.sentence.records import Token

_FUNCTION_WORDS = ("particle", "ending", "symbol", "copula", "auxiliary")
_INFLECTIONS = ("suffix.verb", "suffix.potential", "suffix.contracted", "suffix.adjective")
_FIRST_KANJI = "㐀"
"""Text that sorts before this starts with kana or a sign."""


class Reader:
    """Training gives its own way to `choose`, and is asked about more than the `homographs`."""

    def __init__(
        self,
        lexicon: Lexicon,
        choose: Choose | None = None,
        homographs: Mapping[str, str] | None = None,
    ) -> None:
        self._lexicon = lexicon
        self._choose = choose or ReadingCosts().cheapest
        self._where_in_doubt = (read_homographs() if homographs is None else homographs).get
        self._homophones, self._auxiliaries = homophones(), auxiliaries_alike(lexicon)
        self._numerals = frozenset(numerals.numeral_letters())
        self._function_words = {pos for pos in parts_of_speech() if pos.startswith(_FUNCTION_WORDS)}
        self._never_first = self._function_words.union(_INFLECTIONS)
        for open_table in (senses.table, numerals.counters, sandhi.rules):
            open_table()  # Now, so that the first sentence is no slower than the rest.
        self._own = {word.spelling for word in lexicon.words}
        for stem in map(lexicon.stem, lexicon.own_records):
            self._own.update([stem.spelling, stem.cited(stem.spelling)])

    def read(self, morphemes: list[Token]) -> list[Token]:
        """The same morphemes, with the readings that they have in this sentence."""
        line = Line(morphemes)
        # An author's ruby and a user's word are read as they were given.
        given = [
            place
            for place, token in enumerate(line.tokens)
            if "ruby" in token.features or token.lemma in self._own
        ]
        start = 0
        for limit in (*given, len(line.tokens)):
            self._read_stretch(line, start, limit)
            start = limit + 1
        for place, token in enumerate(line.tokens):
            if token.lemma in self._auxiliaries:
                choose_auxiliary(line, place, self._auxiliaries[token.lemma], self._lexicon)
        if has_kanji("".join([token.reading for token in line.tokens])):
            _read_leftovers(line)
        if len(line.tokens) == len(morphemes):
            return line.tokens
        written = iter(line.tokens)
        return [next(written) if token.surface else token for token in morphemes]

    def _read_stretch(self, line: Line, start: int, limit: int) -> None:
        tokens, texts = line.tokens, line.texts
        never_first, where_in_doubt = self._never_first, self._where_in_doubt
        words = [place for place in range(start, limit) if tokens[place].pos not in never_first]
        for place in words:
            token = tokens[place]
            where = where_in_doubt(token.lemma)
            is_in_doubt = where == ANYWHERE or (where and line.is_in_compound(place))
            may_be_voiced = token.pos == "verb" and line.is_infinitive_after_word(place)
            if is_in_doubt or may_be_voiced or "unknown" in token.features:
                read_word(line, place, self._choose, self._lexicon)
            if token.lemma in self._homophones and token.pos in INFLECTING:
                choose_homophone(line, place, self._lexicon)
        done = start
        for place in words:
            if place < done:
                continue
            if texts[place][0] in self._numerals:
                number = said_as_number(line, place, limit)
                done = read_run(line, range(place, limit), self._choose, number)
            elif place + 1 < limit and self._may_start_run(line, place):
                done = read_run(line, range(place, limit), self._choose)

    def _may_start_run(self, line: Line, place: int) -> bool:
        """A compound has no particle in it. A phrase matters only if it has a homograph."""
        following = line.tokens[place + 1]
        if following.pos not in self._function_words:
            if line.texts[place + 1] >= _FIRST_KANJI:
                return True
            is_inflection = following.pos in _INFLECTIONS or following.lemma == "する"
            return line.texts[place] >= _FIRST_KANJI and not is_inflection
        if not following.pos.startswith("particle"):
            return following.lemma == INFINITIVE
        beside_particle = line.tokens[place : place + 3 : 2]
        return ANYWHERE in [self._where_in_doubt(token.lemma) for token in beside_particle]


def _read_leftovers(line: Line) -> None:
    """Read signs, and words listed with no reading. A lone 々 repeats the word before it."""
    for place, token in enumerate(line.tokens):
        if has_kanji(token.reading):
            repeats = place and token.reading == "々" and has_kanji(line.texts[place - 1])
            reading = line.tokens[place - 1].reading if repeats else guess_compound(token.reading)
            line.tokens[place] = as_read(token, reading, is_guessed=True)
