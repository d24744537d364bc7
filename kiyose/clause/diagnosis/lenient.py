"""Advice that charges for a learner's mistake and lets it through. A diagnosis parses with it."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.clause.advice import ADVICE, Advice, bare, refusal, slip_cost
from kiyose.clause.faults import Fault
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.order import attach
from kiyose.clause.scanner import WordFinder
from kiyose.clause.shapes import State
from kiyose.files import shipped
from kiyose.lexicon import Entry, Stem, Suffix
from kiyose.lexicon.patterns import word_of
from kiyose.lingol import LingolParser, Parse, Refusal
from kiyose.lingol.advice import Hook
from kiyose.lingol.words import Homographs, Word
from kiyose.phonology import FIRST_SOUND_DROPPED
from kiyose.tables import read_table

KEIGO_FAULTS = ("wrong-prefix", "special-verb", "stray-prefix")
OUT_OF_PLACE = ("outranked", "potential-twice", "no-prefix")
"""The faults of a suffix that fits its host, and may not come at this point."""

_LINKING_VOWELS = ("(a)", "(i)", "(u)")
_NAI_STEM = (0, "a")
"""The sound that learners add to a stem before られる and させる, and nowhere else."""
_MOST_FAULTS = 2
_MOST_REMEMBERED = 5_000
_WRONG_SHAPE_COST = 5.0
"""Any wrong shape on a right host, before what `slip_cost` adds for this one."""
_KEPT_VOWEL_COST = 4.0
"""Nobody says 食べいます for 食べます. It is 食べています with a kana lost. Nor does anyone say
立います, though some say 書います, after 書いて, and 歌あない.
"""
_KEIGO_COST = 3.0
"""Nothing else looks like a wrong honorific, so there is little to weigh it against."""
_PREFIX_COST = 3.0
"""Many words in kana begin with お, so it is taken for a prefix only if that explains more."""


class WrongJoin(NamedTuple):
    """A row of cfg/mistakes.tsv."""

    hosts: frozenset[str]
    wants: frozenset[str]
    only: frozenset[str]
    cost: float

    def fits(self, host: Entry, suffix: Suffix) -> bool:
        kinds = host.kinds | host.traits if isinstance(host, Stem) else host.kinds
        return self.fits_kinds(kinds, suffix)

    def fits_kinds(self, host: frozenset[str], suffix: Suffix) -> bool:
        if self.hosts.isdisjoint(host) or self.wants.isdisjoint(suffix.after):
            return False
        if self.only:
            return not self.only.isdisjoint({word_of(suffix.name), *suffix.tags})
        return _is_taught(suffix)


@functools.cache
def wrong_joins() -> list[WrongJoin]:
    rows = read_table(shipped("cfg", "mistakes.tsv"), ["hosts", "wants", "cost"])
    columns = ("hosts", "wants", "only")
    return [
        WrongJoin._make([*(frozenset(row[name].split()) for name in columns), row.number("cost")])
        for row in rows
    ]


def _is_taught(suffix: Suffix) -> bool:
    """Whether a course teaches it early. It is these that learners misuse."""
    return "taught" in suffix.marks or (suffix.is_generated and not suffix.register)


def mistake_cost(fault: Fault, left: State, right: State) -> float | None:
    """How unlikely it is that a learner made this junction; None if that is no known mistake."""
    suffix, host = right.shape.entry, left.shape.entry
    if fault.name in KEIGO_FAULTS:
        return _KEIGO_COST
    if not isinstance(suffix, Suffix) or not right.shape.written:
        return None
    if suffix.register not in ("", "colloquial") and not _is_taught(suffix):
        return None
    if not fault.misplaced and fault.name not in OUT_OF_PLACE:
        return _wrong_shape_cost(fault, left, right)
    if right.shape.onset not in ((), FIRST_SOUND_DROPPED):
        return None  # A wrong shape on a wrong host is too much.
    is_finished = not host.word_class.category
    if is_finished and not right.shape.onset and suffix.sounds[0] in _LINKING_VOWELS:
        return None  # No linking vowel follows a finished form: 食べたいました has たい in it.
    if left.faults and host.word_class.name == "attributive":
        return None  # A needless な and an adjective's ending are only ない cut in two.
    if suffix.tags == ("INF",):  # Nobody adds a bare い to a finished form.
        return None
    if () not in left.rest and host.category != "Aux":  # A pattern has only just begun.
        return None
    if left.faults and host.word_class.name == "da":  # The needless だ of 痛いだので, again.
        follows_clauses = not suffix.after.isdisjoint(["clause", "adnominal", "plain"])
        return 0.0 if follows_clauses or "adjective-plain" in suffix.after else None
    fitting = [join.cost for join in wrong_joins() if join.fits(host, suffix)]
    return min(fitting) + slip_cost(fault, left.shape, right.shape) if fitting else None


def _wrong_shape_cost(fault: Fault, left: State, right: State) -> float | None:
    suffix = right.shape.entry
    assert isinstance(suffix, Suffix)
    if fault.advice == "order" or "contracted-only" in suffix.marks:
        return None
    if not _is_taught(suffix) and "t-suffix" not in suffix.marks:
        return None
    if _NAI_STEM in left.shape.coda and "t-suffix" in suffix.marks:  # つかいて is no つく.
        return None
    loses_consonant = (
        fault.name == "slip-as-vowel-stem" and left.shape.entry.sounds[-1] not in "kgw"
    )
    keeps_vowel = not right.shape.onset and suffix.sounds[0] in _LINKING_VOWELS
    is_unheard_of = loses_consonant and keeps_vowel and "t-suffix" not in suffix.marks
    kept_vowel = _KEPT_VOWEL_COST * (fault.name == "linking-vowel" or is_unheard_of)
    return _WRONG_SHAPE_COST + kept_vowel + slip_cost(fault, left.shape, right.shape)


def _lenient_hooks(advice: Advice) -> dict[str, Hook]:
    """The hooks that the grammar names. One judges for all, so that a junction is charged once."""

    def judge(before: tuple[State, ...], child: State) -> Refusal | float:
        if not before:
            return 0.0
        left = attach(*before)
        verdict = advice.judge(left, child)
        if not isinstance(verdict, Fault):
            return verdict
        cost = mistake_cost(verdict, left, child) if left.faults < _MOST_FAULTS else None
        return refusal(verdict) if cost is None else cost

    def judge_prefix(before: tuple[State, ...], child: State) -> Refusal | float:
        if not before or before[0].shape.entry.category != "Pfx":
            return 0.0
        verdict = judge(before, child)
        return verdict if isinstance(verdict, Refusal) else verdict + _PREFIX_COST

    def count(left: State, right: State) -> State:
        is_fault = isinstance(advice.judge(left, right), Fault)
        return attach(left, right)._replace(faults=left.faults + is_fault)

    hooks: dict[str, Hook] = dict.fromkeys(ADVICE, lambda before, child: None)
    return hooks | {
        "union": judge,
        "order": judge_prefix,
        "bare": bare,
        "attach": lambda *states: functools.reduce(count, states),
    }


@functools.lru_cache(_MOST_REMEMBERED)
def _misused_after(host: frozenset[str], homographs: Homographs) -> frozenset[Word]:
    """The suffixes among some words that `mistake_cost` may have a price for, after this host."""
    joins = [join for join in wrong_joins() if not join.hosts.isdisjoint(host)]

    def may_be_misused(suffix: Suffix) -> bool:
        if suffix.after.isdisjoint(host):
            return "da" in host or any(join.fits_kinds(host, suffix) for join in joins)
        return _is_taught(suffix) or "t-suffix" in suffix.marks

    written = (word for word in homographs.words if word.value.written)
    suffixes = (word for word in written if isinstance(word.value.entry, Suffix))
    return frozenset(word for word in suffixes if may_be_misused(word.value.entry))


@functools.lru_cache(maxsize=24)
def _lenient_parser(grammar: ClauseGrammar) -> tuple[LingolParser, WordFinder]:
    def sieve(left: State, homographs: Homographs) -> list[Word]:
        """The words that rightly follow, and those that learners put there."""
        misused = _misused_after(left.shape.entry.kinds, homographs)
        kept = misused.union(grammar.advice.sieve(left, homographs))
        return [word for word in homographs.words if word in kept] if kept else []

    parser = grammar.parser_with(_lenient_hooks(grammar.advice), sieve)
    return parser, grammar.new_finder(slips=True)


def parse_leniently(
    grammar: ClauseGrammar, sounds: str, only: Sequence[Stem] | None = None
) -> list[Parse]:
    """Parses in which a rule or two may be broken as learners break them, at a price."""
    parser, finder = _lenient_parser(grammar)
    parses = parser.parse(sounds, finder.scanner(sounds, only))
    return [parse for parse in parses if grammar.may_end(parse)]
