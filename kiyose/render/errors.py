"""An input that has no answer, as terminal text."""

from __future__ import annotations

from kiyose.errors import InputError
from kiyose.messages import say, translated
from kiyose.render.style import printable
from kiyose.render.terminal import width


def error_text(error: InputError, lang: str = "en") -> str:
    """The input with a caret under the fault, the broken rule, and the corrections."""
    lines = []
    if error.text and error.code != "limit":
        lines += [error.text, " " * width(error.text[: error.position]) + "^"]
    lines.append(f"{error.code}: {translated(error.reason, lang)}")
    if error.suggestions:
        lines.append(f"{say('labels.try', lang)}: {', '.join(error.suggestions)}")
    return "\n".join(map(printable, lines))
