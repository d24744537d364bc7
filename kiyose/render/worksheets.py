"""Exercises on paper: as text, as a page to print, and as CSV. Each has its answer key."""

from __future__ import annotations

from collections.abc import Sequence
from string import Template
from typing import NamedTuple

from kiyose.messages import say, translated
from kiyose.render.html import PAGE_END, asset, credit_html, escape, page_start
from kiyose.render.pitch import accent_html
from kiyose.render.spreadsheets import as_csv
from kiyose.render.terminal import hanging
from kiyose.teach.exercises import MAKE, NAME, Exercise

BETWEEN_ANSWERS = " / "


class Sheet(NamedTuple):
    """Exercises, with the `seed` that makes them again."""

    exercises: Sequence[Exercise]
    seed: int
    lang: str = "en"


class Question(NamedTuple):
    """An exercise as it is put: the word `shown`, its `reading` if that differs, a `hint`, and the
    `task`.
    """

    shown: str
    reading: str
    hint: str
    task: str


def question(exercise: Exercise, lang: str) -> Question:
    gloss = f"‘{exercise.stem.gloss}’" if exercise.stem.gloss else ""
    if exercise.direction != NAME:
        wanted = exercise.names[0] if exercise.direction == MAKE else exercise.task_of_translating
        shown, reading = exercise.lemma, exercise.reading
        hint, task = gloss, translated(wanted, lang)
    else:
        shown, reading = exercise.forms[0].text, exercise.forms[0].reading
        hint, task = f"{exercise.lemma} {gloss}".strip(), say("drill.which-form", lang)
    return Question(shown, "" if reading == shown else reading, hint, task)


def question_line(exercise: Exercise, lang: str) -> str:
    """泳ぐ: plain past negative  [およぐ] ‘swim’"""
    reading = question(exercise, lang).reading
    notes = [
        f"[{reading}]" if reading else "",
        f"‘{exercise.stem.gloss}’" if exercise.stem.gloss else "",
    ]
    return f"{translated(exercise.prompt, lang)}  {' '.join(filter(None, notes))}".rstrip()


def key_of(exercise: Exercise, lang: str) -> str:
    return BETWEEN_ANSWERS.join(exercise.answers(lang))


def numbered(texts: Sequence[str], first: int = 1) -> list[str]:
    digits = len(str(first + len(texts) - 1))
    starts = (f"{number:>{digits}}. " for number in range(first, first + len(texts)))
    return [
        line for start, text in zip(starts, texts, strict=True) for line in hanging(start, text)
    ]


def sheet_text(sheet: Sheet) -> str:
    questions = numbered([question_line(each, sheet.lang) for each in sheet.exercises])
    answers = numbered([key_of(each, sheet.lang) for each in sheet.exercises])
    heading = say("drill.key-heading", sheet.lang, seed=sheet.seed)
    return "\n".join([*questions, "", heading, *answers]) + "\n"


def sheet_csv(sheet: Sheet) -> str:
    columns = ("prompt", "answers", "lemma", "reading", "meaning", "tags")
    rows = [[say(f"drill.column-{name}", sheet.lang) for name in columns]]
    for exercise in sheet.exercises:
        fields = exercise.to_dict(sheet.lang)
        fields |= {"answers": key_of(exercise, sheet.lang), "tags": " ".join(exercise.tags)}
        rows.append([fields[name] for name in columns])
    return "\ufeff" + as_csv(rows) + "\n"  # Without the mark, Excel takes the file for Shift_JIS.


def word_html(asked: Question) -> str:
    reading = f' <small lang="ja">{escape(asked.reading)}</small>' if asked.reading else ""
    return f'<b lang="ja">{escape(asked.shown)}</b>{reading}'


def _question_row(number: int, asked: Question) -> str:
    word = f'{word_html(asked)}<small class="hint">{escape(asked.hint)}</small>'
    cells = f'<td>{word}</td><td>{escape(asked.task)}</td><td class="blank"></td>'
    return f"<tr><th>{number}.</th>{cells}</tr>"


def spoken_html(exercise: Exercise) -> str:
    """How an exercise's form is said: its kana, with its usual pitch if that is known."""
    form = exercise.forms[0]
    if form.contours:
        return accent_html(form.reading, form.contours[:1])
    return escape(form.reading) if exercise.direction != NAME and form.reading != form.text else ""


def _answer_item(exercise: Exercise, lang: str) -> str:
    spoken, prompt = spoken_html(exercise), escape(translated(exercise.prompt, lang))
    reading = spoken and f' <span lang="ja">{spoken}</span>'
    return f"<li><b>{escape(key_of(exercise, lang))}</b>{reading}<small>{prompt}</small></li>"


def sheet_html(sheet: Sheet) -> str:
    """The questions, and on a page of its own the key."""
    lang, title = sheet.lang, say("drill.title", sheet.lang)
    questions = (question(each, lang) for each in sheet.exercises)
    directions = dict.fromkeys(each.direction for each in sheet.exercises)
    body = Template(asset("worksheet.html")).substitute(
        title=title,
        name=say("drill.pupil", lang),
        date=say("drill.date", lang),
        count=len(sheet.exercises),
        instructions=" ".join(say(f"drill.how-to-{each}", lang) for each in directions),
        questions="\n".join(_question_row(n, asked) for n, asked in enumerate(questions, 1)),
        sheet=say("drill.sheet-number", lang, seed=sheet.seed),
        key=say("drill.key-heading", lang, seed=sheet.seed),
        answers="\n".join(_answer_item(each, lang) for each in sheet.exercises),
    )
    return page_start(title, lang) + body + credit_html(lang) + PAGE_END
