"""What is true of a few words and not of their class: their traits, their special honorific verbs,
and the forms that they lack.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.lexicon.entries import Stem
from kiyose.lexicon.parts import Parts, spelt_out
from kiyose.lexicon.records import Record
from kiyose.messages import Message
from kiyose.tables import Row, read_table

NO_TRAITS = frozenset[str]()


class Gap(NamedTuple):
    """A row of gaps.tsv. A form that `is_wrong` is never made; any other is only odd."""

    words: frozenset[str]
    chains: Sequence[Parts]
    is_wrong: bool
    instead: Parts | None
    note: Message


@functools.cache
def _table(name: str) -> list[Row]:
    return list(read_table(shipped("lexicon", name), ["words"]))


class _ByWord:
    """Rows by the words that their `words` column lists, each as `spelling` or `spelling/which`."""

    def __init__(self, table: str) -> None:
        self._rows: defaultdict[str, list[tuple[str, Row]]] = defaultdict(list)
        for row in _table(table):
            for word in row["words"].split():
                spelling, _, which = word.partition("/")
                self._rows[spelling].append((which, row))

    def about(self, record: Record) -> list[Row]:
        listed = self._rows.get(record.headword or record.spelling)
        if listed is None:
            return []
        return [row for which, row in listed if which in ("", record.reading, record.word_class)]


@functools.cache
def words_with(trait: str) -> frozenset[str]:
    """The spellings that traits.tsv lists for a trait, for code that has a lemma and no stem."""
    rows = (row for row in _table("traits.tsv") if row["trait"] == trait)
    return frozenset(word.partition("/")[0] for row in rows for word in row["words"].split())


class Usage:
    def __init__(self) -> None:
        self._traits = _ByWord("traits.tsv")

    def traits(self, record: Record) -> frozenset[str]:
        rows = self._traits.about(record)
        return frozenset([row["trait"] for row in rows]) if rows else NO_TRAITS

    @functools.cached_property
    def _keigo(self) -> _ByWord:
        return _ByWord("keigo.tsv")

    def special_verbs(self, stem: Stem, tag: str) -> list[str]:
        """The lemmas that stand for this verb and HON or HUM: ご覧になる for 見る."""
        return [
            lemma for row in self._keigo.about(stem.record) for lemma in row[tag.lower()].split()
        ]

    @functools.cached_property
    def gaps(self) -> list[Gap]:
        return [
            Gap(
                words=frozenset(row["words"].split()),
                chains=spelt_out(row["chain"]),
                is_wrong=row["verdict"] == "wrong",
                instead=spelt_out(row["instead"])[0] if row["instead"] else None,
                note=Message(row["en"], row["ja"]),
            )
            for row in read_table(shipped("lexicon", "gaps.tsv"), ["words", "chain"])
        ]
