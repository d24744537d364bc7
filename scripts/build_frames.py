"""Build lexicon/generated/frames.tsv: what each predicate takes, and its twin.

    python scripts/build_frames.py words-train.tsv.gz

Our own trees of the sentences say which particles go with a predicate, and which classes of noun.
JMdict says whether it is transitive. `frames.roles` names the role of each particle from the two,
and where the text says little, `frames.kin` borrows the frame of a verb that is akin.
"""

from __future__ import annotations

import argparse
from collections.abc import Iterator

from frames.counting import Counts, Word, count_fillers
from frames.kin import Kin, settled_frame
from frames.roles import derived_frame, transitivity
from frames.twins import find_twins
from wordlists.tables import write_table

import kiyose
from kiyose.lexicon import Lexicon
from kiyose.lexicon.valency import COLUMNS
from kiyose.script import kana
from kiyose.sentence.training.corpus import corpus_lines


def _sentences(paths: list[str]) -> Iterator[str]:
    """The first column of each file, less a header."""
    for path in paths:
        texts = (line.partition("\t")[0].strip() for line in corpus_lines(path))
        yield from (text for text in texts if not text.isascii())


def _verbs(lexicon: Lexicon) -> dict[Word, tuple[str, float]]:
    """Each verb and する-noun, with its gloss and its frequency in all its spellings."""
    verbs: dict[Word, tuple[str, float]] = {}
    for record in lexicon.index.shipped_records():
        if lexicon.classes[record.word_class].category in ("Verb", "Noun") and not record.lemma:
            word = Word(record.headword or record.spelling, record.reading, is_quality=False)
            gloss, frequency = verbs.get(word, (record.gloss, 0.0))
            verbs[word] = gloss, frequency + float(record.frequency)
    return verbs


def _fillers(counts: Counts) -> str:
    cells = []
    for particle, classes in sorted(counts.fillers.items()):
        ranked = sorted(classes.items(), key=lambda each: (-each[1], each[0]))
        cells += [particle, ",".join(f"{name}:{count}" for name, count in ranked)]
    return " ".join(cells)


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("texts", nargs="+", help="sentences, one at the start of each line")
    parser = kiyose.Parser()
    counts = count_fillers(parser, _sentences(arguments.parse_args().texts))
    verbs = _verbs(parser.clause_grammar.lexicon)
    letters = {word: transitivity(word, verbs[word][0], counts.get(word)) for word in verbs}
    twins = find_twins(letters, {word: frequency for word, (_, frequency) in verbs.items()})
    kin = Kin({word: gloss for word, (gloss, _) in verbs.items()})
    rows = []
    for word in sorted({*verbs, *(word for word in counts if word.is_quality)}):
        seen = counts.get(word, Counts())
        akin = kin.frame(word, verbs[word][0], letters[word]) if word in verbs else ""
        frame = "" if settled_frame(word) else derived_frame(letters.get(word, ""), seen, akin)
        reading = "" if word.reading == kana.hiragana(word.spelling) else word.reading
        known = [letters.get(word, ""), twins.get(word, ""), frame]
        rows.append([word.spelling, reading, *known, str(seen.uses or ""), _fillers(seen)])
    note = (
        "Built by scripts/build_frames.py; see NOTICE. Rows are sorted, and must stay so. "
        "kiyose/lexicon/valency.py explains the columns."
    )
    write_table("frames.tsv", note, COLUMNS, rows)


if __name__ == "__main__":
    main()
