"""Rebuild lexicon/stems.tsv: every modern verb, adjective and する-noun of EDICT and the JUMAN dictionary.

    python scripts/build_stems.py ROOT TRAIN.knp.gz...

ROOT holds Debian's `edict` and `juman-dic`: `/` if they are installed, or where `dpkg -x` unpacked them.
A spelling's frequency is its count in the corpora, plus a share of its word's count, plus a small amount
for being marked common, so that words which the corpora lack are still ranked.
"""

from __future__ import annotations

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from dictionaries import EdictEntry, JumanEntry, read_edict, read_juman

from kiyose.files import shipped, write_atomically
from kiyose.script import kana
from kiyose.sentence.corpus import CorpusWord, read_corpus, stem_class

EDICT_CLASSES = {
    "v1": "vowel",
    "v1-s": "kureru",
    "v5k-s": "iku",
    "v5u-s": "tou",
    "v5r-i": "aru",
    "v5aru": "nasaru",
}
EDICT_CLASSES |= {"vk": "kuru", "vs-s": "sino", "vs-i": "sino", "vz": "zuru", "vs": "suru-noun"}
EDICT_CLASSES |= {"adj-i": "adjective", "adj-ix": "yoi", "adj-na": "na"} | {
    f"v5{c}": "consonant" for c in "kgstnbmru"
}
FAMILIES = dict.fromkeys(["iku", "yuku", "tou", "aru", "nasaru"], "consonant") | {
    "kureru": "vowel",
    "aisu": "sino",
}
FAMILIES |= {"yoi": "adjective", "ii": "adjective"}
KANJI = re.compile(f"[{kana.KANJI}]")

IN_JUMAN, COMMON, LISTED, OBSCURE = 0.4, 0.5, 0.03, 0.003
ODD_SPELLING, SHARE_OF_WORD, SHARE_IN_KANA = 0.1, 0.02, 0.3

Key = tuple[str, str, str]


@dataclass(eq=False)
class Word:
    reading: str
    word_class: str
    gloss: str
    weights: dict[str, float] = field(default_factory=dict)
    counts: defaultdict[str, float] = field(default_factory=lambda: defaultdict(float))
    representative: str = ""
    prior: float = LISTED
    in_juman: bool = False
    usually_kana: bool = False
    plain: str = ""

    @property
    def family(self) -> str:
        return FAMILIES.get(self.word_class, self.word_class)


def settle(spelling: str, reading: str, word_class: str) -> tuple[str, str, str]:
    """The spelling, reading and class as the word list has them: 全うする is the noun 全う."""
    if word_class == "sino" and len(spelling) != 3 and reading != "する":
        return spelling[:-2], reading[:-2], "suru-noun" if spelling.endswith("する") else ""
    if word_class == "sino" and (reading == "する" or not KANJI.match(spelling)):
        return spelling, reading, "suru" if reading == "する" else ""
    if word_class == "iku" and reading.endswith("ゆく"):
        return spelling, reading, "yuku"
    if word_class == "yoi" and reading.endswith("いい"):
        return spelling, reading, "ii"
    if word_class == "adjective" and re.search("(良い|善い|好い|無い)$", spelling):
        return spelling, reading, "yoi" if reading.endswith(("よい", "ない")) else ""
    return spelling, reading, word_class


def juman_class(pos: str, subpos: str, conjugation: str) -> str:
    if pos == "名詞":
        return "suru-noun" if subpos == "サ変名詞" else ""
    return stem_class(conjugation)


class WordList:
    def __init__(self) -> None:
        self.words: list[Word] = []
        self.by_key: dict[Key, Word] = {}
        self.glosses: dict[tuple[str, str], str] = {}
        self.potentials: dict[str, str] = {}

    def spell(self, word: Word, spelling: str, weight: float) -> None:
        if self.by_key.setdefault(
            (spelling, word.reading, word.family), word
        ) is word or not KANJI.search(spelling):
            word.weights[spelling] = max(weight, word.weights.get(spelling, 0))

    def add_edict(self, entries: Iterable[EdictEntry]) -> None:
        same: dict[tuple[str, ...], Word] = {}
        for entry in entries:
            self.glosses.setdefault((entry.spelling, entry.reading), entry.senses[0].gloss)
            odd, seen = entry.senses[0].notes & {"iK", "oK", "io", "ik", "ok", "ateji"}, set[str]()
            for sense in entry.senses:
                bound = any(pos.startswith(("aux", "suf", "cop")) for pos in sense.pos)
                sentence = (
                    "exp" in sense.pos
                    and not entry.common
                    and re.search(".[をがはもの].|ない$", entry.spelling)
                )
                if bound or sentence or sense.notes & {"arch", "obs"} or odd & {"ok", "ik"}:
                    continue
                for name in sorted(
                    {EDICT_CLASSES[pos] for pos in sense.pos if pos in EDICT_CLASSES} - seen
                ):
                    seen.add(name)
                    spelling, reading, word_class = settle(entry.spelling, entry.reading, name)
                    if not word_class:
                        continue
                    key = (reading, FAMILIES.get(word_class, word_class), *sense.glosses)
                    if key not in same:
                        same[key] = Word(reading, word_class, sense.gloss, prior=OBSCURE)
                        self.words.append(same[key])
                    word = same[key]
                    word.word_class = "yoi" if word_class == "yoi" else word.word_class
                    word.usually_kana |= "uk" in sense.notes
                    word.prior = max(
                        word.prior,
                        COMMON if entry.common else OBSCURE if "obsc" in sense.notes else LISTED,
                    )
                    self.spell(
                        word, spelling, ODD_SPELLING if odd else 1.0 if entry.common else 0.6
                    )

    def add_juman(self, entry: JumanEntry) -> None:
        name = juman_class(entry.pos, entry.subpos, entry.conjugation)
        cut = -1 if name == "na" else None
        reading = "くる" if entry.reading == "来る" else kana.hiragana(entry.reading)[:cut]
        first, reading, word_class = settle(next(iter(entry.spellings))[:cut], reading, name)
        if not word_class or not kana.is_kana(reading):
            return
        spellings = {
            s[: -2 if name == "sino" and word_class == "suru-noun" else cut]: c
            for s, c in entry.spellings.items()
        }
        usual = entry.notes.get("代表表記", "").partition("/")[0][:cut]
        family = FAMILIES.get(word_class, word_class)
        known = [
            w
            for s in (*spellings, usual)
            if (KANJI.search(s) or s == first) and (w := self.by_key.get((s, reading, family)))
        ]
        if "可能動詞" in entry.notes:
            has_own_sense = known and not re.match("be able|can ", known[0].gloss)
            if not (has_own_sense and "自他動詞" in entry.notes):
                base = entry.notes["可能動詞"].partition("/")[0]
                self.potentials.update({s: base for s in spellings if KANJI.search(s)})
                return
        if known:
            word = known[0]
        else:
            word = Word(
                reading,
                word_class,
                next(filter(None, (self.glosses.get((s, reading)) for s in spellings)), ""),
            )
            self.words.append(word)
        word.prior += IN_JUMAN * (not word.in_juman)
        word.in_juman, word.representative = True, word.representative or first
        for kind in ("尊敬動詞", "謙譲動詞", "丁寧動詞"):
            word.plain = word.plain or " ".join(re.findall(r"([^;/]+)/", entry.notes.get(kind, "")))
        for spelling, cost in spellings.items():
            self.spell(
                word, spelling, 1.0 if spelling == first else 0.5 if cost <= 1.1 else ODD_SPELLING
            )

    def finish(self) -> None:
        """Drop what is no word, tell 愛する from 達する, and add spellings in kana and without inner okurigana."""
        self.words = [
            w
            for w in self.words
            if w.weights
            and not (
                w.family == "vowel"
                and re.match("be able to|can ", w.gloss)
                and w.reading[-2] in "えけげせてねべめれ"
                and not w.in_juman
            )
        ]
        gaps = {word.reading[:-1] + "らない" for word in self.words if word.word_class == "aru"}
        self.words = [
            word for word in self.words if word.reading not in gaps and not self._is_derived(word)
        ]
        spelt_as_kuru = {
            spelling
            for word in self.words
            if word.word_class == "kuru"
            for spelling in word.weights
        }
        for word in self.words:
            twins = (
                self.by_key.get((s[:-1], word.reading[:-1], "consonant"))
                for s in word.weights
                if KANJI.search(s)
            )
            if word.word_class == "sino" and word.reading[-3] not in "っん" and any(twins):
                word.word_class = "aisu"
            for spelling, weight in list(word.weights.items()):
                if (
                    word.family == "consonant"
                    and KANJI.search(spelling)
                    and spelling in spelt_as_kuru
                ):
                    del word.weights[spelling]  # Or 来らない would pass, as a form of 来たる.
                    continue
                short = re.sub(
                    f"^([{kana.KANJI}])[いきぎしちびみりけ](?=[{kana.KANJI}][ぁ-ん])",
                    r"\1",
                    spelling,
                )
                if short != spelling and word.family in ("consonant", "vowel"):
                    self.spell(word, short, weight * ODD_SPELLING)
            if not any(map(kana.is_kana, word.weights)):
                word.weights[word.reading] = 0.5

    def _is_derived(self, word: Word) -> bool:
        """Whether this is only a noun and できる (全うできる), or the stem of an adjective (the 大き of 大きな)."""
        if word.word_class == "na" and not word.in_juman:
            return any(
                (s + "い", word.reading + "い", "adjective") in self.by_key
                for s in word.weights
                if len(s) > 1
            )
        nouns = (
            (s.removesuffix("できる"), word.reading.removesuffix("できる"), "suru-noun")
            for s in word.weights
        )
        return word.word_class == "vowel" and any(noun in self.by_key for noun in nouns)

    def count(self, sentences: Iterable[list[CorpusWord]]) -> None:
        """Share each token of the corpora among the words that it may be."""
        tokens: Counter[Key] = Counter()
        for sentence in sentences:
            for token, following in zip(sentence, [*sentence[1:], None], strict=True):
                name = juman_class(token.pos, token.subpos, token.conjugation)
                if token.pos == "名詞":
                    name = (
                        "suru-noun"
                        if following and following.lemma in ("する", "できる", "いたす")
                        else ""
                    )
                elif token.pos not in ("動詞", "形容詞"):
                    continue
                lemma = token.lemma.removesuffix("だ") if name == "na" else token.lemma
                if lemma in self.potentials:
                    lemma, name = self.potentials[lemma], "consonant"
                lemma, _, name = settle(lemma, lemma, name)
                tokens[lemma, FAMILIES.get(name, name), kana.hiragana(token.reading)] += 1
        homographs = defaultdict(list)
        for word in self.words:
            for spelling in word.weights:
                homographs[spelling, word.family].append(word)
        for in_kana in (
            False,
            True,
        ):  # Kanji first: their counts say which word a kana spelling is.
            for (lemma, family, reading), count in tokens.items():
                words = (
                    homographs.get((lemma, family), []) if kana.is_kana(lemma) == in_kana else []
                )
                odds = [self._odds(word, lemma, reading) for word in words]
                for word, share in zip(words, odds, strict=True):
                    word.counts[lemma] += count * share / sum(odds)

    @staticmethod
    def _odds(word: Word, spelling: str, reading: str) -> float:
        """How likely a token is to be this word. The corpora's readings are not all checked, so they only hint."""
        odds = (
            word.prior
            * (5 if word.representative == spelling else 1)
            * (4 if word.reading[0] == reading[0] else 1)
        )
        if not kana.is_kana(spelling):
            return odds * (0.05 if word.usually_kana else 1)
        in_kanji = sum(count for other, count in word.counts.items() if other != spelling)
        return odds * (1 + in_kanji**0.75) * (10 if word.usually_kana and word.in_juman else 1)

    def rows(self) -> Iterator[tuple[str, ...]]:
        for word in self.words:
            total = sum(word.counts.values())
            headword = max(sorted(word.weights), key=lambda s: self._usualness(word, s))
            is_potential = headword in self.potentials and not word.in_juman
            for spelling, weight in word.weights.items():
                share = SHARE_IN_KANA if kana.is_kana(spelling) else SHARE_OF_WORD * weight
                prior = word.prior * (1.0 if spelling == headword else weight * 0.8)
                frequency = (word.counts[spelling] + share * total + prior) * (
                    0.01 if is_potential else 1
                )
                marks = (
                    ""
                    if word.in_juman
                    else "phrase"
                    if word.prior < COMMON or is_potential
                    else "idiom"
                )
                yield (
                    spelling,
                    word.reading,
                    word.word_class,
                    f"{frequency:.2g}" if frequency < 10 else f"{frequency:.0f}",
                    word.gloss,
                    headword * (headword != spelling),
                    word.plain,
                    marks,
                )

    @staticmethod
    def _usualness(word: Word, spelling: str) -> float:
        if spelling == word.reading:
            return (word.counts[spelling] / 2 + 2 if word.usually_kana else 0) + 1.5 * (
                spelling == word.representative
            )
        return (
            word.counts[spelling] + word.weights[spelling] + 0.5 * (spelling == word.representative)
        )


def main(root: str, *corpora: str) -> None:
    words = WordList()
    words.add_edict(read_edict(Path(root)))
    for entry in read_juman(Path(root, "usr/share/juman/dic/ContentW.dic")):
        words.add_juman(entry)
    words.finish()
    words.count(sentence for corpus in corpora for sentence in read_corpus(corpus))
    lines = [
        "\t".join(row).rstrip("\t")
        for row in sorted(set(words.rows()), key=lambda row: (row[1], row[2], row))
    ]
    header = "# Built by scripts/build_stems.py; see NOTICE.\n"
    header += "spelling\treading\tclass\tfrequency\tgloss\theadword\tplain\tmarks\n"
    write_atomically(shipped("lexicon", "stems.tsv"), (header + "\n".join(lines) + "\n").encode())
    print(f"{len(words.words):,} words in {len(lines):,} spellings")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
