"""The sound-rule file. The head of cfg/sounds.cfg sums up its notation."""

from __future__ import annotations

import re
from collections.abc import Sequence, Set
from dataclasses import dataclass, field
from typing import NamedTuple

from kiyose.errors import FileError
from kiyose.files import StrPath, code_lines, read_lines
from kiyose.messages import message
from kiyose.tables import finite, unknown

MUST, MAY, NEVER, SLIP = "<=>", "=>", "/<=", "?>"
ADVICE = ("irregular", "onbin", "union")
"""The advice that sound rules belong to, the most particular first."""
REACH = 2
"""How many sounds at the end of a morpheme a rule can see."""

Sets = dict[str, frozenset[str]]
Kinds = tuple[tuple[bool, frozenset[str]], ...]
"""Terms that must all hold. Each has some kinds, and whether one of them is wanted or none."""

_PATTERN = re.compile(
    r"(.+?)\s(<=>|=>|/<=|\?>)\s+(?:\[([^\]]*)\])?([^_\[\]]*)_([^_\[\]]*)(?:\[([^\]]*)\])?"
)
_SOUND = re.compile(r"\([a-z]\)|[a-zNQW]")


@dataclass(eq=False)
class SoundRule:
    """A sound change, and what it `says` of the two morphemes `{left}` and `{right}`."""

    name: str
    advice: tuple[str, ...]
    cost: float
    register: str
    line: int
    says: dict[str, str] = field(default_factory=dict)


class Slot(NamedTuple):
    """One pair. `at` is -1 for the last sound on the left, and 0 for the first on the right."""

    at: int
    lexical: frozenset[str]
    surface: str | None
    claims: bool


class Side(NamedTuple):
    """What a pattern asks of one morpheme, and the `edits` that it makes there."""

    kinds: Kinds
    slots: tuple[Slot, ...]
    edits: tuple[tuple[int, str], ...]

    @property
    def named_kinds(self) -> frozenset[str]:
        return frozenset[str]().union(*(choices for _, choices in self.kinds))

    def admits(self, kinds: Set[str]) -> bool:
        return all(choices.isdisjoint(kinds) != wanted for wanted, choices in self.kinds)

    def matches(self, sounds: Sequence[str]) -> bool:
        if len(self.slots) > len(sounds):
            return False
        for slot in self.slots:  # noqa: SIM110 - a loop is quicker, and loading calls this most.
            if sounds[slot.at] not in slot.lexical:
                return False
        return True


@dataclass(eq=False)
class Pattern:
    """One line of a rule. An added sound is the left side's edit at 0."""

    rule: SoundRule
    operator: str
    left: Side
    right: Side


def read_rules(path: StrPath, known_kinds: Set[str]) -> list[Pattern]:
    """The patterns of a sound-rule file, in order. It may name any of the `known_kinds`."""
    sets: Sets = {}
    rules: list[SoundRule] = []
    patterns: list[Pattern] = []
    for number, line in code_lines(read_lines(path)):
        words = line.split()
        try:
            if words[0] == "set":
                if len(words) < 4 or words[2] != "=" or not all(map(_SOUND.fullmatch, words[3:])):
                    raise ValueError(message("lexicon.expected-set"))
                sets[words[1]] = frozenset(words[3:])
            elif words[0] == "rule":
                rules.append(_read_heading(words[1:], number))
            elif not rules:
                raise ValueError(message("lexicon.expected-rule"))
            elif words[0] in ("en:", "ja:"):
                rules[-1].says[words[0][:2]] = " ".join(words[1:])
            else:
                patterns.append(_read_pattern(line.strip(), rules[-1], sets, known_kinds))
        except ValueError as error:
            raise FileError(error.args[0], path, number) from None
    for rule in rules:
        if "en" not in rule.says:
            raise FileError(message("lexicon.unexplained-rule", name=rule.name), path, rule.line)
        rule.says.setdefault("ja", rule.says["en"])
    return patterns


def _read_heading(words: list[str], number: int) -> SoundRule:
    options = dict(word.partition("=")[::2] for word in words[1:])
    advice, cost = tuple(options.pop("advice", "").split(",")), finite(options.pop("cost", "0"))
    register = options.pop("register", "")
    if not words or options or cost is None or not set(advice) <= set(ADVICE):
        raise ValueError(message("lexicon.expected-heading", advice="|".join(ADVICE)))
    return SoundRule(words[0], advice, cost, register, number)


def _read_pattern(line: str, rule: SoundRule, sets: Sets, known: Set[str]) -> Pattern:
    found = _PATTERN.fullmatch(line)
    if not found:
        raise ValueError(message("lexicon.expected-pairs"))
    pairs, operator, left_kinds, before, after, right_kinds = found.groups("")
    parts = [
        (word.replace("+:0", "+"), part is pairs)
        for part in (before, pairs, after)
        for word in part.split()
    ]
    cuts = [index for index, (word, _) in enumerate(parts) if word == "+"]
    if len(cuts) != 1:
        raise ValueError(message("lexicon.one-junction"))
    left, right = parts[: cuts[0]], parts[cuts[0] + 1 :]
    added = ((0, left.pop()[0][2:]),) if left and left[-1][0].startswith("0:") else ()
    if len(left) > REACH:
        raise ValueError(message("lexicon.too-far", reach=REACH))

    left_side = _read_side(_read_kinds(left_kinds, known), left, -len(left), sets)
    right_side = _read_side(_read_kinds(right_kinds, known), right, 0, sets)
    return Pattern(rule, operator, left_side._replace(edits=left_side.edits + added), right_side)


def _read_side(kinds: Kinds, words: list[tuple[str, bool]], first: int, sets: Sets) -> Side:
    """`words` are the pairs from the place `first` on, each with whether the rule claims it."""
    slots = tuple(_read_slot(at, *word, sets) for at, word in enumerate(words, first))
    edits = [(slot.at, slot.surface) for slot in slots if slot.claims and slot.surface is not None]
    return Side(kinds, slots, tuple(edits))


def _read_slot(at: int, word: str, claims: bool, sets: Sets) -> Slot:
    lexical, colon, surface = word.partition(":")
    if lexical not in sets and not _SOUND.fullmatch(lexical):
        raise ValueError(message("lexicon.not-a-sound", text=lexical))
    if colon and not re.fullmatch("0|[a-zNQ]+", surface):
        raise ValueError(message("lexicon.bad-surface", pair=word))
    sounds = sets.get(lexical) or frozenset([lexical])
    return Slot(at, sounds, surface.strip("0") if colon else None, claims)


def _read_kinds(text: str, known: Set[str]) -> Kinds:
    terms = tuple(
        (not term.startswith("-"), frozenset(term.removeprefix("-").split("|")))
        for term in text.split()
    )
    for _, choices in terms:
        for kind in choices - known:
            raise ValueError(unknown(message("words.category"), kind, known))
    return terms
