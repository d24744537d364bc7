"""Stems that no list has: compound nouns and verbs, and new words guessed from their shape."""

from __future__ import annotations

import re
from collections.abc import Iterator

from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.compounds import compound_nouns
from kiyose.clause.parsing.nouns import new_stem
from kiyose.clause.parsing.parser import derivations
from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.vocabulary import WordRow
from kiyose.script import kana
from kiyose.script.typed import Spelling

_FOREIGN = re.compile("[ァ-ヴ][ァ-ヴー]*[ァ-ヂツ-ヴー]|[A-Za-z0-9]+")
_KANJI = re.compile(f"[{kana.KANJI}]+")
_HIRAGANA = re.compile("[ぁ-んー]*")
_NO_STEM_ENDS_IN = "っゃゅょを"
_MOST_OKURIGANA, _MOST_KANA = 2, 5
_VERB_CONSONANTS = "rsmkwgbt"
"""The consonants that a verb may end in, the likeliest first. A coinage ends in the first."""

_NEW_WORD = 0.01
"""The frequency of a guessed stem. It only ranks guesses against each other."""
_PER_KANA = 0.02
"""Each further kana makes a guess this much as likely, so the suffixes take all that they can."""
_NOUN_AS_VERB = 1.0
"""Nearly any loanword or compound can take する, so that is a far safer guess."""
_BEAM = 4.0

_START_OF_MASU = "ま"
"""ございました has no noun ございま in it."""


def _guessed(lexicon: Lexicon, spelling: str, word_class: str, frequency: float) -> Stem:
    """Kanji of unknown reading stand for themselves."""
    word = WordRow(spelling, kana.hiragana(spelling), "", "", frequency=frequency)
    return new_stem(lexicon, word, word_class, guessed=True)


def noun_predicates(grammar: ClauseGrammar, spelling: Spelling) -> list[Derivation]:
    """田中さんです and 三時です: a compound or an unlisted noun with a copula."""
    found = derivations(grammar, spelling, compound_nouns(grammar.lexicon, spelling.text))
    return [each for each in found if has_plain_ending(each)]


def _with_suru(lexicon: Lexicon, text: str) -> Iterator[Stem]:
    """A noun that the dictionaries do not know to take する."""
    nouns = lexicon.vocabulary.nouns_at_start(text)
    for word in {noun.spelling: noun for noun in reversed(nouns)}.values():
        is_whole_word = len(word.spelling) > 1 or word.frequency > _NOUN_AS_VERB
        if is_whole_word and not _HIRAGANA.fullmatch(word.spelling):
            as_verb = word._replace(spelling=text[: len(word.spelling)], frequency=_NOUN_AS_VERB)
            yield new_stem(lexicon, as_verb, "suru-noun", guessed=True)
    for stem in compound_nouns(lexicon, text):
        if len(stem.spelling) > 1:
            frequency = _NOUN_AS_VERB / 2 if kana.is_kana(stem.reading) else _NEW_WORD
            word = WordRow(stem.spelling, stem.reading, "", "", frequency=frequency)
            yield new_stem(lexicon, word, "suru-noun", guessed=True)
            yield new_stem(lexicon, word, "na", guessed=True)


def _coinages(lexicon: Lexicon, start: str, frequency: float) -> Iterator[Stem]:
    yield _guessed(lexicon, start + "る", "consonant", frequency)
    yield _guessed(lexicon, start + "い", "adjective", frequency / 2)


def _in_hiragana(lexicon: Lexicon, text: str) -> Iterator[Stem]:
    run = _HIRAGANA.match(text)
    for length in range(2, min(len(run[0]) if run else 0, _MOST_KANA) + 1):
        start, frequency = text[:length], _NEW_WORD * _PER_KANA**length
        if start[-1] not in _NO_STEM_ENDS_IN:
            yield from _coinages(lexicon, start, frequency)
        if start[-1] not in _NO_STEM_ENDS_IN + _START_OF_MASU:
            yield _guessed(lexicon, start, "suru-noun", frequency * 8)


def _with_rare_kanji(lexicon: Lexicon, text: str) -> Iterator[Stem]:
    """A verb or adjective whose kanji begins no everyday word. Any other would be a misspelling."""
    head = text[:1]
    is_everyday = any(word.is_usual for word in lexicon.vocabulary.get(head))
    if is_everyday or lexicon.index.records(head) or not _HIRAGANA.fullmatch(text[1:2]):
        return
    for length in range(1, 2 + _MOST_OKURIGANA):
        start, frequency = text[:length], _NEW_WORD * _PER_KANA**length
        if start[-1] in _NO_STEM_ENDS_IN:
            continue
        for rank, consonant in enumerate(_VERB_CONSONANTS):
            spelling = start + kana.to_kana(consonant + "u")
            yield _guessed(lexicon, spelling, "consonant", frequency / 2**rank)
        yield _guessed(lexicon, start + "い", "adjective", frequency / 2)
        if length > 1 and kana.phonemes(start)[-1] in "ie":
            yield _guessed(lexicon, start + "る", "vowel", frequency * 8)


def _new_words(lexicon: Lexicon, text: str) -> Iterator[Stem]:
    yield from _with_suru(lexicon, text)
    if foreign := _FOREIGN.match(text):
        yield from _coinages(lexicon, foreign[0], _NEW_WORD)
    elif _KANJI.match(text):
        yield from _with_rare_kanji(lexicon, text)
    else:
        yield from _in_hiragana(lexicon, text)


def _compound_verbs(grammar: ClauseGrammar, text: str) -> Iterator[Stem]:
    """A known infinitive and then a known verb in kanji: 書き散らかす."""
    for cut in range(1, min(len(text), _MOST_KANA + 1)):
        if not _KANJI.match(text[cut:]):
            continue
        firsts = [d for d in derivations(grammar, Spelling(text[:cut])) if d.tags == ["INF"]]
        for second in derivations(grammar, Spelling(text[cut:]))[:3] if firsts else ():
            verb = second.stem
            if verb.category == "Verb" and not verb.lemma:
                spelling, reading = text[:cut] + verb.spelling, firsts[0].reading + verb.reading
                word = WordRow(spelling, reading, "", "", frequency=_NEW_WORD / (1 + verb.cost))
                yield new_stem(grammar.lexicon, word, verb.word_class.name, guessed=True)


def has_plain_ending(derivation: Derivation) -> bool:
    """A guess needs an unmistakable ending, or any noun could be a command or a dialect form."""
    endings = derivation.shapes[derivation.stem_at + 1 :]
    if not endings or derivation.register not in ("standard", "colloquial", "western", "kansai"):
        return False
    if derivation.stem.category == "QNoun":
        return len("".join(shape.written for shape in endings)) > 2 or "NPST" in derivation.tags
    if derivation.register not in ("standard", "colloquial") or derivation.stem_at:
        return False
    is_long = len(endings) > 1 or len(endings[0].written) > 1
    return derivation.tags == ["NPST"] or (is_long and derivation.tags[-1] != "INF")


def with_suru(grammar: ClauseGrammar, spelling: Spelling) -> list[Derivation]:
    """Derivations as a noun that no dictionary knows to take する, and a form of する."""
    nouns = [stem for stem in _with_suru(grammar.lexicon, spelling.text) if stem.category == "Noun"]
    return list(filter(has_plain_ending, derivations(grammar, spelling, nouns)))


def guess(grammar: ClauseGrammar, spelling: Spelling) -> list[Derivation]:
    """Derivations with a guessed stem, where the text looks like a new word."""
    if found := derivations(grammar, spelling, list(_compound_verbs(grammar, spelling.text))):
        return found
    stems = [stem for stem in _new_words(grammar.lexicon, spelling.text) if stem.sounds]
    found = list(filter(has_plain_ending, derivations(grammar, spelling, stems)))
    return [each for each in found if each.cost < found[0].cost + _BEAM]
