"""The chart: each edge once, with the indexes that the chart rules look things up in."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from operator import itemgetter
from typing import Any, NamedTuple

from nltk.parse.chart import Chart, EdgeI, LeafEdge

from kiyose import limits
from kiyose.errors import LimitError
from kiyose.lingol.advice import Item, Refusal, Step
from kiyose.lingol.edges import AdvisedEdge
from kiyose.lingol.lookahead import Ahead, Guide
from kiyose.lingol.words import Found, Scanner, Word
from kiyose.messages import message

_HOMOGRAPHS = itemgetter(1)


class Event(NamedTuple):
    """One entry of a trace: `action` made `edge` from `before` and `child`, or advice refused to.

    The action is word, predict (a rule's first child), extend (a later one) or refuse.
    """

    action: str
    edge: AdvisedEdge | None
    before: AdvisedEdge | None = None
    child: AdvisedEdge | None = None
    item: Item | None = None
    refusal: Refusal | None = None


class AdvisedChart(Chart):
    """A chart over `tokens`, whose words come from `scanner` as the parse reaches them.

    `guide` gives the steps that the chart rules are to try. If `events` is a list, all that
    happens is noted in it; the parse never reads it. A parse may stop at any of `ends`.
    """

    def __init__(
        self,
        tokens: Sequence[str],
        scanner: Scanner,
        guide: Guide,
        events: list[Event] | None = None,
        ends: Collection[int] = (),
    ) -> None:
        super().__init__(tokens)
        self.size = len(tokens)
        self.ends = ends or (self.size,)
        self.guide = guide
        self.events = events
        self.phrases: dict[int, list[AdvisedEdge]] = {}  # Complete edges, by their start.
        self.waiting: dict[int, list[AdvisedEdge]] = {}  # Edges that want a phrase, by their end.
        self.predicted: dict[int, frozenset[str]] = {}  # The categories sought at each position.
        self._scanner = scanner
        self._initial_words: dict[int, Found] = {}
        self._later_words: dict[int, Found] = {}
        self._ahead: dict[int, Ahead] = {}
        self._known: dict[tuple[int, int, Item | Word], AdvisedEdge] = {}

    def words_at(self, position: int, initial: bool) -> Found:
        """The words that start here. `initial` says whether a phrase may start here too."""
        seen = self._initial_words if initial else self._later_words
        found = seen.get(position)
        if found is None:
            found = seen[position] = self._scanner(position, initial)
        return found

    def ahead(self, position: int) -> Ahead:
        """The words that may go on with a phrase that has got this far."""
        ahead = self._ahead.get(position)
        if ahead is None:
            found = self.words_at(position, False)
            ahead = self._ahead[position] = tuple(map(_HOMOGRAPHS, found))
        return ahead

    def add_word(self, left: int, right: int, word: Word) -> AdvisedEdge:
        key = (left, right, word)
        edge = self._known.get(key)
        if edge is None:
            edge = self._known[key] = AdvisedEdge(left, right, word, None)
            if self.events is not None:
                self.events.append(Event("word", edge))
        return edge

    def add(self, before: AdvisedEdge | None, child: AdvisedEdge, step: Step) -> AdvisedEdge | None:
        """Move the dot of `before` over `child`, and give the edge that this makes, if it is new.

        An edge that was there already gains one more way. A refused step makes no edge.
        """
        item = step.item
        if step.refusal:
            if self.events is not None:
                self.events.append(Event("refuse", None, before, child, item, step.refusal))
            return None
        left = before.left if before else child.left
        key = (left, child.right, item)
        way = (before, child, step.cost)
        edge = self._known.get(key)
        if edge is None:
            edge = new = self._known[key] = AdvisedEdge(left, child.right, item, [way])
            if len(self._known) > limits.CHART_EDGES:
                what, unit = message("grammar.chart"), message("grammar.edges")
                raise LimitError.past(what, limits.CHART_EDGES, unit)
        else:
            edge.ways.append(way)  # type: ignore[union-attr]
            new = None
        if self.events is not None:
            self.events.append(Event("extend" if before else "predict", edge, before, child, item))
        return new

    # The rest is NLTK's interface, so that its `select`, `trees` and `pretty_format` work.

    def edges(self) -> list[AdvisedEdge]:
        return list(self._known.values())

    def iteredges(self) -> Iterator[AdvisedEdge]:
        return iter(self._known.values())

    __iter__ = iteredges

    def num_edges(self) -> int:
        return len(self._known)

    def select(self, **restrictions: Any) -> Iterator[AdvisedEdge]:
        return self._plain().select(**restrictions)

    def dot_digraph(self) -> str:
        return self._plain().dot_digraph()

    def child_pointer_lists(self, edge: EdgeI) -> list[tuple[EdgeI, ...]]:
        if isinstance(edge, LeafEdge):
            return [()]
        if edge.ways is None:
            return [tuple(LeafEdge(self.leaf(at), at) for at in range(edge.left, edge.right))]
        return [
            (*earlier, child)
            for before, child, _ in edge.ways
            for earlier in (self.child_pointer_lists(before) if before else [()])
        ]

    def _plain(self) -> Chart:
        chart = Chart(self.leaves())
        for edge in self:
            chart.insert(edge)
        return chart
