"""What the page shows, as it is read from an address and written to one."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from werkzeug.datastructures import MultiDict
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

from kiyose import limits
from kiyose.messages import message


@dataclass(frozen=True)
class State:
    """`q` is parsed with the advice in `off` switched off, and its `reading`th analysis is shown.
    `stem` is a lemma, `word` says which of the words so spelt, and `add` names its suffixes.
    """

    q: str = ""
    off: tuple[str, ...] = ()
    reading: int = 1
    stem: str = ""
    word: int = 1
    add: tuple[str, ...] = ()
    lang: str = "en"
    hepburn: bool = False

    @classmethod
    def read(cls, query: MultiDict[str, str]) -> State:
        for name, value in query.items(multi=True):
            if len(value) > limits.CLAUSE_CHARACTERS:
                raise RequestEntityTooLarge(
                    message("page.too-long", name=name[:20], limit=limits.CLAUSE_CHARACTERS)
                )
        if query.get("lang", "en") not in ("en", "ja"):
            raise BadRequest(message("page.bad-language"))
        return cls(
            query.get("q", "").strip(),
            tuple(sorted(set(query.getlist("off")))),
            _number(query, "reading"),
            query.get("stem", "").strip(),
            _number(query, "word"),
            tuple(query.getlist("add")),
            query.get("lang", "en"),
            query.get("hepburn", "0") != "0",
        )

    def pairs(self, **changes: Any) -> list[tuple[str, str]]:
        """The query for this state with these changes. What is at its default is left out."""
        values, defaults = dataclasses.asdict(self) | changes, dataclasses.asdict(State())
        return [
            (name, "1" if each is True else str(each))
            for name, value in values.items()
            if value != defaults[name]
            for each in (value if isinstance(value, tuple) else [value])
        ]

    def link(self, path: str = "/", **changes: Any) -> str:
        return f"{path}?{urlencode(self.pairs(**changes))}".rstrip("?")


def _number(query: MultiDict[str, str], name: str) -> int:
    text = query.get(name, "1")
    if not (text.isascii() and text.isdigit() and int(text) > 0):
        raise BadRequest(message("page.not-a-number", name=name))
    return int(text)
