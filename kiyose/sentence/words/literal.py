"""An idiom (慣用句) may mean just what its words do: 足を洗う is also to wash one's feet."""

from __future__ import annotations

import re

from kiyose.lexicon.noun_classes import noun_classes
from kiyose.sentence.records import Meaning, Word

_DOUBT = 0.05
"""If its words are less likely than this to be meant one by one, the chooser is sure."""
_PREDICATES = ("verb", "adjective")


def _glosses(word: Word) -> list[str]:
    """Those of its sense, less the notes in brackets."""
    return [each.strip() for each in re.sub(r"\(.*?\)", "", word.meaning).split(",")]


def with_literal(word: Word, probability: float) -> Word:
    """The `word`, with its noun and predicate as the runner-up if they may be what is meant.

    `probability` is that of the words one by one. Only idioms of the body are often literal, and
    one that is glossed as its predicate is (歯を磨く, "brush") is literal already.
    """
    if len(word.parts) != 3 or probability < _DOUBT:
        return word
    noun, _, predicate = word.parts
    is_of_body = "body" in noun_classes(noun.headword, noun.reading)
    is_clause = predicate.morphemes[0].pos.startswith(_PREDICATES)
    in_idiom = set(_glosses(word)[0].split())
    heads = {gloss.partition(" ")[0] for gloss in _glosses(predicate)}
    if not (is_of_body and is_clause and noun.meaning and predicate.meaning) or in_idiom & heads:
        return word
    meaning = " + ".join(f"{part.headword} ({_glosses(part)[0]})" for part in (noun, predicate))
    literal = Meaning(word.headword, word.reading, meaning)
    return word._replace(others=(literal, *word.others), is_close=True)
