"""Nouns as stems. The word list has too many for the chart's index, so they are made here."""

from __future__ import annotations

from collections.abc import Iterable

from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.entries import cost_of
from kiyose.lexicon.number_words import numbers_at_start
from kiyose.lexicon.records import Record
from kiyose.lexicon.usage import words_with
from kiyose.lexicon.vocabulary import OWN, WordRow, widened
from kiyose.script import kana
from kiyose.script.kana import HIRAGANA_RUN

NOUN = "noun"

PREFIXES = ("お", "ご", "御")
_TAKES_PREFIX = ("noun.common", "noun.verbal", "noun.temporal", "noun.adverbial")
COMPOUND_FREQUENCY = 0.05
COMMON_IN_KANA = 1.0
"""Any kana can be cut into rare nouns, so a part of a compound in kana must be this frequent."""
IN_HIRAGANA = 0.1
"""The share of the uses of a name, a compound or an advanced word that are in hiragana."""
_AS_LONE_KANJI = 0.1
_CORE = "L"
"""The mark of the core vocabulary among a word's sources."""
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


def as_typed(word: WordRow, text: str) -> WordRow:
    """The word list has Latin letters and digits in full width."""
    return word._replace(spelling=text[: len(word.spelling)])


def _stands_alone(lexicon: Lexicon, word: WordRow) -> bool:
    """Dictionaries list each kana as a noun, and the stems of adjectives too: 大き, 高 as たか."""
    spelling = word.spelling
    if word.headword in words_with("never-alone"):  # It has a headword if it is in kana.
        return False
    if len(spelling) == 1 and kana.is_kana(spelling):
        return word.frequency >= COMMON_IN_KANA and not word.pos.startswith("noun.proper")
    if kana.is_kana(spelling) or word.sources == OWN:
        return True
    is_lone_kanji = len(spelling) == 1 and _CORE not in word.sources
    if not is_lone_kanji and not HIRAGANA_RUN.match(spelling[-1]):
        return True
    adjectives = [stem for stem in lexicon.look_up(spelling + "い") if stem.category == "QVerb"]
    if is_lone_kanji:  # 謎 is a noun first, and 謎い is made of it.
        alike = (stem for stem in adjectives if stem.reading == word.reading + "い")
        return all(stem.cost > cost_of(word.frequency) for stem in alike)
    return not adjectives


def _is_usual_adverb(word: WordRow) -> bool:
    """An adverb takes the copula too: もうすぐです, ゆっくりだ."""
    return word.pos.startswith("adverb") and word.is_usual


def _as_predicates(lexicon: Lexicon, words: Iterable[WordRow], text: str) -> list[WordRow]:
    """Those that may have a copula, spelt as the text has them."""
    return [
        as_typed(word, text)._replace(frequency=_frequency_as_predicate(word))
        for word in words
        if kana.is_kana(word.reading) and _stands_alone(lexicon, word)
    ]


def _at_start(lexicon: Lexicon, text: str) -> list[WordRow]:
    vocabulary = lexicon.vocabulary
    adverbs = filter(_is_usual_adverb, vocabulary.at_start(text))
    words = [*vocabulary.nouns_at_start(text), *numbers_at_start(text), *adverbs]
    return _as_predicates(lexicon, words, text)


def _share_as_typed(word: WordRow) -> float:
    """How many of a noun's counted uses are as a word of its own, in this spelling.

    Beginners write the core vocabulary in kana. Whoever knows 委員 or ヒロイン knows how it is
    written, and a kanji such as 高 or 新 is counted mostly for the longer words that it is in.
    """
    if word.pos.startswith("noun.proper") and HIRAGANA_RUN.fullmatch(word.spelling):
        return IN_HIRAGANA
    if word.sources == OWN or _CORE in word.sources or word.pos == "noun.numeral":
        return 1.0
    if HIRAGANA_RUN.fullmatch(word.spelling):
        return IN_HIRAGANA if word.headword else 1.0
    return _AS_LONE_KANJI if len(word.spelling) == 1 else 1.0


def _frequency_as_predicate(word: WordRow) -> float:
    is_vouched_for = word.gloss or word.is_usual or word.pos.startswith(("noun.num", "noun.proper"))
    frequency = word.frequency if is_vouched_for else min(word.frequency, COMPOUND_FREQUENCY)
    return frequency * _share_as_typed(word)


def _takes_prefix(prefix: str, word: WordRow) -> bool:
    """No name does, and ご goes only with Chinese loans, which have no okurigana."""
    is_native = HIRAGANA_RUN.search(word.headword or word.spelling) is not None
    return word.pos.startswith(_TAKES_PREFIX) and not (prefix == "ご" and is_native)


def listed_nouns(lexicon: Lexicon, text: str) -> list[Stem]:
    """The nouns that the text begins with, or that follow its お or ご."""
    words = _at_start(lexicon, text)
    if text.startswith(PREFIXES):
        after_prefix = _at_start(lexicon, text[1:])
        words += [word for word in after_prefix if _takes_prefix(text[0], word)]
    return [new_stem(lexicon, word, NOUN) for word in words]


def nouns_spelt(lexicon: Lexicon, spelling: str, prefix: str = "") -> list[Stem]:
    """The nouns with this very spelling, that may have this prefix."""
    vocabulary = lexicon.vocabulary
    numbers = (word for word in numbers_at_start(spelling) if len(word.spelling) == len(spelling))
    adverbs = filter(_is_usual_adverb, vocabulary.get(widened(spelling)))
    words = [*vocabulary.nouns_spelt(spelling), *numbers, *adverbs]
    words = _as_predicates(lexicon, words, spelling)
    return [new_stem(lexicon, w, NOUN) for w in words if not prefix or _takes_prefix(prefix, w)]


def no_noun(lexicon: Lexicon) -> Stem:
    """What the copula stands on in です or じゃない alone."""
    word = WordRow("", "", NOUN, "", gloss="be", frequency=_NO_NOUN_FREQUENCY)
    return new_stem(lexicon, word, NOUN)
