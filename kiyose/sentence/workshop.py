"""Making the pieces of the lattice from the lexicon, with the sound rules compiled into their joints."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Protocol

from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape
from kiyose.lexicon import Entry, Record, Stem, Suffix, Writing
from kiyose.lexicon.entries import cost_of
from kiyose.lexicon.vocabulary import OWN, WordRow, parts_of_speech
from kiyose.script import kana
from kiyose.sentence.connection import Side
from kiyose.sentence.pieces import Joint, Part, Parts, Piece, look, owed_by, script_of, stem_texts
from kiyose.sentence.sides import Connections, Numbering, class_attribute

WORD_CELLS = 4
"""The cells of a dictionary row for a word that takes no suffixes. A stem's record has more."""

_STEM_POS = {"Verb": "verb", "QVerb": "adjective.qualitative", "QNoun": "adjective.nominal"}
_OWN_BONUS_PER_LETTER = 6.0
_RARITY = 0.02
_MARKED_COST = 4.0


class Prices(Protocol):
    """Where pieces get their costs."""

    weights: Mapping[str, float]

    def row(self, right: int) -> Sequence[float]: ...


class Workshop:
    """Makes pieces. Words that differ only in their own weight are copied from the first of their kind."""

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
        """The left sides of the nouns made so far."""
        self._named = connections.grammar.words
        self.common = common | connections.grammar.words | connections.auxiliaries.keys()
        self._parts_of_speech = parts_of_speech()
        self._joints: dict[tuple[object, ...], Joint] = {}
        self._word_attributes: dict[tuple[str, str], dict[str, str]] = {}
        own = set(self._lexicon.own_suffixes)
        self._suffixes = {s: s.pos for s in self._lexicon.suffixes if s.pos} | {
            s: s.pos or _default_pos(s) for s in own if s.category != "Pfx"
        }
        self._own, self._weight = own, prices.weights.get
        self._part_of_row = self._word_part  # Bound once: the fewer objects, the less the collector has to do.
        self._kinds: dict[tuple[object, ...], Piece] = {}
        self._stem_shapes: dict[tuple[object, ...], tuple[Joint, bool] | None] = {}
        self._suffix_pieces: dict[tuple[object, ...], list[Piece]] = {}

    def _finish(self, piece: Piece) -> None:
        piece.cost = piece.bias + sum([self._weight(feature, 0.0) for feature in piece.features])
        piece.row = self._prices.row(piece.right)

    def listed(self, text: str, cells: list[str], own: bool = False) -> list[Piece]:
        """The pieces for a dictionary row: a stem's record, or a word's part of speech, reading, sources and sem."""
        if len(cells) > WORD_CELLS:
            return self.stem(cells, text, own)
        if own or text in self.common:
            return self.word(WordRow(text, cells[1], cells[0], cells[2], cells[3]))
        kind = (cells[0], cells[2], script_of(text), len(text))
        model = self._kinds.get(kind)
        if model is None:
            (model,) = self.word(WordRow(text, cells[1], cells[0], cells[2], cells[3]))
            model.features = model.features[1:]
            self._finish(model)
            self._kinds[kind] = model
        feature = f"w {cells[0]} {text}"
        features, cost = (feature,) + model.features, model.cost + self._weight(feature, 0.0)
        if "J" not in cells[2] and kind[2] == "K" and len(text) > 1:  # It may be no unit: 宋代 is 宋 and 代.
            first, last = f"a {text[0]}", f"z {text[-1]}"
            features, cost = (*features, first, last), cost + self._weight(first, 0.0) + self._weight(last, 0.0)
        return [
            Piece(text, self._part_of_row, model.left, model.right, None, features, 0.0, cost, model.row, (*cells,))
        ]

    def _word_part(self, text: str, cells: Sequence[str]) -> Part:
        pos, reading, _, sem = cells
        attributes = self._word_attributes.get((pos, sem))
        if attributes is None:
            attributes = self._word_attributes[pos, sem] = {"_corpus": self._parts_of_speech[pos].corpus, "sem": sem}
        return Part(pos, text, reading or kana.hiragana(text), attributes)

    def _stem_part(self, record: list[str], _text: str, _cells: Sequence[str]) -> Part:
        stem = self._lexicon.stem(record)
        pos, shape = (
            self._parts_of_speech[_STEM_POS[stem.category]],
            Shape(stem, stem.writing, self._grammar.sounds.ending(stem, stem.writing)),
        )
        return Part(pos.name, stem.cited(stem.spelling), "", {"_corpus": pos.corpus, **_stem_attributes(stem)}, shape)

    def _pieces(
        self,
        text: str,
        part: Parts,
        left: Side,
        right: Side,
        joint: Joint | None,
        features: tuple[str, ...],
        bias: float = 0.0,
    ) -> list[Piece]:
        """A piece, and a twin for each three-term rule that has it in the middle."""
        sides = [(left, right)]
        if joint is None and left.word.partition(" ")[0] in self._named:
            sides += [(left._replace(triple=n), right._replace(triple=n)) for n in self._triples(left)]
        if left.attribute.startswith("noun"):
            self.nouns.add(self._left(left))
        pieces = [Piece(text, part, self._left(a), self._right(b), joint, features, bias) for a, b in sides]
        for piece in pieces:
            self._finish(piece)
        return pieces

    def word(self, word: WordRow) -> list[Piece]:
        spelling, pos = word.spelling, self._parts_of_speech[word.pos]
        script, sources = script_of(spelling), "J" if word.sources == OWN else word.sources
        name, shape = (
            spelling if spelling in self.common else look(script, len(spelling)),
            f"{script}{min(len(spelling), 6)}",
        )
        features = (
            f"w {pos.name} {spelling}",
            f"s {pos.name} {sources}",
            f"l {pos.name} {shape}",
            f"x {sources} {shape}",
        )
        bias = -_OWN_BONUS_PER_LETTER * len(spelling) * (word.sources == OWN)
        part = self._word_part(spelling, [word.pos, word.reading, word.sources, word.sem])
        return self._pieces(spelling, (part,), Side(pos.left, name), Side(pos.right, name), None, features, bias)

    def unknown(
        self, pos_name: str, features: tuple[str, ...], name: str = "", stem: Stem | None = None
    ) -> list[Piece]:
        """Pieces for a word of no known spelling. If it takes suffixes, `stem` is one of its kind."""
        pos = self._parts_of_speech[pos_name]
        attributes = {"_corpus": pos.corpus, "unknown": "yes"}
        if stem is None:
            return self._pieces(
                "", (Part(pos_name, "", "", attributes),), Side(pos.left, name), Side(pos.right, name), None, features
            )
        shapes = self._grammar.sounds.shapes(stem, stem.writing)
        attributes |= _class_attributes(stem)
        right = Side(class_attribute(self._lexicon, stem.word_class.name))
        return [
            piece
            for text, group in stem_texts(stem, shapes).items()
            for piece in self._pieces(
                text[1:],
                (Part(pos_name, stem.cited(stem.spelling)[1:], "", attributes),),
                Side(pos.left),
                right,
                self._joint(group),
                features,
            )
        ]

    def stem(self, record: Record, text: str, own: bool = False) -> list[Piece]:
        """The pieces in which a stem is spelt `text`."""
        spelt, spoken, spelling, _, name, frequency, _, _, _, mark = record[:10]
        word_class = self._lexicon.classes[name]
        ending = self._grammar.sounds.phonology.ending(word_class.kinds, spoken, not spelt[-1].isascii())
        alike = (
            ending,
            owed_by(spelt),
            len(spelling) - len(text),
            "" if spelling.startswith(text) else text[-1:],
        )
        if alike not in self._stem_shapes:
            stem = self._lexicon.stem(record)
            shapes = stem_texts(stem, self._grammar.sounds.shapes(stem, stem.writing)).get(text)
            self._stem_shapes[alike] = (self._joint(shapes), _may_be_bare(shapes)) if shapes else None
        if not (found := self._stem_shapes[alike]):
            return []
        pos, lemma, script = (
            self._parts_of_speech[_STEM_POS[word_class.category]],
            spelling + "だ" * (name == "na"),
            script_of(text),
        )
        word = lemma if lemma in self.common else look(script, len(text)) if name == "na" or script == "h" else ""
        script = script if name == "na" else script_of(spelling[0])
        features = (
            f"w {name} {lemma}",
            f"s {pos.name} {mark}",
            f"l {pos.name} {script}{min(len(spelling), 6)}",
            f"x {mark}{name} {script}",
        )
        bias = _RARITY * cost_of(float(frequency)) - own * _OWN_BONUS_PER_LETTER * len(text)
        return self._open(
            text,
            partial(self._stem_part, record),
            Side(pos.left, word),
            Side(f"stem.{name}", word),
            *found,
            features,
            bias,
        )

    def _open(
        self,
        text: str,
        part: Parts,
        left: Side,
        right: Side,
        joint: Joint,
        bare: bool,
        features: tuple[str, ...],
        bias: float,
    ) -> list[Piece]:
        """The pieces of a stem: one that waits for a suffix, and one that stands alone if it may be `bare`."""
        pieces = self._pieces(text, part, left, right, joint, features, bias)
        if not text and not left.bound:  # The s of した has no kana of its own, so it is one piece with its suffix.
            first, pieces = pieces[0], []
            for suffix in joint.pieces():
                pieces.append(
                    Piece(
                        suffix.text,
                        first.parts + suffix.parts,
                        first.left,
                        suffix.right,
                        suffix.joint,
                        features + suffix.features,
                        bias + suffix.bias,
                    )
                )
                self._finish(pieces[-1])
        elif text and bare:
            pieces += self._pieces(text, part, left, right, None, (*features, f"bare {right.name}"), bias)
        return pieces

    def _joint(self, shapes: Sequence[Shape]) -> Joint:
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
            if suffix.after.isdisjoint(lefts[0].entry.kinds) or (suffix.rank is not None and suffix.rank <= floor):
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
                                self._suffix(suffix, left, junction.onset, _MARKED_COST * bool(junction.register))
                            )
                        yield from self._suffix_pieces[alike]

    def free_suffixes(self) -> Iterator[Piece]:
        """The pieces of the suffixes and auxiliaries that can follow a finished form or a noun."""
        free = {kind for c in self._lexicon.classes.values() if not c.category or c.name == "noun" for kind in c.kinds}
        for suffix in self._suffixes:
            if suffix.after & free:
                yield from self._suffix(suffix, None, (), 0.0)

    def all_suffixes(self) -> Iterator[Piece]:
        """A piece of each suffix for each way that it is met: free, and after some stem."""
        yield from self.free_suffixes()
        hosts = [self._lexicon.look_up(lemma)[0] for lemma in ("見る", "話す", "する", "来る", "高い", "静かだ")]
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
        pos = self._parts_of_speech["ending" if left and self._suffixes[suffix] == "copula" else self._suffixes[suffix]]
        word = "" if suffix in self._own else suffix.key
        takes_suffixes = bool(suffix.word_class.category) and pos.right in ("stem", "form")
        attribute = (
            class_attribute(self._lexicon, suffix.word_class.name) if pos.right in ("stem", "form") else pos.right
        )
        sides, owed = (
            (Side(pos.left, word, bound=left is not None), Side(attribute, word)),
            owed_by(left.written) if left else "",
        )
        bias -= _OWN_BONUS_PER_LETTER * (not word)
        for writing in suffix.writings:
            ending = self._grammar.sounds.ending(suffix, writing)
            codas = self._grammar.sounds.phonology.codas(ending) if takes_suffixes else [()]
            texts: dict[str, list[Shape]] = {}
            for shape in (Shape(suffix, writing, ending, onset, coda) for coda in codas):
                sounds = owed + shape.written
                texts.setdefault(kana.to_kana(sounds.removesuffix(owed_by(sounds))), []).append(shape)
            for text, shapes in texts.items():
                part = Part(
                    pos.name, suffix.form, "", {"_corpus": pos.corpus, **_suffix_attributes(shapes[0])}, shapes[0]
                )
                part.left = left
                if owed or (
                    left and shapes[0].written[:1] in tuple(kana.VOWELS) and left.entry.word_class.category == "Verb"
                ):
                    part.shares = len(kana.MORA.findall(text)[0]) if text else 0
                features = (f"f {suffix.key}{'~' * bool(left)}", f"t {suffix.form} {text}")
                if takes_suffixes:
                    yield from self._open(
                        text, (part,), *sides, self._joint(shapes), _may_be_bare(shapes), features, bias
                    )
                elif text or left:
                    yield from self._pieces(text, (part,), *sides, None, features, bias)


def _may_be_bare(shapes: Sequence[Shape]) -> bool:
    return shapes[0].entry.word_class.category != "Verb" and any(not shape.coda for shape in shapes)


def _is_contracted(shape: Shape) -> bool:
    return isinstance(shape.entry, Suffix) and shape.entry.pos == "suffix.contracted"


def _default_pos(suffix: Suffix) -> str:
    """The part of speech of a user's suffix that names none."""
    if not suffix.word_class.category:
        return "particle.final" if suffix.category in ("Prt", "Link") else "auxiliary"
    return "suffix.verb" if suffix.word_class.category == "Verb" else "suffix.adjective"


def _class_attributes(entry: Entry) -> dict[str, str]:
    return {"_class": entry.word_class.name, "_last": entry.sounds[-1].strip("()") if entry.word_class.category else ""}


def _stem_attributes(stem: Stem) -> dict[str, str]:
    return {**_class_attributes(stem), "gloss": stem.gloss, "_citation": stem.cited(stem.spelling)}


def _suffix_attributes(shape: Shape) -> dict[str, str]:
    """`demands` is the 活用形 that school grammar gives the word before, and `citation` its name for this one."""
    suffix = shape.entry
    assert isinstance(suffix, Suffix)
    demands = suffix.school.partition("+")[0]
    lexical = Shape(suffix, shape.writing, shape.ending, shape.onset).written
    if len(suffix.sounds[0]) > 1 and lexical[:1] in tuple(kana.VOWELS):
        lexical = lexical[1:]
    citation = kana.to_kana(lexical + suffix.word_class.ending * (suffix.pos != "suffix.nominaliser"))
    return {**_class_attributes(suffix), "_demands": demands, "_citation": citation}
