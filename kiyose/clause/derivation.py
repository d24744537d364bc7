"""A predicate taken apart: the plain record that parsing and generation both give."""

from __future__ import annotations

import os
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, cast

from nltk import Tree

from kiyose.clause.accent import Contour, contours
from kiyose.clause.patterns import NamedPattern, patterns_in
from kiyose.clause.school import school_cut
from kiyose.clause.shapes import Shape, Sounds, spoken_forms, stem_index
from kiyose.lexicon import Lexicon, Stem, Suffix
from kiyose.lingol import Parse
from kiyose.messages import Message
from kiyose.phonology import Junction
from kiyose.script import kana
from kiyose.script.typed import Spelling

ZERO = "∅"
KINDS = {
    **dict.fromkeys(["Verb", "QVerb", "QNoun", "Noun"], "stem"),
    **dict.fromkeys(["DVSfx", "DQVSfx"], "derivational"),
    **dict.fromkeys(["GVSfx", "GQVSfx", "Cop"], "grammatical"),
    **dict.fromkeys(["Aux", "Light"], "auxiliary"),
    **dict.fromkeys(["Link", "Prt"], "particle"),
    "Pfx": "prefix",
}
"""The kind of morpheme that each category of word is."""


@dataclass(frozen=True)
class Morpheme:
    """One stem or suffix of an analysis.

    `form` is how it sounds here, and `underlying` how the lexicon lists it. `start` and `end`
    index the input as typed, and `text` is that part of it; two morphemes may share a kana. `kind`
    is stem, derivational, grammatical, auxiliary, particle or prefix. `senses` are tags that it
    may express besides its own.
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


class Tables(NamedTuple):
    """The data in which a derivation looks its junctions and its patterns up."""

    sounds: Sounds
    lexicon: Lexicon


class Derivation:
    """A `parse` of a `spelling` as a chain of `shapes`, with the `stem` at index `stem_at`.

    The `affixes` are every morpheme but the stem, and `spoken` is how each morpheme sounds. All
    else is read off these. Ranking may change `cost`, and generation may add a `note`, and say
    whether られる was `meant` as PASS or as POT. In a sentence, `idiom` is the meaning of one that
    ends in this predicate.
    """

    note = Message("")
    meant = idiom = ""

    def __init__(self, tables: Tables, spelling: Spelling, parse: Parse, cost: float) -> None:
        self._tables, self.spelling, self.parse = tables, spelling, parse
        self.shapes: list[Shape] = [edge.item.value for edge in parse.words]
        self.stem_at = stem_index(self.shapes)
        entries = [shape.entry for shape in self.shapes]
        self.stem = cast("Stem", entries.pop(self.stem_at))
        self.affixes = cast("list[Suffix]", entries)
        self.spoken = spoken_forms(self.shapes)
        self.text = spelling.typed
        self.cost = round(100 * cost) / 100

    def __repr__(self) -> str:
        return f"<Derivation {self.text} {self.romaji()}>"

    @property
    def prefix(self) -> Suffix | None:
        return self.affixes[0] if self.stem_at else None

    @property
    def suffixes(self) -> list[Suffix]:
        return self.affixes[self.stem_at :]

    @property
    def tags(self) -> list[str]:
        return [tag for shape in self.shapes for tag in shape.entry.tags]

    @property
    def headword(self) -> str:
        """The usual spelling of the lemma."""
        return self.stem.lemma or self.stem.cited(self.stem.headword)

    @property
    def lemma(self) -> str:
        """The dictionary form of the stem, as the input spells it; for romaji, the headword."""
        stem = self.stem
        if self.spelling.is_romaji or not stem.spelling:
            return self.headword
        unchanging = stem.spelling[:-1] if stem.category in ("Verb", "QVerb") else stem.spelling
        if stem.lemma or self.spelling.text.startswith(unchanging):
            return stem.lemma or stem.cited(stem.spelling)
        return stem.cited(self._stem_as_typed())

    def _stem_as_typed(self) -> str:
        """The stem's dictionary form in the input's own script: カク for カイタ."""
        spelling, sounds = self.spelling, kana.phonemes(self.stem.spelling)
        before = sum(len(shape.written) for shape in self.shapes[: self.stem_at])
        shared = len(os.path.commonprefix([sounds, spelling.sounds[before:]]))
        typed, length = spelling.whole_kana(before + shared)
        rest = kana.to_kana(sounds[length - before :])
        if spelling.text == kana.katakana(spelling.text):
            rest = kana.katakana(rest)
        prefix, _ = spelling.whole_kana(before)
        return typed[len(prefix) :] + rest

    @property
    def reading(self) -> str:
        """The whole predicate in hiragana."""
        return self._in_kana("".join(self.spoken))

    def _in_kana(self, sounds: str) -> str:
        """Phonemes as hiragana, with the ー of a stem such as コピー put back."""
        reading = self.stem.reading
        if "ー" not in reading:
            return kana.to_kana(sounds)
        long = reading[: reading.rindex("ー") + 1]
        return kana.to_kana(sounds).replace(kana.to_kana(kana.phonemes(long)), long, 1)

    def romaji(self, hepburn: bool = False) -> str:
        """The morphemes joined by hyphens. Silent ones are left out."""
        return kana.romanise("-".join(filter(None, self.spoken)), hepburn)

    def forms(self, hepburn: bool = False) -> list[str]:
        """Each morpheme in romaji. A silent one is empty."""
        return kana.romanise("-".join(self.spoken), hepburn).split("-")

    def tree(self, hepburn: bool = False) -> Tree:
        """The parse tree. Its leaves are the forms of the morphemes, and ∅ for a silent one."""
        forms = self.forms(hepburn)
        return self.parse.tree(lambda n: forms[n] or ZERO)

    @property
    def school(self) -> str:
        return school_cut(self.shapes, self.spelling)

    @cached_property
    def patterns(self) -> list[NamedPattern]:
        return patterns_in(self._tables.lexicon, self.shapes)

    @cached_property
    def contours(self) -> list[Contour]:
        """The ways to say it, if its pitch accent is known."""
        return contours(self._tables.lexicon, self.shapes, self.registers)

    def junction(self, index: int) -> Junction | None:
        """How a morpheme joins the one before it."""
        shapes = self.shapes
        return self._tables.sounds.junction(shapes[index - 1], shapes[index]) if index else None

    def register_at(self, index: int) -> str:
        """The register of a morpheme or of its junction, or nothing if it is standard."""
        if register := self.shapes[index].entry.register:
            return register
        junction = self.junction(index)
        return junction.register if junction else ""

    @cached_property
    def registers(self) -> list[str]:
        return list(map(self.register_at, range(len(self.shapes))))

    @property
    def register(self) -> str:
        """standard, or else the register of the most marked part."""
        marked = [register for register in self.registers if register]
        beyond_speech = [register for register in marked if register != "colloquial"]
        return (beyond_speech or marked or ["standard"])[0]

    @cached_property
    def morphemes(self) -> list[Morpheme]:
        spoken, forms, registers = self.spoken, self.forms(), self.registers
        said = Spelling(kana.to_kana("".join(spoken)))
        morphemes = []
        written_so_far = heard_so_far = 0
        for n, shape in enumerate(self.shapes):
            start, end = self.spelling.span(written_so_far, written_so_far + len(shape.written))
            if len(spoken[n]) > len(shape.spoken):  # Its first vowel is in the kanji before it.
                start, _ = self.spelling.span(written_so_far - 1, written_so_far)
            first, last = said.span(heard_so_far, heard_so_far + len(spoken[n]))
            morphemes.append(
                Morpheme(
                    form=forms[n],
                    underlying=shape.entry.form,
                    gloss=_gloss(shape),
                    start=start,
                    end=end,
                    text=self.text[start:end],
                    kana=self._in_kana(kana.phonemes(said.text[first:last])),
                    kind=KINDS[shape.entry.category],
                    category=shape.entry.category,
                    tags=shape.entry.tags,
                    senses=self._senses(n),
                    register=registers[n],
                )
            )
            written_so_far += len(shape.written)
            heard_so_far += len(spoken[n])
        return morphemes

    def _senses(self, index: int) -> tuple[str, ...]:
        entry = self.shapes[index].entry
        if not index or isinstance(entry, Stem):
            return ()
        return tuple(entry.senses(self.shapes[index - 1].entry.kinds))


def _gloss(shape: Shape) -> str:
    entry = shape.entry
    if isinstance(entry, Stem):
        return entry.gloss or "?"
    return ".".join(entry.tags) or entry.en
