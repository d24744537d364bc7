"""Every morph that the lattice may use, by its text. Nothing here depends on costs."""

from __future__ import annotations

import dataclasses
import functools
import pickle
from collections.abc import Collection, Container, Iterable, Iterator
from typing import NamedTuple

from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon import Suffix, stems
from kiyose.lexicon.packed import PackedTable
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.sentence.connection.procedures import Connections, dictionary_forms
from kiyose.sentence.lattice.continuations import Continuations
from kiyose.sentence.lattice.kana_table import Table
from kiyose.sentence.lattice.morphs import Label, Morph
from kiyose.sentence.lattice.pricing import LEARNED
from kiyose.sentence.lattice.suffixes import SuffixCompiler, SuffixTables
from kiyose.sentence.lattice.unknown import UnknownMorphs, unknown_morphs
from kiyose.sentence.lattice.word_table import Cells, WordRow, stem_rows
from kiyose.sentence.lattice.words import Words
from kiyose.storing import PICKLE_FORMAT

NewWord = tuple[str, str, str]
"""A word that the lexicon lacks: its spelling, its reading, and its part of speech or class."""

_FUNCTION_WORDS = ("particle", "noun.formal", "noun.adverbial")
_OWN_SOURCE = "J"
"""A user's word is weighed as one of the JUMAN dictionary's, which are the most trusted."""


class Compiled(NamedTuple):
    """What takes time to work out, and can be kept. `learned` has the rows of new words by text.

    `suffixes` are the SuffixTables less their `labels`, pickled, since most runs never need them.
    """

    suffixes: bytes
    labels: list[Label]
    unknown: UnknownMorphs
    learned: PackedTable
    common: Collection[str]
    units: Container[str]


def compile_inventory(
    grammar: ClauseGrammar, table: Table, common: Collection[str], new_words: Iterable[NewWord]
) -> Compiled:
    """`grammar` must be the shipped one. An Inventory adds what is the user's own."""
    suffixes = SuffixTables(list(table.continuations))
    compiler = SuffixCompiler(grammar, Connections(grammar.lexicon), suffixes)
    learned = PackedTable(_learned_rows(grammar, compiler.continuations, new_words))
    unknown = unknown_morphs(grammar, compiler.continuations, suffixes.labels)
    compiler.add([s for s in grammar.lexicon.suffixes if not _is_listed_word(s, grammar, table)])
    pickled = pickle.dumps(dataclasses.replace(suffixes, labels=[]), PICKLE_FORMAT)
    return Compiled(pickled, suffixes.labels, unknown, learned, common, table.units())


def _is_listed_word(suffix: Suffix, grammar: ClauseGrammar, table: Table) -> bool:
    """Whether the word list has the suffix already: the particle よ, or the verb 始める."""
    if suffix.pos or suffix.category not in ("Prt", "Link", "Aux", "Light"):
        return False
    if suffix.word_class.category in ("Verb", "QVerb"):
        # One that is short for another, as もう is for しまう, is only spelt like a listed word.
        return not suffix.full and all(map(grammar.lexicon.look_up, dictionary_forms(suffix)))
    texts = (text.removesuffix("だ") for text in dictionary_forms(suffix))
    return all(any(pos.startswith(_FUNCTION_WORDS) for pos, *_ in table.get(t)) for t in texts)


def _by_text(rows: Iterable[tuple[str, Cells]]) -> dict[str, list[Cells]]:
    found: dict[str, list[Cells]] = {}
    for text, cells in rows:
        found.setdefault(text, []).append(tuple(cells))
    return found


def _learned_rows(
    grammar: ClauseGrammar, continuations: Continuations, words: Iterable[NewWord]
) -> Iterator[tuple[str, Cells]]:
    records = []
    for spelling, reading, kind in words:
        if kind in parts_of_speech():
            yield spelling, WordRow(kind, reading, LEARNED)
        elif record := stems.to_record(
            [spelling, reading, kind, "1"], grammar.lexicon.classes[kind]
        ):
            records.append(record._replace(marks=LEARNED))
    yield from stem_rows(grammar, continuations, records)


def _own_rows(grammar: ClauseGrammar, continuations: Continuations) -> Iterator[tuple[str, Cells]]:
    for word in grammar.lexicon.words:
        yield word.spelling, WordRow(word.pos, word.reading, _OWN_SOURCE, word.sem)
    for text, cells in stem_rows(grammar, continuations, grammar.lexicon.own_records):
        yield text, cells._replace(sources=_OWN_SOURCE) if isinstance(cells, WordRow) else cells


class Inventory:
    """The shipped words, the learned ones and the user's `own`, with suffixes and labels."""

    def __init__(self, grammar: ClauseGrammar, table: Table, compiled: Compiled) -> None:
        lexicon = grammar.lexicon
        self.connections = Connections(lexicon)
        self.words = Words(lexicon, self.connections, compiled.common, compiled.units)
        self._suffixes, self.labels = compiled.suffixes, compiled.labels
        self.unknown = compiled.unknown
        self._table, self._learned = table, compiled.learned
        self.own: dict[str, list[Cells]] = {}
        self.is_extended = bool(lexicon.words or lexicon.own_records or lexicon.own_suffixes)
        if self.is_extended:
            compiler = SuffixCompiler(grammar, self.connections, self.suffixes)
            self.own = _by_text(_own_rows(grammar, compiler.continuations))
            compiler.add(lexicon.own_suffixes)

    @functools.cached_property
    def suffixes(self) -> SuffixTables:
        return dataclasses.replace(pickle.loads(self._suffixes), labels=self.labels)

    def rows(self, text: str) -> list[Cells]:
        """The user's, the learned and the shipped rows of the words and stems so spelt."""
        return [*self.own.get(text, ()), *self._learned.get(text), *self._table.get(text)]

    def listed(self, text: str) -> list[Morph]:
        """The morphs of the words and stems that are spelt `text`."""
        morphs, own = [], len(self.own.get(text, ()))
        for number, cells in enumerate(self.rows(text)):
            morphs += self.words.morphs(text, cells, ~number, own=number < own)
        return morphs

    @functools.cached_property
    def unlisted(self) -> dict[str, list[Morph]]:
        """By text: the free suffixes, and the stems with no kana of their own, with a suffix."""
        tables = self.suffixes
        found: dict[str, list[Morph]] = {}
        stems = map(self._with_label_made, self.listed(""))
        for morph in (*(tables.morphs[number] for number in tables.free), *stems):
            completions = (
                tables.morphs[number] for number in tables.completions[morph.continuation]
            )
            for whole in [morph] if morph.text else map(morph.fused, completions):
                found.setdefault(whole.text, []).append(whole)
        return found

    def _with_label_made(self, stem: Morph) -> Morph:
        """Once it is fused with a suffix, a stem's text no longer leads to its row."""
        self.labels.append(self.words.label("", self.rows("")[~stem.labels[0]]))
        return stem._replace(labels=(len(self.labels) - 1,))

    def texts(self) -> Iterator[str]:
        """Every text that has a morph, but for those that a kana table leaves to the ordinary."""
        yield from self._table.keys()
        yield from filter(None, (*self.own, *self._learned.keys(), *self.unlisted))
