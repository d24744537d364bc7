"""The role of each phrase of a sentence, read off its tree and its predicates."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.meaning.frames import Voice, valency_of, voices
from kiyose.clause.parsing.prefixes import predicates_from
from kiyose.lexicon.frames import Slot
from kiyose.roles.arguments import (
    ANIMATE,
    GAP,
    HIDDEN,
    Argument,
    argument_at,
    classes_at,
    run_after,
)
from kiyose.roles.assignment import assign
from kiyose.roles.costs import Predicate
from kiyose.sentence.records import Word
from kiyose.syntax.profile import Profile

_NO_ARGUMENTS = ("Modifier", "Relative", "Conjunct", "Quotation", "Fragment", "")
_LITERAL = frozenset(["place", "vehicle", "time", "activity", "mishap", "event"])
_FEW_PEOPLE = 0.35
"""An intransitive verb with fewer people than this among its subjects is taken as unwilled."""


class Found(NamedTuple):
    """A predicate's `derivation`, and where it starts and ends in the text."""

    derivation: Derivation
    start: int
    end: int


class Role(NamedTuple):
    """A phrase's role by `name`, in the clause of the `predicate` in phrase `head`.

    `slot` is None for a role that any predicate allows. `voice` is how its suffixes were taken.
    """

    name: str
    head: int
    predicate: Derivation
    voice: Voice
    slot: Slot | None
    argument: Argument


class Roles(NamedTuple):
    """For each phrase, its `own` role, and the role of its noun in a `relative` clause."""

    own: list[Role | None]
    relative: list[Role | None]


def _predicate(grammar: ClauseGrammar, derivation: Derivation) -> Predicate:
    valency = valency_of(grammar.lexicon, derivation.stem)
    frame, tags = valency.frame, derivation.tags
    is_moving = frame.slot("path") or (frame.slot("goal") and frame.slot("source"))
    kinds = {
        "quality" if frame.is_quality else "verb",
        "moving" if is_moving or {"AND", "VEN"}.intersection(tags) else "still",
    }
    if frame.slot("object") and valency.is_known:
        kinds.add("transitive")
    people = valency.share("が", ANIMATE)
    is_of_things = not frame.slot("object") and people is not None and people < _FEW_PEOPLE
    if is_of_things or any(trait.startswith("involuntary") for trait in derivation.stem.traits):
        kinds.add("unwilled")
    kinds.update(name for tag, name in (("NEG", "negative"), ("PST", "past")) if tag in tags)
    return Predicate(valency, frozenset(kinds))


class _Sentence:
    """Phrases with their arcs, and the predicate that was `found` in each."""

    def __init__(
        self,
        grammar: ClauseGrammar,
        phrases: Sequence[Profile],
        arcs: tuple[Sequence[int | None], Sequence[str]],
        found: Sequence[Found | None],
        idioms: Sequence[Word],
    ) -> None:
        self._grammar, self._phrases, self._found = grammar, phrases, found
        self._idioms = idioms
        self._heads, self._relations = arcs
        self._owners = self._find_owners()

    def _find_owners(self) -> list[int]:
        """For each phrase, the one where its predicate starts: 見に for the 行く of 見に|行く.

        The 言う of 行くと|言う has a subject of its own, and so is left as a predicate of its own.
        """
        owners, start, end = [], 0, 0
        for index, (phrase, found) in enumerate(zip(self._phrases, self._found, strict=True)):
            goes_on = not found and phrase.morphemes[0].start < end
            if not goes_on or self._relations[index - 1] == "Quotation":
                start, end = index, found.end if found else 0
            owners.append(start)
        return owners

    def _derivation(self, index: int) -> Derivation | None:
        """A verb inside another's pattern, or with no predicate found, is parsed now."""
        found, phrase = self._found[index], self._phrases[index]
        if found:
            return found.derivation
        if phrase.category not in ("Verb", "Adj"):
            return None
        text, ends = "", []
        for token in phrase.morphemes:
            text += token.plain
            ends.append(len(text))
        return next(iter(predicates_from(self._grammar, text, None, ends)), None)

    def _goes_somewhere_to(self, index: int) -> int | None:
        """The phrase of the 行く in 見に行く, whose frame is its own."""
        phrase, following = self._phrases[index], index + 1
        is_purpose = (phrase.form, phrase.particle) == ("infinitive", "に")
        return following if is_purpose and following < len(self._phrases) else None

    def _clauses(self) -> dict[int, list[Argument]]:
        """The arguments of each predicate, by its first phrase."""
        phrases, heads = self._phrases, self._heads
        clauses: defaultdict[int, list[Argument]] = defaultdict(list)
        in_run = -1
        for index, relation in enumerate(self._relations):
            run = run_after(phrases, index) if index > in_run else None
            head, is_in_run = heads[run[1] if run else index], index <= in_run
            in_run = run[1] if run else in_run
            if head is None or is_in_run:
                continue
            if relation == "Relative" and phrases[head].category == "Noun":
                if self._owners[head] == head and phrases[head].head.pos != "noun.formal":
                    noun = Argument(head, (GAP,), classes_at(phrases, heads, head))
                    clauses[self._owners[index]].append(noun)
            elif relation == "Conjunct" and phrases[index].particle == "から":  # 家から学校まで
                outer, argument = heads[head], argument_at(phrases, heads, index)
                if outer is not None and argument and self._relations[head] == "Complement":
                    clauses[self._owners[outer]].append(argument)
            elif run or relation not in _NO_ARGUMENTS:
                is_purpose = self._goes_somewhere_to(index) == head
                clause = head if self._has_own_frame(head) else self._owners[head]
                is_frozen = not (run or is_purpose) and self._is_frozen(index)
                argument = None if is_frozen else argument_at(phrases, heads, index)
                if argument and (is_purpose or self._owners[index] != clause):
                    other = self._passive_before(argument, clause) or self._going(argument, clause)
                    clauses[other or clause].append(argument)
        return clauses

    def _going(self, argument: Argument, head: int) -> int | None:
        """The 行く of 図書館へ本を返しに行く, which shares the place with the verb before it."""
        is_a_place = "へ" in argument.markers or (
            "に" in argument.markers and "place" in argument.classes
        )
        return self._goes_somewhere_to(head) if is_a_place else None

    def _passive_before(self, argument: Argument, head: int) -> int | None:
        """The て-clause of 私は雨に降られて困った, where the topic's role says most."""
        if argument.markers != (HIDDEN,) or not argument.is_animate:
            return None
        for index in range(argument.index + 1, head):
            found, phrase = self._found[index], self._phrases[index]
            if found and self._heads[index] == head and phrase.form == "te":
                own = (each for each in self._phrases[:index] if self._heads[each.index] == index)
                has_subject = any(each.particle == "が" for each in own)
                return index if "PASS" in found.derivation.tags and not has_subject else None
        return None

    def _is_frozen(self, index: int) -> bool:
        """The に of an idiom marks no role: 役に立つ has no place in it.

        The dictionary lists 風呂に入る and 病気になる too, whose nouns mean what they always do.
        """
        phrase = self._phrases[index]
        start, end = phrase.head.start, phrase.morphemes[-1].end
        in_idiom = any(each.start <= start and end < each.end for each in self._idioms)
        if not in_idiom or phrase.particles[:1] != ("に",):
            return False
        return _LITERAL.isdisjoint(classes_at(self._phrases, self._heads, index))

    def _has_own_frame(self, index: int) -> bool:
        return bool(index) and self._goes_somewhere_to(index - 1) == index

    def roles(self) -> Roles:
        roles = Roles([None] * len(self._phrases), [None] * len(self._phrases))
        for head, arguments in self._clauses().items():
            derivation = self._derivation(head)
            if derivation is None:
                continue
            possible = voices(self._grammar.lexicon, derivation)
            voice, choices = assign(arguments, possible, _predicate(self._grammar, derivation))
            for argument, choice in zip(arguments, choices, strict=True):
                if choice:
                    role = Role(choice.role, head, derivation, voice, choice.slot, argument)
                    (roles.relative if GAP in argument.markers else roles.own)[argument.index] = (
                        role
                    )
        for index, own in enumerate(list(roles.own)):
            if own and (run := run_after(self._phrases, index)):  # よって ends 作家によって.
                roles.own[run[1]] = own
        return roles


def find_roles(
    grammar: ClauseGrammar,
    phrases: Sequence[Profile],
    arcs: tuple[Sequence[int | None], Sequence[str]],
    found: Sequence[Found | None],
    words: Sequence[Word],
) -> Roles:
    """`arcs` are the head of each phrase and its relation to that."""
    return _Sentence(grammar, phrases, arcs, found, [each for each in words if each.parts]).roles()
