"""Naming the patterns (文型) and set phrases in a chain of morphemes."""

from __future__ import annotations

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from kiyose.clause.shapes import Shape, spoken_forms, stem_index
from kiyose.lexicon import Entry, Lexicon, Stem, Suffix
from kiyose.lexicon.parts import Parts, after_taking
from kiyose.lexicon.patterns import Pattern
from kiyose.lexicon.set_phrases import SetPhrase
from kiyose.script import kana

SET_PHRASE = "set phrase"
"""What stands for the level of a set phrase."""

_UNASKED = frozenset(["NPST", "TOP", "FOC", "LNK", "POL", "COP", "INF"])
"""A morpheme with only these tags may stand between the parts of a pattern."""


@dataclass(frozen=True)
class NamedPattern:
    """A pattern, over the morphemes from index `first` to `last`. Its `level` is model-labelled."""

    name: str
    level: str
    en: str
    ja: str
    example: str
    first: int
    last: int

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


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


@functools.lru_cache(maxsize=24)
def _by_first_part(lexicon: Lexicon) -> dict[str, list[tuple[int, Pattern, Parts]]]:
    index = defaultdict(list)
    for number, pattern in enumerate(lexicon.patterns):
        for run in pattern.runs:
            index[run[0]].append((number, pattern, run))
    return dict(index)


def _matches(
    lexicon: Lexicon, entries: Sequence[Entry]
) -> Iterator[tuple[tuple[int, int], NamedPattern]]:
    """Every pattern that fits anywhere, with its precedence: more parts, then the upper row."""
    index = _by_first_part(lexicon)
    for first, (host, entry) in enumerate(itertools.pairwise(entries), 1):
        labels = entry.labels if isinstance(entry, Suffix) else ()
        for number, pattern, run in (each for label in labels for each in index.get(label, ())):
            if pattern.after and pattern.after.isdisjoint(host.kinds):
                continue
            if (last := end_of_run(run, entries, first)) is not None:
                said = (pattern.name, pattern.level, pattern.en, pattern.ja, pattern.example)
                has_ta = pattern.name.startswith("〜た") and host.tags == ("PST",)
                yield (-len(run), number), NamedPattern(*said, first - has_ta, last)


def _named_phrase(phrase: SetPhrase, last: int) -> NamedPattern:
    return NamedPattern(phrase.phrase, SET_PHRASE, phrase.en, phrase.ja, phrase.phrase, 0, last)


def _set_phrase(lexicon: Lexicon, shapes: Sequence[Shape]) -> NamedPattern | None:
    entries = [shape.entry for shape in shapes]
    stem = entries[stem_index(shapes)]
    assert isinstance(stem, Stem)
    if phrase := lexicon.set_phrase_of(stem):
        ends = [end_of_run(run, entries, 1) if run else 0 for run in phrase.runs]
        return None if phrase.register else _named_phrase(phrase, max(end or 0 for end in ends))
    for last, sounds in enumerate(itertools.accumulate(spoken_forms(shapes))):
        if phrase := _plain_phrases(lexicon).get(sounds):
            is_that_verb = any(kanji in stem.headword for kanji in phrase.spellings)
            if is_that_verb or kana.is_kana(stem.headword):
                return _named_phrase(phrase, last)
    return None


@functools.lru_cache(maxsize=24)
def _plain_phrases(lexicon: Lexicon) -> dict[str, SetPhrase]:
    """The set phrases that are forms of a living verb, by their sounds."""
    return {
        kana.phonemes(each.reading): each for each in lexicon.set_phrases if not each.word_class
    }


def patterns_in(lexicon: Lexicon, shapes: Sequence[Shape]) -> list[NamedPattern]:
    """The patterns from left to right. One that lies inside another is not named."""
    found = list(_matches(lexicon, [shape.entry for shape in shapes]))
    if phrase := _set_phrase(lexicon, shapes):
        found.append(((-len(shapes), 0), phrase))
    found.sort(key=lambda each: (each[1].first, -each[1].last, each[0]))
    named: list[NamedPattern] = []
    for _, pattern in found:
        if not named or pattern.last > named[-1].last:
            named.append(pattern)
    return named
