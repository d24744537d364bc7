"""Where phrases (文節) begin.

The connection table gives its `verdict` on that from two morphemes. A wrong boundary spoils two
arcs, so it is weighed again here, with a few morphemes on each side.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence
from operator import itemgetter

from kiyose.learning.weights import Weights, total
from kiyose.sentence.records import Token
from kiyose.syntax.profile import meaning_of
from kiyose.syntax.weights import Model, templates

# On the left, `pos` and `word` are of the morpheme before the place, and `pos,word` adds the part
# of speech of the one before that. On the right, they are of the morphemes after it.
_TEMPLATES = templates(
    {
        "pos": "pos,verdict word word,word letter pos,pos,word",
        "word": "word pos,pos",
        "pos,pos": "pos,pos",
        "pos,word": "word",
        "word,pos": "pos,verdict",
        "word,word": "pos,verdict",
        "letter": "pos,verdict",
        "shape": "shape",
        "meaning": "meaning pos,verdict",
    }
)
MODEL = Model("start", "boundaries.tsv", tuple(map(" > ".join, _TEMPLATES)))
_LEFTS = itemgetter(*[left for left, _ in _TEMPLATES])
_RIGHTS = itemgetter(*[right for _, right in _TEMPLATES])

_EDGE = Token("", 0, 0, "edge", "", "", (), {}, False)
_CLOSING = ("symbol.period", "symbol.comma", "symbol.close")
_LONGEST_SHAPE = 3

Facts = tuple[str, ...]


@functools.cache
def _always_leans(pos: str) -> bool:
    return pos.startswith(("ending", "suffix", "particle", "copula", *_CLOSING))


def _shape(token: Token) -> str:
    """The part of speech, length and script of a word, for words that training never met."""
    text = token.plain[-_LONGEST_SHAPE:]
    letter = text[-1:]
    script = "h" if letter < "ァ" else "k" if letter < "一" else "K" if letter < "！" else "a"
    return f"{token.pos} {script * len(text)}"


def doubts(tokens: Sequence[Token]) -> Iterator[tuple[int, Facts, Facts]]:
    """Each morpheme that might begin a phrase: its index, and the facts before and after it."""
    padded = [_EDGE, *tokens, _EDGE, _EDGE]
    for index, token in enumerate(tokens[1:], 1):
        if not token.surface or (not token.starts_phrase and _always_leans(token.pos)):
            continue
        earlier, before, _, after, later = padded[index - 1 : index + 4]
        left = {
            "pos": before.pos,
            "word": before.lemma,
            "pos,pos": f"{earlier.pos} {before.pos}",
            "pos,word": f"{earlier.pos} {before.lemma}",
            "word,pos": f"{earlier.lemma} {before.pos}",
            "word,word": f"{earlier.lemma} {before.lemma}",
            "meaning": meaning_of(before),
            "letter": before.plain[-1:],
            "shape": _shape(before),
        }
        right = {
            "pos,verdict": f"{token.pos} {'starts' if token.starts_phrase else 'leans'}",
            "word": token.lemma,
            "pos,pos": f"{token.pos} {after.pos}",
            "pos,pos,word": f"{token.pos} {after.pos} {later.lemma}",
            "meaning": meaning_of(token),
            "word,word": f"{token.lemma} {after.lemma}",
            "letter": token.plain[:1],
            "shape": _shape(token),
        }
        yield index, _LEFTS(left), _RIGHTS(right)


def phrase_starts(weights: Weights, tokens: Sequence[Token]) -> list[int]:
    """The index of the first morpheme of each phrase but the first."""
    rows = functools.partial(weights.rows, MODEL.templates)
    return [index for index, left, right in doubts(tokens) if total(rows(left), right) > 0]
