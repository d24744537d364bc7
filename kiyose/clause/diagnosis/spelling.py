"""Slips of spelling: a form that is one letter away from a right one. cfg/slips.tsv lists them."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis.verdict import Diagnosis, is_disputed
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.nouns import listed_nouns
from kiyose.clause.parsing.parser import parse_listed
from kiyose.clause.parsing.ranking import unfinished_cost
from kiyose.files import shipped
from kiyose.lexicon import Stem, Suffix
from kiyose.lexicon.parts import NOTHING
from kiyose.messages import message
from kiyose.script import kana
from kiyose.script.typed import Spelling
from kiyose.tables import read_table

CODE = "spelling"

_BY_EAR = "by-ear"
_VOICING, _VOICING_MARKS = "゛", ("", "\u3099", "\u309a")
_MOST_IN_KANA, _MOST_IN_KANJI, _MORE_PER_LETTER = 14.0, 17.0, 1.2
"""One letter can turn most kana into some rare word. So the costs of the slip and of the word
meant may add up to only so much, and a little more for each letter of that word.
"""
_COPULA = re.compile("で|だ|じゃ")
"""Nouns are slow to look up, so they are tried only where one of these may follow."""
_RARE_NOUN = 10.0
_SLIP_COST = 2.0
"""Where a form can be explained by grammar too, that is the more useful diagnosis."""
_PATTERN_WORD_COST = 3.0
"""Some pattern is one letter away from most strings of particles."""
_SHORTEST = 4
"""In kana alone, a shorter text than this is one letter away from too many words."""
_SHORTEST_BY_EAR = 6
_LONGEST = 24
_ODD_SUFFIX = 11.0
"""A learner who misspells a form was not reaching for a suffix that costs more than this."""


class Slip(NamedTuple):
    kind: str
    typed: re.Pattern[str]
    meant: list[str]
    cost: float


class Edit(NamedTuple):
    """`wrong`, which stands `at` this place of the text, put `right`."""

    slip: Slip
    at: int
    wrong: str
    right: str


@functools.cache
def _slips() -> list[Slip]:
    rows = read_table(shipped("cfg", "slips.tsv"), ["kind", "typed", "meant", "cost"])
    return [
        Slip(row["kind"], re.compile(row["typed"]), row["meant"].split(), row.number("cost"))
        for row in rows
    ]


def _otherwise_voiced(letter: str) -> list[str]:
    plain = unicodedata.normalize("NFD", letter)[0]
    letters = (unicodedata.normalize("NFC", plain + mark) for mark in _VOICING_MARKS)
    return [other for other in letters if len(other) == 1 and other != letter]


def edits(text: str) -> Iterator[Edit]:
    """Every way to undo one slip in the text."""
    for slip in _slips():
        for found in slip.typed.finditer(text) if slip.kind != _BY_EAR else ():
            choices = _otherwise_voiced(found[0]) if slip.meant == [_VOICING] else slip.meant
            for right in choices:
                yield Edit(slip, found.start(), found[0], right.replace(NOTHING, ""))


def _is_about_okurigana(edit: Edit, stem: Stem) -> bool:
    """Whether the kana is in the kanji's reading if it was extra, or in the stem if missing."""
    if "noun" in stem.kinds or not stem.writing.head or edit.at > len(stem.spelling):
        return False
    visible = stem.writing.visible
    if edit.wrong:
        return stem.sounds[: len(stem.sounds) - visible].endswith(kana.phonemes(edit.wrong))
    return visible >= len(kana.phonemes(edit.right))


def _is_ordinary(suffix: Suffix) -> bool:
    is_taught = suffix.is_generated or "taught" in suffix.marks
    if is_disputed(suffix) or (not is_taught and "compound" in suffix.marks):
        return False
    if suffix.register == "classical":
        return is_taught
    is_contraction = bool(suffix.full) and suffix.category != "Prt"
    return suffix.counted_cost < _ODD_SUFFIX or suffix.is_generated or is_contraction


def _is_likely_meant(form: Derivation, slip_cost: float) -> bool:
    stem, suffixes = form.stem, form.suffixes
    most = _MOST_IN_KANJI if stem.writing.head else _MOST_IN_KANA
    if stem.cost + slip_cost > most + _MORE_PER_LETTER * len(stem.spelling):
        return False
    if stem.mark == "phrase" or ("noun" in stem.kinds and stem.cost > _RARE_NOUN):
        return False
    if form.register not in ("standard", "colloquial", "classical"):
        return False
    is_ordinary = all(map(_is_ordinary, suffixes))
    return is_ordinary and any(shape.written for shape in form.shapes[1:]) != (not suffixes)


def _forms(grammar: ClauseGrammar, text: str) -> Iterator[Derivation]:
    spelling = Spelling(text)
    nouns = listed_nouns(grammar.lexicon, text) if _COPULA.search(text, 1) else []
    for only in (None, nouns) if nouns else (None,):
        for parse in grammar.parse(spelling.sounds, only)[:3]:
            yield grammar.derivation(spelling, parse)


def misspellings(grammar: ClauseGrammar, spelling: Spelling) -> Iterator[Diagnosis]:
    """Each everyday form that one slip would turn into this spelling."""
    text = spelling.text
    if len(text) > _LONGEST or (kana.is_kana(text) and len(text) < _SHORTEST):
        return
    for edit in edits(text):
        mended = text[: edit.at] + edit.right + text[edit.at + len(edit.wrong) :]
        for form in _forms(grammar, mended):
            if "okurigana" in edit.slip.kind and not _is_about_okurigana(edit, form.stem):
                continue
            if len(edit.wrong) > 1 and unfinished_cost(form):
                continue  # Those two letters were the ending: 歌うたい is no 歌い.
            if _is_likely_meant(form, edit.slip.cost):
                letters = {"wrong": edit.wrong, "right": edit.right}
                said = message(f"mistakes.{edit.slip.kind}", meant=mended, **letters)
                position = spelling.position(len(kana.phonemes(text[: edit.at])))
                in_patterns = sum(suffix.is_pattern_word for suffix in form.suffixes)
                cost = form.cost + unfinished_cost(form) + edit.slip.cost + spelling.cost
                cost += _SLIP_COST + _PATTERN_WORD_COST * in_patterns
                yield Diagnosis(cost, CODE, said, position, form)
                break


def spelt_by_ear(grammar: ClauseGrammar, text: str) -> list[Diagnosis]:
    """The diagnosis of Latin letters that are romaji once the unheard vowels are put in."""
    if not text.isascii() or len(text) < _SHORTEST_BY_EAR:
        return []
    mended, position, cost = text.lower(), len(text), 0.0
    for slip in (slip for slip in _slips() if slip.kind == _BY_EAR):
        if found := slip.typed.search(text.lower()):
            mended = slip.typed.sub(slip.meant[0], mended)
            position, cost = min(position, found.start()), slip.cost
    for found_form in parse_listed(grammar, mended)[:1] if cost else ():
        if _is_likely_meant(found_form, cost) and len(found_form.suffixes) > 1:
            form = grammar.derivation(Spelling(found_form.spelling.text), found_form.parse)
            said = message("mistakes.by-ear", meant=mended)
            return [Diagnosis(found_form.cost + cost, CODE, said, position, form)]
    return []
