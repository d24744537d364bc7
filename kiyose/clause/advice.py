"""The advice that cfg/clause.cfg names: `union`, `onbin`, `irregular`, `order` and `bare`, and the SEM action `attach`.

The first three decide from the sound rules, and `order` from the ranks in the lexicon (the ranking that
Nishino, Washikita and Ishii propose in §2.6). None of them knows any particular word.
"""

from __future__ import annotations

import functools
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from kiyose.clause.shapes import Shape, Sounds, State
from kiyose.lexicon import Stem, Suffix, WordClass
from kiyose.lingol import Refusal
from kiyose.lingol.advice import Hook
from kiyose.lingol.words import Homographs, Word
from kiyose.phonology import SoundRule

ADVICE = ("union", "onbin", "irregular", "order")
PREFIX = "prefix"
"""What a stem owes once it has お or ご: an auxiliary that is marked `prefixed`."""

FAULT_COST = 40.0
_ODD_HOST_COST = 8.0


class Fault(NamedTuple):
    """A broken rule, in words. `{left}` and `{right}` stand for the morphemes at the junction."""

    advice: str
    en: str
    ja: str
    misplaced: bool = False
    exception: bool = False

    @classmethod
    def of(cls, rule: SoundRule) -> Fault:
        return cls(
            rule.advice[0], rule.says["en"], rule.says["ja"], exception="irregular" in rule.advice
        )

    def said(self, lang: str, left: Shape | None, right: Shape) -> str:
        text = self.ja if lang == "ja" else self.en
        return text.replace("{left}", left.entry.form if left else "").replace(
            "{right}", right.entry.form
        )


_LINKING = Fault(
    "union",
    "{right} keeps its linking sound after {left}",
    "{right} は {left} の後では連結音を落とさない",
)
_MISSHAPEN = Fault(
    "union",
    "{left} and {right} do not meet in this shape",
    "{left} と {right} はこの形ではつながらない",
)
_OUTRANKED = Fault(
    "order",
    "{right} cannot come after {left}: suffixes go in order of rank",
    "{right} は {left} の後には置けない（接尾辞には順序がある）",
)
_REPEATED = Fault("order", "{right} cannot be used twice running", "{right} は続けて二度は使えない")
_NO_PREFIX = Fault(
    "order",
    "{right} is used this way only with お or ご",
    "この {right} には「お」「ご」が必要である",
)
_STRAY_PREFIX = Fault(
    "order",
    "after お or ご, {right} cannot follow: になる, する or ください must",
    "「お」「ご」の後には {right} ではなく「になる」「する」「ください」などが続く",
)
_WRONG_PREFIX = Fault("order", "{left} does not go with this word", "{left} はこの語には付かない")
_UNFINISHED = Fault(
    "bare", "{right} is a stem, and needs an ending", "{right} は語幹で、統語接尾辞が必要である"
)
_CONTRACTED = Fault(
    "onbin", "{right} exists only as a contraction", "{right} は縮約形でしか使わない"
)


def attach(*states: State) -> State:
    """SEM: the state of a phrase made of these, in order."""
    return states[0] if len(states) == 1 else functools.reduce(_attach_one, states)


def _attach_one(left: State, right: State) -> State:
    suffix, host = right.shape.entry, left.shape.entry
    if isinstance(suffix, Stem):
        owes = PREFIX if suffix.category in ("Verb", "Noun") else ""
        return State(
            right.shape,
            last=host if isinstance(host, Suffix) else None,
            owes=owes,
            faults=left.faults,
        )
    owes = (
        ""
        if left.owes in suffix.tags or (left.owes == PREFIX and "prefixed" in suffix.marks)
        else left.owes
    )
    floor, last = left.floor, left.last
    if suffix.leaves is not None:
        floor, last = suffix.leaves, suffix if suffix.leaves < (suffix.rank or 0) else last
    return State(
        right.shape.same_end or right.shape, floor, last, suffix.needs or owes, left.faults
    )


def bare(before: tuple[State, ...], child: State) -> Refusal | None:
    """Advice on a stem that would be a whole clause."""
    return (
        None if "bare" in child.shape.entry.kinds and not child.shape.coda else refusal(_UNFINISHED)
    )


class Advice:
    """The judgement of a junction, and the hooks that pass it on to the chart."""

    def __init__(
        self, sounds: Sounds, classes: dict[str, WordClass], without: Collection[str] = ()
    ) -> None:
        self._sounds, self._classes, self._without = sounds, classes, frozenset(without)
        self._verdicts: dict[tuple[object, ...], Fault | float] = {}
        self._sieved: dict[tuple[frozenset[str], Homographs], tuple[Word, ...]] = {}
        self._misfits: dict[tuple[Suffix, frozenset[str]], Fault] = {}

    def sieve(self, left: State, homographs: Homographs) -> Sequence[Word]:
        """The words that `union` will not refuse for their host's kind alone, which most are refused for."""
        host = left.shape.entry
        if host.category == "Pfx":
            return homographs.words
        words = self._sieved.get((host.kinds, homographs))
        if words is None:
            fitting = [
                w
                for w in homographs.words
                if not host.kinds.isdisjoint(getattr(w.value.entry, "after", ()))
            ]
            words = self._sieved[host.kinds, homographs] = tuple(fitting)
        return words

    def misfit(self, host: Shape, suffix: Suffix) -> Fault | None:
        """The fault if the suffix does not go with this kind of host at all."""
        if not suffix.after.isdisjoint(host.entry.kinds):
            return None
        given = host.entry.word_class
        if (suffix, host.entry.kinds) not in self._misfits:
            wanted = self._wanted(suffix)
            self._misfits[suffix, host.entry.kinds] = Fault(
                "union",
                f"{{right}} attaches to {wanted[0]}, but {{left}} {'is' if given.category else 'makes'} {given.en}",
                f"{{right}} は{wanted[1]}に付くが、{{left}} は{given.ja}{'である' if given.category else 'を作る'}",
                misplaced=True,
            )
        return self._misfits[suffix, host.entry.kinds]

    def _wanted(self, suffix: Suffix) -> tuple[str, str]:
        if "verb" in suffix.after:
            return "a verb stem", "動詞幹"
        first = next(
            (c for c in self._classes.values() if not c.kinds.isdisjoint(suffix.after)),
            suffix.word_class,
        )
        return first.en, first.ja

    def sound(self, left: Shape, right: Shape) -> Fault | float:
        """The cost of the junction between two shapes, or what is wrong with it."""
        key = (
            left.ending,
            left.coda,
            left.entry.word_class,
            right.entry,
            right.onset,
            not right.written,
            not left.written,
        )
        verdict = self._verdicts.get(key)
        if verdict is None:
            verdict = self._verdicts[key] = self._sound(left, right)
        return verdict

    def _sound(self, left: Shape, right: Shape) -> Fault | float:
        suffix = right.entry
        assert isinstance(suffix, Suffix)
        misfit = self.misfit(left, suffix)
        if misfit and ("union" not in self._without or not right.written):
            return misfit
        phonology, onset = self._sounds.phonology, self._sounds.onset(suffix)
        if misfit:
            gap = phonology.join(left.ending, onset)[0].gap
            return Fault.of(gap) if gap else _ODD_HOST_COST
        if junction := self._sounds.junction(left, right):
            return (
                _CONTRACTED
                if "contracted-only" in suffix.marks and not junction.register
                else junction.cost
            )
        rule = phonology.broken_rule(left.ending, onset, left.coda, right.onset)
        fault = Fault.of(rule) if rule else _LINKING if len(suffix.sounds[0]) > 1 else _MISSHAPEN
        if not self._without.isdisjoint(rule.advice if rule else ["union"]):
            return price(fault, left, right) - FAULT_COST + 4
        return fault

    def rank(self, left: State, right: State) -> Fault | None:
        """What is wrong with the place of `right` after `left`."""
        suffix = right.shape.entry
        host = left.shape.entry
        if isinstance(host, Suffix) and host.category == "Pfx":
            fits = (
                isinstance(suffix, Stem)
                and not right.last
                and not host.after.isdisjoint(suffix.kinds)
            )
            return None if fits else _WRONG_PREFIX
        if isinstance(suffix, Stem):
            return None
        if suffix.rank is not None and suffix.rank <= left.floor:
            return _OUTRANKED
        if suffix is left.last and not {"NEG", "BECOME"}.intersection(suffix.tags):
            return _REPEATED
        if "prefixed" in suffix.marks:
            return None if left.owes == PREFIX else _NO_PREFIX
        if left.owes == PREFIX:
            return None if "keeps-prefix" in suffix.marks else _STRAY_PREFIX
        if left.owes and left.owes not in suffix.tags and suffix.word_class.name != "masu":
            return Fault(
                "order",
                f"{{left}} must be followed by {left.owes}",
                f"{{left}} の後には {left.owes} が必要である",
            )
        return None

    def judge(self, left: State, right: State) -> Fault | float:
        """All four at once, less those that are switched off."""
        verdict = (
            0.0 if isinstance(right.shape.entry, Stem) else self.sound(left.shape, right.shape)
        )
        if isinstance(verdict, Fault) or "order" in self._without:
            return verdict
        return self.rank(left, right) or verdict

    def faults(self, shapes: Sequence[Shape]) -> Iterator[tuple[int, Fault]]:
        """Each broken rule in a chain of morphemes, with the index of the morpheme that breaks it."""
        state = State(shapes[0])
        for index, shape in enumerate(shapes[1:], 1):
            verdict = self.judge(state, State(shape))
            if isinstance(verdict, Fault):
                yield index, verdict
            state = attach(state, State(shape))

    def hooks(self) -> dict[str, Hook]:
        """The callables that the grammar file names."""

        def sound_advice(name: str) -> Hook:
            def advise(before: tuple[State, ...], child: State) -> Refusal | float | None:
                if not before or isinstance(child.shape.entry, Stem):
                    return None
                verdict = self.sound(before[-1].shape, child.shape)
                if isinstance(verdict, Fault):
                    return (
                        Refusal(verdict.en, verdict, name)
                        if verdict.advice == name or verdict.advice in self._without
                        else None
                    )
                return verdict if name == payer else None

            return advise

        def order(before: tuple[State, ...], child: State) -> Refusal | None:
            fault = self.rank(attach(*before), child) if before else None
            return fault and refusal(fault)

        payer = next((name for name in ADVICE if name not in self._without), "")
        return {name: sound_advice(name) for name in ADVICE[:3]} | {
            "order": order,
            "bare": bare,
            "attach": attach,
        }


def price(fault: Fault, left: Shape, right: Shape) -> float:
    """The likeliest mistake is a regular rule used on an exception, and the least likely a wholly wrong host."""
    cost = FAULT_COST + 3 * len(left.coda) + len(right.onset) - 4 * fault.exception
    if fault.misplaced:
        cost -= 4 * (
            left.entry.tags == ("NPST",)
        )  # Except the dictionary form, which learners put everything on.
        cost += (
            3
            + 4 * (not left.written)
            + 3 * (("Q" in left.entry.category) != ("Q" in right.entry.category))
        )
    return cost


def refusal(fault: Fault) -> Refusal:
    return Refusal(fault.en, fault)
