"""The readings of single kanji: to share a word's reading among its letters, and to guess one."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from kiyose.files import generated
from kiyose.lexicon.sorted_table import SortedTable
from kiyose.phonology import sandhi
from kiyose.script import kana

SOURCE = generated("kanji.tsv")
UNREADABLE = "〓"
"""The reading of a kanji that no dictionary reads: the printer's mark for a missing letter."""

_KANJI = re.compile(f"[{kana.KANJI}]")
_RUNS = re.compile(f"([{kana.KANJI}]+)|[^{kana.KANJI}]+")
_SMALL_KE = dict.fromkeys("ヶケヵ", ("か", "が", "こ", "け"))
_UNSEEN = 0.3
"""The count of a reading that no listed word has."""
_MIXED_COST = 2.5
"""Few compounds mix Sino-Japanese and native readings (重箱読み, 湯桶読み)."""
_LONGEST_ALIGNED = 24


class KanjiReading(NamedTuple):
    """`kind` is on or kun, and a kun reading may need `okurigana`.

    `first` counts the listed words that start with the kanji so read, and `later` those that have
    it further on. In `voiced` of those, it has rendaku.
    """

    reading: str
    kind: str
    okurigana: str = ""
    first: int = 0
    later: int = 0
    voiced: int = 0


class Letter(NamedTuple):
    """A letter of a word as it is `said` there, and the reading of a kanji that gives that."""

    said: str
    source: KanjiReading | None = None


Readings = Callable[[str], Sequence[KanjiReading]]


@functools.cache
def _table() -> SortedTable:
    return SortedTable(SOURCE)


@functools.lru_cache(maxsize=8192)
def readings_of(kanji: str) -> list[KanjiReading]:
    """The commonest first."""
    return [
        KanjiReading(reading, kind, okurigana, *map(int, counts))
        for _, reading, kind, okurigana, *counts in _table().get(kanji)
    ]


@functools.lru_cache(maxsize=8192)
def _sounds_of(reading: str, is_first: bool) -> tuple[str, ...]:
    """A reading, and what sandhi may make of it."""
    onsets = [reading]
    if not is_first:
        voiced = sandhi.voiced(reading)
        respelt = voiced.replace("ぢ", "じ", 1).replace("づ", "ず", 1)
        onsets += [voiced, respelt, sandhi.join("ん", reading, ["sino"])[1]]
    doubled = [onset[:-1] + "っ" for onset in onsets if onset[1:] and onset[-1] in "つちくきう"]
    return tuple(dict.fromkeys(onsets + doubled))


def _ways_to_say(spelling: str, place: int, readings: Readings) -> Iterator[Letter]:
    letter = spelling[place - 1] if spelling[place] == "々" and place else spelling[place]
    if not _KANJI.match(letter):
        yield from map(Letter, _SMALL_KE.get(letter, [kana.hiragana(letter)]))
        return
    for source in readings(letter):
        for said in _sounds_of(source.reading, place == 0):
            yield Letter(said, source)


def align(spelling: str, reading: str, readings: Readings = readings_of) -> list[Letter] | None:
    """What each letter says, or None if the word is read as a whole (熟字訓), as 今日 is.

    >>> [letter.said for letter in align("学校帰り", "がっこうがえり")]
    ['がっ', 'こう', 'がえ', 'り']
    """
    if len(spelling) > _LONGEST_ALIGNED:
        return None
    reached: dict[int, list[Letter]] = {0: []}
    for place in range(len(spelling)):
        ways, before = list(_ways_to_say(spelling, place, readings)), reached
        reached = {}
        for start, letters in before.items():
            for way in ways:
                if reading.startswith(way.said, start):
                    reached.setdefault(start + len(way.said), [*letters, way])
    return reached.get(len(reading))


def _cost(source: KanjiReading, is_first: bool, okurigana: str) -> float:
    own, other = (source.first, source.later) if is_first else (source.later, source.first)
    count = own + other / 4 + _UNSEEN
    if source.okurigana:
        fits = okurigana and kana.phonemes(okurigana)[0] == kana.phonemes(source.okurigana)[0]
        count *= 100 if fits else 10 if okurigana else 0.01
    return -math.log(count)


def _guess_run(run: str, okurigana: str) -> str:
    """The cheapest readings of a run of kanji, found for each kind that its last may have."""
    best: dict[str, tuple[float, list[KanjiReading]]] = {"": (0.0, [])}
    for place, letter in enumerate(run):
        repeated = run[place - 1] if letter == "々" and place else letter
        after = okurigana if place == len(run) - 1 else ""
        paths, best = best, {}
        for source in readings_of(repeated) or [KanjiReading(UNREADABLE, "on")]:
            for kind, (cost, path) in paths.items():
                cost += _cost(source, not place, after)
                cost += _MIXED_COST if kind and kind != source.kind else 0
                if source.kind not in best or cost < best[source.kind][0]:
                    best[source.kind] = cost, [*path, source]
    return _said(min(best.values())[1])


def _said(path: Sequence[KanjiReading]) -> str:
    said = [path[0].reading]
    for place, source in enumerate(path[1:], 1):
        sound = source.reading
        if 2 * source.voiced > source.later:
            sound = sandhi.voiced(sound)
        elif source.kind == path[place - 1].kind == "on" and place % 2:  # They pair off.
            said[-1], sound = sandhi.join(said[-1], sound, ["sino"])
        said.append(sound)
    return "".join(said)


def guess_reading(spelling: str, okurigana: str = "") -> str:
    """The likeliest reading of a word that no list has. `okurigana` is what follows a stem.

    >>> guess_reading("鉄塊砲"), guess_reading("穿", "つ")
    ('てっかいほう', 'うが')
    """
    said = []
    for run in _RUNS.finditer(spelling):
        after = spelling[run.end() :] + okurigana
        following = after[:1] if "ぁ" <= after[:1] <= "ん" else ""
        said.append(_guess_run(run[0], following) if run[1] else kana.hiragana(run[0]))
    return "".join(said)
