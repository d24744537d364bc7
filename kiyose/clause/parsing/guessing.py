"""Stems that the list of predicates lacks: nouns before a copula, and new words guessed from their shape."""

from __future__ import annotations

import re
from collections.abc import Iterator

from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon import Stem
from kiyose.lexicon.records import Record
from kiyose.script import kana
from kiyose.script.typed import Spelling

_FOREIGN = re.compile("[ァ-ヴ][ァ-ヴー]+|[A-Za-z0-9]+")
_KANJI = re.compile(f"[{kana.KANJI}]+")
_FREQUENCY = 0.01
_PER_KANA = 0.02
_COMMON_COST = 9.0
_MOST_OKURIGANA, _MOST_KANA = 3, 7
_VERB_CONSONANTS = "rsmkwgbt"
"""The consonants that a new verb may end in, the likeliest first. A loanword can end only in the first."""


def _stem(
    grammar: ClauseGrammar, spelling: str, word_class: str, frequency: float, reading: str = ""
) -> Stem | None:
    """A stem from its dictionary form. Kanji of unknown reading stand for themselves."""
    cut, said = grammar.lexicon.classes[word_class].stem_of, reading or kana.hiragana(spelling)
    spelt, spoken = cut(kana.phonemes(spelling)), cut(kana.phonemes(said))
    if not spelt or not spoken:
        return None
    record = Record(spelt, spoken, spelling, said, word_class, str(frequency))
    return grammar.lexicon.stem(record, guessed=not reading)


def _analyses(
    grammar: ClauseGrammar, spelling: Spelling, stems: Iterator[Stem | None]
) -> list[Derivation]:
    only = list(filter(None, stems))
    return (
        [grammar.derivation(spelling, parse) for parse in grammar.parse(spelling.sounds, only)]
        if only
        else []
    )


def noun_predicates(grammar: ClauseGrammar, spelling: Spelling) -> list[Derivation]:
    """学生です and 学生ではない: a noun of the full vocabulary with a copula."""
    nouns = (
        _stem(grammar, spelling.text[: len(word.spelling)], "noun", 1.0, word.reading)
        for word in grammar.lexicon.vocabulary.at_start(spelling.text)
        if word.pos.startswith(("noun", "pronoun")) and word.is_usual and kana.is_kana(word.reading)
    )
    found = _analyses(grammar, spelling, nouns)
    return [
        a
        for a in found
        if a.register != "kansai"
        and a.tags[-2:] not in (["COP", "INF"], ["COP", "TOP"], ["COP", "CONC"])
    ]


def _candidates(grammar: ClauseGrammar, text: str) -> Iterator[Stem | None]:
    foreign, kanji = _FOREIGN.match(text), _KANJI.match(text)
    head = (foreign or kanji or [""])[0]
    if foreign and head.endswith("ッ"):
        head = head[:-1]
    known = grammar.lexicon.vocabulary.get(head) if head else []
    if len(head) > 1 or any(word.is_usual for word in known):
        for name in ("suru-noun", "na")[: len(head)]:
            if stem := _stem(
                grammar,
                head,
                name,
                _FREQUENCY * (1000 if known else 100),
                known[0].reading if known else "",
            ):
                stem.guessed = True
                yield stem
    if foreign:
        yield _stem(grammar, head + "る", "consonant", _FREQUENCY)
        yield _stem(grammar, head + "い", "adjective", _FREQUENCY)
        return
    okurigana = re.match("[ぁ-んー]*", text[len(head) :])
    most = min(len(okurigana[0]) if okurigana else 0, _MOST_OKURIGANA if head else _MOST_KANA)
    for length in range(0 if head else 2, most + 1) if len(head) < 3 else ():
        start, frequency = (
            text[: len(head) + length],
            _FREQUENCY * _PER_KANA ** (length + (len(head) > 1)),
        )
        if start[-1] in "っゃゅょを":
            continue
        for rank, consonant in enumerate(_VERB_CONSONANTS):
            yield _stem(
                grammar, start + kana.to_kana(consonant + "u"), "consonant", frequency / 2**rank
            )
        yield _stem(grammar, start + "い", "adjective", frequency / 2)
        if length and kana.phonemes(start)[-1] in "ie":
            yield _stem(grammar, start + "る", "vowel", frequency * 8)
        if not head:
            yield _stem(grammar, start, "suru-noun", frequency * 8)


def _compounds(grammar: ClauseGrammar, spelling: Spelling) -> Iterator[Stem | None]:
    """A known infinitive and then a known verb in kanji: 書き散らかす."""
    for cut in range(1, min(len(spelling.text), _MOST_KANA)):
        first, second = Spelling(spelling.text[:cut]), Spelling(spelling.text[cut:])
        if _KANJI.match(second.text):
            heads = [
                a
                for p in grammar.parse(first.sounds)
                if (a := grammar.derivation(first, p)).tags == ["INF"]
            ]
            for parse in grammar.parse(second.sounds)[:3] if heads else ():
                verb = grammar.derivation(second, parse).stem
                if verb.category == "Verb" and (
                    stem := _stem(
                        grammar,
                        first.text + verb.spelling,
                        verb.word_class.name,
                        _FREQUENCY,
                        heads[0].reading + verb.reading,
                    )
                ):
                    stem.guessed, stem.cost = True, stem.cost + verb.cost / 10
                    yield stem


def guess(grammar: ClauseGrammar, spelling: Spelling) -> list[Derivation]:
    """Analyses with a guessed stem. A guess needs an unmistakable ending, or any noun could be a command."""
    if found := _analyses(grammar, spelling, _compounds(grammar, spelling)):
        return found
    known = (
        word.value
        for _, group in grammar.finder.scanner(spelling.sounds)(0, True)
        for word in group.words
    )
    if any(
        shape.writing.head and shape.writing.visible > 1 and not shape.coda
        for shape in known
        if isinstance(shape.entry, Stem)
    ):
        return []  # 食べぽった starts with a known stem, so it is no new word.
    starts = (
        Spelling(spelling.text[:cut]) for cut in range(2, min(len(spelling.text), _MOST_KANA))
    )
    whole = (
        grammar.derivation(start, parse)
        for start in starts
        for parse in grammar.parse(start.sounds)[:1]
    )
    if any(
        a.stem.writing.head and a.tags == ["NPST"] and a.stem.cost < _COMMON_COST for a in whole
    ):
        return []  # Nor is 行くぽった, which starts with the whole of a common one.
    found = _analyses(grammar, spelling, _candidates(grammar, spelling.text))
    return [a for a in found if _is_unmistakable(a) and a.cost < found[0].cost + 4]


def _is_unmistakable(derivation: Derivation) -> bool:
    suffixes = derivation.shapes[1:]
    if not suffixes or derivation.stem_at or derivation.register in ("classical", "kansai"):
        return False
    if derivation.stem.category == "QNoun":
        return "COP" in suffixes[0].entry.tags and suffixes[0].written not in (
            "de",
            "ni",
            "deha",
            "demo",
        )
    return (
        len(suffixes) > 1
        and "INF" not in derivation.tags[-1:]
        or len(suffixes[0].written) > 1
        or derivation.tags == ["NPST"]
    )
