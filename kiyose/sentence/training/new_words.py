"""The words of a training corpus that the lexicon lacks."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence

from kiyose.lexicon import Lexicon
from kiyose.lexicon.vocabulary import parts_of_speech, widened
from kiyose.script import kana
from kiyose.sentence.connection.procedures import BY_CLASS
from kiyose.sentence.lattice.inventory import NewWord
from kiyose.sentence.lattice.kana_table import Table
from kiyose.sentence.training.corpus import CorpusWord, stem_class


def _as_listed(word: CorpusWord, by_tag: Mapping[str, str]) -> NewWord | None:
    """The word as a lexicon would list it, if it is of a kind that can be listed."""
    if word.pos in ("動詞", "形容詞"):
        return _as_stem(word)
    pos, reading = by_tag.get(f"{word.pos}/{word.subpos}"), kana.hiragana(word.reading)
    return (widened(word.surface), reading if kana.is_kana(reading) else "", pos) if pos else None


def _as_stem(word: CorpusWord) -> NewWord | None:
    """The corpus reads the surface, so the dictionary form's last kana are put in its place."""
    kind = stem_class(word.conjugation)
    spelling = word.lemma.removesuffix("だ") if kind == "na" else word.lemma
    shared = len(os.path.commonprefix([word.surface, spelling]))
    inflected = len(word.surface) - shared
    reading = kana.hiragana(word.reading[: len(word.reading) - inflected] + spelling[shared:])
    return (spelling, reading, kind) if kind and kana.is_kana(reading) else None


def _has_word(table: Table, spelling: str, pos: str) -> bool:
    if pos == "noun.numeral" and spelling[0].isdigit():
        return True
    # A full stop that is labelled as something else is a slip.
    return any(kind in (pos, "symbol.period", "symbol.comma") for kind, *_ in table.get(spelling))


def _has_stem(lexicon: Lexicon, spelling: str, kind: str) -> bool:
    if kind == "vowel":
        potential_of = kana.to_kana(kana.phonemes(spelling)[: -len("eru")] + "u")
        if any(stem.category == "Verb" for stem in lexicon.look_up(potential_of)):
            return True
    categories = ("QNoun",) if kind == "na" else ("Verb", "QVerb")
    stems = lexicon.look_up(spelling + "だ" if kind == "na" else spelling)
    return any(stem.spelling == spelling and stem.category in categories for stem in stems)


def new_words(
    lexicon: Lexicon, table: Table, corpus: Sequence[list[CorpusWord]]
) -> dict[NewWord, range]:
    """Each such word, with the stretch of sentences from its first use to its last."""
    parts = parts_of_speech()
    by_tag = {part.corpus: name for name, part in parts.items() if part.right not in BY_CLASS}
    found: dict[tuple[str, str], tuple[str, range]] = {}
    for number, sentence in enumerate(corpus):
        for spelling, reading, kind in filter(None, (_as_listed(w, by_tag) for w in sentence)):
            first_reading, uses = found.get((spelling, kind), (reading, range(number, number)))
            found[spelling, kind] = first_reading, range(uses.start, number + 1)

    def is_listed(spelling: str, kind: str) -> bool:
        if kind in parts:
            return _has_word(table, spelling, kind)
        return _has_stem(lexicon, spelling, kind)

    return {
        (spelling, reading, kind): uses
        for (spelling, kind), (reading, uses) in found.items()
        if "\t" not in spelling and not is_listed(spelling, kind)
    }
