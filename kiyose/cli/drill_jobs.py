"""What `kiyose drill` does: plan the exercises, and then ask them or write them."""

from __future__ import annotations

import random
import sys
from collections.abc import Mapping, Sequence
from typing import Any

from kiyose import limits
from kiyose.clause.grammar import ClauseGrammar
from kiyose.cli import terminal
from kiyose.cli.drill_lists import own_words, report_unused
from kiyose.cli.outputs import Output, as_json
from kiyose.errors import NoForm
from kiyose.files import write_atomically
from kiyose.lexicon import Stem
from kiyose.messages import say, translated
from kiyose.render import worksheets
from kiyose.render.decks import sheet_deck
from kiyose.render.errors import error_text
from kiyose.render.terminal import GREEN, RED, hanging, paint, wrap
from kiyose.teach import word_lists
from kiyose.teach.drills import SEEDS, Plan, exercises, split_forms
from kiyose.teach.exercises import Exercise
from kiyose.teach.marking import mark

_INDENT = "   "


def plan_for(grammar: ClauseGrammar, given: Mapping[str, Any]) -> tuple[Plan, bool]:
    """The plan that the options describe, and whether every word of it was known."""
    words: Sequence[Stem | word_lists.Listed]
    if given["lemmas"] or given["file"]:
        words, all_known = own_words(grammar, given)
    else:
        words, all_known = word_lists.common_words(given["level"], given["only"]), True
    seed = random.choice(SEEDS) if given["seed"] is None else given["seed"]
    forms = split_forms(given["forms"])
    return Plan(words, forms, given["direction"], given["count"], seed), all_known


def _made(grammar: ClauseGrammar, plan: Plan, lang: str) -> list[Exercise]:
    """The exercises; or none, with the reason reported. A wrong name of a form is raised."""
    pending = exercises(grammar, plan)
    try:
        made = list(pending)
    except NoForm as error:
        terminal.report(error_text(error, lang))
        return []
    report_unused(plan, made, lang)
    return made


def _as_json(sheet: worksheets.Sheet) -> str:
    return "".join(as_json(**each.to_dict(sheet.lang)) + "\n" for each in sheet.exercises)


_WRITERS = {
    "text": worksheets.sheet_text,
    "json": _as_json,
    "html": worksheets.sheet_html,
    "csv": worksheets.sheet_csv,
}


def write(grammar: ClauseGrammar, plan: Plan, output: Output, lang: str) -> int:
    sheet = worksheets.Sheet(_made(grammar, plan, lang), plan.seed, lang)
    if not sheet.exercises:
        return 1
    if not output.path:
        sys.stdout.write(_WRITERS[output.style](sheet).removeprefix("\ufeff"))
    elif output.style == "apkg":
        write_atomically(output.path, sheet_deck(sheet))
    else:
        write_atomically(output.path, _WRITERS[output.style](sheet).encode("utf-8", "replace"))
    return 0


def _read_answer() -> str | None:
    """A line of standard input, or None at its end."""
    print(f"{_INDENT}> ", end="", flush=True)
    line = sys.stdin.buffer.readline(limits.LINE_CHARACTERS)
    answer = terminal.typed(line).strip()
    if not line or not sys.stdin.isatty():
        print(*wrap(answer))
    return answer if line else None


def _respond(grammar: ClauseGrammar, exercise: Exercise, answer: str, lang: str) -> bool:
    verdict, key = mark(grammar, exercise, answer), worksheets.key_of(exercise, lang)
    said = say("drill.right" if verdict.is_right else "drill.wrong", lang, answers=key)
    colour = (GREEN if verdict.is_right else RED) if terminal.has_colour(sys.stdout) else 0
    lines = [paint(line, colour) for line in hanging(_INDENT, said)]
    for remark in verdict.remarks:
        lines += hanging(_INDENT, translated(remark, lang))
    print(*lines, sep="\n")
    return verdict.is_right


def ask(grammar: ClauseGrammar, plan: Plan, lang: str) -> int:
    """Ask each exercise in turn. If a pipe brings no answers at all, the sheet is printed."""
    made = _made(grammar, plan, lang)
    if not made:
        return 1
    print(*wrap(say("drill.welcome", lang)), sep="\n")
    marks = []
    for number, exercise in enumerate(made, 1):
        print(
            "", *worksheets.numbered([worksheets.question_line(exercise, lang)], number), sep="\n"
        )
        answer = _read_answer()
        if answer is None:
            break
        marks.append(_respond(grammar, exercise, answer, lang))
    print()
    if marks or sys.stdin.isatty():
        print(say("drill.score", lang, right=sum(marks), count=len(marks), seed=plan.seed))
    else:
        sys.stdout.write(worksheets.sheet_text(worksheets.Sheet(made, plan.seed, lang)))
    return 0
