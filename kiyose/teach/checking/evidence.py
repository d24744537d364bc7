"""The features of a candidate correction, which speak for or against it in its sentence.

The strongest come from analysing the sentence again with the correction put in. If its best path
costs far less than that of what was typed, and no unlikely word is left, there was a mistake.
"""

from __future__ import annotations

from typing import NamedTuple

from kiyose.clause.diagnosis.verdict import Diagnosis
from kiyose.teach.checking.passage import CONTENT_WORDS, Passage, commonness
from kiyose.teach.checking.stretches import shared_ends, without_spaces
from kiyose.teach.checking.suspects import Suspect, may_be_odd, oddness_at
from kiyose.teach.checking.weights import Models

Evidence = dict[str, float]

_PLAINLY_FINE, _PLAINLY_ODD = -6.0, 6.0
"""Log odds beyond these say no more."""
_GAINS = (-10, 0, 5, 10, 20, 30, 45)
"""Steps in how much cheaper the mended sentence is. Each has a weight of its own."""
_LONGEST_TOLD_APART = 7


class InContext(NamedTuple):
    """A passage, what its best path costs, and where the predicate in question stands in it."""

    passage: Passage
    cost: float
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.passage.text[self.start : self.end]

    @property
    def indexes(self) -> range:
        return self.passage.words_between(self.start, self.end)


def oddness_of(context: InContext, models: Models) -> float:
    """That of the oddest word in the predicate, or just after it."""
    near = context.passage.words_between(context.start, context.end + 1)
    indexes = [n for n in may_be_odd(context.passage, models) if n in near]
    odds = [oddness_at(context.passage, n, models) for n in indexes]
    return min(max([_PLAINLY_FINE, *odds]), _PLAINLY_ODD)


def _of_context(context: InContext, models: Models) -> Evidence:
    passage = context.passage
    words = [passage.words[n] for n in context.indexes]
    content = [word for word in words if word.pos.startswith(CONTENT_WORDS)]
    rarest = min((commonness(word.lemma.removesuffix("だ")) for word in content), default=0)
    last_end = passage.starts[context.indexes[-1]] + len(words[-1].surface)
    return {
        "oddness": oddness_of(context, models) / 3,
        "content words": len(content),
        "is one word": len(words) == 1,
        f"rarest word {rarest}": 1,
        "starts a word": context.start in passage.starts,
        "ends a word": last_end == context.end,
        "has an unknown word": any("unknown" in word.features for word in words),
        "has a name": any(word.pos.startswith("noun.proper") for word in words),
        "has a case particle": any(word.pos == "particle.case" for word in words),
        f"opens with {passage.features[context.indexes[0]].pos}": 1,
        f"follows {passage.features[context.indexes[0] - 1].pos}": 1,
        f"precedes {passage.features[context.indexes[-1] + 1].pos}": 1,
    }


def _of_diagnosis(diagnosis: Diagnosis, typed: str) -> Evidence:
    meant = diagnosis.meant
    head, tail = shared_ends(typed, meant.text)
    taken, put = typed[head : len(typed) - tail], meant.text[head : len(meant.text) - tail]
    stem_script = "kanji" if meant.stem.writing.head else "kana"
    return {
        f"code {diagnosis.code}": 1,
        f"code {diagnosis.code} of a {meant.stem.category} in {stem_script}": 1,
        f"{diagnosis.code} takes {min(len(taken), 2)} and puts {min(len(put), 2)}": 1,
        f"takes {taken} and puts {put}": 1,
        f"cost of a stem in {stem_script}": meant.stem.cost / 5,
        "cost of the suffixes": (meant.cost - meant.stem.cost) / 10,
        "cost of the slip": (diagnosis.cost - meant.cost) / 5,
        f"{min(len(typed), _LONGEST_TOLD_APART)} letters with a stem in {stem_script}": 1,
        f"ends in {meant.shapes[-1].entry.word_class.name}": 1,
        f"register {meant.register}": 1,
        "rarest suffix": max((suffix.cost for suffix in meant.suffixes), default=0) / 5,
        "changes the first letter": head == 0,
    }


class Candidate(NamedTuple):
    """A suspect as it was `typed`, and as a diagnosis has `mended` it.

    `extra_cost` is how much more that diagnosis costs than the cheapest of the same stretch.
    """

    suspect: Suspect
    diagnosis: Diagnosis
    extra_cost: float
    typed: InContext
    mended: InContext

    def evidence(self, models: Models) -> Evidence:
        gain, meant = self.typed.cost - self.mended.cost, self.diagnosis.meant
        lemmas = {self.mended.passage.words[n].lemma for n in self.mended.indexes}
        script = self.typed.passage.script
        found = _of_diagnosis(self.diagnosis, without_spaces(self.typed.text))
        for side, context in (("typed", self.typed), ("mended", self.mended)):
            found |= {f"{side} {name}": n for name, n in _of_context(context, models).items()}
        found |= {f"gain over {step}": gain > step for step in _GAINS}
        return found | {
            f"gain in {script}": min(max(gain, _GAINS[0]), _GAINS[-1]) / 10,
            f"written in {script}": 1,
            "gain": gain / 20,
            "fit": self.suspect.fit / 2,
            "handicap": self.extra_cost / 2,
            "analyser agrees on the word": any(meant.lemma.startswith(each) for each in lemmas),
        }
