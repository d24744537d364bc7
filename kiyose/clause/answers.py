"""From typed text to derivations, or to the reason why there are none."""

from __future__ import annotations

from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.requests import find_stems
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.doubt import is_beyond_doubt
from kiyose.clause.parsing.parser import parse_listed
from kiyose.errors import NoForm, NoParse
from kiyose.lexicon import Stem
from kiyose.messages import message
from kiyose.script.typed import Spelling


def parse_all(grammar: ClauseGrammar, text: str) -> list[Derivation]:
    """Every derivation, best first. Raises NoParse, with the diagnosis, if there is none."""
    tried: list[Spelling] = []
    found = parse_listed(grammar, text, tried)
    if found and is_beyond_doubt(found[0]):
        return found
    from kiyose.clause.fallback import reconsider  # Most input never needs it loaded.

    return reconsider(grammar, text, found, tried)


def _is_dictionary_form(derivation: Derivation, typed: str) -> bool:
    """Whether it is a new word as it stands, or a noun with at most its copula."""
    stem = derivation.stem
    if stem.guessed and derivation.lemma == derivation.spelling.text:
        return True
    is_noun = stem.word_class.name == "noun" and set(derivation.tags) <= {"COP", "POL", "NPST"}
    return is_noun and not derivation.prefix and (typed == derivation.text or not stem.guessed)


def stems_for(grammar: ClauseGrammar, lemma: str) -> list[Stem]:
    """The stems of a dictionary form that is to be inflected. A new word is guessed."""
    if stems := find_stems(grammar.lexicon, lemma):
        return stems
    found: list[Derivation] = []
    for text in (lemma, lemma + "だ"):  # A noun may be given bare.
        try:
            found = found or parse_all(grammar, text)
        except NoParse:
            continue
    for each in found:
        if _is_dictionary_form(each, lemma):
            return [each.stem]
    lemmas = list(dict.fromkeys(each.lemma for each in found if not each.stem.guessed))[:3]
    raise NoForm("unknown-lemma", message("clause.unknown-lemma", lemma=lemma), lemma, 0, lemmas)
