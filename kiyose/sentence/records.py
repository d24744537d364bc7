"""Analysed text as plain records. The engines give these, and the renderers take them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from kiyose.clause.derivation import Derivation

new_record = tuple.__new__
"""`new_record(Token, fields)` is `Token(*fields)` in half the time, for the busiest loops."""


class Token(NamedTuple):
    """A morpheme of running text, or a word that rewrite rules made of morphemes.

    `start` and `end` index the text that was analysed. A kana that two morphemes share is in one
    `surface` only, and a silent suffix has none. `features` holds what else rules may test or have
    set; one whose name starts with an underscore is not shown.
    """

    surface: str
    start: int
    end: int
    pos: str
    lemma: str
    reading: str
    tags: tuple[str, ...]
    features: Mapping[str, str]
    starts_phrase: bool

    @property
    def plain(self) -> str:
        """The surface without its markup, and in the usual characters."""
        return self.features.get("_plain", self.surface)

    def to_dict(self) -> dict[str, Any]:
        shown = {name: value for name, value in self.features.items() if value and name[0] != "_"}
        return {
            "surface": self.surface,
            "start": self.start,
            "end": self.end,
            "pos": self.pos,
            "lemma": self.lemma,
            "reading": self.reading,
            "tags": list(self.tags),
            "features": shown,
        }


class Firing(NamedTuple):
    """A rewrite rule at work: where it stands, and the tokens before and after."""

    rule: str
    file: str
    line: int
    before: tuple[Token, ...]
    after: tuple[Token, ...]


class PhraseRecord(NamedTuple):
    """A phrase (文節), with as much as was asked for: its predicate, and what it depends on.

    `chain` says in plain words what the predicate adds to its dictionary form.
    """

    morphemes: Sequence[Token]
    predicate: Derivation | None = None
    head: int | None = None
    relation: str = ""
    chain: Sequence[str] = ()

    @property
    def text(self) -> str:
        return "".join([token.surface for token in self.morphemes])


class SentenceRecord(NamedTuple):
    """`text`, which begins at `start` of what was analysed, as `morphemes` that spell it.

    `original` are the analyser's own morphemes, which rewrite rules leave as they were.
    `phrases` and `tree` are filled in only for a renderer that needs them.
    """

    text: str
    start: int
    morphemes: list[Token]
    cost: float
    original: list[Token]
    firings: tuple[Firing, ...] = ()
    phrases: Sequence[PhraseRecord] = ()
    tree: Any = None


class Stop(NamedTuple):
    """A node on a path through the lattice. Paths that share a node give it the same `number`.

    `lemmas` are those of its stems and suffixes, and `cost_onward` is that of the connection to
    the next node.
    """

    number: int
    token: Token
    lemmas: tuple[str, ...]
    cost: float
    cost_onward: float


class Route(NamedTuple):
    """A path through the lattice, and what it costs to start a sentence with its first stop."""

    opening_cost: float
    stops: Sequence[Stop]
