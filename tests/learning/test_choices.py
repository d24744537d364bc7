import random
import runpy
from pathlib import Path

import pytest

from kiyose.learning import choices
from kiyose.learning.choices import ChoiceLearner, Tuning, probabilities
from kiyose.learning.weights import PER_NAT

LONG = Tuning(epochs=40)


def pairs(context, *words):
    return [[("near", word, context), ("word", word, "")] for word in words]


def test_context_settles_a_choice_among_any_number_of_candidates():
    learner = ChoiceLearner("m")
    for _ in range(20):
        learner.add(pairs("piano", "pull", "play"), 1)
        learner.add(pairs("rope", "play", "grind", "pull"), 2)
    weights = learner.fit(Tuning())
    for context, wanted in (("piano", 2), ("rope", 1)):
        scores = [weights.score(each) for each in pairs(context, "grind", "pull", "play")]
        assert probabilities(scores)[wanted] > 0.6
    assert list(weights.lines()) == list(learner.fit(Tuning()).lines())


def test_yes_or_no_learns_the_odds_and_heeds_importance():
    learner, features = ChoiceLearner("m"), [("", "", "bias")]
    for _ in range(50):
        learner.add_yes_or_no(features, True, importance=3)
        learner.add_yes_or_no(features, False)
    assert probabilities([0, learner.fit(LONG).score(features)])[1] == pytest.approx(0.75, abs=0.03)


def test_an_amount_multiplies_its_weight():
    learner, size = ChoiceLearner("m"), ("", "", "size")
    for is_so in [True, True, True, False] * 30:
        learner.add_yes_or_no({size: 2.0}, is_so)
    weight = learner.fit(LONG._replace(digits=1)).score([size])
    assert 2 * weight / PER_NAT == pytest.approx(1.1, abs=0.1)  # The logarithm of 3


def test_several_right_candidates_are_told_apart_by_other_examples():
    learner = ChoiceLearner("m")
    for _ in range(20):
        learner.add(pairs("", "a", "b", "c"), [0, 1])
    learner.add(pairs("", "a", "b"), 1)
    a, b, c = map(learner.fit(LONG).score, pairs("", "a", "b", "c"))
    assert b > a > c


def test_rare_and_idle_features_can_be_dropped():
    learner = ChoiceLearner("m")
    for number in range(9):
        learner.add_yes_or_no([("t", "", "common"), ("t", "", str(number))], True)
    for tuning in (Tuning(least_count=2), Tuning(most=1)):
        assert [feature for feature, _ in learner.fit(tuning).items()] == [("t", "", "common")]


@pytest.mark.parametrize("right", [2, -1, []])
def test_the_right_candidate_must_be_among_them(right):
    with pytest.raises(ValueError, match="not among 2"):
        ChoiceLearner("m").add([(), ()], right)


def test_terms_teach_what_their_features_would():
    by_features, by_terms = ChoiceLearner("m"), ChoiceLearner("m")
    for cues, right in [("ab", 0), ("bc", 1), ("c", 1)] * 5:
        by_features.add([{("t", word, cue): 2.0 for cue in cues} for word in "xy"], right)
        by_terms.add_terms([[("t", word, cues, 2.0)] for word in "xy"], right)
    assert list(by_terms.fit(Tuning()).items()) == list(by_features.fit(Tuning()).items()) != []


def test_no_examples_give_no_weights():
    assert not ChoiceLearner("m").fit(Tuning(least_count=2))


def test_the_source_learns_what_its_compiled_form_does(monkeypatch):
    learner, chance = ChoiceLearner("m"), random.Random(0)
    for _ in range(300):
        learner.add(pairs(chance.choice("abcde"), *chance.sample("pqrstu", 3)), chance.randrange(3))
    tuning = Tuning(digits=8)
    as_installed = list(learner.fit(tuning).lines())
    source = runpy.run_path(str(Path(choices.__file__).with_name("descent.py")))
    monkeypatch.setattr(choices, "AdaGrad", source["AdaGrad"])
    assert list(learner.fit(tuning).lines()) == as_installed != []
