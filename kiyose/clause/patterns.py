"""Naming the patterns (文型) and set phrases in a chain of morphemes."""

from __future__ import annotations

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from kiyose.clause.shapes import Shape, spoken_forms, stem_index
from kiyose.lexicon import Entry, Lexicon, Stem, Suffix
from kiyose.lexicon.parts import Parts, after_taking
from kiyose.lexicon.patterns import Pattern
from kiyose.lexicon.set_phrases import SetPhrase
from kiyose.script import kana

SET_PHRASE = "set phrase"
"""What stands for the level of a set phrase."""

_MOST_REMEMBERED = 4096
_UNASKED = frozenset(["NPST", "TOP", "FOC", "LNK", "POL", "COP", "INF"])
"""A morpheme with only these tags may stand between the parts of a pattern."""


@dataclass(frozen=True)
class NamedPattern:
    """A pattern, over the morphemes from index `first` to `last`. Its `level` is model-labelled.

    `negative` is that column of its row, and `is_polite` says whether its name is a polite form.
    A set phrase has no `row`.
    """

    name: str
    level: str
    en: str
    ja: str
    example: str
    first: int
    last: int
    negative: frozenset[str] = field(default=frozenset(), repr=False, compare=False)
    is_polite: bool = field(default=False, repr=False, compare=False)
    row: Pattern | None = field(default=None, repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        return {each.name: getattr(self, each.name) for each in fields(self) if each.compare}


def end_of_run(run: Parts, entries: Sequence[Entry], start: int) -> int | None:
    """The index of the last morpheme of `run`, if it begins at `start`."""
    ways = {run}
    for index in range(start, len(entries)):
        entry = entries[index]
        if not isinstance(entry, Suffix):
            return None
        taken = {way for parts in ways for way in after_taking(parts, entry.labels)}
        if () in taken:
            return index
        is_passed_over = index > start and not entry.is_pattern_word and set(entry.tags) <= _UNASKED
        ways = taken | ways if is_passed_over else taken
        if not ways:
            break
    return None


class _PatternFinder:
    """The patterns of one lexicon, by their first part."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._runs: defaultdict[str, list[tuple[int, Pattern, Parts]]] = defaultdict(list)
        for number, pattern in enumerate(lexicon.patterns):
            for run in pattern.runs:
                self._runs[run[0]].append((number, pattern, run))
        self.beginning = functools.lru_cache(_MOST_REMEMBERED)(self._beginning)

    def _beginning(
        self, host: frozenset[str], suffixes: tuple[Suffix, ...]
    ) -> list[tuple[tuple[int, int], Pattern, int]]:
        """The patterns that the first of these suffixes begins, after a host of these kinds.

        Each has its precedence (more parts, then the upper row) and the index of its last suffix.
        """
        found, labels = [], frozenset[str]().union(*(suffix.labels for suffix in suffixes))
        runs = (each for first in suffixes[0].labels for each in self._runs.get(first, ()))
        for number, pattern, run in runs:
            if not labels.issuperset(run) or (pattern.after and pattern.after.isdisjoint(host)):
                continue
            if (last := end_of_run(run, suffixes, 0)) is not None:
                found.append(((-len(run), number), pattern, last))
        return found


_finder = functools.lru_cache(maxsize=24)(_PatternFinder)


def _ends_in_negative(host: Sequence[Entry]) -> bool:
    """Any adjective is a host of 〜ないことはない by its class, but 高い is no negative."""
    return any(
        "NEG" in entry.tags or (isinstance(entry, Stem) and "negative-in-itself" in entry.traits)
        for entry in host[-2:]
    )


def _named_before(pattern: Pattern, host: Sequence[Entry]) -> int:
    """How many suffixes of its host a pattern's name takes in: the た of 〜たことがある."""
    tag = "PST" if "past" in pattern.marks else "NEG" if "name" in pattern.negative else ""
    tags = [entry.tags for entry in host[1:]]
    if tags and tag in tags[-1]:
        return 1
    return 2 if tag == "NEG" and tags[-2:-1] == [("NEG",)] else 0


def _matches(
    lexicon: Lexicon, shapes: Sequence[Shape]
) -> Iterator[tuple[tuple[int, int], NamedPattern]]:
    """Every pattern that fits anywhere, with its precedence."""
    entries = tuple([shape.entry for shape in shapes])
    for first in range(stem_index(shapes) + 1, len(entries)):
        host = entries[first - 1]
        for precedence, pattern, last in _finder(lexicon).beginning(host.kinds, entries[first:]):
            if "name" in pattern.negative and not _ends_in_negative(entries[:first]):
                continue
            said = (pattern.name, pattern.level, pattern.en, pattern.ja, pattern.example)
            span = (first - _named_before(pattern, entries[:first]), first + last)
            is_polite = "polite" in pattern.marks
            yield precedence, NamedPattern(*said, *span, pattern.negative, is_polite, pattern)


def _named_phrase(phrase: SetPhrase, entries: Sequence[Entry]) -> NamedPattern:
    """The phrase over these morphemes."""
    is_polite = any("POL" in entry.tags for entry in entries)
    said = (phrase.phrase, SET_PHRASE, phrase.en, phrase.ja, phrase.phrase)
    return NamedPattern(*said, 0, len(entries) - 1, is_polite=is_polite)


def _set_phrase(lexicon: Lexicon, shapes: Sequence[Shape]) -> NamedPattern | None:
    entries = [shape.entry for shape in shapes]
    stem = entries[stem_index(shapes)]
    assert isinstance(stem, Stem)
    if phrase := lexicon.set_phrase_of(stem):
        ends = [end_of_run(run, entries, 1) if run else 0 for run in phrase.runs]
        last = max(end or 0 for end in ends)
        return None if phrase.register else _named_phrase(phrase, entries[: last + 1])
    for last, sounds in enumerate(itertools.accumulate(spoken_forms(shapes))):
        if phrase := _plain_phrases(lexicon).get(sounds):
            is_that_verb = any(kanji in stem.headword for kanji in phrase.spellings)
            if is_that_verb or kana.is_kana(stem.headword):
                return _named_phrase(phrase, entries[: last + 1])
    return None


@functools.lru_cache(maxsize=24)
def _plain_phrases(lexicon: Lexicon) -> dict[str, SetPhrase]:
    """The set phrases that are forms of a living verb, by their sounds."""
    return {
        kana.phonemes(each.reading): each for each in lexicon.set_phrases if not each.word_class
    }


def patterns_in(lexicon: Lexicon, shapes: Sequence[Shape]) -> list[NamedPattern]:
    """The patterns from left to right. One that lies inside another is not named."""
    found = list(_matches(lexicon, shapes))
    if phrase := _set_phrase(lexicon, shapes):
        found.append(((-len(shapes), 0), phrase))
    found.sort(key=lambda each: (each[1].first, -each[1].last, each[0]))
    named: list[NamedPattern] = []
    for _, pattern in found:
        taken = named[-1].last if named else -1
        # The ない of なければならなくなる is that of "must", and so makes no "no longer".
        has_taken_negative = pattern.first <= taken and "NEG" in shapes[pattern.first].entry.tags
        if pattern.last > taken and not has_taken_negative:
            named.append(pattern)
    return named
