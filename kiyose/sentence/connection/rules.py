"""The rules of the connection grammar, and reading them (Miyazaki and Takahashi, §4).

cfg/connection.cfg describes the language.
"""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, code_lines, read_lines
from kiyose.messages import message
from kiyose.tables import finite, unknown

START, END = "<start>", "<end>"

_TOKEN = re.compile(r'"[^"]*"|[()]|[^\s()]+')
_VIRTUAL_WORD = re.compile(r"<\w+>")
_DEEPEST = 3


class Side(NamedTuple):
    """A morpheme as one neighbour sees it: an attribute and, where it matters, the word.

    A `bound` side is a suffix in a shape that only follows its stem. A side that is the middle of
    a three-term rule has that rule's number in `triple`, and connects by that rule alone.
    """

    attribute: str
    word: str = ""
    bound: bool = False
    triple: int = -1

    @property
    def name(self) -> str:
        """What a cost file calls it."""
        marks = "~" * self.bound + "³" * (self.triple >= 0)
        return f"{self.attribute} {self.word}".rstrip() + marks

    @property
    def cited(self) -> str:
        """The word as a rule names it. A suffix's word is its key, which starts with its form."""
        return self.word.partition(" ")[0]


class Term(NamedTuple):
    """One (attribute "word" $procedure *probability <boundary>), with its wildcard expanded."""

    attributes: frozenset[str]
    word: str = ""
    procedure: str = ""
    probability: float = 1.0
    boundary: bool = False

    def fits(self, side: Side) -> bool:
        return side.attribute in self.attributes and self.word in ("", side.cited)

    def scaled(self, factor: float) -> Term:
        return self._replace(probability=self.probability * factor)


class Link(NamedTuple):
    """A rule of two terms."""

    left: Term
    right: Term
    line: int


class Triple(NamedTuple):
    """A rule of three terms."""

    firsts: list[Term]
    middles: list[Term]
    lasts: list[Term]
    line: int


class _Bracket(list[Any]):
    """What stands between a pair of brackets, and the line where it opens."""

    def __init__(self, line: int) -> None:
        self.line = line


def _statements(path: StrPath) -> Iterator[_Bracket]:
    stack: list[_Bracket] = []
    for number, line in code_lines(read_lines(path)):
        for token in _TOKEN.findall(line):
            if token == "(":
                stack.append(_Bracket(number))
                if len(stack) > _DEEPEST:
                    raise FileError(message("connection.never-closed"), path, stack[0].line)
            elif not stack:
                raise FileError(message("connection.outside", token=token), path, number)
            elif token != ")":
                stack[-1].append(token)
            elif len(stack) > 1:
                stack[-2].append(stack.pop())
            else:
                yield stack.pop()
    if stack:
        raise FileError(message("connection.never-closed"), path, stack[0].line)


def _probability(text: str) -> float:
    value = finite(text[1:]) if text[0] == "*" else None
    if value is None or not 0 <= value <= 1:
        raise ValueError(message("connection.bad-probability", text=text))
    return value


class Rules:
    """The rules of a file, which may name these `attributes` and `procedures`.

    `same_as` gives the attribute that another connects as. `boundaries` are the virtual words that
    may stand between two others, such as <phrase>.
    """

    def __init__(
        self, path: StrPath, attributes: Collection[str], procedures: Collection[str]
    ) -> None:
        self._attributes, self._procedures = [*attributes, START, END], procedures
        self._sets: dict[str, list[Term]] = {}
        self.links: list[Link] = []
        self.triples: list[Triple] = []
        self.same_as: dict[str, str] = {}
        self.boundaries: set[str] = set()
        for statement in _statements(path):
            try:
                self._read(statement)
            except ValueError as error:
                raise FileError(error.args[0], path, statement.line) from None

    def terms(self) -> Iterator[Term]:
        for link in self.links:
            yield from (link.left, link.right)
        for triple in self.triples:
            yield from (*triple.firsts, *triple.middles, *triple.lasts)

    def _read(self, statement: _Bracket) -> None:
        has_factor = statement and str(statement[-1]).startswith("*")
        factor = _probability(statement.pop()) if has_factor else 1.0
        match statement:
            case [[str(name)], ":", list(members)]:
                self._sets[name] = self._list(members)
            case [[str(name)], "=", [str(model)]]:
                for attribute in self._expand(name):
                    (self.same_as[attribute],) = self._expand(model, exactly_one=True)
            case [list(left), list(rights)]:
                firsts, lasts = self._term(left), self._list(rights, factor)
                if len(self.links) + len(firsts) * len(lasts) > limits.RULE_EXPANSION:
                    raise ValueError(message("connection.many-pairs", limit=limits.RULE_EXPANSION))
                self.links += [Link(a, b, statement.line) for a in firsts for b in lasts]
            case [list(left), list(middle), list(rights)]:
                terms = self._term(left), self._term(middle), self._list(rights, factor)
                self.triples.append(Triple(*terms, statement.line))
            case _:
                raise ValueError(message("connection.bad-statement"))

    def _list(self, members: list[Any], factor: float = 1.0) -> list[Term]:
        terms = [term for member in members for term in self._term(member)]
        if len(terms) > limits.RULE_EXPANSION:
            raise ValueError(message("connection.many-terms", limit=limits.RULE_EXPANSION))
        return [term.scaled(factor) for term in terms]

    def _term(self, parts: Any) -> list[Term]:
        """One term as it is written. It is several if it names a set."""
        if not parts or not isinstance(parts, list) or any(isinstance(p, list) for p in parts):
            raise ValueError(message("connection.bad-term"))
        terms = self._sets.get(parts[0]) or [Term(self._expand(parts[0]))]
        for part in parts[1:]:
            terms = [self._qualified(term, part) for term in terms]
        return terms

    def _qualified(self, term: Term, part: str) -> Term:
        if part[0] == '"':
            return term._replace(word=part.strip('"'))
        if part[0] == "$":
            if part[1:] not in self._procedures:
                kind = message("connection.procedure")
                raise ValueError(unknown(kind, part[1:], self._procedures))
            return term._replace(procedure=part[1:])
        if _VIRTUAL_WORD.fullmatch(part):
            return term._replace(boundary=True)
        return term.scaled(_probability(part))

    def _expand(self, pattern: str, exactly_one: bool = False) -> frozenset[str]:
        if _VIRTUAL_WORD.fullmatch(pattern):
            self.boundaries |= {pattern} - {START, END}
            return frozenset([pattern])
        found = frozenset(a for a in self._attributes if fnmatch.fnmatchcase(a, pattern))
        if not found or (exactly_one and len(found) > 1):
            kind = message("connection.attribute-or-set")
            raise ValueError(unknown(kind, pattern, [*self._attributes, *self._sets]))
        return found
