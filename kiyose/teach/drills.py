"""Making exercises from words and forms. The same seed gives the same exercises."""

from __future__ import annotations

import itertools
import random
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.named import check_names, forms_for, generate_named
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.plain_words import chain
from kiyose.errors import LimitError, NoForm
from kiyose.lexicon import Stem
from kiyose.lexicon.names import Request, names
from kiyose.messages import Message, message
from kiyose.teach.exercises import MAKE, NAME, Exercise
from kiyose.teach.word_lists import Listed, stem_of

DIRECTIONS = (MAKE, NAME, "both")
SEEDS = range(1, 10_000)
"""A seed that is chosen for the user is short enough to copy from a sheet."""
_EVERYDAY_REGISTERS = ("standard", "colloquial")
_MOST_MISSES = 150
"""After so many pairs in a row that have no form, the rest are taken to have none."""


@dataclass(frozen=True)
class Plan:
    """`count` exercises on these `words`. Each of `forms` is a request as `generate` takes it."""

    words: Sequence[Stem | Listed]
    forms: Sequence[str] = ()
    direction: str = MAKE
    count: int = 20
    seed: int = 0


def split_forms(texts: Sequence[str]) -> list[str]:
    """Requests with commas between them, as a list."""
    parts = (part.strip() for text in texts for part in re.split("[,，、;]", text))
    return list(dict.fromkeys(filter(None, parts)))


def first_forms() -> list[str]:
    """The forms of a first-year course, which every verb and adjective has."""
    return [str(form.name) for form in names().forms if form.drill == "first"]


def right_forms(grammar: ClauseGrammar, stem: Stem, request: Request) -> list[Derivation]:
    """Every everyday form for a request: 書きません, and 書かないです too."""
    before, ending = names().split(request)
    variants = [before + variant for variant in ending.variants] if ending else []
    forms: dict[str, Derivation] = {}
    for each in (request, *variants):
        try:
            found = forms_for(grammar, [stem], each)
        except NoForm:
            continue
        for form in found:
            if form.register in _EVERYDAY_REGISTERS:
                forms.setdefault(form.text, form)
    return list(forms.values())


def _name_of(request: Request, form: Derivation) -> Message:
    """The textbook's name, or failing that the plain chain."""
    in_both = (" + ".join(link.name for link in chain(form, lang)) for lang in ("en", "ja"))
    return names().of_request(request) or Message(*in_both)


def _other_names(form: Derivation, request: Request) -> list[Message]:
    """食べられる is the potential form, and the passive form too."""
    suffix = next(iter(form.morphemes[form.stem_at + 1 :]), None)
    if suffix is None or not suffix.senses or not request:
        return []
    others = [tag for tag in (*suffix.tags, *suffix.senses) if tag != request[0]]
    return list(filter(None, (names().of_request((tag, *request[1:])) for tag in others)))


def _tags_of(grammar: ClauseGrammar, request: Request) -> tuple[str, ...]:
    """A request in tags alone. A suffix that has a form named after it gives its own tags."""
    tags: list[str] = []
    for item in request:
        suffixes = grammar.lexicon.by_form.get(item.partition("|")[0])
        tags += suffixes[0].tags if suffixes else [item]
    return tuple(tags) or ("NPST",)


def exercise(grammar: ClauseGrammar, stem: Stem, form: str, direction: str) -> Exercise:
    """Raises NoForm if the word has no such form."""
    request, generated = generate_named(grammar, [stem], [form])
    forms = right_forms(grammar, stem, request) or generated
    called = (_name_of(request, forms[0]), *_other_names(forms[0], request))
    return Exercise(direction, stem, request, _tags_of(grammar, request), tuple(forms), called)


def _pairs(words: int, forms: int, chance: random.Random) -> Iterator[tuple[int, int]]:
    """Each word with each form once. Words and forms both take turns, so a short sheet is fair."""
    word_order, form_order = chance.sample(range(words), words), chance.sample(range(forms), forms)
    for lap in range(forms):
        pairs = [(word, form_order[(n + lap) % forms]) for n, word in enumerate(word_order)]
        for start in range(0, words, forms):
            batch = pairs[start : start + forms]
            yield from chance.sample(batch, len(batch))


def exercises(grammar: ClauseGrammar, plan: Plan) -> Iterator[Exercise]:
    """The exercises, each made when it is wanted. Raises NoForm if there is none.

    A word that lacks a form is passed over, and none comes twice in the same form.
    """
    if plan.count > limits.EXERCISES:
        raise LimitError.past(message("drill.drill"), limits.EXERCISES, message("drill.exercises"))
    forms = list(plan.forms) or first_forms()
    for form in forms:
        check_names(grammar, [form])
    return itertools.islice(_each_exercise(grammar, plan, forms), plan.count)


def _each_exercise(grammar: ClauseGrammar, plan: Plan, forms: list[str]) -> Iterator[Exercise]:
    directions = itertools.cycle((MAKE, NAME) if plan.direction == "both" else [plan.direction])
    direction, seen, misses = next(directions), set(), 0
    refusal = NoForm("empty", message("drill.no-words"))
    for word_at, form_at in _pairs(len(plan.words), len(forms), random.Random(plan.seed)):
        word = plan.words[word_at]
        try:
            stem = word if isinstance(word, Stem) else stem_of(grammar, word)
            made = exercise(grammar, stem, forms[form_at], direction)
        except NoForm as error:
            refusal, misses = error, misses + 1
            if misses > _MOST_MISSES:
                break
            continue
        if (stem.key, made.request) not in seen:
            seen.add((stem.key, made.request))
            direction, misses = next(directions), 0
            yield made
    if not seen:
        raise refusal
