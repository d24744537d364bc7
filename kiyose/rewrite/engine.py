"""Applying rewrite rules.

Rules apply in the order of the file, each in one sweep from left to right. A rule never sees what
it has itself made, so rewriting always ends.
"""

from __future__ import annotations

import os
from functools import reduce
from operator import or_

from kiyose import limits
from kiyose.errors import FileError
from kiyose.messages import message
from kiyose.rewrite.files import locate, read_rules
from kiyose.rewrite.index import PatternIndex, Word
from kiyose.rewrite.matching import Sweep
from kiyose.rewrite.results import labelled, made_by
from kiyose.rewrite.rules import Bindings, Pattern, Rule
from kiyose.sentence.records import Firing, SentenceRecord, Token, new_record


class Rewriter:
    """The rules of one rule set. It pickles as the set's name or path."""

    def __init__(self, name: str, encoding: str | None = None) -> None:
        self.name, self._path, self._encoding = name, locate(name), encoding
        self.rules = read_rules(self._path, encoding)
        self._index = PatternIndex(self.rules)
        self._needs = [(rule, _needed(rule)) for rule in self.rules]

    def __reduce__(self) -> tuple[object, ...]:
        return Rewriter, (os.path.abspath(self._path), self._encoding)

    def rewrite(self, sentence: SentenceRecord) -> SentenceRecord:
        draft = _Draft(self._index, sentence)
        for rule, needed in self._needs:
            for bits in needed:
                if not bits & draft.bits:
                    break
            else:
                draft.apply(rule)
                if len(draft.tokens) > limits.REWRITE_GROWTH * len(sentence.text):
                    raise FileError(message("rewrite.empty-words"), rule.file, rule.line)
        return sentence._replace(morphemes=draft.tokens, firings=tuple(draft.firings))


def _is_needed(pattern: Pattern) -> bool:
    return bool(pattern.least) and not pattern.negated and not pattern.edge


def _needed(rule: Rule) -> list[int]:
    """The bits of each pattern that some word must fit, if the rule is to fire."""
    return [pattern.bits for pattern in rule.patterns() if _is_needed(pattern)]


class _Draft:
    """A sentence as the rules so far have left it. `bits` has all that any of its words has had."""

    def __init__(self, index: PatternIndex, sentence: SentenceRecord) -> None:
        self._index = index
        self.tokens, self.firings = list(sentence.morphemes), list(sentence.firings)
        self._words = index.words(self.tokens)
        self.bits = reduce(or_, [word.bits for word in self._words], 0)

    def apply(self, rule: Rule) -> None:
        first = rule.target[0]
        if _is_needed(first):
            starts = [at for at, word in enumerate(self._words) if word.bits & first.bits]
        else:
            words = enumerate(self._words)
            starts = [at for at, word in words if not first.least or first.fits(word.bits)]
        if rule.only_relabels and first.least:
            self._relabel(rule, starts)
        elif starts:
            self._sweep(rule, starts)

    def _relabel(self, rule: Rule, starts: list[int]) -> None:
        """Most firings are of this kind, and what they make of a word is the same anywhere."""
        tokens, words = self.tokens, self._words
        for at in starts:
            old, word = tokens[at], words[at].relabelled.get(rule)
            if word is None:
                bindings: Bindings = dict.fromkeys(["0", "1", rule.target[0].name], (old,))
                made = labelled(old, rule.results[0], bindings)
                word = words[at].relabelled[rule] = self._index.new_word(made)
            surface, _, _, pos, lemma, reading, tags, features, _ = word.token
            labels = (pos, lemma, reading, tags, features, old.starts_phrase)
            new = tokens[at] = new_record(Token, (surface, old.start, old.end, *labels))
            words[at] = word
            self.bits |= word.bits
            self.firings.append(
                new_record(Firing, (rule.name, rule.file, rule.line, (old,), (new,)))
            )

    def _sweep(self, rule: Rule, starts: list[int]) -> None:
        sweep, done = Sweep(rule, self.tokens, self._words), 0
        tokens: list[Token] = []
        words: list[Word] = []
        for at in starts:
            bindings = sweep.match(at) if at >= done else None
            if bindings and (made := made_by(rule, bindings)):
                target, fresh = tuple(bindings["0"]), list(map(self._index.new_word, made))
                tokens += self.tokens[done:at] + made
                words += self._words[done:at] + fresh
                self.firings.append(Firing(rule.name, rule.file, rule.line, target, tuple(made)))
                self.bits = reduce(or_, [word.bits for word in fresh], self.bits)
                done = at + len(target)
        if done:
            self.tokens, self._words = tokens + self.tokens[done:], words + self._words[done:]
