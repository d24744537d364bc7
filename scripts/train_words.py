"""Rebuild word-weights.tsv, which chooses each word's entry, reading and sense from its context.

    python scripts/train_words.py WORDS.tsv.gz READINGS.tsv CHECKED.knp.gz [UNCHECKED.knp.gz]

WORDS is the Tanaka Corpus with its index to JMdict. READINGS has a header, then a sentence on each
line, with readings in brackets: 水(みず)です. CHECKED is a corpus whose readings are right. Those
of UNCHECKED are not, so a word of it is learned from only where Sudachi and UniDic read it alike.
"""

from __future__ import annotations

import gc
import sys

from words_training import truths
from words_training.examples import Examples

from kiyose.clause.grammar import Settings, load
from kiyose.files import generated
from kiyose.learning.choices import Tuning
from kiyose.learning.weights import write_weights
from kiyose.sentence.analyser import Analyser, load_analyser
from kiyose.sentence.records import Token
from kiyose.sentence.training.corpus import read_corpus
from kiyose.sentence.words.chooser import FILE

NOTE = """Built by scripts/train_words.py; see NOTICE. kiyose/sentence/words/chooser.py explains."""

TUNING = Tuning(epochs=5, rate=0.15, damping=1.0, least_count=1, most=300_000)
_OWN, _OWN_REPEATS = 2.0, 3
"""These are few and sure, and AdaGrad takes no longer step for an important example."""
_WITH_RUBY = 2.0
_CHECKED = 0.5
"""An encyclopaedia reads more formally than most text does."""
_UNCHECKED = 0.3
_RUNS_IN_KANA_OF_EVERY = 3


def analysed(analyser: Analyser, text: str) -> list[list[Token]]:
    """The morphemes of each sentence. A text with markup is left out, as its offsets would move."""
    plain = analyser.plain_text(text)
    return [each.morphemes for each in analyser.sentences(plain)] if plain.text == text else []


def add_own(examples: Examples, analyser: Analyser) -> None:
    """The sentences of homographs.txt and senses.txt."""
    unused = set()
    for readings in [*truths.own_readings()] * _OWN_REPEATS:
        for morphemes in analysed(analyser, readings.text):
            examples.add_readings(morphemes, readings, _OWN, in_kana_too=True)
    for glossed in [*truths.own_senses()] * _OWN_REPEATS:
        for morphemes in analysed(analyser, glossed.text):
            for gloss in examples.add_senses(morphemes, glossed, _OWN):
                unused.add(f"senses.txt: {glossed.text} has no word with the sense {gloss!r}")
    print(*sorted(unused), sep="\n")


def main(with_entries: str, with_readings: str, checked: str, *unchecked: str) -> None:
    gc.disable()  # Millions of examples are made, and none is garbage.
    analyser = load_analyser(load(Settings()), None)
    examples = Examples(analyser)
    add_own(examples, analyser)
    for number, entries in enumerate(truths.with_entries(with_entries)):
        for morphemes in analysed(analyser, entries.text):
            examples.add_entries(morphemes, entries, number % _RUNS_IN_KANA_OF_EVERY == 0)
    corpora = (
        (truths.with_ruby(with_readings), _WITH_RUBY),
        (map(truths.as_annotated, read_corpus(checked)), _CHECKED),
        *((map(truths.as_agreed, read_corpus(path)), _UNCHECKED) for path in unchecked),
    )
    for sentences, importance in corpora:
        for readings in sentences:
            for morphemes in analysed(analyser, readings.text):
                examples.add_readings(morphemes, readings, importance, in_kana_too=False)
    write_weights(generated(FILE), NOTE, [examples.fit(TUNING)])
    print(f"{FILE}: learned from {len(examples):,} examples")


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
