"""Reading the text of a grammar file. docs/grammar.md has the format.

Nishino, Washikita and Ishii write a rule as `(CAT0 ((CAT1 ADV1) ... (CATn ADVn)) COG SEM)`.
Here it is `CAT0 -> CAT1(ADV1) ... CATn(ADVn)  cog=COG  sem=SEM`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, code_lines
from kiyose.messages import message
from kiyose.tables import finite

_NAME = r"[^\W\d][\w.]*+"
_SYMBOL = rf'(?:{_NAME}|"[^"]+")'
_LEFT_SIDE = re.compile(rf"\s*({_NAME})\s*(?:->|→)")
_OPTION = re.compile(r"\s*(?P<name>cog|sem)\s*=\s*(?P<value>\S+)")
_CHILD = re.compile(
    rf"\s*(?P<categories>{_SYMBOL}(?:\s*\|\s*{_SYMBOL})*+)\s*(?:\((?P<advice>[^()]*)\))?"
)
_MOST_QUOTED = 40


@dataclass(frozen=True)
class Child:
    """A place in a rule: the categories that may fill it, and the advice that is asked first."""

    categories: tuple[str, ...]
    advice: tuple[str, ...]

    def __str__(self) -> str:
        return "|".join(self.categories)


@dataclass(frozen=True, eq=False)
class Rule:
    """`lhs -> children`. `cog` is a cost or the name of a hook; `sem` names a hook, or is None."""

    lhs: str
    children: tuple[Child, ...]
    cog: float | str
    sem: str | None
    line: int

    def __str__(self) -> str:
        return f"{self.lhs} -> {' '.join(map(str, self.children))}"


def is_quoted(category: str) -> bool:
    """Whether this is a token that a rule spells out, such as `"dogs"`."""
    return category.startswith('"')


def statements(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Each rule or directive with its line number. It goes on over the indented lines after it."""
    start, statement = 0, ""
    for number, line in code_lines(lines):
        starts_its_own = line.lstrip().startswith("%") or _LEFT_SIDE.match(line)
        if statement and line[0].isspace() and not starts_its_own:
            statement += line
            continue
        if statement:
            yield start, statement
        start, statement = number, line
    if statement:
        yield start, statement


def read_rule(text: str, file: StrPath, line: int) -> Rule:
    left_side = _LEFT_SIDE.match(text)
    if not left_side:
        raise FileError(message("grammar.expected-rule"), file, line)
    children: list[Child] = []
    options: dict[str, str] = {}
    at = left_side.end()
    while at < len(text):
        if part := _OPTION.match(text, at):
            if part["name"] in options:
                raise FileError(message("grammar.given-twice", name=part["name"]), file, line)
            options[part["name"]] = part["value"]
        elif part := _CHILD.match(text, at):
            categories = dict.fromkeys(re.findall(_SYMBOL, part["categories"]))
            advice = (part["advice"] or "").replace(",", " ").split()
            children.append(Child(tuple(categories), tuple(advice)))
        else:
            rest = text[at:].strip()[:_MOST_QUOTED]
            raise FileError(message("grammar.unreadable", text=rest), file, line)
        at = part.end()
    if not 0 < len(children) <= limits.RULE_LENGTH:
        raise FileError(message("grammar.children", limit=limits.RULE_LENGTH), file, line)
    number = finite(options.get("cog", "0"))
    cog = options["cog"] if number is None else number
    return Rule(left_side[1], tuple(children), cog, options.get("sem"), line)
