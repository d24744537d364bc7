"""What a page shows, as it is read from an address and written to one."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, ClassVar, Self
from urllib.parse import urlencode

from werkzeug.datastructures import MultiDict
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

from kiyose import limits
from kiyose.messages import LANGUAGES, message
from kiyose.teach.drills import DIRECTIONS
from kiyose.teach.word_lists import CLASSES, LEVELS

_LONG_FIELDS = ("q", "words")


def _check_sizes(query: MultiDict[str, str]) -> None:
    for name, value in query.items(multi=True):
        limit = limits.PAGE_CHARACTERS if name in _LONG_FIELDS else limits.CLAUSE_CHARACTERS
        if len(value.replace("\r\n", "\n")) > limit:
            raise RequestEntityTooLarge(message("page.too-long", name=name[:20], limit=limit))


def _number(name: str, text: str, least: int) -> int:
    if not (re.fullmatch("-?[0-9]+", text) and int(text) >= least):
        raise BadRequest(message("page.not-a-number", name=name, least=least))
    return int(text)


def _one_of(name: str, value: str, choices: Collection[str]) -> None:
    if value not in choices:
        listed = " / ".join(filter(None, choices))
        raise BadRequest(message("page.not-a-choice", name=name, choices=listed))


@dataclass(frozen=True)
class Address:
    """Each field is a parameter of the query, and is read as the type of its default.

    A number may not be less than its default, but for `count`.
    """

    path: ClassVar[str] = "/"

    lang: str = "en"
    hepburn: bool = False

    @classmethod
    def read(cls, query: MultiDict[str, str]) -> Self:
        _check_sizes(query)
        if query.get("lang", "en") not in LANGUAGES:
            raise BadRequest(message("page.bad-language"))
        values: dict[str, Any] = {}
        for field in dataclasses.fields(cls):
            name, default = field.name, field.default
            if name not in query:
                continue
            if isinstance(default, tuple):
                values[name] = tuple(filter(None, query.getlist(name)))
            elif isinstance(default, bool):
                values[name] = query[name] != "0"
            elif isinstance(default, int):
                values[name] = _number(name, query[name], least=min(default, 1))
            else:
                values[name] = query[name].replace("\r\n", "\n").strip()
        return cls(**values)

    def pairs(self, **changes: Any) -> list[tuple[str, str]]:
        """The query for this state with these changes. What is at its default is left out."""
        values, defaults = dataclasses.asdict(self) | changes, dataclasses.asdict(type(self)())
        return [
            (name, "1" if each is True else str(each))
            for name, value in values.items()
            if value != defaults[name]
            for each in (value if isinstance(value, tuple) else [value])
        ]

    def link(self, path: str = "", **changes: Any) -> str:
        return f"{path or self.path}?{urlencode(self.pairs(**changes))}".rstrip("?")

    def look_up(self, q: str = "", **changes: Any) -> str:
        """The address of the first page with this text in its box, in the same language."""
        return State(self.lang, self.hepburn).link(q=q, **changes)

    def drill(self, words: str = "") -> str:
        return DrillState(self.lang, self.hepburn).link(words=words)


@dataclass(frozen=True)
class State(Address):
    """`q` is parsed with the advice in `off` switched off, and its `reading`th analysis is shown.

    `of` chooses the analysis by its word instead. With `text`, `q` is taken as running text even if
    it is a predicate. `stem` is a lemma to build on, `word` says which of the words so spelt, and
    `add` names the suffixes put on it.
    """

    q: str = ""
    off: tuple[str, ...] = ()
    reading: int = 1
    of: str = ""
    text: bool = False
    stem: str = ""
    word: int = 1
    add: tuple[str, ...] = ()


@dataclass(frozen=True)
class DrillState(Address):
    """A drill as `kiyose drill` plans it, and the pupil's place in it.

    `n` is the number of the exercise, or 0 before the start. `right` counts the right answers
    before it. If it is `answered`, that is the `answer`.
    """

    path: ClassVar[str] = "/drill"

    words: str = ""
    level: str = "N5"
    only: str = ""
    forms: tuple[str, ...] = ()
    direction: str = "make"
    count: int = 10
    seed: int = 0
    n: int = 0
    right: int = 0
    answered: bool = False
    answer: str = ""

    def __post_init__(self) -> None:
        _one_of("level", self.level, LEVELS)
        _one_of("only", self.only, ["", *CLASSES])
        _one_of("direction", self.direction, DIRECTIONS)
        for name, size in (("count", self.count), ("forms", len(self.forms))):
            if size > limits.PAGE_EXERCISES:
                cause = message("page.too-many", name=name, limit=limits.PAGE_EXERCISES)
                raise RequestEntityTooLarge(cause)

    def plan_link(self, path: str = "", **changes: Any) -> str:
        """The address of the same drill, without the pupil's place."""
        start: dict[str, Any] = {"n": 0, "right": 0, "answered": False, "answer": ""}
        return self.link(path, **(start | changes))
