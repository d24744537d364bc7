"""Every error that kiyose raises on purpose: one root, split into faults of files and of input."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from kiyose.messages import Message, message, say, translated


class KiyoseError(Exception):
    """The root of all of kiyose's errors."""

    def said(self, lang: str) -> str:
        """What `str` gives, in English or Japanese."""
        return translated(self.args[0], lang) if self.args else ""


class FileError(KiyoseError):
    """A file that cannot be read or written, or a fault in a file of grammar, words or costs."""

    def __init__(self, cause: str, file: object = "", line: int | None = None) -> None:
        super().__init__(cause, str(file), line)
        self.cause, self.file, self.line = cause, str(file), line

    def said(self, lang: str) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        cause = translated(self.cause, lang)
        return f"{place}: {cause}" if place else cause

    def __str__(self) -> str:
        return self.said("en")


class UsageError(KiyoseError):
    """A wrong call: an advice, format or rule set that does not exist."""


class InputError(KiyoseError):
    """Input that has no answer. `position` indexes `text`; `suggestions` are things to try."""

    def __init__(
        self,
        code: str,
        message: str,
        text: str = "",
        position: int = 0,
        suggestions: Iterable[str] = (),
        message_ja: str = "",
    ) -> None:
        self.code, self.text, self.position = code, text, position
        self.message = str(message)
        self.message_ja = message_ja or translated(message, "ja")
        self.suggestions = list(suggestions)
        super().__init__(code, self.message, text, position, self.suggestions, self.message_ja)

    @property
    def reason(self) -> Message:
        """The message in both languages."""
        return Message(self.message, self.message_ja)

    def said(self, lang: str) -> str:
        reason = translated(self.reason, lang)
        if not self.suggestions:
            return reason
        return f"{reason} {say('errors.try', lang, suggestions=', '.join(self.suggestions))}"

    def __str__(self) -> str:
        return self.said("en")

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "code": self.code,
            "message": translated(self.reason, lang),
            "position": self.position,
            "suggestions": self.suggestions,
        }


class NoParse(InputError):
    """The text is not a well-formed predicate. Carries the diagnosis."""


class NoForm(InputError):
    """No form answers a request: an unknown lemma or tag, or a chain that the grammar forbids."""


class LimitError(InputError):
    """The input is past one of the limits in `kiyose.limits`."""

    @classmethod
    def past(cls, what: str, limit: int, unit: str = "") -> LimitError:
        """`what` and `unit` are Messages. With no unit, the limit is in characters."""
        unit = unit or message("words.characters")
        return cls("limit", message("errors.past-limit", what=what, limit=limit, unit=unit))
