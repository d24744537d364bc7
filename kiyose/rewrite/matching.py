"""Finding where a rule applies. What lies beyond a gap is found once, not once for each target."""

from __future__ import annotations

import bisect
from collections.abc import Iterator, Sequence

from kiyose.rewrite.index import Word
from kiyose.rewrite.rules import Bindings, Pattern, Reference, Rule
from kiyose.sentence.records import Token

_MOST_TRIES = 64
"""How many matches beyond its gaps a rule tries against its guards, for one target."""
_LEFT, _RIGHT = -1, 1


class Sweep:
    """One rule over one sentence."""

    def __init__(self, rule: Rule, tokens: list[Token], words: list[Word]) -> None:
        self._rule, self._tokens, self._words, self._tries = rule, tokens, words, 0
        self._places: dict[int, dict[str, list[int]]] = {}

    def match(self, start: int) -> Bindings | None:
        """The words of the rule, if its target starts here."""
        rule, tokens, ends = self._rule, self._tokens, [start]
        for pattern in rule.target:
            reach = self._reach(pattern, ends[-1])
            if reach is None:
                return None
            ends.append(reach)
        end, self._tries = ends[-1], 0
        bindings: Bindings = {"0": tokens[start:end]}
        for n, pattern in enumerate(rule.target, 1):
            bindings[pattern.name] = bindings[str(n)] = tokens[ends[n - 1] : ends[n]]
        if not rule.has_context:
            return bindings
        for with_before in self._context(rule.before, start - 1, _LEFT, bindings):
            for with_both in self._context(rule.after, end, _RIGHT, with_before):
                return with_both
        return None

    def _reach(self, pattern: Pattern, at: int) -> int | None:
        """The end of the match that starts at `at`. It takes all it can, and gives none back."""
        if pattern.texts:
            return self._reach_by_text(pattern, at) or (None if pattern.least else at)
        words, end = self._words, at
        while end < len(words) and end - at < pattern.most and pattern.fits(words[end].bits):
            end += 1
        return end if end - at >= pattern.least else None

    def _reach_by_text(self, pattern: Pattern, at: int) -> int | None:
        if at == len(self._words) or not pattern.fits(self._words[at].bits):
            return None
        longest, text = None, ""
        for end in range(at, len(self._tokens)):
            text += self._tokens[end].surface
            if not any(whole.startswith(text) for whole in pattern.texts):
                break
            if text in pattern.texts:
                longest = end + 1
        return longest

    def _stretch(self, patterns: list[Pattern], at: int, step: int) -> Bindings | None:
        found: Bindings = {}
        for pattern in patterns:
            is_inside = 0 <= at < len(self._tokens)
            if not pattern.fits(self._words[at].bits if is_inside else None):
                return None
            found[pattern.name] = [self._tokens[at]] if is_inside else []
            at += step
        return found

    def _context(
        self, stretches: Sequence[list[Pattern]], at: int, step: int, so_far: Bindings, n: int = 0
    ) -> Iterator[Bindings]:
        """The ways to match the stretches from the `n`th, going `step` from `at`, nearest first."""
        if n == len(stretches):
            yield so_far
            return
        patterns, guards = stretches[n], self._rule.guards
        for place in self._beyond_gap(patterns, at, step, so_far) if n else [at]:
            found = self._stretch(patterns, place, step)
            if found is not None:
                bindings, onward = so_far | found, place + step * len(patterns)
                if all(guard.holds(bindings) for guard in guards):
                    yield from self._context(stretches, onward, step, bindings, n + 1)
            self._tries += 1
            # With no guard, the nearest match is as good as any.
            if not guards or self._tries > _MOST_TRIES:
                return

    def _beyond_gap(
        self, patterns: list[Pattern], at: int, step: int, so_far: Bindings
    ) -> Iterator[int]:
        """The places from `at` on where a stretch matches, indexed by what a guard compares."""
        unknown, known = self._equated(patterns, so_far) or (None, None)
        if id(patterns) not in self._places:
            index = self._places[id(patterns)] = {}
            for place in range(-1, len(self._tokens) + 1):
                if (found := self._stretch(patterns, place, step)) is not None:
                    index.setdefault(unknown(found) if unknown else "", []).append(place)
        places = self._places[id(patterns)].get(known(so_far) if known else "", [])
        if step == _RIGHT:
            order = range(bisect.bisect_left(places, at), len(places))
        else:
            order = range(bisect.bisect_right(places, at) - 1, -1, -1)
        return (places[n] for n in order)

    def _equated(
        self, patterns: list[Pattern], so_far: Bindings
    ) -> tuple[Reference, Reference] | None:
        """A field of this stretch that a guard equates with one that is known already."""
        names = {pattern.name for pattern in patterns}
        for left, right, equal in self._rule.guards:
            for here, known in ((left, right), (right, left)):
                if equal and here.name in names and known.name in so_far:
                    return here, known
        return None
