"""Reading a file of rewrite rules."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path

from kiyose import limits
from kiyose.errors import FileError, UsageError
from kiyose.files import code_lines, read_lines, shipped
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.rewrite.patterns import (
    INHERENT,
    Guard,
    Lookup,
    Pattern,
    Reference,
    Result,
    Rule,
    Template,
    Test,
    getter,
)
from kiyose.tables import unknown

_TEXT = r'[^\s()\[\]<>{}",=!|$#:]+'
_VALUE = rf'(?:"[^"]*"|{_TEXT})'
_FIELDS = {"surface", "pos", "lemma", "reading", "tags", "sem", "gloss", "unknown", *INHERENT}
_MOST_INCLUDES = 32


def built_in() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped("cfg", "").glob("*.rules"))}


def locate(name: str, beside: Path | None = None) -> Path:
    """A rule set by its name, or a file by its path."""
    path = beside / name if beside else Path(name)
    if name in built_in():
        return built_in()[name]
    if not re.search(r"[./\\]", name) and not os.path.exists(path):
        raise UsageError(unknown("rule set", name, built_in()))
    return path


class _Cursor:
    """The text of one statement, read from left to right."""

    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0

    def take(self, pattern: str, spaces: bool = True) -> re.Match[str] | None:
        found = re.compile((r"\s*+" if spaces else "") + f"({pattern})").match(self.text, self.at)
        self.at = found.end() if found else self.at
        return found

    def need(self, pattern: str, what: str) -> str:
        if found := self.take(pattern):
            return found[1]
        rest = self.text[self.at :].strip()
        raise ValueError(
            f"expected {what} " + (f"at {rest[:30]!r}" if rest else "before the end of the rule")
        )


def _statements(path: Path, encoding: str | None) -> Iterator[tuple[int, str]]:
    """A statement goes on over the indented lines under it."""
    start, text = 0, ""
    for number, line in code_lines(read_lines(path, encoding)):
        if text and (
            not line[0].isspace() or re.match(r"\s*(rule|set|table|include|labels|features) ", line)
        ):
            yield start, text
            text = ""
        start, text = (start, f"{text} {line}") if text else (number, line.strip())
    if text:
        yield start, text


class RuleReader:
    """Collects `rules` from a file and those that it includes."""

    def __init__(self, encoding: str | None = None) -> None:
        self.rules: list[Rule] = []
        self._encoding, self._files = encoding, 0
        self._sets: dict[str, list[str]] = {}
        self._tables: dict[str, dict[str, str]] = {}
        self._labels, self._fields = set(parts_of_speech()), set(_FIELDS)
        self._names: set[str] = set()

    def read(self, path: Path, within: tuple[Path, ...] = ()) -> None:
        for number, text in _statements(
            path, None if path in built_in().values() else self._encoding
        ):
            cursor = _Cursor(text)
            try:
                keyword = cursor.need(
                    r"(?:rule|set|table|include|labels|features)\b",
                    "rule, set, table, include, labels or features",
                )
                if keyword == "include":
                    other, self._files = (
                        locate(cursor.need(r".+", "a rule set").strip('"'), path.parent),
                        self._files + 1,
                    )
                    if other in (*within, path) or self._files > _MOST_INCLUDES:
                        raise ValueError(
                            f"{other.name} includes itself, or there are more than {_MOST_INCLUDES} includes"
                        )
                    self.read(other, within=(*within, path))
                elif keyword in ("labels", "features"):
                    (self._labels if keyword == "labels" else self._fields).update(text.split()[1:])
                else:
                    name = cursor.need(r"[\w-]+", f"the name of the {keyword}")
                    cursor.need("[:=]" if keyword == "set" else ":", "a colon")
                    self._define(keyword, name, cursor, str(path), number)
            except (ValueError, UsageError) as error:
                raise FileError(str(error), path, number) from None

    def _define(self, keyword: str, name: str, cursor: _Cursor, file: str, line: int) -> None:
        if keyword == "rule":
            self.rules.append(self._rule(cursor, name, file, line))
        elif keyword == "set":
            self._sets[name] = []
            while not cursor.take("$"):
                self._sets[name] += self._choices(cursor)
                self._within_limit(len(self._sets[name]), limits.RULE_EXPANSION, "values in a set")
        else:
            table = self._tables[name] = {}
            while not cursor.take("$"):
                keys = self._choices(cursor)
                cursor.need("=", "= and a value")
                table.update(
                    dict.fromkeys(keys, value := cursor.need(_VALUE, "a value").strip('"'))
                )
                self._labels.add(value)

    @staticmethod
    def _within_limit(count: int, limit: int, what: str) -> None:
        if count > limit:
            raise ValueError(f"more than {limit:,} {what}")

    def _choices(self, cursor: _Cursor) -> list[str]:
        """Values joined by |, where @name is the values of a set."""
        choices: list[str] = []
        while not choices or cursor.take(r"\|"):
            value = cursor.need(_VALUE, "a value")
            if value[0] == "@" and not self._sets.get(value[1:]):
                raise ValueError(unknown("set", value[1:], self._sets))
            choices += self._sets[value[1:]] if value[0] == "@" else [value.strip('"')]
            self._within_limit(len(choices), limits.RULE_EXPANSION, "alternatives")
        return choices

    def _rule(self, cursor: _Cursor, name: str, file: str, line: int) -> Rule:
        self._names = {"0"}
        before = self._context(cursor, r"\[", "the target in [ ]")
        target: list[Pattern] = []
        while not target or not cursor.take(r"\]"):
            target.append(self._pattern(cursor, in_target=True))
            self._names.add(str(len(target)))
        after = self._context(cursor, "->|→", "-> and the result")
        if not any(pattern.least for pattern in target):
            raise ValueError("the target needs one word that is not optional")
        results = [self._result(cursor)]
        while not cursor.take(r"(?=\{)|$"):
            results.append(self._result(cursor))
        rule = Rule(
            name, file, line, [stretch[::-1] for stretch in before[::-1]], target, after, results
        )
        while not cursor.take("$"):
            cursor.need(r"\{", "a guard in { }")
            left, equal = self._reference(cursor), cursor.need("!?=", "= or !=") == "="
            rule.guards.append(Guard(left, self._reference(cursor), equal))
            cursor.need(r"\}", "}")
        self._within_limit(
            sum(map(len, [*before, target, *after])) + len(results),
            limits.RULE_LENGTH,
            "words in a rule",
        )
        _check_results(rule)
        return rule

    def _context(self, cursor: _Cursor, until: str, what: str) -> list[list[Pattern]]:
        stretches: list[list[Pattern]] = [[]]
        while not cursor.take(until):
            if cursor.take(r"(?=->|→|\[|\]|$)"):
                cursor.need(until, what)
            if cursor.take(r"(?:\*|\.\.\.)(?=\s|\[)"):
                stretches += [[]] if stretches[-1] or len(stretches) == 1 else []
            else:
                stretches[-1].append(self._pattern(cursor, in_target=False))
        return stretches

    def _pattern(self, cursor: _Cursor, in_target: bool) -> Pattern:
        if not in_target and cursor.take(r"\^|\$(?=\s)"):
            return Pattern([], edge=True)
        label = cursor.take(r"([A-Za-z]\w*):")
        pattern = Pattern([], name=label[2] if label else "", negated=bool(cursor.take("!")))
        if pattern.name in self._names:
            raise ValueError(f"two words are named {pattern.name}")
        self._names.update([pattern.name] if label else [])
        if cursor.take("<"):
            while not pattern.choices or cursor.need("[/>]", "/ or >") == "/":
                pattern.choices.append(self._tests(cursor))
        elif run := cursor.take("~"):
            if not in_target or pattern.negated:
                raise ValueError(
                    f"a run of words ({run[1]}) can only be in the target, and not negated"
                )
            pattern.texts = tuple(self._choices(cursor))
            pattern.choices.append(
                self._tests(cursor) if cursor.take(r"(?=\()", spaces=False) else []
            )
        else:
            pattern.choices.append(self._tests(cursor))
        if repeat := cursor.take("[?+*]", spaces=False):
            if not in_target:
                raise ValueError(
                    f"{repeat[1]} repeats a word only in the target; context has gaps instead"
                )
            pattern.least, pattern.most = (
                int(repeat[1] == "+"),
                1 if repeat[1] == "?" else limits.RULE_LENGTH,
            )
        return pattern

    def _tests(self, cursor: _Cursor) -> list[Test]:
        """surface(pos, field=value, field!=value)"""
        tests = [] if cursor.take(r"(?=\()") else [Test("surface", self._choices(cursor))]
        cursor.need(r"\(", "a word's conditions in ( )")
        while not cursor.take(r"\)"):
            named = cursor.take(r"(\w+)\s*(!?)=")
            name, wanted = (
                (self._field(named[2]), not named[3]) if named else ("pos", not cursor.take("!"))
            )
            tests.append(Test(name, self._choices(cursor), wanted))
            for choice in tests[-1].choices if name == "pos" else ():
                if re.fullmatch(r"[\w.*-]+", choice, re.ASCII) and not any(
                    map(Test("pos", [choice]).accepts, self._labels)
                ):
                    raise ValueError(unknown("part of speech", choice, self._labels))
            cursor.need(r",|(?=\))", ", or )")
        return [test for test in tests if test.choices != ["*"] or not test.wanted]

    def _field(self, name: str) -> str:
        if name not in self._fields:
            raise ValueError(unknown("field", name, self._fields))
        return name

    def _reference(self, cursor: _Cursor) -> Reference:
        name, _, field = (
            cursor.need(r"\$?[A-Za-z0-9_]+(?:\.[a-z]+)?", "a word such as $1 or $x.lemma")
            .lstrip("$")
            .partition(".")
        )
        if name not in self._names:
            raise ValueError(unknown("word", name, self._names))
        return Reference(name, self._field(field or "surface"), getter(field or "surface"))

    def _template(self, cursor: _Cursor, in_table: bool = False) -> Template:
        parts: list[str | Reference | Lookup] = []
        cursor.take("")
        while not parts or not cursor.take(r"(?=[\s,)\]]|$)", spaces=False):
            if cursor.take(r"(?=\$)"):
                parts.append(self._reference(cursor))
            elif not in_table and (table := cursor.take(r"([A-Za-z][\w-]*)\[")):
                if table[2] not in self._tables:
                    raise ValueError(unknown("table", table[2], self._tables))
                keys: list[Template] = []
                while not keys or not cursor.take(r"\]"):
                    keys.append(self._template(cursor, in_table=True))
                parts.append(Lookup(self._tables[table[2]], keys))
            else:
                parts.append(cursor.need(_VALUE, "a value").strip('"'))
        return Template(parts)

    def _result(self, cursor: _Cursor) -> Result:
        kept = self._reference(cursor).name if cursor.take(r"(?=\$)") else ""
        surface = (
            ""
            if kept
            else cursor.need(_VALUE, "a word to make, such as *(noun.common) or $1").strip('"')
        )
        settings = []
        if cursor.take(r"\(", spaces=False):
            while not cursor.take(r"\)"):
                named = cursor.take(r"([A-Za-z]\w*)\s*=")
                name = named[2] if named else "pos"
                if name == "surface":
                    raise ValueError(
                        "a rule cannot change the text, only how it is cut and labelled"
                    )
                settings.append((name, self._template(cursor)))
                self._fields.add(name)
                self._labels.update(
                    part
                    for part in settings[-1][1].parts
                    if name == "pos" and isinstance(part, str)
                )
                cursor.need(r",|(?=\))", ", or )")
        return Result(surface, kept, settings)


def _check_results(rule: Rule) -> None:
    """Refuse a result that could never spell the target's text."""
    in_target = {
        "0",
        *(str(n + 1) for n in range(len(rule.target))),
        *(pattern.name for pattern in rule.target),
    }
    for result in rule.results:
        if result.source and result.source not in in_target:
            raise ValueError(f"${result.source} is context; the result is made of the target alone")
    made = "".join(result.surface or "$" for result in rule.results)
    if made.count("*") > 1:
        raise ValueError(
            "the result can have only one *, or its words could be cut in several ways"
        )
    surfaces = [
        p.texts
        or [c for tests in p.choices for t in tests if t.name == "surface" for c in t.choices]
        for p in rule.target
    ]
    literal = all(
        len(s) == 1 and p.least == p.most and not p.negated and len(p.choices) == 1
        for s, p in zip(surfaces, rule.target, strict=True)
    )
    text = "".join(choices[0] for choices in surfaces) if literal else "*"
    if not re.search(r"[*$_]", text + made) and text != made:
        raise ValueError(
            f"the result spells {made}, but the target spells {text}; a rule cannot change the text"
        )
