"""The grammar file: rules with advice per child, a COG score and a SEM action. docs/grammar.md has the format."""

from __future__ import annotations

import graphlib
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from nltk.grammar import Nonterminal

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, code_lines, read_lines
from kiyose.tables import finite, unknown

_NAME = r"[^\W\d][\w.]*+"
_SYMBOL = rf'(?:{_NAME}|"[^"]+")'
_PART = re.compile(
    rf"\s*(?:(cog|sem)\s*=\s*(\S+)|({_SYMBOL}(?:\s*\|\s*{_SYMBOL})*+)\s*(?:\(([^()]*)\))?)"
)


@dataclass(frozen=True)
class Child:
    """A place in a rule: the categories that may fill it, and the advice that is asked first."""

    categories: tuple[str, ...]
    advice: tuple[str, ...]


class Rule:
    """`lhs -> children`. `cog` is a cost or the name of a hook; `sem` names a hook, or is None."""

    def __init__(
        self, lhs: str, children: Sequence[Child], cog: float | str, sem: str | None, line: int
    ) -> None:
        self.lhs, self.children, self.cog, self.sem, self.line = (
            lhs,
            tuple(children),
            cog,
            sem,
            line,
        )
        self.rhs = tuple(Nonterminal("|".join(child.categories)) for child in children)

    def __str__(self) -> str:
        return f"{self.lhs} -> {' '.join(map(str, self.rhs))}"


class Grammar:
    """Rules, a start symbol, and the categories of words, which a lexicon supplies."""

    def __init__(self, lines: Iterable[str], file: StrPath = "<grammar>") -> None:
        self.file = file
        self.rules: list[Rule] = []
        self.word_categories: set[str] = set()
        self._start, start_line = "", 1
        for number, line in _joined(code_lines(lines)):
            keyword, *names = line.split()
            if keyword == "%start" and len(names) == 1:
                self._start, start_line = names[0], number
            elif keyword == "%words":
                self.word_categories.update(names)
            elif keyword.startswith("%"):
                raise FileError("expected `%start CATEGORY` or `%words CATEGORY...`", file, number)
            else:
                self.rules.append(self._read_rule(line, number))
        if not self.rules:
            raise FileError("the grammar has no rules", file, 1)
        self._start = self._start or self.rules[0].lhs
        self.phrase_categories = {rule.lhs for rule in self.rules}
        if self._start not in self.phrase_categories:
            raise FileError(f"no rule makes the start symbol {self._start}", file, start_line)
        self.terminals = {
            c for r in self.rules for child in r.children for c in child.categories if c[0] == '"'
        }
        self._check()

    @classmethod
    def load(cls, path: StrPath, encoding: str | None = None) -> Grammar:
        return cls(read_lines(path, encoding), path)

    @classmethod
    def from_text(cls, text: str) -> Grammar:
        return cls(text.splitlines())

    def start(self) -> Nonterminal:
        return Nonterminal(self._start)

    def check_coverage(self, tokens: Sequence[str]) -> None:
        """NLTK calls this before parsing. Words come from a lexicon here, and an unknown one just has no parse."""

    def advice_names(self) -> list[str]:
        return list(
            dict.fromkeys(
                name for rule in self.rules for child in rule.children for name in child.advice
            )
        )

    def left_corners(self, categories: Iterable[str]) -> frozenset[str]:
        """The categories that a phrase of one of `categories` can begin with, themselves included."""
        found, new = set(), set(categories)
        while new:
            found |= new
            new = {
                c for rule in self.rules if rule.lhs in new for c in rule.children[0].categories
            } - found
        return frozenset(found)

    def _read_rule(self, line: str, number: int) -> Rule:
        head = re.match(rf"\s*({_NAME})\s*(?:->|→)", line)
        if not head:
            raise FileError("expected a rule such as `S -> NP VP(advice)`", self.file, number)
        children, options, at = [], {}, head.end()
        while at < len(line):
            part = _PART.match(line, at)
            if not part:
                raise FileError(
                    f"cannot read {line[at:].strip()[:40]!r} in this rule", self.file, number
                )
            if part[1] in options:
                raise FileError(f"{part[1]} is given twice", self.file, number)
            if part[1]:
                options[part[1]] = part[2]
            else:
                categories = dict.fromkeys(re.findall(_SYMBOL, part[3]))
                children.append(
                    Child(tuple(categories), tuple((part[4] or "").replace(",", " ").split()))
                )
            at = part.end()
        if not 0 < len(children) <= limits.RULE_LENGTH:
            raise FileError(f"a rule needs 1 to {limits.RULE_LENGTH} children", self.file, number)
        score = finite(options.get("cog", "0"))
        return Rule(
            head[1],
            children,
            options["cog"] if score is None else score,
            options.get("sem"),
            number,
        )

    def _check(self) -> None:
        known = self.phrase_categories | self.word_categories
        unary: dict[str, dict[str, int]] = {}
        for rule in self.rules:
            for category in (c for child in rule.children for c in child.categories):
                if category not in known and category not in self.terminals:
                    cause = unknown("category", category, known)
                    raise FileError(
                        f"{cause} (no rule makes it, and %words does not list it)",
                        self.file,
                        rule.line,
                    )
            if len(rule.children) == 1:
                unary.setdefault(rule.lhs, {}).update(
                    dict.fromkeys(rule.children[0].categories, rule.line)
                )
        try:
            graphlib.TopologicalSorter(unary).prepare()
        except graphlib.CycleError as error:
            cycle = error.args[1][::-1]
            raise FileError(
                f"the rules form a cycle: {' -> '.join(cycle)}",
                self.file,
                unary[cycle[0]][cycle[1]],
            ) from None


def _joined(lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """A statement goes on over the indented lines after it that start no rule of their own."""
    start, statement = 0, ""
    for number, line in lines:
        if statement and line[0].isspace() and not re.match(rf"\s*(%|{_NAME}\s*(->|→))", line):
            statement += line
            continue
        if statement:
            yield start, statement
        start, statement = number, line
    if statement:
        yield start, statement
