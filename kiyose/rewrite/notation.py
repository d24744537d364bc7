"""Reading one rule: before [ target ] after -> results {guards}. docs/rewriting.md has it all.

A fault is raised as a ValueError, to which the reader of the file adds the place.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from kiyose import limits
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.messages import message
from kiyose.rewrite.rules import (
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
    stored_name,
)
from kiyose.tables import unknown

_TEXT = r'[^\s()\[\]<>{}",=!|$#:]+'
_VALUE = rf'(?:"[^"]*"|{_TEXT})'
_FIELDS = {"surface", "pos", "lemma", "reading", "tags", "sem", "gloss", "unknown", *INHERENT}
_OUR_KIND_OF_LABEL = re.compile(r"[\w.*-]+", re.ASCII)
_REPEATS = {"?": (0, 1), "*": (0, limits.RULE_LENGTH), "+": (1, limits.RULE_LENGTH)}
_SHOWN_OF_THE_REST = 30


@dataclass
class Definitions:
    """What the statements so far let a rule name. `labels` are parts of speech."""

    sets: dict[str, list[str]] = field(default_factory=dict)
    tables: dict[str, dict[str, str]] = field(default_factory=dict)
    labels: set[str] = field(default_factory=lambda: set(parts_of_speech()))
    fields: set[str] = field(default_factory=_FIELDS.copy)


def within_limit(count: int, limit: int, fault: str) -> None:
    if count > limit:
        raise ValueError(message(f"rewrite.{fault}", limit=limit))


class Cursor:
    """The text of one statement, read from left to right."""

    def __init__(self, text: str) -> None:
        self._text, self._at = text, 0

    def take(self, pattern: str, spaces: bool = True) -> re.Match[str] | None:
        """Move past `pattern`, and perhaps `spaces` before it, if it is next. It is group 1."""
        lead = r"\s*+" if spaces else ""
        found = re.compile(f"{lead}({pattern})").match(self._text, self._at)
        if found:
            self._at = found.end()
        return found

    def need(self, pattern: str, what: str) -> str:
        """`what` is the row of messages/rewrite.tsv that names what is expected."""
        if found := self.take(pattern):
            return found[1]
        expected, rest = message(f"rewrite.{what}"), self.rest()[:_SHOWN_OF_THE_REST]
        if rest:
            raise ValueError(message("rewrite.expected-at", what=expected, rest=rest))
        raise ValueError(message("rewrite.expected-at-end", what=expected))

    def rest(self) -> str:
        return self._text[self._at :].strip()

    def at_end(self) -> bool:
        return bool(self.take("$"))

    def value(self, what: str = "a-value") -> str:
        return self.need(_VALUE, what).strip('"')

    def choices(self, sets: Mapping[str, Sequence[str]]) -> list[str]:
        """Values joined by |, where @name is the values of a set."""
        choices: list[str] = []
        while not choices or self.take(r"\|"):
            value = self.need(_VALUE, "a-value")
            if value[0] != "@":
                choices.append(value.strip('"'))
            elif sets.get(value[1:]):
                choices += sets[value[1:]]
            else:
                raise ValueError(unknown(message("rewrite.set"), value[1:], sets))
            within_limit(len(choices), limits.RULE_EXPANSION, "many-alternatives")
        return choices


class RuleReader:
    def __init__(self, cursor: Cursor, defined: Definitions) -> None:
        self._cursor, self._defined = cursor, defined
        self._take, self._need = cursor.take, cursor.need
        self._names = {"0"}

    def rule(self, name: str, file: str, line: int) -> Rule:
        before = self._context(r"\[", "the-target")
        target: list[Pattern] = []
        while not target or not self._take(r"\]"):
            target.append(self._pattern(in_target=True))
            self._names.add(str(len(target)))
        after = self._context("->|→", "the-result")
        if not any(pattern.least for pattern in target):
            raise ValueError(message("rewrite.all-optional"))
        results = [self._result()]
        while not self._take(r"(?=\{)|$"):
            results.append(self._result())
        guards = []
        while not self._cursor.at_end():
            guards.append(self._guard())
        words = sum(map(len, [*before, target, *after])) + len(results)
        within_limit(words, limits.RULE_LENGTH, "many-words")
        _check_results(target, results)
        outward = [stretch[::-1] for stretch in before[::-1]]
        return Rule(name, file, line, outward, target, after, results, guards)

    def _context(self, until: str, what: str) -> list[list[Pattern]]:
        """Stretches of patterns, with a gap between each two."""
        stretches: list[list[Pattern]] = [[]]
        while not self._take(until):
            if self._take(r"(?=->|→|\[|\]|$)"):
                self._need(until, what)
            if not self._take(r"(?:\*|\.\.\.)(?=\s|\[)"):
                stretches[-1].append(self._pattern(in_target=False))
            elif stretches[-1] or len(stretches) == 1:
                stretches.append([])
        return stretches

    def _pattern(self, in_target: bool) -> Pattern:
        if not in_target and self._take(r"\^|\$(?=\s)"):
            return Pattern([], edge=True)
        name = self._new_name()
        pattern = Pattern([], name=name, negated=bool(self._take("!")))
        if self._take("<"):
            while not pattern.choices or self._need("[/>]", "slash-or-angle") == "/":
                pattern.choices.append(self._tests())
        elif self._take("~"):
            if not in_target or pattern.negated:
                raise ValueError(message("rewrite.misplaced-run"))
            pattern.texts = tuple(self._cursor.choices(self._defined.sets))
            has_tests = self._take(r"(?=\()", spaces=False)
            pattern.choices.append(self._tests() if has_tests else [])
        else:
            pattern.choices.append(self._tests())
        if repeat := self._take("[?+*]", spaces=False):
            if not in_target:
                raise ValueError(message("rewrite.misplaced-repeat", sign=repeat[1]))
            pattern.least, pattern.most = _REPEATS[repeat[1]]
        return pattern

    def _new_name(self) -> str:
        found = self._take(r"([A-Za-z]\w*):")
        if not found:
            return ""
        if found[2] in self._names:
            raise ValueError(message("rewrite.name-twice", name=found[2]))
        self._names.add(found[2])
        return found[2]

    def _tests(self) -> list[Test]:
        """surface(pos, field=value, field!=value)"""
        tests = []
        if not self._take(r"(?=\()"):
            tests.append(Test("surface", self._cursor.choices(self._defined.sets)))
        self._need(r"\(", "conditions")
        while not self._take(r"\)"):
            tests.append(self._test())
            self._need(r",|(?=\))", "comma-or-bracket")
        return [test for test in tests if test.choices != ["*"] or not test.wanted]

    def _test(self) -> Test:
        if named := self._take(r"(\w+)\s*(!?)="):
            name, wanted = self._field(named[2]), not named[3]
        else:
            name, wanted = "pos", not self._take("!")
        choices, labels = self._cursor.choices(self._defined.sets), self._defined.labels
        for choice in filter(_OUR_KIND_OF_LABEL.fullmatch, choices) if name == "pos" else ():
            if not any(map(Test("pos", [choice]).accepts, labels)):
                raise ValueError(unknown(message("words.part-of-speech"), choice, labels))
        return Test(name, choices, wanted)

    def _field(self, name: str) -> str:
        if name not in self._defined.fields:
            raise ValueError(unknown(message("rewrite.field"), name, self._defined.fields))
        return name

    def _reference(self) -> Reference:
        written = self._need(r"\$?[A-Za-z0-9_]+(?:\.[a-z]+)?", "a-reference")
        name, _, field_name = written.lstrip("$").partition(".")
        if name not in self._names:
            raise ValueError(unknown(message("rewrite.word"), name, self._names))
        field_name = self._field(field_name or "surface")
        return Reference(name, field_name, getter(field_name))

    def _guard(self) -> Guard:
        self._need(r"\{", "a-guard")
        left = self._reference()
        equal = self._need("!?=", "a-comparison") == "="
        right = self._reference()
        self._need(r"\}", "closing-brace")
        return Guard(left, right, equal)

    def _template(self, in_table: bool = False) -> Template:
        parts: list[str | Reference | Lookup] = []
        self._take("")
        while not parts or not self._take(r"(?=[\s,)\]]|$)", spaces=False):
            if self._take(r"(?=\$)"):
                parts.append(self._reference())
            elif not in_table and (table := self._take(r"([A-Za-z][\w-]*)\[")):
                parts.append(self._lookup(table[2]))
            else:
                parts.append(self._cursor.value())
        return Template(parts)

    def _lookup(self, name: str) -> Lookup:
        tables = self._defined.tables
        if name not in tables:
            raise ValueError(unknown(message("rewrite.table"), name, tables))
        keys: list[Template] = []
        while not keys or not self._take(r"\]"):
            keys.append(self._template(in_table=True))
        return Lookup(tables[name], keys)

    def _result(self) -> Result:
        source = self._reference().name if self._take(r"(?=\$)") else ""
        surface = "" if source else self._cursor.value("a-word-to-make")
        settings = []
        if self._take(r"\(", spaces=False):
            while not self._take(r"\)"):
                settings.append(self._setting())
                self._need(r",|(?=\))", "comma-or-bracket")
        return Result(surface, source, settings)

    def _setting(self) -> tuple[str, Template]:
        """A field and its new value. Later rules may test the field, or the new label."""
        named = self._take(r"([A-Za-z]\w*)\s*=")
        name = named[2] if named else "pos"
        if name == "surface":
            raise ValueError(message("rewrite.sets-surface"))
        template = self._template()
        self._defined.fields.add(name)
        if name == "pos":
            self._defined.labels.update(part for part in template.parts if isinstance(part, str))
        return stored_name(name), template


def _check_results(target: Sequence[Pattern], results: Sequence[Result]) -> None:
    """Refuse a result that could never spell the target's text."""
    in_target = {str(n) for n in range(len(target) + 1)} | {pattern.name for pattern in target}
    for result in results:
        if result.source and result.source not in in_target:
            raise ValueError(message("rewrite.context-in-result", name=result.source))
    made = "".join(result.surface or "$" for result in results)
    if made.count("*") > 1:
        raise ValueError(message("rewrite.two-stars"))
    text = "".join(map(_only_text, target))
    if not re.search(r"[*$_]", text + made) and text != made:
        raise ValueError(message("rewrite.changes-text", made=made, text=text))


def _only_text(pattern: Pattern) -> str:
    """The one text that a pattern can match, or * if there are several."""
    if pattern.negated or pattern.least != pattern.most or len(pattern.choices) != 1:
        return "*"
    surface_tests = (test for test in pattern.choices[0] if test.name == "surface")
    texts = pattern.texts or [choice for test in surface_tests for choice in test.choices]
    return texts[0] if len(texts) == 1 else "*"
