"""The same predicate as school grammar (学校文法) cuts it: conjugated words, then 助動詞 and 助詞.

A suffix's `school` column says which form the word before it is in, and which words it adds:
`連用形+たら/助動詞・仮定形+ば/助詞`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from kiyose.clause.shapes import Shape
from kiyose.lexicon import Stem, Suffix
from kiyose.script import kana
from kiyose.script.typed import Spelling

_FINAL, _ATTRIBUTIVE, _CONDITIONAL = "終止形", "連体形", "仮定形"
_AUXILIARY = "助動詞"
_POS = {"Verb": "動詞", "QVerb": "形容詞", "QNoun": "形容動詞", "Noun": "名詞"}
_CONJUGATING = ("動詞", "形容詞", "形容動詞", _AUXILIARY, "可能動詞")
_FORM_OF_CLASS = {
    "command": "命令形",
    "conditional": _CONDITIONAL,
    "attributive": _ATTRIBUTIVE,
    "zaru": _ATTRIBUTIVE,
    "zu": "連用形",
}
"""The form of a word that a suffix adds whole, such as たら, where that is not 終止形."""
_VOWELS = tuple(kana.VOWELS)


@dataclass
class SchoolWord:
    """A word, from phoneme `start` of the written form, with its 活用形 if it has one."""

    start: int
    pos: str
    form: str = ""
    text: str = ""

    def __str__(self) -> str:
        return f"{self.text}（{'・'.join(filter(None, [self.pos, self.form]))}）"


def _starts(shape: Shape, words: Sequence[str], host: Shape | None) -> list[int]:
    """Where each of a suffix's words begins in it. A linking vowel belongs to the word before."""
    after_a_stem = host is not None and host.entry.category != "Pfx"
    after_a_stem = after_a_stem and shape.entry.category not in ("Aux", "Light", "Link", "Prt")
    linking = int(after_a_stem and shape.written.startswith(_VOWELS))
    if shape.entry.word_class.category and len(words) == 1:
        return [linking]
    in_mid_kana = bool(host and host.writing.visible and not host.written.endswith(_VOWELS))
    starts, end = list[int](), len(shape.written)
    for word in reversed(words[1:] if shape.entry.word_class.category else words):
        choices = [kana.phonemes(choice) for choice in word.split("|")]
        if shape.entry.word_class.category:  # A stem stops short of its dictionary form.
            end = len(kana.phonemes(words[0])) + linking
        else:
            fitting = [c for c in choices if shape.written[:end].endswith(c) and not in_mid_kana]
            end -= len((fitting or choices[-1:])[0])
        starts.insert(0, max(end, linking))
    if shape.entry.word_class.category:
        return [linking, *starts]
    return [linking if shape.writing.head or not after_a_stem else starts[0], *starts[1:]]


def _stem_word(stem: Stem, at: int) -> SchoolWord:
    is_noun = "noun" in stem.kinds or stem.word_class.name == "interjection"
    return SchoolWord(at, stem.word_class.school if is_noun else _POS[stem.category])


def _put_in_form(word: SchoolWord, form: str) -> None:
    """A noun that follows makes a 終止形 a 連体形, and leaves 書き in 書きよう as it is."""
    if form.endswith("動詞"):
        word.pos = form
    elif word.pos in _CONJUGATING and (form != _ATTRIBUTIVE or word.form in ("", _FINAL)):
        word.form = form or word.form


def _ends_in_copula(host: Shape, word: SchoolWord) -> bool:
    """Whether a だ after this is only its ending, as in 静かだ and そうだ, and not a word."""
    return "na" in host.entry.kinds or (word.pos == _AUXILIARY and not word.form)


def _add_suffix(words: list[SchoolWord], shape: Shape, host: Shape | None, at: int) -> None:
    suffix = shape.entry
    assert isinstance(suffix, Suffix)
    form, *added = (suffix.school or f"+{kana.to_kana(shape.written)}/{_AUXILIARY}").split("+")
    is_copula = suffix.category in ("Cop", "Link", "DQVSfx") and "COP" in suffix.tags
    if is_copula and form and host and not _ends_in_copula(host, words[-1]):
        words.append(SchoolWord(at, _AUXILIARY))
    if words:
        _put_in_form(words[-1], form)
    names = [word.partition("/") for word in added]
    starts = _starts(shape, [name for name, _, _ in names], host) if added else []
    for start, (_, _, label) in zip(starts, names, strict=True):
        pos, _, own_form = label.partition("・")
        words.append(SchoolWord(at + start, pos, own_form))
    if added and not suffix.word_class.category and words[-1].pos in _CONJUGATING:
        words[-1].form = words[-1].form or _FORM_OF_CLASS.get(suffix.word_class.name, _FINAL)


def school_words(shapes: Sequence[Shape], spelling: Spelling) -> list[SchoolWord]:
    words: list[SchoolWord] = []
    at = 0
    for host, shape in zip([None, *shapes], shapes, strict=False):
        if isinstance(shape.entry, Stem):
            words.append(_stem_word(shape.entry, at))
        else:
            _add_suffix(words, shape, host, at)
        at += len(shape.written)
    cuts = [len(spelling.whole_kana(word.start)[0]) for word in words] + [len(spelling.text)]
    for word, start, end in zip(words, cuts, cuts[1:], strict=False):
        word.text = spelling.text[start:end]
    return [word for word in words if word.text]


def school_cut(shapes: Sequence[Shape], spelling: Spelling) -> str:
    return " + ".join(map(str, school_words(shapes, spelling)))
