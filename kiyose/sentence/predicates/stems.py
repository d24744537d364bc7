"""A sentence's words as stems of the clause grammar, so that the chart does not choose again."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence

from kiyose.clause.parsing.compounds import compound_of
from kiyose.clause.parsing.nouns import new_stem, nouns_spelt
from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.dictionary import forms_of
from kiyose.lexicon.records import Record
from kiyose.lexicon.vocabulary import WordRow
from kiyose.script import kana
from kiyose.sentence.records import Token, Word

_KANJI_TWICE = re.compile(f"[{kana.KANJI}][ぁ-ん]+[{kana.KANJI}]")


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _as_meant(lexicon: Lexicon, stems: Sequence[Stem], word: Word) -> list[Stem]:
    """Those that are the word's own entry, if any is. A later sense replaces their gloss."""

    def is_the_entry(stem: Stem) -> bool:
        forms = [form for form in forms_of(stem.headword) if form.reading == word.reading]
        if kana.is_kana(stem.headword):  # It stands for the likeliest that is written so.
            forms = [form for form in forms if "U" not in form.marks] or forms[:1]
        return any(form.entry == word.entry for form in forms)

    alike = list(filter(is_the_entry, stems)) if word.entry else stems
    if alike and (word.sense in (None, 1) or word.is_close):
        return list(alike)
    meant = {"gloss": word.meaning}
    if not alike and word.headword != word.text:
        meant["headword"] = word.headword
    return [
        stem if stem.word_class.name == "suru-noun" else lexicon.stem(stem.record._replace(**meant))
        for stem in alike or stems
    ]


def verb_stems(lexicon: Lexicon, lemma: str, last: Token, word: Word) -> list[Stem]:
    """Those of a verb or an い-adjective, whose stem ends in the token `last`."""
    word_class = last.features.get("_class", "")
    stems = [each for each in lexicon.look_up(_tidy(lemma)) if each.category in ("Verb", "QVerb")]
    is_vowel = word_class in lexicon.classes and "vowel" in lexicon.classes[word_class].kinds
    stems = [each for each in stems if ("vowel" in each.kinds) == is_vowel] or stems
    stems = [each for each in stems if each.reading == word.reading] or stems
    if stems:
        return _as_meant(lexicon, stems, word)
    row = WordRow(_tidy(lemma), word.reading, last.pos, "", gloss=word.meaning)
    is_known = word_class in lexicon.classes and kana.is_kana(word.reading)
    return [new_stem(lexicon, row, word_class, guessed=not word.entry)] if is_known else []


def noun_stems(
    lexicon: Lexicon, tokens: Sequence[Token], word: Word | None, takes_suru: bool
) -> list[Stem]:
    """Those of a noun or a な-adjective. A compound that no list has is no one `word`."""
    parts = [(_tidy(token.plain), kana.hiragana(token.reading)) for token in tokens]
    spelling, reading = ("".join(each) for each in zip(*parts, strict=True))
    listed = [
        each
        for lemma in (spelling + "だ", spelling + "する")
        for each in lexicon.look_up(lemma)
        if each.spelling == spelling and each.category in ("Noun", "QNoun")
    ]
    stems = [each for each in (*listed, *nouns_spelt(lexicon, spelling)) if each.reading == reading]
    stems = _as_meant(lexicon, stems, word) if word and stems else stems
    if not kana.is_kana(reading):
        reading = spelling
    row = WordRow(spelling, reading, tokens[-1].pos, "", gloss=word.meaning if word else "")
    classes = {each.word_class.name for each in stems}
    if takes_suru and "suru-noun" not in classes:
        return [*stems, new_stem(lexicon, row, "suru-noun", guessed=True)]
    if not classes & {"noun", "na"}:
        is_explained = word and word.meaning
        stems.append(
            new_stem(lexicon, row, "noun") if is_explained else compound_of(lexicon, parts)
        )
    return stems


def other_cuts(
    lexicon: Lexicon, text: str, honorific: str, stems: Sequence[Stem]
) -> Iterator[Stem]:
    """The stems that `parse` may prefer for the words that a `text` starts with.

    They are a set phrase; a word that stands for another, as ない does for ある; the 待つ of 待たす
    or the 読む of 読み切る; and one that starts with the `honorific` prefix and stem: お越しになる.
    """
    derived = [each for each in stems if each.mark or _KANJI_TWICE.search(each.spelling)]
    spellings = [each.spelling for each in stems]
    for key in lexicon.index.keys_before(kana.phonemes(_tidy(text))):
        for record in lexicon.index.records(key):
            is_stand_in = record.lemma and (record.marks.isdigit() or record.spelling in spellings)
            has_prefix = honorific and record.spelling.startswith(honorific)
            if is_stand_in or has_prefix or any(_is_base(record, each) for each in derived):
                yield lexicon.stem(record)


def _is_base(record: Record, stem: Stem) -> bool:
    spelt, spoken = record.spelt.removesuffix("w"), record.spoken.removesuffix("w")  # 買い切る
    is_start = stem.record.spelt.startswith(spelt) and stem.sounds.startswith(spoken)
    return is_start and record.spelt != stem.record.spelt
