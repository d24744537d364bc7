"""The pass that gives each morpheme its reading.

First each word with kanji gets its cheapest reading. Then runs of words are read as one, the
longest first: a number with its counter, or a compound that a dictionary lists (無人 + 島).
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from kiyose.lexicon import Lexicon, numerals, senses
from kiyose.lexicon.kanji import guess_reading
from kiyose.script import kana
from kiyose.sentence.readings import options
from kiyose.sentence.readings.context import INFINITIVE, INFLECTING, Line, has_kanji
from kiyose.sentence.readings.costs import ANYWHERE, Question, ReadingCosts, read_homographs
from kiyose.sentence.readings.numbers import said_as_number
from kiyose.sentence.readings.options import Option
from kiyose.sentence.readings.sharing import as_read, parts_of, put
from kiyose.sentence.records import Token

Choose = Callable[[Question], Option]

_MOST_IN_A_RUN = 5
_NOUN_LIKE = ("noun", "suffix.noun", "suffix.counter", "prefix", "adjective.nominal")
_BEFORE_A_TAIL = (*_NOUN_LIKE, "verb", "adjective")
_FUNCTION_WORDS = ("particle", "ending", "symbol", "copula", "auxiliary")
_GOES_ON_WITH_A_STEM = ("ending", "suffix.verb", "suffix.pot", "suffix.contr", "suffix.adj", "aux")
_FIXED_STEMS = ("kuru", "suru")
"""Classes whose reading goes by their ending, which the lattice has seen to."""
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
        self._homographs = read_homographs() if homographs is None else homographs
        self._numerals = frozenset(numerals.numeral_letters())
        self._own = {word.spelling for word in lexicon.words}
        for stem in map(lexicon.stem, lexicon.own_records):
            self._own.update([stem.spelling, stem.cited(stem.spelling)])

    def read(self, morphemes: list[Token]) -> list[Token]:
        """The same morphemes, with the readings that they have in this sentence."""
        line = Line(morphemes)
        as_given = list(line.tokens)
        start = 0
        for place, token in enumerate(as_given):
            # An author's ruby and a user's word are read as they were given.
            if "ruby" in token.features or token.lemma in self._own:
                self._read_stretch(line, start, place)
                start = place + 1
        self._read_stretch(line, start, len(as_given))
        if has_kanji("".join([token.reading for token in line.tokens])):
            _read_leftovers(line)
        if len(as_given) == len(morphemes):
            return line.tokens
        written = iter(line.tokens)
        return [next(written) if token.surface else token for token in morphemes]

    def _read_stretch(self, line: Line, start: int, limit: int) -> None:
        tokens, texts = line.tokens, line.texts
        words = [n for n in range(start, limit) if not tokens[n].pos.startswith(_FUNCTION_WORDS)]
        where_in_doubt = self._homographs.get
        for place in words:
            token = tokens[place]
            where = where_in_doubt(token.lemma)
            is_in_doubt = where == ANYWHERE or (where and is_in_compound(line, place))
            is_tail = token.pos == "verb" and _follows_word(line, place)
            if is_in_doubt or has_kanji(token.reading) or (is_tail and _is_infinitive(line, place)):
                self._read_word(line, place)
        done = start
        for place in words:
            if place < done:
                continue
            if texts[place][0] in self._numerals:
                done = self._read_run(line, place, limit, said_as_number(line, place, limit))
            elif place + 1 < limit and self._may_start_run(line, place):
                done = self._read_run(line, place, limit, [])

    def _may_start_run(self, line: Line, place: int) -> bool:
        """A compound has no particle in it. A phrase matters only if it has a homograph."""
        tokens = line.tokens
        following = tokens[place + 1].pos
        if not following.startswith(_FUNCTION_WORDS):
            return line.texts[place] >= _FIRST_KANJI or line.texts[place + 1] >= _FIRST_KANJI
        if not following.startswith("particle"):
            return tokens[place + 1].lemma == INFINITIVE
        where_in_doubt = self._homographs.get
        return any(where_in_doubt(each.lemma) == ANYWHERE for each in tokens[place : place + 3 : 2])

    def _decided(self, question: Question) -> Option:
        return self._choose(question) if len(question.options) > 1 else question.options[0]

    def _read_word(self, line: Line, place: int) -> None:
        token, text = line.tokens[place], line.texts[place]
        if not has_kanji(text):
            return
        follows_word = _follows_word(line, place)
        if token.pos in INFLECTING:
            self._read_stem(line, place, follows_word)
        elif not token.features.get("_last") or token.pos == "adjective.nominal":
            found = options.of_word(text, token.reading, follows_word and len(text) == 1)
            kind = "kanji" if len(text) == 1 else "word"
            option = self._decided(Question(kind, text, found, line, place, place + 1))
            line.tokens[place] = as_read(token, option.reading, option.is_guessed)

    def _read_stem(self, line: Line, place: int, follows_word: bool) -> None:
        token, text = line.tokens[place], line.texts[place]
        if token.features.get("_class") in _FIXED_STEMS:
            return
        is_infinitive = _is_infinitive(line, place)
        may_be_other = token.pos == "verb" and not is_infinitive and _fits_any_verb(line, place)
        found = options.of_stem(text, token.lemma, token.reading, may_be_other)
        is_shared = any(each.sense and each.sense.spelling != token.lemma for each in found)
        spelling = text if is_shared else token.lemma
        option = self._decided(Question("stem", spelling, found, line, place, place + 1))
        if option.reading != token.reading:
            token = as_read(self._as_stem(token, option), option.reading, option.is_guessed)
        line.tokens[place] = token
        if is_infinitive and follows_word:
            self._read_infinitive(line, place)

    def _read_infinitive(self, line: Line, place: int) -> None:
        token, following = line.tokens[place], line.tokens[place + 1 : place + 2]
        ending = "".join(each.surface for each in following if each.lemma == INFINITIVE)
        text = line.texts[place] + ending
        found = options.of_infinitive(text, token.reading + ending)
        end = place + 1 + bool(ending)
        option = self._decided(Question("infinitive", text, found, line, place, end))
        line.tokens[place] = token._replace(reading=option.reading.removesuffix(ending))

    def _as_stem(self, token: Token, option: Option) -> Token:
        """The token as the stem that was chosen, which may be another word: 行く for 行う."""
        for stem in self._lexicon.look_up(option.sense.spelling) if option.sense else ():
            if stem.reading != option.name:
                continue
            if _may_be_potential(token) and stem.spelling != token.lemma:  # 弾ける, from 弾く
                return token._replace(features={**token.features, "gloss": f"can {stem.gloss}"})
            changed = {"gloss": stem.gloss, "_citation": stem.spelling}
            changed |= {"_class": stem.word_class.name, "_last": stem.sounds[-1]}
            return token._replace(lemma=stem.spelling, features={**token.features, **changed})
        return token

    def _read_run(self, line: Line, start: int, limit: int, number: Sequence[str]) -> int:
        """Read what is one word from `start` on, and give the place after it."""
        least = start + max(len(number) + 1, 2)
        runs = _listed_runs(line, start, min(start + _MOST_IN_A_RUN, limit))
        for end, dictionary_form in reversed(runs):
            if end >= least and self._read_as_one(line, range(start, end), dictionary_form, number):
                return end
        if number:
            self._read_number(line, start, number)
            return start + len(number)
        if not runs and start + 2 <= limit and _are_lone_kanji(line, start):
            guess = options.guessed("".join(line.texts[start : start + 2]))
            if self._prefer(line, range(start, start + 2), [guess], []):
                return start + 2
        return start + 1

    def _read_number(self, line: Line, start: int, parts: Sequence[str]) -> None:
        """A number may be spelt as another word is: 十分 is じゅっぷん or じゅうぶん."""
        end = start + len(parts)
        spelling, number = "".join(line.texts[start:end]), options.of_number("".join(parts))
        listed = options.of_run(spelling, "") if spelling[0] < "０" else ()
        rivals = [each for each in listed if each.reading != number.reading]
        option = self._decided(Question("number", spelling, [number, *rivals], line, start, end))
        put(line, start, parts if option is number else parts_of(line, start, end, option.reading))

    def _read_as_one(
        self, line: Line, run: range, dictionary_form: str, number: Sequence[str]
    ) -> bool:
        """Whether a run is read as the listed word. Most often its morphemes already are."""
        spelling = "".join(line.texts[run.start : run.stop])
        listed = options.listed_senses(spelling, False)
        if len(listed) == 1 and listed[0].reading == _said(line, run, []) and not number:
            return True
        return self._prefer(line, run, options.of_run(spelling, dictionary_form), number)

    def _prefer(
        self, line: Line, run: range, found: Sequence[Option], number: Sequence[str]
    ) -> bool:
        """Read a run as one of these, unless it is better left as it is."""
        kept, is_listed = options.kept(_said(line, run, number)), False
        for same in (option for option in found if option.reading == kept.reading):
            kept, is_listed = kept._replace(traits=(*same.traits, ("agreed", 1.0))), True
        rivals = [option for option in found if option.reading != kept.reading]
        has_particle = any(line.tokens[place].pos.startswith("particle") for place in run)
        spelling = "".join(line.texts[run.start : run.stop])
        kind = "phrase" if has_particle else "run"
        option = self._decided(Question(kind, spelling, [kept, *rivals], line, run.start, run.stop))
        if option is kept:
            return is_listed and not number and not has_particle
        put(line, run.start, parts_of(line, run.start, run.stop, option.reading), option.is_guessed)
        return True


def _read_leftovers(line: Line) -> None:
    """Read the kanji that the lattice took for signs. A lone 々 repeats the word before it."""
    for place, token in enumerate(line.tokens):
        if has_kanji(token.reading) and "ruby" not in token.features:
            repeats = place and token.reading == "々" and has_kanji(line.texts[place - 1])
            reading = line.tokens[place - 1].reading if repeats else guess_reading(token.reading)
            line.tokens[place] = as_read(token, reading, is_guessed=True)


def _said(line: Line, run: range, number: Sequence[str]) -> str:
    """A run as it is read word by word, where it starts with the readings of a `number`."""
    rest = line.tokens[run.start + len(number) : run.stop]
    return kana.hiragana("".join([*number, *[token.reading for token in rest]]))


def _follows_word(line: Line, place: int) -> bool:
    return place > 0 and line.tokens[place - 1].pos.startswith(_BEFORE_A_TAIL)


def is_in_compound(line: Line, place: int) -> bool:
    """Whether a word touches another with no particle between."""
    is_followed = place + 1 < len(line.tokens) and line.tokens[place + 1].pos.startswith(_NOUN_LIKE)
    return is_followed or _follows_word(line, place)


def _is_infinitive(line: Line, place: int) -> bool:
    if line.tokens[place].pos != "verb":
        return False
    following = line.tokens[place + 1 : place + 2]
    return all(
        each.lemma == INFINITIVE or not each.pos.startswith(_GOES_ON_WITH_A_STEM)
        for each in following
    )


def _may_be_potential(token: Token) -> bool:
    return token.lemma == token.surface + "る" and kana.phonemes(token.surface[-1])[-1] == "e"


def _fits_any_verb(line: Line, place: int) -> bool:
    """Whether the suffix would follow another verb that is written so: 行っ + た, 降り + ます."""
    suffix = line.tokens[place + 1].lemma
    causes_onbin = line.texts[place + 1][0] in "たてちと" and not suffix.startswith("-(i)ta-")
    if line.texts[place].endswith("っ"):
        return causes_onbin
    if _may_be_potential(line.tokens[place]):
        return True
    return suffix.startswith("-(i)") and not causes_onbin


def _listed_runs(line: Line, start: int, limit: int) -> list[tuple[int, str]]:
    """Where each listed word of several morphemes ends, and its dictionary form if it inflects."""
    runs, text, has_prefix = [], line.texts[start], senses.table().has_prefix
    for place in range(start + 1, limit):
        token = line.tokens[place]
        inflects = token.pos in INFLECTING
        if not has_prefix(text + line.texts[place][: 1 if inflects else None]):
            break
        dictionary_form = text + token.lemma if inflects else ""
        text += line.texts[place]
        is_listed = options.listed_senses(text, False) or (
            inflects and options.listed_senses(dictionary_form, True)
        )
        if is_listed and has_kanji(text):
            runs.append((place + 1, dictionary_form))
    return runs


def _are_lone_kanji(line: Line, start: int) -> bool:
    """Whether two stand together, as the lattice leaves a compound that it lacks."""
    text = line.texts[start] + line.texts[start + 1]
    if len(text) != 2 or not all(map(has_kanji, text)):
        return False
    return all(token.pos.startswith(_NOUN_LIKE) for token in line.tokens[start : start + 2])
