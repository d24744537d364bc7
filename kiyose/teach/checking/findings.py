"""What checking finds, as plain records."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from kiyose.messages import Message, translated

ERROR, STYLE = "error", "style"
MIXED_STYLE = "mixed-style"
STYLE_CODES = ("ra-nuki", "sa-ire", "i-nuki", "double-honorific", MIXED_STYLE)


class Remark(NamedTuple):
    """What there is to say of a stretch of one sentence, and the forms that were `meant`."""

    start: int
    end: int
    code: str
    message: Message
    meant: list[str]


@dataclass(frozen=True)
class Finding:
    """A mistake, or a remark on style, about the `text` from `start` to `end` of what was checked.

    `level` is error or style, and `code` names the kind. Each of the `suggestions` replaces
    exactly that stretch, and the first is the likeliest.
    """

    start: int
    end: int
    text: str
    level: str
    code: str
    message: Message
    suggestions: list[str]

    def moved(self, by: int) -> Finding:
        return replace(self, start=self.start + by, end=self.end + by)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {**vars(self), "message": translated(self.message, lang)}


def corrected(text: str, findings: Iterable[Finding]) -> str:
    """The text with the first suggestion for each error put in. Style is the writer's to choose."""
    parts, done = [], 0
    for finding in findings:
        if finding.level == ERROR:
            parts += [text[done : finding.start], finding.suggestions[0]]
            done = finding.end
    return "".join([*parts, text[done:]])
