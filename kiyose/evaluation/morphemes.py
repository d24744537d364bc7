"""Scoring JUMAN's words against a corpus, with errors sorted by cause as in MAJO's table 8."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from kiyose.lexicon.vocabulary import widened
from kiyose.script.kana import HIRAGANA_RUN
from kiyose.sentence.lattice.dictionary import Dictionary
from kiyose.sentence.records import Token
from kiyose.sentence.training.corpus import CorpusWord

_NOMINAL = {"名詞", "接頭辞", "接尾辞"}
_PREDICATES = {"動詞", "形容詞"}


@dataclass
class MorphemeScore:
    """`errors` counts the corpus's words that have a wrong boundary or major part of speech.

    They are by cause, which is a row of messages/training.tsv. `examples` counts, for each cause,
    what the corpus has and what was found instead.
    """

    words: int = 0
    miscut: int = 0
    errors: Counter[str] = field(default_factory=Counter)
    examples: dict[str, Counter[tuple[str, str]]] = field(default_factory=dict)

    def add(self, gold: Sequence[CorpusWord], tokens: Iterable[Token], words: Dictionary) -> None:
        tokens = [token for token in tokens if token.surface]
        found = {(token.start, token.end): _major(token) for token in tokens}
        end = 0
        for word in gold:
            start, end = end, end + len(word.surface)
            self.words += 1
            if found.get((start, end)) == word.pos:
                continue
            well_cut = (start, end) in found
            instead = [token for token in tokens if token.start < end and token.end > start]
            cause = _cause(word, well_cut, set(map(_major, instead)))
            cause = cause if _is_known(word, words) else "unknown-word"
            self.miscut += not well_cut
            self.errors[cause] += 1
            said = " ".join(f"{token.surface}/{_major(token)}" for token in instead)
            self.examples.setdefault(cause, Counter())[f"{word.surface}/{word.pos}", said] += 1


def _major(token: Token) -> str:
    return token.pos.partition("/")[0]


def _is_known(word: CorpusWord, dictionary: Dictionary) -> bool:
    if word.pos == "特殊" or word.subpos == "数詞":
        return True
    if word.conjugation == "*":
        return dictionary.has(widened(word.surface))
    return any(dictionary.has(word.surface[: n + 1]) for n in range(len(word.surface)))


def _cause(word: CorpusWord, well_cut: bool, instead: set[str]) -> str:
    both = {word.pos, *instead}
    is_in_hiragana = word.pos in ("名詞", *_PREDICATES) and HIRAGANA_RUN.fullmatch(word.surface)
    has_onbin = word.conjugation.startswith("子音") and word.form.startswith("タ")
    tests = {
        "particle-to": word.surface == "と",
        "noun-de": word.surface in ("で", "でも"),
        "adverb": "副詞" in both,
        "symbol": "特殊" in both,
        "hiragana": is_in_hiragana and not well_cut,
        "onbin": has_onbin and not well_cut,
        "noun-split": not well_cut and both <= _NOMINAL and word.conjugation == "*",
        "noun-or-predicate": "名詞" in both and both & _PREDICATES,
        "affix-or-noun": "名詞" in both and both <= _NOMINAL,
    }
    return next((cause for cause, holds in tests.items() if holds), "other")
