"""The same predicate as school grammar (学校文法) cuts it: conjugated forms, and 助動詞 and 助詞 after them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from kiyose.clause.shapes import Shape
from kiyose.lexicon import Stem, Suffix
from kiyose.script import kana
from kiyose.script.typed import Spelling

_POS = {"Verb": "動詞", "QVerb": "形容詞", "QNoun": "形容動詞", "Noun": "名詞"}


@dataclass
class SchoolWord:
    """A word, from phoneme `start` of the written form, with its part of speech and its 活用形 if it has one."""

    start: int
    pos: str
    form: str = ""
    text: str = ""

    def __str__(self) -> str:
        return f"{self.text}（{'・'.join(filter(None, [self.pos, self.form]))}）"


def _starts(shape: Shape, words: Sequence[str], after_a_stem: bool, mid_kana: bool) -> list[int]:
    """Where each of a suffix's school words begins within it. A linking vowel belongs to the word before."""
    linking = int(after_a_stem and shape.written[:1] in tuple(kana.VOWELS))
    if shape.entry.word_class.category:
        return [linking]
    starts, end = list[int](), len(shape.written)
    for word in reversed(words):
        choices = [kana.phonemes(choice) for choice in word.split("|")]
        fitting = (
            choice for choice in choices if shape.written[:end].endswith(choice) and not mid_kana
        )
        end -= len(next(fitting, choices[-1]))
        starts.insert(0, max(end, linking))
    return [linking if shape.writing.head or not after_a_stem else starts[0], *starts[1:]]


def school_words(shapes: Sequence[Shape], spelling: Spelling) -> list[SchoolWord]:
    """Each suffix's `school` column says which form the word before it is in, and which words it adds."""
    words: list[SchoolWord] = []
    at = 0
    for previous, shape in zip([None, *shapes], shapes, strict=False):
        entry = shape.entry
        if isinstance(entry, Stem):
            words.append(SchoolWord(at, "名詞" if "noun" in entry.kinds else _POS[entry.category]))
        elif isinstance(entry, Suffix):
            form, *added = (entry.school or f"+{kana.to_kana(shape.written)}/助動詞").split("+")
            if previous and entry.category == "Cop" and form and "na" not in previous.entry.kinds:
                words.append(SchoolWord(at, "助動詞"))
            if form.endswith("動詞"):
                words[-1].pos = form
            elif form and words[-1].pos not in ("名詞", "助詞"):
                words[-1].form = form
            mid_kana = (
                previous is not None
                and previous.written[-1:] not in tuple(kana.VOWELS)
                and bool(previous.writing.visible)
            )
            starts = (
                _starts(shape, [word.partition("/")[0] for word in added], bool(form), mid_kana)
                if added
                else []
            )
            words += [
                SchoolWord(at + start, word.partition("/")[2])
                for start, word in zip(starts, added, strict=False)
            ]
        at += len(shape.written)
    cuts = [len(spelling.whole_kana(word.start)[0]) for word in words] + [len(spelling.text)]
    for word, start, end in zip(words, cuts, cuts[1:], strict=False):
        word.text = spelling.text[start:end]
    return [word for word in words if word.text]


def school_cut(shapes: Sequence[Shape], spelling: Spelling) -> str:
    return " + ".join(map(str, school_words(shapes, spelling)))
