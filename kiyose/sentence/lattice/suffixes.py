"""The morphs of suffixes: those that complete each continuation class, and the free ones."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.order import is_outranked, withholds
from kiyose.clause.shapes import Shape
from kiyose.lexicon import Suffix
from kiyose.lexicon.vocabulary import PartOfSpeech, parts_of_speech
from kiyose.phonology import FIRST_SOUND_DROPPED, Edits, Ending, Junction
from kiyose.script import kana
from kiyose.sentence.connection.procedures import BY_CLASS, Connections, class_attribute
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.lattice.continuations import (
    Continuation,
    Continuations,
    may_be_bare,
    pending_consonants,
)
from kiyose.sentence.lattice.morphs import FREE, OWN_BONUS_PER_LETTER, Label, Morph, with_reading
from kiyose.sentence.lattice.words import class_features

_MARKED_COST = 4.0
"""A colloquial or dialect sound change is too rare in the corpora to learn a cost of its own."""
_EXPLAINING_BONUS = 26.0
"""For the ん of んだ. Written text teaches that no word starts with ん; speech is full of it."""
_UNLABELLED_COST = 10.0
"""A suffix with no `pos` is rare in the corpora, or they cut it into several words, as ても."""


def part_of_speech(suffix: Suffix) -> str:
    """A suffix that names none gets the likeliest for its category and class."""
    if suffix.pos:
        return suffix.pos
    if suffix.category == "Cop":
        return "copula"
    if suffix.word_class.category == "Verb":
        return "suffix.contracted" if "t-suffix" in suffix.marks else "suffix.verb"
    if suffix.word_class.category:
        return "suffix.adjective" if suffix.category.endswith("Sfx") else "auxiliary"
    if suffix.category.endswith("Sfx"):
        return "ending"
    return {"Prt": "particle.final", "Link": "particle.conjunctive"}.get(
        suffix.category, "auxiliary"
    )


@dataclass
class SuffixTables:
    """`completions` numbers the morphs that complete each continuation, and `free` the rest.

    `suffixes` are the places in the lexicon of those that the tables have.
    """

    continuations: list[Continuation]
    suffixes: list[int] = field(default_factory=list)
    completions: list[list[int]] = field(default_factory=list)
    free: list[int] = field(default_factory=list)
    morphs: list[Morph] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


class _Context(NamedTuple):
    """All that a suffix's morphs depend on, of the junction where it meets a stem."""

    bound: bool = False
    onset: Edits = ()
    pending: str = ""
    hidden_change: tuple[int, str] | None = None
    after_verb: bool = False
    after_contraction: bool = False
    is_marked: bool = False


class SuffixCompiler:
    """Fills in suffix tables, by applying the sound rules at every continuation."""

    def __init__(
        self, grammar: ClauseGrammar, connections: Connections, tables: SuffixTables
    ) -> None:
        self._lexicon, self._sounds = grammar.lexicon, grammar.sounds
        self._connections, self._tables = connections, tables
        self._own = set(self._lexicon.own_suffixes)
        self._places = {suffix: n for n, suffix in enumerate(self._lexicon.suffixes)}
        self._made: dict[tuple[Suffix, _Context], list[int]] = {}
        self._label_numbers: dict[str, int] = {}
        self.continuations = Continuations(self._sounds.phonology, tables.continuations)

    def add(self, new: Sequence[Suffix]) -> None:
        """Put these suffixes into the tables, and make one for each continuation that has none."""
        tables, new = self._tables, [suffix for suffix in new if suffix.category != "Pfx"]
        tables.suffixes += [self._places[suffix] for suffix in new]
        every, hosts = [self._lexicon.suffixes[n] for n in tables.suffixes], self._free_hosts()
        for suffix in new:
            if suffix.after & hosts:
                tables.free += self._numbers(suffix, _Context())
        for number, continuation in enumerate(
            tables.continuations
        ):  # The list grows as suffixes leave continuations.
            if number < len(tables.completions):
                tables.completions[number] += self._completions(continuation, new)
            else:
                tables.completions.append(list(self._completions(continuation, every)))

    def _free_hosts(self) -> set[str]:
        """The kinds of what has no continuation: finished forms and nouns."""
        classes = self._lexicon.classes.values()
        return {
            k for each in classes if not each.category or each.name == "noun" for k in each.kinds
        }

    def _completions(self, continuation: Continuation, suffixes: Sequence[Suffix]) -> Iterator[int]:
        if not continuation.codas:
            return
        phonology = self._sounds.phonology
        ending = continuation.ending(phonology)
        for suffix in suffixes:
            if suffix.after.isdisjoint(continuation.kinds):
                continue
            if is_outranked(suffix, continuation.floor) or withholds(suffix, continuation.needs):
                continue
            for junction in phonology.join(ending, self._sounds.onset(suffix)):
                if junction.gap or ("contracted-only" in suffix.marks and not junction.register):
                    continue
                for coda, pending in continuation.codas:
                    if coda == junction.coda:
                        context = _Context(
                            bound=True,
                            onset=junction.onset,
                            pending=pending,
                            hidden_change=_hidden_change(continuation, ending, junction, suffix),
                            after_verb=continuation.is_verb,
                            after_contraction=continuation.is_contraction,
                            is_marked=bool(junction.register),
                        )
                        yield from self._numbers(suffix, context)

    def _numbers(self, suffix: Suffix, context: _Context) -> list[int]:
        if (suffix, context) not in self._made:
            morphs = self._tables.morphs
            before = len(morphs)
            for morph in self._morphs(suffix, context):
                morphs += morph.with_twins(self._connections)
            self._made[suffix, context] = list(range(before, len(morphs)))
        return self._made[suffix, context]

    def _morphs(self, suffix: Suffix, context: _Context) -> Iterator[Morph]:
        name = part_of_speech(suffix)
        part = parts_of_speech()["ending" if context.bound and name == "copula" else name]
        is_stem = bool(suffix.word_class.category) and part.right in BY_CLASS
        word = "" if suffix in self._own else suffix.key
        left = Side(part.left, word, context.bound)
        right = Side(
            class_attribute(suffix.word_class) if part.right in BY_CLASS else part.right, word
        )
        bias = _MARKED_COST if context.is_marked else 0.0
        if suffix in self._own:
            bias -= OWN_BONUS_PER_LETTER
        elif not suffix.pos:
            bias += _UNLABELLED_COST
        for text, shapes in self._texts(suffix, context, is_stem):
            labels = (self._number_of(self._label(suffix, part, text, shapes[0], context)),)
            features = (f"f {suffix.key}{'~' * context.bound}", f"t {suffix.form} {text}")
            continuation = self.continuations.number(shapes) if is_stem else FREE
            morph = Morph(text, left, right, continuation, labels, features, bias)
            if suffix.form == "n" and is_stem:
                yield morph._replace(bias=bias - _EXPLAINING_BONUS)
            elif text or is_stem or context.bound:
                yield morph
            if text and is_stem and may_be_bare(shapes):
                yield morph.bare()

    def _number_of(self, label: Label) -> int:
        labels = self._tables.labels
        number = self._label_numbers.setdefault(repr(label), len(labels))
        if number == len(labels):
            labels.append(label)
        return number

    def _texts(
        self, suffix: Suffix, context: _Context, is_stem: bool
    ) -> Iterator[tuple[str, list[Shape]]]:
        """The suffix's shapes, by their text from the stem's consonant to the last whole kana."""
        for writing in suffix.writings:
            ending = self._sounds.ending(suffix, writing)
            texts: dict[str, list[Shape]] = {}
            for coda in self._sounds.phonology.codas(ending) if is_stem else [()]:
                shape = Shape(suffix, writing, ending, context.onset, coda)
                sounds = context.pending + shape.written
                text = kana.to_kana(sounds.removesuffix(pending_consonants(sounds)))
                texts.setdefault(text, []).append(shape)
            yield from texts.items()

    def _label(
        self, suffix: Suffix, part: PartOfSpeech, text: str, shape: Shape, context: _Context
    ) -> Label:
        """`demands` is the 活用形 that school grammar gives the word before."""
        features = {
            "_corpus": part.corpus,
            **class_features(suffix.word_class, suffix.sounds[-1].strip("()")),
            "_demands": suffix.school.partition("+")[0],
            "_citation": _citation(suffix, shape),
        }
        starts_with_vowel = shape.written[:1] in tuple(kana.VOWELS)
        shares = text and (context.pending or (context.after_verb and starts_with_vowel))
        label = Label(
            pos=part.name,
            lemma=suffix.form,
            features=features,
            tags=suffix.tags,
            shares=len(kana.MORA.findall(text)[0]) if shares else 0,
            hidden_change=context.hidden_change,
            suffix=self._places[suffix],
            after_contraction=context.after_contraction,
        )
        return with_reading(label, text, shape.written, shape.spoken)


def _hidden_change(
    continuation: Continuation, ending: Ending, junction: Junction, suffix: Suffix
) -> tuple[int, str] | None:
    """How the junction changes the sounds that a stem's kanji hides, if it does."""
    changes = {at: surface for at, surface in junction.coda if at}
    if not continuation.covered or not changes:
        return None
    dropped = -min(changes)
    added = "".join(changes.get(at, continuation.tail[at]) for at in range(-dropped, 0))
    if ending.swallows(junction.coda) and junction.onset == FIRST_SOUND_DROPPED:
        added += suffix.sounds[0].strip("()")
    return dropped, added


def _citation(suffix: Suffix, shape: Shape) -> str:
    """The suffix as school grammar names it, with no linking vowel: たい for -(i)ta-."""
    sounds = Shape(suffix, shape.writing, shape.ending, shape.onset).written
    has_linking_sound = len(suffix.sounds[0]) > 1
    if has_linking_sound and sounds[:1] in tuple(kana.VOWELS):
        sounds = sounds[1:]
    if suffix.pos != "suffix.nominaliser":
        sounds += suffix.word_class.ending
    return kana.to_kana(sounds)
