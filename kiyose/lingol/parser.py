"""A grammar and its hooks, run on NLTK's ChartParser."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence

from nltk.parse.chart import ChartParser

from kiyose import limits
from kiyose.lingol.advice import Adviser, Hook, Sieve, check_hooks
from kiyose.lingol.chart import AdvisedChart
from kiyose.lingol.forest import Parse, best_parses
from kiyose.lingol.grammar import Grammar
from kiyose.lingol.rules import FundamentalRule, PredictRule, SeedRule
from kiyose.lingol.words import Scanner, Word, token_scanner

_MOST_VERDICTS = 200_000


class LingolParser:
    """Parses with a grammar, given the hooks that it names.

    * Advice is `f(before, child)`: the states of the earlier children, and the state of the one on offer.
      It returns None to accept, a number to add to the cost, or a `Refusal` (or its reason) to refuse.
    * COG is `f(*states)` and returns a cost. SEM is `f(*states)` and returns the phrase's state, which must
      be hashable. Without SEM, a phrase takes the state of its last child.

    `lexicon` maps a token to its words. The advice named in `without` is not asked. With `pure`, you promise
    that a hook's answer depends on its arguments alone, and answers are kept from one parse to the next.
    """

    def __init__(
        self,
        grammar: Grammar,
        hooks: Mapping[str, Hook] | None = None,
        lexicon: Mapping[str, Iterable[Word]] | None = None,
        without: Collection[str] = (),
        pure: bool = False,
        _sieve: Sieve | None = None,
    ) -> None:
        self.grammar, self._hooks, self._lexicon, self._without = (
            grammar,
            hooks or {},
            lexicon or {},
            without,
        )
        check_hooks(grammar, self._hooks, without)
        self._pure, self._sieve, self._start = pure, _sieve, grammar.start().symbol()
        self._strategy = [SeedRule(grammar), PredictRule(), FundamentalRule()]
        self._adviser = Adviser(grammar, self._hooks, without, _sieve)

    def chart(
        self, tokens: Sequence[str], scanner: Scanner | None = None, trace: bool = False
    ) -> AdvisedChart:
        """The filled chart. With `trace`, its `events` list every edge made and every refusal, in order."""
        adviser = self._adviser
        if not self._pure or len(adviser) > _MOST_VERDICTS:
            adviser = self._adviser = Adviser(self.grammar, self._hooks, self._without, self._sieve)
        chart = AdvisedChart(
            tokens, adviser, scanner or token_scanner(tokens, self._lexicon), trace
        )
        # The chart's own limit on edges bounds the work, where a clock would make results depend on the load.
        return ChartParser(
            self.grammar, self._strategy, chart_class=lambda _: chart, max_time=None
        ).chart_parse(tokens)

    def parses(self, chart: AdvisedChart, most: int = limits.ANALYSES) -> list[Parse]:
        return best_parses(chart, self._start, most)

    def parse(
        self, tokens: Sequence[str], scanner: Scanner | None = None, most: int = limits.ANALYSES
    ) -> list[Parse]:
        """Up to `most` parses, cheapest first."""
        return best_parses(self.chart(tokens, scanner), self._start, most)
