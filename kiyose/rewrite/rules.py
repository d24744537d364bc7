"""The parts of a rewrite rule: patterns that match tokens, and templates that make new ones."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.sentence.records import Token

Bindings = dict[str, Sequence[Token]]
"""The tokens that each named or numbered pattern matched. `0` is the whole target."""

_TOKEN_FIELDS = ("surface", "pos", "lemma", "reading")
INHERENT = ("class", "last", "citation", "demands", "corpus")
"""Features that the analyser keeps for rules alone, under a leading underscore."""


def getter(name: str) -> Callable[[Token], str]:
    if name in _TOKEN_FIELDS:
        return attrgetter(name)
    if name == "tags":
        return lambda token: ".".join(token.tags)
    if name == "corpus":
        parts = parts_of_speech()
        return lambda token: (
            parts[token.pos].corpus if token.pos in parts else token.features.get("_corpus", "")
        )
    key = stored_name(name)
    return lambda token: token.features.get(key, "")


def stored_name(name: str) -> str:
    return "_" * (name in INHERENT) + name


def value_of(tokens: Sequence[Token], name: str, get: Callable[[Token], str]) -> str:
    """A field of several tokens. Surfaces and readings run together; others are joined by +."""
    if len(tokens) == 1:
        return get(tokens[0])
    return ("" if name in ("surface", "reading") else "+").join(map(get, tokens))


def _as_regex(choice: str) -> str:
    """Only * is a wildcard."""
    return fnmatch.translate(re.sub(r"([?\[])", r"[\1]", choice))


class Test:
    """A field against alternatives, which may hold the wildcard *."""

    def __init__(self, name: str, choices: Sequence[str], wanted: bool = True) -> None:
        self.name, self.choices, self.wanted = name, choices, wanted
        self.exact = frozenset(choice for choice in choices if "*" not in choice)
        wild = [_as_regex(choice) for choice in choices if "*" in choice]
        self._wild = re.compile("|".join(wild)) if wild else None

    def accepts(self, value: str) -> bool:
        matches = value in self.exact or bool(self._wild and self._wild.match(value))
        return matches == self.wanted


@dataclass(eq=False)
class Pattern:
    """One word that passes the tests of any of `choices`, or a run that spells one of `texts`.

    It matches `least` to `most` times. An `edge` matches only beyond the sentence, and a `negated`
    one there too. A word that passes has one of its `bits`.
    """

    choices: list[list[Test]]
    texts: tuple[str, ...] = ()
    name: str = ""
    least: int = 1
    most: int = 1
    negated: bool = False
    edge: bool = False
    bits: int = 0

    def fits(self, bits: int | None) -> bool:
        """Whether a word with these bits matches. With None, whether the sentence's edge does."""
        if bits is None or self.edge:
            return bits is None and (self.edge or self.negated)
        return bool(bits & self.bits) != self.negated


class Reference(NamedTuple):
    """`$name.field`."""

    name: str
    field: str
    get: Callable[[Token], str]

    def __call__(self, bindings: Bindings) -> str:
        tokens = bindings.get(self.name)
        return value_of(tokens, self.field, self.get) if tokens else ""


class Lookup(NamedTuple):
    """`table[key...]`: the entry for all the keys, or else for fewer of them, or else for *."""

    table: Mapping[str, str]
    keys: Sequence[Template]

    def __call__(self, bindings: Bindings) -> str:
        keys = [key(bindings) for key in self.keys]
        for count in range(len(keys), 0, -1):
            if (key := " ".join(keys[:count])) in self.table:
                return self.table[key]
        return self.table.get("*", "")


class Template(NamedTuple):
    """Text, references and look-ups, run together."""

    parts: Sequence[str | Reference | Lookup]

    def __call__(self, bindings: Bindings) -> str:
        if len(self.parts) == 1:
            (part,) = self.parts
            return part if isinstance(part, str) else part(bindings)
        return "".join([part if isinstance(part, str) else part(bindings) for part in self.parts])


class Guard(NamedTuple):
    """`{a.field = b.field}`, or with !=."""

    left: Reference
    right: Reference
    equal: bool

    def holds(self, bindings: Bindings) -> bool:
        """True too while one of the two words is yet to be matched."""
        if self.left.name not in bindings or self.right.name not in bindings:
            return True
        return (self.left(bindings) == self.right(bindings)) == self.equal


class Result(NamedTuple):
    """A word to make: the matched word `source` again, or the stretch that `surface` fits."""

    surface: str
    source: str
    settings: Sequence[tuple[str, Template]]


@dataclass(eq=False)
class Rule:
    """`before` and `after` run outward from the target, as stretches with gaps between."""

    name: str
    file: str
    line: int
    before: list[list[Pattern]]
    target: list[Pattern]
    after: list[list[Pattern]]
    results: list[Result]
    guards: list[Guard] = field(default_factory=list)

    def patterns(self) -> list[Pattern]:
        stretches = (*self.before, self.target, *self.after)
        return [pattern for stretch in stretches for pattern in stretch]

    @cached_property
    def has_context(self) -> bool:
        return len(self.patterns()) > len(self.target) or bool(self.guards)

    @cached_property
    def only_relabels(self) -> bool:
        """Whether it looks at one word alone, and leaves its text whole."""
        first = self.target[0]
        takes_one = len(self.target) == first.most == 1 and not first.texts
        gives_one = len(self.results) == 1 and self.results[0].surface in ("*", "")
        return takes_one and gives_one and not self.has_context
