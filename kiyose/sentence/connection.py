"""The connection grammar: which morpheme may follow which (Miyazaki and Takahashi, §4). See cfg/connection.cfg."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any, NamedTuple

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, code_lines, read_lines
from kiyose.tables import finite, unknown

START, END = "<start>", "<end>"


class Side(NamedTuple):
    """A morpheme as one neighbour sees it: an attribute and, where it matters, the word.

    A `bound` side is a suffix in a shape that only follows its stem. A side that is the middle of a three-term
    rule has that rule's number in `triple`, and connects by that rule alone.
    """

    attribute: str
    word: str = ""
    bound: bool = False
    triple: int = -1

    @property
    def name(self) -> str:
        return (
            f"{self.attribute} {self.word}".rstrip() + "~" * self.bound + "³" * (self.triple >= 0)
        )


Procedure = Callable[[Side, Side], bool]


class Term(NamedTuple):
    """One (attribute "word" $procedure *probability <boundary>) of a rule, with its wildcard expanded."""

    attributes: frozenset[str]
    word: str = ""
    procedure: str = ""
    probability: float = 1.0
    boundary: bool = False

    def fits(self, side: Side) -> bool:
        return side.attribute in self.attributes and self.word in ("", side.word.partition(" ")[0])


class Link(NamedTuple):
    left: Term
    right: Term
    line: int


class Triple(NamedTuple):
    firsts: list[Term]
    middles: list[Term]
    lasts: list[Term]
    line: int


class Verdict(NamedTuple):
    """Whether two sides connect. `lines` are the rules that say so; `boundary` is set between phrases."""

    probability: float
    lines: tuple[int, ...] = ()
    boundary: bool = False


class _List(list[Any]):
    line = 0


def _statements(path: StrPath) -> Iterator[_List]:
    stack: list[_List] = []
    for number, line in code_lines(read_lines(path)):
        for token in re.findall(r'"[^"]*"|[()]|[^\s()]+', line):
            if token == "(":
                stack.append(_List())
                stack[-1].line = number
                if len(stack) > 3:
                    raise FileError(
                        "a bracket of this statement is never closed", path, stack[0].line
                    )
            elif not stack:
                raise FileError(f"{token!r} stands outside any statement", path, number)
            elif token != ")":
                stack[-1].append(token)
            elif len(stack) > 1:
                stack[-2].append(stack.pop())
            else:
                yield stack.pop()
    if stack:
        raise FileError("a bracket of this statement is never closed", path, stack[0].line)


class ConnectionGrammar:
    """The rules of a file, over these `attributes`, with the `procedures` that they may call."""

    def __init__(
        self, path: StrPath, attributes: Collection[str], procedures: Mapping[str, Procedure]
    ) -> None:
        self.path, self._attributes, self._procedures = path, [*attributes, START, END], procedures
        self._sets: dict[str, list[Term]] = {}
        self._links: list[Link] = []
        self._same_as: dict[str, str] = {}
        self._boundaries: dict[str, None] = {}
        self._following: dict[Side, list[Link]] = {}
        self.triples: list[Triple] = []
        for statement in _statements(path):
            try:
                self._read(statement)
            except ValueError as error:
                raise FileError(str(error), path, statement.line) from None
        self._links.sort(key=lambda link: not (link.left.word or link.right.word))
        terms = [t for link in self._links for t in link[:2]] + [
            t for x in self.triples for part in x[:3] for t in part
        ]
        self.words = {term.word for term in terms if term.word}

    def _read(self, statement: _List) -> None:
        scale = (
            _probability(statement.pop())
            if statement and str(statement[-1]).startswith("*")
            else 1.0
        )
        match statement:
            case [[str(name)], ":", list(members)]:
                self._sets[name] = self._all(members)
            case [[str(name)], "=", [str(model)]]:
                for attribute in self._expand(name):
                    (self._same_as[attribute],) = self._expand(model, exactly_one=True)
            case [list(left), list(rights)]:
                firsts, lasts = self._terms(left), self._all(rights, scale)
                if len(self._links) + len(firsts) * len(lasts) > limits.RULE_EXPANSION:
                    raise ValueError(
                        f"the rules expand to more than {limits.RULE_EXPANSION:,} pairs"
                    )
                self._links += [
                    Link(first, last, statement.line) for first in firsts for last in lasts
                ]
            case [list(left), list(middle), list(rights)]:
                self.triples.append(
                    Triple(
                        self._terms(left),
                        self._terms(middle),
                        self._all(rights, scale),
                        statement.line,
                    )
                )
            case _:
                raise ValueError(
                    "expected ((p) ((q)...)), ((p) (q) ((r)...)), ((NAME) : ((p)...)) or ((p) = (q))"
                )

    def _all(self, terms: list[Any], scale: float = 1.0) -> list[Term]:
        found = [term for parts in terms for term in self._terms(parts)]
        if len(found) > limits.RULE_EXPANSION:
            raise ValueError(f"the list expands to more than {limits.RULE_EXPANSION:,} terms")
        return [term._replace(probability=term.probability * scale) for term in found]

    def _terms(self, parts: Any) -> list[Term]:
        if (
            not isinstance(parts, list)
            or not parts
            or not all(isinstance(part, str) for part in parts)
        ):
            raise ValueError('expected a term such as (noun.*) or (verb "する" *0.5)')
        terms = self._sets.get(parts[0]) or [Term(self._expand(parts[0]))]
        for part in parts[1:]:
            if part[0] == '"':
                terms = [term._replace(word=part.strip('"')) for term in terms]
            elif part[0] == "$":
                if part[1:] not in self._procedures:
                    raise ValueError(unknown("procedure", part[1:], self._procedures))
                terms = [term._replace(procedure=part[1:]) for term in terms]
            elif re.fullmatch(r"<\w+>", part):
                terms = [term._replace(boundary=True) for term in terms]
            else:
                terms = [
                    term._replace(probability=term.probability * _probability(part))
                    for term in terms
                ]
        return terms

    def _expand(self, pattern: str, exactly_one: bool = False) -> frozenset[str]:
        if re.fullmatch(r"<\w+>", pattern):
            self._boundaries.update({} if pattern in (START, END) else {pattern: None})
            return frozenset([pattern])
        found = frozenset(a for a in self._attributes if fnmatch.fnmatchcase(a, pattern))
        if not found or (exactly_one and len(found) > 1):
            raise ValueError(unknown("attribute or set", pattern, [*self._attributes, *self._sets]))
        return found

    def _direct(self, left: Side, right: Side) -> Verdict | None:
        if left not in self._following:
            models = [
                left,
                left._replace(attribute=self._same_as.get(left.attribute, left.attribute)),
            ]
            self._following[left] = [
                link for link in self._links if any(map(link.left.fits, models))
            ]
        for link in self._following[left]:
            if link.right.fits(right) and self._agrees(link, left, right):
                return Verdict(
                    link.left.probability * link.right.probability,
                    (link.line,),
                    link.right.boundary,
                )
            for name in (
                link.right.attributes.intersection(self._boundaries)
                if left.attribute[0] != "<"
                else ()
            ):
                if not right.bound and (onward := self._direct(Side(name), right)):
                    return Verdict(
                        link.right.probability * onward.probability,
                        (link.line, *onward.lines),
                        True,
                    )
        return None

    def _agrees(self, link: Link, left: Side, right: Side) -> bool:
        names = {link.left.procedure, link.right.procedure} - {""}
        return (not right.bound or "sounds" in names) and all(
            self._procedures[name](left, right) for name in names
        )

    def verdict(self, left: Side, right: Side) -> Verdict:
        """Whether the morpheme whose right side is `left` may be followed by the one whose left side is `right`."""
        if left.triple >= 0:
            triple = self.triples[left.triple]
            fitting = (
                term.probability for term in triple.lasts if term.fits(right) and not right.bound
            )
            return Verdict(next(fitting, 0.0), (triple.line,))
        if right.triple >= 0 and not any(
            term.fits(left) for term in self.triples[right.triple].firsts
        ):
            return Verdict(0.0, (self.triples[right.triple].line,))
        return self._direct(left, right) or Verdict(0.0)

    def triples_around(self, left: Side) -> list[int]:
        """The three-term rules that have the morpheme with this left side in the middle."""
        return [
            n
            for n, triple in enumerate(self.triples)
            if any(term.fits(left) for term in triple.middles)
        ]


def _probability(text: str) -> float:
    value = finite(text[1:]) if text[0] == "*" else None
    if value is None or not 0 <= value <= 1:
        raise ValueError(
            f'expected a probability from *0 to *1, a "word" or a $procedure, not {text!r}'
        )
    return value
