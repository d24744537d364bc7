"""The sentences that the checker learns from."""

from __future__ import annotations

import functools
import random
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import kiyose
from checker.frames import framed_sentences
from checker.planting import Planted, Planter, written
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.doubt import margin_of_doubt
from kiyose.clause.parsing.parser import parse_listed
from kiyose.files import read_lines
from kiyose.sentence.training.corpus import read_corpus
from kiyose.teach.checking.stretches import without_spaces

_FOLDER = Path(__file__).parent
_HELD_OUT = 4
"""One sentence in so many is kept from the models that choose suspects, to teach the verdict."""
_MOST_OF_A_CORPUS = 13_000
_LONGEST = 60
_SCRIPTS = [(1.0, ""), (1.0, ""), (1.0, " "), (1.0, "　"), (0.5, ""), (0.5, " "), (0.0, " ")]
"""How much of a copy is in kana, and what stands between its phrases."""
_SHARE_COPIED = 0.4
_FRAMED, _ROUNDS_OF_FRAMED = 7000, 2
_ROUNDS_OF_EVERYDAY = 10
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
    everyday = _sentences_of(_FOLDER / "everyday.txt")
    for number, sentence in enumerate(everyday):
        yield number, sentence, _ROUNDS_OF_EVERYDAY, True
    for number, sentence in enumerate(framed_sentences(everyday, int(share * _FRAMED))):
        yield number, sentence, _ROUNDS_OF_FRAMED, True
    for number, sentence in enumerate(_sentences_of(_FOLDER / "unusual.txt")):
        yield number // 2 * 2, sentence, 1, False  # The verdict has most to learn from these.


@functools.cache
def _is_wrong(grammar: ClauseGrammar, predicate: str) -> bool:
    """A planted mistake often spells another word, and there is nothing to learn from that."""
    parses = parse_listed(grammar, predicate)
    return not parses or margin_of_doubt(parses[0]) is not None


def gather(corpora: Sequence[str], share: float) -> tuple[Material, Material]:
    """The material of the models that choose suspects, and that of the verdict."""
    rng, grammar = random.Random(0), kiyose.Parser().clause_grammar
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
            for each in dict.fromkeys(filter(None, map(planter.plant, copies))):
                if _is_wrong(grammar, without_spaces(each.text[each.start : each.end])):
                    part.planted.append(each)
    return parts
