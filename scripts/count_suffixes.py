"""Rebuild lexicon/suffix-counts.tsv and habit-counts.tsv: how often each suffix occurs, in all and by word.

    python scripts/count_suffixes.py TRAIN.knp.gz...

Each verb and adjective is parsed with as many of the following words as make one predicate, and the best
analysis with the corpus's lemma is counted. That best depends on the counts, so run it twice.
"""

from __future__ import annotations

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.forms import generate_from
from kiyose.clause.grammar import ClauseGrammar, Settings, load
from kiyose.clause.parsing.parser import parse_listed
from kiyose.files import shipped, write_atomically
from kiyose.lexicon import Suffix
from kiyose.sentence.training.corpus import CorpusWord, read_corpus

LONGEST, COMMON = 8, 30
FOLLOWERS = ("接尾辞", "助動詞", "判定詞", "助詞", "動詞", "形容詞")


def runs(sentence: list[CorpusWord], start: int) -> Iterator[int]:
    """The ends of the possible predicates that begin at `start`, the longest first."""
    end = start + 1
    while end < min(len(sentence), start + LONGEST) and sentence[end].pos in FOLLOWERS:
        end += 1
    return iter(range(end, start, -1))


def predicates(sentence: list[CorpusWord], grammar: ClauseGrammar) -> Iterator[Derivation]:
    start = 0
    while start < len(sentence):
        head = start + (sentence[start].pos == "接頭辞" and start + 1 < len(sentence))
        word, following = sentence[head], start + 1
        for end in (
            runs(sentence, head)
            if word.pos in ("動詞", "形容詞") or word.subpos == "サ変名詞"
            else ()
        ):
            analyses = parse_listed(grammar, "".join(word.surface for word in sentence[start:end]))
            if found := next(
                (analysis for analysis in analyses if has_lemma(grammar, analysis, word)), None
            ):
                yield found
                following = end
                break
        start = following


def has_lemma(grammar: ClauseGrammar, analysis: Derivation, word: CorpusWord) -> bool:
    """The corpora take a potential such as 書ける for a verb of its own."""
    if analysis.lemma in (word.lemma, word.lemma + "する"):
        return True
    return (
        analysis.tags[:1] == ["POT"]
        and generate_from(grammar, [analysis.stem], ["POT"])[0].text == word.lemma
    )


def write(name: str, header: str, rows: Iterable[tuple[str, object]]) -> None:
    lines = "".join(f"{key}\t{value}\n" for key, value in sorted(rows))
    write_atomically(
        shipped("lexicon", name),
        f"# Built by scripts/count_suffixes.py; see NOTICE.\n{header}\n{lines}".encode(),
    )


def main(corpora: list[str]) -> None:
    grammar, counts = load(Settings()), Counter[str]()
    habits: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for sentence in (sentence for corpus in corpora for sentence in read_corpus(corpus)):
        for analysis in predicates(sentence, grammar):
            keys = [shape.entry.key for shape in analysis.shapes if isinstance(shape.entry, Suffix)]
            counts.update(keys)
            habits[analysis.stem.key].update(["", *keys])
    write("suffix-counts.tsv", "suffix\tcount", counts.items())
    common = {word: seen for word, seen in habits.items() if seen[""] >= COMMON}
    rows = (
        (word, ",".join(f"{n}={key}" for key, n in sorted(seen.items())))
        for word, seen in common.items()
    )
    write("habit-counts.tsv", "word\tcounts", rows)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(sys.argv[1:])
