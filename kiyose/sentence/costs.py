"""The cost file: what training learned. docs/sentences.md describes its format."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, read_lines, write_atomically
from kiyose.learning.weights import Weights, feature_named, name_of
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.messages import message
from kiyose.tables import finite

Key = TypeVar("Key")

FORMAT = "kiyose costs 3"
_OLDER_FORMATS = ("kiyose costs 1", "kiyose costs 2")
"""They have a line for each weight, and the first has no part for kana."""
_OF_FEATURES, _OF_PAIRS = "cost", "connection"
"""The names of the two models, in the format that all weights share."""


@dataclass
class Costs:
    """What a cost file holds.

    weights:  the cost of each feature of a word or a cut
    pairs:    what is added to the connection of two sides
    common:   the words that have sides of their own
    words:    those that the corpus has and the lexicon lacks: spelling, reading and kind
    kana:     what changes in a sentence with few kanji
    needs_full_stops:  whether it is of an older format, and so never met a sentence without one
    """

    weights: dict[str, float] = field(default_factory=dict)
    pairs: dict[tuple[str, str], float] = field(default_factory=dict)
    common: set[str] = field(default_factory=set)
    words: list[tuple[str, str, str]] = field(default_factory=list)
    kana: Costs | None = None
    needs_full_stops: bool = False

    def changed_by(self, change: Costs) -> Costs:
        """With the weights and words of `change` added, and its common words in place of these."""
        gone = self.common - change.common
        pairs = {
            pair: cost
            for pair, cost in self.pairs.items()
            if not any(name.partition(" ")[2] in gone for name in pair)
        }
        return Costs(
            weights=_added(self.weights, change.weights),
            pairs=_added(pairs, change.pairs),
            common=change.common,
            words=self.words + change.words,
            needs_full_stops=self.needs_full_stops,
        )

    def save(self, path: StrPath, note: str = "") -> None:
        lines = [FORMAT, *(f"# {line}" for line in note.splitlines()), *self.lines()]
        if self.kana:
            lines += ["kana", *self.kana.lines()]
        write_atomically(path, "\n".join([*lines, "end", ""]).encode())

    def lines(self) -> Iterator[str]:
        yield from (f"common\t{word}" for word in sorted(self.common))
        yield from ("\t".join(["word", *word]) for word in sorted(self.words))
        features = {feature_named(name): cost for name, cost in self.weights.items()}
        yield from Weights.of(_OF_FEATURES, features).lines()
        pairs = {("", right, left): cost for (right, left), cost in self.pairs.items()}
        yield from Weights.of(_OF_PAIRS, pairs).lines()


def _added(first: Mapping[Key, float], second: Mapping[Key, float]) -> dict[Key, float]:
    return {**first, **{key: first.get(key, 0.0) + value for key, value in second.items()}}


def read_costs(path: StrPath, classes: Collection[str]) -> Costs:
    """A new word's kind must be a part of speech or one of `classes`."""
    numbered = enumerate(read_lines(path, None, limits.TABLE_FILE_BYTES), 1)
    lines = [(n, line.rstrip(" \t")) for n, line in numbered if line.strip() and line[0] != "#"]
    if not lines or lines[0][1] not in (FORMAT, *_OLDER_FORMATS):
        raise FileError(message("training.not-costs", first_line=FORMAT), path, 1)
    last_number, last_line = lines[-1]
    if last_line != "end":
        raise FileError(message("training.cut-short"), path, last_number)
    whole = costs = Costs(needs_full_stops=lines[0][1] != FORMAT)
    kinds = {*classes, *parts_of_speech()}
    for number, line in lines[1:-1]:
        match line.split("\t"):
            case [model, *_] if model == _OF_FEATURES:
                row = Weights.parse(model, [(number, line)], path).items()
                costs.weights.update((name_of(feature), cost) for feature, cost in row)
            case [model, *_] if model == _OF_PAIRS:
                row = Weights.parse(model, [(number, line)], path).items()
                costs.pairs.update(((right, left), cost) for (_, right, left), cost in row)
            case ["weight", name, text] if (value := finite(text)) is not None:
                costs.weights[name] = value
            case ["pair", left, right, text] if (value := finite(text)) is not None:
                costs.pairs[left, right] = value
            case ["common", word]:
                costs.common.add(word)
            case ["word", spelling, reading, kind] if spelling and kind in kinds:
                costs.words.append((spelling, reading, kind))
            case ["kana"] if not whole.kana:
                costs = whole.kana = Costs()
            case ["start" | "cog", *_]:
                pass  # These are for kiyose.syntax, which reads them when it needs them.
            case _:
                raise FileError(message("training.bad-cost-line"), path, number)
    return whole
