"""JMdict's entries by their spellings, each with its senses in a few words.

A row of lexicon/generated/entries.tsv is one *form* of an entry: a spelling with a reading, which
is left out where it is the spelling in hiragana. The row of the entry's first form has all that is
known of the entry, and the others name that spelling as their `home`, with the entry's number only
if several have that home. A rare word with one sense has its meaning in senses.tsv, and not again.

A form's marks:  C common  L in core.tsv  2 not the first reading  V a variant spelling
                 I irregular  U in kana where kanji are usual, or the reverse
                 N the entry is the negative of this: 役に立つ stands for 役に立たない
A sense's letters:  n noun  r pronoun  # numeral  c counter  u takes する  q な-adjective
                    a い-adjective  1 vowel verb  5 consonant verb  3 する or 来る  t transitive
                    i intransitive  x auxiliary  d adverb  m adnominal  o conjunction
                    j interjection  p particle  f prefix  s suffix  e expression
                    k usually in kana  z out of use
"""

from __future__ import annotations

import functools
from typing import NamedTuple

from kiyose.files import generated
from kiyose.lexicon.senses import senses_of
from kiyose.lexicon.sorted_table import SortedTable
from kiyose.script import kana

COLUMNS = ("spelling", "reading", "marks", "only", "entry", "home", "band", "classes", "senses")
VERBS = frozenset("153")

_MOST_REMEMBERED = 4096


class EntrySense(NamedTuple):
    """`number` counts from 1, as in JMdict."""

    number: int
    letters: str
    meaning: str


class Form(NamedTuple):
    """An entry in one spelling and reading, with the senses that it has so.

    `home` is the entry's first spelling, and `headword` its usual one, which may be in kana.
    `band` rises by one where a word is three times as
    frequent. A noun's `classes` are its category and domain in JUMAN's dictionary.
    """

    spelling: str
    reading: str
    marks: str
    entry: int
    home: str
    headword: str
    band: int
    classes: tuple[str, ...]
    senses: tuple[EntrySense, ...]

    @property
    def letters(self) -> frozenset[str]:
        """Those of all its senses."""
        return frozenset("".join([sense.letters for sense in self.senses]))


@functools.cache
def table() -> SortedTable:
    return SortedTable(generated("entries.tsv"))


def listed_gloss(spelling: str, reading: str) -> str:
    """What senses.tsv says of a word, if it has only one that is spelt and read so."""
    glosses = [each.gloss for each in senses_of(spelling) if each.reading == reading]
    return glosses[0] if len(glosses) == 1 else ""


def _form(row: list[str]) -> Form:
    spelling, reading, marks, only, entry, home = row[:6]
    if home:
        row = next(each for each in table().get(home) if not each[5] and entry in ("", each[4]))
    band, classes, *cells = row[6:]
    if ":" not in cells[0]:
        cells[0] += ":" + listed_gloss(row[0], row[1] or kana.hiragana(row[0]))
    senses = [EntrySense(number, *cell.split(":", 1)) for number, cell in enumerate(cells, 1)]
    if only:
        senses = [senses[int(number) - 1] for number in only.split()]
    reading = reading or kana.hiragana(spelling)
    headword = row[0]
    if "k" in senses[0].letters:
        headword = spelling if kana.is_kana(spelling) and "N" not in marks else reading
    facts = (row[0], headword, int(band or 0), tuple(classes.split()), tuple(senses))
    return Form(spelling, reading, marks, int(row[4]), *facts)


@functools.lru_cache(_MOST_REMEMBERED)
def forms_of(spelling: str) -> list[Form]:
    """The likeliest first. Latin letters and digits are spelt in full width.

    >>> [(form.reading, form.senses[0].meaning) for form in forms_of("弾く")][1]
    ('はじく', 'flip, snap, flick')
    """
    return sorted(map(_form, table().get(spelling)), key=_unlikeliness)


def classes_of(spelling: str, reading: str) -> tuple[str, ...]:
    """Those of the likeliest noun that is spelt and read so. Most need no `Form` made."""
    rows = table().get(spelling)
    if len(rows) == 1 and not rows[0][5]:
        return tuple(rows[0][7].split())
    nouns = (form for form in forms_of(spelling) if form.classes and form.reading == reading)
    return next((form.classes for form in nouns), ()) if rows else ()


def forms_read(spelling: str, reading: str) -> list[Form]:
    """Those that are written with some of their kanji in kana, as no list has them: 生きのこる."""
    kanji = {letter for letter in spelling if not kana.is_kana(letter)}
    alike = (form for form in forms_of(reading) if kanji and kanji.issubset(form.home))
    return [form._replace(spelling=form.home) for form in alike]


def _unlikeliness(form: Form) -> int:
    return 4 * ("2" in form.marks) + 2 * ("U" in form.marks) - 2 * ("C" in form.marks) - form.band
