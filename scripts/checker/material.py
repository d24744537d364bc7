"""The sentences that the checker learns from."""

from __future__ import annotations

import random
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import kiyose
from checker.planting import Planted, Planter, written
from kiyose.files import read_lines
from kiyose.sentence.training.corpus import read_corpus

_FOLDER = Path(__file__).parent
_HELD_OUT = 4
"""One sentence in so many is kept from the first three models, to teach the verdict."""
_MOST_OF_A_CORPUS = 13_000
_LONGEST = 60
_SCRIPTS = [(1.0, ""), (1.0, ""), (1.0, " "), (1.0, "　"), (0.5, ""), (0.5, " "), (0.0, " ")]
"""How much of a copy is in kana, and what stands between its phrases."""
_SHARE_COPIED = 0.4
_ROUNDS_OF_EVERYDAY = 12
"""Our own few sentences are the only ones in a learner's style, so they are used many times."""
_RUBY = re.compile(r"\(.*?\)")
_ENDS_IN_KANA = re.compile("[ぁ-ん]{2}.?$")


class Material(NamedTuple):
    correct: list[str]
    planted: list[Planted]


def _sentences_of(path: str | Path) -> list[str]:
    """Those of a KNP corpus, or of a file with one to a line and any readings in brackets."""
    if ".knp" in str(path):
        return ["".join(word.surface for word in words) for words in read_corpus(path)]
    lines = read_lines(path, limit=10**8)
    return [_RUBY.sub("", line) for line in lines if not line.startswith("#")]


def _uses(corpora: Sequence[str], share: float) -> Iterator[tuple[int, str, int, bool]]:
    """Each sentence after its number, with how often it is used and whether to plant in it."""
    for corpus in corpora:
        fit = [s for s in _sentences_of(corpus) if len(s) <= _LONGEST and _ENDS_IN_KANA.search(s)]
        for number, sentence in enumerate(fit[: int(share * min(len(fit), _MOST_OF_A_CORPUS))]):
            yield number, sentence, 1, True
    for name, is_for_planting in (("everyday.txt", True), ("unusual.txt", False)):
        for number, sentence in enumerate(_sentences_of(_FOLDER / name)):
            yield number, sentence, _ROUNDS_OF_EVERYDAY if is_for_planting else 1, is_for_planting


def gather(corpora: Sequence[str], share: float) -> tuple[Material, Material]:
    """The material of the first three models, and that of the verdict."""
    rng = random.Random(0)
    planter, parts = Planter(rng), (Material([], []), Material([], []))
    for number, sentence, rounds, is_for_planting in _uses(corpora, share):
        tokens = [token for each in kiyose.analyze(sentence) for token in each.morphemes]
        copies = [written(tokens, 0.0, "", rng)] * (1 + rounds // 2)
        for _ in range(rounds):
            if rounds > 1 or rng.random() < _SHARE_COPIED:
                copies.append(written(tokens, *rng.choice(_SCRIPTS), rng))
        part = parts[number % _HELD_OUT == 0]
        part.correct.extend(dict.fromkeys(copy.text for copy in copies))
        if is_for_planting:
            part.planted.extend(dict.fromkeys(filter(None, map(planter.plant, copies))))
    return parts
