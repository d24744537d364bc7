"""The advice that cfg/clause.cfg names: `union`, `onbin`, `irregular`, `order` and `bare`.

The first three decide from the sound rules, and `order` from the ranks and patterns of the
lexicon. None of them knows any particular word.
"""

from __future__ import annotations

import functools
from collections.abc import Collection, Iterator, Sequence

from kiyose.cache import Memo
from kiyose.clause.faults import Fault
from kiyose.clause.order import attach, order_fault
from kiyose.clause.shapes import Shape, Sounds, State
from kiyose.lexicon import Stem, Suffix
from kiyose.lingol import Refusal
from kiyose.lingol.advice import Hook
from kiyose.lingol.words import Homographs, Word
from kiyose.phonology import Edits, Ending

SOUND_ADVICE = ("union", "onbin", "irregular")
ADVICE = (*SOUND_ADVICE, "order")

_LET_THROUGH_COST = 4.0
"""With its advice off, a wrong shape parses, but after any right one."""
_ODD_HOST_COST = 8.0
"""The same for a suffix on a wholly wrong host, which is further from any real form."""
_CODA_COST, _ONSET_COST = 3.0, 1.0
"""A needless change to any other sound is a less likely slip than one to a linking sound."""
_EXCEPTION_BONUS = 4.0
"""The likeliest slip of all is a regular rule used on an irregular word."""

_MOST_REMEMBERED = 10_000

_wrong_host = functools.cache(Fault.wrong_host)


def refusal(fault: Fault) -> Refusal:
    return Refusal(fault.text, fault, fault.advice)


def slip_cost(fault: Fault, left: Shape, right: Shape) -> float:
    """How unlikely these two shapes are, beside others that break a sound rule."""
    changes = _CODA_COST * len(left.coda)
    changes += sum(_CODA_COST if at else _ONSET_COST for at, _ in right.onset)
    return changes - _EXCEPTION_BONUS * fault.exception


def bare(before: tuple[State, ...], child: State) -> Refusal | None:
    """Advice on a stem that would be a whole clause."""
    if "bare" in child.shape.entry.kinds and not child.shape.coda:
        return None
    return refusal(Fault.named("bare", "unfinished"))


def order(before: tuple[State, ...], child: State) -> Refusal | None:
    fault = order_fault(attach(*before), child) if before else None
    return refusal(fault) if fault else None


def _last_morpheme(*states: State) -> State:
    """SEM with `order` off. The rest of a state is for that advice, and would only split edges."""
    return State(states[-1].shape)


def _taking_host(question: tuple[frozenset[str], Homographs]) -> tuple[Word, ...]:
    """The suffixes among some words that follow a host of these kinds."""
    kinds, homographs = question
    words = homographs.words
    return tuple([w for w in words if not kinds.isdisjoint(getattr(w.value.entry, "after", ()))])


class Advice:
    """The judgement of a junction, and the hooks that pass it on to the chart."""

    def __init__(self, sounds: Sounds, without: Collection[str] = ()) -> None:
        self._sounds, self._without = sounds, frozenset(without)
        self._verdicts: dict[tuple[object, ...], Fault | float] = {}
        self._taking_host = Memo(_taking_host, _MOST_REMEMBERED)
        self._joinable = Memo(self._joinable_words, _MOST_REMEMBERED)

    def sieve(self, left: State, homographs: Homographs) -> Sequence[Word]:
        """The words that the sound rules can join to this phrase. Most cannot be joined."""
        shape = left.shape
        if shape.entry.category == "Pfx":
            return homographs.words
        words = self._taking_host[shape.entry.kinds, homographs]
        if not words:
            return words
        return self._joinable[shape.ending, shape.coda, words]

    def _joinable_words(self, question: tuple[Ending, Edits, tuple[Word, ...]]) -> list[Word]:
        ending, coda, words = question
        return [word for word in words if self._sounds.junction_after(ending, coda, word.value)]

    def sound(self, left: Shape, right: Shape) -> Fault | float:
        """The cost of the junction between two shapes, or what is wrong with it."""
        left_end = (left.ending, left.coda, left.entry.word_class, not left.written)
        key = (*left_end, right.entry, right.onset, not right.written)
        verdict = self._verdicts.get(key)
        if verdict is None:
            verdict = self._verdicts[key] = self._sound(left, right)
        return verdict

    def _sound(self, left: Shape, right: Shape) -> Fault | float:
        suffix = right.entry
        assert isinstance(suffix, Suffix)
        if suffix.after.isdisjoint(left.entry.kinds):
            return self._on_wrong_host(left, right, suffix)
        if junction := self._sounds.junction(left, right):
            if "contracted-only" in suffix.marks and not junction.register:
                return Fault.named("onbin", "contracted")
            return junction.cost
        onset = self._sounds.onset(suffix)
        rule = self._sounds.phonology.broken_rule(left.ending, onset, left.coda, right.onset)
        otherwise = "linking" if len(suffix.sounds[0]) > 1 else "misshapen"
        fault = Fault.of(rule) if rule else Fault.named("union", otherwise)
        if self._without.isdisjoint(rule.advice if rule else ["union"]):
            return fault
        return _LET_THROUGH_COST + slip_cost(fault, left, right)

    def _on_wrong_host(self, left: Shape, right: Shape, suffix: Suffix) -> Fault | float:
        """With `union` off, any suffix that can be heard passes, unless a sound rule forbids it."""
        if "union" not in self._without or not right.written:
            return _wrong_host(left.entry.word_class)
        gap = self._sounds.phonology.join(left.ending, self._sounds.onset(suffix))[0].gap
        return Fault.of(gap) if gap else _ODD_HOST_COST

    def judge(self, left: State, right: State) -> Fault | float:
        """All four at once, less those that are switched off."""
        is_stem = isinstance(right.shape.entry, Stem)
        verdict = 0.0 if is_stem else self.sound(left.shape, right.shape)
        if isinstance(verdict, Fault) or "order" in self._without:
            return verdict
        return order_fault(left, right) or verdict

    def may_end(self, state: State) -> bool:
        """Whether `order` lets a clause stop here. No rule of the grammar can ask this."""
        return state.may_end or "order" in self._without

    def faults(self, shapes: Sequence[Shape]) -> Iterator[tuple[int, Fault]]:
        """Each broken rule in a chain, with the index of the morpheme that breaks it."""
        state = State.of(shapes[0])
        for index, shape in enumerate(shapes[1:], 1):
            verdict = self.judge(state, State.of(shape))
            if isinstance(verdict, Fault):
                yield index, verdict
            state = attach(state, State.of(shape))

    def _sound_advice(self, name: str) -> Hook:
        """One of the three. The first that is on is the one that adds the junction's cost."""
        charges = name == next((each for each in ADVICE if each not in self._without), "")

        def advise(before: tuple[State, ...], child: State) -> Refusal | float | None:
            if not before or isinstance(child.shape.entry, Stem):
                return None
            verdict = self.sound(before[-1].shape, child.shape)
            if not isinstance(verdict, Fault):
                return verdict if charges else None
            is_mine = verdict.advice == name or verdict.advice in self._without
            return Refusal(verdict.text, verdict, name) if is_mine else None

        return advise

    def hooks(self) -> dict[str, Hook]:
        """The callables that the grammar file names."""
        by_sounds = {name: self._sound_advice(name) for name in SOUND_ADVICE}
        sem = _last_morpheme if "order" in self._without else attach
        return by_sounds | {"order": order, "bare": bare, "attach": sem}
