"""The predicates that a stretch of running text begins with, all from one chart."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Iterator, Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.ranking import select
from kiyose.lexicon import Stem
from kiyose.script import typed
from kiyose.script.letters import TILDES
from kiyose.script.typed import Spelling


def _is_noun_phrase(derivation: Derivation) -> bool:
    """未知の and 駅まで parse, but they are a noun and a particle, and say nothing of a subject."""
    return derivation.stem.word_class.name == "noun" and not any(
        "COP" in suffix.tags or suffix.category in ("Cop", "DQVSfx") or _inflects(suffix.kinds)
        for suffix in derivation.suffixes
    )


def _inflects(kinds: frozenset[str]) -> bool:
    """Whether this is a verb or an adjective, or a particle that ends a sentence."""
    return not kinds.isdisjoint(("verb", "adjective", "quotable", "EVID"))


def _ends_word(letter: str) -> bool:
    return not letter.isspace() and (
        letter in TILDES or unicodedata.category(letter)[0] not in "PS"
    )


def _derivations(
    grammar: ClauseGrammar, whole: Spelling, stems: Sequence[Stem] | None, ends: Collection[int]
) -> Iterator[tuple[int, list[Derivation]]]:
    prefixes = {end: whole.before(end) for end in ends}
    lengths = {len(prefix.sounds) for prefix in prefixes.values()}
    scanner = grammar.finder.scanner(whole.sounds, stems)
    parses = grammar.parser.parse_prefixes(whole.sounds, lengths, scanner)
    for end, prefix in prefixes.items():
        complete = filter(grammar.may_end, parses[len(prefix.sounds)])
        found = [grammar.derivation(prefix, parse) for parse in complete]
        yield end, [each for each in found if not _is_noun_phrase(each)]


def predicates_from(
    grammar: ClauseGrammar, text: str, stems: Sequence[Stem] | None, ends: Collection[int]
) -> list[Derivation]:
    """The best derivation of each `text[:end]` that is a predicate, the longest first.

    If `stems` are given, they are the only ones. An end after a space or punctuation gives nothing.
    """
    text = text[: max(ends, default=0)]
    ends = [end for end in ends if end and _ends_word(text[end - 1])]
    best: dict[int, Derivation] = {}
    for group in typed.spellings(text):
        for whole in (each for each in group[:1] if not each.is_romaji):
            left = [end for end in ends if end not in best]
            for end, found in _derivations(grammar, whole, stems, left) if left else ():
                if found:
                    best[end] = select(grammar.lexicon, found)[0]
    return [best[end] for end in sorted(best, reverse=True)]
