"""The result of parsing or generating a predicate."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from nltk import Tree

from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.school import school_cut
from kiyose.clause.shapes import Shape, spoken_forms, stem_index
from kiyose.files import StrPath
from kiyose.lexicon import Stem, Suffix
from kiyose.lingol import Parse
from kiyose.phonology import Junction
from kiyose.script import kana
from kiyose.script.typed import Spelling

if TYPE_CHECKING:
    from kiyose.clause.explain import Step
    from kiyose.clause.paradigm import Paradigm

ZERO = "∅"


@dataclass(frozen=True)
class Morpheme:
    """One stem or suffix of an analysis.

    `form` is how it sounds here, and `underlying` how the lexicon lists it. `start` and `end` index the input
    as typed, and `text` is that part of it; two morphemes may share a kana. `kind` is stem, derivational,
    grammatical, auxiliary, particle or prefix. `senses` are tags that it may express besides its own.
    """

    form: str
    underlying: str
    gloss: str
    start: int
    end: int
    text: str
    kana: str
    kind: str
    category: str
    tags: tuple[str, ...] = ()
    senses: tuple[str, ...] = ()
    register: str = ""

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "tags": list(self.tags), "senses": list(self.senses)}


KINDS = dict.fromkeys(["Verb", "QVerb", "QNoun", "Noun"], "stem") | {
    "DVSfx": "derivational",
    "DQVSfx": "derivational",
}
KINDS |= dict.fromkeys(["GVSfx", "GQVSfx", "Cop"], "grammatical") | {
    "Aux": "auxiliary",
    "Light": "auxiliary",
}
KINDS |= {"Link": "particle", "Prt": "particle", "Pfx": "prefix"}
"""The kind of morpheme that each category of word is."""


class Analysis:
    """One reading of a predicate.

    >>> import kiyose
    >>> analysis = kiyose.parse("書かなかった")
    >>> analysis.segmentation, analysis.lemma, analysis.tags
    ('kak-ana-katta', '書く', ['NEG', 'PST'])
    """

    def __init__(
        self, grammar: ClauseGrammar, spelling: Spelling, parse: Parse, cost: float | None = None
    ) -> None:
        self._grammar, self._spelling, self._parse = grammar, spelling, parse
        self._shapes: list[Shape] = [edge.item.value for edge in parse.words]
        self._at = 0 if isinstance(self._shapes[0].entry, Stem) else stem_index(self._shapes)
        self._stem: Stem = self._shapes[self._at].entry  # type: ignore[assignment]
        self.text: str = spelling.typed
        self.cost: float = round(100 * (parse.cost if cost is None else cost)) / 100

    @property
    def lemma(self) -> str:
        """The dictionary form of the first stem, as the input spells it; for romaji, the headword."""
        stem, text = self._stem, self._spelling.text
        if self._spelling.is_romaji:
            return self.headword
        if stem.lemma or text.startswith(
            stem.spelling[:-1] if stem.category in ("Verb", "QVerb") else stem.spelling
        ):
            return stem.lemma or stem.cited(stem.spelling)
        before = sum(len(shape.written) for shape in self._shapes[: self._at])
        sounds = kana.phonemes(stem.spelling)
        shared = len(os.path.commonprefix([sounds, self._spelling.sounds[before:]]))
        typed, length = self._spelling.whole_kana(before + shared)
        rest = kana.to_kana(sounds[length - before :])
        rest = kana.katakana(rest) if text == kana.katakana(text) else rest
        return stem.cited(typed[len(self._spelling.whole_kana(before)[0]) :] + rest)

    @property
    def headword(self) -> str:
        """The usual spelling of the lemma."""
        return self._stem.lemma or self._stem.cited(self._stem.headword)

    @property
    def lemma_reading(self) -> str:
        stem = self._stem
        return (
            (self._grammar.lexicon.look_up(stem.lemma) or [stem])[0].reading
            if stem.lemma
            else stem.cited(stem.reading)
        )

    @property
    def meaning(self) -> str:
        return self._stem.gloss

    @property
    def guessed(self) -> bool:
        """Whether the stem is not in the lexicon, and was guessed from its shape."""
        return self._stem.guessed

    @property
    def plain(self) -> list[str]:
        """For a suppletive honorific such as 召し上がる, the plain verbs that it stands for."""
        return self._stem.plain.split()

    @property
    def tags(self) -> list[str]:
        return [tag for shape in self._shapes for tag in shape.entry.tags]

    @property
    def reading(self) -> str:
        """The whole predicate in hiragana."""
        return self._in_kana("".join(spoken_forms(self._shapes)))

    def _in_kana(self, sounds: str) -> str:
        if "ー" not in self._stem.reading:
            return kana.to_kana(sounds)
        long = self._stem.reading[: self._stem.reading.rindex("ー") + 1]
        return kana.to_kana(sounds).replace(kana.to_kana(kana.phonemes(long)), long, 1)

    @property
    def segmentation(self) -> str:
        """The morphemes in Nihon-shiki romaji, joined by hyphens. Silent ones are left out."""
        return self.romaji()

    def romaji(self, hepburn: bool = False) -> str:
        return kana.romanise("-".join(filter(None, spoken_forms(self._shapes))), hepburn)

    def _forms(self, hepburn: bool = False) -> list[str]:
        return kana.romanise("-".join(spoken_forms(self._shapes)), hepburn).split("-")

    @cached_property
    def _junctions(self) -> list[Junction | None]:
        """How each morpheme joins the one before it."""
        pairs = zip(self._shapes, self._shapes[1:], strict=False)
        return [None, *(self._grammar.advice.junction(left, right) for left, right in pairs)]

    def _registers(self) -> list[str]:
        return [
            (shape.entry.register if isinstance(shape.entry, Suffix) else "")
            or (junction.register if junction else "")
            for shape, junction in zip(self._shapes, self._junctions, strict=True)
        ]

    @property
    def register(self) -> str:
        """standard, or else colloquial, kansai or classical if some part of the form is."""
        marked = [register for register in self._registers() if register]
        return (
            next((register for register in marked if register != "colloquial"), marked[0])
            if marked
            else "standard"
        )

    @cached_property
    def full_form(self) -> str | None:
        """The uncontracted or standard form (食べてしまった for 食べちゃった), if this is not it."""
        from kiyose.clause.generate import uncontracted

        return uncontracted(self) if any(self._registers()) else None

    @cached_property
    def morphemes(self) -> list[Morpheme]:
        morphemes, start, sounds = [], 0, "".join(spoken := spoken_forms(self._shapes))
        moras = Spelling(kana.to_kana(sounds))
        heard = 0
        for n, (shape, form, register) in enumerate(
            zip(self._shapes, self._forms(), self._registers(), strict=True)
        ):
            entry, span = shape.entry, self._spelling.span(start, start + len(shape.written))
            if len(spoken[n]) > len(shape.spoken):  # Its first vowel is in the kanji before it.
                span = (self._spelling.span(start - 1, start)[0], span[1])
            if isinstance(entry, Stem):
                gloss, senses = entry.gloss or "?", []
            else:
                gloss = ".".join(entry.tags) or entry.en
                senses = entry.senses(self._shapes[n - 1].entry.kinds) if n else []
            said = self._in_kana(
                kana.phonemes(moras.text[slice(*moras.span(heard, heard + len(spoken[n])))])
            )
            typed = self.text[span[0] : span[1]]
            morphemes.append(
                Morpheme(
                    form,
                    entry.form,
                    gloss,
                    *span,
                    typed,
                    said,
                    KINDS[entry.category],
                    entry.category,
                    entry.tags,
                    tuple(senses),
                    register,
                )
            )
            start, heard = start + len(shape.written), heard + len(spoken[n])
        return morphemes

    @cached_property
    def tree(self) -> Tree:
        """The parse tree. Its leaves are the forms of the morphemes, and ∅ for a silent one."""
        forms = self._forms()
        return self._parse.tree(lambda n: forms[n] or ZERO)

    def inflect(self, *tags: str) -> list[Analysis]:
        """Other forms of the same word, as `kiyose.generate` gives them."""
        from kiyose.clause.generate import generate_from

        return generate_from(self._grammar, self._base_stems(), tags)

    def paradigm(self) -> Paradigm:
        from kiyose.clause.paradigm import paradigm_of

        return paradigm_of(self._grammar, self._base_stems()[0])

    def _base_stems(self) -> list[Stem]:
        return (
            self._grammar.lexicon.look_up(self._stem.lemma)[:1]
            if self._stem.lemma
            else [self._stem]
        )

    def explain(self, lang: str = "en") -> list[Step]:
        """The derivation, a step for each morpheme, in English or (`lang="ja"`) Japanese."""
        from kiyose.clause.explain import steps

        return steps(self, lang)

    @property
    def school(self) -> str:
        """The same predicate as school grammar cuts it, with each word's part of speech and 活用形."""
        return school_cut(self._shapes, self._spelling)

    def draw(self, path: StrPath) -> None:
        """Write the tree to a .svg, .png, .dot or (with Graphviz installed) .pdf file."""
        from kiyose.render.pictures import save
        from kiyose.render.trees import tree_graph

        save(tree_graph([self]), path)

    def to_dict(self, hepburn: bool = False) -> dict[str, Any]:
        """What `--format json` prints."""
        return {
            "lemma": self.lemma,
            "headword": self.headword,
            "reading": self.reading,
            "meaning": self.meaning,
            "segmentation": self.romaji(hepburn),
            "tags": self.tags,
            "guessed": self.guessed,
            "cost": self.cost,
            "register": self.register,
            "full_form": self.full_form,
            "plain": self.plain,
            "morphemes": [
                m.to_dict() | {"form": f}
                for m, f in zip(self.morphemes, self._forms(hepburn), strict=True)
            ],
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

        return STYLE + analysis_html(self)

    def _repr_png_(self) -> bytes:
        from kiyose.render.pictures import render
        from kiyose.render.trees import tree_graph

        return render(tree_graph([self]), "png", zoom=1)

    def __reduce__(self) -> tuple[object, ...]:
        suffixes = self._grammar.lexicon.suffixes
        parts = [
            (
                s.entry.record if isinstance(s.entry, Stem) else suffixes.index(s.entry),
                s.writing,
                s.onset,
                s.coda,
            )
            for s in self._shapes
        ]
        return _restore, (self._grammar, self._spelling, parts, self.cost, self.guessed)


def _restore(
    grammar: ClauseGrammar, spelling: Spelling, parts: Sequence[Any], cost: float, guessed: bool
) -> Analysis:
    shapes = []
    for key, writing, onset, coda in parts:
        entry = (
            grammar.lexicon.suffixes[key]
            if isinstance(key, int)
            else grammar.lexicon.stem(key, guessed)
        )
        shapes.append(Shape(entry, writing, grammar.sounds.ending(entry, writing), onset, coda))
    parse = grammar.parse_shapes(shapes)
    assert parse is not None
    return Analysis(grammar, spelling, parse, cost)
