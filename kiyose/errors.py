"""Every error that kiyose raises on purpose: one root, split into faults of files and faults of input."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any


class KiyoseError(Exception):
    """The root of all of kiyose's errors."""


class FileError(KiyoseError):
    """A file that cannot be read or written, or a fault in a grammar, rule, lexicon or cost file."""

    def __init__(self, cause: str, file: object = "", line: int | None = None) -> None:
        super().__init__(cause, str(file), line)
        self.cause, self.file, self.line = cause, str(file), line

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.cause}" if place else self.cause


class UsageError(KiyoseError):
    """A wrong call: an advice, format or rule set that does not exist."""


class InputError(KiyoseError):
    """Input that has no answer. `position` indexes `text`; `suggestions` are things to try instead."""

    def __init__(
        self,
        code: str,
        message: str,
        text: str = "",
        position: int = 0,
        suggestions: Iterable[str] = (),
        message_ja: str = "",
    ) -> None:
        self.code, self.message, self.text, self.position = code, message, text, position
        self.suggestions = list(suggestions)
        self.message_ja = message_ja or message
        super().__init__(code, message, text, position, self.suggestions, message_ja)

    def __str__(self) -> str:
        hint = f" Try: {', '.join(self.suggestions)}" if self.suggestions else ""
        return self.message + hint

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        message = self.message_ja if lang == "ja" else self.message
        return {
            "code": self.code,
            "message": message,
            "position": self.position,
            "suggestions": self.suggestions,
        }


class NoParse(InputError):
    """The text is not a well-formed predicate. Carries the diagnosis."""


class NoForm(InputError):
    """No form answers a request to generate: an unknown lemma or tag, or a chain that the grammar forbids."""


class LimitError(InputError):
    """The input is past one of the limits in `kiyose.limits`."""

    @classmethod
    def past(cls, what: str, limit: int, unit: str = "characters") -> LimitError:
        return cls(
            "limit",
            f"{what} is past the limit of {limit:,} {unit}.",
            message_ja=f"入力が上限（{limit:,}）を超えています。",
        )
