"""The nodes of the lattice: stems, suffixes and other words, cut at kana.

MAJO works on romaji, since a boundary may fall inside a kana, and pays for it with a longer input (§4.4).
Here the sound rules are compiled down to kana instead. A stem's piece stops at its last whole kana, and
leaves a *joint* that says what it still owes: the k of 書, whether that is heard or lost. Each joint has its
own table of the suffixes that complete it, so meeting いた is what restores the k (§3.2).
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from kiyose.clause.advice import Fault
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape, spoken_forms
from kiyose.lexicon import Entry, Stem, Suffix, Writing
from kiyose.lexicon.vocabulary import OWN, WordRow, parts_of_speech
from kiyose.script import kana
from kiyose.script.typed import Spelling
from kiyose.sentence.connection import Side
from kiyose.sentence.sides import Connections, Numbering, class_attribute

_OWED = re.compile("[b-df-hj-np-tv-z]*$")
_STEM_POS = {"Verb": "verb", "QVerb": "adjective.qualitative", "QNoun": "adjective.nominal"}
_SCRIPTS = ((re.compile(f"[{kana.KANJI}]+"), "K"), (re.compile("[ぁ-ん]+"), "h"), (re.compile("[ァ-ー]+"), "k"), (re.compile("[Ａ-ｚ]+"), "A"))
_OWN_BONUS_PER_LETTER = 6.0
_RARITY = 0.02
_MARKED_COST = 4.0


class Part:
    """What a piece says of one morpheme. `shares` is the length of its first kana, if that is partly the last one's.

    `left` is the shape in which the previous morpheme meets it, and `attributes` what rewrite rules may test.
    """

    __slots__ = ("pos", "lemma", "reading", "shape", "left", "shares", "tags", "attributes", "readings")

    def __init__(self, pos: str, lemma: str, reading: str, attributes: Mapping[str, str], shape: Shape | None = None) -> None:
        self.pos, self.lemma, self.reading, self.attributes, self.shape = pos, lemma, reading, attributes, shape
        self.tags: tuple[str, ...] = shape.entry.tags if shape else ()
        self.left: Shape | None = None
        self.shares = 0
        self.readings: dict[tuple[str, Part | None], str] = {}

    def read(self, text: str, following: Part | None) -> str:
        """The reading of a stem or suffix that is spelt `text`. That of a kanji can depend on what follows it."""
        reading = self.readings.get((text, following))
        if reading is None:
            assert self.shape is not None
            shapes, reading = [self.shape], kana.hiragana(text)
            if following and following.left and following.shape:
                entry, writing, ending, onset = self.shape.entry, self.shape.writing, self.shape.ending, self.shape.onset
                shapes = [Shape(entry, writing, ending, onset, following.left.coda), following.shape]
            if kanji := re.search(f"[{kana.KANJI}](?=[ぁ-ー]*$)", text):
                spoken = spoken_forms(shapes)
                swallowed = spoken[1].removesuffix(shapes[1].spoken) if shapes[1:] else ""
                visible = len(re.search("[a-zNQ]*$", shapes[0].written)[0])  # type: ignore[index]
                hidden = spoken[0][len(re.match("[aiu]?", shapes[0].written)[0]) * bool(self.shares) : len(spoken[0]) - visible]  # type: ignore[index]
                reading = kana.to_kana(hidden + swallowed) + reading[kanji.end() :]
            self.readings[text, following] = reading
        return reading


class Piece:
    """`text`, made of one or two `parts`. With a `joint` it must be followed by a suffix from that joint's table;
    without one, by any word that its right side connects to. `row` is that side's row of the connection table.
    """

    __slots__ = ("text", "parts", "left", "right", "joint", "features", "cost", "row", "bias")

    def __init__(self, text: str, parts: tuple[Part, ...], left: int, right: int, joint: Joint | None, features: tuple[str, ...], bias: float = 0.0) -> None:
        self.text, self.parts, self.left, self.right, self.joint = text, parts, left, right, joint
        self.features, self.bias = features, bias
        self.cost = bias
        self.row: Sequence[float] = ()


class Joint(dict[str, list[Piece]]):
    """The suffix pieces that complete a stem, by their first kana; silent ones are under every key.

    It fills itself when first asked.
    """

    __hash__ = object.__hash__  # type: ignore[assignment]

    def __init__(self, make: Callable[[], Iterable[Piece]]) -> None:
        super().__init__()
        self._make = make
        self._pieces: list[Piece] | None = None

    def pieces(self) -> list[Piece]:
        if self._pieces is None:
            self._pieces = list(self._make())
        return self._pieces

    def __missing__(self, letter: str) -> list[Piece]:
        found = [piece for piece in self.pieces() if piece.text[:1] in ("", letter)]
        if len(self) < 2_000:
            self[letter] = found
        return found


def script_of(text: str) -> str:
    return next((name for pattern, name in _SCRIPTS if pattern.fullmatch(text)), "m")


def look(script: str, length: int, unknown: bool = False) -> str:
    """What stands for a word that is too rare to have connection costs of its own: its script and its length."""
    return f"<{'?' * unknown}{script}{min(length, 3 + 2 * (script == 'k')) if script in 'Khk' else ''}>"


def stem_texts(stem: Stem, shapes: Iterable[Shape]) -> dict[str, list[Shape]]:
    """A stem's shapes, by their text up to the last whole kana."""
    listed, texts = Spelling(stem.spelling), {}  # type: ignore[var-annotated]
    for shape in shapes:
        whole = _OWED.sub("", shape.written)
        shared = next((n for n, (a, b) in enumerate(zip(whole, listed.sounds, strict=False)) if a != b), len(whole))
        own, length = listed.whole_kana(min(shared, len(listed.sounds)))
        texts.setdefault(own + kana.to_kana(whole[length:]), []).append(shape)
    return texts


class Workshop:
    """Makes pieces. `finish` is given each one, to set its cost and row."""

    def __init__(
        self, grammar: ClauseGrammar, connections: Connections, numberings: tuple[Numbering, Numbering], common: set[str], finish: Callable[[Piece], None]
    ) -> None:
        self._grammar, self._lexicon, self._finish = grammar, grammar.lexicon, finish
        self._triples, (self._left, self._right) = connections.grammar.triples_around, numberings
        self.common = common | connections.grammar.words | connections.auxiliaries.keys()
        self._parts_of_speech = parts_of_speech()
        self._joints: dict[tuple[object, ...], Joint] = {}
        self._word_attributes: dict[tuple[str, str], dict[str, str]] = {}
        own = set(self._lexicon.own_suffixes)
        self._suffixes = {s: s.pos for s in self._lexicon.suffixes if s.pos} | {s: s.pos or _default_pos(s) for s in own if s.category != "Pfx"}
        self._own = own

    def _pieces(self, text: str, part: Part, left: Side, right: Side, joint: Joint | None, features: tuple[str, ...], bias: float = 0.0) -> list[Piece]:
        """A piece, and a twin for each three-term rule that has it in the middle."""
        sides = [(left, right)]
        if joint is None and left.word:
            sides += [(left._replace(triple=n), right._replace(triple=n)) for n in self._triples(left)]
        pieces = [Piece(text, (part,), self._left(a), self._right(b), joint, features, bias) for a, b in sides]
        for piece in pieces:
            self._finish(piece)
        return pieces

    def word(self, word: WordRow) -> list[Piece]:
        spelling, pos = word.spelling, self._parts_of_speech[word.pos]
        script, sources = script_of(spelling), "J" if word.sources == OWN else word.sources
        name, shape = spelling if spelling in self.common else look(script, len(spelling)), f"{script}{min(len(spelling), 6)}"
        features = (f"w {pos.name} {spelling}", f"s {pos.name} {sources}", f"l {pos.name} {shape}", f"x {sources} {shape}")
        attributes = self._word_attributes.get((word.pos, word.sem))
        if attributes is None:
            attributes = self._word_attributes[word.pos, word.sem] = {"_corpus": pos.corpus, "sem": word.sem}
        bias = -_OWN_BONUS_PER_LETTER * len(spelling) * (word.sources == OWN)
        part = Part(pos.name, spelling, word.reading, attributes)
        return self._pieces(spelling, part, Side(pos.left, name), Side(pos.right, name), None, features, bias)

    def unknown(self, pos_name: str, features: tuple[str, ...], name: str = "", stem: Stem | None = None) -> list[Piece]:
        """Pieces for a word of no known spelling. If it takes suffixes, `stem` is one of its kind."""
        pos = self._parts_of_speech[pos_name]
        attributes = {"_corpus": pos.corpus, "unknown": "yes"}
        if stem is None:
            return self._pieces("", Part(pos_name, "", "", attributes), Side(pos.left, name), Side(pos.right, name), None, features)
        shapes = self._grammar.sounds.shapes(stem, stem.writing)
        attributes |= _class_attributes(stem)
        right = Side(class_attribute(self._lexicon, stem.word_class.name))
        return [
            piece
            for text, group in stem_texts(stem, shapes).items()
            for piece in self._pieces(text[1:], Part(pos_name, stem.cited(stem.spelling)[1:], "", attributes), Side(pos.left), right, self._joint(group), features)
        ]

    def stem(self, stem: Stem, text: str, own: bool = False) -> list[Piece]:
        """The pieces in which a stem is spelt `text`."""
        shapes = stem_texts(stem, self._grammar.sounds.shapes(stem, stem.writing)).get(text, [])
        if not shapes:
            return []
        pos, name = self._parts_of_speech[_STEM_POS[stem.category]], stem.word_class.name
        lemma = stem.cited(stem.spelling)
        word = lemma if lemma in self.common else look(script_of(text or stem.spelling), len(text or stem.spelling)) if stem.category == "QNoun" or script_of(text) == "h" else ""
        shape = f"{script_of(stem.spelling if stem.category == 'QNoun' else stem.spelling[0])}{min(len(stem.spelling), 6)}"
        features = (f"w {name} {lemma}", f"s {pos.name} {stem.mark}", f"l {pos.name} {shape}", f"x {stem.mark}{name} {shape[0]}")
        part = Part(pos.name, lemma, "", {"_corpus": pos.corpus, **_stem_attributes(stem)}, shapes[0])
        bias = _RARITY * stem.cost - own * _OWN_BONUS_PER_LETTER * len(text)
        right = Side(class_attribute(self._lexicon, name), word)
        return list(self._open(text, part, Side(pos.left, word), right, shapes, features, bias))

    def _open(self, text: str, part: Part, left: Side, right: Side, shapes: Sequence[Shape], features: tuple[str, ...], bias: float) -> Iterator[Piece]:
        """The pieces of a stem: one that waits for a suffix, and one that stands alone if such a stem may."""
        joint = self._joint(shapes)
        if text or left.bound:
            yield from self._pieces(text, part, left, right, joint, features, bias)
        else:  # The s of した has no kana of its own, so it is one piece with its suffix.
            for suffix in joint.pieces():
                both = Piece(suffix.text, (part, *suffix.parts), self._left(left), suffix.right, suffix.joint, features + suffix.features, bias + suffix.bias)
                self._finish(both)
                yield both
        if text and shapes[0].entry.word_class.category != "Verb" and any(not shape.coda for shape in shapes):
            yield from self._pieces(text, part, left, right, None, (*features, f"bare {right.attribute}", f"bare {features[0]}"), bias)

    def _joint(self, shapes: Sequence[Shape]) -> Joint:
        entry = shapes[0].entry
        floor = (entry.leaves or 0) if isinstance(entry, Suffix) else 0
        contracted = isinstance(entry, Suffix) and entry.pos == "suffix.contracted"
        key = (floor, contracted, *((shape.ending, shape.coda, _owed(shape)) for shape in shapes))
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
                        yield from self._suffix(suffix, left, junction.onset, _MARKED_COST * bool(junction.register))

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
        entries += [(suffix, suffix.writings[0]) for suffix in self._suffixes if suffix.word_class.name in ("masu", "desu", "negative")]
        for entry, writing in entries:
            yield from self._completions(self._grammar.sounds.shapes(entry, writing), 0)

    def _suffix(self, suffix: Suffix, left: Shape | None, onset: tuple[tuple[int, str], ...], bias: float) -> Iterator[Piece]:
        pos = self._parts_of_speech["ending" if left and self._suffixes[suffix] == "copula" else self._suffixes[suffix]]
        word = "" if suffix in self._own else suffix.key
        takes_suffixes = bool(suffix.word_class.category) and pos.right in ("stem", "form")
        attribute = class_attribute(self._lexicon, suffix.word_class.name) if pos.right in ("stem", "form") else pos.right
        sides, owed = (Side(pos.left, word, bound=left is not None), Side(attribute, word)), _owed(left) if left else ""
        bias -= _OWN_BONUS_PER_LETTER * (not word)
        for writing in suffix.writings:
            ending = self._grammar.sounds.ending(suffix, writing)
            codas = self._grammar.sounds.phonology.codas(ending) if takes_suffixes else [()]
            texts: dict[str, list[Shape]] = {}
            for shape in (Shape(suffix, writing, ending, onset, coda) for coda in codas):
                if not (left and isinstance(self._grammar.advice.sound(left, shape), Fault)):
                    texts.setdefault(kana.to_kana(_OWED.sub("", owed + shape.written)), []).append(shape)
            for text, shapes in texts.items():
                part = Part(pos.name, suffix.form, "", {"_corpus": pos.corpus, **_suffix_attributes(shapes[0])}, shapes[0])
                part.left = left
                if owed or (left and shapes[0].written[:1] in tuple(kana.VOWELS) and "verb" in left.entry.kinds):
                    part.shares = len(kana.MORA.findall(text)[0]) if text else 0
                features = (f"f {suffix.key}{'~' * bool(left)}", f"t {suffix.form} {text}")
                if takes_suffixes:
                    yield from self._open(text, part, *sides, shapes, features, bias)
                elif text or left:
                    yield from self._pieces(text, part, *sides, None, features, bias)


def _owed(shape: Shape) -> str:
    return _OWED.search(shape.written)[0]  # type: ignore[index]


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
