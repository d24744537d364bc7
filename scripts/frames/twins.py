"""Finding intransitive and transitive twins (自他の対): 閉まる and 閉める."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping

from frames.counting import Word
from kiyose.files import shipped
from kiyose.lexicon.valency import INTRANSITIVE, TRANSITIVE
from kiyose.script import kana
from kiyose.tables import read_table

_ENDINGS = (
    *(("aru", "eru"), ("waru", "eru"), ("aru", "u"), ("u", "eru"), ("eru", "u"), ("u", "asu")),
    *(
        ("eru", "asu"),
        ("eru", "yasu"),
        ("iru", "asu"),
        ("iru", "osu"),
        ("reru", "su"),
        ("ru", "su"),
    ),
)
"""How an intransitive verb and its twin may end. All before that is shared."""
_LEAST_FREQUENCY = 1.0
"""A rarer verb is no help to a learner."""


def _partners(word: Word) -> Iterator[str]:
    sounds = kana.phonemes(word.reading)
    for own, other in _ENDINGS:
        if sounds.endswith(own):
            yield kana.to_kana(sounds.removesuffix(own) + other)


def _kanji(word: Word) -> str:
    return "".join(letter for letter in word.spelling if not kana.is_kana(letter))


def _listed(verdict: str) -> list[list[str]]:
    rows = read_table(shipped("lexicon", "twins.tsv"), ["verdict", "pairs"])
    pairs = (pair for row in rows if row["verdict"] == verdict for pair in row["pairs"].split())
    return [pair.split("/") for pair in pairs]


def find_twins(letters: Mapping[Word, str], frequencies: Mapping[Word, float]) -> dict[Word, str]:
    """The twin of each verb that has one. Of several, the commonest is taken."""
    common = sorted(
        (word for word in letters if frequencies[word] >= _LEAST_FREQUENCY),
        key=lambda word: (-frequencies[word], word),
    )
    by_reading = defaultdict(list)
    by_spelling: dict[str, Word] = {}
    for word in common:
        by_reading[word.reading].append(word)
        by_spelling.setdefault(word.spelling, word)
    refused = _listed("none")
    found = [
        (word, other)
        for word in common
        for reading in _partners(word)
        for other in by_reading[reading]
        if (letters[word], letters[other]) == (INTRANSITIVE, TRANSITIVE)
        and _kanji(word) == _kanji(other) != ""
        and [word.spelling, other.spelling] not in refused
    ]
    found.sort(key=lambda pair: -min(frequencies[word] for word in pair))
    listed = [(by_spelling[one], by_spelling[other]) for one, other in _listed("twins")]
    twins: dict[Word, str] = {}
    for word, other in (*listed, *found):
        twins.setdefault(word, f"{TRANSITIVE}:{other.spelling}")
        twins.setdefault(other, f"{INTRANSITIVE}:{word.spelling}")
    return twins
