"""Which morphemes belong to the word before them: the ました of 食べました, the 語 of 日本語."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from kiyose.sentence.records import JOINED, Token
from kiyose.sentence.words.line import INFINITIVE

_CLOSING_TAGS = ("GER", "COP")
"""After these a helping verb starts a new word: 食べて いる, で ある."""
_FINISHED = (("NPST",), ("PST",))
"""What follows a finished form is a word of its own: 来る だろう."""
_ALWAYS_BOUND = ("ending", "suffix.potential", "suffix.contracted", "suffix.nominaliser")
_MAY_BE_BOUND = ("suffix.verb", "suffix.adjective", "suffix.denominal", "auxiliary")
_BOUND = frozenset([*_ALWAYS_BOUND, *_MAY_BE_BOUND, "ending.copula"])


def is_bound(tokens: Sequence[Token], place: int) -> bool:
    """Whether a written morpheme is a suffix of the word before it."""
    if not 0 < place < len(tokens) or tokens[place].pos not in _BOUND:
        return False
    token, before = tokens[place], tokens[place - 1]
    if before.pos.startswith(("symbol", "particle")):
        return False
    if "COP" in token.tags and "COP" not in before.tags:
        return before.pos == "adjective.nominal" and token.pos == "ending"
    if before.tags[-1:] in _FINISHED and token.pos != "suffix.contracted":
        return False
    if token.pos.startswith(_ALWAYS_BOUND):
        return not before.pos.startswith(("noun", "pronoun")) or token.pos != "ending"
    is_closed = any(tag in _CLOSING_TAGS for tag in before.tags[-1:])
    is_after_stem = bool(before.features.get("_last")) or before.lemma in (INFINITIVE, "-ku")
    return token.lemma.startswith("-") or (is_after_stem and not is_closed)


def end_of_word(tokens: Sequence[Token], place: int) -> int:
    """The place after the suffixes that start here."""
    while is_bound(tokens, place):
        place += 1
    return place


def written_words(morphemes: Sequence[Token]) -> Iterator[list[Token]]:
    """The written morphemes in groups: each a word or a compound, with its suffixes.

    The copula is set apart, as romaji has it: shizuka na.
    """
    tokens = [token for token in morphemes if token.plain]
    word: list[Token] = []
    for place, token in enumerate(tokens):
        is_copula = "COP" in token.tags and tokens[place - 1].pos == "adjective.nominal"
        is_suffix = is_bound(tokens, place) and not is_copula
        if word and JOINED not in token.features and not is_suffix:
            yield word
            word = []
        word.append(token)
    if word:
        yield word
