"""Reading what the user asks to have generated: a lemma, and tags, suffixes or patterns."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from kiyose import limits
from kiyose.clause.generation.menu import Request
from kiyose.errors import LimitError, NoForm
from kiyose.lexicon import Lexicon, Stem
from kiyose.messages import message
from kiyose.script import typed
from kiyose.tables import near


def _read_word(lexicon: Lexicon, word: str) -> Request:
    """A tag in capitals, a suffix as the lexicon names it, or a pattern."""
    hyphenated = (word, f"-{word}", f"-{word}-", f"{word}-")
    names = [name for name in hyphenated if name in lexicon.by_form]
    is_tag = word.upper() in lexicon.tags
    if names and (word.islower() or not is_tag):
        return names[:1]
    if is_tag:
        return [word.upper()]
    if patterns := lexicon.patterns.named(word):
        return patterns[:1]
    for name in hyphenated:
        if words := lexicon.patterns.former(name):
            return words
    kind = message("words.tag" if word.isalnum() else "words.suffix")
    spelt_out = [tag.tag for tag in lexicon.tags.values() if word.lower() in (tag.en, tag.ja)]
    close = spelt_out or near(word, lexicon.tags if word.isalnum() else lexicon.by_form)
    said = message("clause.unknown-name", kind=kind, word=word)
    raise NoForm("unknown-tag", said, word, 0, close)


def read_request(lexicon: Lexicon, tags: Sequence[str]) -> Request:
    """What the user named, or an error that lists the near names."""
    words = re.findall(r"[^\s.,+]+", unicodedata.normalize("NFKC", " ".join(tags)))
    if len(words) > limits.TAGS:
        raise LimitError.past(message("clause.the-request"), limits.TAGS, message("clause.tags"))
    return [wanted for word in words for wanted in _read_word(lexicon, word)]


def _in_usual_spelling(lexicon: Lexicon, stem: Stem) -> Stem:
    usual = lexicon.look_up(stem.cited(stem.headword))
    return next((each for each in usual if each.sounds == stem.sounds), stem)


def find_stems(lexicon: Lexicon, lemma: str) -> list[Stem]:
    """The words with this dictionary form, however it is typed."""
    if len(lemma) > limits.CLAUSE_CHARACTERS:
        raise LimitError.past(message("clause.the-lemma"), limits.CLAUSE_CHARACTERS)
    for group in typed.spellings(lemma):
        stems = [stem for each in group if each.text for stem in lexicon.look_up(each.text)]
        if not stems:
            continue
        if group[0].is_romaji:
            stems = [_in_usual_spelling(lexicon, stem) for stem in stems]
        else:
            stems = [stem for stem in stems if stem.spelling in group[0].text] or stems
        return [stem for stem in stems if stem.mark != "phrase"] or stems
    return []
