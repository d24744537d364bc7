"""From typed text to analyses, or to the reason why there are none."""

from __future__ import annotations

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis import non_predicates
from kiyose.clause.diagnosis.mistakes import diagnose
from kiyose.clause.generation.forms import find_stems
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing import guessing
from kiyose.clause.parsing.parser import parse_listed
from kiyose.clause.parsing.ranking import select
from kiyose.errors import NoForm, NoParse
from kiyose.lexicon import Stem
from kiyose.script.typed import Spelling


def parse_all(grammar: ClauseGrammar, text: str, correct: bool = True) -> list[Derivation]:
    """Every analysis, best first. Raises NoParse, with the diagnosis, if there is none."""
    tried: list[Spelling] = []
    if found := parse_listed(grammar, text, tried):
        return found
    non_predicates.require_japanese(text, tried)
    spelling = tried[0]
    if found := [
        a
        for each in tried[: 1 if spelling.is_romaji else None]
        for a in guessing.noun_predicates(grammar, each)
    ]:
        return select(grammar.lexicon, found)
    error = (
        non_predicates.by_own_advice(grammar, spelling)
        or non_predicates.other_word(grammar, spelling)
        or diagnose(grammar, tried[:4], correct)
        or non_predicates.sentence(grammar, spelling)
        or non_predicates.other_word(grammar, spelling, usual=False)
    )
    if error is None and not spelling.is_romaji and (found := guessing.guess(grammar, spelling)):
        return select(grammar.lexicon, found)
    raise error or non_predicates.stuck(grammar, spelling)


def stems_for(grammar: ClauseGrammar, lemma: str) -> list[Stem]:
    """The stems of a dictionary form that is to be inflected. A new word is guessed, as in parsing."""
    if stems := find_stems(grammar, lemma):
        return stems
    try:
        analyses = parse_all(grammar, lemma)
    except NoParse:
        analyses = []
    if stems := [a.stem for a in analyses if a.stem.guessed and a.lemma == a.spelling.text]:
        return stems[:1]
    if stems := [
        a.stem for a in analyses if a.stem.word_class.name == "noun" and a.tags == ["COP", "NPST"]
    ]:
        return stems[:1]
    lemmas = list(
        dict.fromkeys(analysis.lemma for analysis in analyses if not analysis.stem.guessed)
    )[:3]
    message = f"{lemma!r} is not the dictionary form of a verb or adjective that the lexicon has."
    raise NoForm(
        "unknown-lemma",
        message,
        lemma,
        0,
        lemmas,
        f"「{lemma}」は辞書にある用言の辞書形ではありません。",
    )
