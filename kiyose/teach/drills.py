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
from kiyose.clause.meaning.english import english
from kiyose.clause.plain_words import chain_names, in_a_row
from kiyose.errors import LimitError, NoForm
from kiyose.lexicon import Stem
from kiyose.lexicon.names import Request, names
from kiyose.messages import Message, message
from kiyose.teach.exercises import MAKE, NAME, TRANSLATE, Exercise
from kiyose.teach.word_lists import Listed, stem_of

_IN_TURN = {"both": (MAKE, NAME), "all": (MAKE, NAME, TRANSLATE)}
DIRECTIONS = (MAKE, NAME, TRANSLATE, *_IN_TURN)
SEEDS = range(1, 10_000)
"""A seed that is chosen for the user is short enough to copy from a sheet."""
_EVERYDAY_REGISTERS = ("standard", "colloquial")


@dataclass(frozen=True)
class Plan:
    """`count` exercises on these `words`: a user's own, or common ones yet to be looked up.

    Each of `forms` is a request as `generate` takes it.
    """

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


def _everyday_forms(grammar: ClauseGrammar, stem: Stem, request: Request) -> list[Derivation]:
    try:
        forms = forms_for(grammar, [stem], request)
    except NoForm:
        return []
    return [form for form in forms if form.register in _EVERYDAY_REGISTERS and not form.note]


def right_forms(
    grammar: ClauseGrammar, stem: Stem, request: Request
) -> tuple[list[Derivation], list[Derivation]]:
    """The forms that textbooks teach for a request, and then those that are only heard.

    書きません and 書かないです are both taught, as じゃない is. 食べれる is only heard.
    """
    before, ending = names().split(request)
    variants = [before + variant for variant in ending.variants] if ending else []
    taught: dict[str, Derivation] = {}
    heard: dict[str, Derivation] = {}
    for each in (request, *variants):
        for place, form in enumerate(_everyday_forms(grammar, stem, each)):
            is_taught = place == 0 or form.register == "standard"
            (taught if is_taught else heard).setdefault(form.text, form)
    return list(taught.values()), [form for text, form in heard.items() if text not in taught]


def _name_of(request: Request, form: Derivation) -> Message:
    """The textbook's name, or failing that the plain chain."""
    return names().of_request(request) or in_a_row(chain_names(form), " + ")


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
    """Raises NoForm if the word has no such form, or only an odd one."""
    request, generated = generate_named(grammar, [stem], [form])
    if any(
        each.for_kinds and not each.for_kinds & stem.kinds for each in names().parts_of(request)
    ):
        raise NoForm("union", message("drill.not-everyday", text=generated[0].text))
    taught, heard = right_forms(grammar, stem, request)
    if not taught or generated[0].note:
        raise NoForm(
            "gap", generated[0].note or message("drill.not-everyday", text=generated[0].text)
        )
    called = (_name_of(request, taught[0]), *_other_names(taught[0], request))
    tags = _tags_of(grammar, request)
    said = english(grammar.lexicon, taught[0])
    if direction == TRANSLATE and not said:
        raise NoForm("gap", message("drill.no-english", text=taught[0].text))
    return Exercise(direction, stem, request, tags, tuple(taught), tuple(heard), called, said)


def _is_unfit_for_class(made: Exercise) -> bool:
    """No teacher would hand out 死ね without having chosen to."""
    return any(made.lemma in form.not_with for form in names().parts_of(made.request))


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
    directions = itertools.cycle(_IN_TURN.get(plan.direction, [plan.direction]))
    direction, seen = next(directions), set()
    tried: set[tuple[str, str]] = set()  # A list may have a word many times.
    impossible: set[tuple[str, str]] = set()  # Forms that a whole class of word lacks.
    refusal = NoForm("empty", message("drill.no-words"))
    for word_at, form_at in _pairs(len(plan.words), len(forms), random.Random(plan.seed)):
        word, form = plan.words[word_at], forms[form_at]
        stem = word if isinstance(word, Stem) else stem_of(grammar, word)
        if (form, stem.word_class.name) in impossible or (form, stem.key) in tried:
            continue
        tried.add((form, stem.key))
        try:
            made = exercise(grammar, stem, form, direction)
        except NoForm as error:
            refusal = error
            if error.code != "gap":
                impossible.add((form, stem.word_class.name))
            continue
        is_unwelcome = isinstance(word, Listed) and _is_unfit_for_class(made)
        if not is_unwelcome and (stem.key, made.request) not in seen:
            seen.add((stem.key, made.request))
            direction = next(directions)
            yield made
    if not seen:
        raise refusal
