"""The catalogue of every sentence that is shown to a user, in English and Japanese.

The key `files.unreadable` is the row `unreadable` of files.tsv in this folder. A row's `{names}`
are filled in from keyword arguments, and `\\n` in it is a line end.

>>> said = message("files.unreadable", cause="no such file")
>>> print(said)
cannot read it: no such file
>>> print(translated(said, "ja"))
読み込めません：no such file

What is said of one suffix, pattern or sound rule stands beside it, in `lexicon/` or `cfg/`.
"""

from __future__ import annotations

import functools
from collections.abc import Iterable
from pathlib import Path

LANGUAGES = ("en", "ja")
FOLDER = Path(__file__).parent


class Message(str):
    """A sentence in English that knows its Japanese, so that it can be made before the reader's
    language is known. Anywhere else it is an ordinary `str`.
    """

    ja: str

    def __new__(cls, en: str, ja: str | None = None) -> Message:
        said = super().__new__(cls, en)
        said.ja = en if ja is None else ja
        return said


def translated(text: object, lang: str) -> str:
    """A Message in that language. Other text has only the one."""
    return text.ja if lang == "ja" and isinstance(text, Message) else str(text)


@functools.cache
def section(name: str) -> dict[str, Message]:
    """The rows of one file of the catalogue, with their placeholders unfilled."""
    lines = (FOLDER / f"{name}.tsv").read_text("utf-8").splitlines()
    rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
    return {
        key: Message(en.replace("\\n", "\n"), ja.replace("\\n", "\n")) for key, en, ja in rows[1:]
    }


def has_message(key: str) -> bool:
    name, _, row = key.partition(".")
    return row in section(name)


def message(key: str, /, **values: object) -> Message:
    """The sentence with this key. A value that is itself a Message is put in in each language."""
    name, _, row = key.partition(".")
    return filled(section(name)[row], **values)


def filled(template: Message, /, **values: object) -> Message:
    in_japanese = {
        name: value.ja if isinstance(value, Message) else value for name, value in values.items()
    }
    return Message(template.format(**values), template.ja.format(**in_japanese))


def say(key: str, lang: str, /, **values: object) -> str:
    """The sentence with this key, in one language."""
    return translated(message(key, **values), lang)


def joined(parts: Iterable[str], separator: str = "comma") -> Message:
    """Texts or Messages in a row. `separator` names a row of words.tsv: comma, or, and, space."""
    parts, between = list(parts), message(f"words.{separator}")
    return Message(between.join(parts), between.ja.join(translated(part, "ja") for part in parts))
