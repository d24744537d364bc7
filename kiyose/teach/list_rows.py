"""The rows of a word list as a teacher types or saves it, before any word is looked up."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.script import kana

_WORD_HEADINGS = re.compile(
    "(word|verb|adjective)s?|spelling|lemma|kanji|japanese|単語|語彙?|動詞|形容詞|辞書形|表記"
)
_OTHER_HEADINGS = re.compile(
    "no\\.?|number|lesson|term|expression|vocab(ulary)?|dictionary form|reading|kana|hiragana"
    "|furigana|romaji|meaning|definition|english|front|back|type|class|group|pos|part of speech"
    "|notes?|example|level|番号|課|ことば|言葉|語句|見出し語?|日本語|漢字|[基本原]+形|[読よ]み(方|かた)?"
    "|ひらがな|ふりがな|かな|意味|いみ|英語|英?訳|品詞|種類|活用|グループ|例文?|備考|レベル"
    "|分類|項目|(て|た|ます|ない|テ|タ|マス|ナイ)形"
)
_LABEL = re.compile(
    r".*(動|形容|名|副)詞\w{0,2}|([五一]段|[上下]一段|[サカ]行?変格?|不規則)(活用)?|[イナいな]形|[自他]動?|形動"
    r"|(第?[\divx]+|[うる]) ?-?(グループ|類|verbs?)|グループ ?[\divx]+|[いな]-?adj\w*\.?"
    r"|第? ?[\d一二三四五六七八九十]+ ?[課章回週]|(lesson|unit|chapter|week|group) ?\d+|n[1-5]"
)
"""A part of speech, a conjugation class or a lesson, which says something of a word."""

_JAPANESE = re.compile(f"[ぁ-ヺ{kana.KANJI}]")
_BRACKETS = r"[(\[【《〔]([^()\[\]【】《》〔〕]*)[)\]】》〕]"
_ITEM = re.compile(rf"(?:(?:[^\W_]|['-](?=\w))+(?: *{_BRACKETS})*+)+")
_NUMBERING = re.compile(r"^\W*(?:\d+|[a-z](?=[.)]))[.): ]++(?![課章類]|グループ)")
_CIRCLED_NUMBER = re.compile("[①-⑳❶-❿㉑-㉟㊱-㊿]")
_ENDING_IN_BRACKETS = re.compile(r"(?<![るル]) ?\((?:を?する|な|だ)\)")
"""Textbooks write 静か(な) and 勉強(する). These are no readings, as that of 擦る(する) is."""
_COMMENT = re.compile(r'[\s"]*(?:#(?!\d|N/A|[A-Z/0]+[!?])|sep=|```)')
"""#3 is a number and #N/A a spreadsheet's error. sep= tells Excel the delimiter."""
_DELIMITERS = ",;|"
_MOST_LINES_OF_A_CELL = 10


class Item(NamedTuple):
    """What may be a word, and the `reading` that it has in brackets."""

    text: str
    reading: str = ""


class Row(NamedTuple):
    """The `line` with this index. It has a `delimiter` if it is a row of a table."""

    line: int
    text: str
    cells: list[str]
    delimiter: str

    @property
    def is_comment(self) -> bool:
        return bool(_COMMENT.match(self.text))


def is_japanese(text: str) -> bool:
    return bool(_JAPANESE.search(text))


def heads_words(text: str) -> bool:
    return bool(_WORD_HEADINGS.fullmatch(text.casefold()))


def is_heading(text: str) -> bool:
    return heads_words(text) or bool(_OTHER_HEADINGS.fullmatch(text.casefold()))


def is_label(text: str) -> bool:
    return bool(_LABEL.fullmatch(text.casefold()))


def unnumbered(cell: str) -> str:
    """A cell without its `1.`, `(2)` or `c)`."""
    return _NUMBERING.sub("", cell)


def _item(text: str) -> Item:
    """開く(ひらく) and 開(ひら)く both give a reading. Anything else in brackets is a note."""
    text = _ENDING_IN_BRACKETS.sub("", text)
    word = re.sub(f" *{_BRACKETS}", "", text)
    readings = [each.strip() for each in re.findall(_BRACKETS, text) if kana.is_kana(each.strip())]
    as_furigana = re.sub(f"(?<![{kana.KANJI}])[{kana.KANJI}]+ *{_BRACKETS}", r"\1", text)
    reading = as_furigana if kana.is_kana(as_furigana) else "".join(readings[:1])
    return Item(word, kana.hiragana(reading) if readings else "")


def items_of(cell: str) -> list[Item]:
    """The runs of letters in a cell, whatever spaces, commas or bullets stand between them."""
    found = (_item(each[0]) for each in _ITEM.finditer(unnumbered(cell)))
    return [item for item in found if any(map(str.isalpha, item.text))]


def _cells(text: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        cells = text.split(delimiter)
    return [cell.strip() for cell in cells]


def _whole_lines(lines: Sequence[str]) -> Iterator[tuple[int, str]]:
    """A spreadsheet puts quotes round a cell that has line ends. Its lines are joined again."""
    index = 0
    while index < len(lines):
        end = index + 1
        if lines[index].count('"') % 2 and re.search(r'(?:^|[\t,;|])"[^"]*$', lines[index]):
            later = range(end, min(end + _MOST_LINES_OF_A_CELL, len(lines)))
            closing = next((n for n in later if '"' in lines[n]), index)
            end = closing + 1 if re.match(r'[^"]*"(?:$|[\t,;|"])', lines[closing]) else end
        yield index, " ".join(lines[index:end])
        index = end


def rows_of(lines: Sequence[str]) -> list[Row]:
    """The lines that have a letter, in cells.

    A row keeps the delimiter of the one before it, if it can. Otherwise a tab comes first.
    """
    rows, delimiter = [], ""
    for index, line in _whole_lines(lines):
        text = unicodedata.normalize("NFKC", _CIRCLED_NUMBER.sub(r"\g<0>. ", line))
        outside = re.sub(f'"[^"]*"|{_BRACKETS}', "", text)
        if not any(map(str.isalpha, text)):
            continue
        if not delimiter or delimiter not in outside:
            present = [each for each in _DELIMITERS if each in outside]
            delimiter = "\t" if "\t" in outside else max(present, key=outside.count, default="")
        cells = _cells(text, delimiter or "、") if delimiter or "、" in outside else [text.strip()]
        rows.append(Row(index, " ".join(text.split()), cells, delimiter))
    return rows
