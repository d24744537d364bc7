"""Finding a rule set, and reading its statements."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path

from kiyose import limits
from kiyose.errors import FileError, UsageError
from kiyose.files import code_lines, read_lines, shipped
from kiyose.messages import message
from kiyose.rewrite.notation import Cursor, Definitions, RuleReader, within_limit
from kiyose.rewrite.rules import Rule
from kiyose.tables import unknown

_KEYWORD = "(?:rule|set|table|include|labels|features)"
_MOST_INCLUDES = 32


def built_in() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped("cfg", "").glob("*.rules"))}


def locate(name: str, beside: Path | None = None) -> Path:
    """A rule set by its name, or a file by its path."""
    if name in built_in():
        return built_in()[name]
    path = beside / name if beside else Path(name)
    looks_like_path = re.search(r"[./\\]", name)
    if not looks_like_path and not os.path.exists(path):
        raise UsageError(unknown(message("rewrite.rule-set"), name, built_in()))
    return path


def _statements(path: Path, encoding: str | None) -> Iterator[tuple[int, str]]:
    """A statement goes on over the indented lines under it."""
    start, text = 0, ""
    for number, line in code_lines(read_lines(path, encoding)):
        goes_on = line[0].isspace() and not re.match(rf"\s*{_KEYWORD} ", line)
        if text and goes_on:
            text = f"{text} {line}"
            continue
        if text:
            yield start, text
        start, text = number, line.strip()
    if text:
        yield start, text


def read_rules(path: Path, encoding: str | None = None) -> list[Rule]:
    """The rules of a file and of those that it includes."""
    reader = _FileReader(encoding)
    reader.read((path,))
    return reader.rules


class _FileReader:
    def __init__(self, encoding: str | None) -> None:
        self.rules: list[Rule] = []
        self._encoding, self._includes, self._defined = encoding, 0, Definitions()

    def read(self, paths: tuple[Path, ...]) -> None:
        """Read the last of `paths`, each of which was included by the one before."""
        path = paths[-1]
        encoding = None if path in built_in().values() else self._encoding
        for line, text in _statements(path, encoding):
            try:
                self._statement(Cursor(text), paths, line)
            except (ValueError, UsageError) as error:
                raise FileError(error.args[0], path, line) from None

    def _statement(self, cursor: Cursor, paths: tuple[Path, ...], line: int) -> None:
        keyword = cursor.need(rf"{_KEYWORD}\b", "a-keyword")
        if keyword == "include":
            self._include(cursor.need(r".+", "a-rule-set").strip('"'), paths)
        elif keyword == "labels":
            self._defined.labels.update(cursor.rest().split())
        elif keyword == "features":
            self._defined.fields.update(cursor.rest().split())
        else:
            name = cursor.need(r"[\w-]+", f"name-of-{keyword}")
            cursor.need("[:=]" if keyword == "set" else ":", "a-colon")
            if keyword == "set":
                self._set(name, cursor)
            elif keyword == "table":
                self._table(name, cursor)
            else:
                reader = RuleReader(cursor, self._defined)
                self.rules.append(reader.rule(name, str(paths[-1]), line))

    def _include(self, name: str, paths: tuple[Path, ...]) -> None:
        other = locate(name, paths[-1].parent)
        self._includes += 1
        if other in paths or self._includes > _MOST_INCLUDES:
            raise ValueError(message("rewrite.includes", name=other.name, limit=_MOST_INCLUDES))
        self.read((*paths, other))

    def _set(self, name: str, cursor: Cursor) -> None:
        values = self._defined.sets[name] = []
        while not cursor.at_end():
            values += cursor.choices(self._defined.sets)
            within_limit(len(values), limits.RULE_EXPANSION, "many-values")

    def _table(self, name: str, cursor: Cursor) -> None:
        table = self._defined.tables[name] = {}
        while not cursor.at_end():
            keys = cursor.choices(self._defined.sets)
            cursor.need("=", "equals-and-value")
            value = cursor.value()
            table.update(dict.fromkeys(keys, value))
            self._defined.labels.add(value)
