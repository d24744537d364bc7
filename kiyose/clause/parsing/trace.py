"""What happened on a chart, retold as steps that a student can follow."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from kiyose.clause.advice import Fault
from kiyose.clause.chart_steps import ChartStep
from kiyose.clause.derivation import ZERO
from kiyose.lexicon import Stem
from kiyose.lingol import Refusal
from kiyose.lingol.chart import AdvisedChart, Event
from kiyose.lingol.edges import AdvisedEdge
from kiyose.lingol.notation import Rule
from kiyose.messages import translated


class Narrator:
    """Tells a traced chart's events. `best` are the edges of the best parse.

    Its words are morphemes. For other words, replace `name`, `gloss` and `reason`.
    """

    def __init__(self, chart: AdvisedChart, best: Collection[AdvisedEdge], lang: str) -> None:
        self.chart = chart
        self.grammar = chart.guide.adviser.grammar
        self.best = best
        self.lang = lang

    def name(self, word: AdvisedEdge) -> str:
        return word.item.value.entry.form

    def gloss(self, word: AdvisedEdge) -> str:
        shape = word.item.value
        entry, written = shape.entry, shape.written or ZERO
        if isinstance(entry, Stem):
            return f"{written}: {entry.spelling} {entry.gloss}"
        return f"{written}: {'.'.join(entry.tags) or entry.en}"

    def reason(self, refusal: Refusal, earlier: list[AdvisedEdge], child: list[AdvisedEdge]) -> str:
        """Why the words of `child` may not follow the `earlier` ones."""
        if not isinstance(refusal.detail, Fault):
            return translated(refusal.reason, self.lang)
        left = earlier[-1].item.value if earlier else None
        return refusal.detail.said(self.lang, left, child[-1].item.value)

    def steps(self) -> tuple[ChartStep, ...]:
        return tuple(dict.fromkeys(map(self._step, self._worth_showing())))

    def rules(self) -> tuple[tuple[int, str], ...]:
        return tuple((rule.line, _with_advice(rule)) for rule in self.grammar.rules)

    def _worth_showing(self) -> Iterator[Event]:
        events = self.chart.events or []
        taken = {event.child for event in events if event.action == "extend"}
        for event in events:
            word = event.child or event.edge
            if word is None or self._is_false_start(event):
                continue
            # A silent suffix can be offered anywhere, so it is shown only where it is taken.
            if word.length() or (word in taken and not event.refusal):
                yield event

    def _is_false_start(self, event: Event) -> bool:
        """Whether this begins a rule that wants a kind of word of which none comes next."""
        if event.item is None or event.child is None or event.before is not None:
            return False
        rule = event.item.rule
        if len(rule.children) == 1 or self.grammar.corners[rule][1]:
            return False
        ahead = {
            word.category for each in self.chart.ahead(event.child.right) for word in each.words
        }
        return ahead.isdisjoint(rule.children[1].categories)

    def _word_step(self, word: AdvisedEdge) -> ChartStep:
        return ChartStep(
            action="word",
            start=word.left,
            end=word.right,
            edge=f"{word.category} {self.name(word)}",
            morphemes=self.gloss(word),
            category=word.category,
            complete=True,
            in_best=word in self.best,
        )

    def _step(self, event: Event) -> ChartStep:
        if event.item is None or event.child is None:
            assert event.edge is not None
            return self._word_step(event.edge)
        rule, refusal = event.item.rule, event.refusal
        earlier, child = _words(event.before), _words(event.child)
        matched = [*_children(event.before), event.child.category]
        symbols = [*matched, *map(str, rule.children[len(matched) :])]
        dot = event.item.dot
        return ChartStep(
            action=event.action,
            start=(event.before or event.child).left,
            end=event.child.right,
            edge=" ".join([rule.lhs, "→", *symbols[:dot], "•", *symbols[dot:]]),
            morphemes=" ".join(map(self.name, earlier + child)),
            category=rule.lhs,
            complete=event.item.complete,
            rule_line=rule.line,
            advice=refusal.advice if refusal else "",
            reason=self.reason(refusal, earlier, child) if refusal else "",
            in_best=all(edge in self.best for edge in [event.edge, *earlier, *child]),
        )


def _with_advice(rule: Rule) -> str:
    children = (
        f"{child}({' '.join(child.advice)})" if child.advice else str(child)
        for child in rule.children
    )
    return f"{rule.lhs} → {'  '.join(children)}"


def _words(edge: AdvisedEdge | None) -> list[AdvisedEdge]:
    """The words under an edge, in the first way that it was made."""
    if edge is None:
        return []
    if edge.ways is None:
        return [edge]
    before, child, _ = edge.ways[0]
    return _words(before) + _words(child)


def _children(edge: AdvisedEdge | None) -> list[str]:
    """The categories of the children that a dotted edge has matched."""
    if edge is None or edge.ways is None:
        return []
    before, child, _ = edge.ways[0]
    return [*_children(before), child.category]
