"""Errors for input that is no known mistake: a noun, a sentence, English, or an unknown form."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Sequence

from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.guessing import noun_predicates
from kiyose.clause.parsing.nouns import listed_nouns
from kiyose.clause.parsing.parser import parse_listed
from kiyose.clause.shapes import Shape
from kiyose.errors import NoParse
from kiyose.files import shipped
from kiyose.lexicon import Lexicon, Stem
from kiyose.messages import Message, message
from kiyose.script import kana
from kiyose.script.kana import HIRAGANA_RUN
from kiyose.script.typed import Spelling
from kiyose.tables import read_table

_JAPANESE = re.compile(f"[ぁ-ヺ{kana.KANJI}]")
_LEADING_ON = (["GER"], ["COND"], ["ALT"], ["SIM"], ["CSL"], ["CONC"])
"""The last tag of a clause that another follows."""
_COMMON_NOUN = 7.0
_PARTICLE_COST = 14.5
"""It is high, since whoever types into `parse` usually means one predicate."""
_SHORTEST_STEM_IN_KANA = 4
"""In phonemes. Any text begins with some shorter stem by chance."""


def require_japanese(text: str, spellings: Sequence[Spelling]) -> None:
    if not text.strip():
        raise NoParse("empty", message("mistakes.empty"), text)
    if not spellings or not _JAPANESE.search(spellings[0].text):
        raise NoParse("not-japanese", message("mistakes.not-japanese"), text)


def by_own_advice(grammar: ClauseGrammar, spelling: Spelling) -> NoParse | None:
    found = grammar.own_refusal(spelling.sounds)
    if found is None:
        return None
    at, refusal = found
    return NoParse(refusal.advice, refusal.reason, spelling.typed, spelling.position(at))


def bare_pattern(lexicon: Lexicon, text: str) -> NoParse | None:
    """An error that explains a pattern which was typed with nothing before it."""
    for pattern in lexicon.patterns.named(text.strip())[:1]:
        meaning = Message(pattern.en, pattern.ja)
        said = message("mistakes.bare-pattern", name=pattern.name, meaning=meaning)
        return NoParse("not-predicate", said, text, 0, [pattern.example])
    return None


def other_word(grammar: ClauseGrammar, spelling: Spelling, usual: bool = True) -> NoParse | None:
    """An error if the text is one word that is no predicate: a `usual` one, or else any."""
    lexicon, text = grammar.lexicon, spelling.text
    whole = (word for word in lexicon.vocabulary.at_start(text) if len(word.spelling) == len(text))
    words = [word for word in whole if word.is_usual or not usual]
    nouns = [s for s in lexicon.look_up(text) if s.category == "Noun" and s.spelling == text]
    if not words and not nouns:
        return None
    part = lexicon.vocabulary.part_of_speech("noun.verbal" if nouns else words[0].pos)
    name = part.name.partition(".")[0]
    kind = Message(f"{'an' if name[0] in kana.VOWELS else 'a'} {name}", part.ja)
    suggestions = [stem.cited(stem.spelling) for stem in nouns[:1]]
    said = message("mistakes.other-word", word=text, kind=kind)
    return NoParse("not-predicate", said, spelling.typed, 0, suggestions)


@functools.cache
def _phrase_ends() -> dict[str, bool]:
    """Each ending, and whether it ends a phrase even with no noun before it."""
    rows = read_table(shipped("lexicon", "sentence-signs.tsv"), ["text"])
    return {row["text"]: bool(row["always"]) for row in rows}


def _looks_like_noun(lexicon: Lexicon, text: str) -> bool:
    if not HIRAGANA_RUN.match(text[-1]):
        return True
    words = lexicon.vocabulary.get(text) if len(text) > 1 else []
    return any(word.pos.startswith(("noun", "pronoun")) for word in words)


def _ends_phrase(grammar: ClauseGrammar, before: str) -> bool:
    """Whether this ends in punctuation or a particle on a noun, or is an adverb or a clause."""
    for ending, always in _phrase_ends().items():
        host = before.removesuffix(ending)
        if host != before and (always or (host and _looks_like_noun(grammar.lexicon, host))):
            return True
    words = grammar.lexicon.vocabulary.get(before) if len(before) > 1 else []
    if any(word.pos.startswith("adverb") and word.is_usual for word in words):
        return True
    return any(best.tags[-1:] in _LEADING_ON for best in parse_listed(grammar, before)[:1])


def _is_predicate(grammar: ClauseGrammar, text: str) -> bool:
    found = parse_listed(grammar, text) or noun_predicates(grammar, Spelling(text))
    return any(derivation.stem.spelling for derivation in found)


def cost_as_sentence(grammar: ClauseGrammar, text: str) -> float:
    """What it costs as a common noun, a particle and a predicate. 頭がいい is no mistake."""
    costs = [math.inf]
    for noun in listed_nouns(grammar.lexicon, text):
        rest = text.removeprefix(noun.spelling)
        if noun.cost < _COMMON_NOUN and noun.writing.head and rest[:1] in _phrase_ends():
            predicates = (
                each for each in parse_listed(grammar, rest[1:])[:1] if each.stem.spelling
            )
            costs += [noun.cost + _PARTICLE_COST + predicate.cost for predicate in predicates]
    return min(costs)


def sentence(grammar: ClauseGrammar, spelling: Spelling) -> NoParse | None:
    """An error if this is a word and a particle, or a clause, with more after it."""
    text = spelling.text
    cuts = [cut for cut in range(1, len(text)) if _ends_phrase(grammar, text[:cut])]
    predicates = (text[cut:] for cut in cuts if _is_predicate(grammar, text[cut:]))
    last = next(predicates, None)
    plain_cuts = (
        _phrase_ends().get(text[cut - 1]) or not HIRAGANA_RUN.match(text[cut]) for cut in cuts
    )
    if last is None and not any(plain_cuts):
        return None
    return NoParse(
        "sentence", message("mistakes.sentence"), spelling.typed, 0, filter(None, [last])
    )


def _is_telling(shape: Shape) -> bool:
    is_long = bool(shape.writing.head) or len(shape.written) >= _SHORTEST_STEM_IN_KANA
    return isinstance(shape.entry, Stem) and is_long and not shape.entry.lemma


def unfinished_verb(grammar: ClauseGrammar, spelling: Spelling) -> NoParse | None:
    """An error if this is a verb up to its linking vowel. 書か is not the noun 書 and か."""
    for stem in grammar.lexicon.look_up(kana.to_kana(spelling.sounds[:-1] + "u")):
        if stem.category == "Verb" and stem.writing.head and spelling.sounds.endswith("a"):
            return _unfinished(spelling, stem.spelling)
    return None


def _unfinished(spelling: Spelling, lemma: str) -> NoParse:
    said = message("mistakes.unfinished", lemma=lemma)
    return NoParse("unfinished", said, spelling.typed, len(spelling.typed), [lemma])


def not_recognised(grammar: ClauseGrammar, spelling: Spelling) -> NoParse:
    """The error that says how far the parse got. It blames nothing, and corrects nothing."""
    edges = [edge for edge in grammar.chart(spelling.sounds).edges() if edge.left == 0]
    shapes = list(filter(_is_telling, (edge.item.value for edge in edges if edge.ways is None)))
    if not shapes or spelling.is_romaji:
        return NoParse("not-predicate", message("mistakes.no-stem"), spelling.typed)
    shape = max(shapes, key=lambda shape: 2 * len(shape.written) - shape.entry.cost)
    lemma, reach = shape.entry.cited(shape.entry.spelling), max(edge.right for edge in edges)
    if len(shape.written) == len(spelling.sounds):
        return _unfinished(spelling, lemma)
    said = message("mistakes.not-recognised", lemma=lemma)
    return NoParse("unknown-suffix", said, spelling.typed, spelling.position(reach))
