"""What several morphemes may be together: a compound or an idiom that is listed, or a guess."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from kiyose.lexicon import dictionary, senses
from kiyose.lexicon.dictionary import VERBS, Form, forms_of, forms_read
from kiyose.phonology import sandhi
from kiyose.script import kana
from kiyose.sentence.rivals import Rival
from kiyose.sentence.words import options
from kiyose.sentence.words.chooser import Question
from kiyose.sentence.words.grouping import end_of_word, is_bound
from kiyose.sentence.words.line import INFINITIVE, NOUN_LIKE, Line, cited_reading, has_kanji
from kiyose.sentence.words.options import MOST_REMEMBERED, Option, traits

_MOST_IN_A_RUN = 12
_MOST_LONE_KANJI = 4
_AS_A_WHOLE = "+"
"""Marks the weights of an entry against its own parts, which are not those against its rivals."""
_GRAMMATICAL = ("particle", "copula", "auxiliary")
_SAME_AS_THEIR_PARTS = frozenset(
    ["には", "にも", "とは", "へは", "からは", "よりも", "ですか", "でしょうか", "だろうか"]
)


class Run(NamedTuple):
    """Some `places` of a line, and the `options` that the word lists have for them as one word."""

    places: range
    options: Sequence[Option]
    has_particle: bool = False


@functools.lru_cache(4 * MOST_REMEMBERED)
def _starts_a_word(text: str, may_be_name: bool) -> bool:
    return dictionary.table().has_prefix(text) or (may_be_name and senses.table().has_prefix(text))


def _uninflecting(forms: Iterable[Form]) -> list[Form]:
    """An expression may be either. An adjective is found by its stem."""
    forms = (each for each in forms if "N" not in each.marks and each.letters - VERBS - set("tikz"))
    return [each for each in forms if "e" in each.letters or "a" not in each.letters]


@functools.lru_cache(MOST_REMEMBERED)
def uninflected(text: str) -> list[Option]:
    forms = _uninflecting(forms_of(text))
    if not has_kanji(text):
        return [options.with_form(Option(each.reading, ""), each) for each in forms]
    listed = list(options.of_senses(options.listed_senses(text, False)))
    unlisted = dict.fromkeys(each.reading for each in forms).keys() - {e.reading for e in listed}
    return options.with_forms([*listed, *(Option(each, each) for each in sorted(unlisted))], forms)


@functools.lru_cache(MOST_REMEMBERED)
def _inflecting(before: str, text: str, rival: Rival, is_negated: bool) -> list[Option]:
    """Those that end in a stem, which is written `text`. One with no reading leaves it as it is."""
    spelling, found = before + rival.lemma, []
    listed = options.of_senses(options.listed_senses(spelling, True))
    by_reading = {each.reading: each for each in listed}
    for form in _fitting(forms_of(spelling), is_negated):
        option = None
        if "N" not in form.marks and rival.word_class != "kuru":
            plain = by_reading.get(form.reading) or Option(form.reading, "")
            option = options.inflected(plain, spelling, before + text)
        found.append(options.with_form(option or Option("", ""), form)._replace(stem=rival))
    return found


def _fitting(forms: Iterable[Form], is_negated: bool) -> Iterator[Form]:
    """Those that inflect. An entry in ない needs a negative."""
    for form in forms:
        if is_negated if "N" in form.marks else not form.letters.isdisjoint("135ae"):
            yield form


def _respelt(line: Line, run: range, rivals: Sequence[Rival]) -> Iterator[Option]:
    """Those that are read as the run is, and have its kanji among theirs: 責任をのがれる."""
    before, last = run[:-1], run[-1]
    as_it_is = Option("", "", traits("respelt"))
    if _may_be_uninflected(line, run, ""):
        forms = forms_read(line.text_of(run), said(line, run))
        yield from (options.with_form(as_it_is, form) for form in _uninflecting(forms))
    for rival in rivals:
        cited = cited_reading(line.texts[last], line.tokens[last].reading, rival.lemma)
        forms = forms_read(line.text_of(before) + rival.lemma, said(line, before) + cited)
        for form in _fitting(forms, _is_negated(line, last)):
            yield options.with_form(as_it_is, form)._replace(stem=rival)


def _is_negated(line: Line, stem: int) -> bool:
    suffixes = line.tokens[stem + 1 : end_of_word(line.tokens, stem + 1)]
    return any("NEG" in token.tags for token in suffixes)


def listed_runs(
    line: Line, free: range, rivals: Sequence[tuple[Rival, ...]], by_reading: bool = False
) -> list[Run]:
    """The listed words that start with the first of the `free` places, the shortest first.

    A stem alone is a run if it has no suffix, since 流れ may be a noun. `by_reading`, a run is
    found that is spelt as no list has it.
    """
    runs: list[Run] = []
    start, text, sound, has_particle, is_spelt = free.start, "", "", False, True
    for place in free[:_MOST_IN_A_RUN]:
        token, more, places = line.tokens[place], line.texts[place], range(start, place + 1)
        has_particle = has_particle or token.pos.startswith(_GRAMMATICAL)
        if token.pos == "symbol.comma" or (text and not has_particle and line.follows_space(place)):
            break
        found: list[Option] = []
        for rival in rivals[place] if text and is_spelt else ():
            if _starts_a_word(text + rival.lemma[:2], False):
                found += _inflecting(text, more, rival, _is_negated(line, place))
        text += more
        is_spelt = place == start or (is_spelt and _starts_a_word(text, not has_particle))
        is_several = place > start or token.pos == "verb"
        if is_spelt and is_several and _may_be_uninflected(line, places, text):
            inflected = [each.form.entry for run in runs[-1:] for each in run.options if each.form]
            found += [e for e in uninflected(text) if not e.form or e.form.entry not in inflected]
            found += _voiced_tail(line, places, found)
        if by_reading and place > start and not found and has_kanji(text):
            found += _respelt(line, places, rivals[place])
            if runs and {each.form for each in found} <= {each.form for each in runs[-1].options}:
                found = []
        if found and not _is_inside_number(line, place + 1):
            runs.append(Run(places, found, has_particle))
        sound += kana.hiragana(token.reading) if by_reading else ""
        if not (is_spelt or (by_reading and sound != text and _starts_a_word(sound, False))):
            break
    return runs


def _is_inside_number(line: Line, place: int) -> bool:
    """第1回 has no 第1."""
    kinds = [token.pos for token in line.tokens[place - 1 : place + 1]]
    return kinds in (["noun.numeral", "noun.numeral"], ["noun.numeral", "suffix.counter"])


def _may_be_uninflected(line: Line, run: range, text: str) -> bool:
    """A helping verb shows that the verb before it is a living one: 上において|ください."""
    tokens = line.tokens
    if "GER" in tokens[run[-1]].tags and [e.pos for e in tokens[run.stop : run.stop + 1]] == [
        "suffix.verb"
    ]:
        return False
    is_verb_as_cited = len(run) == 2 and tokens[run[1]].lemma == "-(r)u"
    return not (is_verb_as_cited or text in _SAME_AS_THEIR_PARTS or is_bound(line.tokens, run.stop))


def _voiced_tail(line: Line, run: range, listed: Sequence[Option]) -> Iterator[Option]:
    """An infinitive after a noun may end a compound that no list has, and be voiced: 但し書き."""
    is_infinitive = len(run) == 1 or (len(run) == 2 and line.tokens[run[1]].lemma == INFINITIVE)
    if is_infinitive and has_kanji(line.texts[run.start]) and line.follows_word(run.start):
        reading = said(line, run)
        voiced = sandhi.voiced(reading)
        if sandhi.can_be_voiced(reading) and all(each.reading != voiced for each in listed):
            plain = next((each for each in listed if each.reading == reading), Option("", reading))
            yield plain._replace(reading=voiced, traits=traits("rendaku"))


def lone_kanji(line: Line, free: range) -> Run | None:
    """The lattice leaves a compound that it lacks as a row of nouns of one kanji each."""
    stop = free.start
    for place in free[:_MOST_LONE_KANJI]:
        text, pos = line.texts[place], line.tokens[place].pos
        is_noun = pos.startswith(NOUN_LIKE) and pos != "noun.numeral"
        if len(text) > 1 or not is_noun or not has_kanji(text):
            break
        stop += 1
    places = range(free.start, stop)
    if len(places) < 2:
        return None
    guess = options.guessed(line.text_of(places))
    counts = [_frequency(line.texts[place], line.tokens[place].reading) for place in places]
    facts = (("first part", counts[0]), ("last part", counts[-1]), ("rarest part", min(counts)))
    return Run(places, [guess._replace(traits=guess.traits + facts)])


def _frequency(text: str, reading: str) -> float:
    """How often a word stands alone, on the scale of the other traits."""
    alike = (each for each in options.listed_senses(text, False) if each.reading == reading)
    return math.log1p(sum(each.frequency for each in alike)) / options.LOG_SCALE


def said(line: Line, run: range) -> str:
    """A run as it is read word by word."""
    return kana.hiragana("".join([token.reading for token in line.tokens[run.start : run.stop]]))


def is_plain_compound(line: Line, run: Run) -> bool:
    """Most compounds of nouns have one reading, which their morphemes have already."""
    places, reading = run.places, said(line, run.places)
    if run.has_particle or any(option.reading != reading for option in run.options):
        return False
    are_nouns = all(line.tokens[place].pos.startswith(NOUN_LIKE) for place in places)
    return are_nouns and bool(has_kanji(line.text_of(places)))


def run_question(line: Line, run: Run, reading: str, is_number: bool = False) -> Question:
    """Whether a run is one word. The first option leaves it as it is, with this `reading`."""
    text, first = line.text_of(run.places), line.tokens[run.places.start].pos.partition(".")[0]
    found = [
        each._replace(
            reading=each.reading or reading,
            traits=each.traits + traits("agrees" if each.reading in ("", reading) else "differs"),
        )
        for each in run.options
    ]
    family = "number" if is_number else "idiom" if run.has_particle else "compound"
    if not has_kanji(text):
        family += "-in-kana"
    kind = f"{family} {first} {min(len(run.places), 4)}"
    as_it_is = Option(reading, reading)
    return Question(kind, [as_it_is, *options.named(text, found, _AS_A_WHOLE)], line, run.places)


def number_questions(question: Question) -> Iterator[Question]:
    """Whether a number is some other word, as 十分 may be; and if not, whether it is listed."""
    number, *listed = question.options
    alike = [each for each in listed if each.reading == number.reading]
    entries = [each.form.entry for each in alike if each.form]
    others = [each for each in listed if each.form and each.form.entry not in entries]
    others = [each for each in others if each.form and (each.form.band or "C" in each.form.marks)]
    yield question._replace(options=[number, *others])
    yield question._replace(options=[number, *alike])
