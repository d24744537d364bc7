"""Marking an answer to an exercise, and saying why a wrong one is wrong."""

from __future__ import annotations

import itertools
import os
from collections.abc import Iterator

from kiyose import limits
from kiyose.clause.answers import parse_all
from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.named import generate_named
from kiyose.clause.generation.steps import steps
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.meaning.english import english
from kiyose.clause.plain_words import chain_names, in_a_row
from kiyose.errors import InputError
from kiyose.messages import Message, message
from kiyose.script import kana, typed
from kiyose.teach.drills import right_forms
from kiyose.teach.exercises import NAME, TRANSLATE, Exercise, Verdict, is_polite

_MISTAKES = ("onbin", "union", "irregular", "order", "spelling", "keigo", "gap")
"""The codes of a diagnosis that names a broken rule."""


def _spellings(answer: str) -> list[str]:
    """What was typed, in hiragana and kanji. Romaji may stand for several spellings."""
    literal = next(typed.spellings(answer), [])
    return [kana.hiragana(spelling.text) for spelling in literal]


def _with_its_kanji(exercise: Exercise, text: str) -> str:
    """かえて as 帰て, if the word is 帰る. In kana it would pass for a form of 変える."""
    spelling, reading = kana.hiragana(exercise.lemma), kana.hiragana(exercise.reading)
    okurigana = len(os.path.commonprefix([spelling[::-1], reading[::-1]]))
    kanji, its_reading = spelling[: len(spelling) - okurigana], reading[: len(reading) - okurigana]
    if not kanji or not text.startswith(its_reading) or "kuru" in exercise.stem.kinds:
        return text
    return kanji + text.removeprefix(its_reading)


def _is_the_word(grammar: ClauseGrammar, exercise: Exercise, form: Derivation) -> bool:
    stem = grammar.lexicon.base_stem(form.stem)
    return stem.key == exercise.stem.key or bool(stem.gloss) and stem.gloss == exercise.stem.gloss


def _analyses(grammar: ClauseGrammar, exercise: Exercise, text: str) -> list[Derivation]:
    """The analyses of a text as a form of the exercise's word."""
    try:
        found = parse_all(grammar, text)
    except InputError:
        return []
    return [each for each in found if _is_the_word(grammar, exercise, each)]


def _contracts(answer: Derivation, form: Derivation) -> bool:
    """食べてる contracts 食べている. A clipped ending, as in 書こ, is more likely a slip."""
    marked = [suffix for suffix in answer.suffixes if suffix.register]
    in_the_middle = all(suffix.full and suffix.word_class.category for suffix in marked)
    is_colloquial = bool(marked) and answer.register == "colloquial"
    return is_colloquial and in_the_middle and answer.tags == form.tags


def _matching_form(grammar: ClauseGrammar, exercise: Exercise, answer: str) -> Derivation | None:
    """The right form that the answer is, in any script; or the answer, if it contracts one."""
    spellings, forms = _spellings(answer), (*exercise.forms, *exercise.heard)
    for form in forms:
        if {kana.hiragana(form.text), kana.hiragana(form.reading)}.intersection(spellings):
            return form
    found = _analyses(grammar, exercise, answer)
    for analysis, form in itertools.product(found, forms):
        if analysis.reading == form.reading:  # It is in other kanji, or fewer.
            return form
        if _contracts(analysis, form):
            return analysis
    return None


def _what_it_is(exercise: Exercise, form: Derivation) -> Message:
    if chain_names(form) == chain_names(exercise.forms[0]):
        return message("drill.other-way", text=form.text)
    links = in_a_row([Message(form.lemma), *chain_names(form)], " → ")
    return message("drill.other-form", text=form.text, chain=links)


def _diagnosis(grammar: ClauseGrammar, exercise: Exercise, answer: str) -> Message | None:
    """What the answer is instead, or the rule that it breaks; nothing, if that is not clear."""
    spellings = _spellings(answer)
    if not spellings:
        return None
    text = _with_its_kanji(exercise, spellings[0])
    try:
        found = parse_all(grammar, text)
    except InputError as error:
        is_about_the_word = any(_analyses(grammar, exercise, each) for each in error.suggestions)
        return error.reason if is_about_the_word and error.code in _MISTAKES else None
    for form in found:
        if _is_the_word(grammar, exercise, form):
            is_everyday = form.register in ("standard", "colloquial")
            return _what_it_is(exercise, form) if is_everyday else None
    if found[0].stem.guessed or kana.is_kana(text):  # きない is a slip for 来ない, and not 着る.
        return None
    return message("drill.other-word", text=text, word=found[0].headword)


def how_it_is_made(grammar: ClauseGrammar, exercise: Exercise) -> Message:
    """泳ぐ is a う-verb: 泳ぐ → 泳がない → 泳がなかった [およがなかった]."""
    form = exercise.forms[0]
    stages = dict.fromkeys([exercise.lemma, *(step.form for step in steps(grammar, form, "en"))])
    reading = "" if form.reading == form.text else f" [{form.reading}]"
    kind = exercise.stem.word_class.textbook
    return message(
        "drill.how", lemma=exercise.lemma, kind=kind, stages=" → ".join(stages) + reading
    )


def _mark_form(grammar: ClauseGrammar, exercise: Exercise, answer: str) -> Verdict:
    form = _matching_form(grammar, exercise, answer)
    if form is None:
        remarks = (_diagnosis(grammar, exercise, answer), how_it_is_made(grammar, exercise))
        return Verdict(False, tuple(filter(None, remarks)))
    standard = exercise.forms[0]
    if form in exercise.forms:
        return Verdict(True)
    return Verdict(True, (message("drill.colloquial", text=form.text, standard=standard.text),))


def _mark_translation(grammar: ClauseGrammar, exercise: Exercise, answer: str) -> Verdict:
    """Any form of the word that has this English is right: 泳ぐことができる as well as 泳げる."""
    verdict = _mark_form(grammar, exercise, answer)
    if verdict.is_right:
        return verdict
    standard, wanted = exercise.forms[0], set((exercise.english or "").split("; "))
    texts = [_with_its_kanji(exercise, text) for text in _spellings(answer)[:1]]
    forms = [form for text in texts for form in _analyses(grammar, exercise, text)]
    said = [(form, english(grammar.lexicon, form)) for form in forms if form.register == "standard"]
    for form, meaning in said:
        if meaning and not wanted.isdisjoint(meaning.split("; ")):
            is_right = is_polite(form) == is_polite(standard)
            key = "drill.same-meaning" if is_right else "drill.other-style"
            return Verdict(is_right, (message(key, text=form.text, standard=standard.text),))
    meanings = [message("drill.means", text=f.text, english=each) for f, each in said[:1] if each]
    return Verdict(False, (*meanings, *verdict.remarks))


def _forms_named(grammar: ClauseGrammar, exercise: Exercise, answer: str) -> Iterator[Derivation]:
    request, forms = generate_named(grammar, [exercise.stem], [answer])
    yield from forms
    yield from right_forms(grammar, exercise.stem, request)[0]


def _mark_name(grammar: ClauseGrammar, exercise: Exercise, answer: str) -> Verdict:
    """A name is right if it makes the form, so each of its synonyms is, in either language."""
    how = how_it_is_made(grammar, exercise)
    try:
        forms = list(_forms_named(grammar, exercise, answer))
    except InputError as error:
        if error.code != "unknown-tag":
            return Verdict(False, (how,))
        return Verdict(False, (message("drill.unknown-name", word=error.text), how))
    if any(form.text == exercise.forms[0].text for form in forms):
        return Verdict(True)
    return Verdict(False, (message("drill.would-be", text=forms[0].text), how))


def mark(grammar: ClauseGrammar, exercise: Exercise, answer: str) -> Verdict:
    """An answer may be in kanji, kana or romaji. An empty one is giving up."""
    if not answer.strip() or len(answer) > limits.CLAUSE_CHARACTERS:
        return Verdict(False, (how_it_is_made(grammar, exercise),))
    marker = {NAME: _mark_name, TRANSLATE: _mark_translation}.get(exercise.direction, _mark_form)
    return marker(grammar, exercise, answer)
