"""Generation: from a lemma and tags as the user gives them, to forms or to the reason why there are none."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.chains import ChainSearch, writings_of
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import LimitError, NoForm
from kiyose.lexicon import Lexicon, Stem, Suffix
from kiyose.messages import message
from kiyose.script import typed
from kiyose.tables import near


def _read_word(lexicon: Lexicon, word: str) -> str:
    """A tag in capitals, or the name of a suffix as the lexicon has it."""
    hyphenated = (word, f"-{word}", f"-{word}-", f"{word}-")
    names = [name for name in hyphenated if name in lexicon.by_form]
    is_tag = word.upper() in lexicon.tags
    if names and (word.islower() or not is_tag):
        return names[0]
    if is_tag:
        return word.upper()
    kind = message("words.tag" if word.isalnum() else "words.suffix")
    spelt_out = [tag.tag for tag in lexicon.tags.values() if word.lower() in (tag.en, tag.ja)]
    close = spelt_out or near(word, lexicon.tags if word.isalnum() else lexicon.by_form)
    raise NoForm(
        "unknown-tag", message("clause.unknown-name", kind=kind, word=word), word, 0, close
    )


def read_request(grammar: ClauseGrammar, tags: Sequence[str]) -> list[str]:
    """The tags and suffixes that the user named, or an error that lists the near ones."""
    words = re.findall(r"[^\s.,+]+", unicodedata.normalize("NFKC", " ".join(tags)))
    request = [_read_word(grammar.lexicon, word) for word in words]
    if len(request) > limits.TAGS:
        raise LimitError.past(message("clause.the-request"), limits.TAGS, message("clause.tags"))
    return request


def _polite_later(request: list[str]) -> Iterator[list[str]]:
    """The request, then the same with POL moved on: です follows the past and the negative of an adjective."""
    yield request
    at = request.index("POL") if "POL" in request else len(request)
    while request[at + 1 : at + 2] in (["NEG"], ["PST"]):
        request = [*request[:at], request[at + 1], "POL", *request[at + 2 :]]
        at += 1
        yield request


def forms_of(
    search: ChainSearch, grammar: ClauseGrammar, stem: Stem, request: list[str]
) -> list[Derivation]:
    """The forms of a stem, with those of the stems that stand in for it (ない for ある and NEG)."""
    for ordered in _polite_later(request):
        forms = search.forms(stem, ordered)
        for other in grammar.lexicon.stand_ins(stem):
            if tuple(ordered[: len(other.tags)]) == other.tags:
                forms += search.forms(other, ordered[len(other.tags) :])
        if forms:
            return forms
    return []


def generate_from(
    grammar: ClauseGrammar, stems: Sequence[Stem], tags: Sequence[str]
) -> list[Derivation]:
    request, search = read_request(grammar, tags), ChainSearch(grammar)
    unique: dict[tuple[str, str], Derivation] = {}
    for stem in stems:
        for form in forms_of(search, grammar, stem, request):
            unique.setdefault((form.text, form.stem.gloss), form)
    if unique:
        return list(unique.values())
    asked = f"{stems[0].cited(stems[0].spelling)} {' '.join(request)}"
    if refusal := search.refused and grammar.own_refusal(search.refused):
        raise NoForm(refusal[1].advice, f"No form of {asked}: {refusal[1].reason}", asked)
    if search.obstacle is None:
        raise NoForm(
            "order",
            f"No form of {asked}: the clause would be left unfinished.",
            asked,
            message_ja=f"{asked} では節が完結しません。",
        )
    _, fault, left, right = search.obstacle
    message = f"No form of {asked}: {fault.said('en', left, right)}."
    raise NoForm(
        fault.advice,
        message,
        asked,
        message_ja=f"{asked} の形はありません。{fault.said('ja', left, right)}。",
    )


def find_stems(grammar: ClauseGrammar, lemma: str) -> list[Stem]:
    """The words with this dictionary form, however it is typed."""
    if len(lemma) > limits.CLAUSE_CHARACTERS:
        raise LimitError.past(message("clause.the-lemma"), limits.CLAUSE_CHARACTERS)
    for group in typed.spellings(lemma):
        stems = [
            stem
            for spelling in group
            if spelling.text
            for stem in grammar.lexicon.look_up(spelling.text)
        ]
        if stems and group[0].is_romaji:
            usual = ((stem, grammar.lexicon.look_up(stem.cited(stem.headword))) for stem in stems)
            stems = [
                next((s for s in found if s.sounds == stem.sounds), stem) for stem, found in usual
            ]
        elif stems:
            stems = [stem for stem in stems if stem.spelling in group[0].text] or stems
        if stems:
            return [stem for stem in stems if stem.mark != "phrase"] or stems
    return []


def full_form(grammar: ClauseGrammar, derivation: Derivation) -> str | None:
    """The form generated again with each contraction spelt out, if that changes it."""
    if not any(derivation.registers):
        return None
    request: list[str | Suffix] = []
    for suffix in derivation.suffixes:
        if suffix.category == "GQVSfx" and request and request[-1] == "-i":
            request.pop()  # ん and へん become ない, which is a stem again before かった.
        request += suffix.full or [suffix]
    search = ChainSearch(grammar, writings_of(derivation.shapes))
    forms = search.forms(derivation.stem, request, derivation.prefix)
    return forms[0].text if forms and forms[0].reading != derivation.reading else None
