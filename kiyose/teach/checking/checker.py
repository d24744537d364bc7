"""From a text to its findings."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from operator import attrgetter
from typing import NamedTuple

from kiyose.errors import UsageError
from kiyose.messages import message
from kiyose.sentence.analyser import Analyser
from kiyose.sentence.preparation.plain import PlainText
from kiyose.tables import unknown
from kiyose.teach.checking.findings import ERROR, MIXED_STYLE, STYLE, STYLE_CODES, Finding, Remark
from kiyose.teach.checking.mistakes import mistakes
from kiyose.teach.checking.passage import Passage
from kiyose.teach.checking.politeness import FinalPredicate, Politeness, final_predicate
from kiyose.teach.checking.stretches import Stretch
from kiyose.teach.checking.style import nonstandard_forms
from kiyose.teach.checking.weights import shipped_models


class Checked(NamedTuple):
    """What a part of a text shows by itself. Whether its `finals`, the last predicates of its
    sentences, are in the right style depends on the other parts.
    """

    findings: list[Finding]
    finals: list[tuple[Stretch, bool]]


def ignored_codes(names: Iterable[str]) -> frozenset[str]:
    """The remarks on style that a user has switched off. `style` stands for them all."""
    codes: set[str] = set()
    for name in names:
        if name not in (STYLE, *STYLE_CODES):
            raise UsageError(unknown(message("check.kind-of-remark"), name, (STYLE, *STYLE_CODES)))
        codes.update(STYLE_CODES if name == STYLE else [name])
    return frozenset(codes)


def _finding(plain: PlainText, offset: int, remark: Remark, level: str) -> Finding:
    stretch = Stretch.of(plain, offset + remark.start, offset + remark.end)
    span = (stretch.start, stretch.start + len(stretch.typed), stretch.typed)
    suggestions = [stretch.retyped(meant) for meant in remark.meant]
    return Finding(*span, level, remark.code, remark.message, suggestions)


def _is_clear_of(stretch: Remark | FinalPredicate, others: Sequence[Remark]) -> bool:
    return all(stretch.end <= other.start or other.end <= stretch.start for other in others)


def check_part(analyser: Analyser, text: str, ignored: Collection[str]) -> Checked:
    """A predicate gets one finding at most, and an error comes before a matter of style."""
    plain, checked = analyser.plain_text(text), Checked([], [])
    for sentence in analyser.sentences(plain):
        offset = sentence.start
        passage = Passage(sentence.text, sentence.morphemes, offset)
        errors = list(mistakes(analyser, shipped_models(), passage, sentence.cost, plain.text))
        remarks = [
            each
            for each in nonstandard_forms(analyser.grammar, passage)
            if each.code not in ignored
        ]
        remarks = [each for each in remarks if _is_clear_of(each, errors)]
        checked.findings.extend(_finding(plain, offset, each, ERROR) for each in errors)
        checked.findings.extend(_finding(plain, offset, each, STYLE) for each in remarks)
        final = None if MIXED_STYLE in ignored else final_predicate(passage)
        if final and _is_clear_of(final, errors + remarks):
            stretch = Stretch.of(plain, offset + final.start, offset + final.end)
            checked.finals.append((stretch, final.is_polite))
    return checked


def findings_of(parts: Sequence[Checked], politeness: Politeness) -> list[list[Finding]]:
    """All the findings of each of the next parts of a text, in the order of their places."""
    politeness.count(is_polite for part in parts for _, is_polite in part.finals)
    all_findings = []
    for part in parts:
        mixed = filter(None, (politeness.finding(*final) for final in part.finals))
        all_findings.append(sorted([*part.findings, *mixed], key=attrgetter("start")))
    return all_findings
