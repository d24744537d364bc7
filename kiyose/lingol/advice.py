"""Running a rule's hooks: what becomes of a partly matched rule when it is offered one more child."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from kiyose.errors import FileError, UsageError
from kiyose.lingol.grammar import Grammar, Rule
from kiyose.lingol.words import Homographs, Word
from kiyose.tables import unknown

Hook = Callable[..., Any]
Sieve = Callable[[Any, Homographs], Sequence[Word]]
"""Given a state: those of some words that advice might accept after it. It saves asking about the others."""


class Refusal(NamedTuple):
    """What advice returns to refuse a child. The parser fills in `advice`; `detail` is the hook's own."""

    reason: str
    detail: Any = None
    advice: str = ""


class Item:
    """A rule with the states of the children matched so far; once they are all there, the phrase's state."""

    __slots__ = (
        "rule",
        "states",
        "dot",
        "complete",
        "state",
        "wanted",
        "corners",
        "scans",
        "starts",
    )

    def __init__(self, rule: Rule, states: tuple[Hashable, ...], complete: bool = False) -> None:
        self.rule, self.states, self.complete = rule, states, complete
        self.dot = len(rule.children) if complete else len(states)
        self.state = states[0] if complete else None
        self.wanted: Collection[str] = () if complete else rule.children[self.dot].categories
        self.corners: frozenset[str] = frozenset()  # Empty unless the next child may be a phrase.
        self.scans: dict[Homographs, list[tuple[Word, Item, float]]] = {}
        self.starts: Starts | None = None


Step = tuple[Item, float]
Verdict = Step | Refusal


class Starts:
    """The rules that accept a word or phrase as their first child.

    `sure` are those that are then complete or want a phrase. The others want a word, and `before` remembers
    which of them go on with one of some homographs.
    """

    __slots__ = ("sure", "hopeful", "before")

    def __init__(self, steps: list[Step]) -> None:
        self.sure = [step for step in steps if step[0].complete or step[0].corners]
        self.hopeful = [step for step in steps if step not in self.sure]
        self.before: dict[Homographs, Sequence[Step]] = {}


class Adviser:
    """A grammar bound to its hooks. It remembers every verdict, so it lives only as long as they hold."""

    def __init__(
        self,
        grammar: Grammar,
        hooks: Mapping[str, Hook],
        without: Collection[str],
        sieve: Sieve | None,
    ) -> None:
        self._grammar, self._hooks, self._without, self._sieve = grammar, hooks, without, sieve
        self._phrasal = grammar.phrase_categories | grammar.left_corners([grammar.start().symbol()])
        self._items: dict[tuple[Rule, tuple[Hashable, ...], bool], Item] = {}
        self._verdicts: dict[tuple[Item, Hashable], Verdict] = {}
        self._corners: dict[Collection[str], frozenset[str]] = {}
        self._starts: dict[tuple[str, Hashable], Starts] = {}
        self._judged = 0
        self.openings: dict[str, list[Item]] = {}
        for rule in grammar.rules:
            for category in rule.children[0].categories:
                self.openings.setdefault(category, []).append(self._item(rule, ()))

    def __len__(self) -> int:
        return self._judged

    def wants_phrase(self, categories: Collection[str]) -> bool:
        """Whether one of these is a phrase, or a word that can begin the input."""
        return not self._phrasal.isdisjoint(categories)

    def _item(self, rule: Rule, states: tuple[Hashable, ...], complete: bool = False) -> Item:
        item = self._items.get((rule, states, complete))
        if item is None:
            item = Item(rule, states, complete)
            if states and self.wants_phrase(item.wanted):
                if item.wanted not in self._corners:
                    self._corners[item.wanted] = self._grammar.left_corners(item.wanted)
                item.corners = self._corners[item.wanted]
            item = self._items.setdefault((rule, states, complete), item)
        return item

    def offer(self, item: Item, state: Hashable) -> Verdict:
        """Ask the advice on the next child; if that completes the rule, run COG and SEM too."""
        verdict = self._verdicts.get((item, state))
        if verdict is None:
            verdict = self._verdicts[item, state] = self._judge(item, state)
        return verdict

    def _judge(self, item: Item, state: Hashable) -> Verdict:
        rule, cost = item.rule, 0.0
        self._judged += 1
        for name in rule.children[item.dot].advice:
            answer = None if name in self._without else self._hooks[name](item.states, state)
            if isinstance(answer, Refusal):
                return answer if answer.advice == name else answer._replace(advice=name)
            if answer is False or isinstance(answer, str):
                return Refusal(answer or "refused", advice=name)
            cost += 0.0 if answer is None or answer is True else answer
        states = (*item.states, state)
        if len(states) < len(rule.children):
            return self._item(rule, states), cost
        cost += self._hooks[rule.cog](*states) if isinstance(rule.cog, str) else rule.cog
        meaning = self._hooks[rule.sem](*states) if rule.sem else state
        if not isinstance(meaning, Hashable):
            cause = f"sem={rule.sem} gave a {type(meaning).__name__}; a state must be hashable, such as a tuple"
            raise FileError(cause, self._grammar.file, rule.line)
        return self._item(rule, (meaning,), complete=True), cost

    def starts(self, category: str, state: Hashable) -> Starts:
        starts = self._starts.get((category, state))
        if starts is None:
            verdicts = [self._judge(item, state) for item in self.openings.get(category, ())]
            starts = self._starts[category, state] = Starts(
                [v for v in verdicts if not isinstance(v, Refusal)]
            )
        return starts

    def going_on(self, starts: Starts, homographs: Homographs) -> Sequence[Step]:
        """The rules begun that accept one of `homographs` as their second child."""
        steps = starts.hopeful
        words = (
            self._sieve(steps[0][0].states[-1], homographs)
            if self._sieve and steps
            else homographs.words
        )
        wanting = (
            [step for step in steps for word in words if word.category in step[0].wanted]
            if words
            else ()
        )
        found = starts.before[homographs] = tuple(
            [s for s in dict.fromkeys(wanting) if self.scan(s[0], homographs)]
        )
        return found

    def scan(self, item: Item, homographs: Homographs) -> list[tuple[Word, Item, float]]:
        """The words among `homographs` that the item accepts as its next child."""
        accepted = item.scans.get(homographs)
        if accepted is None:
            accepted = []
            for word in (
                self._sieve(item.states[-1], homographs) if self._sieve else homographs.words
            ):
                if word.category in item.wanted and not isinstance(
                    verdict := self._judge(item, word.state), Refusal
                ):
                    accepted.append((word, verdict[0], verdict[1]))
            item.scans[homographs] = accepted
        return accepted


def check_hooks(grammar: Grammar, hooks: Mapping[str, Hook], without: Collection[str]) -> None:
    """Refuse a grammar that names a hook which was not supplied."""
    for rule in grammar.rules:
        named = [("advice", name) for child in rule.children for name in child.advice]
        named += [
            (kind, name)
            for kind, name in (("cog", rule.cog), ("sem", rule.sem))
            if isinstance(name, str)
        ]
        for kind, name in named:
            if not callable(hooks.get(name)):
                raise FileError(
                    unknown(f"{kind} hook", name, hooks.keys() - {name}), grammar.file, rule.line
                )
    for name in without:
        if name not in grammar.advice_names():
            raise UsageError(unknown("advice", name, grammar.advice_names()))
