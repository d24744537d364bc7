"""Applying rewrite rules.

Rules apply in the order of the file, each in one sweep from left to right. A rule never sees what it has itself
made, so rewriting always ends. What lies beyond a gap is found once for the sweep, not once for each target.
"""

from __future__ import annotations

import bisect
import os
from collections.abc import Iterator, Sequence
from typing import Any

from kiyose import limits
from kiyose.errors import FileError
from kiyose.rewrite.patterns import Bindings, Pattern, Result, Rule, Test, stored_name
from kiyose.rewrite.reader import RuleReader, locate
from kiyose.script import kana
from kiyose.sentence.records import Firing, SentenceRecord, Token

_MOST_TRIES = 64
"""How many matches beyond its gaps a rule tries against its guards, for one target."""


class _Sweep:
    """One rule over one sentence."""

    def __init__(self, rule: Rule, tokens: list[Token]) -> None:
        self._rule, self._tokens, self._tries = rule, tokens, 0
        self._places: dict[int, dict[str, list[int]]] = {}

    def match(self, start: int) -> tuple[int, Bindings] | None:
        rule, tokens, end = self._rule, self._tokens, start
        bindings: Bindings = {}
        for number, pattern in enumerate(rule.target, 1):
            reach = pattern.reach(tokens, end)
            if reach is None:
                return None
            bindings[pattern.name] = bindings[str(number)] = tokens[end:reach]
            end = reach
        bindings["0"], self._tries = tokens[start:end], 0
        for before in self._context(rule.before, 0, start - 1, -1, bindings):
            for both in self._context(rule.after, 0, end, 1, before):
                return end, both
        return None

    def _stretch(self, patterns: list[Pattern], at: int, step: int) -> Bindings | None:
        found: Bindings = {}
        for pattern in patterns:
            token = self._tokens[at] if 0 <= at < len(self._tokens) else None
            if not pattern.fits(token):
                return None
            found[pattern.name] = [token] if token else []
            at += step
        return found

    def _context(
        self, stretches: list[list[Pattern]], index: int, at: int, step: int, bindings: Bindings
    ) -> Iterator[Bindings]:
        """The ways to match the stretches from `index` on, going `step` from `at`, nearest first."""
        if index == len(stretches):
            yield bindings
            return
        patterns, guards = stretches[index], self._rule.guards
        for place in self._beyond_gap(patterns, at, step, bindings) if index else [at]:
            found = self._stretch(patterns, place, step)
            if found is not None:
                found = bindings | found
                if all(guard.holds(found) for guard in guards):
                    yield from self._context(
                        stretches, index + 1, place + step * len(patterns), step, found
                    )
            self._tries += 1
            if (
                not guards or self._tries > _MOST_TRIES
            ):  # With no guard, the nearest match is as good as any.
                return

    def _beyond_gap(
        self, patterns: list[Pattern], at: int, step: int, bindings: Bindings
    ) -> Iterator[int]:
        """The places from `at` on where a stretch matches. They are indexed by what a guard will compare."""
        names = {pattern.name for pattern in patterns}
        sides = [
            (a, b)
            for g in self._rule.guards
            if g.equal
            for a, b in ((g.left, g.right), (g.right, g.left))
        ]
        here, known = next(
            ((a, b) for a, b in sides if a.name in names and b.name in bindings), (None, None)
        )
        if id(patterns) not in self._places:
            places = self._places[id(patterns)] = {}
            for place in range(-1, len(self._tokens) + 1):
                if (found := self._stretch(patterns, place, step)) is not None:
                    places.setdefault(here(found) if here else "", []).append(place)
        row = self._places[id(patterns)].get(known(bindings) if known else "", [])
        order = (
            range(bisect.bisect_left(row, at), len(row))
            if step > 0
            else range(bisect.bisect_right(row, at) - 1, -1, -1)
        )
        return (row[n] for n in order)


def _lengths(results: Sequence[Result], bindings: Bindings, text: str) -> list[int] | None:
    """How much of the target's text each result takes, if they spell it."""
    if len(results) == 1 and results[0].surface == "*":
        return [len(text)]
    surfaces = [
        "".join(t.surface for t in bindings[r.source]) if r.source else r.surface for r in results
    ]
    spare = len(text) - sum(
        len(s) - (not r.source and "*" in s) for r, s in zip(results, surfaces, strict=True)
    )
    shapes = [
        s if r.source else s.replace("*", "_" * spare)
        for r, s in zip(results, surfaces, strict=True)
    ]
    spelt = "".join(shapes)
    fits = (
        spare >= 0
        and len(spelt) == len(text)
        and all(a in (b, "_") for a, b in zip(spelt, text, strict=True))
    )
    return list(map(len, shapes)) if fits else None


def _cut(target: Sequence[Token], start: int, end: int, taken: set[int]) -> Token:
    """The stretch of the target from `start` to `end` as one token, labelled as the word that it starts in.

    A word's tags go to the stretch that has its end; `taken` are those already given away.
    """
    inside = [t for t in target if t.start < end and t.end > start] or [
        t for t in target if t.start <= start <= t.end
    ]
    first, surface, reading = inside[0], "", ""
    for token in inside:
        a, b = max(start, token.start) - token.start, min(end, token.end) - token.start
        extra = len(token.reading) - len(
            token.surface
        )  # Kanji make the reading longer; the cut is in kana.
        surface += token.surface[a:b]
        reading += token.reading[
            a and a + extra * kana.is_kana(token.surface[a:]) : b
            + extra * (b == len(token.surface) or kana.is_kana(token.surface[b:]))
        ]
    ending = [n for n, token in enumerate(target) if token.end <= end and n not in taken]
    taken.update(ending)
    tags = tuple(tag for n in ending for tag in target[n].tags)
    lemma = first.lemma if (first.start, first.end) == (start, end) else surface
    return Token(
        surface,
        start,
        end,
        first.pos,
        lemma,
        reading,
        tags,
        first.features,
        first.starts_phrase and start == first.start < end,
    )


def _made(rule: Rule, bindings: Bindings) -> list[Token] | None:
    target, made = bindings["0"], []
    start, taken = target[0].start, set[int]()
    unchanged = len(target) == len(rule.results) == 1 and rule.results[0].surface in ("*", "")
    lengths = (
        [len(target[0].surface)]
        if unchanged
        else _lengths(rule.results, bindings, "".join([t.surface for t in target]))
    )
    if lengths is None:
        return None
    for result, length in zip(rule.results, lengths, strict=True):
        source = target if unchanged else bindings.get(result.source, ()) if result.source else ()
        if result.source and not source:
            continue
        if len(source) == 1:
            token = source[0]
            taken.update(n for n, each in enumerate(target) if each is token)
        else:
            token = _cut(target, start, start + length, taken)
        made.append(_labelled(token, result, bindings))
        start += length
    return made


def _labelled(token: Token, result: Result, bindings: Bindings) -> Token:
    if not result.settings:
        return token
    values: dict[str, Any] = {
        stored_name(name): template(bindings) for name, template in result.settings
    }
    pos, lemma = values.pop("pos", "") or token.pos, values.pop("lemma", "") or token.lemma
    reading = values.pop("reading", "") or token.reading
    tags = (
        tuple(values.pop("tags").replace("+", " ").replace(".", " ").split())
        if "tags" in values
        else token.tags
    )
    features = {**token.features, **values} if values else token.features
    return Token(
        token.surface,
        token.start,
        token.end,
        pos,
        lemma,
        reading,
        tags,
        features,
        token.starts_phrase,
    )


class Rewriter:
    """The rules of one rule set. It pickles as the set's name or path."""

    def __init__(self, name: str, encoding: str | None = None) -> None:
        self.name, self._path, self._encoding = name, locate(name), encoding
        reader = RuleReader(encoding)
        reader.read(self._path)
        self.rules = reader.rules
        self._openers: dict[tuple[str, str, str], frozenset[int]] = {}

    def __reduce__(self) -> tuple[object, ...]:
        return Rewriter, (os.path.abspath(self._path), self._encoding)

    def _rules_for(self, token: Token) -> frozenset[int]:
        """The rules whose target might start with a token of this surface, part of speech and lemma."""
        key = (token.surface, token.pos, token.lemma)
        found = self._openers.get(key)
        if found is None:
            if len(self._openers) > 50_000:
                self._openers = {}
            found = self._openers[key] = frozenset(
                n for n, rule in enumerate(self.rules) if _may_open(rule.target[0], token)
            )
        return found

    def rewrite(self, sentence: SentenceRecord) -> SentenceRecord:
        tokens, firings = sentence.morphemes, list[Firing]()
        openers = list(map(self._rules_for, tokens))
        wanted = frozenset[int]().union(*openers)
        for number, rule in enumerate(self.rules):
            if number not in wanted:
                continue
            sweep, done = _Sweep(rule, tokens), 0
            new_tokens: list[Token] = []
            new_openers: list[frozenset[int]] = []
            for at in [at for at, rules in enumerate(openers) if number in rules]:
                if at >= done and (match := sweep.match(at)) and (made := _made(rule, match[1])):
                    fresh = list(map(self._rules_for, made))
                    new_tokens += tokens[done:at] + made
                    new_openers += openers[done:at] + fresh
                    firings.append(
                        Firing(rule.name, rule.file, rule.line, tuple(match[1]["0"]), tuple(made))
                    )
                    wanted, done = wanted.union(*fresh), match[0]
            if done:
                tokens, openers = new_tokens + tokens[done:], new_openers + openers[done:]
                if len(tokens) > limits.REWRITE_GROWTH * len(sentence.text):
                    raise FileError(
                        "the rules up to this one keep making empty words", rule.file, rule.line
                    )
        return sentence._replace(morphemes=tokens, firings=(*sentence.firings, *firings))


def _may_open(pattern: Pattern, token: Token) -> bool:
    if pattern.negated or not pattern.least:
        return True
    if pattern.texts and not any(text.startswith(token.surface) for text in pattern.texts):
        return False
    return any(all(test(token) for test in tests if _is_keyed(test)) for tests in pattern.choices)


def _is_keyed(test: Test) -> bool:
    return test.name in ("surface", "pos", "lemma")
