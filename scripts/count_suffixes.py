"""Rebuild suffix-counts.tsv and habit-counts.tsv: how often each suffix occurs, in all and
after each common word.

    python scripts/count_suffixes.py TRAIN.knp.gz...

Each verb and adjective is parsed with as many of the following words as make one predicate, and
the best derivation with the corpus's lemma is counted. Which is best depends a little on the
counts, so a sample is first counted with none, and then the whole with those of the sample.
"""

from __future__ import annotations

import functools
import gc
import multiprocessing
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor

from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.chains import ChainSearch
from kiyose.clause.grammar import ClauseGrammar, Settings, load
from kiyose.clause.parsing.parser import derivations
from kiyose.clause.parsing.ranking import select
from kiyose.files import generated, write_atomically
from kiyose.script.typed import Spelling
from kiyose.sentence.training.corpus import CorpusWord, read_corpus

MOST_WORDS = 8
COMMON = 30
"""A word that occurs less often than this has no habits that can be told from chance."""
FOLLOWERS = ("接尾辞", "助動詞", "判定詞", "助詞", "動詞", "形容詞")
_ONE_IN = 5
"""The sample has one sentence in so many."""


@functools.cache
def grammar() -> ClauseGrammar:
    return load(Settings())


def ends(sentence: list[CorpusWord], start: int) -> range:
    """The ends of the possible predicates that begin at `start`, the longest first."""
    end = start + 1
    while end < min(len(sentence), start + MOST_WORDS) and sentence[end].pos in FOLLOWERS:
        end += 1
    return range(end, start, -1)


def has_lemma(derivation: Derivation, lemma: str) -> bool:
    """The corpora take a potential such as 書ける for a verb of its own."""
    if derivation.lemma in (lemma, lemma + "する"):
        return True
    if derivation.tags[:1] != ["POT"]:
        return False
    return any(
        form.text == lemma for form in ChainSearch(grammar()).forms(derivation.stem, ["POT"])
    )


@functools.cache
def best_with(lemma: str, text: str) -> Derivation | None:
    found = select(grammar().lexicon, derivations(grammar(), Spelling(text)))
    plain = (each for each in found if each.register in ("standard", "colloquial", "classical"))
    return next((each for each in plain if has_lemma(each, lemma)), None)


def predicates(sentence: list[CorpusWord]) -> Iterator[Derivation]:
    start = 0
    while start < len(sentence):
        has_prefix = sentence[start].pos == "接頭辞" and start + 1 < len(sentence)
        word, following = sentence[start + has_prefix], start + 1
        is_head = word.pos in ("動詞", "形容詞") or word.subpos == "サ変名詞"
        for end in ends(sentence, start + has_prefix) if is_head else ():
            text = "".join(each.surface for each in sentence[start:end])
            if found := best_with(word.lemma, text):
                yield found
                following = end
                break
        start = following


def write(name: str, header: str, rows: Iterable[tuple[str, object]]) -> None:
    lines = ["# Built by scripts/count_suffixes.py; see NOTICE.", header]
    lines += [f"{key}\t{value}" for key, value in sorted(rows)]
    write_atomically(generated(name), "".join(f"{line}\n" for line in lines).encode())


def write_counts(found: Iterable[Derivation]) -> None:
    counts = Counter[str]()
    habits: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for derivation in found:
        keys = [suffix.key for suffix in derivation.affixes if not suffix.is_pattern_word]
        counts.update(keys)
        habits[derivation.stem.key].update(["", *keys])
    write("suffix-counts.tsv", "suffix\tcount", counts.items())
    rows = (
        (word, ",".join(f"{count}={key}" for key, count in sorted(seen.items())))
        for word, seen in habits.items()
        if seen[""] >= COMMON
    )
    write("habit-counts.tsv", "word\tcounts", rows)


def count_in(corpora: list[str], one_in: int) -> None:
    """Each predicate of the sentences that are taken stands for those that are not."""
    gc.disable()  # The derivations are millions of objects that all stay alive.
    sentences = [sentence for corpus in corpora for sentence in read_corpus(corpus)]
    write_counts(
        [each for sentence in sentences[::one_in] for each in predicates(sentence)] * one_in
    )


def main(corpora: list[str]) -> None:
    """The grammar reads the counts as it loads, so each pass has a process of its own."""
    write_counts([])
    for one_in in (_ONE_IN, 1):
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            pool.submit(count_in, corpora, one_in).result()


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(sys.argv[1:])
