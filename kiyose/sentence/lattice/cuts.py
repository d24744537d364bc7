"""The cost of starting a word at each place of a text, from the letters around that place.

The connection table knows only the commonest words by name, so it cannot tell where a compound or
a name is cut. The letters can: a word often starts after 県, and never before ー.
"""

from __future__ import annotations

from collections.abc import Mapping
from itertools import repeat
from operator import add

_WINDOWS = {"c0": (-1, 0), "c1": (0, 1), "c2": (-2, 0), "c3": (-1, 1), "c4": (0, 2)}
"""The letters that are looked at, as slices around the cut."""
_EDGE = "　"
_NO_WEIGHTS = (0.0,) * len(_WINDOWS)

CutTable = dict[str, tuple[float, ...]]
"""The weights of one or two letters, in each window."""


def cut_features(text: str) -> list[tuple[str, ...]]:
    """For each place in the text, the names of the weights that a cut there costs."""
    padded, windows = _EDGE * 2 + text + _EDGE, _WINDOWS.items()
    return [
        tuple([f"{name} {padded[at + start : at + end]}" for name, (start, end) in windows])
        for at in range(2, len(text) + 2)
    ]


def is_cut(name: str) -> bool:
    """Whether a weight is one of those that `cut_features` names."""
    return name.partition(" ")[0] in _WINDOWS


def cut_table(weights: Mapping[str, float]) -> CutTable:
    places = {name: place for place, name in enumerate(_WINDOWS)}
    table: dict[str, list[float]] = {}
    for name, weight in weights.items():
        window, _, letters = name.partition(" ")
        if window in places:
            table.setdefault(letters, list(_NO_WEIGHTS))[places[window]] = weight
    shared: dict[tuple[float, ...], tuple[float, ...]] = {}  # Most rows have their like.
    return {letters: shared.setdefault(tuple(row), tuple(row)) for letters, row in table.items()}


def cut_costs(table: CutTable, text: str) -> list[float]:
    """What the weights that `cut_features` names add up to, found with two look-ups a letter."""
    padded = _EDGE * 2 + text + _EDGE
    ones = list(map(table.get, padded[1:-1], repeat(_NO_WEIGHTS)))
    twos = list(map(table.get, map(add, padded, padded[1:]), repeat(_NO_WEIGHTS)))
    windows = zip(ones, ones[1:], twos, twos[1:], twos[2:], strict=False)
    return [c0[0] + c1[1] + c2[2] + c3[3] + c4[4] for c0, c1, c2, c3, c4 in windows]
