"""Applying the sound rules at a junction."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from kiyose.phonology.rules import ADVICE, MAY, NEVER, REACH, SLIP, Pattern, SoundRule

Edits = tuple[tuple[int, str], ...]
"""How a morpheme's surface differs from its lexical form: (place, surface) for each sound that changes."""


@dataclass(eq=False)
class Onset:
    """The start of a morpheme, as the rules see it. Morphemes that no rule tells apart share one."""

    patterns: frozenset[Pattern]
    first_is_vowel: bool


@dataclass(eq=False)
class Ending:
    """The end of a morpheme, as the rules see it. It is `covered` if a kanji hides its last sound."""

    kinds: frozenset[str]
    patterns: tuple[Pattern, ...]
    covered: bool
    junctions: dict[Onset, list[Junction]] = field(default_factory=dict, repr=False)

    def swallows(self, coda: Edits) -> bool:
        """Whether the kanji spells the next vowel too, as 来 spells the `k-i` of `k-ita`."""
        return self.covered and coda == ((-1, ""),)


class Junction(NamedTuple):
    """One way to join two morphemes, and the rules that made it. A `gap` is a rule that forbids it."""

    coda: Edits
    onset: Edits
    rules: tuple[SoundRule, ...]
    gap: SoundRule | None = None

    @property
    def cost(self) -> float:
        return sum(rule.cost for rule in self.rules)

    @property
    def register(self) -> str:
        return next((rule.register for rule in self.rules if rule.register), "")


class _Draft(NamedTuple):
    claimed: dict[int, str | None]
    junction: Junction

    def admits(self, pattern: Pattern) -> bool:
        for slot in pattern.left.slots + pattern.right.slots:
            if (
                slot.at in self.claimed
                if slot.claims
                else slot.surface not in (None, self.claimed.get(slot.at))
            ):
                return False
        return True

    def applied(self, pattern: Pattern) -> _Draft:
        slots, (coda, onset, rules, gap) = pattern.left.slots + pattern.right.slots, self.junction
        if pattern.operator == NEVER:
            return _Draft(self.claimed, Junction(coda, onset, rules, gap or pattern.rule))
        return _Draft(
            self.claimed | {slot.at: slot.surface for slot in slots if slot.claims},
            Junction(
                _merged(coda, pattern.left.edits),
                _merged(onset, pattern.right.edits),
                (*rules, pattern.rule),
                gap,
            ),
        )


def _merged(first: Edits, second: Edits) -> Edits:
    return tuple(sorted(first + second)) if first and second else first or second


class Phonology:
    """The compiled rules. Each junction is worked out once for all the morphemes that share its two sides."""

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self._patterns = patterns
        self._endings: dict[tuple[object, ...], Ending] = {}
        self._onsets: dict[Onset | tuple[object, ...], Onset] = {}
        self._by_first: dict[str, list[Pattern]] = {}
        self._by_kinds: dict[frozenset[str], list[Pattern]] = {}

    def ending(self, kinds: frozenset[str], sounds: Sequence[str], covered: bool = False) -> Ending:
        last = tuple(sounds[-REACH:])
        ending = self._endings.get((kinds, last, covered))
        if ending is None:
            if kinds not in self._by_kinds:
                self._by_kinds[kinds] = [p for p in self._patterns if p.left.admits(kinds)]
            patterns = tuple(p for p in self._by_kinds[kinds] if p.left.matches(last))
            ending = Ending(kinds, patterns, covered)
            ending = self._endings.setdefault((kinds, patterns, covered, None), ending)
            self._endings[kinds, last, covered] = ending
        return ending

    def onset(self, kinds: frozenset[str], sounds: Sequence[str]) -> Onset:
        first = sounds[0]
        if first not in self._by_first:
            self._by_first[first] = [
                p for p in self._patterns if not p.right.slots or first in p.right.slots[0].lexical
            ]
        patterns = frozenset(
            p for p in self._by_first[first] if p.right.admits(kinds) and p.right.matches(sounds)
        )
        is_vowel = first.strip("()") in "aiueo"
        return self._onsets.setdefault((patterns, is_vowel), Onset(patterns, is_vowel))

    def join(self, left: Ending, right: Onset) -> list[Junction]:
        """Every way that the two may meet, the standard one first."""
        junctions = left.junctions.get(right)
        if junctions is None:
            drafts = [_Draft({}, Junction((), (), ()))]
            for pattern in left.patterns:
                if pattern in right.patterns and pattern.operator != SLIP:
                    kept = [
                        draft
                        for draft in drafts
                        if pattern.operator == MAY or not draft.admits(pattern)
                    ]
                    drafts = kept + [
                        draft.applied(pattern) for draft in drafts if draft.admits(pattern)
                    ]
            unique: dict[tuple[Edits, Edits], Junction] = {}
            for junction in sorted(
                (draft.junction for draft in drafts), key=lambda j: (bool(j.register), j.cost)
            ):
                if left.swallows(junction.coda) and right.first_is_vowel and not junction.onset:
                    junction = junction._replace(onset=((0, ""),))
                unique.setdefault(junction[:2], junction)
            junctions = left.junctions[right] = list(unique.values())
        return junctions

    def codas(self, left: Ending, slips: bool = False) -> list[Edits]:
        """The shapes that the end of a morpheme may take."""
        return _shapes(p.left.edits for p in left.patterns if slips or p.operator != SLIP)

    def onsets(self, right: Onset, slips: bool = False) -> list[Edits]:
        """The shapes that the start of a morpheme may take."""
        return sorted(
            _shapes([p.right.edits for p in right.patterns if slips or p.operator != SLIP])
        )

    def broken_rule(
        self, left: Ending, right: Onset, coda: Edits, onset: Edits
    ) -> SoundRule | None:
        """The rule to blame when two morphemes meet in these shapes, which `join` does not give.

        That is a rule that should have applied and did not, or else the one that was misapplied. None means
        that a linking sound was dropped or kept for no reason.
        """
        standard = self.join(left, right)[0]
        if standard.gap:
            return standard.gap
        matching = [p for p in left.patterns if p in right.patterns]

        def shown(pattern: Pattern, coda: Edits = coda, onset: Edits = onset) -> bool:
            return all(edit in coda for edit in pattern.left.edits) and all(
                edit in onset for edit in pattern.right.edits
            )

        missed = [
            rule
            for rule in standard.rules
            if not any(p.rule is rule and shown(p) and (p.left.edits or not coda) for p in matching)
        ]
        slips = [
            p.rule
            for p in matching
            if p.operator == SLIP and shown(p) and not shown(p, *standard[:2])
        ]
        particular = [rule for rule in missed if rule.advice[0] != "union"]
        blamed = particular or sorted(slips + missed, key=lambda rule: ADVICE.index(rule.advice[0]))
        if not blamed and set(onset) - set(standard.onset) - {
            (0, "")
        }:  # Voiced with nothing to voice it.
            blamed = [
                p.rule for p in matching if p.operator == SLIP and p.rule.advice[0] == "onbin"
            ]
        return blamed[0] if blamed else None


def _shapes(edits: Iterable[Edits]) -> list[Edits]:
    return list(dict.fromkeys([(), *edits]))
