"""The words in one row of a word list.

Layout alone cannot tell two words (泳ぐ、帰る) from a word and its reading (泳ぐ、およぐ), so the
lexicon is asked.
"""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.generation.requests import find_stems
from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon import Stem
from kiyose.lexicon.senses import senses_of
from kiyose.script import kana
from kiyose.teach import list_rows
from kiyose.teach.list_rows import Item, Row, is_heading, is_japanese, is_label
from kiyose.teach.word_lists import Listed


class Entry(NamedTuple):
    """The `words` of the `line` with this index, and any text of it that is `left_out`.

    Headings, readings, parts of speech and glosses in other languages are not left out: they are
    understood. So are the other columns of a table whose headings say where the words are.
    """

    line: int
    words: Sequence[Listed]
    left_out: Sequence[str] = ()


class _Word(NamedTuple):
    """An item, and the `partner` after it: its reading, or its kanji if it is in kana."""

    item: Item
    partner: str = ""

    def listed(self, hints: Sequence[str] = ()) -> Listed:
        given = self.item.reading or self.partner
        return Listed(self.item.text, tuple(map(kana.hiragana, [given] if given else hints)))


class RowReader:
    """It remembers what it has looked up, so make one for each list."""

    def __init__(self, grammar: ClauseGrammar) -> None:
        self._lexicon = grammar.lexicon
        self._stems = functools.cache(self._look_up)

    def _look_up(self, text: str) -> list[Stem]:
        return find_stems(self._lexicon, text) if len(text) <= limits.CLAUSE_CHARACTERS else []

    def _is_predicate(self, text: str) -> bool:
        """Whether it is a verb or an adjective. 勉強 is a noun, unless it has its する."""
        is_bare = not text.endswith(("する", "suru"))
        stems = () if is_heading(text) else self._stems(text)
        return any(not (is_bare and stem.category == "Noun") for stem in stems)

    def _readings(self, spelling: str) -> set[str]:
        stems = self._stems(spelling)
        known = [each for stem in stems for each in (stem.reading, stem.cited(stem.reading))]
        return set(map(kana.hiragana, known + [sense.reading for sense in senses_of(spelling)]))

    def _are_one_word(self, first: str, second: str) -> bool:
        """Kana after kanji that no dictionary has are taken on trust."""
        if kana.is_kana(first):
            return kana.hiragana(first) in {kana.hiragana(second), *self._readings(second)}
        if not kana.is_kana(second):
            return False
        known = self._readings(first)
        return kana.hiragana(second) in known if known else not is_label(first)

    def _items(self, cell: str) -> list[Item]:
        """A cell is one item if it is a word or a label, though it has a space in it."""
        if is_label(cell):
            return [Item(cell)]
        items, whole = list_rows.items_of(cell), list_rows.unnumbered(cell)
        is_spaced = len(items) > 1 and whole == " ".join(item.text for item in items)
        return [Item(whole)] if is_spaced and self._stems(whole) else list(map(self._bare, items))

    def _bare(self, item: Item) -> Item:
        """1泳ぐ has a number before it, but 1泊する and 3人 are words."""
        rest = item.text.lstrip("0123456789")
        is_numbered = rest != item.text and not self._readings(item.text)
        return item._replace(text=rest) if is_numbered and self._is_predicate(rest) else item

    def _words(self, cells: Sequence[str]) -> tuple[list[_Word], bool]:
        """What may be words, and whether a reading or a gloss shows that a word is described."""
        items = [item for cell in cells for item in self._items(cell)]
        japanese = [item for item in items if is_japanese(item.text)]
        if not japanese:  # They are in romaji, or are no words at all.
            items = [item for item in items if not is_label(item.text)]
            if items and not self._is_predicate(items[0].text):
                items = [Item(next(cell for cell in cells if self._items(cell)))]
            known = [item for item in items[1:] if self._is_predicate(item.text)]
            return list(map(_Word, items[:1] + known)), len(known) < len(items) - 1
        words: list[_Word] = []
        for item in japanese:
            last = words[-1] if words else _Word(Item(""))
            if item.text in (last.item.text, last.item.reading, last.partner) and not item.reading:
                continue
            is_single = words and not (last.partner or last.item.reading or item.reading)
            if words and not words[0].partner and item.text in self._readings(words[0].item.text):
                words[0] = words[0]._replace(partner=item.text)
            elif is_single and self._are_one_word(last.item.text, item.text):
                words[-1] = last._replace(partner=item.text)
            else:
                words.append(_Word(item))
        words = [word for word in words if word.partner or not is_label(word.item.text)]
        return words, len(japanese) < len(items) or any(word.partner for word in words)

    def has_a_word(self, row: Row) -> bool:
        """Whether a row has a verb, an adjective, or any word with its reading."""
        return not row.is_comment and any(
            self._is_predicate(word.item.text) or (word.partner and self._readings(word.item.text))
            for word in self._words(row.cells)[0]
        )

    def without_headings(self, row: Row) -> Entry:
        """In a plain run of words, all count. In a table, notes and categories may stand beside."""
        words, is_described = self._words(row.cells)
        if not words:
            return Entry(row.line, [], [row.text])
        predicates = [word for word in words if self._is_predicate(word.item.text)]
        if not row.delimiter:
            described = {words[0], *predicates, *(word for word in words if word.partner)}
            chosen = [word for word in words if not is_described or word in described]
        elif words[0].partner:
            chosen = words[:1]
        else:
            chosen = predicates[: 1 if is_described else None] or words[:1]
        drilled = set(chosen)
        left_out = [word.item.text for word in words if word not in drilled]
        hints = left_out if len(chosen) == 1 else ()
        return Entry(row.line, [word.listed(hints) for word in chosen], left_out)

    def under_headings(self, row: Row, columns: Sequence[int]) -> Entry:
        """The first of the `columns` has the word. Another counts if it has another word."""
        first, *further = [row.cells[n] if n < len(row.cells) else "" for n in columns]
        if is_label(first) and not self.has_a_word(row):
            return Entry(row.line, [Listed(first)])
        entry = self.without_headings(row._replace(cells=[first], delimiter=""))
        if not entry.words:
            return self.without_headings(row)
        hints = tuple(kana.hiragana(cell) for cell in row.cells if cell and cell != first)
        words = [each._replace(readings=each.readings or hints) for each in entry.words]
        taken = {stem.key for each in words for stem in self._stems(each.word)}
        for word in self._words(further)[0]:
            is_new = taken.isdisjoint(stem.key for stem in self._stems(word.item.text))
            if is_new and is_japanese(word.item.text) and self._is_predicate(word.item.text):
                words.append(word.listed())
        return entry._replace(words=words)
