"""Rebuild checker.tsv, the weights by which `kiyose check` finds and weighs mistakes.

    python scripts/train_checker.py CORPUS... [--share 0.1] [--trials N]

A corpus has correct sentences, in KNP's format or one to a line. Mistakes are planted in them by
the rules of checker/planted.tsv. The weights describe the analyser's paths, so run this again when
its costs or the diagnoser have changed much.
"""

from __future__ import annotations

import argparse
import gc
import random
from collections.abc import Iterable

from checker.cases import Case, Choice, Sightings, diagnosis_cases
from checker.material import Material, gather

import kiyose
from kiyose.files import generated
from kiyose.learning.choices import Candidate, ChoiceLearner, Tuning
from kiyose.learning.weights import PER_NAT, Weights, feature_named, write_weights
from kiyose.teach.checking import weights
from kiyose.teach.checking.weights import BIAS, FILE, Models

_NOTE = "Learned by scripts/train_checker.py, from mistakes planted by rule; see NOTICE."
# Of a few that were tried, these gave the least loss on cases that were held out.
_TUNINGS = {
    "place": Tuning(epochs=8, rate=0.4, damping=4, least_count=2, most=50_000),
    "start": Tuning(epochs=8, rate=0.4, damping=4, least_count=3, most=5_000),
    "end": Tuning(epochs=8, rate=0.4, damping=4, least_count=3, most=5_000),
    "verdict": Tuning(epochs=20, rate=0.05, least_count=5, digits=1),
    "choice": Tuning(epochs=20, rate=0.2, least_count=5, digits=1),
}


def _features(names: Iterable[str]) -> Candidate:
    if isinstance(names, dict):
        return {feature_named(name): amount for name, amount in names.items()}
    return map(feature_named, names)


def fitted(cases: Iterable[Case | Choice]) -> dict[str, Weights]:
    """The models that there are cases for."""
    learners = {name: ChoiceLearner(name) for name in _TUNINGS}
    for case in cases:
        if isinstance(case, Choice):
            learners["choice"].add(list(map(_features, case.corrections)), case.right)
        else:
            names = case.features
            with_bias = names | {BIAS: 1.0} if isinstance(names, dict) else [*names, BIAS]
            learners[case.model].add_yes_or_no(_features(with_bias), case.is_so)
    return {name: learner.fit(_TUNINGS[name]) for name, learner in learners.items() if learner}


def _in_use(learned: dict[str, Weights]) -> Models:
    """As the checker would load them. One that is not learned yet has no weights."""
    stored = (learned.get(name, Weights(name, [])) for name in Models._fields)
    return Models._make(map(weights.Weights.named, stored))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpora", metavar="CORPUS", nargs="+")
    parser.add_argument("--share", type=float, default=1.0, help="of each corpus to use")
    parser.add_argument("--trials", type=int, default=2400, help="mistakes to diagnose")
    options = parser.parse_args()
    gc.disable()  # The analysed sentences are millions of objects that all stay alive.
    analyser = kiyose.Parser().running_text.analyser
    main_part, held_out = gather(options.corpora, options.share)
    sightings = Sightings(analyser, main_part)
    ordinary = map(feature_named, sightings.ordinary_pairs())
    learned = {"glance": Weights.of("glance", dict.fromkeys(ordinary, PER_NAT))}
    learned |= fitted(sightings.first_cases(_in_use(learned)))
    learned |= fitted(sightings.final_cases(_in_use(learned)))
    planted = random.Random(0).sample(held_out.planted, min(options.trials, len(held_out.planted)))
    material = Material(held_out.correct, planted)
    learned |= fitted(diagnosis_cases(analyser, _in_use(learned), material))
    write_weights(generated(FILE), _NOTE, learned.values())


if __name__ == "__main__":
    main()
