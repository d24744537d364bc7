"""Time kiyose beside Janome and fugashi (MeCab with UniDic), on the same inputs in the same run.

    pip install ".[bench]"
    python scripts/benchmark.py [--clauses FILE] [--sentences FILE]

A clause file has a predicate at the start of each line; a sentence file is plain text or a KNP corpus. Without
them, inputs are generated from the lexicon. Every input is distinct and is timed once: the first half of the
inputs is timed in a new process ("cold", which includes reading words on first sight), and then the second half
("warm"). Each tool must give every word's surface, lemma and part of speech or tags. The best of three runs counts.
"""

from __future__ import annotations

import argparse
import multiprocessing
import random
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from typing import Any

from kiyose.files import read_lines
from kiyose.sentence.training.corpus import read_corpus

RUNS = 3
CHAINS = [
    "NPST",
    "PST",
    "POL",
    "GER",
    "PROG",
    "PASS PST",
    "NEG",
    "POL PST",
    "PASS PROG",
    "PROG POL",
    "DES",
    "CAUS",
]


def generated(count: int) -> tuple[list[str], list[str]]:
    import kiyose
    from kiyose.lexicon import Lexicon

    rng, lexicon = random.Random(0), Lexicon()
    common = [
        lexicon.stem(r) for r in lexicon.index.shipped_records() if float(r[5]) >= 3 and not r[-1]
    ]
    verbs = [
        stem.cited(stem.spelling)
        for stem in common
        if stem.category in ("Verb", "Noun") and "aru" not in stem.kinds
    ]
    nouns = [stem.spelling for stem in common if stem.category == "Noun"]
    clauses = [
        kiyose.generate(rng.choice(verbs), *rng.choice(CHAINS).split())[0].text
        for _ in range(count)
    ]
    phrases = [
        "".join(rng.choice(nouns) + particle for particle in rng.sample("のはをにでと", 3)) + clause
        for clause in clauses
    ]
    return clauses, [
        f"{first}が、{second}。" for first, second in zip(phrases[::2], phrases[1::2], strict=False)
    ]


def tool(name: str, kind: str) -> Callable[[str], object]:
    if name == "Janome":
        from janome.tokenizer import Tokenizer

        janome: Any = Tokenizer()
        return lambda text: [
            (t.surface, t.base_form, t.part_of_speech) for t in janome.tokenize(text)
        ]
    if name == "fugashi":
        from fugashi import Tagger

        tagger = Tagger()
        return lambda text: [(w.surface, w.feature.lemma, w.pos) for w in tagger(text)]
    import kiyose

    if kind == "clauses":
        return lambda text: [(a.segmentation, a.lemma, a.tags) for a in kiyose.parse_all(text)[:1]]
    return lambda text: [
        (t.surface, t.lemma, t.pos) for sentence in kiyose.analyze(text) for t in sentence
    ]


def rates(name: str, kind: str, inputs: Sequence[str]) -> list[float]:
    run, found = tool(name, kind), []
    for text in ("始めましょうか", "始めるない"):  # Loading is timed apart, as start-up.
        run(text)
    for half in (inputs[: len(inputs) // 2], inputs[len(inputs) // 2 :]):
        start = time.perf_counter()
        for text in half:
            run(text)
        found.append(
            (len(half) if kind == "clauses" else sum(map(len, half)))
            / (time.perf_counter() - start)
        )
    return found


def in_new_process(function: Callable[..., list[float]], *arguments: object) -> list[float]:
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(function, arguments)


def compare(kind: str, unit: str, inputs: list[str]) -> None:
    inputs = list(dict.fromkeys(inputs))
    random.Random(0).shuffle(inputs)
    best = {name: [0.0, 0.0] for name in ("Janome", "fugashi", "kiyose")}
    for _ in range(RUNS):
        for name in best:
            best[name] = list(map(max, best[name], in_new_process(rates, name, kind, inputs)))
    print(f"\n{len(inputs):,} {kind}, in {unit} a second (and times Janome's)")
    for name, (cold, warm) in best.items():
        over_cold, over_warm = cold / best["Janome"][0], warm / best["Janome"][1]
        print(
            f"  {name:8} cold {cold:9,.0f} ({over_cold:5.2f})   warm {warm:9,.0f} ({over_warm:5.2f})"
        )


def start_up(*arguments: str) -> list[float]:
    """The least time of a whole command in seconds, and its memory in MB."""
    times = []
    for _ in range(15):
        start = time.perf_counter()
        subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return [
        min(times),
        resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
        / (1 << (20 if sys.platform == "darwin" else 10)),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--clauses", metavar="FILE")
    parser.add_argument("--sentences", metavar="FILE")
    options = parser.parse_args()
    subprocess.run(
        [sys.executable, "-m", "kiyose", "parse", "書く"], check=True, capture_output=True
    )
    base = in_new_process(start_up, "-c", "import nltk")
    ours = in_new_process(start_up, "-m", "kiyose", "parse", "食べさせられたがらない")
    print(
        f"one whole `kiyose parse`: {ours[0]:.2f} s, {ours[0] / base[0]:.2f} times `import nltk`; {ours[1]:.0f} MB"
    )
    clauses, sentences = ([], []) if options.clauses and options.sentences else generated(3000)
    if options.clauses:
        clauses = [
            line.split()[0] for line in read_lines(options.clauses, limit=10**8) if line.strip()
        ]
    if options.sentences and ".knp" in options.sentences:
        sentences = [
            "".join(word.surface for word in words) for words in read_corpus(options.sentences)
        ]
    elif options.sentences:
        sentences = list(filter(None, read_lines(options.sentences, limit=10**8)))
    compare("clauses", "clauses", clauses)
    compare("sentences", "characters", sentences)


if __name__ == "__main__":
    main()
