"""What `parse`, `generate` and `paradigm` give.

Renderers and the meaning are imported where they are used, so that other programs start quickly.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from nltk import Tree

from kiyose.clause.derivation import Derivation, Morpheme
from kiyose.clause.describe import check_language, describe, describe_in_table
from kiyose.clause.description import Description, ParadigmForm, ParadigmRow, Step
from kiyose.clause.generation.forms import full_form, generate_from
from kiyose.clause.generation.named import generate_named
from kiyose.clause.generation.paradigm import paradigm_rows
from kiyose.clause.generation.steps import steps
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.patterns import NamedPattern
from kiyose.clause.plain_words import chain, form_name, plain_fields
from kiyose.clause.shapes import Shape
from kiyose.files import StrPath
from kiyose.lexicon import Stem
from kiyose.script.typed import Spelling


class Analysis:
    """One analysis of a predicate.

    >>> import kiyose
    >>> analysis = kiyose.parse("書かなかった")
    >>> analysis.segmentation, analysis.lemma, analysis.tags
    ('kak-ana-katta', '書く', ['NEG', 'PST'])
    """

    def __init__(self, grammar: ClauseGrammar, derivation: Derivation) -> None:
        self._grammar, self.derivation = grammar, derivation
        self.text: str = derivation.text
        self.cost: float = derivation.cost

    @property
    def lemma(self) -> str:
        """The first stem's dictionary form, as the input spells it; for romaji, the headword."""
        return self.derivation.lemma

    @property
    def headword(self) -> str:
        """The usual spelling of the lemma."""
        return self.derivation.headword

    @property
    def lemma_reading(self) -> str:
        return self._grammar.lexicon.lemma_reading(self.derivation.stem)

    @property
    def meaning(self) -> str:
        return self.derivation.stem.gloss

    @cached_property
    def english(self) -> str | None:
        """The whole form in English, as "was being made to wait"; None if there is no good one."""
        from kiyose.clause.meaning.english import english

        return english(self._grammar.lexicon, self.derivation)

    @property
    def frames(self) -> list[str]:
        """A made-up sentence for the stem, and for each suffix that changes who does what."""
        from kiyose.clause.examples import examples

        return next((each.sentences for each in examples(self._grammar, self.derivation)), [])

    @property
    def twin(self) -> str | None:
        """The transitive twin of an intransitive verb, or the reverse: 閉める for 閉まる."""
        from kiyose.clause.meaning.frames import valency_of

        _, _, word = valency_of(self._grammar.lexicon, self.derivation.stem).twin.partition(":")
        return word or None

    @property
    def guessed(self) -> bool:
        """Whether the stem is not in the lexicon, and was guessed from its shape."""
        return self.derivation.stem.guessed

    @property
    def plain(self) -> list[str]:
        """For a suppletive honorific such as 召し上がる, the plain verbs that it stands for."""
        return self.derivation.stem.plain.split()

    @property
    def tags(self) -> list[str]:
        return self.derivation.tags

    @property
    def reading(self) -> str:
        """The whole predicate in hiragana."""
        return self.derivation.reading

    @property
    def accent(self) -> list[int]:
        """The mora after which the pitch first falls, or 0, in each usual way to say it in Tokyo.

        It is empty if the stem's accent is not known, or the form is dialect.
        """
        return [contour.fall for contour in self.derivation.contours]

    @property
    def segmentation(self) -> str:
        """The morphemes in Nihon-shiki romaji, joined by hyphens. Silent ones are left out."""
        return self.derivation.romaji()

    def romaji(self, hepburn: bool = False) -> str:
        return self.derivation.romaji(hepburn)

    @property
    def register(self) -> str:
        """standard, or else the register of the most marked part, such as colloquial."""
        return self.derivation.register

    @cached_property
    def full_form(self) -> str | None:
        """The full or standard form (食べてしまった for 食べちゃった), if this is not it."""
        return full_form(self._grammar, self.derivation)

    @property
    def patterns(self) -> list[NamedPattern]:
        """The patterns (文型) and set phrases in it, from left to right."""
        return self.derivation.patterns

    @property
    def chain(self) -> list[str]:
        """What is added to the dictionary form, in plain words: causative, passive, past."""
        return [link.name for link in chain(self.derivation, "en")]

    @property
    def form_name(self) -> str | None:
        """What a textbook calls the form, if it has a name."""
        return form_name(self.derivation)

    @property
    def note(self) -> str:
        """Of a generated form: why it is not the regular one, or why it is rare."""
        return self.derivation.note

    @property
    def morphemes(self) -> list[Morpheme]:
        return self.derivation.morphemes

    @cached_property
    def tree(self) -> Tree:
        """The parse tree. Its leaves are the forms of the morphemes, and ∅ for a silent one."""
        return self.derivation.tree()

    @property
    def school(self) -> str:
        """The predicate as school grammar cuts it, with each word's part of speech and 活用形."""
        return self.derivation.school

    def inflect(self, *tags: str) -> list[Analysis]:
        """Other forms of the same word, as `kiyose.generate` gives them."""
        stem = self._grammar.lexicon.base_stem(self.derivation.stem)
        _, forms = generate_named(self._grammar, [stem], tags)
        return analyses(self._grammar, forms)

    def paradigm(self) -> Paradigm:
        return paradigm_of(self._grammar, self._grammar.lexicon.base_stem(self.derivation.stem))

    def explain(self, lang: str = "en") -> list[Step]:
        """The derivation, a step for each morpheme, in English or (`lang="ja"`) Japanese."""
        return steps(self._grammar, self.derivation, check_language(lang))

    def describe(
        self, lang: str = "en", hepburn: bool = False, explain: bool = False
    ) -> Description:
        """The record that renderers take. It is no part of the public interface."""
        return describe(self._grammar, self.derivation, lang, hepburn, explain)

    def draw(self, path: StrPath) -> None:
        """Write the tree to a .svg, .png, .dot or (with Graphviz installed) .pdf file."""
        from kiyose.render.pictures import save
        from kiyose.render.trees import tree_graph

        save(tree_graph([self.describe()]), path)

    def to_dict(self, hepburn: bool = False) -> dict[str, Any]:
        """What `--format json` prints."""
        forms = zip(self.morphemes, self.derivation.forms(hepburn), strict=True)
        return {
            "lemma": self.lemma,
            "headword": self.headword,
            "reading": self.reading,
            "accent": self.accent,
            "meaning": self.meaning,
            "english": self.english,
            "segmentation": self.romaji(hepburn),
            "tags": self.tags,
            "guessed": self.guessed,
            "cost": self.cost,
            "register": self.register,
            "full_form": self.full_form,
            "plain": self.plain,
            "patterns": [pattern.to_dict() for pattern in self.patterns],
            "note": self.note,
            **plain_fields(self.derivation),
            "morphemes": [morpheme.to_dict() | {"form": form} for morpheme, form in forms],
        }

    def __repr__(self) -> str:
        return f"<Analysis {self.text} {self.segmentation} {self.lemma}:{'.'.join(self.tags)}>"

    def __str__(self) -> str:
        return self.segmentation

    def _identity(self) -> tuple[object, ...]:
        return self.text, self.headword, self.meaning, self.segmentation, tuple(self.tags)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Analysis) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _repr_html_(self) -> str:
        from kiyose.render.html import STYLE, analysis_html

        return STYLE + analysis_html(self.describe())

    def _repr_png_(self) -> bytes:
        from kiyose.render.pictures import render
        from kiyose.render.trees import tree_graph

        return render(tree_graph([self.describe()]), "png", zoom=1)

    def __reduce__(self) -> tuple[object, ...]:
        """A stem pickles as its record and a suffix as its place in the lexicon."""
        suffixes, parts = self._grammar.lexicon.in_clauses, []
        for shape in self.derivation.shapes:
            entry = shape.entry
            key = entry.record if isinstance(entry, Stem) else suffixes[entry]
            parts.append((key, shape.writing, shape.onset, shape.coda))
        known = (self.cost, self.guessed, self.derivation.meant)
        return _restore, (self._grammar, self.derivation.spelling, parts, *known)


def _restore(
    grammar: ClauseGrammar,
    spelling: Spelling,
    parts: Sequence[Any],
    cost: float,
    guessed: bool,
    meant: str = "",
) -> Analysis:
    lexicon, shapes = grammar.lexicon, []
    for key, writing, onset, coda in parts:
        entry = (
            list(lexicon.in_clauses)[key] if isinstance(key, int) else lexicon.stem(key, guessed)
        )
        shapes.append(Shape(entry, writing, grammar.sounds.ending(entry, writing), onset, coda))
    parse = grammar.parse_shapes(shapes)
    assert parse is not None
    derivation = grammar.derivation(spelling, parse, cost)
    derivation.meant = meant
    return Analysis(grammar, derivation)


def analyses(grammar: ClauseGrammar, derivations: Sequence[Derivation]) -> list[Analysis]:
    return [Analysis(grammar, derivation) for derivation in derivations]


@dataclass(frozen=True)
class Paradigm:
    """A word's forms. It iterates over its rows, prints as a table, and shows in a notebook."""

    word: Analysis
    rows: tuple[ParadigmRow[Analysis], ...]

    def __iter__(self) -> Iterator[ParadigmRow[Analysis]]:
        return iter(self.rows)

    def format(
        self, style: str = "text", lang: str = "en", hepburn: bool = False, accent: bool = False
    ) -> str:
        """The table as text, markdown, csv, html or json, with each form's `accent` if asked."""
        from kiyose.render.paradigms import format_paradigm

        rows = self.described_rows()
        return format_paradigm(self.word.describe(lang, hepburn), rows, style, accent=accent)

    def described_rows(self) -> list[ParadigmRow[ParadigmForm]]:
        """The records that renderers take. It is no part of the public interface."""
        return [
            row.mapped(lambda form: describe_in_table(form._grammar, form.derivation))
            for row in self.rows
        ]

    def __str__(self) -> str:
        return self.format()

    __repr__ = __str__

    def _repr_html_(self) -> str:
        from kiyose.render.html import STYLE

        return STYLE + self.format("html")


def paradigm_of(grammar: ClauseGrammar, stem: Stem) -> Paradigm:
    word = generate_from(grammar, [stem], ["NPST"])[0]
    rows = (row.mapped(lambda f: Analysis(grammar, f)) for row in paradigm_rows(grammar, stem))
    return Paradigm(Analysis(grammar, word), tuple(rows))
