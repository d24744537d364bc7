"""Learned weights, and the one format that stores them. docs/models.md describes it.

A *feature* is a template and two values: under `ending > word`, the ending を and the word 読む.
Features that share their template and their left value make a *row*, and a row is a line of text:

    MODEL  TEMPLATE  LEFT  RIGHT  WEIGHT  RIGHT  WEIGHT ...

The lines are sorted, so a row is found by bisection and is parsed only when it is first wanted.
"""

from __future__ import annotations

import bisect
import functools
import math
import operator
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import repeat

from kiyose import limits
from kiyose.cache import Memo
from kiyose.errors import FileError
from kiyose.files import StrPath, generated, open_binary, read_lines, write_atomically
from kiyose.messages import message

PER_NAT = 20
"""A log-linear model's weights are in twentieths of a unit of natural log-odds."""

Feature = tuple[str, str, str]
"""A template, a left value and a right value. Any of them may be empty."""

Row = Mapping[str, float]
"""The weights of the right values that go with one left value."""

Table = Mapping[str, Row]
"""A template's rows, by left value. Index it: a value that it never met has an empty row."""

_NO_ROW: Row = {}
_MOST_PARSED_ROWS = 4096  # Of one template
_SEPARATOR = re.compile("[\t\n\r]")


class Weights:
    """The weights of one model. `lines` are its rows, in UTF-8."""

    def __init__(self, model: str, lines: Iterable[bytes]) -> None:
        self.model = model
        self._lines = sorted(lines)
        self._tables: Memo[str, Table] = Memo(self._new_table, sys.maxsize)

    @classmethod
    def of(cls, model: str, weights: Mapping[Feature, float]) -> Weights:
        """A weight of zero is left out, and so is a feature with a tab or a line end in it."""
        rows: dict[tuple[str, str], list[str]] = defaultdict(list)
        for (template, left, right), weight in weights.items():
            if weight and not _SEPARATOR.search(template + left + right):
                rows[template, left].append(f"{right}\t{weight:.10g}")
        lines = ("\t".join([model, *key, *sorted(pairs)]) for key, pairs in rows.items())
        return cls(model, map(str.encode, lines))

    @classmethod
    def parse(cls, model: str, lines: Iterable[tuple[int, str]], path: StrPath) -> Weights:
        """This model's rows among the numbered lines of a file, which may be in any order."""
        start, rows = f"{model}\t", {}
        for number, line in lines:
            if line.startswith(start):
                line = line.rstrip(" \t")
                try:
                    _, template, left, pairs = line.split("\t", 3)
                    _row(pairs)
                except ValueError:
                    raise FileError(message("weights.bad-row", model=model), path, number) from None
                rows[template, left] = line.encode()
        return cls(model, rows.values())

    def __bool__(self) -> bool:
        return bool(self._lines)

    def table(self, template: str) -> Table:
        return self._tables[template]

    def rows(self, templates: Iterable[str], lefts: Iterable[str]) -> list[Row]:
        """Each template's row for its own left value."""
        return list(map(operator.getitem, map(self._tables.__getitem__, templates), lefts))

    def score(self, features: Iterable[Feature]) -> float:
        """The sum of the features' weights. `total` is quicker, where rows can be used again."""
        tables = self._tables
        return sum([tables[template][left].get(right, 0) for template, left, right in features])

    def items(self) -> Iterator[tuple[Feature, float]]:
        for line in self.lines():
            _, template, left, pairs = line.split("\t", 3)
            for right, weight in _row(pairs).items():
                yield (template, left, right), weight

    def lines(self) -> Iterator[str]:
        return map(bytes.decode, self._lines)

    def _new_table(self, template: str) -> Table:
        return Memo(functools.partial(self._find, f"{self.model}\t{template}"), _MOST_PARSED_ROWS)

    def _find(self, model_and_template: str, left: str) -> Row:
        start = f"{model_and_template}\t{left}\t".encode("utf-8", "replace")
        place = bisect.bisect_left(self._lines, start)
        if "\t" in left or place == len(self._lines) or not self._lines[place].startswith(start):
            return _NO_ROW
        return _row(self._lines[place][len(start) :].decode())


def _row(pairs: str) -> Row:
    cells = pairs.split("\t")
    weights: list[float]
    try:
        weights = list(map(int, cells[1::2]))
    except ValueError:
        weights = list(map(float, cells[1::2]))
    if not max(map(abs, weights), default=0) < sys.maxsize or math.isnan(sum(weights)):
        raise ValueError(pairs)
    return dict(zip(map(sys.intern, cells[::2]), weights, strict=True))


def total(rows: Iterable[Row], rights: Iterable[str]) -> float:
    """The sum of the weights that each right value has in its own row."""
    return sum(map(dict.get, rows, rights, repeat(0)))  # type: ignore[arg-type]


def feature_named(name: str) -> Feature:
    """For a model that knows a feature by one name, such as `w noun.common 猫`.

    The first word is the template, and the last the right value. `name_of` gives the name back.
    """
    template, *values = words = name.split(" ")
    if not values or not all(words):
        return "", "", name
    return template, " ".join(values[:-1]), values[-1]


def name_of(feature: Feature) -> str:
    return " ".join(filter(None, feature))


def read_weights(path: StrPath, model: str) -> Weights:
    """A model's weights in a user's file, every row checked. Other lines are passed over."""
    lines = read_lines(path, None, limits.TABLE_FILE_BYTES)
    return Weights.parse(model, enumerate(lines, 1), path)


@functools.cache
def shipped_weights(file: str, model: str) -> Weights:
    """A model's weights in a file of lexicon/generated/. It is trusted, and opens at once."""
    start = f"{model}\t".encode()
    with open_binary(generated(file)) as stream:
        lines = [line.rstrip(b"\r\n") for line in stream if line.startswith(start)]
    return Weights(model, lines)


def write_weights(path: StrPath, note: str, models: Iterable[Weights]) -> None:
    """`note` says where they came from, and becomes a comment at the top."""
    lines = [f"# {line}" for line in note.splitlines()]
    for weights in sorted(models, key=lambda weights: weights.model):
        lines += weights.lines()
    write_atomically(path, "\n".join([*lines, ""]).encode())
