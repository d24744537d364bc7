"""Candidate corrections: the diagnoses of each suspect, each analysed in its sentence."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Sequence

from kiyose.clause.diagnosis.diagnose import diagnose_grammar, with_slips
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
_BEAM_OF_SUSPECTS = 1.0
"""A stretch is pruned if its log probability is this far below that of a settled one."""
_MOST_REMEMBERED = 512
_MOST_CORRECTIONS = 4
_BEAM = 6.0
"""A diagnosis that costs this much more than the cheapest is not tried."""


class Diagnoses:
    """The diagnoses of one stretch, each kind worked out when it is first wanted.

    Slips of spelling take the longest to find, since each possible edit is parsed.
    """

    def __init__(self, grammar: ClauseGrammar, text: str) -> None:
        self._grammar, self._spellings = grammar, [Spelling(text)]
        is_fixed_word = any(sense.pos.startswith(_FIXED_WORDS) for sense in senses_of(text))
        parses = [] if is_fixed_word else parse_listed(grammar, text)
        margin = margin_of_doubt(parses[0]) if parses else 0.0
        self._is_beyond_doubt = is_fixed_word or margin is None
        self._cost_to_beat = parses[0].cost - (margin or 0.0) if parses else None

    @functools.cached_property
    def _of_grammar(self) -> list[Diagnosis]:
        return diagnose_grammar(self._grammar, self._spellings)

    @functools.cached_property
    def _of_any_kind(self) -> list[Diagnosis]:
        return with_slips(self._grammar, self._spellings, self._of_grammar)

    def best(self, slips_too: bool) -> list[Diagnosis] | None:
        """The cheapest for each correction; None if the stretch is correct as it stands."""
        if self._is_beyond_doubt:
            return None
        found = self._of_any_kind if slips_too else self._of_grammar
        if self._cost_to_beat is not None and not (found and found[0].cost < self._cost_to_beat):
            return None
        cheapest: dict[str, Diagnosis] = {}
        for diagnosis in found:
            if diagnosis.cost < found[0].cost + _BEAM:
                cheapest.setdefault(diagnosis.meant.text, diagnosis)
        return list(cheapest.values())[:_MOST_CORRECTIONS]


_remembered = functools.lru_cache(_MOST_REMEMBERED)(Diagnoses)


def diagnoses_of(grammar: ClauseGrammar, stretch: str) -> Diagnoses:
    """A class makes the same mistakes again and again. A user's own advice is asked afresh."""
    return (Diagnoses if grammar.settings.advice else _remembered)(grammar, without_spaces(stretch))


def candidates(
    analyser: Analyser,
    passage: Passage,
    cost: float,
    suspects: Sequence[Suspect],
    threshold_for_slips: float,
    is_settled: Callable[[Sequence[Candidate]], bool] = lambda _: False,
) -> Iterator[Candidate]:
    """Each correction of each suspect of a passage, whose best path has this `cost`.

    A part of a correct predicate is not diagnosed. Slips of spelling are sought only in suspects
    whose log probability reaches `threshold_for_slips`. Once a suspect `is_settled` by its
    corrections, neither slips nor the much less likely stretches around it are sought.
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

    def corrections(suspect: Suspect, slips_too: bool) -> list[Candidate] | None:
        stretch = passage.text[suspect.start : suspect.end]
        diagnoses = diagnoses_of(analyser.grammar, stretch).best(slips_too)
        if diagnoses is None:
            return None
        return [
            Candidate(
                suspect,
                each,
                each.cost - diagnoses[0].cost,
                in_context(suspect, stretch),
                in_context(suspect, respaced(stretch, each.meant.text)),
            )
            for each in diagnoses
        ]

    diagnosed: list[Suspect] = []
    correct: list[Suspect] = []
    settled: list[Suspect] = []
    for suspect in suspects:
        rivals = (each.log_probability for each in settled if suspect.overlaps(each))
        if (
            any(each.start <= suspect.start and suspect.end <= each.end for each in correct)
            or sum(suspect.overlaps(each) for each in diagnosed) >= _MOST_OVERLAPPING
            or any(rival > suspect.log_probability + _BEAM_OF_SUSPECTS for rival in rivals)
        ):
            continue
        found = corrections(suspect, slips_too=False)
        if suspect.log_probability >= threshold_for_slips and not (found and is_settled(found)):
            found = corrections(suspect, slips_too=True)
        (correct if found is None else diagnosed).append(suspect)
        if found and is_settled(found):
            settled.append(suspect)
        yield from found or ()
