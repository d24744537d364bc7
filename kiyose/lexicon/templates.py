"""The notation of the `english` column: how a suffix or a pattern changes an English verb phrase.

docs/meaning.md describes it. A cell has cases, and the first that fits is taken:

>>> [(case.conditions, case.templates) for case in read_cases("be: *look {what}; *seem {to}")]
[(('be',), ('*look {what}',)), ((), ('*seem {to}',))]
"""

from __future__ import annotations

import functools
import re
from typing import NamedTuple

from kiyose.errors import UsageError
from kiyose.messages import message
from kiyose.tables import unknown

SLOT = re.compile(r"\{((?:not |past |resulting )*)([a-z]*)\}")
"""Its groups are what is first done to the phrase, and the form in which it is then put in."""
KINDS_AT_END = re.compile(r" *\[([a-z ]+)\]$")
FORMS = (
    *("", "not", "past", "resulting", "do", "bare", "to", "ing", "done", "been", "what", "passive"),
    *("said", "clause", "question"),
)
KINDS = (
    *("act", "change", "state", "be", "quality", "noun", "of", "passive", "unwilled", "can"),
    *("perfect", "fixed", "not", "past"),
)
"""What may be true of the phrase so far. lexicon/english-words.tsv gives a verb its first ones."""
PLACES = ("joins", "last")
UNCHANGED, REFUSED, BY_SUFFIXES = "{}", "-", "="


class Case(NamedTuple):
    """If all the `conditions` hold, each of the `templates` gives a reading."""

    conditions: tuple[str, ...]
    templates: tuple[str, ...]


def _check(kind: str, word: str, known: tuple[str, ...]) -> None:
    if word not in known:
        raise UsageError(unknown(message(f"roles.{kind}"), word, filter(None, known)))


def _case(text: str) -> Case:
    before, colon, after = text.partition(": ")
    conditions = tuple(before.split()) if colon else ()
    for condition in conditions:
        if not condition.lstrip("!").startswith((">", "@")):
            _check("condition", condition.lstrip("!"), (*KINDS, *PLACES))
    templates = tuple(template.strip() for template in (after if colon else text).split(" | "))
    for template in templates:
        for _, form in SLOT.findall(template):
            _check("form", form, FORMS)
        for kind in " ".join(KINDS_AT_END.findall(template)).split():
            _check("condition", kind, KINDS)
        if re.search("[{}]", SLOT.sub("", template)) or template.count("*") > 1:
            raise UsageError(message("roles.bad-template", text=template))
    return Case(conditions, templates)


@functools.lru_cache(maxsize=1024)
def read_cases(notation: str) -> tuple[Case, ...]:
    """Raises UsageError, which the reader of a table turns into a fault of its row."""
    return tuple([_case(text.strip()) for text in notation.split(";") if text.strip()])
