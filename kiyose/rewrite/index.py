"""Which patterns of a rule set a word fits, found for all of them at once.

Each way to fit a pattern has a bit. A field's value gives the bits that it does not rule out, so a
word's bits are those that all its fields agree on.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from kiyose.cache import Memo
from kiyose.rewrite.rules import Pattern, Rule, Test, getter
from kiyose.sentence.records import Token

_MOST_REMEMBERED = 12_000


@dataclass(slots=True, eq=False)
class Word:
    """What tokens that differ only in their place have in common. `token` is the first of them.

    `relabelled` remembers what the rules that look at one word alone have made of it.
    """

    token: Token
    bits: int
    relabelled: dict[Rule, Word] = field(default_factory=dict)


class _Field:
    """The tests of one field, each with its bit."""

    def __init__(self, name: str, tests: Sequence[tuple[int, Test]]) -> None:
        self.get, self._tests = getter(name), tests
        self._any = Test(name, [choice for _, test in tests for choice in test.choices])
        self._of_other_values = ~_union(bit for bit, test in tests if test.wanted)
        self.bits = Memo(self._bits, _MOST_REMEMBERED)

    def _bits(self, value: str) -> int:
        if not self._any.accepts(value):
            return self._of_other_values
        return ~_union(bit for bit, test in self._tests if not test.accepts(value))


def _union(bits: Iterator[int]) -> int:
    return sum(set(bits))


class PatternIndex:
    """Gives each pattern of the rules its `bits`."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        by_field: dict[str, list[tuple[int, Test]]] = {}
        bit = 1
        for pattern in (pattern for rule in rules for pattern in rule.patterns()):
            for tests in pattern.choices:
                for test in (*tests, *_tests_of_run(pattern)):
                    by_field.setdefault(test.name, []).append((bit, test))
                pattern.bits |= bit
                bit <<= 1
        self._all = bit - 1
        fields = (_Field(name, tests) for name, tests in by_field.items())
        self._fields = [(each.get, each.bits) for each in fields]
        self._words: dict[tuple[object, ...], Word] = {}

    def words(self, tokens: Sequence[Token]) -> list[Word]:
        """Features are told apart by their identity, which is safe while a Word holds them."""
        known, words = self._words, []
        for token in tokens:
            surface, _, _, pos, lemma, reading, tags, features, _ = token
            key = (surface, pos, lemma, reading, tags, id(features))
            word = known.get(key)
            if word is None:
                if len(known) >= _MOST_REMEMBERED:
                    known.clear()
                word = known[key] = self.new_word(token)
            words.append(word)
        return words

    def new_word(self, token: Token) -> Word:
        bits = self._all
        for get, bits_of in self._fields:
            bits &= bits_of[get(token)]
        return Word(token, bits)


def _tests_of_run(pattern: Pattern) -> list[Test]:
    """A run of words must start with the start of one of its texts."""
    starts = [text[: n + 1] for text in pattern.texts for n in range(len(text))]
    return [Test("surface", starts)] if pattern.texts else []
