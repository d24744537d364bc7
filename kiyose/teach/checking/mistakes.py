"""The mistakes of one sentence: those diagnoses of its suspects that the evidence bears out."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.clause.diagnosis.verdict import MOST_SUGGESTIONS, Diagnosis
from kiyose.sentence.analyser import Analyser
from kiyose.teach.checking.evidence import Trial
from kiyose.teach.checking.findings import Remark
from kiyose.teach.checking.passage import Passage
from kiyose.teach.checking.stretches import without_spaces
from kiyose.teach.checking.suspects import suspects
from kiyose.teach.checking.trials import Court, diagnoses_of
from kiyose.teach.checking.weights import Models

LEAST_PROMISE = {"kanji": -2.5, "kana": -3.5}
"""Suspects that promise less are not diagnosed, which is what keeps correct text quick. Text in
kana is a beginner's, and short, so more time is spent on it.
"""
LEAST_ODDS = 1.0
"""The log odds at which a mistake is reported. A false alarm is worse than a miss."""
_QUOTATION_COST = 1.5
"""Quoted words may be anyone's, in any dialect, so they need more evidence."""
_RIVAL_MARGIN = 3.0
"""A trial with odds this far below the best one's may still have the right correction."""
_CLOSE_CHOICE = 1.5
"""A further correction is offered only if its log odds are within this of the first one's."""
_SPOKEN, _WRITTEN = "じゃ", "では"
_SIGN_OF_SPEECH = re.compile("じゃ|ない ?です|なかった ?です|けど|[よねのな][。！？]")
_SIGN_OF_WRITING = re.compile("では ?(?:な[いかく]|ありま)|であ[るっり]")
_KANJI_OF_FORMAL_SENTENCE = 7


class _Weighed(NamedTuple):
    """A trial, the log odds that its suspect is wrong, and those of its correction."""

    trial: Trial
    odds: float
    choice: float

    @property
    def mended_text(self) -> str:
        return self.trial.mended.passage.text


def _weighed(trial: Trial, passage: Passage, models: Models) -> _Weighed:
    evidence = trial.evidence(models)
    odds = models.verdict.odds_by_amount(evidence)
    if quotation := passage.quotation_around(trial.suspect.start):
        is_cited = without_spaces(quotation[1:-1]) == without_spaces(trial.typed.text)
        is_title = quotation.startswith("『")
        odds -= float("inf") if is_cited or is_title else _QUOTATION_COST
    return _Weighed(trial, odds, models.choice.odds_by_amount(evidence))


def _whole_predicate(analyser: Analyser, trial: Trial, text: str) -> tuple[int, list[Diagnosis]]:
    """The end of the predicate that a trial mends, and its diagnoses if that end is a new one.

    A suspect stops as soon as it can, at 寒いかった. The reader is shown 寒いかったです.
    """
    mended, (start, end, *_) = trial.mended, trial.suspect
    last = mended.passage.last_of_predicate(mended.indexes[-1])
    rest = mended.passage.text[mended.end : mended.passage.end_of(last)]
    longer = diagnoses_of(analyser.grammar, text[start:end] + rest) if rest else None
    meant = trial.diagnosis.meant
    agreeing = [
        each
        for each in longer or ()
        if each.code == trial.diagnosis.code and each.meant.stem.sounds == meant.stem.sounds
    ]
    same = [each for each in agreeing if each.meant.text == meant.text + without_spaces(rest)]
    is_remade = agreeing and meant.stem.category == "QNoun" and rest.strip() == "です"
    kept = agreeing if is_remade else same
    return (end + len(rest), kept) if kept else (end, [])


def _in_the_writers_style(meant: list[str], typed: str, passage: Passage, text: str) -> list[str]:
    """The corrections, with じゃ or では first as the sentence, or else the whole text, suggests."""
    first = meant[0]
    if _SPOKEN in typed or _WRITTEN in typed or not re.search(f"{_SPOKEN}|{_WRITTEN}", first):
        return meant
    spoken, written = first.replace(_WRITTEN, _SPOKEN), first.replace(_SPOKEN, _WRITTEN)
    is_formal = passage.letters(0, len(passage.text)).count("K") >= _KANJI_OF_FORMAL_SENTENCE
    is_formal |= passage.script == "kanji" and "ありません" in first
    for sample in (text, passage.text):
        lead = len(_SIGN_OF_WRITING.findall(sample)) - len(_SIGN_OF_SPEECH.findall(sample))
        is_formal = lead > 0 if lead else is_formal
    return list(dict.fromkeys([*((written, spoken) if is_formal else (spoken, written)), *meant]))


def _remark(analyser: Analyser, rivals: list[_Weighed], passage: Passage, text: str) -> Remark:
    """What to say of one place, given the trials of it."""
    best, *others = sorted(rivals, key=lambda each: -each.choice)
    suspect = best.trial.suspect
    end, diagnoses = _whole_predicate(analyser, best.trial, passage.text)
    diagnosis = diagnoses[0] if diagnoses else best.trial.diagnosis
    rest = without_spaces(passage.text[suspect.end : end])
    close = (each.trial for each in others if each.choice > best.choice - _CLOSE_CHOICE)
    further = [trial.diagnosis.meant.text + rest for trial in close if trial.suspect == suspect]
    meant = list(dict.fromkeys([diagnosis.meant.text, *further]))
    meant = _in_the_writers_style(meant, passage.text[suspect.start : end], passage, text)
    return Remark(suspect.start, end, diagnosis.code, diagnosis.message, meant[:MOST_SUGGESTIONS])


def mistakes(
    analyser: Analyser, models: Models, passage: Passage, cost: float, text: str
) -> Iterator[Remark]:
    """The mistakes of a passage of `text`, whose best path has this cost. None overlap."""
    found = suspects(passage, models, LEAST_PROMISE[passage.script])
    trials = Court(analyser, passage, cost).trials(found) if found else ()
    waiting = sorted((_weighed(t, passage, models) for t in trials), key=lambda each: -each.odds)
    taken: set[int] = set()
    while waiting and waiting[0].odds > LEAST_ODDS:
        surest = waiting[0]
        here = [each for each in waiting if each.trial.suspect.overlaps(surest.trial.suspect)]
        waiting = [each for each in waiting if each not in here]
        rivals = [each for each in here if each.odds > min(surest.odds - _RIVAL_MARGIN, LEAST_ODDS)]
        remark = _remark(analyser, rivals, passage, text)
        if taken.isdisjoint(range(remark.start, remark.end)):
            taken.update(range(remark.start, remark.end))
            yield remark
