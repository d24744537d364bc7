"""The questions that the reader would ask of a training sentence, each with its right answers."""

from __future__ import annotations

import math
import random
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.learning.choices import ChoiceLearner, Tuning
from kiyose.learning.weights import Feature, Weights
from kiyose.lexicon.dictionary import Form
from kiyose.lexicon.number_words import counted_by
from kiyose.sentence.analyser import Analyser
from kiyose.sentence.records import Token
from kiyose.sentence.words import runs
from kiyose.sentence.words.choices import Choices
from kiyose.sentence.words.chooser import (
    ALONE,
    ANYWHERE,
    MODEL,
    OWN,
    SETTLED,
    SHARED,
    Chooser,
    Question,
    sense_question,
    shared_contexts,
)
from kiyose.sentence.words.grouping import end_of_word, is_bound
from kiyose.sentence.words.line import INFLECTING, Line, has_kanji, key_of
from kiyose.sentence.words.options import Option
from kiyose.sentence.words.reader import Reader
from words_training.translations import senses_borne_out, stems_of
from words_training.truths import Entries, Glossed, Indexed, Readings

_IN_KANA = 0.5
_IDIOM_LEFT_OUT = 0.3
"""The index often gives an idiom as its words, so that is weak evidence against it."""
_AMONG_KANJI = 0.3
"""The share of the copies in kana that stand for a word in kana in ordinary text."""
_BY_TRANSLATION, _BY_DEFAULT = 0.5, 0.2
"""How much a sense counts that the English bears out, and a first sense with no evidence."""
_OF_A_PARTICLE = 0.1
"""The evidence for these senses is plentiful and poor."""
_PLENTY, _LEAST_KEPT = 100, 0.1
"""Once a question has had one answer so often, only some more are kept, each counting for more."""
_ENOUGH_READ, _MOST_MISREAD = 5, 0.004
_CUES_OF_ANY_OPTION = 2
"""An option that was never right has weights only for so many of the first cues."""


class _Example(NamedTuple):
    options: Sequence[Option]
    situation: tuple[str, ...]
    cues: list[str]
    right: list[int]
    importance: float


class Examples:
    def __init__(self, analyser: Analyser) -> None:
        self._reader = Reader(analyser, Chooser(Weights(MODEL, [])))
        self._examples: list[_Example] = []
        self._seen = Counter[tuple[object, ...]]()
        self._times_read = Counter[tuple[str, int]]()
        self._times_misread = Counter[tuple[str, int]]()
        self._chance = random.Random(0)

    def __len__(self) -> int:
        return len(self._examples)

    def _add(self, question: Question, right: list[int], importance: float) -> None:
        options = question.options
        if not 0 < len(right) < len(options):
            return
        answer = (options[-1].names, *[options[place].names for place in right], importance)
        self._seen[answer] += 1
        share = (
            max(_PLENTY / self._seen[answer], _LEAST_KEPT) if self._seen[answer] > _PLENTY else 1
        )
        if share == 1 or self._chance.random() < share:
            cues = list(map(sys.intern, question.line.cues(question.run)))
            example = _Example(options, question.situation(), cues, right, importance / share)
            self._examples.append(example)

    def _count(
        self,
        question: Question,
        right: list[int],
        importance: float = 1.0,
        is_unlisted: bool = False,
    ) -> None:
        """Note whether the lattice read a morpheme right, if the right options tell.

        Its true reading `is_unlisted` if no option has it, as where only an idiom does.
        """
        line, place, options = question.line, question.run.start, question.options
        token = line.morphemes[line.places[place]]
        if len(question.run) > 1 or place in line.potentials or not has_kanji(token.surface):
            return
        meant = options if len(options) == 1 else [options[n] for n in right]
        agree = {
            each.reading == token.reading
            and (not each.stem or each.stem[::2] == (token.lemma, False))
            for each in meant
        }
        agree = {False} if is_unlisted else agree
        is_in_compound = token.pos in INFLECTING or line.is_in_compound(place)
        key = key_of(token), ANYWHERE if is_in_compound else ALONE
        self._times_read[key] += agree == {True}
        self._times_misread[key] += (agree == {False}) * math.ceil(importance**2)

    def _settled(self) -> dict[Feature, float]:
        """The morphemes that were often read, and hardly ever misread."""
        found: dict[Feature, float] = {}
        for (key, where), count in sorted(self._times_read.items(), key=lambda item: item[0][1]):
            misread = sum(self._times_misread[key, each] for each in range(ALONE, where + 1))
            if count >= _ENOUGH_READ and misread <= _MOST_MISREAD * count:
                found[SETTLED, "", key] = where
        return found

    def _questions(
        self, choices: Choices, by_reading: bool = False
    ) -> Iterator[tuple[Question, bool]]:
        """Each, and whether its first option leaves a run of morphemes as they are.

        Those of runs come with the lattice's readings, which err as the reader's may.
        """
        line, after_number = choices.line, 0
        count = len(line.tokens)
        for place, token in enumerate(line.tokens):
            if token.pos.startswith("symbol") or is_bound(line.tokens, place):
                continue
            yield choices.question(place), False
            if place < after_number:
                continue
            number, listed = self._reader.runs_at(choices, range(place, count), by_reading)
            after_number = number.stop if number else 0
            for run in listed:
                question = runs.run_question(line, run, runs.said(line, run.places), bool(number))
                if not number and runs.is_plain_compound(line, run):
                    yield question._replace(options=question.options[1:]), False
                elif number:  # The reader asks this in two steps.
                    yield from ((each, True) for each in runs.number_questions(question))
                else:
                    yield question, True

    def add_readings(
        self, morphemes: Sequence[Token], truth: Readings, importance: float, in_kana_too: bool
    ) -> None:
        choices, chosen = self._reader.prepare(morphemes), {}
        for question, may_be_left in self._questions(choices):
            line, run = question.line, question.run
            if not has_kanji(line.text_of(run)):
                continue
            said = truth.between(line.tokens[run.start].start, line.tokens[run.stop - 1].end)
            right = [n for n, each in enumerate(question.options) if each.reading == said]
            if not may_be_left:
                self._count(question, right, importance, is_unlisted=bool(said and not right))
            if said:
                self._add(question, right or [0] * may_be_left, importance)
            if right and len(run) == 1 and not may_be_left:
                chosen[run.start] = question.options[right[0]]
        if in_kana_too:
            self._add_in_kana(choices, chosen, importance)

    def add_senses(
        self, morphemes: Sequence[Token], truth: Glossed, importance: float
    ) -> list[str]:
        """Gives the glosses that no sense of their word has."""
        choices, unused = self._reader.prepare(morphemes), dict(truth.glosses)
        for question, may_be_left in self._questions(choices):
            start = question.line.tokens[question.run.start].start
            gloss, right = truth.glosses.get(start, ""), []
            for place, option in enumerate(question.options if gloss else ()):
                if option.form and (senses := _glossed(option.form, gloss, question)):
                    self._add(*senses, importance)
                    right.append(place)
                    unused.pop(start, None)
            if gloss and (right or (may_be_left and start not in unused)):
                self._add(question, right or [0], importance)
        self._add_in_kana(choices, {}, importance)
        return list(unused.values())

    def add_entries(
        self, morphemes: Sequence[Token], truth: Entries, with_runs_in_kana: bool
    ) -> None:
        choices, english = self._reader.prepare(morphemes), stems_of(truth.english)
        words = {word.start: word for word in truth.words}
        line, chosen = choices.line, {}
        for question, may_be_left in self._questions(choices, by_reading=True):
            word = words.get(line.tokens[question.run.start].start)
            right = _right(question, may_be_left, word, truth.words)
            if may_be_left and _is_counted(question, choices, english):
                right = [0]
            is_left = may_be_left and right[:1] == [0] and _may_be_idiom(question)
            self._add(question, right, _IDIOM_LEFT_OUT if is_left else 1.0)
            if not may_be_left:
                self._count(question, right)
            option = question.options[right[0]] if right else None
            if word and option and option.form and option.form.entry == word.entry:
                self._add_sense(option.form, line, question.run, word, english)
                if not may_be_left and len(question.run) == 1:
                    chosen[question.run.start] = option
        copy = self._add_in_kana(choices, chosen, _IN_KANA)
        for question, may_be_left in self._questions(copy) if with_runs_in_kana else ():
            if may_be_left and has_kanji(line.text_of(question.run)):
                word = words.get(line.tokens[question.run.start].start)
                self._add(question, _right(question, True, word, truth.words), _IN_KANA)

    def _add_sense(
        self, form: Form, line: Line, run: range, word: Indexed, english: frozenset[str]
    ) -> None:
        if len(form.senses) < 2 or line.is_helping(run.start):  # The index marks those as it likes.
            return
        is_particle = len(run) == 1 and line.tokens[run.start].pos.startswith("particle")
        if word.sense:
            numbers, importance = [word.sense], _OF_A_PARTICLE if is_particle else 1.0
        elif numbers := senses_borne_out(word.entry, english, is_particle):
            importance = _OF_A_PARTICLE if is_particle else _BY_TRANSLATION
        elif is_particle:
            return
        else:
            numbers, importance = [1], _BY_DEFAULT
        question, senses = sense_question(form, line, run)
        right = [n for n, sense in enumerate(senses) if sense.number in numbers]
        self._add(question, right, importance)

    def _add_in_kana(
        self, choices: Choices, chosen: dict[int, Option], importance: float
    ) -> Choices:
        """The sentence again with each word spelt as it is read, which teaches the homophones.

        A word's kanji say which it is, unless they are in doubt and nothing was `chosen`.
        """
        line, morphemes = choices.line, list(choices.line.morphemes)
        meant: dict[int, Option] = {}
        for n, place in enumerate(line.places):
            if not has_kanji(line.texts[n]):
                continue
            options = [chosen[n]] if n in chosen else choices.question(n).options
            options = [
                each for each in options if n in chosen or each.reading == line.tokens[n].reading
            ]
            if options:
                morphemes[place] = _in_kana(morphemes[place], options[0], line.potentials.get(n))
            if len(options) == 1 and options[0].form and not line.is_in_compound(n):
                meant[n] = options[0]
        copy = self._reader.prepare(morphemes)
        if self._chance.random() < _AMONG_KANJI:
            copy.line.script = []
        for n, option in meant.items() if copy.line.places == line.places else ():
            question = copy.question(n)
            right = [k for k, each in enumerate(question.options) if _is_same_word(each, option)]
            self._add(question, right, importance)
        return copy

    def fit(self, tuning: Tuning) -> Weights:
        learned = self._learner().fit(tuning)
        return Weights.of(MODEL, dict(learned.items()) | self._settled())

    def _learner(self) -> ChoiceLearner:
        learner = ChoiceLearner(MODEL)
        ever_right = {
            name for each in self._examples for n in each.right for name in each.options[n].names
        }
        for options, situation, cues, right, importance in self._examples:
            contexts, few = shared_contexts(situation), cues[:_CUES_OF_ANY_OPTION]
            everywhere = set(options[0].traits).intersection(*[each.traits for each in options])
            candidates = [
                [
                    (SHARED, trait[0], contexts, trait[1])
                    for trait in each.traits
                    if trait not in everywhere
                ]
                + [(OWN, name, cues if name in ever_right else few, 1.0) for name in each.names]
                for each in options
            ]
            learner.add_terms(candidates, right, importance)
        return learner


def _is_counted(question: Question, choices: Choices, english: frozenset[str]) -> bool:
    """The index takes 五分 for "half" even where the English has "minutes"."""
    number, (as_it_is, *others) = choices.number_at(question.run), question.options
    is_other_word = all(each.reading != as_it_is.reading for each in others)
    counter = number.counter if number and is_other_word else None
    return bool(counter and stems_of(counted_by(counter)) <= english)


def _may_be_idiom(question: Question) -> bool:
    """Whether a run is a noun, its particle and a verb, or the like."""
    family, first, _ = question.kind.split()
    return family == "idiom" and first == "noun" and any(each.stem for each in question.options)


def _glossed(form: Form, gloss: str, word: Question) -> tuple[Question, list[int]] | None:
    question, senses = sense_question(form, word.line, word.run)
    has_gloss = re.compile(rf"(?<![a-z]){re.escape(gloss)}").search
    right = [n for n, sense in enumerate(senses) if has_gloss(sense.meaning)]
    return (question, right) if right else None


def _is_same_word(one: Option, other: Option) -> bool:
    return bool(one.form and other.form and one.form.entry == other.form.entry)


def _in_kana(token: Token, option: Option, potential: Token | None) -> Token:
    """A morpheme as the lattice might have it in kana. It is left if it would be cut otherwise."""
    reading = option.reading.removesuffix(potential.reading if potential else "")
    if token.pos not in INFLECTING:
        lemma = reading if token.lemma == token.surface else token.lemma
        return token._replace(surface=reading, lemma=lemma, reading=reading)
    if not option.stem or not option.cited or option.stem.is_potential != bool(potential):
        return token
    features = {**token.features, "_class": option.stem.word_class}
    return token._replace(surface=reading, lemma=option.cited, reading=reading, features=features)


def _right(
    question: Question, may_be_left: bool, word: Indexed | None, words: Sequence[Indexed]
) -> list[int]:
    """The right options, or none if the index does not tell. `word` starts where the run does."""
    options, tokens, run = question.options, question.line.tokens, question.run
    if word and (
        right := [
            n for n, each in enumerate(options) if each.form and each.form.entry == word.entry
        ]
    ):
        return right
    start, end = tokens[run.start].start, tokens[run.stop - 1].end
    overlapping = [each for each in words if each.start < end and start < each.end]
    unlisted = [n for n, each in enumerate(options) if not each.form]
    if not may_be_left:
        is_name = not overlapping and tokens[run.start].pos == "noun.proper.person"
        return unlisted if is_name else []
    end = tokens[end_of_word(tokens, run.stop) - 1].end
    is_covered = any(
        each.start <= start and end <= each.end and (each.start, each.end) != (start, end)
        for each in overlapping
    )
    if is_covered or not overlapping:
        return []
    if any(options[n].reading != options[0].reading and options[n].is_guessed for n in unlisted):
        return []  # The index has no word that a dictionary lacks.
    return [n for n in unlisted if options[n].reading == options[0].reading]
