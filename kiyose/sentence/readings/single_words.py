"""Choosing the reading of one morpheme."""

from __future__ import annotations

from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.usage import words_with
from kiyose.script import kana
from kiyose.sentence.readings import options
from kiyose.sentence.readings.context import INFINITIVE, INFLECTING, Line, has_kanji
from kiyose.sentence.readings.costs import Choose, Question, decided
from kiyose.sentence.readings.options import Option
from kiyose.sentence.readings.sharing import as_read
from kiyose.sentence.records import Token

_FIXED_STEMS = ("kuru", "suru")
"""Classes whose reading goes by their ending, which the lattice has seen to."""
_STARTS_OF_T_SUFFIXES = "たてちとだでじど"
_WISH = "-(i)ta-"
"""The たい of 降りたい starts as the past does, but causes no onbin."""


def read_word(line: Line, place: int, choose: Choose, lexicon: Lexicon) -> None:
    """A suffix that inflects is left as the lattice read it."""
    token, text = line.tokens[place], line.texts[place]
    if not has_kanji(text) or token.features.get("_class") in _FIXED_STEMS:
        return
    if token.pos in INFLECTING:
        _read_stem(line, place, choose, lexicon)
        if line.is_infinitive_after_word(place):
            _read_tail(line, place, choose)
    elif stems := _with_suru(line, place, lexicon):
        line.tokens[place] = as_read(token, stems[0].reading)
    elif not token.features.get("_last") or token.pos == "adjective.nominal":
        found = options.of_word(text, token.reading, line.follows_word(place))
        kind = "kanji" if len(text) == 1 else "word"
        option = decided(Question(kind, text, found, line, place, place + 1), choose)
        line.tokens[place] = as_read(token, option.reading, option.is_guessed)


def _with_suru(line: Line, place: int, lexicon: Lexicon) -> list[Stem]:
    """A noun before する is read as that verb is, and as `parse` reads it: 相反する is あいはん."""
    following = line.tokens[place + 1 : place + 2]
    is_verbal = line.tokens[place].pos == "noun.verbal" and len(line.texts[place]) > 1
    if not (is_verbal and following and following[0].lemma in words_with("light")):
        return []
    stems = lexicon.look_up(line.texts[place] + "する")
    return [stem for stem in stems if stem.word_class.name == "suru-noun"]


def _read_stem(line: Line, place: int, choose: Choose, lexicon: Lexicon) -> None:
    token, text = line.tokens[place], line.texts[place]
    found = options.of_stem(text, token.lemma, token.reading, may_be_other_verb(line, place))
    is_shared = any(each.sense and each.sense.spelling != token.lemma for each in found)
    spelling = text if is_shared else token.lemma
    option = decided(Question("stem", spelling, found, line, place, place + 1), choose)
    if option.reading != token.reading:
        stem = _as_chosen(token, option, lexicon)
        line.tokens[place] = as_read(stem, option.reading, option.is_guessed)


def _read_tail(line: Line, place: int, choose: Choose) -> None:
    """An infinitive after a noun may end a compound, and be voiced: 但し書き."""
    token, following = line.tokens[place], line.tokens[place + 1 : place + 2]
    ending = "".join(each.surface for each in following if each.lemma == INFINITIVE)
    text, end = line.texts[place] + ending, place + 1 + bool(ending)
    found = options.of_infinitive(text, token.reading + ending)
    option = decided(Question("infinitive", text, found, line, place, end), choose)
    reading = option.reading.removesuffix(ending)
    line.tokens[place] = as_read(token, reading, "guessed" in token.features)


def _may_be_potential(token: Token) -> bool:
    return token.lemma == token.surface + "る" and kana.phonemes(token.surface[-1])[-1] == "e"


def may_be_other_verb(line: Line, place: int) -> bool:
    """Whether its suffix would follow another verb that is written so: 行っ + た, 降り + ます."""
    token = line.tokens[place]
    if token.pos != "verb" or line.is_infinitive(place):
        return False
    suffix, text = line.tokens[place + 1].lemma, line.texts[place + 1]
    causes_onbin = text[0] in _STARTS_OF_T_SUFFIXES and suffix != _WISH
    if token.surface.endswith(("っ", "ん")):
        return causes_onbin
    return _may_be_potential(token) or (suffix.startswith(INFINITIVE) and not causes_onbin)


def _as_chosen(token: Token, option: Option, lexicon: Lexicon) -> Token:
    """The token as the stem that was chosen, which may be another word: 行く for 行う."""
    stems = lexicon.look_up(option.sense.spelling) if option.sense else []
    stem = next((stem for stem in stems if stem.reading == option.name), None)
    return as_stem(token, stem) if stem else token


def as_stem(token: Token, stem: Stem) -> Token:
    """A potential keeps its cut and its lemma: 弾ける, from 弾く."""
    if _may_be_potential(token) and stem.spelling != token.lemma:
        meant = {"gloss": f"can {stem.gloss}", "_word": stem.headword}
        return token._replace(features={**token.features, **meant})
    changed = {
        "gloss": stem.gloss,
        "_citation": stem.spelling,
        "_class": stem.word_class.name,
        "_last": stem.sounds[-1],
    }
    return token._replace(lemma=stem.spelling, features={**token.features, **changed})
