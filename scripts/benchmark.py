"""Time kiyose beside Janome and fugashi (MeCab with UniDic), on the same inputs in the same run.

    pip install ".[bench]"
    python scripts/benchmark.py [--clauses FILE] [--sentences FILE] [--runs N] [PART ...]

The parts are start-up, clauses, text, wakati, furigana, formats and memory; without any, all are
run. `text` is the library's morphemes, and `wakati` and `furigana` are what the command does with
each line in those formats.

A clause file has a predicate at the start of each line; a sentence file is plain text or a KNP
corpus. Without them, inputs are generated from the lexicon. Every input is distinct and is timed
once: the first half of them in a new process ("cold", which includes meeting each word for the
first time), and then the second half ("warm"). A peer always gives every word's surface, lemma and
part of speech. The tools take short turns, so that a busy spell hits them alike. Times are
the processor's. Each figure is the median of the runs.
"""

from __future__ import annotations

import argparse
import contextlib
import gc
import itertools
import multiprocessing
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from kiyose import limits
from kiyose.files import read_lines

PARTS = ("start-up", "clauses", "text", "wakati", "furigana", "formats", "memory")
TOOLS = ("Janome", "fugashi", "kiyose")
CHAINS = (
    *("NPST", "PST", "POL", "GER", "PROG", "NEG", "DES", "CAUS"),
    *("PASS PST", "POL PST", "PASS PROG", "PROG POL"),
)
FORMATS = ("wakati", "json", "text", "juman", "mecab", "conllu", "furigana", "knp", "tree")
GENERATED, LEAST_FREQUENCY = 3000, 3
STARTS_TO_A_RUN = 5
INPUTS_TO_A_TURN = 64
MEMORY_FACTOR = 10
LOADERS = ("始めましょうか", "始めるない", "本を三冊読み始めた。", "ほんをよみはじめる。")
"""Inputs that make a tool load its files, which is timed apart as start-up."""


class Usage(NamedTuple):
    """What a whole process took."""

    seconds: float
    megabytes: float


Round = dict[str, Usage]


def made_up() -> tuple[list[str], list[str]]:
    """Clauses of common verbs, and sentences of two such clauses with nouns before them."""
    import kiyose
    from kiyose.lexicon import Lexicon

    chance, lexicon = random.Random(0), Lexicon()
    records = lexicon.index.shipped_records()
    stems = [lexicon.stem(r) for r in records if float(r.frequency) >= LEAST_FREQUENCY]
    verbs = [stem.cited(stem.spelling) for stem in stems if stem.category in ("Verb", "Noun")]
    nouns = [stem.spelling for stem in stems if stem.category == "Noun"]
    clauses: list[str] = []
    while len(clauses) < GENERATED:
        try:
            forms = kiyose.generate(chance.choice(verbs), *chance.choice(CHAINS).split())
        except kiyose.NoForm:
            continue
        clauses.append(forms[0].text)

    def with_nouns(clause: str) -> str:
        particles = chance.sample("のはをにでと", 3)
        return "".join(chance.choice(nouns) + particle for particle in particles) + clause

    pairs = zip(clauses[::2], clauses[1::2], strict=False)
    return clauses, [f"{with_nouns(first)}が、{with_nouns(second)}。" for first, second in pairs]


def read_sentences(path: str) -> list[str]:
    if ".knp" not in path:
        return list(filter(None, read_lines(path, limit=limits.TABLE_FILE_BYTES)))
    from kiyose.sentence.training.corpus import read_corpus

    return ["".join(word.surface for word in words) for words in read_corpus(path)]


def tool(name: str, part: str) -> Callable[[str], object]:
    if name == "Janome":
        from janome.tokenizer import Tokenizer

        tokenize: Any = Tokenizer().tokenize
        return lambda text: [(t.surface, t.base_form, t.part_of_speech) for t in tokenize(text)]
    if name == "fugashi":
        from fugashi import Tagger

        tagger = Tagger()
        return lambda text: [(w.surface, w.feature.lemma, w.pos) for w in tagger(text)]
    import kiyose

    if part == "clauses":
        return lambda text: [(a.segmentation, a.lemma, a.tags) for a in kiyose.parse_all(text)[:1]]
    if part != "text":
        from kiyose.cli import RARE_COLLECTIONS
        from kiyose.cli.analyze_job import AnalyzeJob
        from kiyose.cli.inputs import Line
        from kiyose.cli.outputs import Output

        gc.set_threshold(*RARE_COLLECTIONS)
        job = AnalyzeJob(kiyose.Parser(), Output(part), "en", False, None, False)
        _ = job.parser.analyze(LOADERS[0])[0].morphemes  # It loads the chooser too.
        return lambda text: job(Line(text, "", 1))
    return lambda text: [(t.surface, t.lemma, t.pos) for s in kiyose.analyze(text) for t in s]


_tool_of_this_process: Callable[[str], object]


def load(name: str, part: str) -> None:
    global _tool_of_this_process
    _tool_of_this_process = tool(name, part)
    seconds_for(LOADERS)


def seconds_for(inputs: Sequence[str]) -> float:
    start = time.process_time()
    for text in inputs:
        _tool_of_this_process(text)
    return time.process_time() - start


def rates(part: str, inputs: Sequence[str]) -> dict[str, list[float]]:
    """Each tool's clauses or characters a second, cold and then warm, in a process of its own."""
    found: dict[str, list[float]] = {name: [] for name in TOOLS}
    spawn, middle = multiprocessing.get_context("spawn"), len(inputs) // 2
    with contextlib.ExitStack() as stack:
        processes = {name: stack.enter_context(spawn.Pool(1)) for name in TOOLS}
        for name, process in processes.items():
            process.apply(load, (name, part))
        for half in (inputs[:middle], inputs[middle:]):
            seconds = dict.fromkeys(TOOLS, 0.0)
            for start, name in itertools.product(range(0, len(half), INPUTS_TO_A_TURN), TOOLS):
                turn = half[start : start + INPUTS_TO_A_TURN]
                seconds[name] += processes[name].apply(seconds_for, (turn,))
            size = len(half) if part == "clauses" else sum(map(len, half))
            for name in TOOLS:
                found[name].append(size / seconds[name])
    return found


def compare(part: str, inputs: Sequence[str], runs: int) -> None:
    rounds = [rates(part, inputs) for _ in range(runs)]
    medians = {
        name: [statistics.median(each[name][half] for each in rounds) for half in (0, 1)]
        for name in TOOLS
    }
    unit = "clauses" if part == "clauses" else "characters"
    print(f"\n{part}: {len(inputs):,} inputs, in {unit} a second (and times Janome's)")
    for name, found in medians.items():
        cold, warm = (
            f"{a:9,.0f} ({a / b:5.2f})" for a, b in zip(found, medians["Janome"], strict=True)
        )
        print(f"  {name:8} cold {cold}   warm {warm}")


def usage(arguments: Sequence[str], **environment: str) -> Usage:
    """Run Python. A status of 1 only says that some input had no answer, or had a mistake."""
    command, nowhere = [sys.executable, "-P", *arguments], subprocess.DEVNULL
    process = subprocess.Popen(command, stdout=nowhere, env=os.environ | environment)
    _, status, used = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise subprocess.CalledProcessError(process.returncode, command)
    bytes_to_a_unit = 1 if sys.platform == "darwin" else 1 << 10
    return Usage(used.ru_utime + used.ru_stime, used.ru_maxrss * bytes_to_a_unit / (1 << 20))


def side_by_side(commands: dict[str, list[str]], runs: int) -> list[Round]:
    """What each command takes. They take turns, so that a busy spell hits them alike."""
    return [{name: usage(command) for name, command in commands.items()} for _ in range(runs)]


def report(title: str, rounds: Sequence[Round]) -> None:
    """Each command beside the first of its own round."""
    base = next(iter(rounds[0]))
    print(f"\n{title}, as whole processes (and times `{base}`)")
    for name in rounds[0]:
        seconds = statistics.median(each[name].seconds for each in rounds)
        ratio = statistics.median(each[name].seconds / each[base].seconds for each in rounds)
        megabytes = max(each[name].megabytes for each in rounds)
        print(f"  {name:14} {seconds:6.2f} s ({ratio:5.2f})  {megabytes:4.0f} MB")


def start_up(runs: int) -> None:
    analyze = ["-m", "kiyose", "analyze", "弟に手紙を書かせなかった。"]
    commands = {
        "import nltk": ["-c", "import nltk"],
        "parse": ["-m", "kiyose", "parse", "食べさせられたがらない"],
        "parse a noun": ["-m", "kiyose", "parse", "学生です"],
        "analyze": analyze,
    }
    report("start-up", side_by_side(commands, STARTS_TO_A_RUN * runs))
    with tempfile.TemporaryDirectory() as empty:
        base, first = usage(commands["import nltk"]), usage(analyze, KIYOSE_CACHE=empty)
    report("with an empty cache", [{"import nltk": base, "first analyze": first}])


def on_file(path: Path, style: str) -> list[str]:
    return ["-m", "kiyose", "analyze", "--file", str(path), "--format", style]


def formats(path: Path, runs: int) -> None:
    commands = {style: on_file(path, style) for style in FORMATS}
    commands["check"] = ["-m", "kiyose", "check", "--file", str(path)]
    report(f"formats: {len(path.read_text('utf-8')):,} characters", side_by_side(commands, runs))


def memory(path: Path) -> None:
    longer = path.with_stem("longer")
    longer.write_bytes(path.read_bytes() * MEMORY_FACTOR)
    files = {"once": path, f"{MEMORY_FACTOR} times": longer}
    commands = {name: on_file(file, "wakati") for name, file in files.items()}
    report("memory: the sentences as wakati", side_by_side(commands, 1))


def distinct(inputs: Sequence[str]) -> list[str]:
    found = list(dict.fromkeys(inputs))
    random.Random(0).shuffle(found)
    return found


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", metavar="PART", nargs="*", default=PARTS)
    parser.add_argument("--clauses", metavar="FILE")
    parser.add_argument("--sentences", metavar="FILE")
    parser.add_argument("--runs", metavar="N", type=int, default=3)
    options = parser.parse_args()
    if unknown := set(options.parts).difference(PARTS):
        parser.error(f"no part is called {unknown.pop()}; there are: {', '.join(PARTS)}")
    return options


def main() -> None:
    options = read_options()
    usage(["-m", "kiyose", "analyze", "本を読む。ほんをよむ。"])  # A checkout compiles its indexes.
    clauses, sentences = ([], []) if options.clauses and options.sentences else made_up()
    if options.clauses:
        clauses = [line.split()[0] for line in read_sentences(options.clauses) if line.strip()]
    if options.sentences:
        sentences = read_sentences(options.sentences)
    if "start-up" in options.parts:
        start_up(options.runs)
    for part in ("clauses", "text", "wakati", "furigana"):
        if part in options.parts:
            compare(part, distinct(clauses if part == "clauses" else sentences), options.runs)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "sentences.txt"
        path.write_text("".join(f"{line}\n" for line in distinct(sentences)), "utf-8")
        if "formats" in options.parts:
            formats(path, options.runs)
        if "memory" in options.parts:
            memory(path)


if __name__ == "__main__":
    main()
