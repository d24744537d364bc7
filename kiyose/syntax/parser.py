"""The sentence grammar, run by `lingol` over the phrases of a sentence."""

from __future__ import annotations

import functools
from collections.abc import Collection, Mapping, Sequence

from kiyose import limits
from kiyose.files import shipped
from kiyose.learning.weights import Weights
from kiyose.lingol import Grammar, LingolParser, Parse, Word
from kiyose.lingol.advice import Hook
from kiyose.lingol.chart import AdvisedChart
from kiyose.lingol.words import Found, Homographs
from kiyose.syntax.advice import HOOKS, State
from kiyose.syntax.attachment import Attachments
from kiyose.syntax.pieces import Phrases, pieces
from kiyose.syntax.profile import Profile, profiles
from kiyose.syntax.reading import Reading
from kiyose.syntax.shortcuts import Shortcuts

BEAM, LAST_RESORT = "likely", "last-resort"

# What is switched off in each attempt, until one gives a tree.
_ATTEMPTS = ((), (LAST_RESORT,), (BEAM,), (BEAM, LAST_RESORT))
_MOST_CHARTED_WHOLE = 5  # With more phrases and no beam, a chart has too many steps to follow.
_NAMINGS_OF_A_TREE = 8  # Parses that differ only in names count once, so more are fetched.


class SentenceParser:
    """A sentence grammar with its advice, some of it switched off, and learned COG scores."""

    def __init__(
        self,
        grammar: Grammar,
        cog: Weights,
        without: Collection[str] = (),
        advice: Mapping[str, Hook] | None = None,
    ) -> None:
        self._grammar = grammar
        self._cog = cog
        self._without = frozenset(without)
        self._hooks = {**HOOKS, **(advice or {})}
        is_shipped = grammar.file == shipped("cfg", "sentence.cfg")
        self._may_take_shortcuts = is_shipped and not without and not advice
        self._parser = functools.cache(self._new_parser)
        self._parser(())  # A hook that is missing is refused now.

    def best(self, phrases: Phrases) -> Reading:
        """The cheapest reading. There always is one."""
        parts: list[Parse | Profile] = []
        for piece in pieces(phrases):
            sentence = Attachments(self._cog, profiles(piece))
            parts += self._best_parse(sentence) or sentence.phrases
        return Reading(parts)

    def readings(self, phrases: Phrases, most: int = limits.ANALYSES) -> list[Reading]:
        """The best reading, then the others that the advice allows, cheapest first.

        A sentence that has to be cut into pieces has only the best.
        """
        best = self.best(phrases)
        found = {tuple(best.heads): best}
        if len(phrases) <= limits.SENTENCE_PHRASES:
            sentence = Attachments(self._cog, profiles(phrases))
            for parse in self._parses(sentence, (BEAM,), most * _NAMINGS_OF_A_TREE):
                reading = Reading([parse])
                found.setdefault(tuple(reading.heads), reading)
        return list(found.values())[:most]

    def traced(self, phrases: Phrases) -> tuple[AdvisedChart, list[Parse]]:
        """A chart with its events, and its parses. A short sentence's has every reading."""
        sentence = Attachments(self._cog, profiles(phrases))
        is_short = len(phrases) <= _MOST_CHARTED_WHOLE
        for off in ((BEAM,), *_ATTEMPTS) if is_short else _ATTEMPTS:
            chart = self._chart(sentence, off, trace=True)
            if parses := self._parser(off).parses(chart):
                break
        return chart, parses

    def _best_parse(self, sentence: Attachments) -> Sequence[Parse]:
        for off in _ATTEMPTS:
            if parses := self._parses(sentence, off, 1):
                return parses
        return ()

    def _parses(self, sentence: Attachments, off: tuple[str, ...], most: int) -> list[Parse]:
        return self._parser(off).parses(self._chart(sentence, off), most)

    def _chart(
        self, sentence: Attachments, off: tuple[str, ...], trace: bool = False
    ) -> AdvisedChart:
        found: list[Found] = []
        for end, phrase in enumerate(sentence.phrases, 1):
            state = State(phrase.index, phrase, phrase.functions, False, sentence)
            found.append([(end, Homographs([Word(phrase.category, state, 0.0, phrase)]))])
        found.append([])
        tokens = [phrase.word for phrase in sentence.phrases]
        is_quick = self._may_take_shortcuts and not off and not trace
        return self._parser(off).chart(tokens, lambda at, _: found[at], trace, is_quick)

    def _new_parser(self, off: tuple[str, ...]) -> LingolParser:
        named = self._grammar.advice_names()
        without = self._without.union(name for name in off if name in named)
        return LingolParser(self._grammar, self._hooks, without=without, guide=Shortcuts)
