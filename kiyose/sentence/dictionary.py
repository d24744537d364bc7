"""Finding the pieces that start at a place in a sentence: listed words by a trie, unknown ones by their script."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

import marisa_trie

from kiyose.cache import cached
from kiyose.clause.grammar import ClauseGrammar
from kiyose.files import shipped
from kiyose.lexicon import Record, stems, vocabulary
from kiyose.lexicon.packed import PackedTable, pack
from kiyose.lexicon.vocabulary import WordRow, parts_of_speech, widened
from kiyose.script import kana
from kiyose.sentence import pieces
from kiyose.sentence.pieces import Piece, Workshop, look, stem_texts

LEARNED = "T"
"""The source of a word that a training corpus has and the lexicon lacks."""
LONGEST = 24

_MOST_CACHED = 60_000
_WORD_CELLS = 4
_RUN = re.compile(
    f"(?P<N>[０-９]+(?:[，．][０-９]+)*[〇一二三四五六七八九十百千万億兆０-９]*|[〇一二三四五六七八九十百千万億兆]{{2,}})|(?P<K>[{kana.KANJI}]+)|(?P<h>[ぁ-ゖ][ぁ-ゖー]*)"
    r"|(?P<k>[ァ-ヺ][ァ-ヺー]*)|(?P<A>[^\W\d_ぁ-ヿ" + kana.KANJI + r"][^\W_ぁ-ヿ" + kana.KANJI + r"]*)|(?P<S>\s)|(?P<o>.)",
    re.DOTALL,
)
_UNKNOWN_POS = {"N": "noun.numeral", "K": "noun.common", "h": "noun.common", "k": "noun.common", "A": "noun.common"}
_UNKNOWN_POS |= {"S": "symbol.space", "o": "symbol.other"}
_LONGEST_KANJI, _LONGEST_PART = 3, 12


def _stem_rows(grammar: ClauseGrammar, records: Iterable[Record]) -> Iterator[tuple[str, list[str]]]:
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
                shared = [next((n for n, (a, b) in enumerate(zip(t, spelling, strict=False)) if a != b), min(len(t), len(spelling))) for t in texts]
                endings[kind] = [(len(spelling) - n, text[n:]) for n, text in zip(shared, texts, strict=True)]
            yield from ((spelling[: len(spelling) - cut] + end, record) for cut, end in endings[kind])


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
        for text, cells in _stem_rows(grammar, stems.shipped_records(grammar.lexicon.classes)):
            if len(cells) > _WORD_CELLS or (text not in nouns and not re.fullmatch("[ぁ-ん]+", text)):
                yield text, cells

    sources = [vocabulary.SOURCE, *stems.SOURCES, shipped("cfg", "sounds.cfg"), __file__, pieces.__file__, stems.__file__]
    return PackedTable(cached("sentence", sources, lambda: pack(rows())))


class Dictionary:
    """Pieces by text. `learned` are (spelling, reading, part of speech or class) from a cost file."""

    def __init__(self, grammar: ClauseGrammar, table: PackedTable, workshop: Workshop, learned: Iterable[tuple[str, str, str]]) -> None:
        self._grammar, self._table, self._workshop = grammar, table, workshop
        lexicon = grammar.lexicon
        self._rows: dict[str, list[tuple[list[str], bool]]] = {}
        own = [*map(_word_row, lexicon.words), *_stem_rows(grammar, lexicon.own_records)]
        for text, cells in own:
            self._rows.setdefault(text, []).append((cells if len(cells) > _WORD_CELLS else [*cells[:2], vocabulary.OWN, cells[3]], True))
        for spelling, reading, kind in learned:
            if kind in parts_of_speech():
                rows = [_word_row(WordRow(spelling, reading, kind, LEARNED))]
            else:
                record = stems.to_record([spelling, reading, kind, "1", "", "", "", LEARNED, "", ""], lexicon.classes[kind])
                rows = list(_stem_rows(grammar, [record] if record else []))
            for text, cells in rows:
                self._rows.setdefault(text, []).append((cells, False))
        self._loose: dict[str, list[Piece]] = {}
        for piece in (*workshop.free_suffixes(), *self._listed("")):
            self._loose.setdefault(piece.text, []).append(piece)
        self._extra = marisa_trie.Trie([text for text in (*self._rows, *self._loose) if text and not table.get(text)], num_tries=1)
        self.prefixes, self.more_prefixes = table.prefixes, self._extra.prefixes
        self.longest = max([LONGEST, *map(len, self._rows)])
        self.known: dict[str, list[Piece]] = {}
        self._unknown: dict[tuple[str, int, str], list[Piece]] = {}
        new_words = (("アる", "consonant", "verb"), ("アい", "adjective", "adjective.qualitative"), ("ア", "na", "adjective.nominal"))
        self._new_stems = [
            piece
            for word, name, pos in new_words
            for piece in workshop.unknown(pos, (f"u {pos}",), "", lexicon.stem(stems.to_record([word, kana.hiragana(word), name, "1", *[""] * 6], lexicon.classes[name]) or []))
            if not piece.text or piece.text == "っ"
        ]

    def _listed(self, text: str) -> list[Piece]:
        found = []
        for cells, own in (*self._rows.get(text, ()), *((cells, False) for cells in self._table.get(text))):
            if len(cells) > _WORD_CELLS:
                found += self._workshop.stem(self._grammar.lexicon.stem(cells), text, own)
            else:
                found += self._workshop.word(WordRow(text, cells[1] or kana.hiragana(text), cells[0], cells[2], cells[3]))
        return found

    def load(self, text: str) -> list[Piece]:
        """The pieces spelt `text`. Of stems that only their meaning tells apart, the commonest is kept."""
        cheapest: dict[tuple[object, ...], Piece] = {}
        for piece in sorted(self._listed(text), key=lambda piece: piece.bias):
            cheapest.setdefault((piece.features[0], piece.left, piece.right, id(piece.joint)), piece)
        if len(self.known) > _MOST_CACHED:
            self.known.clear()
        found = self.known[text] = [*cheapest.values(), *self._loose.get(text, ())]
        return found

    def at(self, text: str, start: int) -> list[tuple[int, Piece]]:
        """The listed pieces that start here, each with its end."""
        ahead = text[start : start + self.longest]
        texts = self.prefixes(ahead) + self.more_prefixes(ahead)
        return [(start + len(found), piece) for found in texts for piece in self.known.get(found) or self.load(found)]

    def _guess(self, script: str, length: int, place: str) -> list[Piece]:
        key = (script, min(length, 9), place)
        if key not in self._unknown:
            names = [_UNKNOWN_POS[script]] + ["noun.proper.other"] * (script in "kA" and place == "whole")
            self._unknown[key] = [
                piece for pos in names for piece in self._workshop.unknown(pos, (f"u {pos} {script}", f"u {script} {key[1]}", f"u {script} {key[1]} {place}"), look(script, length, True))
            ]
        return self._unknown[key]

    def samples(self) -> Iterator[Piece]:
        """A piece of every look that a rare or unknown word can have, so that each of their sides gets a number."""
        for length in range(1, 6):
            yield from (piece for script in _UNKNOWN_POS for piece in self._guess(script, length, "whole"))
            for letter in "亜ぁァＡ＠":
                for pos in (name for name, part in parts_of_speech().items() if part.right not in ("stem", "form")):
                    yield from self._workshop.word(WordRow(letter * length, "", pos, "J"))
                for name, ending in (("na", ""), ("vowel", "る"), ("consonant", "く"), ("adjective", "い")):
                    spelling = letter * length + ending
                    record = stems.to_record([spelling, "い" * length + ending, name, "1", *[""] * 6], self._grammar.lexicon.classes[name])
                    if record and (letter == "ぁ" or name == "na"):
                        record[1] = record[0] if letter in "ぁァ" else record[1]
                        yield from self._workshop.stem(self._grammar.lexicon.stem(record), letter * length)

    def unknown_words(self, text: str) -> list[list[tuple[int, Piece]]]:
        """For each position, the unknown words that may start there, with their ends. There is always one."""
        found: list[list[tuple[int, Piece]]] = [[] for _ in text]
        for run in _RUN.finditer(text):
            script, (start, end) = run.lastgroup or "o", run.span()
            spans = [(start, end, "whole")] if script not in "Kh" or end - start <= _LONGEST_KANJI else []
            if script == "K":
                spans += [
                    (a, b, "first" if a == start else "last" if b == end else "inner")
                    for a in range(start, end)
                    for b in range(a + 1, min(a + _LONGEST_KANJI, end) + 1)
                    if b - a < end - start
                ]
            elif script == "h":
                quoted = text[start - 1 : start] in ("（", "、", "　", "・", "「") and text[end : end + 1] in ("）", "、", "　", "・", "」", "，")
                spans = [(a, a + 1, "inner") for a in range(start, end)]
                if quoted and end - start < 3 * _LONGEST_PART:
                    spans += [(a, b, "quoted" if b - a < end - start else "whole") for a in range(start, end) for b in range(a + 2, min(a + 8, end) + 1)]
            else:
                spans += [(a, end, "last") for a in range(start + 1, end)]
                if script == "k":
                    spans += [(start, b, "first") for b in range(start + 2, min(start + _LONGEST_PART, end - 1))]
                    found[start] += [(end + len(p.text), p) for p in self._new_stems if text.startswith(p.text, end)]
            for a, b, place in spans:
                found[a] += [(b, piece) for piece in self._guess(script, b - a, place)]
        return found
