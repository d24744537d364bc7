"""Learn boundaries.tsv and cog.tsv from corpora in KNP's format.

    python scripts/train_syntax.py web-train.knp.gz wiki-train.knp.gz

Run it after costs.tsv has changed, since the weights are for the analyser's morphemes.
"""

from __future__ import annotations

import argparse
import gc
import os

from tqdm import tqdm

from kiyose import Parser
from kiyose.cli.syntax_training import learn_syntax, read_treebanks
from kiyose.files import generated, write_atomically


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpora", metavar="CORPUS", nargs="+")
    corpora = arguments.parse_args().corpora
    gc.disable()  # The examples are millions of objects that all stay alive.
    corpus = read_treebanks(corpora, None)
    names = ", ".join(map(os.path.basename, corpora))
    note = f"# Learned by scripts/train_syntax.py from {len(corpus):,} sentences of {names}."
    for weights in learn_syntax(Parser(), corpus, 0, lambda items, name: tqdm(items, name)):
        text = "\n".join([note, *weights.lines(), ""])
        write_atomically(generated(weights.model.file), text.encode())


if __name__ == "__main__":
    main()
