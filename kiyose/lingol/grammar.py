"""A grammar: its rules, checked as a whole, and the two tables that a left-corner parse needs."""

from __future__ import annotations

import graphlib
from collections.abc import Iterable, Iterator, Sequence

from nltk.grammar import Nonterminal

from kiyose.errors import FileError
from kiyose.files import StrPath, read_lines
from kiyose.lingol.notation import Child, Rule, is_quoted, read_rule, statements
from kiyose.messages import message
from kiyose.tables import unknown


class Grammar:
    """Rules, a start symbol, and the categories of words, which a lexicon supplies.

    `begun_by[category]` are the rules whose first child may be of that category.
    `corners[rule][n]` are the categories that the rule's nth child may begin with. They are empty
    for a child that can only be one word, such as a suffix, since nothing need be predicted.
    """

    def __init__(self, lines: Iterable[str], file: StrPath = "<grammar>") -> None:
        self.file = file
        self.rules: list[Rule] = []
        self.word_categories: set[str] = set()
        self._start = self._read(lines)
        self.phrase_categories = {rule.lhs for rule in self.rules}
        self._refuse_unknown_categories()
        self._refuse_cycles()

        self.begun_by: dict[str, list[Rule]] = {}
        for rule in self.rules:
            for category in rule.children[0].categories:
                self.begun_by.setdefault(category, []).append(rule)
        self.start_corners = self.left_corners([self._start])
        corners = {child: self._corners_of(child) for child in {c for _, c in self._children()}}
        self.corners = {rule: [corners[child] for child in rule.children] for rule in self.rules}

    @classmethod
    def load(cls, path: StrPath, encoding: str | None = None) -> Grammar:
        return cls(read_lines(path, encoding), path)

    @classmethod
    def from_text(cls, text: str) -> Grammar:
        return cls(text.splitlines())

    def start(self) -> Nonterminal:
        return Nonterminal(self._start)

    def check_coverage(self, tokens: Sequence[str]) -> None:
        """NLTK calls this before parsing. Here, an unknown word just has no parse."""

    def advice_names(self) -> list[str]:
        names = (name for _, child in self._children() for name in child.advice)
        return list(dict.fromkeys(names))

    def left_corners(self, categories: Iterable[str]) -> frozenset[str]:
        """The categories that a phrase of one of these can begin with, themselves included."""
        found: set[str] = set()
        new = set(categories)
        while new:
            found |= new
            firsts = (rule.children[0] for rule in self.rules if rule.lhs in new)
            new = {category for child in firsts for category in child.categories} - found
        return frozenset(found)

    def _corners_of(self, child: Child) -> frozenset[str]:
        may_be_phrase = not self.phrase_categories.isdisjoint(child.categories)
        may_begin_input = not self.start_corners.isdisjoint(child.categories)
        return self.left_corners(child.categories if may_be_phrase or may_begin_input else ())

    def _children(self) -> Iterator[tuple[Rule, Child]]:
        return ((rule, child) for rule in self.rules for child in rule.children)

    def _read(self, lines: Iterable[str]) -> str:
        """Take in the rules and the categories of words, and give the start symbol."""
        start, start_line = "", 1
        for line, statement in statements(lines):
            keyword, *names = statement.split()
            if keyword == "%start" and len(names) == 1:
                start, start_line = names[0], line
            elif keyword == "%words":
                self.word_categories.update(names)
            elif keyword.startswith("%"):
                raise FileError(message("grammar.expected-directive"), self.file, line)
            else:
                self.rules.append(read_rule(statement, self.file, line))
        if not self.rules:
            raise FileError(message("grammar.no-rules"), self.file, 1)
        if start and all(rule.lhs != start for rule in self.rules):
            raise FileError(message("grammar.no-start", start=start), self.file, start_line)
        return start or self.rules[0].lhs

    def _refuse_unknown_categories(self) -> None:
        known = self.phrase_categories | self.word_categories
        for rule, child in self._children():
            for category in child.categories:
                if category not in known and not is_quoted(category):
                    cause = unknown(message("words.category"), category, known)
                    raise FileError(message("grammar.unmade", cause=cause), self.file, rule.line)

    def _refuse_cycles(self) -> None:
        """One-child rules that lead back to their own left side would give endless trees."""
        lines: dict[str, dict[str, int]] = {}
        for rule, child in self._children():
            if len(rule.children) == 1:
                lines.setdefault(rule.lhs, {}).update(dict.fromkeys(child.categories, rule.line))
        try:
            graphlib.TopologicalSorter(lines).prepare()
        except graphlib.CycleError as error:
            cycle = error.args[1][::-1]
            cause = message("grammar.cycle", cycle=" -> ".join(cycle))
            raise FileError(cause, self.file, lines[cycle[0]][cycle[1]]) from None
