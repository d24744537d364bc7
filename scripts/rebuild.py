"""Rebuild every generated file from its sources. The same sources give the same bytes.

    pip install -e ".[dev,data]"
    apt-get download juman-dic mecab-ipadic
    for package in *.deb; do dpkg -x "$package" sources; done
    python scripts/rebuild.py sources --wiki wiki-train.knp.gz --web web-train.knp.gz \\
        --readings readings-train.tsv --words words-train.tsv.gz

The steps run in a copy of the checkout that has only the files of the steps before them, so none
can depend on an earlier rebuild. A step's files are copied back as soon as it has succeeded.

Without --web, nothing is learned from the corpus that is released for research only.
"""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from kiyose.files import write_atomically

CHECKOUT = Path(__file__).resolve().parent.parent
GENERATED = "lexicon/generated"
_SOURCE_FOLDERS = ("kiyose", "cfg", "lexicon", "scripts")
_CORPORA = {
    "wiki": "the Wikipedia Annotated Corpus",
    "web": "the Kyoto University Web Document Leads Corpus",
    "readings": "ROHAN4600, with readings in brackets",
    "words": "the Tanaka Corpus, with its index to JMdict",
}


class Step(NamedTuple):
    """Python is run with the `command`, whose words in capitals stand for the given sources.

    It writes the files that it `makes` into the `folder`.
    """

    name: str
    command: str
    makes: str
    folder: str = GENERATED

    @property
    def files(self) -> list[Path]:
        return [Path(self.folder, name) for name in self.makes.split()]


STEPS = (
    Step("kanji", "scripts/build_kanji.py", "kanji.tsv"),
    Step("stems", "scripts/build_stems.py ROOT WEB WIKI", "stems.tsv"),
    Step("words", "scripts/build_words.py ROOT WEB WIKI", "words.tsv senses.tsv"),
    Step("accents", "scripts/build_accents.py", "accents.tsv"),
    Step("suffixes", "scripts/count_suffixes.py WEB WIKI", "suffix-counts.tsv habit-counts.tsv"),
    Step("costs", "scripts/train_costs.py WORDS WEB WIKI", "costs.tsv"),
    Step("entries", "scripts/build_entries.py ROOT WORDS", "entries.tsv"),
    Step("meanings", "scripts/train_words.py WORDS READINGS WIKI WEB", "word-weights.tsv"),
    Step("syntax", "scripts/train_syntax.py WEB WIKI", "boundaries.tsv cog.tsv"),
    Step("checker", "scripts/train_checker.py WEB WIKI READINGS", "checker.tsv"),
    Step("english", "scripts/build_english.py", "english.tsv"),
    Step("frames", "scripts/build_frames.py WORDS", "frames.tsv"),
    Step("reference", "scripts/build_reference.py", "suffixes.md patterns.md", "docs"),
)


class Workspace:
    """A copy of a checkout in a `folder`, with no generated files but those of the steps `done`."""

    def __init__(self, checkout: Path, folder: Path, done: Sequence[Step]) -> None:
        self._checkout, self._folder = checkout, folder
        left_out = shutil.ignore_patterns("generated", "_compiled", "__pycache__")
        for name in _SOURCE_FOLDERS:
            shutil.copytree(checkout / name, folder / name, ignore=left_out)
        (folder / GENERATED).mkdir()
        for step in done:
            for file in step.files:
                if not (checkout / file).is_file():
                    sys.exit(f"{file} is missing. Start with --from {step.name}.")
                shutil.copy(checkout / file, folder / file)

    def run(self, step: Step, sources: dict[str, str | None]) -> None:
        """A source that is None is left out of the command."""
        words = filter(None, (sources.get(word, word) for word in step.command.split()))
        own = {"PYTHONPATH": str(self._folder), "KIYOSE_CACHE": str(self._folder / "cache")}
        (self._folder / step.folder).mkdir(exist_ok=True)
        done = subprocess.run([sys.executable, *words], cwd=self._folder, env=os.environ | own)
        if done.returncode or not all((self._folder / file).is_file() for file in step.files):
            sys.exit(f"The step {step.name} failed. Go on from there with --from {step.name}.")

    def differences(self, step: Step) -> dict[Path, bytes]:
        """Those of a step's files that the checkout lacks, or has otherwise."""
        made = {self._checkout / file: (self._folder / file).read_bytes() for file in step.files}
        return {p: data for p, data in made.items() if not p.is_file() or p.read_bytes() != data}


def rebuild(
    checkout: Path,
    done: Sequence[Step],
    steps: Sequence[Step],
    sources: dict[str, str | None],
    only_check: bool = False,
) -> list[Path]:
    """Run the `steps` that follow those `done`, and give the files that came out differently."""
    changed: list[Path] = []
    times = []
    with tempfile.TemporaryDirectory(prefix="kiyose-rebuild-") as folder:
        workspace = Workspace(checkout, Path(folder), done)
        for step in steps:
            print(f"== {step.name}", flush=True)
            started, spent = time.monotonic(), _processor_seconds()
            workspace.run(step, sources)
            times.append((time.monotonic() - started, _processor_seconds() - spent))
            differences = workspace.differences(step)
            changed += differences
            for path, data in () if only_check else differences.items():
                path.parent.mkdir(exist_ok=True)
                write_atomically(path, data)
            print(_summary(step.name, *times[-1], list(differences)), flush=True)
    seconds, of_processor = map(sum, zip(*times, strict=True))
    print(_summary("in all", seconds, of_processor, changed))
    return changed


def _processor_seconds() -> float:
    times = os.times()
    return times.children_user + times.children_system


def _summary(name: str, seconds: float, of_processor: float, changed: Sequence[Path]) -> str:
    outcome = "new bytes in " + ", ".join(path.name for path in changed) if changed else "the same"
    return f"== {name}: {seconds:.0f} s ({of_processor:.0f} s of processor time); {outcome}"


def main() -> None:
    names = [step.name for step in STEPS]
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("root", help="where juman-dic and mecab-ipadic are unpacked, or /")
    for name, corpus in _CORPORA.items():
        parser.add_argument(f"--{name}", metavar="F", help=corpus)
    parser.add_argument("--from", dest="first", choices=names, default=names[0])
    parser.add_argument("--to", dest="last", choices=names, default=names[-1])
    parser.add_argument(
        "--check", action="store_true", help="write nothing, and fail if any file would change"
    )
    given = parser.parse_args()
    first = names.index(given.first)
    steps = STEPS[first : names.index(given.last) + 1]
    if not steps:
        parser.error(f"{given.first} comes after {given.last}")
    sources = {}
    for name in ("root", *_CORPORA):
        path = getattr(given, name)
        needing = [step.name for step in steps if name.upper() in step.command.split()]
        if needing and not path and name != "web":
            parser.error(f"the step {needing[0]} needs --{name}")
        if path and not os.path.exists(path):
            parser.error(f"{path} does not exist")
        sources[name.upper()] = path and os.path.abspath(path)
    for package in ("juman", "mecab/dic/ipadic"):
        if not Path(given.root, "usr/share", package).is_dir():
            parser.error(f"{given.root} has no usr/share/{package}")
    if rebuild(CHECKOUT, STEPS[:first], steps, sources, given.check) and given.check:
        sys.exit(1)


if __name__ == "__main__":
    main()
