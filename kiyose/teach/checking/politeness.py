"""Whether a text keeps to one style: です・ます (敬体), or だ・である (常体)."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from kiyose.clause.generation.named import with_politeness
from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon import Suffix
from kiyose.messages import message
from kiyose.teach.checking.findings import MIXED_STYLE, STYLE, Finding
from kiyose.teach.checking.passage import Passage
from kiyose.teach.checking.stretches import Stretch
from kiyose.teach.checking.style import best_parse, remade

_STOP = re.compile(r"[。．.]\s*")
"""A heading has no stop, and an exclamation or a question may be the writer's own thought."""
_PLAIN_ENDINGS = {"plain", "past", "da", "adjective-plain", "adjective-past", "conjecture"}
_ENDINGS = {*_PLAIN_ENDINGS, "masen", "volitional"}
_SAID_IN_EITHER_STYLE = ("NEG", "PST", "CONJ", "VOL")
_TAGS_OF_AN_ENDING = {*_SAID_IN_EITHER_STYLE, "POL", "NPST", "COP", "TOP", "INF", "ADV"}
_MOST_REMARKS = 20
"""Past so many, the text is no single composition, or else the point has been made."""


class FinalPredicate(NamedTuple):
    """The last predicate of a sentence."""

    start: int
    end: int
    is_polite: bool


def final_predicate(passage: Passage) -> FinalPredicate | None:
    """How a statement ends, if that shows its style."""
    words = passage.words
    last = len(words) - 2
    if last < 1 or not _STOP.fullmatch(passage.text, passage.starts[-1]):
        return None
    ending = words[last].features.get("_class")
    if ending not in _ENDINGS:
        return None
    first = passage.first_of_predicate(last)
    is_polite = any("POL" in word.tags for word in words[first : last + 1])
    if not is_polite and ending not in _PLAIN_ENDINGS:
        return None
    return FinalPredicate(passage.starts[first], passage.end_of(last), is_polite)


def _is_of_the_ending(suffix: Suffix) -> bool:
    return bool(suffix.tags) and _TAGS_OF_AN_ENDING.issuperset(suffix.tags)


def _in_other_style(grammar: ClauseGrammar, predicate: str, polite: bool) -> list[str]:
    typed = best_parse(grammar, predicate)
    if typed is None:
        return []
    kept, tags = list(typed.suffixes), list[str]()
    while kept and _is_of_the_ending(kept[-1]):
        tags[:0] = kept.pop().tags
    said = [tag for tag in tags if tag in _SAID_IN_EITHER_STYLE]
    is_humble = "humble" in typed.stem.traits or "HUM" in typed.tags
    if is_humble and not polite:
        return []  # The plain forms of おります and ございます are not what anyone would write.
    forms = remade(grammar, typed, [*kept, *with_politeness(said, polite)])
    return [form for form in forms if form != typed.text]


class Politeness:
    """The style of one text: that of most of its sentences so far, or else of the first."""

    def __init__(self, grammar: ClauseGrammar) -> None:
        self._grammar, self._remarks = grammar, 0
        self._lead_of_polite = 0.0

    def count(self, are_polite: Iterable[bool]) -> None:
        for is_polite in are_polite:
            vote = 1 if self._lead_of_polite else 1.5  # The first sentence breaks a tie.
            self._lead_of_polite += vote if is_polite else -vote

    def finding(self, final: Stretch, is_polite: bool) -> Finding | None:
        """What there is to say of the last predicate of a sentence that was counted."""
        polite = self._lead_of_polite > 0
        if is_polite == polite or self._remarks == _MOST_REMARKS:
            return None
        self._remarks += 1
        said = message("check.plain-among-polite" if polite else "check.polite-among-plain")
        meant = [
            final.retyped(form) for form in _in_other_style(self._grammar, final.plain, polite)
        ]
        end = final.start + len(final.typed)
        return Finding(final.start, end, final.typed, STYLE, MIXED_STYLE, said, meant)
