"""The predicate of a phrase, parsed on the chart."""

from __future__ import annotations

import bisect
from collections.abc import Sequence
from operator import attrgetter

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing import guessing
from kiyose.clause.parsing.parser import parse_listed
from kiyose.script import typed
from kiyose.sentence.results import Token

_START = attrgetter("start")
_MOST_MORPHEMES = 24
_NO_END = ("symbol", "particle.case")
"""The と of 行くと言った belongs to the next verb, though the clause grammar could read it as a conditional."""


def _analyses(grammar: ClauseGrammar, text: str, head: Token) -> list[Derivation]:
    """The readings of `text` whose stem is the lattice's, or at least starts where it does."""
    found = parse_listed(grammar, text)
    lemmas = (head.lemma, head.lemma + "する", head.lemma + "だ")
    if not any(analysis.lemma in lemmas for analysis in found):
        spelling = next(typed.spellings(text))
        others = (
            guessing.noun_predicates(grammar, spelling[0]) or guessing.guess(grammar, spelling[0])
            if spelling
            else []
        )
        found = [analysis for analysis in others if analysis.lemma in lemmas] or found
    return sorted(found, key=lambda analysis: analysis.lemma not in lemmas)


def find_predicate(
    grammar: ClauseGrammar, morphemes: Sequence[Token], start: int, end: int
) -> tuple[int, Derivation] | None:
    """The longest run of morphemes from the first stem between `start` and `end` that parses, and where it starts."""
    tokens = morphemes[
        bisect.bisect_left(morphemes, start, key=_START) : bisect.bisect_right(
            morphemes, end, key=_START
        )
    ]
    tokens = [token for token in tokens if token.surface and token.end <= end]
    for at, token in enumerate(tokens):
        after_noun = at > 0 and tokens[at - 1].pos.startswith(("noun", "pronoun"))
        leans = after_noun and token.pos in ("verb", "copula")
        if (
            token.pos == "adjective.nominal"
            and tokens[at + 1 : at + 2]
            and tokens[at + 1].pos.startswith("noun")
        ):
            continue
        if not leans and not token.pos.startswith(("verb", "adjective")):
            continue
        for head in [at - 1] * leans + [at] * (token.pos != "copula"):
            prefixed = (
                head > 0
                and tokens[head - 1].pos.startswith("prefix")
                and tokens[head - 1].reading in ("お", "ご")
            )
            for first in [head - 1] * prefixed + [head]:
                for last in range(min(len(tokens), at + _MOST_MORPHEMES), at, -1):
                    text = "".join(each.surface for each in tokens[first:last])
                    if (
                        tokens[last - 1].pos.startswith(_NO_END)
                        or len(text) > limits.CLAUSE_CHARACTERS
                    ):
                        continue
                    if found := _analyses(grammar, text, tokens[head]):
                        return tokens[first].start, found[0]
    return None
