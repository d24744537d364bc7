"""Where each weight of a cost file lies in the kernel's one array.

The weights of pairs of sides come first, as a table whose first row and column are for names that
have none. The features of words follow, and last those of cuts.

A cut's features are the letters around it. The connection table knows only the commonest words by
name, so it cannot tell where a compound is cut. The letters can: a word often starts after 県, and
never before ー.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from kiyose import kernel
from kiyose.lexicon.packed import trie_of
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.connection.table import Numberings, RuleTable, cost_names
from kiyose.sentence.costs import Costs

Feature = str | tuple[str, str]
"""The name of a weight, or those of a pair of sides."""

_WINDOWS = ("c0", "c1", "c2", "c3", "c4")
"""The kernel's windows, as a cost file names them."""
_MARGIN = "　"
"""What a window sees beyond the text."""


def is_cut(name: str) -> bool:
    return name.partition(" ")[0] in _WINDOWS


def letters_in_windows(text: str) -> Iterator[str]:
    """Each letter and pair of letters that a cut in this text may see."""
    padded = _MARGIN * 2 + text + _MARGIN
    yield from padded
    yield from map(str.__add__, padded, padded[1:])


def as_whole_number(cost: float, most: int = kernel.MOST_WEIGHT) -> int:
    return round(max(-most, min(cost * kernel.PER_COST, most)))


class PackedWeights:
    """Weights by name, in a third of a dict's memory."""

    def __init__(self, weights: Mapping[str, float]) -> None:
        whole = {name: as_whole_number(cost, 1 << 30) for name, cost in weights.items()}
        self._trie = trie_of({name: number for name, number in whole.items() if number})

    def get(self, name: str, default: float, /) -> float:
        return self._trie.get(name) / kernel.PER_COST or default


class StoredWeights(NamedTuple):
    """Of an array of `size` weights, the `values` that are not 0, and their `places`.

    `rights` and `lefts` have, by context id, the places of each side's two names.
    """

    size: int
    places: array[int]
    values: array[int]
    rights: tuple[array[int], array[int]]
    lefts: tuple[array[int], array[int]]
    windows: kernel.Trie

    def unpacked(self) -> array[int]:
        weights = kernel.zeros(self.size, "h")
        for place, value in zip(self.places, self.values, strict=True):
            weights[place] = value
        return weights

    def costs(self, weights: array[int], rules: RuleTable) -> kernel.Costs:
        rights = kernel.Contexts(rules.rows, *self.rights)
        lefts = kernel.Contexts(rules.columns, *self.lefts)
        return kernel.Costs(weights, rules.costs, rights, lefts, self.windows)


def _numbered(names: Iterable[str], first: int, step: int = 1) -> dict[str, int]:
    return {name: first + step * number for number, name in enumerate(dict.fromkeys(names))}


def _names(sides: Iterable[Side]) -> Iterator[str]:
    return (name for side in sides for name in cost_names(side))


class Layout:
    """Places for the weights of these sides' names, words' `features` and cuts' `letters`."""

    def __init__(
        self,
        rights: Iterable[str],
        lefts: Iterable[str],
        features: Iterable[str],
        letters: Iterable[str],
    ) -> None:
        self._columns = _numbered(lefts, 1)
        self._width = len(self._columns) + 1
        self._rows = _numbered(rights, self._width, self._width)
        self._first_feature = (len(self._rows) + 1) * self._width
        self.features = _numbered(features, self._first_feature)
        self.first_cut = self._first_feature + len(self.features)
        self._letters = _numbered(letters, self.first_cut, len(_WINDOWS))

    @classmethod
    def for_search(cls, numberings: Numberings, costs: Costs) -> Layout:
        """Only for the pairs and cuts that have weights, since words are priced beforehand."""
        of_rights, of_lefts = ({pair[side] for pair in costs.pairs} for side in (0, 1))
        rights = filter(of_rights.__contains__, _names(numberings.rights.sides))
        lefts = filter(of_lefts.__contains__, _names(numberings.lefts.sides))
        letters = (name.partition(" ")[2] for name in costs.weights if is_cut(name))
        return cls(rights, lefts, (), letters)

    @classmethod
    def for_training(
        cls, numberings: Numberings, features: Iterable[str], letters: Iterable[str]
    ) -> Layout:
        rights, lefts = _names(numberings.rights.sides), _names(numberings.lefts.sides)
        return cls(rights, lefts, features, letters)

    def _place(self, feature: Feature) -> int | None:
        if isinstance(feature, tuple):
            row, column = self._rows.get(feature[0]), self._columns.get(feature[1])
            return row and column and row + column
        window, _, letters = feature.partition(" ")
        if window in _WINDOWS and letters in self._letters:
            return self._letters[letters] + _WINDOWS.index(window)
        return self.features.get(feature)

    def stored(self, numberings: Numberings, costs: Costs) -> StoredWeights:
        """Those of the weights in `costs` that have a place."""

        def by_side(sides: list[Side], places: dict[str, int]) -> tuple[array[int], array[int]]:
            found = array("i", [places.get(name, 0) for name in _names(sides)])
            return found[::2], found[1::2]

        weights = dict[Feature, float]([*costs.weights.items(), *costs.pairs.items()])
        placed = sorted((at, cost) for name, cost in weights.items() if (at := self._place(name)))
        return StoredWeights(
            size=self.first_cut + len(_WINDOWS) * len(self._letters),
            places=array("i", [place for place, _ in placed]),
            values=array("h", [as_whole_number(cost) for _, cost in placed]),
            rights=by_side(numberings.rights.sides, self._rows),
            lefts=by_side(numberings.lefts.sides, self._columns),
            windows=trie_of({key: place for key, place in self._letters.items() if key}),
        )

    def named(self, by_place: Mapping[int, float]) -> Iterator[tuple[Feature, float]]:
        """The same weights, by their names."""
        rows, columns = ["", *self._rows], ["", *self._columns]
        features, letters = list(self.features), list(self._letters)
        for place, weight in by_place.items():
            if place < self._first_feature:
                row, column = divmod(place, self._width)
                yield (rows[row], columns[column]), weight
            elif place < self.first_cut:
                yield features[place - self._first_feature], weight
            else:
                number, window = divmod(place - self.first_cut, len(_WINDOWS))
                yield f"{_WINDOWS[window]} {letters[number]}", weight
