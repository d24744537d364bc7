"""The mistakes of one sentence: those diagnoses of its suspects that the evidence bears out."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.clause.diagnosis import spelling
from kiyose.clause.diagnosis.verdict import MOST_SUGGESTIONS, Diagnosis
from kiyose.sentence.analyser import Analyser
from kiyose.teach.checking.candidates import candidates, diagnoses_of
from kiyose.teach.checking.evidence import Candidate, oddness_of
from kiyose.teach.checking.findings import Remark
from kiyose.teach.checking.passage import Passage
from kiyose.teach.checking.scope import is_older_language
from kiyose.teach.checking.stretches import shared_ends, without_spaces
from kiyose.teach.checking.suspects import suspects
from kiyose.teach.checking.weights import Models

_THRESHOLD_IN_PROSE, _THRESHOLD_IN_SIMPLE_TEXT = -1.5, -3.8
"""Suspects with a lower log probability are not diagnosed, which keeps correct text quick. A short
sentence with few kanji is likelier to be a learner's, so more time is spent on it.
"""
_KANJI_OF_SIMPLE_TEXT, _KANJI_OF_PROSE = 3, 7
_HIGHER_THRESHOLD_FOR_SLIPS = 0.7
_LEAST_ODDS = 0.2
"""The log odds at which a mistake is reported. Few correct sentences have any candidate, so
here fewer than one in two hundred is accused.
"""
_SURELY_WRONG, _SURELY_MENDED = 3.0, -5.0
"""The search stops at a correction with no rival, if the log odds of a mistake are above the first
as typed and below the second once it is put in. はなしてくたさい is surely wrong, but the first
correction that is found, はなしてきたさ, is still odd.
"""
_QUOTATION_COST = 1.5
"""Quoted words may be anyone's, in any dialect, so they need more evidence."""
_RIVAL_MARGIN = 3.0
"""A candidate with odds this far below the best one's may still have the right correction."""
_CLOSE_CHOICE = 1.5
"""A further correction is offered only if its log odds are within this of the first one's."""
_WEIGHT_OF_ODDS, _WEIGHT_OF_EXTRA_COST = 0.6, 1.0
"""Every kind of mistake was planted about as often, so the learned choice does not know which
kinds are common. The diagnoser's own order does.
"""
_SPOKEN, _WRITTEN = "じゃ", "では"
_SIGN_OF_SPEECH = re.compile("じゃ|ない ?です|なかった ?です|けど|[よねのな][。！？]")
_SIGN_OF_WRITING = re.compile("では ?(?:な[いかく]|ありま)|であ[るっり]")


class _Weighed(NamedTuple):
    """A candidate, the log odds that its suspect is wrong, and those of its correction."""

    candidate: Candidate
    odds: float
    choice: float


def _weighed(candidate: Candidate, passage: Passage, models: Models) -> _Weighed:
    evidence = candidate.evidence(models)
    odds = models.verdict.odds_by_amount(evidence)
    if quotation := passage.quotation_around(candidate.suspect.start):
        is_cited = without_spaces(quotation[1:-1]) == without_spaces(candidate.typed.text)
        is_title = quotation.startswith("『")
        odds -= float("inf") if is_cited or is_title else _QUOTATION_COST
    choice = models.choice.odds_by_amount(evidence) - _WEIGHT_OF_EXTRA_COST * candidate.extra_cost
    return _Weighed(candidate, odds, choice + _WEIGHT_OF_ODDS * odds)


def _adds_much(candidate: Candidate) -> bool:
    """Whether a slip of one letter may well be nearer: 乗りいます is 乗ります, not 乗っています."""
    typed, mended = candidate.typed.text, candidate.mended.text
    taken_out = len(typed) - sum(shared_ends(typed, mended))
    return taken_out > 0 and len(mended) > len(typed)


def _whole_predicate(
    analyser: Analyser, candidate: Candidate, text: str
) -> tuple[int, list[Diagnosis]]:
    """The end of the predicate that a candidate mends, and its diagnoses if that end is a new one.

    A suspect stops as soon as it can, at 寒いかった. The reader is shown 寒いかったです.
    """
    mended, (start, end, *_) = candidate.mended, candidate.suspect
    last = mended.passage.last_of_predicate(mended.indexes[-1])
    rest = mended.passage.text[mended.end : mended.passage.end_of(last)]
    if not rest:
        return end, []
    is_slip = candidate.diagnosis.code == spelling.CODE
    longer = diagnoses_of(analyser.grammar, text[start:end] + rest).best(slips_too=is_slip)
    meant = candidate.diagnosis.meant
    agreeing = [
        each
        for each in longer or ()
        if each.code == candidate.diagnosis.code and each.meant.stem.sounds == meant.stem.sounds
    ]
    same = [each for each in agreeing if each.meant.text == meant.text + without_spaces(rest)]
    is_remade = agreeing and meant.stem.category == "QNoun" and rest.strip() == "です"
    kept = agreeing if is_remade else same
    return (end + len(rest), kept) if kept else (end, [])


def _in_the_writers_style(meant: list[str], typed: str, passage: Passage, text: str) -> list[str]:
    """The corrections, with じゃ or では first as the sentence or else the text suggests."""
    first = meant[0]
    if _SPOKEN in typed or _WRITTEN in typed or not re.search(f"{_SPOKEN}|{_WRITTEN}", first):
        return meant
    spoken, written = first.replace(_WRITTEN, _SPOKEN), first.replace(_SPOKEN, _WRITTEN)
    is_formal = passage.kanji >= _KANJI_OF_PROSE
    is_formal |= passage.script == "kanji" and "ありません" in first
    for sample in (text, passage.text):
        lead = len(_SIGN_OF_WRITING.findall(sample)) - len(_SIGN_OF_SPEECH.findall(sample))
        is_formal = lead > 0 if lead else is_formal
    return list(dict.fromkeys([*((written, spoken) if is_formal else (spoken, written)), *meant]))


def _remark(analyser: Analyser, rivals: list[_Weighed], passage: Passage, text: str) -> Remark:
    """What to say of one place, given its candidates."""
    best, *others = sorted(rivals, key=lambda each: -each.choice)
    suspect = best.candidate.suspect
    end, diagnoses = _whole_predicate(analyser, best.candidate, passage.text)
    diagnosis = diagnoses[0] if diagnoses else best.candidate.diagnosis
    rest = without_spaces(passage.text[suspect.end : end])
    close = (each.candidate for each in others if each.choice > best.choice - _CLOSE_CHOICE)
    further = [
        candidate.diagnosis.meant.text + rest for candidate in close if candidate.suspect == suspect
    ]
    meant = list(dict.fromkeys([diagnosis.meant.text, *further]))
    if diagnosis.code != spelling.CODE:  # Whoever wrote じや has chosen じゃ.
        meant = _in_the_writers_style(meant, passage.text[suspect.start : end], passage, text)
    return Remark(suspect.start, end, diagnosis.code, diagnosis.message, meant[:MOST_SUGGESTIONS])


def _threshold_for(passage: Passage) -> float:
    kanji = min(max(passage.kanji, _KANJI_OF_SIMPLE_TEXT), _KANJI_OF_PROSE)
    share = (kanji - _KANJI_OF_SIMPLE_TEXT) / (_KANJI_OF_PROSE - _KANJI_OF_SIMPLE_TEXT)
    return _THRESHOLD_IN_SIMPLE_TEXT + share * (_THRESHOLD_IN_PROSE - _THRESHOLD_IN_SIMPLE_TEXT)


def mistakes(
    analyser: Analyser, models: Models, passage: Passage, cost: float, text: str
) -> Iterator[Remark]:
    """The mistakes of a passage of `text`, whose best path has this cost. None overlap."""
    threshold = _threshold_for(passage)
    found = suspects(passage, models, threshold)
    if not found or is_older_language(passage.text):
        return
    weigh = functools.cache(lambda candidate: _weighed(candidate, passage, models))

    def is_settled(corrections: Sequence[Candidate]) -> bool:
        best, *others = sorted(map(weigh, corrections), key=lambda each: -each.choice)
        return (
            best.odds > _SURELY_WRONG
            and all(other.choice < best.choice - _RIVAL_MARGIN for other in others)
            and not _adds_much(best.candidate)
            and oddness_of(best.candidate.mended, models) < _SURELY_MENDED
        )

    for_slips = threshold + _HIGHER_THRESHOLD_FOR_SLIPS
    made = candidates(analyser, passage, cost, found, for_slips, is_settled)
    waiting = sorted(map(weigh, made), key=lambda each: -each.odds)
    taken: set[int] = set()
    while waiting and waiting[0].odds > _LEAST_ODDS:
        surest = waiting[0]
        here = [
            each for each in waiting if each.candidate.suspect.overlaps(surest.candidate.suspect)
        ]
        waiting = [each for each in waiting if each not in here]
        rivals = [
            each for each in here if each.odds > min(surest.odds - _RIVAL_MARGIN, _LEAST_ODDS)
        ]
        remark = _remark(analyser, rivals, passage, text)
        if taken.isdisjoint(range(remark.start, remark.end)):
            taken.update(range(remark.start, remark.end))
            yield remark
