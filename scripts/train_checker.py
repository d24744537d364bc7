"""Rebuild checker.tsv, the weights by which `kiyose check` finds and weighs mistakes.

    python scripts/train_checker.py CORPUS... [--share 0.1] [--trials N]

A corpus has correct sentences, in KNP's format or one to a line. Mistakes are planted in them by
the rules of checker/planted.tsv. The weights describe the analyser's paths, so run this again when
its costs or the diagnoser have changed much. It needs the extra `train`.
"""

from __future__ import annotations

import argparse
import collections
import random
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.cases import Case, Sightings, trial_cases
from checker.material import Material, gather
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

import kiyose
from kiyose.files import write_atomically
from kiyose.teach.checking.weights import BIAS, SOURCE, Models, Weights

_HEADER = """\
# Built by scripts/train_checker.py, from mistakes planted by rule in the Kyoto University Web
# Document Leads Corpus, the Wikipedia Annotated Corpus, ROHAN4600 and sentences of our own; see
# NOTICE. A row is a model, a weight, and the features that have that weight.
"""


class Fitting(NamedTuple):
    """`freedom` is the inverse of the penalty on large weights. A weight is rounded to `digits`,
    and dropped if it is below `least_weight` or its feature was met under `least_count` times.
    """

    freedom: float
    least_count: int
    least_weight: float
    digits: int


_FITTINGS = {
    "place": Fitting(1.0, 2, 0.1, 1),
    "start": Fitting(0.5, 3, 0.15, 1),
    "end": Fitting(0.5, 3, 0.15, 1),
    "verdict": Fitting(0.3, 5, 0.0, 2),
    "choice": Fitting(0.3, 5, 0.0, 2),
}


def _fit(cases: list[Case], fitting: Fitting) -> Weights:
    counts = collections.Counter(name for case in cases for name in case.features)

    def amounts(case: Case) -> dict[str, float]:
        given = case.features if isinstance(case.features, dict) else {}
        kept = (name for name in case.features if counts[name] >= fitting.least_count)
        return {name: float(given.get(name, 1)) for name in kept}

    vectorizer = DictVectorizer()
    matrix = vectorizer.fit_transform(map(amounts, cases))
    matrix.indices, matrix.indptr = matrix.indices.astype("int32"), matrix.indptr.astype("int32")
    model = LogisticRegression(
        C=fitting.freedom, solver="liblinear", intercept_scaling=10, tol=1e-3
    )
    model.fit(matrix, [case.is_so for case in cases])
    learned = zip(vectorizer.feature_names_, model.coef_[0].tolist(), strict=True)
    kept = {name: weight for name, weight in learned if abs(weight) > fitting.least_weight}
    kept[BIAS] = float(model.intercept_[0])
    return Weights({name: round(weight, fitting.digits) for name, weight in kept.items()})


def fitted(models: Models, cases: Iterable[Case]) -> Models:
    """The models, with those replaced that there are cases for."""
    by_model = collections.defaultdict(list)
    for case in cases:
        by_model[case.model].append(case)
    return models._replace(**{name: _fit(own, _FITTINGS[name]) for name, own in by_model.items()})


def _rows(models: Models) -> Iterator[str]:
    for name, weights in zip(Models._fields, models, strict=True):
        by_weight = collections.defaultdict(list)
        for feature, weight in sorted(weights.items()):
            by_weight[weight].append(feature)
        for weight, features in sorted(by_weight.items()):
            yield "\t".join([name, f"{weight:g}", *features]) + "\n"


def save(models: Models) -> None:
    write_atomically(SOURCE, (_HEADER + "".join(_rows(models))).encode())


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpora", metavar="CORPUS", nargs="+")
    parser.add_argument("--share", type=float, default=1.0, help="of each corpus to use")
    parser.add_argument("--trials", type=int, default=2400, help="mistakes to diagnose")
    options = parser.parse_args()
    analyser = kiyose.Parser().running_text.analyser
    main_part, held_out = gather(options.corpora, options.share)
    models = Models._make(Weights({BIAS: 0.0}) for _ in Models._fields)
    sightings = Sightings(analyser, main_part)
    models = models._replace(glance=sightings.ordinary_pairs())
    models = fitted(models, sightings.first_cases(models))
    models = fitted(models, sightings.final_cases(models))
    planted = random.Random(0).sample(held_out.planted, min(options.trials, len(held_out.planted)))
    save(fitted(models, trial_cases(analyser, models, Material(held_out.correct, planted))))


if __name__ == "__main__":
    main()
