"""Compound nouns and names that no list has whole, as stems."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kiyose.clause.parsing.nouns import (
    COMMON_IN_KANA,
    COMPOUND_FREQUENCY,
    IN_HIRAGANA,
    NOUN,
    PREFIXES,
    as_typed,
    new_stem,
)
from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.entries import cost_of
from kiyose.lexicon.number_words import numbers_at_start
from kiyose.lexicon.usage import words_with
from kiyose.lexicon.vocabulary import WordRow, widened
from kiyose.script import kana
from kiyose.script.kana import HIRAGANA_RUN

_RUN_OF_ONE_SCRIPT = re.compile(f"[{kana.KANJI}]+|[ァ-ヴ][ァ-ヴー・]*|[A-Za-z0-9]+")
_NAME_IN_KANA = re.compile("[ぁ-んー]{2,6}?(?=さん|くん|ちゃん|さま|せんせい)")
_LONGEST = 24
_UNKNOWN_PART_COST = 18.0
"""A run of letters that no list has costs more than any listed word."""
_SUFFIX_FREQUENCY = 100.0


class _Compound(NamedTuple):
    cost: float
    parts: tuple[WordRow, ...]


def _may_be_part(word: WordRow, is_first: bool) -> bool:
    if (is_first and word.pos.startswith("suffix")) or word.spelling in PREFIXES:
        return False
    if not HIRAGANA_RUN.fullmatch(word.spelling):  # 切だん is listed, but only by chance typed.
        return not HIRAGANA_RUN.search(word.spelling) or word.frequency >= COMMON_IN_KANA
    if is_first:
        return len(word.spelling) > 2 and word.frequency >= COMMON_IN_KANA
    return word.spelling in words_with("ends-nouns")


def _part_cost(word: WordRow, is_first: bool) -> float:
    """After another noun, a kanji is its suffix if it has one: 会議中 ends in ちゅう, not なか."""
    if word.pos.startswith("suffix") and word.is_usual:
        return cost_of(max(word.frequency, _SUFFIX_FREQUENCY))
    is_lone_kanji = not is_first and len(word.spelling) == 1
    return cost_of(min(word.frequency, _SUFFIX_FREQUENCY / 2) if is_lone_kanji else word.frequency)


def _parts_at(lexicon: Lexicon, text: str, is_first: bool) -> Iterator[tuple[float, WordRow]]:
    vocabulary = lexicon.vocabulary
    affixes = (w for w in vocabulary.at_start(text) if w.pos.startswith(("suffix", "prefix.noun")))
    for word in (*vocabulary.nouns_at_start(text), *numbers_at_start(text), *affixes):
        if _may_be_part(word, is_first):
            yield _part_cost(word, is_first), as_typed(word, text)
    if run := _RUN_OF_ONE_SCRIPT.match(text) or (is_first and _NAME_IN_KANA.match(text)):
        yield _UNKNOWN_PART_COST, WordRow(run[0], kana.hiragana(run[0]), NOUN, "")


def _joined(parts: tuple[WordRow, ...]) -> WordRow:
    spelling = "".join(part.spelling for part in parts)
    reading = "".join(part.reading for part in parts)
    glosses = [part.gloss for part in parts]
    gloss = " + ".join(glosses) if all(glosses) else ""
    headword = (parts[0].headword or parts[0].spelling) + spelling[len(parts[0].spelling) :]
    frequency = COMPOUND_FREQUENCY * (IN_HIRAGANA if HIRAGANA_RUN.fullmatch(spelling) else 1)
    return WordRow(spelling, reading, NOUN, "", "", gloss, frequency, headword)


def _is_certain(parts: tuple[WordRow, ...]) -> bool:
    """Whether its reading can be trusted: a listed word with a suffix in kana, as 田中さん is."""
    return bool(parts[0].sources) and all(HIRAGANA_RUN.fullmatch(p.spelling) for p in parts[1:])


def _part_read(lexicon: Lexicon, spelling: str, reading: str) -> WordRow:
    """A part of a compound. It has a meaning only if one word is so spelt and so read."""
    if HIRAGANA_RUN.fullmatch(spelling):
        listed = [w for w in lexicon.vocabulary.get(spelling) if w.pos.startswith("suffix")][:1]
    else:
        listed = lexicon.vocabulary.readings(widened(spelling))
        listed = [w for w in numbers_at_start(spelling)[:1] if w.reading == reading] or listed
    alike = [word for word in listed if word.reading == reading]
    if not alike:
        return WordRow(spelling, reading, NOUN, "")
    gloss = alike[0].gloss if len(alike) == 1 else ""
    return alike[0]._replace(spelling=spelling, gloss=gloss, headword="")


def compound_of(lexicon: Lexicon, parts: Iterable[tuple[str, str]]) -> Stem:
    """A compound that has been cut and read already. Each part is a spelling and its reading."""
    words = tuple([_part_read(lexicon, *part) for part in parts])
    whole = _joined(words)
    if kana.is_kana(whole.spelling):  # The フード of フードチョッパー is listed as a hood.
        whole = whole._replace(gloss="")
    return new_stem(lexicon, whole, NOUN, guessed=not _is_certain(words))


def compound_nouns(lexicon: Lexicon, text: str) -> list[Stem]:
    """The compounds that the text begins with, or that follow its お or ご."""
    after_prefix = _compounds(lexicon, text[1:]) if text.startswith(PREFIXES) else []
    return [*_compounds(lexicon, text), *after_prefix]


def _compounds(lexicon: Lexicon, text: str) -> list[Stem]:
    """For each start of the text that can be a run of nouns and their affixes: the best run."""
    best = {0: _Compound(0.0, ())}
    for start in range(min(len(text), _LONGEST)):
        if start not in best:
            continue
        for cost, word in _parts_at(lexicon, text[start:], is_first=not start):
            longer = _Compound(best[start].cost + cost, (*best[start].parts, word))
            end = start + len(word.spelling)
            if end not in best or longer.cost < best[end].cost:
                best[end] = longer
    return [
        new_stem(lexicon, _joined(parts), NOUN, guessed=not _is_certain(parts))
        for _, parts in best.values()
        if parts and not parts[-1].pos.startswith("prefix") and (parts[1:] or not parts[0].sources)
    ]
