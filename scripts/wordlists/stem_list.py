"""The verbs, adjectives and する-nouns of JMdict and JUMAN, merged into one list of words."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from sources.jmdict import Form, Sense
from sources.juman import JumanEntry

from kiyose.lexicon.core import CoreWord
from kiyose.script import kana
from kiyose.sentence.training.corpus import stem_class
from wordlists import glosses, okurigana

KANJI = re.compile(f"[{kana.KANJI}]")

# What a word is taken to occur, at least, for being listed so.
IN_JUMAN, COMMON, LISTED, OBSCURE = 0.4, 0.5, 0.03, 0.003
# How much of that each of its spellings has.
USUAL_SPELLING, OTHER_SPELLING, ODD_SPELLING = 1.0, 0.5, 0.1

_JUMAN_ODD_COST = 1.1
_CLASSES = {
    "v1": "vowel",
    "v1-s": "kureru",
    "v5": "consonant",
    "v5k-s": "iku",
    "v5u-s": "tou",
    "v5r-i": "aru",
    "v5aru": "nasaru",
    "vk": "kuru",
    "vs-s": "sino",
    "vz": "zuru",
    "vs": "suru-noun",
    "adj-i": "adjective",
    "adj-ix": "yoi",
    "adj-na": "na",
}
_FAMILIES = {
    **dict.fromkeys(["iku", "yuku", "tou", "aru", "nasaru"], "consonant"),
    **dict.fromkeys(["yoi", "ii"], "adjective"),
    "kureru": "vowel",
    "aisu": "sino",
}
_MISSPELLINGS = {"na": {"io", "iK"}, "suru-noun": {"iK"}}
"""JMdict's notes that make a spelling wrong. Inflecting words are judged by their okurigana."""
_LIKE_A_SENTENCE = re.compile(".[をがはもの].|ない$")
_POTENTIAL_GLOSS = re.compile("be able|can ")
_INNER_OKURIGANA = re.compile(f"^([{kana.KANJI}])[いきぎしちびみりけ](?=[{kana.KANJI}][ぁ-ん])")


def family_of(word_class: str) -> str:
    """The regular class that an irregular one is a kind of."""
    return _FAMILIES.get(word_class, word_class)


@dataclass(eq=False)
class Word:
    """One reading and meaning, with the `weights` of its spellings.

    `standards` are the spellings that JMdict finds no fault with, the usual one first, and
    `misspelt` those that a teacher would correct. `usual` is the one that the core vocabulary or
    JUMAN cites. A word `is_mostly_noun` if it takes な or する only now and then, and
    `is_variant` if its entry lists another reading first.
    """

    reading: str
    word_class: str
    gloss: str
    prior: float = LISTED
    level: int = 0
    emphasis: float = 1.0
    weights: dict[str, float] = field(default_factory=dict)
    standards: list[str] = field(default_factory=list)
    misspelt: set[str] = field(default_factory=set)
    usual: str = ""
    plain: str = ""
    english: frozenset[str] = frozenset()
    in_juman: bool = False
    is_common: bool = False
    is_labelled: bool = False
    is_usually_kana: bool = False
    is_mostly_noun: bool = False
    is_variant: bool = False

    @property
    def family(self) -> str:
        return family_of(self.word_class)


def settle(spelling: str, reading: str, word_class: str) -> tuple[str, str, str]:
    """The spelling, reading and class as the word list has them: 全うする is the noun 全う."""
    if word_class == "sino":
        if reading == "する":
            return spelling, reading, "suru"
        if len(spelling) != 3:
            return spelling[:-2], reading[:-2], "suru-noun" if spelling.endswith("する") else ""
        return spelling, reading, "sino" if KANJI.match(spelling) else ""
    if word_class == "iku" and reading.endswith("ゆく"):
        return spelling, reading, "yuku"
    if word_class == "yoi" and reading.endswith("いい"):
        return spelling, reading, "ii"
    if word_class == "adjective" and spelling.endswith(("良い", "善い", "好い", "無い")):
        return spelling, reading, "yoi" if reading.endswith(("よい", "ない")) else ""
    return spelling, reading, word_class


def juman_class(pos: str, subpos: str, conjugation: str) -> str:
    if pos == "名詞":
        return "suru-noun" if subpos == "サ変名詞" else ""
    return stem_class(conjugation)


def _gloss(sense: Sense, word_class: str) -> str:
    if word_class == "suru-noun":
        return glosses.suru_gloss(sense.glosses)
    if word_class == "na" and "n" in sense.pos:
        return glosses.adjective_gloss(sense.glosses)
    return glosses.verb_gloss(sense.glosses)


def _english_words(texts: Iterable[str]) -> frozenset[str]:
    return frozenset(re.findall("[a-z]+", " ".join(texts).lower()))


def _first_senses(form: Form) -> dict[str, Sense]:
    """The first modern sense of each class that a form has as a word of its own."""
    is_sentence = not form.is_common and _LIKE_A_SENTENCE.search(form.spelling)
    senses: dict[str, Sense] = {}
    for sense in form.senses:
        is_bound = sense.pos[:1] in (("aux",), ("suf",))
        is_bound |= sense is not form.senses[0] and not {"aux", "suf"}.isdisjoint(sense.pos)
        if not (is_bound or sense.is_out_of_use or (is_sentence and "exp" in sense.pos)):
            for pos in filter(_CLASSES.__contains__, sense.pos):
                senses.setdefault(_CLASSES[pos], sense)
    return senses


class StemList:
    """`potentials` has the potential forms that JUMAN lists as verbs, each with its base."""

    def __init__(self) -> None:
        self.words: list[Word] = []
        self.potentials: dict[str, str] = {}
        self._by_spelling: dict[tuple[str, str, str], Word] = {}
        self._in_kana: dict[tuple[str, str], Word] = {}
        self._senses: dict[tuple[str, str], Sense] = {}

    def _find(self, spelling: str, reading: str, family: str) -> Word | None:
        return self._by_spelling.get((spelling, reading, family))

    def _spell(self, word: Word, spelling: str, weight: float) -> None:
        """A spelling with kanji belongs to the first word that claims it."""
        owner = self._by_spelling.setdefault((spelling, word.reading, word.family), word)
        if owner is word or not KANJI.search(spelling):
            word.weights[spelling] = max(weight, word.weights.get(spelling, 0))

    def add_jmdict(self, forms: Iterable[Form]) -> None:
        same: dict[tuple[object, ...], Word] = {}
        for form in sorted(forms, key=lambda form: (not form.is_common, form.places)):
            self._senses.setdefault((form.spelling, form.reading), form.senses[0])
            self._senses.setdefault((form.reading, form.reading), form.senses[0])
            if not form.notes.isdisjoint(["ok", "ik"]):
                continue
            for name, sense in _first_senses(form).items():
                spelling, reading, word_class = settle(form.spelling, form.reading, name)
                if not word_class:
                    continue
                key = (reading, family_of(word_class), sense.glosses)
                if key not in same:
                    same[key] = Word(reading, word_class, _gloss(sense, word_class), OBSCURE)
                    self.words.append(same[key])
                self._add_form(same[key], spelling, form, sense)
                if word_class == "yoi":
                    same[key].word_class = "yoi"

    def _add_form(self, word: Word, spelling: str, form: Form, sense: Sense) -> None:
        if not word.weights:
            word.english = _english_words(gloss for each in form.senses for gloss in each.glosses)
            word.is_variant = form.places[1] > 0
            first_pos = form.senses[0].pos
            word.is_mostly_noun = (word.word_class == "na" and first_pos[:1] != ("adj-na",)) or (
                word.word_class == "suru-noun" and "n" in first_pos and "vs" not in first_pos
            )
        word.is_usually_kana |= "uk" in sense.notes
        word.is_common |= form.is_common
        is_obscure = "obsc" in sense.notes or form.places[1] > 1
        listed = COMMON if form.is_common else OBSCURE if is_obscure else LISTED
        word.prior = max(word.prior, listed)
        if "io" not in form.notes:
            word.standards.append(spelling)
        if form.notes & _MISSPELLINGS.get(word.word_class, set()):
            word.misspelt.add(spelling)
        if word.is_usually_kana:
            self._in_kana.setdefault((word.reading, word.family), word)
        if form.notes.isdisjoint(["io", "iK", "oK"]):
            self._spell(word, spelling, USUAL_SPELLING if form.is_common else OTHER_SPELLING)
        else:
            self._spell(word, spelling, ODD_SPELLING)

    def add_juman(self, entry: JumanEntry) -> None:
        name = juman_class(entry.pos, entry.subpos, entry.conjugation)
        end = -1 if name == "na" else None  # JUMAN cites 静かだ with its だ.
        reading = "くる" if entry.reading == "来る" else kana.hiragana(entry.reading)[:end]
        first, reading, word_class = settle(next(iter(entry.spellings))[:end], reading, name)
        if not word_class or not kana.is_kana(reading):
            return
        cited = entry.notes.get("代表表記", "").partition("/")[0][:end]
        if name == "sino" and word_class == "suru-noun":
            end = -2
        spellings = {spelling[:end]: cost for spelling, cost in entry.spellings.items()}
        telling = [each for each in (*spellings, cited) if KANJI.search(each) or each == first]
        found = (self._find(spelling, reading, family_of(word_class)) for spelling in telling)
        word = next(filter(None, found), None)
        if not word and not any(map(KANJI.search, spellings)):
            word = self._in_kana.get((reading, family_of(word_class)))
        if "可能動詞" in entry.notes:
            has_own_sense = word and not _POTENTIAL_GLOSS.match(word.gloss)
            if not (has_own_sense and "自他動詞" in entry.notes):
                base = entry.notes["可能動詞"].partition("/")[0]
                self.potentials |= dict.fromkeys(filter(KANJI.search, spellings), base)
                return
        word = word or self._add_word(spellings, reading, word_class)
        if word_class == "tou":  # JMdict has 恋う as regular.
            word.word_class = word_class
        word.prior += 0 if word.in_juman else IN_JUMAN
        word.in_juman, word.usual = True, word.usual or (cited if cited in spellings else first)
        for kind in ("尊敬動詞", "謙譲動詞", "丁寧動詞"):
            word.plain = word.plain or " ".join(re.findall(r"([^;/]+)/", entry.notes.get(kind, "")))
        for spelling, cost in spellings.items():
            other = OTHER_SPELLING if cost <= _JUMAN_ODD_COST else ODD_SPELLING
            self._spell(word, spelling, USUAL_SPELLING if spelling == word.usual else other)

    def _add_word(self, spellings: Iterable[str], reading: str, word_class: str) -> Word:
        """A word that JMdict lacks in this class. It may have it as a noun."""
        senses = (self._senses.get((spelling, reading)) for spelling in spellings)
        sense = next(filter(None, senses), None)
        word = Word(reading, word_class, _gloss(sense, word_class) if sense else "")
        word.is_mostly_noun = sense is not None and word_class == "na" and "adj-na" not in sense.pos
        self.words.append(word)
        return word

    def drop_derived(self) -> None:
        """Drop what the grammar makes from another word, or refuses to: 見れる, あらない."""
        gaps = {word.reading[:-1] + "らない" for word in self.words if word.word_class == "aru"}
        self.words = [
            word
            for word in self.words
            if word.weights and word.reading not in gaps and not self._is_derived(word)
        ]

    def _is_derived(self, word: Word) -> bool:
        def has_base(ending: str, base_ending: str, family: str) -> bool:
            reading = word.reading.removesuffix(ending) + base_ending
            spellings = (each.removesuffix(ending) for each in word.weights if len(each) > 1)
            return any(self._find(each + base_ending, reading, family) for each in spellings)

        if word.word_class == "suru-noun":  # ご覧 has なさる and になる, and never plain する.
            return word.reading == "ごらん"
        if word.word_class == "na":  # The 大き of 大きな
            return not word.in_juman and has_base("", "い", "adjective")
        if word.family != "vowel":
            return False
        is_potential = word.reading[-2] in "えけげせてねべめれ" and _POTENTIAL_GLOSS.match(
            word.gloss
        )
        if is_potential and not word.in_juman:
            return True
        return word.word_class == "vowel" and has_base("できる", "", "suru-noun")

    def mark_aisu(self) -> None:
        """愛する borrows forms from 愛す, where 達する has no such twin."""
        for word in self.words:
            if word.word_class == "sino" and word.reading[-3] not in "っん":
                twins = (spelling[:-1] for spelling in filter(KANJI.search, word.weights))
                if any(self._find(twin, word.reading[:-1], "consonant") for twin in twins):
                    word.word_class = "aisu"

    def settle_spellings(self) -> None:
        """Mark wrong okurigana, and add the spellings without inner okurigana (申込む)."""
        inflecting = [w for w in self.words if w.family in ("consonant", "vowel", "adjective")]
        simple = (
            {okurigana.base_of(each) for each in word.standards if len(KANJI.findall(each)) == 1}
            for word in inflecting
        )
        bases = Counter(base for of_word in simple for base in of_word)
        shared = {base for base, count in bases.items() if count > 1}
        of_kuru = {each for w in self.words if w.word_class == "kuru" for each in w.weights}
        for word in inflecting:
            for spelling, weight in list(word.weights.items()):
                if word.family == "consonant" and spelling in of_kuru and KANJI.search(spelling):
                    del word.weights[spelling]  # Or 来らない would pass, as a form of 来たる.
                elif not okurigana.is_permitted(spelling, word.standards, word.family, shared):
                    word.misspelt.add(spelling)
                elif word.family != "adjective":
                    self._spell(word, _INNER_OKURIGANA.sub(r"\1", spelling), weight * ODD_SPELLING)

    def label(self, labelled: Iterable[CoreWord]) -> None:
        """Give the core words their level, usual spelling and gloss."""
        by_reading = defaultdict(list)
        for word in self.words:
            is_verb = word.family not in ("adjective", "na", "suru-noun")
            by_reading[word.reading, "verb" if is_verb else word.family].append(word)
        for core in labelled:
            if core.word_class not in ("noun", "other"):
                word = self._word_for(core, by_reading[core.reading, core.word_class])
                word.gloss, word.emphasis, word.is_labelled = core.gloss, core.weight, True
                if core.level:
                    word.level, word.usual, word.is_mostly_noun = core.level, core.spelling, False
                    word.weights[core.spelling] = USUAL_SPELLING
                    word.misspelt.discard(core.spelling)
        # Another way to say the same entry, as ゆう is for 言う, means the same.
        of_entry = {word.english: word.gloss for word in self.words if word.is_labelled}
        for word in self.words:
            if word.english and not word.is_labelled and word.is_variant:
                word.gloss = of_entry.get(word.english, word.gloss)

    def drop_lookalikes(self) -> None:
        """Drop a rare word's spelling that looks like a core word misspelt: 小い (ちっこい)."""
        core = [word for word in self.words if word.level and word.family != "suru-noun"]
        clipped = {word.usual[0] + word.usual[-1] for word in core if len(word.usual) > 2}
        for word in self.words:
            if word.prior < IN_JUMAN and not word.is_labelled:
                for spelling in filter(KANJI.match, clipped.intersection(word.weights)):
                    del word.weights[spelling]
        self.words = [word for word in self.words if word.weights]

    def _word_for(self, core: CoreWord, homophones: list[Word]) -> Word:
        """The word meant. JMdict has one entry for 早い and 速い, which two rows split."""
        in_kana = kana.is_kana(core.spelling)
        spelt_so = [word for word in homophones if in_kana or core.spelling in word.weights]
        if in_kana and not core.level:
            spelt_so = [word for word in spelt_so if not word.is_labelled]
        english = _english_words([core.gloss])
        word = max(
            spelt_so,
            key=lambda w: (w.is_common or w.in_juman, len(english & w.english), w.prior),
            default=None,
        )
        if word is None and core.word_class == "verb":
            raise SystemExit(f"core.tsv: no dictionary has {core.spelling} ({core.reading})")
        if word is None:
            word = Word(core.reading, core.word_class, "", weights={core.spelling: USUAL_SPELLING})
        elif word.is_labelled and not in_kana:
            kanji = okurigana.kanji_of(core.spelling)
            moved = [each for each in word.weights if okurigana.kanji_of(each) == kanji]
            weights = {each: word.weights.pop(each) for each in moved}
            word = replace(word, weights=weights, level=0, usual="", is_usually_kana=False)
        else:
            return word
        self.words.append(word)
        return word
