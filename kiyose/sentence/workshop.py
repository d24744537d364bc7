"""Making the pieces of the lattice from the lexicon, with the sound rules compiled into their joints."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Protocol

from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape
from kiyose.lexicon import Entry, Stem, Suffix, Writing
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.script import kana
from kiyose.sentence.connection import Side
from kiyose.sentence.pieces import Joint, Part, Parts, Piece, owed_by, stem_texts
from kiyose.sentence.sides import Connections, Numbering, class_attribute

OWN_BONUS_PER_LETTER = 6.0
_MARKED_COST = 4.0

Sides = tuple[int, int, Sequence[float]]
"""The numbers of a left and a right side, and the right one's row of the connection table."""


class Prices(Protocol):
    """Where pieces get their costs."""

    weights: Mapping[str, float]

    def row(self, right: int) -> Sequence[float]: ...


class Workshop:
    """Numbers and prices pieces, and makes those of suffixes and of unknown words."""

    def __init__(
        self,
        grammar: ClauseGrammar,
        connections: Connections,
        numberings: tuple[Numbering, Numbering],
        common: set[str],
        prices: Prices,
    ) -> None:
        self._grammar, self._lexicon, self._prices = grammar, grammar.lexicon, prices
        self._triples, (self._left, self._right) = connections.grammar.triples_around, numberings
        self.nouns: set[int] = set()
        self.nouns_and_symbols: set[int] = set()
        """The left sides of those made so far."""
        self._named = connections.grammar.words
        self.common = common | connections.grammar.words | connections.auxiliaries.keys()
        self._parts_of_speech = parts_of_speech()
        self._joints: dict[tuple[object, ...], Joint] = {}
        own = set(self._lexicon.own_suffixes)
        self._suffixes = {s: s.pos for s in self._lexicon.suffixes if s.pos} | {
            s: s.pos or _default_pos(s) for s in own if s.category != "Pfx"
        }
        self._own, self.weight = own, prices.weights.get
        self._suffix_pieces: dict[tuple[object, ...], list[Piece]] = {}

    def sides(self, left: Side, right: Side, free: bool) -> list[Sides]:
        """The sides as numbers; and, for a `free` piece, a twin for each three-term rule that has it in the middle."""
        pairs = [(left, right)]
        if free and left.word.partition(" ")[0] in self._named:
            pairs += [
                (left._replace(triple=n), right._replace(triple=n)) for n in self._triples(left)
            ]
        numbers = [(self._left(a), self._right(b)) for a, b in pairs]
        if left.attribute.startswith(("noun", "symbol")):
            self.nouns_and_symbols.add(numbers[0][0])
            if left.attribute.startswith("noun"):
                self.nouns.add(numbers[0][0])
        return [(a, b, self._prices.row(b)) for a, b in numbers]

    def _pieces(
        self, text: str, part: Parts, left: Side, right: Side, joint: Joint | None, features: tuple[str, ...],
        bias: float = 0.0, source: str = "",
    ) -> list[Piece]:  # fmt: skip
        cost = bias + sum([self.weight(feature, 0.0) for feature in features])
        sides = self.sides(left, right, free=joint is None)
        return [
            Piece(text, part, a, b, joint, features[0], features[1:], bias, cost, row, source)
            for a, b, row in sides
        ]

    def unknown(
        self, pos_name: str, features: tuple[str, ...], name: str = "", stem: Stem | None = None
    ) -> list[Piece]:
        """Pieces for a word of no known spelling. If it takes suffixes, `stem` is one of its kind."""
        pos = self._parts_of_speech[pos_name]
        attributes = {"_corpus": pos.corpus, "unknown": "yes"}
        if stem is None:
            return self._pieces(
                "",
                (Part(pos_name, "", "", attributes),),
                Side(pos.left, name),
                Side(pos.right, name),
                None,
                features,
            )
        shapes = self._grammar.sounds.shapes(stem, stem.writing)
        attributes |= class_attributes(stem)
        right = Side(class_attribute(self._lexicon, stem.word_class.name))
        return [
            piece
            for text, group in stem_texts(stem, shapes).items()
            for piece in self._pieces(
                text[1:],
                (Part(pos_name, stem.cited(stem.spelling)[1:], "", attributes),),
                Side(pos.left),
                right,
                self.joint(group),
                features,
            )
        ]

    def open(
        self, text: str, part: Parts, left: Side, right: Side, joint: Joint, bare: bool, features: tuple[str, ...],
        bias: float, source: str = "",
    ) -> list[Piece]:  # fmt: skip
        """The pieces of a stem: one that waits for a suffix, and one that stands alone if it may be `bare`."""
        (stem,) = self._pieces(text, part, left, right, joint, features, bias, source)
        if (
            not text and not left.bound
        ):  # The s of した has no kana of its own, so it is one piece with its suffix.
            return [_fused(stem, suffix) for suffix in joint.pieces()]
        if not text or not bare:
            return [stem]
        return [
            stem,
            *self._pieces(
                text, part, left, right, None, (*features, f"bare {right.name}"), bias, source
            ),
        ]

    def joint(self, shapes: Sequence[Shape]) -> Joint:
        entry = shapes[0].entry
        floor = (entry.leaves or 0) if isinstance(entry, Suffix) else 0
        key = (
            floor,
            _is_contracted(shapes[0]),
            *((shape.ending, shape.coda, owed_by(shape.written)) for shape in shapes),
        )
        if key not in self._joints:
            self._joints[key] = Joint(lambda: self._completions(shapes, floor))
        return self._joints[key]

    def _completions(self, lefts: Sequence[Shape], floor: float) -> Iterator[Piece]:
        sounds = self._grammar.sounds
        for suffix in self._suffixes:
            if suffix.after.isdisjoint(lefts[0].entry.kinds) or (
                suffix.rank is not None and suffix.rank <= floor
            ):
                continue
            for junction in sounds.phonology.join(lefts[0].ending, sounds.onset(suffix)):
                for left in lefts:
                    if left.coda == junction.coda and not junction.gap:
                        if "contracted-only" in suffix.marks and not junction.register:
                            continue
                        alike = (
                            suffix,
                            junction[:2],
                            junction.register,
                            owed_by(left.written),
                            left.ending.covered,
                            left.entry.word_class.category,
                            _is_contracted(left),
                        )
                        if alike not in self._suffix_pieces:
                            self._suffix_pieces[alike] = list(
                                self._suffix(
                                    suffix,
                                    left,
                                    junction.onset,
                                    _MARKED_COST * bool(junction.register),
                                )
                            )
                        yield from self._suffix_pieces[alike]

    def free_suffixes(self) -> Iterator[Piece]:
        """The pieces of the suffixes and auxiliaries that can follow a finished form or a noun."""
        free = {
            kind
            for c in self._lexicon.classes.values()
            if not c.category or c.name == "noun"
            for kind in c.kinds
        }
        for suffix in self._suffixes:
            if suffix.after & free:
                yield from self._suffix(suffix, None, (), 0.0)

    def all_suffixes(self) -> Iterator[Piece]:
        """A piece of each suffix for each way that it is met: free, and after some stem."""
        yield from self.free_suffixes()
        hosts = [
            self._lexicon.look_up(lemma)[0]
            for lemma in ("見る", "話す", "する", "来る", "高い", "静かだ")
        ]
        entries: list[tuple[Entry, Writing]] = [(stem, stem.writing) for stem in hosts]
        entries += [
            (suffix, suffix.writings[0])
            for suffix in self._suffixes
            if suffix.word_class.name in ("masu", "desu", "negative")
        ]
        for entry, writing in entries:
            yield from self._completions(self._grammar.sounds.shapes(entry, writing), 0)

    def _suffix(
        self, suffix: Suffix, left: Shape | None, onset: tuple[tuple[int, str], ...], bias: float
    ) -> Iterator[Piece]:
        pos = self._parts_of_speech[
            "ending" if left and self._suffixes[suffix] == "copula" else self._suffixes[suffix]
        ]
        word = "" if suffix in self._own else suffix.key
        takes_suffixes = bool(suffix.word_class.category) and pos.right in ("stem", "form")
        attribute = (
            class_attribute(self._lexicon, suffix.word_class.name)
            if pos.right in ("stem", "form")
            else pos.right
        )
        sides, owed = (
            (Side(pos.left, word, bound=left is not None), Side(attribute, word)),
            owed_by(left.written) if left else "",
        )
        bias -= OWN_BONUS_PER_LETTER * (not word)
        for writing in suffix.writings:
            ending = self._grammar.sounds.ending(suffix, writing)
            codas = self._grammar.sounds.phonology.codas(ending) if takes_suffixes else [()]
            texts: dict[str, list[Shape]] = {}
            for shape in (Shape(suffix, writing, ending, onset, coda) for coda in codas):
                sounds = owed + shape.written
                texts.setdefault(kana.to_kana(sounds.removesuffix(owed_by(sounds))), []).append(
                    shape
                )
            for text, shapes in texts.items():
                part = Part(
                    pos.name,
                    suffix.form,
                    "",
                    {"_corpus": pos.corpus, **_suffix_attributes(shapes[0])},
                    shapes[0],
                )
                part.left = left
                if owed or (
                    left
                    and shapes[0].written[:1] in tuple(kana.VOWELS)
                    and left.entry.word_class.category == "Verb"
                ):
                    part.shares = len(kana.MORA.findall(text)[0]) if text else 0
                features = (f"f {suffix.key}{'~' * bool(left)}", f"t {suffix.form} {text}")
                if takes_suffixes:
                    yield from self.open(
                        text,
                        (part,),
                        *sides,
                        self.joint(shapes),
                        may_be_bare(shapes),
                        features,
                        bias,
                    )
                elif text or left:
                    yield from self._pieces(text, (part,), *sides, None, features, bias)


def _fused(stem: Piece, suffix: Piece) -> Piece:
    parts, features = stem.parts + suffix.parts, (*stem.features, suffix.name, *suffix.features)
    bias, cost = stem.bias + suffix.bias, stem.cost + suffix.cost
    return Piece(
        suffix.text,
        parts,
        stem.left,
        suffix.right,
        suffix.joint,
        stem.name,
        features,
        bias,
        cost,
        suffix.row,
    )


def may_be_bare(shapes: Sequence[Shape]) -> bool:
    return shapes[0].entry.word_class.category != "Verb" and any(not shape.coda for shape in shapes)


def _is_contracted(shape: Shape) -> bool:
    return isinstance(shape.entry, Suffix) and shape.entry.pos == "suffix.contracted"


def _default_pos(suffix: Suffix) -> str:
    """The part of speech of a user's suffix that names none."""
    if not suffix.word_class.category:
        return "particle.final" if suffix.category in ("Prt", "Link") else "auxiliary"
    return "suffix.verb" if suffix.word_class.category == "Verb" else "suffix.adjective"


def class_attributes(entry: Entry) -> dict[str, str]:
    return {
        "_class": entry.word_class.name,
        "_last": entry.sounds[-1].strip("()") if entry.word_class.category else "",
    }


def _suffix_attributes(shape: Shape) -> dict[str, str]:
    """`demands` is the 活用形 that school grammar gives the word before, and `citation` its name for this one."""
    suffix = shape.entry
    assert isinstance(suffix, Suffix)
    demands = suffix.school.partition("+")[0]
    lexical = Shape(suffix, shape.writing, shape.ending, shape.onset).written
    if len(suffix.sounds[0]) > 1 and lexical[:1] in tuple(kana.VOWELS):
        lexical = lexical[1:]
    citation = kana.to_kana(
        lexical + suffix.word_class.ending * (suffix.pos != "suffix.nominaliser")
    )
    return {**class_attributes(suffix), "_demands": demands, "_citation": citation}
