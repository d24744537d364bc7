"""Every morph that the lattice may use, by its text. Nothing here depends on costs."""

from __future__ import annotations

import functools
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from kiyose.clause.grammar import ClauseGrammar
from kiyose.lexicon import Suffix, stems
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.sentence.connection.procedures import Connections, dictionary_forms
from kiyose.sentence.lattice.joints import Joints
from kiyose.sentence.lattice.kana_table import Table
from kiyose.sentence.lattice.morphs import Label, LabelKey, Morph
from kiyose.sentence.lattice.pricing import LEARNED
from kiyose.sentence.lattice.suffixes import SuffixCompiler, SuffixTables
from kiyose.sentence.lattice.unknown import UnknownMorphs, unknown_morphs
from kiyose.sentence.lattice.word_table import Cells, WordRow, stem_rows
from kiyose.sentence.lattice.words import Words

NewWord = tuple[str, str, str]
"""A word that the lexicon lacks: its spelling, its reading, and its part of speech or class."""

_FUNCTION_WORDS = ("particle", "noun.formal", "noun.adverbial")
_OWN_SOURCE = "J"
"""A user's word is weighed as one of the JUMAN dictionary's, which are the most trusted."""


class Compiled(NamedTuple):
    """What takes time to work out, and can be kept. `learned` has the rows of new words by text."""

    suffixes: SuffixTables
    unknown: UnknownMorphs
    learned: dict[str, list[Cells]]
    common: Collection[str]
    units: Collection[str]


def compile_inventory(
    grammar: ClauseGrammar, table: Table, common: Collection[str], new_words: Iterable[NewWord]
) -> Compiled:
    """`grammar` must be the shipped one. An Inventory adds what is the user's own."""
    suffixes = SuffixTables(list(table.joints))
    compiler = SuffixCompiler(grammar, Connections(grammar.lexicon), suffixes)
    learned = _by_text(_learned_rows(grammar, compiler.joints, new_words))
    unknown = unknown_morphs(grammar, compiler.joints, suffixes.labels)
    compiler.add([s for s in grammar.lexicon.suffixes if not _is_listed_word(s, grammar, table)])
    return Compiled(suffixes, unknown, learned, common, table.units())


def _is_listed_word(suffix: Suffix, grammar: ClauseGrammar, table: Table) -> bool:
    """Whether the word list has the suffix already: the particle よ, or the verb 始める."""
    if suffix.pos or suffix.category not in ("Prt", "Link", "Aux", "Light"):
        return False
    if suffix.word_class.category in ("Verb", "QVerb"):
        return all(map(grammar.lexicon.look_up, dictionary_forms(suffix)))
    texts = (text.removesuffix("だ") for text in dictionary_forms(suffix))
    return all(any(pos.startswith(_FUNCTION_WORDS) for pos, *_ in table.get(t)) for t in texts)


def _by_text(rows: Iterable[tuple[str, Cells]]) -> dict[str, list[Cells]]:
    found: dict[str, list[Cells]] = {}
    for text, cells in rows:
        found.setdefault(text, []).append(tuple(cells))
    return found


def _learned_rows(
    grammar: ClauseGrammar, joints: Joints, words: Iterable[NewWord]
) -> Iterator[tuple[str, Cells]]:
    records = []
    for spelling, reading, kind in words:
        if kind in parts_of_speech():
            yield spelling, WordRow(kind, reading, LEARNED)
        elif record := stems.to_record(
            [spelling, reading, kind, "1"], grammar.lexicon.classes[kind]
        ):
            records.append(record._replace(marks=LEARNED))
    yield from stem_rows(grammar, joints, records)


def _own_rows(grammar: ClauseGrammar, joints: Joints) -> Iterator[tuple[str, Cells]]:
    for word in grammar.lexicon.words:
        yield word.spelling, WordRow(word.pos, word.reading, _OWN_SOURCE, word.sem)
    for text, cells in stem_rows(grammar, joints, grammar.lexicon.own_records):
        yield text, cells._replace(sources=_OWN_SOURCE) if isinstance(cells, WordRow) else cells


class Inventory:
    """The shipped words, the learned ones and the user's `own`, with suffixes and labels."""

    def __init__(self, grammar: ClauseGrammar, table: Table, compiled: Compiled) -> None:
        lexicon = grammar.lexicon
        self.connections = Connections(lexicon)
        self.words = Words(lexicon, self.connections, compiled.common, compiled.units)
        self.suffixes, self.unknown = compiled.suffixes, compiled.unknown
        self._table, self._learned = table, compiled.learned
        self.own: dict[str, list[Cells]] = {}
        self.is_extended = bool(lexicon.words or lexicon.own_records or lexicon.own_suffixes)
        if self.is_extended:
            compiler = SuffixCompiler(grammar, self.connections, self.suffixes)
            self.own = _by_text(_own_rows(grammar, compiler.joints))
            compiler.add(lexicon.own_suffixes)

    def listed(self, text: str) -> list[Morph]:
        """The morphs of the words and stems that are spelt `text`."""
        morphs = []
        for cells in self.own.get(text, ()):
            morphs += self.words.morphs(text, cells, own=True)
        for cells in (*self._learned.get(text, ()), *self._table.get(text)):
            morphs += self.words.morphs(text, cells)
        return morphs

    @functools.cached_property
    def unlisted(self) -> dict[str, list[Morph]]:
        """By text: the free suffixes, and the stems with no kana of their own, with a suffix."""
        tables = self.suffixes
        found: dict[str, list[Morph]] = {}
        for morph in (*(tables.morphs[number] for number in tables.free), *self.listed("")):
            completions = (tables.morphs[number] for number in tables.completions[morph.joint])
            for whole in [morph] if morph.text else map(morph.fused, completions):
                found.setdefault(whole.text, []).append(whole)
        return found

    def texts(self) -> Iterator[str]:
        """Every text that has a morph."""
        yield from self._table.keys()
        yield from filter(None, (*self.own, *self._learned, *self.unlisted))

    def label(self, key: LabelKey) -> Label:
        return self.suffixes.labels[key] if isinstance(key, int) else self.words.label(key)
