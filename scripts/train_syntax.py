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
from kiyose.files import generated
from kiyose.learning.weights import write_weights
from kiyose.syntax import boundaries, features


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpora", metavar="CORPUS", nargs="+")
    corpora = arguments.parse_args().corpora
    gc.disable()  # The examples are millions of objects that all stay alive.
    corpus = read_treebanks(corpora, None)
    names = ", ".join(map(os.path.basename, corpora))
    note = f"Learned by scripts/train_syntax.py from {len(corpus):,} sentences of {names}."
    learned = learn_syntax(Parser(), corpus, 0, lambda items, name: tqdm(items, name, disable=None))
    for model, weights in zip((boundaries.MODEL, features.MODEL), learned, strict=True):
        write_weights(generated(model.file), note, [weights])


if __name__ == "__main__":
    main()
