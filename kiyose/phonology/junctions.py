"""Applying the sound rules at a junction."""

from __future__ import annotations

import itertools
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from kiyose.cache import Memo
from kiyose.phonology.rules import ADVICE, MAY, NEVER, REACH, SLIP, Pattern, Slot, SoundRule

Edits = tuple[tuple[int, str], ...]
"""How a surface differs from the lexical form: (place, surface) for each sound that changes."""

FIRST_SOUND_DROPPED: Edits = ((0, ""),)


@dataclass(eq=False)
class Onset:
    """The start of a morpheme, as the rules see it. Those that no rule tells apart share one."""

    patterns: frozenset[Pattern]
    first_is_vowel: bool


@dataclass(eq=False)
class Ending:
    """The end of a morpheme, as the rules see it. It is `covered` if a kanji hides its last sound.

    Endings that the same `patterns` fit share their `junctions`, as these are worked out.
    """

    kinds: frozenset[str]
    patterns: tuple[Pattern, ...]
    covered: bool
    junctions: dict[Onset, list[Junction]] = field(repr=False)

    def swallows(self, coda: Edits) -> bool:
        """Whether the kanji spells the next vowel too, as 来 spells the `k-i` of `k-ita`."""
        return self.covered and coda == ((-1, ""),)


class Junction(NamedTuple):
    """One way to join two morphemes, and the rules that made it. A `gap` forbids it.

    `cost` is that of all those rules, and `register` that of the first which has one.
    """

    coda: Edits
    onset: Edits
    rules: tuple[SoundRule, ...]
    gap: SoundRule | None = None
    cost: float = 0
    register: str = ""


class _Draft(NamedTuple):
    """A junction while the rules are being applied. A sound that one has `claimed` is settled."""

    claimed: dict[int, str | None]
    junction: Junction

    def admits(self, pattern: Pattern) -> bool:
        return all(map(self._admits_slot, pattern.left.slots + pattern.right.slots))

    def _admits_slot(self, slot: Slot) -> bool:
        if slot.claims:
            return slot.at not in self.claimed
        return slot.surface in (None, self.claimed.get(slot.at))

    def applied(self, pattern: Pattern) -> _Draft:
        coda, onset, rules, gap, cost, register = self.junction
        rule = pattern.rule
        if pattern.operator == NEVER:
            return _Draft(self.claimed, self.junction._replace(gap=gap or rule))
        slots = pattern.left.slots + pattern.right.slots
        claimed = self.claimed | {slot.at: slot.surface for slot in slots if slot.claims}
        coda, onset = _merged(coda, pattern.left.edits), _merged(onset, pattern.right.edits)
        cost, register = cost + rule.cost, register or rule.register
        return _Draft(claimed, Junction(coda, onset, (*rules, rule), gap, cost, register))


def _merged(first: Edits, second: Edits) -> Edits:
    return tuple(sorted(first + second)) if first and second else first or second


def _shared_patterns(left: Ending, right: Onset) -> list[Pattern]:
    return [pattern for pattern in left.patterns if pattern in right.patterns]


def _junctions(left: Ending, right: Onset) -> list[Junction]:
    """Apply the rules in order. One that only may apply leaves the draft as it was, too."""
    drafts = [_Draft({}, Junction((), (), ()))]
    for pattern in _shared_patterns(left, right):
        if pattern.operator != SLIP:
            fitting = [each for each in drafts if each.admits(pattern)]
            if pattern.operator != MAY:
                drafts = [each for each in drafts if each not in fitting]
            drafts += [each.applied(pattern) for each in fitting]
    made = sorted((draft.junction for draft in drafts), key=lambda j: (bool(j.register), j.cost))
    by_shapes: dict[tuple[Edits, Edits], Junction] = {}
    for junction in made:
        if left.swallows(junction.coda) and right.first_is_vowel and not junction.onset:
            junction = junction._replace(onset=FIRST_SOUND_DROPPED)
        by_shapes.setdefault((junction.coda, junction.onset), junction)
    return list(by_shapes.values())


def _is_shown(pattern: Pattern, coda: Edits, onset: Edits) -> bool:
    """Whether these two shapes have the changes that the pattern makes."""
    return set(pattern.left.edits) <= set(coda) and set(pattern.right.edits) <= set(onset)


def _shapes(edits: Iterable[Edits]) -> list[Edits]:
    return list(dict.fromkeys([(), *edits]))


class Phonology:
    """The rules. A junction is worked out once for all the morphemes that share its two sides."""

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self._asked_on_left = frozenset[str]().union(*(p.left.named_kinds for p in patterns))
        self._asked_on_right = frozenset[str]().union(*(p.right.named_kinds for p in patterns))
        self._reach_on_right = max(len(pattern.right.slots) for pattern in patterns)
        self._patterns = patterns
        self._ending_of = Memo(self._ending_of_sounds, sys.maxsize)
        self._onset_of = Memo(self._onset_of_sounds, sys.maxsize)
        self._for_left_kinds = Memo(self._admitting_on_left, sys.maxsize)
        self._for_right_kinds = Memo(self._admitting_on_right, sys.maxsize)
        self._endings: dict[tuple[object, ...], Ending] = {}
        self._onsets: dict[tuple[object, ...], Onset] = {}
        self._junctions: dict[tuple[object, ...], dict[Onset, list[Junction]]] = {}

    def _admitting_on_left(self, kinds: frozenset[str]) -> list[Pattern]:
        return [pattern for pattern in self._patterns if pattern.left.admits(kinds)]

    def _admitting_on_right(self, kinds: frozenset[str]) -> list[Pattern]:
        return [pattern for pattern in self._patterns if pattern.right.admits(kinds)]

    def ending(self, kinds: frozenset[str], sounds: Sequence[str], covered: bool = False) -> Ending:
        return self._ending_of[kinds, tuple(sounds[-REACH:]), covered]

    def _ending_of_sounds(self, end: tuple[frozenset[str], tuple[str, ...], bool]) -> Ending:
        kinds, last, covered = end
        for_kinds = self._for_left_kinds[kinds & self._asked_on_left]
        patterns = tuple([pattern for pattern in for_kinds if pattern.left.matches(last)])
        junctions = self._junctions.setdefault((patterns, covered), {})
        ending = Ending(kinds, patterns, covered, junctions)
        return self._endings.setdefault((kinds, patterns, covered), ending)

    def onset(self, kinds: frozenset[str], sounds: Sequence[str]) -> Onset:
        return self._onset_of[kinds & self._asked_on_right, tuple(sounds[: self._reach_on_right])]

    def _onset_of_sounds(self, start: tuple[frozenset[str], tuple[str, ...]]) -> Onset:
        kinds, first = start
        patterns = frozenset([p for p in self._for_right_kinds[kinds] if p.right.matches(first)])
        is_vowel = first[0].strip("()") in "aiueo"
        return self._onsets.setdefault((patterns, is_vowel), Onset(patterns, is_vowel))

    def join(self, left: Ending, right: Onset) -> list[Junction]:
        """Every way that the two may meet, the standard one first."""
        junctions = left.junctions.get(right)
        if junctions is None:
            junctions = left.junctions[right] = _junctions(left, right)
        return junctions

    def join_all(self) -> None:
        """Work out now every junction of the endings and onsets so far. Most have their like."""
        alike: dict[tuple[Junction, ...], list[Junction]] = {}
        for left, right in itertools.product(self._endings.values(), self._onsets.values()):
            junctions = self.join(left, right)
            left.junctions[right] = alike.setdefault(tuple(junctions), junctions)

    def codas(self, left: Ending, slips: bool = False) -> list[Edits]:
        """The shapes that the end of a morpheme may take."""
        return _shapes([p.left.edits for p in left.patterns if slips or p.operator != SLIP])

    def onsets(self, right: Onset, slips: bool = False) -> list[Edits]:
        """The shapes that the start of a morpheme may take."""
        edits = [p.right.edits for p in right.patterns if slips or p.operator != SLIP]
        return sorted(_shapes(edits))

    def broken_rule(
        self, left: Ending, right: Onset, coda: Edits, onset: Edits
    ) -> SoundRule | None:
        """The rule to blame when two morphemes meet in these shapes, which `join` does not give.

        That is a rule that should have applied and did not, or else the one that was misapplied.
        None means that a linking sound was dropped or kept for no reason.
        """
        standard = self.join(left, right)[0]
        if standard.gap:
            return standard.gap
        matching = _shared_patterns(left, right)
        shown = [pattern for pattern in matching if _is_shown(pattern, coda, onset)]
        applied = {pattern.rule for pattern in shown if pattern.left.edits or not coda}
        missed = [rule for rule in standard.rules if rule not in applied]
        slips = [
            pattern.rule
            for pattern in shown
            if pattern.operator == SLIP and not _is_shown(pattern, standard.coda, standard.onset)
        ]
        particular = [rule for rule in missed if rule.advice[0] != "union"]
        blamed = particular or sorted(slips + missed, key=lambda rule: ADVICE.index(rule.advice[0]))
        is_voiced_for_nothing = set(onset).difference(standard.onset, FIRST_SOUND_DROPPED)
        if not blamed and is_voiced_for_nothing:
            slipped = (pattern.rule for pattern in matching if pattern.operator == SLIP)
            blamed = [rule for rule in slipped if rule.advice[0] == "onbin"]
        return blamed[0] if blamed else None
