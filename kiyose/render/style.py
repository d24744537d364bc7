"""One look for each kind of morpheme, and one word for each label, wherever they are shown."""

from __future__ import annotations

import re
from typing import NamedTuple


class Look(NamedTuple):
    """Colours that the colour-blind can tell apart (Okabe and Ito's), and a border that needs no colour."""

    line: str
    fill: str
    border: str
    graphviz: str
    terminal: int


LOOKS = {
    "stem": Look("#0072b2", "#dcedf8", "3px solid", "filled,bold", 34),
    "derivational": Look("#b36b00", "#fdeccb", "2px dashed", "filled,dashed,rounded", 33),
    "grammatical": Look("#007a59", "#d7f2e8", "4px double", "filled", 32),
    "auxiliary": Look("#a24b7d", "#f7e3ee", "2px solid", "filled,rounded", 35),
    "particle": Look("#555555", "#eeeeee", "2px dotted", "filled,dotted", 36),
    "prefix": Look("#555555", "#eeeeee", "2px dotted", "filled,dotted", 36),
}
FONT = "Noto Sans CJK JP"
FONTS = f"{FONT},Hiragino Sans,Yu Gothic,Meiryo,sans-serif"

_JAPANESE = {
    "stem": "語幹", "derivational": "派生接尾辞", "grammatical": "統語接尾辞", "auxiliary": "補助用言",
    "particle": "助詞", "prefix": "接頭辞", "lemma": "辞書形", "reading": "読み", "register": "位相",
    "full form": "元の形", "plain verb": "普通の語", "guessed": "推定", "colloquial": "話し言葉",
    "kansai": "関西方言", "classical": "文語", "standard": "標準", "meaning": "意味", "sound": "音韻",
    "school": "学校文法", "try": "候補", "form": "形", "segmentation": "分割", "morpheme": "形態素",
    "gloss": "グロス", "style": "文体", "word": "語", "predict": "予測", "extend": "延長", "refuse": "拒否",
    "not in the lexicon; guessed from its shape": "辞書になく、形から推定",
    "other readings (see --all)": "ほかの解析（--all で表示）", "parses": "解析結果", "no parse": "解析なし",
    "Back": "戻る", "Next": "進む", "First": "最初", "Last": "最後", "Step": "手順", "rule at line": "規則の行",
    "Show refusals": "拒否を表示", "Use the buttons or the arrow keys.": "ボタンか矢印キーで進めます。",
}  # fmt: skip
_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def label(english: str, lang: str) -> str:
    return _JAPANESE.get(english, english) if lang == "ja" else english


def printable(text: str) -> str:
    """Text with a space for each character that a terminal would obey or XML would refuse."""
    return _UNPRINTABLE.sub(" ", text)
