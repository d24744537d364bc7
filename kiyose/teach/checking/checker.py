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
from kiyose.teach.checking.politeness import Close, Politeness, close_of
from kiyose.teach.checking.stretches import Stretch
from kiyose.teach.checking.style import loose_forms
from kiyose.teach.checking.weights import shipped_models


class Checked(NamedTuple):
    """What a part of a text shows by itself. Whether the last predicates of its sentences, its
    `closes`, are in the right style depends on the other parts.
    """

    findings: list[Finding]
    closes: list[tuple[Stretch, bool]]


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


def _is_clear_of(stretch: Remark | Close, others: Sequence[Remark]) -> bool:
    return all(stretch.end <= other.start or other.end <= stretch.start for other in others)


def check_part(analyser: Analyser, text: str, ignored: Collection[str]) -> Checked:
    """A predicate gets one finding at most, and an error comes before a matter of style."""
    plain, checked = analyser.plain_text(text), Checked([], [])
    for sentence in analyser.sentences(plain):
        offset = sentence.start
        passage = Passage(sentence.text, sentence.morphemes, offset)
        errors = list(mistakes(analyser, shipped_models(), passage, sentence.cost, plain.text))
        loose = [
            each for each in loose_forms(analyser.grammar, passage) if each.code not in ignored
        ]
        loose = [each for each in loose if _is_clear_of(each, errors)]
        checked.findings.extend(_finding(plain, offset, each, ERROR) for each in errors)
        checked.findings.extend(_finding(plain, offset, each, STYLE) for each in loose)
        close = None if MIXED_STYLE in ignored else close_of(passage)
        if close and _is_clear_of(close, errors + loose):
            stretch = Stretch.of(plain, offset + close.start, offset + close.end)
            checked.closes.append((stretch, close.is_polite))
    return checked


def findings_of(parts: Sequence[Checked], politeness: Politeness) -> list[list[Finding]]:
    """All the findings of each of the next parts of a text, in the order of their places."""
    politeness.count(is_polite for part in parts for _, is_polite in part.closes)
    all_findings = []
    for part in parts:
        mixed = filter(None, (politeness.finding(*close) for close in part.closes))
        all_findings.append(sorted([*part.findings, *mixed], key=attrgetter("start")))
    return all_findings
