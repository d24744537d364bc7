"""Rebuild reading-costs.tsv and homographs.tsv, which choose among a spelling's readings.

    python scripts/train_readings.py READINGS.tsv CHECKED.knp.gz [UNCHECKED.knp.gz]

READINGS has a header, then a sentence on each line, with readings in brackets: 水(みず)です.
CHECKED is a corpus whose readings are right. Those of UNCHECKED are not, so a word of it is learned
from only where Sudachi and UniDic read it alike.
"""

from __future__ import annotations

import itertools
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from sources import unidic
from wordlists.tables import write_table

from kiyose.clause.grammar import Settings, load
from kiyose.lexicon import Lexicon
from kiyose.lexicon.senses import Sense, common_senses, senses_of
from kiyose.script import kana
from kiyose.sentence.analyser import Analyser, load_analyser
from kiyose.sentence.readings.context import has_kanji
from kiyose.sentence.readings.costs import ANYWHERE, IN_COMPOUNDS
from kiyose.sentence.readings.cues import read_cues
from kiyose.sentence.readings.options import other_lemmas
from kiyose.sentence.readings.training import Known, Trainer
from kiyose.sentence.records import Token
from kiyose.sentence.training.corpus import CorpusWord, read_corpus

NOTE = """Built by scripts/train_readings.py; see NOTICE. Rows are sorted by spelling, and must stay
so. Those of the spelling * hold for all words, and name a trait where the others name a reading."""

HOMOGRAPHS_NOTE = """Built by scripts/train_readings.py; see NOTICE. The dictionary forms whose
reading is chosen by context, anywhere or only in compounds.
Other words keep the one in the word lists."""

_LEAST_FREQUENCY, _LEAST_SHARE, _LEAST_COMPOUNDS = 0.02, 0.1, 2
_ENOUGH_SEEN, _MOST_MISREAD = 6, 0.02
_NOUN_KINDS = ("noun", "kanji", "loan", "native", "place", "person", "number", "time", "stem")
_AFTER_A_NOUN = {f"<@{kind}" for kind in _NOUN_KINDS}
_RUBY = re.compile(r"([^\sぁ-んァ-ヴー、。？！・「」()]+)\(([ぁ-ゔー]+)\)|(.)")
_CHECKED_WEIGHT = 0.5
"""An encyclopaedia reads more formally than most text does."""
_UNCHECKED_WEIGHT = 0.3


def with_ruby(path: str) -> Iterator[Known]:
    for line in Path(path).read_text("utf-8").splitlines()[1:]:
        yield Known((text + plain, ruby + plain) for text, ruby, plain in _RUBY.findall(line))


def as_annotated(sentence: Sequence[CorpusWord]) -> Known:
    def reading(word: CorpusWord) -> str:
        first = word.reading.partition("/")[0]
        return first if kana.is_kana(first) else ""

    return Known((word.surface, reading(word)) for word in sentence)


def _by_end(words: Iterable[tuple[str, ...]]) -> dict[int, str]:
    """What has been said, by each place in the text where a word ends."""
    said, end, found = "", 0, {0: ""}
    for spelling, reading, *_ in words:
        said += reading if has_kanji(spelling) or spelling.isdigit() else kana.hiragana(spelling)
        end += len(spelling)
        found[end] = said
    return found


def as_agreed(sentence: Sequence[CorpusWord]) -> Known:
    """Both analysers say わたくし and あす, so the corpus must agree too against a core reading."""
    text = "".join(word.surface for word in sentence)
    analysed = (unidic.read_by_sudachi(text), unidic.read_by_unidic(text), sentence)
    heard = [_by_end(word[:2] for word in words) for words in analysed]
    pieces = []
    for start, end in itertools.pairwise(sorted(set(heard[0]).intersection(*heard))):
        sudachi, mecab, corpus = (said[end][len(said[start]) :] for said in heard)
        core = [each.reading for each in senses_of(text[start:end]) if "L" in each.marks]
        is_sure = sudachi == mecab and (sudachi == corpus or not core or sudachi in core)
        pieces.append((text[start:end], sudachi if is_sure and kana.is_kana(sudachi) else ""))
    return Known(pieces)


def analysed(analyser: Analyser, text: str) -> list[list[Token]]:
    """The morphemes of each sentence. A text with markup is left out, as its offsets would move."""
    plain = analyser.plain_text(text)
    return [each.morphemes for each in analyser.sentences(plain)] if plain.text == text else []


def _rivalries() -> Iterator[tuple[str, str]]:
    """Where the dictionaries suggest that a word may not have its usual reading."""
    verbs: defaultdict[str, list[Sense]] = defaultdict(list)
    for spelling, group in itertools.groupby(common_senses(0), lambda sense: sense.spelling):
        first, *others = group
        if not has_kanji(spelling) or first.pos.startswith("noun.proper") and len(spelling) > 1:
            continue
        lemma = spelling + "だ" if first.pos == "adjective.nominal" else spelling
        if any(_is_rival(other, first) for other in others):
            yield lemma, ANYWHERE
        if len(spelling) == 1 or any(other.tail >= _LEAST_COMPOUNDS for other in others):
            yield lemma, IN_COMPOUNDS
        if first.pos == "verb" and spelling.endswith(("う", "つ", "る")):
            verbs[spelling[:-1]].append(first)
    for alike in verbs.values():  # 通っ is 通る or 通う.
        for sense, other in itertools.permutations(alike, 2):
            if other.reading[:-1] != sense.reading[:-1] and _is_rival(other, sense):
                yield sense.spelling, ANYWHERE


def _is_rival(other: Sense, first: Sense) -> bool:
    is_common = other.frequency >= max(_LEAST_SHARE * first.frequency, _LEAST_FREQUENCY)
    return is_common and not other.pos.startswith("noun.proper")


def _with_cues() -> Iterator[tuple[str, str]]:
    """Cues for the usual reading raise no doubt, and those for after a noun only in compounds."""
    for spelling, cues in read_cues().items():
        usual = [sense.reading for sense in senses_of(spelling)[:1]]
        doubting = [cue for cue, costs in cues.items() if list(costs) != usual]
        where = IN_COMPOUNDS if set(doubting) <= _AFTER_A_NOUN else ANYWHERE
        has_classes = spelling.endswith(("行く", "良い"))  # The lattice may give ゆく or いい.
        is_stem = spelling.endswith(("っ", "り", "け", "れ"))
        for lemma in (spelling, spelling + "だ", *(other_lemmas(spelling) if is_stem else ())):
            yield lemma, ANYWHERE if has_classes else where


def _with_suru(lexicon: Lexicon) -> Iterator[tuple[str, str]]:
    """The nouns that are read in another way before する."""
    records = (each for each in lexicon.index.shipped_records() if each.word_class == "suru-noun")
    usual = {each.spelling: each for each in sorted(records, key=lambda r: float(r.frequency))}
    for spelling, record in usual.items():
        if any(word.reading != record.reading for word in lexicon.vocabulary.get(spelling)[:1]):
            yield spelling, ANYWHERE


def homographs(trainer: Trainer, lexicon: Lexicon) -> dict[str, str]:
    """A word that was seen often and hardly ever misread is in no doubt, unless its cues say so."""
    seen, misread = trainer.seen, trainer.misread
    doubts = {doubt for doubt in _rivalries() if seen[doubt] < _ENOUGH_SEEN}
    doubts.update(doubt for doubt in seen if misread[doubt] > _MOST_MISREAD * seen[doubt])
    doubts.update(_with_cues(), _with_suru(lexicon))
    return dict(sorted(doubts, key=lambda doubt: (doubt[0], doubt[1] == ANYWHERE)))


def main(with_readings: str, checked: str, *unchecked: str) -> None:
    grammar = load(Settings())
    analyser, trainer = load_analyser(grammar, None), Trainer(grammar.lexicon)
    texts = (
        (with_ruby(with_readings), 1.0),
        (map(as_annotated, read_corpus(checked)), _CHECKED_WEIGHT),
        *((map(as_agreed, read_corpus(path)), _UNCHECKED_WEIGHT) for path in unchecked),
    )
    for sentences, weight in texts:
        for known in sentences:
            for morphemes in analysed(analyser, known.text):
                trainer.add(morphemes, known, weight)
    write_tables(trainer, grammar.lexicon)


def write_tables(trainer: Trainer, lexicon: Lexicon) -> None:
    write_table(
        "homographs.tsv", HOMOGRAPHS_NOTE, ("lemma", "where"), homographs(trainer, lexicon).items()
    )
    rows = ((*feature, f"{cost:.2f}") for feature, cost in trainer.learn())
    write_table("reading-costs.tsv", NOTE, ("spelling", "context", "option", "cost"), rows)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
