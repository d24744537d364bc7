import pytest

import kiyose
from kiyose import FileError
from kiyose.sentence.connection.grammar import ConnectionGrammar
from kiyose.sentence.connection.rules import Side

ATTRIBUTES = ["noun.common", "noun.proper", "pronoun", "particle", "verb", "adjective", "sa", "sou"]
RULES = """
((FREE) : ((noun.*) (verb)))
((pronoun) = (noun.common))
((noun.*) ((particle) (verb $long *0.5)) *0.5)
((particle) ((<phrase>)))
((particle "を") ((noun.proper *0)))
((<phrase>) ((FREE) (<end>)))
((<start>) ((FREE)))
((adjective) ((sa)))
((adjective "よい") (sa "さ") ((sou)))
"""


def load(write, text):
    procedures = {"long": lambda left, right: len(right.word) > 2}
    return ConnectionGrammar(write("connection.cfg", text), ATTRIBUTES, procedures)


@pytest.mark.parametrize(
    ("left", "right", "probability"),
    [
        ("noun.proper", "particle", 0.5),
        ("pronoun", "particle", 0.5),
        ("verb", "particle", 0),
        ("noun.common", "verb できる", 0.25),
        ("noun.common", "verb 見る", 0),
        ("particle が", "noun.proper", 1),
        ("particle を", "noun.proper", 0),
        ("particle を", "noun.common", 1),
        ("particle", "<end>", 1),
        ("<start>", "verb", 1),
        ("<start>", "particle", 0),
    ],
)
def test_verdicts(write, left, right, probability):
    assert (
        load(write, RULES).verdict(Side(*left.split()), Side(*right.split())).probability
        == probability
    )


def test_a_phrase_boundary_is_reported_with_both_rules(write):
    assert load(write, RULES).verdict(Side("particle"), Side("verb"))[1:] == ((5, 7), True)


def test_three_terms(write):
    grammar = load(write, RULES)
    (number,) = grammar.triples_around(Side("sa", "さ"))
    middle = Side("sa", "さ", triple=number)
    assert grammar.verdict(Side("adjective", "よい"), middle).probability == 1
    assert grammar.verdict(Side("adjective", "高い"), middle).probability == 0
    assert grammar.verdict(middle, Side("sou")).probability == 1
    assert grammar.verdict(Side("sa", "さ"), Side("sou")).probability == 0


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("((verb) ((particle))", "never closed"),
        ("((verbs) ((particle)))", "did you mean verb"),
        ("((verb) ((particle *2)))", "probability"),
        ("((verb) ((particle $short)))", "procedure"),
        ("((verb))", "expected"),
    ],
)
def test_faulty_rules(write, text, cause):
    with pytest.raises(FileError, match=cause) as caught:
        load(write, "\n" + text)
    assert caught.value.line == 2


def test_the_command_says_why(cli):
    onbin, wrong = cli("connect", "書く", "-(i)ta"), cli("connect", "書く", "-katta")
    assert (onbin.returncode, wrong.returncode) == (0, 1)
    assert "loses its k" in onbin.stdout and "may not connect" in wrong.stdout
    assert "(SA-STEM) (suffix.nominaliser" in cli("connect", "よい", "-sa", "-sou").stdout


@pytest.mark.parametrize(
    ("text", "surface", "tags"),
    [
        ("名前が書いてある。", "あ", ("RES",)),
        ("名前が書いてはある。", "あ", ("RES",)),
        ("学生でもある。", "あ", ("COP",)),
        ("高くはない。", "な", ("NEG",)),
        ("学生ではない。", "な", ("NEG",)),
    ],
)
def test_an_auxiliary_has_the_tags_that_its_host_allows(text, surface, tags):
    analyser = kiyose.Parser().running_text.analyser
    (sentence,) = analyser.sentences(analyser.plain_text(text))
    *_, auxiliary = (token for token in sentence.morphemes if token.surface == surface)
    assert auxiliary.tags == tags


@pytest.mark.parametrize(
    ("text", "wrong"),
    [("学生ではありません。", "RES"), ("高くもない。", "RES")],
)
def test_no_path_gives_an_auxiliary_the_tags_of_another_host(text, wrong):
    analyser = kiyose.Parser().running_text.analyser
    paths = analyser.best_paths(analyser.plain_text(text), 30)
    last_words = [token for path in paths for token in path.morphemes if token.start >= 3]
    assert {"ar-", "na-"} & {token.lemma for token in last_words}
    assert not [token for token in last_words if wrong in token.tags]
