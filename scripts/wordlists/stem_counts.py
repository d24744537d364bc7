"""How often each word of the stem list occurs in each of its spellings.

The corpora and wordfreq count spellings. A count is shared among the words that are spelt so.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from sources import unidic
from sources.everyday import everyday_count

from kiyose.script import kana
from kiyose.sentence.training.corpus import CorpusWord
from wordlists.stem_list import StemList, Word, family_of, juman_class, settle
from wordlists.tables import CORPUS_WEIGHT

Spelt = tuple[str, str]
"""A dictionary form and its family."""

_MOST_PER_DICTIONARY_FORM = 12
"""All a word's forms are at most this many times its dictionary form. More is a noun: 光り."""
_SHORTEST_TELLING_KANA = 4
"""wordfreq's count of a shorter word in hiragana is mostly of particles and auxiliaries."""
_SHARE_AS_PREDICATE = {"na": 0.6, "suru-noun": 0.15}
"""How much of a noun's count is taken to be with な or する, until the corpora say otherwise."""
_DOUBT = 2
"""How many tokens in the corpora weigh as much as that."""
_SHARE_IF_MOSTLY_NOUN = 0.05
_MOST_BESIDE_CORE = 0.03
"""The most that a homograph of a core word has of its count: 言う is seldom to be read ゆう."""
_AS_PARTICLES = ("つく", "おく", "よる", "とる", "わたる", "あたる")
"""After に these are hardly verbs: について, における, によって."""
_ONBIN = {"k": "い", "g": "い", "s": "し", "m": "ん", "b": "ん", "n": "ん"}


def _written_forms(spelling: str, family: str) -> set[str]:
    """The forms of a word as IPADIC cuts them."""
    stem = spelling[:-1]
    if family == "consonant":
        last = kana.phonemes(spelling[-1])[:-1]
        endings = [kana.to_kana(last + vowel) for vowel in "iuo"]
        endings.append(kana.to_kana((last or "w") + "a"))
        endings.append("っ" if spelling.endswith("行く") else _ONBIN.get(last, "っ"))
    elif family == "vowel":
        endings = ["", "る", "れ", "よ", "ろ"]
    elif family == "adjective":
        endings = ["い", "く", "かっ", "けれ"]
    elif family == "kuru":
        endings = ["", "る", "い"]
    else:
        return {spelling}
    return {stem + ending for ending in endings}


def _everyday_counts(spellings: Iterable[Spelt]) -> dict[Spelt, float]:
    """A form that two words share (行っ) is divided as their dictionary forms are."""
    cited = {spelt: count for spelt in spellings if (count := everyday_count(spelt[0]))}
    claims = defaultdict[str, float](float)
    for spelt, count in cited.items():
        for form in _written_forms(*spelt):
            claims[form] += count
    counts = {}
    for spelt, count in cited.items():
        if spelt[1] in _SHARE_AS_PREDICATE:
            counts[spelt] = count
        else:
            forms = sorted(_written_forms(*spelt))
            total = sum(everyday_count(form) * count / claims[form] for form in forms)
            counts[spelt] = min(total, count * _MOST_PER_DICTIONARY_FORM)
    return counts


def _corpus_counts(
    sentences: Iterable[Sequence[CorpusWord]], potentials: Mapping[str, str]
) -> Counter[Spelt]:
    counts = Counter[Spelt]()
    for sentence in sentences:
        for place, token in enumerate(sentence):
            following = sentence[place + 1] if place + 1 < len(sentence) else None
            if token.lemma in _AS_PARTICLES and sentence[place - 1].surface == "に":
                continue
            if token.pos in ("動詞", "形容詞"):
                name = juman_class(token.pos, token.subpos, token.conjugation)
            elif (
                token.pos == "名詞"
                and following
                and following.lemma in ("する", "できる", "いたす")
            ):
                name = "suru-noun"
            else:
                continue
            lemma = token.lemma.removesuffix("だ") if name == "na" else token.lemma
            if lemma in potentials:
                lemma, name = potentials[lemma], "consonant"
            lemma, _, name = settle(lemma, lemma, name)
            counts[lemma, family_of(name)] += 1
    return counts


class StemCounts:
    """`counts[word][spelling]`, on the scale of 60,000 predicates.

    `shared` has the spellings that several words have.
    """

    def __init__(self, stems: StemList, sentences: Sequence[Sequence[CorpusWord]]) -> None:
        self.counts: dict[Word, dict[str, float]] = {word: {} for word in stems.words}
        texts = ("".join(token.surface for token in sentence) for sentence in sentences)
        self._heard = Counter(word[:2] for text in texts for word in unidic.dictionary_forms(text))
        homographs = defaultdict[Spelt, list[Word]](list)
        for word in stems.words:
            for spelling in word.weights:
                homographs[spelling, word.family].append(word)
        self.shared = {spelt for spelt, words in homographs.items() if len(words) > 1}
        in_corpus = _corpus_counts(sentences, stems.potentials)
        telling = [spelt for spelt in homographs if _is_telling(spelt[0], stems.potentials)]
        everyday = _everyday_counts(telling)
        lemmas = Counter(token.lemma.removesuffix("だ") for each in sentences for token in each)
        # Kanji first: their counts say which word a spelling in kana is.
        for spelt in sorted(homographs, key=lambda spelt: kana.is_kana(spelt[0])):
            spelling, family = spelt
            count = float(in_corpus[spelt])
            if spelt in everyday:
                share = 1.0
                if family in _SHARE_AS_PREDICATE:
                    expected = _DOUBT * _SHARE_AS_PREDICATE[family]
                    share = min(1, (count + expected) / (lemmas[spelling] + _DOUBT))
                count = CORPUS_WEIGHT * count + (1 - CORPUS_WEIGHT) * everyday[spelt] * share
            self._share_out(spelling, count, homographs[spelt])

    def _share_out(self, spelling: str, count: float, words: Sequence[Word]) -> None:
        odds = {word: self._odds(word, spelling) for word in words}
        if of_core := [odds[word] for word in words if word.level and word.usual == spelling]:
            most = _MOST_BESIDE_CORE * max(of_core)
            odds = {word: each if word.level else min(each, most) for word, each in odds.items()}
        for word, share in odds.items():
            kept = _SHARE_IF_MOSTLY_NOUN if word.is_mostly_noun else 1
            self.counts[word][spelling] = kept * count * share / sum(odds.values())

    def _odds(self, word: Word, spelling: str) -> float:
        """How likely a spelling is to be this word, beside the others that are spelt so."""
        is_cited_so = word.usual == spelling
        if kana.is_kana(spelling):
            in_kanji = sum(self.counts[word].values())
            is_written_so = (word.is_usually_kana and word.in_juman) or is_cited_so
            boost = 1000 if is_cited_so and word.level else 10 if is_written_so or word.level else 1
            return word.prior * (1 + in_kanji**0.75) * boost
        heard = self._heard[spelling, word.reading]
        boost = 10 if is_cited_so and word.level else 2 if is_cited_so else 1
        is_seldom_so = word.is_usually_kana or (word.level and not is_cited_so)
        return (heard + word.prior) * boost * (0.1 if is_seldom_so else 1)


def _is_telling(spelling: str, potentials: Mapping[str, str]) -> bool:
    """Whether wordfreq's count of a spelling is mostly of the words that we list so."""
    if spelling in potentials:
        return False
    is_hiragana = kana.is_kana(spelling) and spelling == kana.hiragana(spelling)
    return not is_hiragana or len(spelling) >= _SHORTEST_TELLING_KANA
