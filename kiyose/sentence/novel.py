"""The words of a training corpus that the lexicon lacks."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence

from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon import Lexicon
from kiyose.lexicon.packed import PackedTable
from kiyose.lexicon.vocabulary import parts_of_speech, widened
from kiyose.script import kana
from kiyose.sentence.corpus import CorpusWord, stem_class
from kiyose.sentence.dictionary import shipped_table

NovelWord = tuple[str, str, str]
"""A spelling, its reading, and its part of speech or stem class."""


def _entry(word: CorpusWord, names: Mapping[str, str]) -> NovelWord | None:
    """The word as a lexicon would list it, if it is of a kind that can be listed."""
    reading = kana.hiragana(word.reading)
    if word.pos not in ("動詞", "形容詞"):
        name = names.get(f"{word.pos}/{word.subpos}")
        return (
            (widened(word.surface), reading if kana.is_kana(reading) else "", name)
            if name
            else None
        )
    kind = stem_class(word.conjugation)
    spelling = word.lemma.removesuffix("だ") if kind == "na" else word.lemma
    shared = len(os.path.commonprefix([word.surface, spelling]))
    reading = reading[: len(reading) - len(word.surface) + shared] + kana.hiragana(
        spelling[shared:]
    )
    return (spelling, reading, kind) if kind and kana.is_kana(reading) else None


def _is_listed(lexicon: Lexicon, table: PackedTable, spelling: str, kind: str) -> bool:
    if kind == "noun.numeral" and spelling[0].isdigit():
        return True
    if kind in parts_of_speech():  # A full stop that is labelled as something else is a slip.
        return any(
            cells[0] in (kind, "symbol.period", "symbol.comma") for cells in table.get(spelling)
        )
    plain = (
        lexicon.look_up(kana.to_kana(kana.phonemes(spelling)[:-3] + "u")) if kind == "vowel" else []
    )
    if any(stem.category == "Verb" for stem in plain):  # It is the potential of that verb.
        return True
    return any(
        stem.spelling == spelling
        and (stem.category == "QNoun") == (kind == "na")
        and stem.category != "Noun"
        for stem in lexicon.look_up(spelling + "だ" * (kind == "na"))
    )


def novel_words(
    grammar: ClauseGrammar, corpus: Sequence[list[CorpusWord]]
) -> dict[NovelWord, tuple[int, int]]:
    """Each such word, with the numbers of the first and the last sentence that have it."""
    table = shipped_table(grammar)
    names = {
        part.corpus: name
        for name, part in parts_of_speech().items()
        if part.right not in ("stem", "form")
    }
    found: dict[tuple[str, str], tuple[str, int, int]] = {}
    for number, sentence in enumerate(corpus):
        for spelling, reading, kind in filter(None, (_entry(word, names) for word in sentence)):
            reading, first, _ = found.get((spelling, kind), (reading, number, number))
            found[spelling, kind] = (reading, first, number)
    return {
        (spelling, reading, kind): (first, last)
        for (spelling, kind), (reading, first, last) in found.items()
        if "\t" not in spelling and not _is_listed(grammar.lexicon, table, spelling, kind)
    }
