"""The shipped lexicon and users' lexicons, as one."""

from __future__ import annotations

import functools
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from kiyose.cache import Memo
from kiyose.errors import FileError, UsageError
from kiyose.files import StrPath, shipped
from kiyose.lexicon import stems, suffixes
from kiyose.lexicon.accents import accents_of, numbers_in
from kiyose.lexicon.entries import Stem, Suffix, Tag
from kiyose.lexicon.frames import read_changes, read_frame
from kiyose.lexicon.patterns import Patterns
from kiyose.lexicon.records import Record
from kiyose.lexicon.set_phrases import SetPhrase
from kiyose.lexicon.templates import read_cases
from kiyose.lexicon.usage import Usage
from kiyose.lexicon.vocabulary import Vocabulary, WordRow, read_word
from kiyose.messages import message
from kiyose.script import kana
from kiyose.tables import Row, read_table, unknown

_SUFFIX_COLUMNS = (
    *("form", "spellings", "category", "after", "gives", "rank", "register", "full"),
    *("school", "pos", "sem", "en", "ja", "cost"),
)
_NORMALISED_COLUMNS = (
    *("spelling", "reading", "class", "frequency", "accent"),
    *("form", "spellings", "after", "gives", "tags", "frame"),
)
_OPENED = ("index", "usage", "vocabulary", "_by_lemma")
"""What is opened when first wanted, and never pickled."""
_MOST_REMEMBERED = 2048
_USER_SUFFIX_COUNT = 100.0
"""A user's suffix is taken to be fairly common, or they would not have added it."""


class Lexicon:
    """Classes, tags, suffixes, patterns and stems.

    `in_clauses` has the suffixes and pattern words of the clause grammar, with their places in the
    tables. `words`, and all that is named `own_`, are from users' lexicons.
    """

    def __init__(self, paths: Iterable[StrPath] = (), encoding: str | None = None) -> None:
        self.classes, self.tags = suffixes.read_classes(), suffixes.read_tags()
        tables = (shipped("lexicon", name) for name in suffixes.SUFFIX_FILES)
        rows = [row for table in tables for row in read_table(table, ["form"])]
        counts = suffixes.read_counts()
        self.suffixes = [suffixes.read_suffix(row, self.classes, counts) for row in rows]
        self.patterns = Patterns(self.classes, self.suffixes)
        self.set_phrases = [SetPhrase.read(*each) for each in self.patterns.phrases]
        self._phrase_records = [
            record
            for number, phrase in enumerate(self.set_phrases)
            for record in phrase.records(number, self.classes)
        ]
        self.own_suffixes: list[Suffix] = []
        self.own_records: list[Record] = []
        self.own_frames: dict[tuple[str, str], str] = {}
        self.words: list[WordRow] = []
        self.own_accents: dict[tuple[str, str], tuple[int, ...]] = {}
        self._take_in(rows, self.suffixes)
        self.add(paths, encoding)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in _OPENED}

    def add(self, paths: Iterable[StrPath], encoding: str | None) -> None:
        """Read users' lexicons. This comes before any word is looked up."""
        suffix_rows = []
        for row in (row for path in paths for row in _user_rows(path, encoding)):
            if row["form"]:
                suffix_rows.append(row)
                self._add_suffix(row)
            elif row["pos"] and not row["class"]:
                self.words.append(read_word(row))
                self._add_accent(row, self.words[-1])
            else:
                self._add_stem(row)
        if suffix_rows:
            self._take_in(suffix_rows, self.suffixes[-len(suffix_rows) :])

    def _add_accent(self, row: Row, word: WordRow | Record) -> None:
        """A cell that is no accent is the user's own note, as the whole column once was."""
        if falls := numbers_in(row["accent"]):
            self.own_accents[word.headword or word.spelling, word.reading] = falls

    def _take_in(self, rows: Sequence[Row], new: Sequence[Suffix]) -> None:
        """Index the suffixes, and check the `new` ones against them all."""
        kinds = [each.kinds for each in self.classes.values()]
        kinds += [suffix.kinds for suffix in self.suffixes]
        self.kinds = frozenset[str]().union(self.tags, suffixes.MARKS, *kinds)
        self.by_form: dict[str, list[Suffix]] = {}
        for suffix in self.suffixes:
            self.by_form.setdefault(suffix.form, []).append(suffix)
        for row, suffix in zip(rows, new, strict=True):
            self._check(row, suffix)
        every = (*self.suffixes, *self.patterns.words)
        usable = (suffix for suffix in every if "lattice-only" not in suffix.marks)
        self.in_clauses = {suffix: place for place, suffix in enumerate(usable)}
        self._hosts = frozenset[str]().union(*(suffix.after for suffix in self.in_clauses))

    @functools.cached_property
    def index(self) -> stems.StemIndex:
        return stems.StemIndex(self.classes, [*self.own_records, *self._phrase_records])

    @functools.cached_property
    def usage(self) -> Usage:
        return Usage()

    @functools.cached_property
    def vocabulary(self) -> Vocabulary:
        """The nouns, particles and other words. Most clauses do not need it opened."""
        return Vocabulary(self.words)

    def _add_stem(self, row: Row) -> None:
        record = stems.read_record(row, self.classes)
        self.own_records.append(record)
        self._add_accent(row, record)
        if _checked(row, "frame", ":", read_frame):
            self.own_frames[record.headword or record.spelling, record.reading] = row["frame"]

    def _add_suffix(self, row: Row) -> None:
        """A user's suffix is generated by its tags, which may be new ones."""
        row["marks"] += " generate"
        row["frame"] = _checked(row, "frame", ":", read_changes)
        row["english"] = _checked(row, "english", "{", read_cases)
        full = (self.patterns.former(name) or [name] for name in row["full"].split())
        row["full"] = " ".join(name for names in full for name in names)
        suffix = suffixes.read_suffix(row, self.classes, {}, _USER_SUFFIX_COUNT)
        self.suffixes.append(suffix)
        self.own_suffixes.append(suffix)
        for tag in suffix.tags:
            self.tags.setdefault(tag, Tag(tag, False, suffix.en, suffix.ja, ""))

    def _check(self, row: Row, suffix: Suffix) -> None:
        for kind in suffix.after - self.kinds:
            raise row.fault(unknown(message("words.class"), kind, self.kinds.difference(self.tags)))
        for tag in {*suffix.tags, *suffix.marked("needs:")}.difference(self.tags):
            cause = unknown(message("words.tag"), tag, self.tags)
            is_shipped = suffix not in self.own_suffixes
            raise row.fault(message("lexicon.new-tag", cause=cause) if is_shipped else cause)
        for form in set(suffix.full).difference(self.by_form):
            if form not in self.patterns.by_name:
                raise row.fault(unknown(message("words.suffix"), form, self.by_form))

    def stem(self, record: Record, guessed: bool = False) -> Stem:
        """A trait that some suffix names as its host counts as one of the stem's kinds."""
        stem = Stem(record, self.classes[record.word_class], guessed)
        stem.traits = self.usage.traits(record)
        if stem.traits:
            stem.kinds |= stem.traits & self._hosts
        if stem.lemma and (phrase := self.set_phrase_of(stem)):
            stem.rest, stem.register = frozenset(phrase.runs), phrase.register
        return stem

    def set_phrase_of(self, stem: Stem) -> SetPhrase | None:
        """The set phrase that this stem exists for, if it does."""
        return self.set_phrases[int(stem.mark)] if stem.lemma and stem.mark.isdigit() else None

    def base_stem(self, stem: Stem) -> Stem:
        """The stem itself, or the one that it stands in for: ある for ない."""
        return (self.look_up(stem.lemma) or [stem])[0] if stem.lemma else stem

    def lemma_reading(self, stem: Stem) -> str:
        if phrase := self.set_phrase_of(stem):
            return phrase.reading
        base = self.base_stem(stem)
        return base.cited(base.reading)

    def accent(self, spelling: str, reading: str, inflects: bool) -> list[int]:
        """Those of a dictionary form in any spelling. Kana for words that differ have none."""
        if falls := accents_of(spelling, reading, inflects, self.own_accents):
            return list(falls)
        words: list[Stem | WordRow]
        words = [*self.look_up(spelling), *([] if inflects else self.vocabulary.readings(spelling))]
        usual = {word.headword for word in words if word.reading == reading}
        found = {accents_of(each, reading, inflects, self.own_accents) for each in usual} - {()}
        return list(found.pop()) if len(found) == 1 else []

    def stand_ins(self, stem: Stem) -> list[Stem]:
        """The stems that stand for this one and a suffix, as できる does for する and POT."""
        if stem.spelling != stem.headword and not stem.writing.head:  # It may be a homophone.
            return []
        return [self.stem(record) for record in self.index.stand_ins.get(stem.spelling, ())]

    def look_up(self, lemma: str) -> list[Stem]:
        """The stems with this dictionary form, the commonest first.

        勉強 and 静か may lack their する and だ. A set phrase is found if no other word is.
        """
        return list(self._by_lemma[lemma])

    @functools.cached_property
    def _by_lemma(self) -> Memo[str, list[Stem]]:
        return Memo(self._look_up, _MOST_REMEMBERED)

    def _look_up(self, lemma: str) -> list[Stem]:
        sounds = kana.phonemes(lemma)
        found = [
            self.stem(record)
            for key in self.index.keys_before(sounds)
            if sounds[len(key) :].isascii()  # A stem's key has all its kanji.
            for record in self.index.records(key)
            if not record.lemma and self._is_stem_of(record, sounds)
        ]
        whole = [stem for stem in found if kana.phonemes(stem.cited(stem.spelling)) == sounds]
        phrases = (self.stem(record) for record in self._phrase_records if record.lemma == lemma)
        return sorted(whole or found, key=lambda stem: stem.cost) or list(phrases)[:1]

    def _is_stem_of(self, record: Record, sounds: str) -> bool:
        word_class = self.classes[record.word_class]
        if word_class.category == "QNoun":
            return record.spelt in (sounds, sounds.removesuffix(word_class.ending))
        return record.spelt == word_class.stem_of(sounds)


def _checked(row: Row, column: str, sign: str, read: Callable[[str], object]) -> str:
    """A cell in a notation of its own. One that lacks the `sign` of that is the user's own note."""
    if sign not in row[column]:
        return ""
    try:
        read(row[column])
    except UsageError as error:
        raise row.fault(message("roles.in-column", column=column, cause=error.args[0])) from None
    return row[column]


def _user_rows(path: StrPath, encoding: str | None) -> Iterator[Row]:
    columns = [*stems.STEM_COLUMNS, *_SUFFIX_COLUMNS]
    for row in read_table(path, ["spelling", "form"], columns, encoding, any_of=True):
        for column in _NORMALISED_COLUMNS:
            row[column] = unicodedata.normalize("NFKC", row[column])
        if not row["form"] and not row["spelling"]:
            raise FileError(message("lexicon.empty-row"), path, row.line)
        row["form"] = row["form"].lstrip("'")  # Spreadsheets need a quote before a leading hyphen.
        row["name"] = row["was"] = ""  # In a user's file, these are columns of their own notes.
        yield row
