"""The user's own words for `kiyose drill`, with a report of all that is not drilled."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from kiyose import limits
from kiyose.clause.grammar import ClauseGrammar
from kiyose.cli import terminal
from kiyose.cli.batch import refusal
from kiyose.cli.inputs import Line, read_inputs
from kiyose.errors import InputError, LimitError
from kiyose.lexicon import Stem
from kiyose.messages import Message, joined, message, say
from kiyose.render.style import printable
from kiyose.teach.drills import Plan
from kiyose.teach.exercises import Exercise
from kiyose.teach.list_words import Entry
from kiyose.teach.own_lists import read_list
from kiyose.teach.word_lists import Listed, stem_of

_MOST_NAMED = 10
_MOST_LETTERS_SHOWN = 60


def _hold_to_limit(count: int, unit: Message) -> None:
    if count > limits.DRILL_WORDS:
        raise LimitError.past(message("drill.list"), limits.DRILL_WORDS, unit)


def _entries(grammar: ClauseGrammar, given: Mapping[str, Any]) -> Iterator[tuple[Line, Entry]]:
    """Those of each argument, and then those of the list."""
    inputs = read_inputs(
        given["lemmas"], given["file"], given["encoding"], strip=False, by_rows=True
    )
    lines = list(itertools.islice(inputs, limits.DRILL_WORDS + 1))
    _hold_to_limit(len(lines), message("drill.lines"))
    arguments, words = [[line] for line in lines if not line.place], 0
    for part in [*arguments, [line for line in lines if line.place]]:
        for entry in read_list(grammar, [line.text for line in part]):
            words += len(entry.words)
            _hold_to_limit(words, message("drill.words"))
            yield part[entry.line], entry


def _report_left_out(entries: Sequence[tuple[Line, Entry]], lang: str) -> None:
    for line, entry in entries[:_MOST_NAMED]:
        text = printable(" ".join(entry.left_out)[:_MOST_LETTERS_SHOWN])
        said = say("drill.left-out", lang, text=text)
        if entry.words:
            words = joined(printable(each.word) for each in entry.words)
            said = say("drill.left-beside", lang, text=text, words=words)
        terminal.report(f"{line.place}: {said}" if line.place else said)
    if len(entries) > _MOST_NAMED:
        terminal.report(say("drill.more-left-out", lang, count=len(entries) - _MOST_NAMED))


def own_words(grammar: ClauseGrammar, given: Mapping[str, Any]) -> tuple[list[Stem], bool]:
    """The words that are known, and whether all were. The others are reported."""

    @functools.cache
    def look_up(listed: Listed) -> Stem | InputError:
        try:
            return stem_of(grammar, listed)
        except InputError as error:
            return error

    entries, stems, all_known = list(_entries(grammar, given)), [], True
    _report_left_out([(line, entry) for line, entry in entries if entry.left_out], given["lang"])
    for line, entry in entries:
        for found in map(look_up, entry.words):
            if isinstance(found, Stem):
                stems.append(found)
            else:
                terminal.report(refusal(found, line, given["lang"]).message)
                all_known = False
    return stems, all_known


def _some_of(words: Sequence[str]) -> Message:
    return joined([*words[:_MOST_NAMED], *["…"] * (len(words) > _MOST_NAMED)])


def report_unused(plan: Plan, made: Sequence[Exercise], lang: str) -> None:
    """Name those of the user's words that got no exercise, and say why."""
    own = {word.key: word for word in plan.words if isinstance(word, Stem)}
    used = {exercise.stem.key for exercise in made}
    if unused := [stem.cited(stem.spelling) for key, stem in own.items() if key not in used]:
        key = "drill.past-count" if len(made) == plan.count else "drill.lack-the-forms"
        terminal.report(say(key, lang, count=len(unused), total=len(own), words=_some_of(unused)))
