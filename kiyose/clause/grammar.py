"""The lexicon, the sound rules and the clause grammar, loaded and bound together."""

from __future__ import annotations

import functools
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from kiyose.cache import loading
from kiyose.clause.advice import Advice
from kiyose.clause.compiled import shipped_lexicon
from kiyose.clause.derivation import Derivation, Tables
from kiyose.clause.scanner import WordFinder, word_for
from kiyose.clause.shapes import Shape, State
from kiyose.files import shipped
from kiyose.lexicon import Stem
from kiyose.lingol import Grammar, LingolParser, Parse, Refusal
from kiyose.lingol.advice import Hook, Sieve
from kiyose.lingol.chart import AdvisedChart
from kiyose.lingol.words import Homographs
from kiyose.script.typed import Spelling


@dataclass(frozen=True)
class Settings:
    """All that it takes to load the same grammar again, in this process or another."""

    grammar: str | None = None
    lexicons: tuple[str, ...] = ()
    advice: tuple[tuple[str, Hook], ...] = ()
    without: tuple[str, ...] = ()
    encoding: str | None = None
    stamps: tuple[tuple[int, ...], ...] = field(default=(), repr=False)

    def stamped(self) -> Settings:
        """With their files' times, so that an edited file is not taken for the old one."""
        paths = [path for path in (self.grammar, *self.lexicons) if path and os.path.exists(path)]
        stats = map(os.stat, paths)
        return replace(self, stamps=tuple((s.st_mtime_ns, s.st_size, s.st_ino) for s in stats))


class ClauseGrammar:
    """One grammar for parsing, generation and diagnosis. It pickles as its settings."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        grammar_file = settings.grammar or shipped("cfg", "clause.cfg")
        self.rules = Grammar.load(grammar_file, settings.encoding)
        self.lexicon, self.sounds = shipped_lexicon()
        self.lexicon.add(settings.lexicons, settings.encoding)
        self._tables = Tables(self.sounds, self.lexicon)
        self.advice = Advice(self.sounds, settings.without)
        self.parser = self.parser_with(self.advice.hooks(), self.advice.sieve, settings.without)

    def __reduce__(self) -> tuple[object, ...]:
        return load, (self.settings,)

    def parser_with(
        self, hooks: Mapping[str, Hook], sieve: Sieve, without: Sequence[str] = ()
    ) -> LingolParser:
        """A sieve knows only the shipped rules and advice, and is not used with others."""
        own = dict(self.settings.advice)
        is_as_shipped = not (self.settings.grammar or own or self.settings.without)
        return LingolParser(
            self.rules,
            {**hooks, **own},
            without=without,
            pure=not own,
            sieve=sieve if is_as_shipped else None,
        )

    def new_finder(self, slips: bool) -> WordFinder:
        return WordFinder(self.lexicon, self.sounds, slips, exact=bool(self.settings.advice))

    @functools.cached_property
    def finder(self) -> WordFinder:
        with loading():
            return self.new_finder(slips=bool(self.settings.without))

    def chart(
        self, sounds: str, only: Sequence[Stem] | None = None, trace: bool = False
    ) -> AdvisedChart:
        return self.parser.chart(sounds, self.finder.scanner(sounds, only), trace)

    def parse(self, sounds: str, only: Sequence[Stem] | None = None) -> list[Parse]:
        """The parses of a whole clause. If `only` is given, those are the only stems."""
        parses = self.parser.parse(sounds, self.finder.scanner(sounds, only))
        return [parse for parse in parses if self.may_end(parse)]

    def may_end(self, parse: Parse) -> bool:
        """A user's own SEM may give any state, and then decides this for itself."""
        return not isinstance(parse.state, State) or self.advice.may_end(parse.state)

    def own_refusal(self, sounds: str) -> tuple[int, Refusal] | None:
        """The furthest refusal by advice that the user supplied, and where it is."""
        own = dict(self.settings.advice)
        events = (self.chart(sounds, trace=True).events or []) if own else []
        refusals = [
            (e.child.left, e.refusal)
            for e in events
            if e.child and e.refusal and e.refusal.advice in own
        ]
        return max(refusals, key=lambda pair: pair[0], default=None)

    def derivation(self, spelling: Spelling, parse: Parse, cost: float | None = None) -> Derivation:
        return Derivation(self._tables, spelling, parse, parse.cost if cost is None else cost)

    def parse_shapes(self, shapes: Sequence[Shape]) -> Parse | None:
        """The best tree over exactly these morphemes, one to a token."""
        words = [[(end, Homographs([word_for(shape)]))] for end, shape in enumerate(shapes, 1)]
        words.append([])
        tokens = [shape.written for shape in shapes]
        # Each generated word is a new state, so its verdicts are not worth keeping.
        parses = self._forgetful.parse(tokens, lambda at, _: words[at], most=1)
        return parses[0] if parses else None

    @functools.cached_property
    def _forgetful(self) -> LingolParser:
        hooks = {**self.advice.hooks(), **dict(self.settings.advice)}
        return LingolParser(self.rules, hooks, without=self.settings.without)


@functools.lru_cache(maxsize=24)
def _load(settings: Settings) -> ClauseGrammar:
    return ClauseGrammar(settings)


def load(settings: Settings) -> ClauseGrammar:
    """The grammar for these settings; one that was loaded lately is used again."""
    return ClauseGrammar(settings) if settings.advice else _load(settings.stamped())
