"""The morphs and labels of listed words and stems."""

from __future__ import annotations

from collections.abc import Collection, Container, Mapping

from kiyose.cache import Memo
from kiyose.lexicon import Lexicon
from kiyose.lexicon.entries import WordClass, cost_of
from kiyose.lexicon.records import Record
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.script import kana
from kiyose.sentence.connection.procedures import Connections, class_attribute
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.lattice.morphs import (
    FREE,
    OWN_BONUS_PER_LETTER,
    Label,
    LabelKey,
    Morph,
    script_of,
    signature,
    with_reading,
)
from kiyose.sentence.lattice.traits import Traits, band, halves
from kiyose.sentence.lattice.word_table import Cells, StemRow, WordRow, read_row

STEM_POS = {"Verb": "verb", "QVerb": "adjective.qualitative", "QNoun": "adjective.nominal"}

_RARITY = 0.02
"""How much a stem's frequency counts: just enough to choose between stems that training ties."""
_LONGEST_COUNTED, _LONGEST_HALF = 6, 4
_SELDOM_SO_SPELT, _ODD_SPELLING_COST = 1.5, 6.0
"""An unusual spelling of a stem is more often other words: お|とり, くる|んだ, 曲|って."""
_RARE_STEM = 0.3
"""Stems can have finer bands than words, since training makes up sentences with rare ones."""
_MOST_TRAITS_KEPT = 100


def word_feature(kind: str, lemma: str) -> str:
    """The name of a word's own weight. `kind` is its part of speech, or a stem's class."""
    return f"w {kind} {lemma}"


def stem_lemma(kind: str, spelling: str) -> str:
    """A stem as the corpora and the costs cite it."""
    return spelling + "だ" if kind == "na" else spelling


def _is_seldom_so_spelt(record: Record) -> bool:
    return bool(record.headword) and float(record.frequency) < _SELDOM_SO_SPELT


def has_odd_kanji(record: Record) -> bool:
    """Such a spelling is believed only with a suffix to vouch for it: 私か alone is no ひそか."""
    return _is_seldom_so_spelt(record) and not kana.is_kana(record.spelling)


def class_features(word_class: WordClass, last_sound: str) -> dict[str, str]:
    """What rewrite rules need to name a stem's conjugation."""
    return {"_class": word_class.name, "_last": last_sound if word_class.category else ""}


class Words:
    """Makes morphs of rows. The `common` words have sides of their own; others go by signature."""

    def __init__(
        self,
        lexicon: Lexicon,
        connections: Connections,
        common: Collection[str],
        units: Container[str],
    ) -> None:
        self._units, self._traits = units, Memo(Traits.of, _MOST_TRAITS_KEPT)
        self._classes, self._connections = lexicon.classes, connections
        self._parts_of_speech = parts_of_speech()
        self._features: dict[tuple[str, str], Mapping[str, str]] = {}
        self.common = {*common, *connections.words, *connections.auxiliaries}

    def morphs(self, text: str, cells: Cells, key: LabelKey, own: bool) -> list[Morph]:
        """The morphs of a row that is spelt `text`, which may be the user's `own`."""
        row = read_row(cells)
        morph = (
            self._word(text, row, key) if isinstance(row, WordRow) else self._stem(text, row, key)
        )
        if own:
            morph = morph._replace(bias=morph.bias - OWN_BONUS_PER_LETTER * len(text))
        if isinstance(row, StemRow) and row.bare and text and not has_odd_kanji(row.record):
            return [morph, *morph.bare().with_twins(self._connections)]
        return morph.with_twins(self._connections)

    def _word(self, text: str, row: WordRow, key: LabelKey) -> Morph:
        script, is_common = script_of(text), text in self.common
        features = (word_feature(row.pos, text), *self._features_of_kind(text, script, row))
        if not is_common and len(text) > 1 and row.pos.startswith(("noun", "adverb")):
            features += self._features_of_parts(text, script, row.sources)
        part, word = (
            self._parts_of_speech[row.pos],
            text if is_common else signature(script, len(text)),
        )
        left, right = Side(part.left, word), Side(part.right, word)
        return Morph(text, left, right, FREE, (key,), features, 0.0, row.sources)

    def _features_of_kind(self, text: str, script: str, row: WordRow) -> tuple[str, ...]:
        """What a word shares with others: its sources, its length, its frequency."""
        pos, sources, traits = row.pos, row.sources, self._traits[text]
        major, frequency = pos.partition(".")[0], row.band or traits.frequency(pos)
        shape = f"{script}{min(len(text), _LONGEST_COUNTED)}"
        short_shape = f"{script}{min(len(text), 2)}"
        unit = "J" if "J" in sources else "-"
        return (
            f"s {pos} {sources}",
            f"l {pos} {shape}",
            f"x {sources} {shape}",
            f"q {major} {frequency} {script}",
            f"r {unit} {frequency} {shape}",
            f"m {unit} {traits.marks} {shape}",
            f"h {major} {traits.heads} {short_shape}",
            f"e {major} {traits.tails} {short_shape}",
        )

    def _features_of_parts(self, text: str, script: str, sources: str) -> tuple[str, ...]:
        """A listed compound may be no unit of the corpus: 宋代 is 宋 and 代."""
        is_unit = "J" in sources
        parts = halves(text, 2 if script in "hk" else 1, self._units)
        lengths = "+".join([str(min(len(part), _LONGEST_HALF)) for part in parts or [text]])
        features: tuple[str, ...] = (
            f"d {'J' if is_unit else '-'} {script} {lengths}",
            f"p {sources} {script} {'cut' if parts else 'whole'}",
        )
        if script == "K" and not is_unit:
            features += ("a " + text[0], "z " + text[-1])
        if parts and not is_unit:
            features += ("A " + parts[0], "Z " + parts[1])
        return features

    def _stem(self, text: str, row: StemRow, key: LabelKey) -> Morph:
        record = row.record
        name, mark = record.word_class, record.marks
        word_class, lemma = self._classes[name], stem_lemma(name, record.spelling)
        pos = STEM_POS[word_class.category]
        script = script_of(text if name == "na" else record.spelling[0])
        size = min(len(record.spelling), _LONGEST_COUNTED)
        features = (
            word_feature(name, lemma),
            f"s {pos} {mark}",
            f"l {pos} {script}{size}",
            f"x {mark}{name} {script}",
            f"q {pos} {band(float(record.frequency), _RARE_STEM)} {script}",
        )
        word = lemma if lemma in self.common else self._signature_of_stem(text, name)
        left = Side(self._parts_of_speech[pos].left, word)
        right = Side(class_attribute(word_class), word)
        bias = _RARITY * cost_of(float(record.frequency))
        if _is_seldom_so_spelt(record):
            bias += _ODD_SPELLING_COST
        return Morph(text, left, right, row.continuation, (key,), features, bias, mark)

    @staticmethod
    def _signature_of_stem(text: str, class_name: str) -> str:
        """A verb with a kanji is seldom mistaken for anything else, and needs no signature."""
        script = script_of(text)
        return signature(script, len(text)) if class_name == "na" or script == "h" else ""

    def label(self, text: str, cells: Cells) -> Label:
        if len(cells) != len(WordRow._fields):
            return self.stem_label(text, Record._make(cells[-len(Record._fields) :]))
        pos, reading, _, sem, _ = cells
        features = self._features.get((pos, sem))
        if features is None:
            features = {"_corpus": self._parts_of_speech[pos].corpus, "sem": sem}
            self._features[pos, sem] = features
        return Label(pos, text, features, (), reading or kana.hiragana(text), len(text))

    def stem_label(self, text: str, record: Record) -> Label:
        word_class = self._classes[record.word_class]
        part = self._parts_of_speech[STEM_POS[word_class.category]]
        lemma = record.spelling
        if word_class.category == "QNoun":
            lemma += kana.to_kana(word_class.ending)
        features = {
            "_corpus": part.corpus,
            **class_features(word_class, record.spoken[-1]),
            "gloss": record.gloss,
            "_citation": lemma,
        }
        return with_reading(Label(part.name, lemma, features), text, record.spelt, record.spoken)
