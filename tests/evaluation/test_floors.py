"""The shipped models stay above a floor, on sentences that nothing is learned from.

Each bound is a few misses below today's figure, so that retraining passes and a broken model does
not. To see the misses: kiyose evaluate tests/evaluation/sets/*.tsv --examples 50
"""

from pathlib import Path

import pytest

import kiyose
from kiyose.evaluation.sets import read_set

SETS = Path(__file__).with_name("sets")
AT_LEAST = {
    "everyday": {"heads": 95.5, "meanings": 93.5},
    "written": {"heads": 96, "meanings": 94},
    "kana": {"heads": 93, "meanings": 92.5},
    "roles": {"right-roles": 94, "derived-roles": 91},
    "mistakes": {"found": 80, "mended": 73},
}
AT_MOST = {
    "everyday": {"misread": 1.7, "alarms": 1.6},
    "written": {"misread": 1.7, "alarms": 1.3},
    "kana": {"alarms": 3.8},
    "roles": {"wrong-roles": 2},
    "mistakes": {},
}


@pytest.mark.parametrize("name", sorted(path.stem for path in SETS.glob("*.tsv")))
def test_the_shipped_models_stay_above_their_floor(name):
    figures = read_set(SETS / f"{name}.tsv").score(kiyose.Parser())
    too_low = {key: figures[key] for key, least in AT_LEAST[name].items() if figures[key] < least}
    too_high = {key: figures[key] for key, most in AT_MOST[name].items() if figures[key] > most}
    assert not too_low | too_high
