"""Rebuild stems.tsv: every modern verb, adjective and する-noun of JMdict and JUMAN.

    python scripts/build_stems.py ROOT TRAIN.knp.gz...

ROOT holds Debian's `juman-dic`: `/` if it is installed, or where `dpkg -x` unpacked it.

A spelling's frequency is its own count, plus a share of its word's count, plus a little for being
listed at all, so that words which no text has are still ranked. The core vocabulary counts for
more, since it is what a learner is likeliest to have typed.
"""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from sources import jmdict, juman
from wordlists.stem_counts import StemCounts
from wordlists.stem_list import COMMON, KANJI, OTHER_SPELLING, StemList, Word
from wordlists.tables import SHARE_IN_KANA, for_learners, rounded, write_table

from kiyose.lexicon.core import labelled_words
from kiyose.script import kana
from kiyose.sentence.training.corpus import read_corpus

NOTE = "Built by scripts/build_stems.py; see NOTICE."
COLUMNS = ("spelling", "reading", "class", "frequency", "gloss", "headword", "plain", "marks")

_SHARE_IN_OTHER_KANJI = 0.02
_SHARE_AS_POTENTIAL = 0.01
"""書ける is listed by JMdict alone, but is nearly always 書く and the potential suffix."""
_SHARE_IF_MOSTLY_NOUN = 0.1
_RARE = 0.1
_LONGEST_LIKE_AN_ENDING = 3
"""A rare word in so few kana is likelier to be the start of another word: そうです is not 壮だ."""


def _headword(word: Word, counts: Mapping[str, float]) -> str:
    def usualness(spelling: str) -> float:
        is_usual = spelling == word.usual
        if spelling == word.reading:
            return (counts[spelling] / 2 + 2 if word.is_usually_kana else 0) + 1.5 * is_usual
        is_first = spelling in word.standards[:1]
        return counts[spelling] + word.weights[spelling] + 0.5 * is_usual + 1.2 * is_first

    if word.level:
        return word.usual
    return max(sorted(word.weights.keys() - word.misspelt or word.weights), key=usualness)


def _marks(word: Word, is_potential: bool) -> str:
    """A word that JUMAN would cut in pieces is an `idiom` if it is common, or else a `phrase`."""
    if word.in_juman:
        return ""
    return "phrase" if is_potential or (word.prior < COMMON and not word.level) else "idiom"


def _is_false_in_kana(word: Word, frequency: float) -> bool:
    """Whether listing a word by its reading would bring more false analyses than true ones."""
    if word.level or len(word.reading) > _LONGEST_LIKE_AN_ENDING:
        return False
    if word.word_class in ("na", "suru-noun"):
        return frequency < _RARE or word.is_mostly_noun or len(word.reading) == 1
    return word.prior < _RARE and frequency < _RARE / 2 and not word.is_usually_kana


def _rows(word: Word, counted_stems: StemCounts, stems: StemList) -> Iterator[tuple[str, ...]]:
    counts = counted_stems.counts[word]
    headword = _headword(word, counts)
    is_potential = headword in stems.potentials and not word.in_juman and not word.level
    prior = word.prior * (_SHARE_IF_MOSTLY_NOUN if word.is_mostly_noun else 1)
    counted = sum(counts.values())
    whole = for_learners(counted, word.level)
    for spelling, weight in word.weights.items():
        if spelling == headword:
            frequency = counts[spelling] + whole - counted + prior
            frequency += counted * (SHARE_IN_KANA if kana.is_kana(spelling) else 0.1)
        elif kana.is_kana(spelling):
            if _is_false_in_kana(word, whole + prior):
                continue
            frequency = counts[spelling] + SHARE_IN_KANA * whole + prior * weight
        else:
            is_shared = (spelling, word.family) in counted_stems.shared  # 愛しい is seldom 美しい.
            borrowed = (
                0 if is_shared and not word.is_usually_kana else _SHARE_IN_OTHER_KANJI * whole
            )
            frequency = counts[spelling] + weight * (borrowed + prior / 2)
        is_misspelt = spelling in word.misspelt and spelling != headword
        yield (
            spelling,
            word.reading,
            word.word_class,
            rounded(frequency * (_SHARE_AS_POTENTIAL if is_potential else word.emphasis)),
            word.gloss,
            "" if spelling == headword else headword,
            word.plain,
            "misspelt" if is_misspelt else _marks(word, is_potential),
        )


def read_stem_list(root: Path) -> StemList:
    stems = StemList()
    stems.add_jmdict(jmdict.read_forms())
    for entry in juman.read_juman(root / juman.FOLDER / "dic/ContentW.dic"):
        stems.add_juman(entry)
    stems.drop_derived()
    stems.mark_aisu()
    stems.settle_spellings()
    stems.label(labelled_words())
    stems.drop_lookalikes()
    stems.words = [word for word in stems.words if word.gloss]  # The rest are slips of JUMAN.
    for word in stems.words:
        if all(map(KANJI.search, word.weights)) or (
            word.level and word.reading not in word.weights
        ):
            word.weights[word.reading] = OTHER_SPELLING
    return stems


def main(root: str, *corpora: str) -> None:
    gc.disable()  # The dictionaries are millions of objects that all stay alive.
    stems = read_stem_list(Path(root))
    sentences = [sentence for corpus in corpora for sentence in read_corpus(corpus)]
    counts = StemCounts(stems, sentences)
    rows = {row for word in stems.words for row in _rows(word, counts, stems)}
    write_table("stems.tsv", NOTE, COLUMNS, sorted(rows, key=lambda row: (row[1], row[2], row)))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
