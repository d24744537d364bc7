"""A dotted rule, and what becomes of it when it is offered one more child.

This is all that LINGOL adds to a context-free grammar. Nothing here knows of positions or charts.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from kiyose.errors import FileError, UsageError
from kiyose.lingol.grammar import Grammar
from kiyose.lingol.notation import Rule
from kiyose.lingol.words import Homographs, Word
from kiyose.messages import message
from kiyose.tables import unknown

Hook = Callable[..., Any]
Sieve = Callable[[Any, Homographs], Sequence[Word]]
"""Given a state: those of some words that the advice might accept after it."""


class Refusal(NamedTuple):
    """What advice returns to refuse. The parser fills in `advice`; `detail` is the hook's own."""

    reason: str
    detail: Any = None
    advice: str = ""


class Item:
    """A dotted rule, A → α • β, with the `states` of the children α.

    It `wants` a child of one of some categories, which may begin with any of its `corners`.
    A complete item has forgotten its children, and has the `state` that SEM gave it.
    """

    __slots__ = ("rule", "category", "dot", "states", "state", "complete", "wants", "corners")

    def __init__(self, grammar: Grammar, rule: Rule, dot: int, known: Any) -> None:
        self.rule = rule
        self.category = rule.lhs
        self.dot = dot
        self.complete = dot == len(rule.children)
        self.states: tuple[Hashable, ...] = () if self.complete else known
        self.state: Hashable = known if self.complete else None
        self.wants = () if self.complete else rule.children[dot].categories
        self.corners = frozenset[str]() if self.complete else grammar.corners[rule][dot]


@dataclass(slots=True, eq=False)
class Step:
    """The `item` once its dot has moved, and the `cost` of that. After a `refusal`, it has not."""

    item: Item
    cost: float
    refusal: Refusal | None = None


class Adviser:
    """A grammar with the hooks that it names. The advice in `without` is not asked."""

    def __init__(
        self, grammar: Grammar, hooks: Mapping[str, Hook], without: Collection[str]
    ) -> None:
        self.grammar = grammar
        self._hooks = hooks
        self._without = without
        self._items: dict[tuple[Rule, int, Hashable], Item] = {}

    def offer(self, item: Item, state: Hashable) -> Step:
        """Ask the advice about the next child. If that completes the rule, run COG and SEM."""
        rule, hooks = item.rule, self._hooks
        cost = 0.0
        for name in rule.children[item.dot].advice:
            answer = None if name in self._without else hooks[name](item.states, state)
            if answer is None or answer is True:
                continue
            if answer is False or isinstance(answer, (Refusal, str)):
                return Step(item, 0.0, _signed(answer, name))
            cost += answer

        states = (*item.states, state)
        if len(states) < len(rule.children):
            return Step(self._item(rule, len(states), states), cost)

        cost += hooks[rule.cog](*states) if isinstance(rule.cog, str) else rule.cog
        meaning = hooks[rule.sem](*states) if rule.sem else state
        try:
            return Step(self._item(rule, len(states), meaning), cost)
        except TypeError:
            cause = message("grammar.unhashable", sem=rule.sem, type=type(meaning).__name__)
            raise FileError(cause, self.grammar.file, rule.line) from None

    def begun_by(self, category: str) -> list[Item]:
        """The items A → • β whose first child may be of this category."""
        return [self._item(rule, 0, ()) for rule in self.grammar.begun_by.get(category, ())]

    def item_count(self) -> int:
        return len(self._items)

    def _item(self, rule: Rule, dot: int, known: Hashable) -> Item:
        """Equal items are one object, so that the chart can compare them by identity."""
        key = (rule, dot, known)
        return self._items.get(key) or self._items.setdefault(key, Item(self.grammar, *key))


def _signed(answer: Refusal | str | bool, advice: str) -> Refusal:
    """Advice may refuse with a Refusal, with only the reason, or with False."""
    if isinstance(answer, Refusal):
        return answer if answer.advice == advice else Refusal(answer.reason, answer.detail, advice)
    reason = answer if answer and isinstance(answer, str) else message("grammar.refused")
    return Refusal(reason, None, advice)


def check_hooks(grammar: Grammar, hooks: Mapping[str, Hook], without: Collection[str]) -> None:
    """Refuse a grammar that names a hook which was not supplied, and advice that it lacks."""
    for rule in grammar.rules:
        advice = [("advice", name) for child in rule.children for name in child.advice]
        for kind, name in [*advice, ("cog", rule.cog), ("sem", rule.sem)]:
            if isinstance(name, str) and not callable(hooks.get(name)):
                cause = unknown(message("grammar.hook", kind=kind), name, hooks.keys() - {name})
                raise FileError(cause, grammar.file, rule.line)
    for name in without:
        if name not in grammar.advice_names():
            raise UsageError(unknown(message("grammar.advice"), name, grammar.advice_names()))
