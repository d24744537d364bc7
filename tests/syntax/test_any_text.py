"""What holds of the tree of any text."""

import conllu
import nltk
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kiyose
from kiyose.render.conllu import as_conllu
from kiyose.render.dependencies import arcs_text, bracket_text
from kiyose.render.sentence_pictures import arcs_graph, sentence_graph

PIECES = (
    "猫 東京 三つ 私 読む 読んだ 読んで 高い 高く 静かな いる ない です である とても この そして "
    "が を に は も の と や か から 、 。 ？ ・ 「 」 （ ） ( ) 《 》 <b> abc 12 😀 \\"
)
TEXTS = st.lists(st.sampled_from([*PIECES.split(), " ", "　", "\t", "\0"]), max_size=14).map(
    "".join
)
SEEDED = settings(max_examples=150, derandomize=True, deadline=None, database=None)


@SEEDED
@given(TEXTS)
def test_arcs_go_forward_and_never_cross(text):
    for sentence in kiyose.analyze(text):
        assert sentence.tree.leaves() == [phrase.text for phrase in sentence.phrases]
        for reading in sentence.structure.readings():
            *heads, last = reading.heads
            assert last is None
            for index, head in enumerate(heads):
                assert index < head and all(inner <= head for inner in heads[index:head])


@pytest.fixture(scope="module")
def unhurried():
    """Advice of one's own turns the shortcuts off."""
    return kiyose.Parser(advice={"unused": print})


@SEEDED
@given(text=TEXTS)
def test_the_shortcuts_change_no_cost(unhurried, text):
    for quick, slow in zip(kiyose.analyze(text), unhurried.analyze(text), strict=True):
        assert abs(quick.structure.best.cost - slow.structure.best.cost) < 1e-9


@SEEDED
@given(TEXTS)
def test_every_view_has_every_phrase(text):
    for sentence in kiyose.analyze(text):
        record, count = sentence.describe(["tree"]), len(sentence.phrases)
        assert len(arcs_text(record, "en").split("\n")) == count
        assert len(nltk.Tree.fromstring(bracket_text(record)).leaves()) == count
        assert arcs_graph([record]).source.count("shape=box") == count
        assert sentence_graph([record]).source.count("shape=box") == count


@pytest.fixture(scope="module")
def for_conllu():
    return kiyose.Parser(rewrite="conllu")


@SEEDED
@given(text=TEXTS)
def test_conllu_is_one_tree_over_the_words(for_conllu, text):
    records = [each.describe(["heads"]) for each in for_conllu.analyze(text)]
    for words in conllu.parse(as_conllu(records, 1) or ""):
        assert [word["deprel"] for word in words if not word["head"]] == ["root"]
        assert words.to_tree().serialize().count("\n") == words.serialize().count("\n")
