import pytest

import kiyose


def test_a_refusal_is_shown_with_its_advice_and_reason():
    trace = kiyose.Parser().chart("書きた")
    assert ("onbin", "kak- loses its k before -(i)ta", 0, 5) in [
        (step.advice, step.reason, step.start, step.end)
        for step in trace.steps
        if step.action == "refuse"
    ]
    assert trace.parses == () and str(trace).endswith("no parse")


def test_the_edges_of_the_best_parse_are_marked():
    trace = kiyose.Parser().chart("書かない")
    assert [step.edge for step in trace.steps if step.in_best] == [
        "Verb kak-",
        "DVSfx -(a)na-",
        "Stem → Verb DVSfx •",
        "GQVSfx -i",
        "VPred → Stem GQVSfx •",
    ]
    assert all(step.rule_line for step in trace.steps if step.action != "word")


@pytest.mark.parametrize("text", ["", "hello"])
def test_what_is_not_japanese_has_no_chart(text):
    with pytest.raises(kiyose.NoParse):
        kiyose.Parser().chart(text)
