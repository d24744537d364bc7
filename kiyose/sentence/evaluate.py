"""Scoring JUMAN-style output against a corpus, with the errors sorted by cause as in MAJO's table 8."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from kiyose.sentence.corpus import CorpusWord
from kiyose.sentence.records import Token

CAUSES = {
    "unknown word": "未登録語",
    "noun split": "名詞分割誤り",
    "particle と": "引用の「と」",
    "noun + で": "名詞＋「で」",
    "word in hiragana": "平仮名表記の単語",
    "adverb": "副詞",
    "onbin": "音便変化",
    "noun or predicate": "名詞と用言の区別",
    "affix or noun": "接辞と名詞の区別",
    "symbol": "記号",
    "other": "その他",
}
_NOMINAL = {"名詞", "接頭辞", "接尾辞"}


@dataclass
class Score:
    """`errors` counts the corpus's words that have a wrong boundary or major part of speech, by cause."""

    words: int = 0
    miscut: int = 0
    errors: Counter[str] = field(default_factory=Counter)
    examples: dict[str, Counter[str]] = field(default_factory=dict)

    def add(
        self,
        gold: Sequence[CorpusWord],
        tokens: Iterable[Token],
        is_known: Callable[[CorpusWord], bool],
    ) -> None:
        tokens = [token for token in tokens if token.surface]
        found = {(token.start, token.end): token.pos.partition("/")[0] for token in tokens}
        start = 0
        for word in gold:
            span = (start, start := start + len(word.surface))
            self.words += 1
            if found.get(span) != word.pos:
                instead = [
                    token for token in tokens if token.start < span[1] and token.end > span[0]
                ]
                cause = _cause(
                    word,
                    span in found,
                    {token.pos.partition("/")[0] for token in instead},
                    is_known(word),
                )
                self.miscut += span not in found
                self.errors[cause] += 1
                said = " ".join(
                    f"{token.surface}/{token.pos.partition('/')[0]}" for token in instead
                )
                self.examples.setdefault(cause, Counter())[
                    f"{word.surface}/{word.pos} as {said}"
                ] += 1


def _cause(word: CorpusWord, well_cut: bool, instead: set[str], known: bool) -> str:
    tests = {
        "unknown word": not known,
        "particle と": word.surface == "と",
        "noun + で": word.surface in ("で", "でも"),
        "adverb": word.pos == "副詞" or "副詞" in instead,
        "symbol": word.pos == "特殊" or "特殊" in instead,
        "word in hiragana": word.pos in ("名詞", "動詞", "形容詞")
        and re.fullmatch("[ぁ-ん]+", word.surface)
        and not well_cut,
        "onbin": word.conjugation.startswith("子音")
        and word.form.startswith("タ")
        and not well_cut,
        "noun split": not well_cut and {word.pos, *instead} <= _NOMINAL and word.conjugation == "*",
        "noun or predicate": "名詞" in {word.pos, *instead}
        and {word.pos, *instead} & {"動詞", "形容詞"},
        "affix or noun": "名詞" in {word.pos, *instead} and {word.pos, *instead} <= _NOMINAL,
    }
    return next((cause for cause, holds in tests.items() if holds), "other")
