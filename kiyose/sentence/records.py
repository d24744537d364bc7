"""Analysed text as plain records. The engines give these, and the renderers take them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from kiyose.clause.derivation import Derivation

JOINED = "_joined"
"""The feature of a morpheme that goes on with a compound or a number: the 語 of 日本語."""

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


class Meaning(NamedTuple):
    """One sense of one word. `entry` is JMdict's number, and `sense` counts from 1 within it."""

    headword: str
    reading: str
    meaning: str
    entry: int | None = None
    sense: int | None = None


class Word(NamedTuple):
    """A word of a sentence with its suffixes, and the `Meaning` that it has there.

    `others` are its other senses and its rival words, the likeliest first. The first of them is
    nearly as likely if the choice `is_close`. An idiom or a compound has its own words as `parts`.
    `accent` has the pitch accents of its dictionary form.
    """

    text: str
    start: int
    end: int
    headword: str
    reading: str
    meaning: str
    entry: int | None
    sense: int | None
    others: tuple[Meaning, ...] = ()
    parts: tuple[Word, ...] = ()
    is_close: bool = False
    morphemes: Sequence[Token] = ()
    accent: Sequence[int] = ()

    @property
    def runner_up(self) -> str:
        """The next likeliest meaning, with its headword if that is another."""
        if not self.others:
            return ""
        headword, reading, meaning, *_ = self.others[0]
        if (headword, reading) == (self.headword, self.reading):
            return meaning
        return (
            f"{headword}: {meaning}"
            if reading == self.reading
            else f"{headword} {reading}: {meaning}"
        )

    def to_dict(self) -> dict[str, Any]:
        fields = self._asdict()
        del fields["morphemes"]
        others = [meaning._asdict() for meaning in self.others]
        return fields | {"others": others, "parts": [part.to_dict() for part in self.parts]}

    def __repr__(self) -> str:
        return f"<Word {self.text} {self.headword} {self.meaning!r}>"


class Firing(NamedTuple):
    """A rewrite rule at work: where it stands, and the tokens before and after."""

    rule: str
    file: str
    line: int
    before: tuple[Token, ...]
    after: tuple[Token, ...]


class ParticleUse(NamedTuple):
    """A particle, where it starts in the text, and what it does there."""

    text: str
    start: int
    says: str


class Part(NamedTuple):
    """A phrase's part in its sentence: its `role`, in a word or two `on_arc`, and as it `says`."""

    role: str | None
    on_arc: str
    says: Sequence[str]
    particles: Sequence[ParticleUse]


class PhraseRecord(NamedTuple):
    """A phrase (文節), with as much as was asked for: its predicate, and what it depends on.

    `chain` says in plain words what the predicate adds to its dictionary form. A pattern may
    put its `predicate_end` in a later phrase.
    """

    morphemes: Sequence[Token]
    predicate: Derivation | None = None
    head: int | None = None
    relation: str = ""
    chain: Sequence[str] = ()
    predicate_end: int = 0
    english: str | None = None
    part: Part | None = None

    @property
    def text(self) -> str:
        return "".join([token.surface for token in self.morphemes])


class SentenceRecord(NamedTuple):
    """`text`, which begins at `start` of what was analysed, as `morphemes` that spell it.

    `original` are the analyser's own morphemes, which rewrite rules leave as they were.
    `words`, `phrases` and `tree` are filled in only for a renderer that needs them.
    """

    text: str
    start: int
    morphemes: list[Token]
    cost: float
    original: list[Token]
    firings: tuple[Firing, ...] = ()
    phrases: Sequence[PhraseRecord] = ()
    tree: Any = None
    words: Sequence[Word] = ()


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
