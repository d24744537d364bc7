"""Nouns as stems. The word list has too many for the chart's index, so they are made here."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.entries import cost_of
from kiyose.lexicon.number_words import numbers_at_start
from kiyose.lexicon.records import Record
from kiyose.lexicon.vocabulary import WordRow
from kiyose.script import kana
from kiyose.script.kana import HIRAGANA_RUN

NOUN = "noun"

_PREFIXES = ("お", "ご", "御")
_TAKES_PREFIX = ("noun.common", "noun.verbal", "noun.temporal", "noun.adverbial")
_RUN_OF_ONE_SCRIPT = re.compile(f"[{kana.KANJI}]+|[ァ-ヴ][ァ-ヴー・]*|[A-Za-z0-9]+")
_NAME_IN_KANA = re.compile("[ぁ-んー]{2,6}?(?=さん|くん|ちゃん|さま|せんせい)")
_LONGEST = 24
_COMPOUND_FREQUENCY = 0.05
_UNKNOWN_PART_COST = 18.0
"""A run of letters that no list has costs more than any listed word."""
_COMMON_IN_KANA = 1.0
"""Any kana can be cut into rare nouns, so a part of a compound in kana must be this frequent."""
_SUFFIX_FREQUENCY = 100.0
_IN_HIRAGANA = 0.1
"""The share of the uses of a name or a compound that are in hiragana, at a generous guess."""
_NO_NOUN_FREQUENCY = 5.0


def new_stem(lexicon: Lexicon, word: WordRow, word_class: str, guessed: bool = False) -> Stem:
    """A word of any list, or of none, as a stem of this class."""
    cut = lexicon.classes[word_class].stem_of
    record = Record(
        spelt=cut(kana.phonemes(word.spelling)) or "",
        spoken=cut(kana.phonemes(word.reading)) or "",
        spelling=word.spelling,
        reading=word.reading,
        word_class=word_class,
        frequency=str(word.frequency),
        gloss=word.gloss,
        headword=word.headword,
    )
    return lexicon.stem(record, guessed)


def _as_typed(word: WordRow, text: str) -> WordRow:
    """The word list has Latin letters and digits in full width."""
    return word._replace(spelling=text[: len(word.spelling)])


def _stands_alone(lexicon: Lexicon, word: WordRow) -> bool:
    """Dictionaries list each kana as a noun, and the stems of adjectives too: 大き."""
    spelling = word.spelling
    if len(spelling) == 1 and kana.is_kana(spelling):
        return word.frequency >= _COMMON_IN_KANA and not word.pos.startswith("noun.proper")
    has_okurigana = not kana.is_kana(spelling) and HIRAGANA_RUN.match(spelling[-1])
    adjectives = lexicon.look_up(spelling + "い") if has_okurigana else []
    return not any(stem.category == "QVerb" for stem in adjectives)


def _nouns_and_adverbs(lexicon: Lexicon, text: str) -> Iterator[WordRow]:
    """An adverb takes the copula too: もうすぐです, ゆっくりだ."""
    vocabulary = lexicon.vocabulary
    adverbs = (w for w in vocabulary.at_start(text) if w.pos.startswith("adverb") and w.is_usual)
    for word in (*vocabulary.nouns_at_start(text), *numbers_at_start(text), *adverbs):
        if kana.is_kana(word.reading) and _stands_alone(lexicon, word):
            yield _as_typed(word, text)._replace(frequency=_frequency_as_predicate(word))


def _frequency_as_predicate(word: WordRow) -> float:
    if not word.pos.startswith("noun.proper"):
        is_vouched_for = bool(word.gloss) or word.is_usual or word.pos == "noun.numeral"
        return word.frequency if is_vouched_for else min(word.frequency, _COMPOUND_FREQUENCY)
    return word.frequency * (_IN_HIRAGANA if HIRAGANA_RUN.fullmatch(word.spelling) else 1)


def _takes_prefix(prefix: str, word: WordRow) -> bool:
    """No name does, and ご goes only with Chinese loans, which have no okurigana."""
    is_native = HIRAGANA_RUN.search(word.headword or word.spelling) is not None
    return word.pos.startswith(_TAKES_PREFIX) and not (prefix == "ご" and is_native)


def listed_nouns(lexicon: Lexicon, text: str) -> list[Stem]:
    """The nouns that the text begins with, or that follow its お or ご."""
    words = list(_nouns_and_adverbs(lexicon, text))
    if text.startswith(_PREFIXES):
        after_prefix = _nouns_and_adverbs(lexicon, text[1:])
        words += [word for word in after_prefix if _takes_prefix(text[0], word)]
    return [new_stem(lexicon, word, NOUN) for word in words]


def no_noun(lexicon: Lexicon) -> Stem:
    """What the copula stands on in です or じゃない alone."""
    word = WordRow("", "", NOUN, "", gloss="be", frequency=_NO_NOUN_FREQUENCY)
    return new_stem(lexicon, word, NOUN)


class _Compound(NamedTuple):
    cost: float
    parts: tuple[WordRow, ...]


def _may_be_part(lexicon: Lexicon, word: WordRow, is_first: bool) -> bool:
    if (is_first and word.pos.startswith("suffix")) or word.spelling in _PREFIXES:
        return False
    if not HIRAGANA_RUN.fullmatch(word.spelling):  # 切だん is listed, but only by chance typed.
        return not HIRAGANA_RUN.search(word.spelling) or word.frequency >= _COMMON_IN_KANA
    if is_first:
        return len(word.spelling) > 2 and word.frequency >= _COMMON_IN_KANA
    return lexicon.usage.has_trait(word.spelling, "ends-nouns")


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
        if _may_be_part(lexicon, word, is_first):
            yield _part_cost(word, is_first), _as_typed(word, text)
    if run := _RUN_OF_ONE_SCRIPT.match(text) or (is_first and _NAME_IN_KANA.match(text)):
        yield _UNKNOWN_PART_COST, WordRow(run[0], kana.hiragana(run[0]), NOUN, "")


def _joined(parts: tuple[WordRow, ...]) -> WordRow:
    spelling = "".join(part.spelling for part in parts)
    reading = "".join(part.reading for part in parts)
    glosses = [part.gloss for part in parts]
    gloss = " + ".join(glosses) if all(glosses) else ""
    headword = (parts[0].headword or parts[0].spelling) + spelling[len(parts[0].spelling) :]
    frequency = _COMPOUND_FREQUENCY * (_IN_HIRAGANA if HIRAGANA_RUN.fullmatch(spelling) else 1)
    return WordRow(spelling, reading, NOUN, "", "", gloss, frequency, headword)


def _is_certain(parts: tuple[WordRow, ...]) -> bool:
    """Whether its reading can be trusted: a listed word with a suffix in kana, as 田中さん is."""
    return bool(parts[0].sources) and all(HIRAGANA_RUN.fullmatch(p.spelling) for p in parts[1:])


def compound_nouns(lexicon: Lexicon, text: str) -> list[Stem]:
    """The compounds that the text begins with, or that follow its お or ご."""
    after_prefix = _compounds(lexicon, text[1:]) if text.startswith(_PREFIXES) else []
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
