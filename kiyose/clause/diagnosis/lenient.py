"""Advice that charges for a broken rule and lets it through, a few times. A diagnosis parses with it."""

from __future__ import annotations

import functools

from kiyose.clause.advice import ADVICE, Advice, Fault, attach, bare, price, refusal
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.scanner import WordFinder
from kiyose.clause.shapes import Shape, State
from kiyose.lexicon import Suffix
from kiyose.lingol import LingolParser, Parse, Refusal
from kiyose.lingol.advice import Hook

_MOST_FAULTS = 2
_PREFIX_COST = 5.0


def parse_leniently(grammar: ClauseGrammar, sounds: str) -> list[Parse]:
    """Parses in which a few rules may be broken, at a price."""
    parser, finder = _lenient_parser(grammar)
    return parser.parse(sounds, finder.scanner(sounds))


@functools.lru_cache(maxsize=24)
def _lenient_parser(grammar: ClauseGrammar) -> tuple[LingolParser, WordFinder]:
    return grammar.parser_with(_lenient_hooks(grammar.advice)), grammar.new_finder(slips=True)


def _lenient_hooks(advice: Advice) -> dict[str, Hook]:
    """The hooks that the grammar file names. `union` judges for all four, so that a junction is charged once."""

    def union(before: tuple[State, ...], child: State) -> Refusal | float:
        if not before:
            return 0.0
        left = attach(*before)
        verdict = advice.judge(left, child)
        if not isinstance(verdict, Fault):
            return verdict
        if left.faults >= _MOST_FAULTS or not _is_plausible(left.shape, child.shape):
            return refusal(verdict)
        return price(verdict, left.shape, child.shape)

    def order(before: tuple[State, ...], child: State) -> Refusal | float:
        if not before or before[0].shape.entry.category != "Pfx":
            return 0.0
        fault = advice.rank(before[0], child)
        return refusal(fault) if fault else _PREFIX_COST

    def count(left: State, right: State) -> State:
        return attach(left, right)._replace(
            faults=left.faults + isinstance(advice.judge(left, right), Fault)
        )

    hooks: dict[str, Hook] = dict.fromkeys(ADVICE, lambda before, child: None)
    return hooks | {
        "union": union,
        "order": order,
        "bare": bare,
        "attach": lambda *states: functools.reduce(count, states),
    }


def _is_plausible(left: Shape, right: Shape) -> bool:
    """Whether a learner might make this junction: it is the everyday suffixes that they misuse."""
    suffix = right.entry
    if (
        not isinstance(suffix, Suffix)
        or not right.written
        or left.entry.category in ("Noun", "Prt", "Link")
    ):
        return False
    if (
        len(right.written) == 1
        and "NPST" not in suffix.tags
        and suffix.after.isdisjoint(left.entry.kinds)
    ):
        return False
    is_everyday = "t-suffix" in suffix.marks or (suffix.is_generated and not suffix.register)
    return (
        is_everyday
        and suffix.marks.isdisjoint(["compound", "prefixed"])
        and suffix.category != "Link"
    )
