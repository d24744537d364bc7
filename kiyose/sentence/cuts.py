"""The cost of starting a word at each place of a text, from the letters around that place.

The connection table knows only the commonest words by name, so it cannot tell where a compound or a name is cut.
The letters can: a word often starts after 県, and never before ー.
"""

from __future__ import annotations

from collections.abc import Mapping
from itertools import repeat
from operator import add

_WINDOWS = ((-1, 0), (0, 1), (-2, 0), (-1, 1), (0, 2))
"""The letters that are looked at, as slices around the cut."""
_EDGE = "　"

CutTable = dict[str, tuple[float, ...]]


def cut_features(text: str) -> list[tuple[str, ...]]:
    """For each place in the text, the names of the weights that a cut there costs."""
    padded = _EDGE * 2 + text + _EDGE
    return [
        tuple([f"c{n} {padded[at + a : at + b]}" for n, (a, b) in enumerate(_WINDOWS)])
        for at in range(2, len(text) + 2)
    ]


def is_cut(name: str) -> bool:
    """Whether a weight is one of those that `cut_features` names."""
    return name.startswith("c")


def cut_table(weights: Mapping[str, float]) -> CutTable:
    """The weights of cuts by their letters, with one for each window."""
    table: dict[str, list[float]] = {}
    windows = {f"c{n}": n for n in range(len(_WINDOWS))}
    for name, weight in weights.items():
        window, _, letters = name.partition(" ")
        if window in windows:
            table.setdefault(letters, [0.0] * len(_WINDOWS))[windows[window]] = weight
    return {letters: tuple(row) for letters, row in table.items()}


def cut_costs(table: CutTable, text: str) -> list[float]:
    """What the weights that `cut_features` names add up to, found with two look-ups a letter."""
    padded, nothing, get = _EDGE * 2 + text + _EDGE, repeat((0.0,) * len(_WINDOWS)), table.get
    ones = list(map(get, padded[1:-1], nothing))
    twos = list(map(get, map(add, padded, padded[1:]), nothing))
    windows = zip(ones, ones[1:], twos, twos[1:], twos[2:], strict=False)
    return [a[0] + b[1] + c[2] + d[3] + e[4] for a, b, c, d, e in windows]
