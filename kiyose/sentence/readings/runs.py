"""Reading several morphemes as one word: a listed compound or phrase, a number, or a guess."""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.lexicon import senses
from kiyose.script import kana
from kiyose.sentence.readings import options
from kiyose.sentence.readings.context import INFLECTING, NOUN_LIKE, Line, has_kanji
from kiyose.sentence.readings.costs import Choose, Question, decided
from kiyose.sentence.readings.options import Option
from kiyose.sentence.readings.sharing import parts_of, put

_MOST_IN_A_RUN = 5
_MOST_LONE_KANJI = 4
_LEAST_BESIDE_NUMBER = 0.3
"""A rarer word that is spelt like a number, as the town 八頭 is, is taken for the number."""


def read_run(line: Line, free: range, choose: Choose, number: Sequence[str] = ()) -> int:
    """Read the longest word at the start of the `free` morphemes, and give the place after it.

    `number` has the readings of the first few, if they are a number and its counter.
    """
    start, free = free.start, free[:_MOST_IN_A_RUN]
    listed = _listed_runs(line, free)
    if not listed and not number and len(line.texts[start]) > 1:
        return start + 1
    for run, dictionary_form in reversed(listed):
        if len(run) <= len(number):
            break
        if not number and _is_as_listed(line, run):
            return run.stop
        found = options.of_run(line.text_of(run), dictionary_form)
        if _read_as_one(line, run, found, choose, number):
            return run.stop
    if number:
        _read_number(line, range(start, start + len(number)), choose, number)
        return start + len(number)
    lone = _lone_kanji(line, free)
    is_unlisted = len(lone) > max([1, *(len(run) for run, _ in listed)])
    if is_unlisted and _read_as_one(line, lone, [options.guessed(line.text_of(lone))], choose):
        return lone.stop
    return start + 1


def _listed_runs(line: Line, free: range) -> list[tuple[range, str]]:
    """Each listed word of several morphemes, with its dictionary form if it inflects."""
    runs, text, has_prefix = [], line.texts[free.start], senses.table().has_prefix
    for place in free[1:]:
        token, more = line.tokens[place], line.texts[place]
        inflects = token.pos in INFLECTING
        if token.pos == "symbol.comma" or not has_prefix(text + (more[0] if inflects else more)):
            break
        dictionary_form = text + token.lemma if inflects else ""
        text += more
        is_listed = options.listed_senses(text, False) or (
            inflects and options.listed_senses(dictionary_form, True)
        )
        if is_listed and has_kanji(text):
            runs.append((range(free.start, place + 1), dictionary_form))
    return runs


def _lone_kanji(line: Line, free: range) -> range:
    """The lattice leaves a compound that it lacks as a row of nouns of one kanji each."""
    end = free.start
    for place in free[:_MOST_LONE_KANJI]:
        text, pos = line.texts[place], line.tokens[place].pos
        if len(text) > 1 or not has_kanji(text) or not pos.startswith(NOUN_LIKE):
            break
        if pos == "noun.numeral":
            break
        end += 1
    return range(free.start, end)


def _said(line: Line, run: range, number: Sequence[str] = ()) -> str:
    """A run as it is read word by word."""
    rest = line.tokens[run.start + len(number) : run.stop]
    return kana.hiragana("".join([*number, *[token.reading for token in rest]]))


def _is_as_listed(line: Line, run: range) -> bool:
    """Most compounds have one reading, and their morphemes have it already."""
    listed = options.listed_senses(line.text_of(run), False)
    return len(listed) == 1 and listed[0].reading == _said(line, run)


def _read_as_one(
    line: Line, run: range, found: Sequence[Option], choose: Choose, number: Sequence[str] = ()
) -> bool:
    """Read a run as one of these, unless it is better as it is. True if it is then one word."""
    said = _said(line, run, number)
    agreeing = next((option for option in found if option.reading == said), None)
    rivals = [option for option in found if option.reading != said]
    kept = options.kept(said, agreeing)
    has_particle = any(line.tokens[place].pos.startswith("particle") for place in run)
    if agreeing and has_particle:  # Its words were read in their context already.
        return False
    kind = "phrase" if has_particle else "run"
    question = Question(kind, line.text_of(run), [kept, *rivals], line, run.start, run.stop)
    option = decided(question, choose)
    if option is kept:
        return agreeing is not None and not number
    put(line, run.start, parts_of(line, run, option.reading), option.is_guessed)
    return True


def _is_common(option: Option) -> bool:
    sense = option.sense
    return sense is not None and ("E" in sense.marks or sense.frequency >= _LEAST_BESIDE_NUMBER)


def _read_number(line: Line, run: range, choose: Choose, parts: Sequence[str]) -> None:
    """A number in kanji may be spelt as another word is: 十分 is じゅっぷん or じゅうぶん."""
    spelling, number = line.text_of(run), options.of_number("".join(parts))
    listed = options.of_run(spelling, "") if has_kanji(spelling[0]) else []
    rivals = [each for each in listed if each.reading != number.reading and _is_common(each)]
    question = Question("number", spelling, [number, *rivals], line, run.start, run.stop)
    option = decided(question, choose)
    put(line, run.start, parts if option is number else parts_of(line, run, option.reading))
