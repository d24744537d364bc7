"""Applying rewrite rules.

Rules apply in the order of the file, each in one sweep from left to right. A rule never sees what
it has itself made, so rewriting always ends.
"""

from __future__ import annotations

import os

from kiyose import limits
from kiyose.cache import Memo
from kiyose.errors import FileError
from kiyose.messages import message
from kiyose.rewrite.files import locate, read_rules
from kiyose.rewrite.matching import Sweep
from kiyose.rewrite.results import made_by
from kiyose.rewrite.rules import Pattern
from kiyose.sentence.records import Firing, SentenceRecord, Token

_MOST_REMEMBERED = 50_000


class Rewriter:
    """The rules of one rule set. It pickles as the set's name or path."""

    def __init__(self, name: str, encoding: str | None = None) -> None:
        self.name, self._path, self._encoding = name, locate(name), encoding
        self.rules = read_rules(self._path, encoding)
        self._openers = Memo(self._rules_opened_by, _MOST_REMEMBERED)

    def __reduce__(self) -> tuple[object, ...]:
        return Rewriter, (os.path.abspath(self._path), self._encoding)

    def _rules_opened_by(self, word: tuple[str, str, str]) -> frozenset[int]:
        """The rules whose target might start with this surface, part of speech and lemma."""
        fields = dict(zip(("surface", "pos", "lemma"), word, strict=True))
        return frozenset(
            n for n, rule in enumerate(self.rules) if _may_open(rule.target[0], fields)
        )

    def _rules_for(self, tokens: list[Token]) -> list[frozenset[int]]:
        return [self._openers[token.surface, token.pos, token.lemma] for token in tokens]

    def rewrite(self, sentence: SentenceRecord) -> SentenceRecord:
        tokens, firings = sentence.morphemes, list(sentence.firings)
        openers = self._rules_for(tokens)
        wanted = frozenset[int]().union(*openers)
        for number, rule in enumerate(self.rules):
            if number not in wanted:
                continue
            sweep, done = Sweep(rule, tokens), 0
            new_tokens: list[Token] = []
            new_openers: list[frozenset[int]] = []
            for at in [at for at, rules in enumerate(openers) if number in rules]:
                bindings = sweep.match(at) if at >= done else None
                if bindings and (made := made_by(rule, bindings)):
                    target, fresh = tuple(bindings["0"]), self._rules_for(made)
                    new_tokens += tokens[done:at] + made
                    new_openers += openers[done:at] + fresh
                    firings.append(Firing(rule.name, rule.file, rule.line, target, tuple(made)))
                    wanted, done = wanted.union(*fresh), at + len(target)
            if done:
                tokens, openers = new_tokens + tokens[done:], new_openers + openers[done:]
                if len(tokens) > limits.REWRITE_GROWTH * len(sentence.text):
                    raise FileError(message("rewrite.empty-words"), rule.file, rule.line)
        return sentence._replace(morphemes=tokens, firings=tuple(firings))


def _may_open(pattern: Pattern, fields: dict[str, str]) -> bool:
    if pattern.negated or not pattern.least:
        return True
    if pattern.texts and not pattern.may_spell(fields["surface"]):
        return False
    return any(
        all(test.accepts(fields[test.name]) for test in tests if test.name in fields)
        for tests in pattern.choices
    )
