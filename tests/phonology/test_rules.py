import pytest

from kiyose import FileError
from kiyose.phonology import Phonology, read_rules

KINDS = {"verb", "past"}
RULES = """
set V = a i
rule drop  advice=onbin
    k:0 + <=> [verb] _ [past]
    en: k goes
rule link  advice=union
    + (i):0 <=> V _
    en: the link goes
rule slur  advice=onbin  cost=2  register=colloquial
    r:N + (i):0 => [verb] _
    en: r may be slurred
rule gap  advice=irregular
    + /<= [verb] z _
    en: never
"""


@pytest.fixture
def phonology(write):
    return Phonology(read_rules(write("sounds.cfg", RULES), KINDS))


def join(phonology, stem, kinds=("past",)):
    return phonology.join(
        phonology.ending(frozenset(["verb"]), stem), phonology.onset(frozenset(kinds), ["(i)", "t"])
    )


def test_an_obligatory_rule_leaves_one_way(phonology):
    assert [(j.coda, j.onset) for j in join(phonology, "kak")] == [(((-1, ""),), ())]
    assert [(j.coda, j.onset) for j in join(phonology, "mi")] == [((), ((0, ""),))]


def test_a_rule_waits_for_its_category(phonology):
    assert [j.rules for j in join(phonology, "kak", kinds=())] == [()]


def test_an_optional_rule_leaves_two_ways_and_the_standard_one_first(phonology):
    assert [(j.register, j.cost) for j in join(phonology, "tor")] == [("", 0), ("colloquial", 2)]


def test_a_gap(phonology):
    assert join(phonology, "maz")[0].gap.name == "gap"


def test_backwards_every_shape_is_known(phonology):
    assert phonology.codas(phonology.ending(frozenset(["verb"]), "kak")) == [(), ((-1, ""),)]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("k:0 + <=> _", 1, "expected `set` or `rule`"),
        ("rule a advice=other", 1, "advice="),
        ("rule a advice=onbin\n k:0 <=> _\n en: x", 2, "one junction"),
        ("rule a advice=onbin\n X:0 + <=> _\n en: x", 2, "neither a sound nor a set"),
        ("rule a advice=onbin\n k:0 + <=> [verbs] _\n en: x", 2, "did you mean verb"),
        ("rule a advice=onbin\n k:0 + <=> _", 1, "en:"),
    ],
)
def test_faulty_rules(write, text, line, cause):
    with pytest.raises(FileError, match=cause) as caught:
        read_rules(write("sounds.cfg", text), KINDS)
    assert caught.value.line == line
