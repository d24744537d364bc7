"""Generation from a request in plain words: 書く past negative, te-form, 否定 過去.

Names may come in any order. If together they name a textbook's form, that is the one. Otherwise
the order given is kept if it makes a form, or else the one order that does is taken.
Tags and suffixes alone are always taken as they stand.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.forms import generate_from
from kiyose.clause.generation.requests import read_request
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import LimitError, NoForm
from kiyose.lexicon import Stem
from kiyose.lexicon.names import Request, names, words_of
from kiyose.messages import message
from kiyose.tables import near

_MOST_TO_REORDER = 5
"""Five items have 120 orders, and each order is a search."""
_MOST_CHOICES = 9
_POLITE = "POL"


def forms_for(grammar: ClauseGrammar, stems: Sequence[Stem], request: Request) -> list[Derivation]:
    """The forms for a request in its own order, with whichever suffix of a|b fits."""
    refusals = []
    choices = itertools.product(*(item.split("|") for item in request))
    for choice in itertools.islice(choices, _MOST_CHOICES):
        try:
            return generate_from(grammar, stems, choice)
        except NoForm as refusal:
            refusals.append(refusal)
    raise refusals[0]


def with_politeness(steps: Sequence[str], polite: bool) -> Request:
    """Politeness is a style and not a step, so wherever it was asked for it leads the ending."""
    if not polite:
        return tuple(steps)
    before, _ = names().split(steps)
    if before[-1:] == ("Q",):
        return (*with_politeness(before[:-1], polite), *steps[len(before) - 1 :])
    if before[-1:] == ("CONJ",):  # 書いたでしょう
        return (*before[:-1], _POLITE, *steps[len(before) - 1 :])
    return (*before, _POLITE, *steps[len(before) :])


def _other_orders(steps: Sequence[str]) -> Iterator[Request]:
    if len(steps) <= _MOST_TO_REORDER:
        yield from list(dict.fromkeys(itertools.permutations(steps)))[1:]


def in_working_order(
    grammar: ClauseGrammar, stems: Sequence[Stem], request: Sequence[str]
) -> tuple[Request, list[Derivation]]:
    """The request in the order that makes sense, and its forms."""
    if named := names().textbook_order(request):
        return named, forms_for(grammar, stems, named)
    steps, polite = [item for item in request if item != _POLITE], _POLITE in request
    as_given = with_politeness(steps, polite)
    try:
        return as_given, forms_for(grammar, stems, as_given)
    except NoForm as refusal:
        first_refusal = refusal
    working: dict[str, tuple[Request, list[Derivation]]] = {}
    for order in _other_orders(steps):
        ordered = with_politeness(order, polite)
        try:
            forms = forms_for(grammar, stems, ordered)
        except NoForm:
            continue
        working.setdefault(forms[0].text, (ordered, forms))
    if len(working) == 1:
        return next(iter(working.values()))
    if not working:
        raise first_refusal
    choices = [f"{' '.join(ordered)} ({text})" for text, (ordered, _) in working.items()]
    raise NoForm("order", message("plain.several-orders"), suggestions=choices)


def _read_names(grammar: ClauseGrammar, texts: Sequence[str]) -> tuple[list[str], bool]:
    """What the texts ask for, and whether they use any plain name."""
    words = words_of(texts)
    if len(words) > limits.CLAUSE_CHARACTERS:
        raise LimitError.past(message("plain.request"), limits.TAGS, message("plain.tags"))
    if all(word in grammar.lexicon.tags for word in words):
        return words, False
    patterns = [word for word in words if grammar.lexicon.patterns.named(word)]
    request = names().read(words, grammar.lexicon.tags, patterns)
    return request, [item.upper() for item in request] != [word.upper() for word in words]


def _check_items(grammar: ClauseGrammar, request: Sequence[str]) -> None:
    """Refuse what is no tag or suffix, and offer the near names as well as the near tags."""
    try:
        read_request(grammar.lexicon, [item.partition("|")[0] for item in request])
    except NoForm as refusal:
        word = refusal.text
        if word.isupper() or not word[:1].isalpha():
            raise
        close = near(word, names().requests(grammar.lexicon.tags)) or refusal.suggestions
        cause = message("plain.unknown-name", word=word)
        raise NoForm(refusal.code, cause, word, 0, close) from None


def check_names(grammar: ClauseGrammar, texts: Sequence[str]) -> None:
    """Raise NoForm if the texts are not a request, whatever the word."""
    _check_items(grammar, _read_names(grammar, texts)[0])


def generate_named(
    grammar: ClauseGrammar, stems: Sequence[Stem], texts: Sequence[str]
) -> tuple[Request, list[Derivation]]:
    """The request that tags, suffixes or plain names make, and its forms."""
    request, is_plain = _read_names(grammar, texts)
    _check_items(grammar, request)
    if is_plain:
        return in_working_order(grammar, stems, request)
    return tuple(request), generate_from(grammar, stems, texts)
