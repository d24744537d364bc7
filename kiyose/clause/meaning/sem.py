"""What each morpheme does to the meaning, and SEM, which does it on the parse.

A LINGOL rule is (children, COG, SEM). COG chooses among trees, and SEM then builds the meaning of
each phrase from those of its children (Nishino, Washikita and Ishii, §2.1). In derivational
grammar one SEM serves every rule: the first child has a meaning, and each later one acts on it.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from kiyose.clause.derivation import Derivation
from kiyose.clause.patterns import SET_PHRASE, NamedPattern
from kiyose.lexicon import Lexicon, Suffix
from kiyose.lexicon.patterns import word_of
from kiyose.lexicon.templates import BY_SUFFIXES, REFUSED, UNCHANGED

Meaning = TypeVar("Meaning")

_JOINS = f"joins: {UNCHANGED}"
_LEADING_ON = ("Aux", "Light", "Link", "Cop", "DQVSfx")


class Action(NamedTuple):
    """What is done to the meaning `at` a morpheme: a row's `english` and its `frame`.

    `labels` are the tags, forms and words that it is made of, and `joins` or `last` for its place.
    `senses` are what else the morpheme may do there, each with its tag.
    """

    at: int
    english: str
    frame: str
    labels: frozenset[str]
    senses: tuple[tuple[str, Action], ...] = ()


def evaluate(
    derivation: Derivation,
    of_stem: Meaning,
    actions: Sequence[Action],
    act: Callable[[Meaning, int], Meaning],
) -> Meaning:
    """The meaning of the root. `act(meaning, n)` does the nth of the `actions`."""

    def of_word(at: int) -> tuple[Meaning | None, list[int]]:
        own = [number for number, action in enumerate(actions) if action.at == at]
        return (
            (functools.reduce(act, own, of_stem), []) if at == derivation.stem_at else (None, own)
        )

    def attach(*children: tuple[Meaning | None, list[int]]) -> tuple[Meaning | None, list[int]]:
        """A phrase with no stem in it, such as a prefix, passes its actions up."""
        meaning: Meaning | None = None
        waiting: list[int] = []
        for own, numbers in children:
            meaning, waiting = meaning if own is None else own, waiting + numbers
        return (None, waiting) if meaning is None else (functools.reduce(act, waiting, meaning), [])

    meaning, _ = derivation.parse.meaning(of_word, attach)
    assert meaning is not None
    return meaning


@functools.lru_cache(maxsize=64)
def _plainest(lexicon: Lexicon, tag: str) -> Suffix | None:
    """The first suffix that has just this tag, which says what the tag means."""
    return next((suffix for suffix in lexicon.suffixes if suffix.tags == (tag,)), None)


@functools.lru_cache(maxsize=2048)
def _in_full(lexicon: Lexicon, suffix: Suffix) -> tuple[Suffix, ...]:
    """A contraction or a dialect form means what its full form does, unless its row says more."""
    if suffix.english or suffix.frame or not suffix.full:
        return (suffix,)
    parts: list[Suffix] = []
    for name in suffix.full:
        rows = [row for row in lexicon.patterns.by_name.get(name, ()) if row is not suffix]
        hosts = parts[-1].kinds if parts else suffix.after
        fitting = [row for row in rows if not row.after.isdisjoint(hosts)] or rows
        fitting.sort(key=lambda row: len(set(row.tags).difference(suffix.tags)))
        parts += fitting[:1] or [suffix]
    # 見れる is short for 見られる only as a potential, and is never a passive.
    senses = set(suffix.tags).intersection(parts[0].senses(suffix.after))
    plain = _plainest(lexicon, senses.pop()) if senses and len(parts) == 1 else None
    return (plain,) if plain else tuple(parts)


def _tag_actions(lexicon: Lexicon, at: int, tags: Sequence[str]) -> Iterator[Action]:
    for tag in tags:
        suffix = _plainest(lexicon, tag)
        english, frame = (suffix.english, suffix.frame) if suffix else (REFUSED, "")
        yield Action(at, english, frame, frozenset([tag]))


def _suffix_actions(lexicon: Lexicon, derivation: Derivation, at: int) -> Iterator[Action]:
    shapes = derivation.shapes
    suffix, host = shapes[at].entry, shapes[at - 1].entry
    assert isinstance(suffix, Suffix)
    following = shapes[at + 1].entry if at + 1 < len(shapes) else None
    joins = isinstance(following, Suffix) and (
        following.category in _LEADING_ON
        or any(pattern.first == at + 1 for pattern in derivation.patterns)
    )
    tags = () if "CAUS" in host.tags or suffix.category != "DVSfx" else suffix.senses(host.kinds)
    senses = tuple(zip(tags, _tag_actions(lexicon, at, tags), strict=True))
    *earlier, last = _in_full(lexicon, suffix)
    for part in earlier:
        yield Action(at, part.english, part.frame, part.labels | {"joins"})
    place = ["joins"] if joins else [] if following else ["last"]
    yield Action(at, last.english, last.frame, last.labels.union(place), senses)


def _pattern_actions(
    lexicon: Lexicon, derivation: Derivation, pattern: NamedPattern
) -> Iterator[Action]:
    """Its own English, and that of what its first and last morphemes add: ないで, ない, だった."""
    row = pattern.row
    inside = derivation.affixes[pattern.first - 1 : pattern.last]
    first, last, at = inside[0], inside[-1], pattern.last
    if row is None or not row.english:
        yield Action(at, REFUSED, "", frozenset())
        return
    if "before" in row.negative and "NEG" in first.tags:
        yield from _tag_actions(lexicon, at, ["NEG"])
    labels = {label for suffix in inside for label in (*suffix.labels, word_of(suffix.name))}
    if at == len(derivation.shapes) - 1:
        labels.add("last")
    yield Action(at, row.english, "", frozenset(labels))
    if "after" in row.negative and "NEG" in last.tags:
        yield from _tag_actions(lexicon, at, ["NEG"])
    elif last.is_pattern_word or row.names & {last.name, last.word_class.name, *last.full[-1:]}:
        return
    elif last.tags[:1] == ("COP",) and last.tags[-1] not in row.names - {"COP"}:
        yield from _suffix_actions(lexicon, derivation, at)
    elif last.tags and last.tags[-1] not in row.names and last.tags[-1] not in ("NPST", "POL"):
        is_ending = not last.word_class.category
        yield from _tag_actions(lexicon, at, ["PST" if last.tags[-1] == "PST" else ""] * is_ending)


def _without_overtaken(patterns: Sequence[NamedPattern]) -> Iterator[NamedPattern]:
    """買ったものの has 〜ものの. It has 〜たものだ only because that takes in the た before it."""
    for pattern, following in itertools.zip_longest(patterns, patterns[1:]):
        takes_in_past = pattern.row and "past" in pattern.row.marks
        if not (takes_in_past and following and following.first == pattern.first + 1):
            yield pattern


def _is_silent(action: Action) -> bool:
    only_joins = "joins" in action.labels and action.english.startswith(_JOINS)
    return action.english == UNCHANGED or only_joins


def english_actions(lexicon: Lexicon, derivation: Derivation) -> list[Action]:
    """Those that change the English, in order. A pattern has one for all its morphemes."""
    at = derivation.stem_at
    actions = list(_tag_actions(lexicon, at, derivation.stem.tags))
    for pattern in _without_overtaken(derivation.patterns):
        if pattern.level == SET_PHRASE:
            at = max(at, pattern.last) if lexicon.set_phrase_of(derivation.stem) else at
            continue
        if pattern.row and pattern.row.english == BY_SUFFIXES:
            continue
        if pattern.first <= at:  # Two patterns share a morpheme, and each would translate it.
            return [Action(at, REFUSED, "", frozenset())]
        for each in range(at + 1, pattern.first):
            actions += _suffix_actions(lexicon, derivation, each)
        actions += _pattern_actions(lexicon, derivation, pattern)
        at = pattern.last
    for each in range(at + 1, len(derivation.shapes)):
        actions += _suffix_actions(lexicon, derivation, each)
    return [action for action in actions if not _is_silent(action)]


def frame_actions(lexicon: Lexicon, derivation: Derivation) -> list[Action]:
    """Those that change the frame, in order.

    After a word of a pattern, a suffix acts on that word: 増えると思われる is no passive of 増える.
    """
    actions = list(_tag_actions(lexicon, derivation.stem_at, derivation.stem.tags))
    for at, suffix in enumerate(derivation.suffixes, derivation.stem_at + 1):
        if suffix.is_pattern_word:
            break
        if suffix.frame or suffix.full:
            actions += _suffix_actions(lexicon, derivation, at)
    return [action for action in actions if action.frame]
