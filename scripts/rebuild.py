"""Rebuild every derived file, each after those that it needs. It takes most of an hour.

    pip install -e ".[dev,train,data]"
    apt-get download juman-dic mecab-ipadic
    for package in *.deb; do dpkg -x "$package" sources; done
    python scripts/rebuild.py sources --wiki wiki-train.knp.gz --web web-train.knp.gz \\
        --readings readings-train.tsv

Without --web, nothing is learned from the corpus that is released for research only.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
from pathlib import Path

SCRIPTS = Path(__file__).parent
STEPS = (
    "kanji",
    "stems",
    "words",
    "suffixes",
    "costs",
    "readings",
    "syntax",
    "checker",
    "reference",
)


def commands(root: str, wiki: str, web: str | None, readings: str) -> dict[str, list[list[str]]]:
    """What Python is run with, for each step."""

    def script(name: str, *arguments: str) -> list[str]:
        return [str(SCRIPTS / f"{name}.py"), *arguments]

    unchecked = [web] if web else []
    corpora = [*unchecked, wiki]
    costs = str(SCRIPTS.parent / "lexicon" / "generated" / "costs.tsv")
    return {
        "kanji": [script("build_kanji")],
        "stems": [script("build_stems", root, *corpora)],
        "words": [script("build_words", root, *corpora)],
        # Twice, since the counts choose the analyses that are counted.
        "suffixes": [script("count_suffixes", *corpora)] * 2,
        "costs": [["-m", "kiyose", "train", *corpora, "--words-only", "-o", costs]],
        "readings": [script("train_readings", readings, wiki, *unchecked)],
        "syntax": [script("train_syntax", *corpora)],
        "checker": [script("train_checker", *corpora, readings)],
        "reference": [script("build_reference")],
    }


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("root", help="where juman-dic and mecab-ipadic are unpacked, or /")
    parser.add_argument("--wiki", required=True, help="the Wikipedia Annotated Corpus")
    parser.add_argument("--web", help="the Kyoto University Web Document Leads Corpus")
    parser.add_argument("--readings", required=True, help="ROHAN4600, with readings in brackets")
    parser.add_argument("--from", dest="first", choices=STEPS, default=STEPS[0])
    parser.add_argument("--to", dest="last", choices=STEPS, default=STEPS[-1])
    given = parser.parse_args()
    for path in filter(None, (given.root, given.wiki, given.web, given.readings)):
        if not Path(path).exists():
            parser.error(f"{path} does not exist")
    by_step = commands(given.root, given.wiki, given.web, given.readings)
    for step in STEPS[STEPS.index(given.first) : STEPS.index(given.last) + 1]:
        print(f"== {step}", flush=True)
        for command in by_step[step]:
            if subprocess.run([sys.executable, *command]).returncode:
                sys.exit(f"The step {step} failed. Go on from there with --from {step}.")


if __name__ == "__main__":
    main()
