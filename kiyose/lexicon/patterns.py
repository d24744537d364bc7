"""Patterns (文型): which ordinary words go together after a clause, and what they then mean.

A row of patterns.tsv spells out no form. ことがある is the noun こと, a particle and the verb ある,
and the verb takes its suffixes as it does anywhere. The row only lets those words follow each
other, and names the result. A row that has no pattern word, such as 〜ている, only names.
"""

from __future__ import annotations

import functools
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from kiyose.files import shipped
from kiyose.lexicon.entries import Opening, Suffix, WordClass
from kiyose.lexicon.parts import Parts, spelt_out
from kiyose.lexicon.set_phrases import SET_PHRASES
from kiyose.lexicon.suffixes import read_suffix
from kiyose.messages import message
from kiyose.tables import Row, read_table, unknown

PATTERNS = shipped("lexicon", "patterns.tsv")
WORDS = shipped("lexicon", "pattern-words.tsv")
FORMER_NAMES = shipped("lexicon", "former-names.tsv")

_WORD_COST = 4.0
"""Each word of a pattern costs about what a common auxiliary does."""
_TAGGED_COST = 0.1
"""Where two rows fit, the particular one with no tags wins over the general one."""
_POLITE_HOSTS = frozenset(["statement", "quotable", "masen", "volitional", "te", "conditional"])
"""A pattern that follows one of these may follow ます and です too."""
_LINK = "‿"
"""Marks a particle that stands straight before a noun or verb, and so is a Link and no Prt."""


@dataclass(frozen=True, eq=False)
class Pattern:
    """A row of patterns.tsv. `runs` are its parts spelt out, the usual way first.

    docs/lexicon.md explains its `marks`, and the places where its `negative` is shown.
    """

    name: str
    level: str
    en: str
    ja: str
    example: str
    tags: tuple[str, ...]
    after: frozenset[str]
    runs: Sequence[Parts]
    marks: frozenset[str]
    negative: frozenset[str]
    english: str

    @property
    def is_generated(self) -> bool:
        return "generate" in self.marks

    @functools.cached_property
    def names(self) -> frozenset[str]:
        """Every part that any of its runs has."""
        return frozenset([part for run in self.runs for part in run])


def word_of(name: str) -> str:
    """The pattern word that a name stands for, less its role and the pattern's tags."""
    return name.partition(":")[0].removesuffix(_LINK)


class _Reader:
    """Works out the runs of each row, and what each word may follow."""

    def __init__(self, suffixes: Sequence[Suffix]) -> None:
        self.words = {row["word"]: row for row in read_table(WORDS, ["word", "form"])}
        self.hosts: defaultdict[str, set[str]] = defaultdict(set)
        self._kinds: defaultdict[str, set[str]] = defaultdict(set)
        for suffix in suffixes:
            for label in suffix.labels:
                self._kinds[label].add(suffix.word_class.name)

    def _named(self, run: Parts, tags: str) -> Parts:
        """Give each pattern word its role here. The pattern's tags go on the last of them."""
        places = [n for n, part in enumerate(run) if part in self.words]
        names = list(run)
        for n in places:
            if self._is_link(run[n : n + 2]):
                names[n] += _LINK
        heads = [n for n in places if self.words[run[n]]["category"] == "Aux"] or places
        if tags and heads:
            names[heads[-1]] += f":{tags}"
        return tuple(names)

    def _is_link(self, pair: Parts) -> bool:
        rows = [self.words.get(part) for part in pair]
        categories = [row["category"] if row else "" for row in rows]
        return categories == ["Prt", "Aux"]

    def _kinds_of(self, name: str, row: Row) -> set[str]:
        if name.endswith(_LINK):
            return {"link"}
        if word := self.words.get(word_of(name)):
            return {word["gives"]}
        if name not in self._kinds:
            raise row.fault(unknown(message("lexicon.part"), name, [*self._kinds, *self.words]))
        return self._kinds[name]

    def runs(self, row: Row, after: set[str]) -> list[Parts]:
        runs = [self._named(run, row["tags"]) for run in spelt_out(row["parts"])]
        for run in runs:
            hosts = after
            for name in run:
                if word_of(name) in self.words:
                    if not hosts:
                        raise row.fault(message("lexicon.no-host"))
                    self.hosts[name] |= hosts
                hosts = self._kinds_of(name, row)
        return runs

    def word_row(self, name: str) -> dict[str, str]:
        """The row, as a suffix table would have it, of a word in one role."""
        word, tags = self.words[word_of(name)], name.partition(":")[2]
        is_link = name.endswith(_LINK)
        return {
            **word,
            "name": name,
            "category": "Link" if is_link else word["category"],
            "gives": "link" if is_link else word["gives"],
            "after": " ".join(sorted(self.hosts[name])),
            "tags": f"{tags} {word['tags']}",
            "rank": "99>35" if word["tags"] == "NEG" else "99>0",
            "ja": word["word"],
            "cost": str(_WORD_COST + _TAGGED_COST * bool(tags)),
        }


class Patterns:
    """The patterns, and their `words` as entries of the lexicon.

    Loading tells each suffix or word which patterns it opens. `phrases` are the rows of
    set-phrases.tsv, each with its runs.
    """

    def __init__(self, classes: Mapping[str, WordClass], suffixes: Sequence[Suffix]) -> None:
        reader = _Reader(suffixes)
        rows = read_table(PATTERNS, ["name", "parts"])
        self.all = [_pattern(row, reader.runs(row, set(row["after"].split()))) for row in rows]
        self.phrases = [
            (dict(row), reader.runs(row, {row["class"]}))
            for row in read_table(SET_PHRASES, ["phrase", "parts"])
        ]
        self.words = [read_suffix(Row(reader.word_row(name)), classes, {}) for name in reader.hosts]
        self.by_name: defaultdict[str, list[Suffix]] = defaultdict(list)
        for suffix in (*suffixes, *self.words):
            self.by_name[suffix.name].append(suffix)
        openings: defaultdict[tuple[str, frozenset[str]], set[Parts]] = defaultdict(set)
        for pattern in self.all:
            for run in pattern.runs:
                if any(word_of(name) in reader.words for name in run):
                    openings[run[0], pattern.after].add(run[1:])
        for (first, after), rest in openings.items():
            follows_polite_forms = not after or not after.isdisjoint(_POLITE_HOSTS)
            opening = Opening(after, frozenset(rest), follows_polite_forms)
            for suffix in self.by_name[first]:
                suffix.openings.append(opening)

    def __iter__(self) -> Iterator[Pattern]:
        return iter(self.all)

    def named(self, name: str) -> list[Pattern]:
        """The rows with this name. The 〜 before it may be left off."""
        return self._by_bare_name.get(_bare(name), [])

    @functools.cached_property
    def _by_bare_name(self) -> dict[str, list[Pattern]]:
        by_name: dict[str, list[Pattern]] = {}
        for pattern in self.all:
            by_name.setdefault(_bare(pattern.name), []).append(pattern)
        return by_name

    def former(self, name: str) -> Parts:
        """The words that the first release had as one suffix of this name, if it had one."""
        for row in read_table(FORMER_NAMES, ["name", "pattern", "words"]):
            if row["name"] == name.lower():
                words = row["words"].split()
                runs = (run for pattern in self.named(row["pattern"]) for run in pattern.runs)
                starts = (run[: len(words)] for run in runs)
                return next(run for run in starts if list(map(word_of, run)) == words)
        return ()


def _bare(name: str) -> str:
    return unicodedata.normalize("NFKC", name).lstrip("〜~")


def _choices(row: Row, column: str, known: Sequence[str]) -> frozenset[str]:
    chosen = frozenset(row[column].split())
    for choice in chosen.difference(known):
        raise row.fault(unknown(message("words.mark"), choice, known))
    return chosen


def _pattern(row: Row, runs: Sequence[Parts]) -> Pattern:
    return Pattern(
        name=row["name"],
        level=row["level"],
        en=row["en"],
        ja=row["ja"],
        example=row["example"],
        tags=tuple(row["tags"].split()),
        after=frozenset(row["after"].split()),
        runs=runs,
        marks=_choices(row, "marks", ("generate", "past", "polite")),
        negative=_choices(row, "negative", ("name", "before", "after")),
        english=row["english"],
    )
