"""A grammar and its hooks, run on NLTK's ChartParser."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from nltk.parse.chart import ChartParser

from kiyose import limits
from kiyose.lingol.advice import Adviser, Hook, Sieve, check_hooks
from kiyose.lingol.chart import AdvisedChart
from kiyose.lingol.forest import Parse, best_parses
from kiyose.lingol.grammar import Grammar
from kiyose.lingol.lookahead import Guide, LookAhead
from kiyose.lingol.memo import memoised
from kiyose.lingol.rules import STRATEGY
from kiyose.lingol.words import Scanner, Word, token_scanner

# Newer versions of NLTK stop a parse by the clock, which would make results depend on the load.
# The chart's limit on edges bounds the work instead.
_HAS_CLOCK = "max_time" in inspect.signature(ChartParser).parameters
_NO_CLOCK = {"max_time": None} if _HAS_CLOCK else {}

_MOST_ITEMS = 20_000  # A long run starts afresh after so many, so that memory stays flat.


class LingolParser:
    """Parses with a grammar, given the hooks that it names.

    * Advice is `f(before, child)`: the states of the earlier children, and the state of the one
      on offer. It returns None to accept, a number to add to the cost, or a `Refusal` (or its
      reason) to refuse.
    * COG is `f(*states)` and returns a cost.
    * SEM is `f(*states)` and returns the phrase's state, which must be hashable. Without SEM, a
      phrase takes the state of its last child.

    `lexicon` maps a token to its words. The advice named in `without` is not asked. Set `pure` if
    every hook is a pure function of its arguments: their answers are then cached from one parse to
    the next. `sieve` is a quick filter for the look-ahead, and `guide` replaces the look-ahead.
    """

    def __init__(
        self,
        grammar: Grammar,
        hooks: Mapping[str, Hook] | None = None,
        lexicon: Mapping[str, Iterable[Word]] | None = None,
        without: Collection[str] = (),
        pure: bool = False,
        sieve: Sieve | None = None,
        guide: Callable[[Adviser], Guide] | None = None,
    ) -> None:
        self.grammar = grammar
        self._start = grammar.start().symbol()
        self._hooks = hooks or {}
        self._lexicon = lexicon or {}
        self._without = without
        self._pure = pure
        self._look_ahead = guide or functools.partial(LookAhead, sieve=sieve)
        check_hooks(grammar, self._hooks, without)
        self._guides: dict[bool, Guide] = {}

    def parse(
        self, tokens: Sequence[str], scanner: Scanner | None = None, most: int = limits.ANALYSES
    ) -> list[Parse]:
        """Up to `most` parses, cheapest first."""
        return self.parses(self.chart(tokens, scanner, look_ahead=True), most)

    def parse_prefixes(
        self, tokens: Sequence[str], ends: Collection[int], scanner: Scanner | None = None
    ) -> dict[int, list[Parse]]:
        """For each of `ends`, the parses of the tokens before it. One chart serves them all."""
        chart = self.chart(tokens, scanner, look_ahead=True, ends=ends)
        return {end: best_parses(chart, self._start, limits.ANALYSES, end) for end in ends}

    def chart(
        self,
        tokens: Sequence[str],
        scanner: Scanner | None = None,
        trace: bool = False,
        look_ahead: bool = False,
        ends: Collection[int] = (),
    ) -> AdvisedChart:
        """The filled chart. With `look_ahead`, edges that could lead nowhere are left out.

        With `trace`, the chart's `events` list every edge made and every refusal, in order.
        """
        scanner = scanner or token_scanner(tokens, self._lexicon)
        chart = AdvisedChart(tokens, scanner, self._guide(look_ahead), [] if trace else None, ends)
        engine = ChartParser(self.grammar, STRATEGY, chart_class=lambda _: chart, **_NO_CLOCK)
        return engine.chart_parse(tokens)

    def parses(self, chart: AdvisedChart, most: int = limits.ANALYSES) -> list[Parse]:
        """Up to `most` of the parses in a filled chart, cheapest first."""
        return best_parses(chart, self._start, most, chart.size)

    def _guide(self, look_ahead: bool) -> Guide:
        """A guide that is new, unless the hooks are pure and the last one has room left."""
        guide = self._guides.get(look_ahead)
        if guide is None or guide.adviser.item_count() > _MOST_ITEMS:
            adviser = Adviser(self.grammar, self._hooks, self._without)
            guide = memoised(self._look_ahead(adviser) if look_ahead else Guide(adviser))
            if self._pure:
                self._guides[look_ahead] = guide
        return guide
