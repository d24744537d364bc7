"""Finding the pieces that start at a place in a sentence: the listed words, by a trie of their texts."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator
from operator import attrgetter

import marisa_trie

from kiyose.cache import cached
from kiyose.clause.grammar import ClauseGrammar
from kiyose.files import StrPath, shipped
from kiyose.lexicon import Record, stems, vocabulary
from kiyose.lexicon.packed import PackedTable, pack
from kiyose.lexicon.vocabulary import WordRow, parts_of_speech, widened
from kiyose.script import kana
from kiyose.sentence import pieces
from kiyose.sentence.listed import WORD_CELLS, ListedWords
from kiyose.sentence.pieces import Group, Piece, stem_texts
from kiyose.sentence.unknown import UnknownWords
from kiyose.sentence.workshop import Workshop

LEARNED = "T"
"""The source of a word that a training corpus has and the lexicon lacks."""
LONGEST = 24

_BIAS = attrgetter("bias")
_new = tuple.__new__
_MOST_CACHED = 60_000
_HOPELESS = 14.0
"""A noun that costs this much more than another of the same spelling is left out."""


def _stem_rows(
    grammar: ClauseGrammar, records: Iterable[Record]
) -> Iterator[tuple[str, list[str]]]:
    """Each stem under each text that it may have. Stems that end alike have texts that end alike."""
    endings: dict[tuple[str, str, str], list[tuple[int, str]]] = {}
    for record in records:
        spelling, name = record[2], record[4]
        if name == "suru-noun":
            yield widened(spelling), ["noun.verbal", record[3], f"S{record[9][:1]}", ""]
        elif not record[-1] and name != "noun":
            kind = (name, record[1][-3:], re.sub(f"[{kana.KANJI}]", "字", spelling[-3:]))
            if kind not in endings:
                stem = grammar.lexicon.stem(record)
                texts = stem_texts(stem, grammar.sounds.shapes(stem, stem.writing))
                shared = [len(os.path.commonprefix([text, spelling])) for text in texts]
                endings[kind] = [
                    (len(spelling) - n, text[n:]) for n, text in zip(shared, texts, strict=True)
                ]
            yield from (
                (spelling[: len(spelling) - cut] + end, record) for cut, end in endings[kind]
            )


def _word_row(word: WordRow) -> tuple[str, list[str]]:
    return word.spelling, [word.pos, word.reading, word.sources, word.sem]


def shipped_table(grammar: ClauseGrammar) -> PackedTable:
    """The whole vocabulary and every stem, by text."""

    def rows() -> Iterator[tuple[str, list[str]]]:
        nouns = set()
        for spelling, (reading, pos, sources, *sem) in vocabulary.shipped_rows():
            if pos in ("noun.verbal", "noun.common"):
                nouns.add(spelling)
            yield spelling, [pos, reading, sources, "".join(sem)]
        for text, cells in _stem_rows(grammar, grammar.lexicon.index.shipped_records()):
            if len(cells) > WORD_CELLS or (
                text not in nouns and not re.fullmatch("[ぁ-ん]+", text)
            ):
                yield text, cells

    sources: list[StrPath] = [
        vocabulary.SOURCE,
        *stems.SOURCES,
        shipped("cfg", "sounds.cfg"),
        __file__,
        pieces.__file__,
        stems.__file__,
    ]
    return PackedTable(cached("sentence", sources, lambda: pack(rows())))


class Dictionary:
    """Pieces by text. `learned` are (spelling, reading, part of speech or class) from a cost file.

    `texts` is a trie of all that the same `table` and `learned` can spell, if one was kept from before.
    """

    def __init__(
        self,
        grammar: ClauseGrammar,
        table: PackedTable,
        workshop: Workshop,
        learned: Iterable[tuple[str, str, str]],
        texts: bytes = b"",
    ) -> None:
        self._table, self._workshop, self.listed = table, workshop, ListedWords(grammar, workshop)
        lexicon = grammar.lexicon
        self._rows: dict[str, list[tuple[list[str], bool]]] = {}
        for text, cells in (
            *map(_word_row, lexicon.words),
            *_stem_rows(grammar, lexicon.own_records),
        ):
            self._rows.setdefault(text, []).append(
                (cells if len(cells) > WORD_CELLS else [*cells[:2], "J", cells[3]], True)
            )
        for spelling, reading, kind in learned:
            if kind in parts_of_speech():
                self._rows.setdefault(spelling, []).append(([kind, reading, LEARNED, ""], False))
            elif record := stems.to_record(
                [spelling, reading, kind, "1", "", "", "", LEARNED, "", ""], lexicon.classes[kind]
            ):
                for text, cells in _stem_rows(grammar, [record]):
                    self._rows.setdefault(text, []).append((cells, False))
        self._loose: dict[str, list[Piece]] = {}
        for piece in (*workshop.free_suffixes(), *self._listed("")):
            self._loose.setdefault(piece.text, []).append(piece)
        others = [text for text in (*self._rows, *self._loose) if text]
        self.texts = (
            marisa_trie.Trie().frombytes(texts)
            if texts
            else marisa_trie.Trie([*table.keys(), *others], num_tries=1)
        )
        self.prefixes: Callable[[str], list[str]] = self.texts.prefixes
        if own := [text for text in others if text not in self.texts]:
            shipped_prefixes, own_prefixes = self.prefixes, marisa_trie.Trie(own).prefixes
            self.prefixes = lambda text: shipped_prefixes(text) + own_prefixes(text)
        self.longest = max([LONGEST, *map(len, self._rows)])
        self.known: dict[str, Group] = {}
        self.unknown = UnknownWords(lexicon, workshop)

    def _listed(self, text: str) -> list[Piece]:
        found, word, stem = [], self.listed.word, self.listed.stem
        for cells, own in self._rows.get(text, ()):
            found += stem(text, cells, own) if len(cells) > WORD_CELLS else word(text, cells, own)
        for cells in self._table.get(text):
            found += stem(text, cells) if len(cells) > WORD_CELLS else word(text, cells)
        return found

    def load(self, text: str) -> Group:
        """The pieces spelt `text`. Of stems that only their meaning tells apart, the commonest is kept."""
        pieces, sides = self._listed(text), self._workshop.nouns
        if len(text) == 1 and kana.is_kana(text):
            # Nearly every kana is listed as several nouns (は 'tooth', 'leaf'), and one unknown noun does for them all.
            pieces = [
                p for p in pieces if p.left not in sides or p.bias < 0 or "J" in p.features[0]
            ]
        if len(pieces) > 1:
            cheapest: dict[tuple[object, ...], Piece] = {}
            for piece in sorted(pieces, key=_BIAS):
                cheapest.setdefault((piece.name, piece.left, piece.right, piece.joint), piece)
            ceiling = (
                min([p.cost for p in pieces if p.left in sides and p.bias >= 0], default=0.0)
                + _HOPELESS
            )
            pieces = [
                piece
                for piece in cheapest.values()
                if piece.cost < ceiling or piece.left not in sides
            ]
        free: tuple[Piece, ...] = ()
        waiting: tuple[Piece, ...] = ()
        is_noun, stoppers = False, self._workshop.nouns_and_symbols
        for piece in pieces + self._loose[text] if text in self._loose else pieces:
            if piece.joint is not None:
                waiting += (piece,)
            else:
                free += (piece,)
                is_noun |= piece.left in stoppers and not piece.features[0].endswith(LEARNED)
        if len(self.known) > _MOST_CACHED:
            self.known.clear()
        fields: tuple[object, ...] = (
            len(text),
            free,
            waiting,
            is_noun << len(text),
            {} if waiting else None,
        )
        group = self.known[text] = _new(Group, fields)
        return group

    def pieces(self, text: str) -> list[Piece]:
        group = self.known.get(text) or self.load(text)
        return [*group.free, *group.waiting]
