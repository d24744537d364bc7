"""Candidate corrections: the diagnoses of each suspect, each analysed in its sentence."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from kiyose.clause.diagnosis.diagnose import diagnose, diagnose_grammar
from kiyose.clause.diagnosis.verdict import Diagnosis
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.doubt import margin_of_doubt
from kiyose.clause.parsing.parser import parse_listed
from kiyose.lexicon.senses import senses_of
from kiyose.script.typed import Spelling
from kiyose.sentence.analyser import Analyser
from kiyose.teach.checking.evidence import Candidate, InContext
from kiyose.teach.checking.passage import Passage
from kiyose.teach.checking.stretches import respaced, without_spaces
from kiyose.teach.checking.suspects import Suspect

_CONTEXT = 30
"""How many letters on each side of a suspect are analysed with it."""
_MOST_OVERLAPPING = 4
"""No more stretches than this are diagnosed around one place."""
_FIXED_WORDS = ("adverb", "conjunction", "adnominal")
"""Such a word may keep an old inflection, as 同じく does."""
_MOST_CORRECTIONS = 4
_BEAM = 6.0
"""A diagnosis that costs this much more than the cheapest is not tried."""


def diagnoses_of(
    grammar: ClauseGrammar, stretch: str, slips_too: bool = True
) -> list[Diagnosis] | None:
    """The cheapest diagnosis for each correction; None if the stretch is correct as it stands."""
    text = without_spaces(stretch)
    if any(sense.pos.startswith(_FIXED_WORDS) for sense in senses_of(text)):
        return None
    parses = parse_listed(grammar, text)
    margin = margin_of_doubt(parses[0]) if parses else 0.0
    if margin is None:
        return None
    found = (diagnose if slips_too else diagnose_grammar)(grammar, [Spelling(text)])
    if parses and not (found and found[0].cost + margin < parses[0].cost):
        return None
    cheapest: dict[str, Diagnosis] = {}
    for diagnosis in found:
        if diagnosis.cost < found[0].cost + _BEAM:
            cheapest.setdefault(diagnosis.meant.text, diagnosis)
    return list(cheapest.values())[:_MOST_CORRECTIONS]


def candidates(
    analyser: Analyser,
    passage: Passage,
    cost: float,
    suspects: Sequence[Suspect],
    threshold_for_slips: float,
) -> Iterator[Candidate]:
    """Each correction of each suspect of a passage, whose best path has this `cost`.

    A part of a correct predicate is not diagnosed. Slips of spelling take the longest to find, so
    they are sought only in suspects whose log probability reaches `threshold_for_slips`.
    """
    analysed = {passage.text: (passage, cost)}

    def in_context(suspect: Suspect, predicate: str) -> InContext:
        """The analysis of the text around a suspect, with `predicate` in its place."""
        before = passage.text[max(suspect.start - _CONTEXT, 0) : suspect.start]
        text = before + predicate + passage.text[suspect.end : suspect.end + _CONTEXT]
        if text not in analysed:
            sentences = list(analyser.sentences(analyser.plain_text(text)))
            tokens = [token for sentence in sentences for token in sentence.morphemes]
            analysed[text] = Passage(text, tokens), sum(each.cost for each in sentences)
        return InContext(*analysed[text], len(before), len(before + predicate))

    diagnosed: list[Suspect] = []
    correct: list[Suspect] = []
    for suspect in suspects:
        if any(each.start <= suspect.start and suspect.end <= each.end for each in correct):
            continue
        if sum(suspect.overlaps(each) for each in diagnosed) >= _MOST_OVERLAPPING:
            continue
        stretch = passage.text[suspect.start : suspect.end]
        slips_too = suspect.log_probability >= threshold_for_slips
        diagnoses = diagnoses_of(analyser.grammar, stretch, slips_too)
        (correct if diagnoses is None else diagnosed).append(suspect)
        if not diagnoses:
            continue
        typed = in_context(suspect, stretch)
        for diagnosis in diagnoses:
            mended = in_context(suspect, respaced(stretch, diagnosis.meant.text))
            yield Candidate(suspect, diagnosis, diagnosis.cost - diagnoses[0].cost, typed, mended)
