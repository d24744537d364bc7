import pytest

import kiyose
from kiyose.cli.syntax_training import learn_syntax
from kiyose.evaluation.corpora import score_corpus
from kiyose.files import generated
from kiyose.syntax import features
from kiyose.syntax.treebank import read_treebank
from kiyose.syntax.weights import load


def knp(*sentences):
    """Each sentence is its phrases, each as `text/head`."""
    lines = []
    for sentence in sentences:
        for phrase in sentence.split():
            text, head = phrase.split("/")
            lines += [f"* {head}D", f"{text} {text} {text} 名詞 6 普通名詞 1 * 0 * 0"]
        lines.append("EOS")
    return "\n".join(lines) + "\n"


# Unlike the shipped weights, this corpus takes 黒い with the further noun, and cuts 黒板掃除.
ODD = knp(*["黒い/2 犬の/2 首輪を/3 買った。/-1", "黒板/1 掃除を/2 学ぶ。/-1"] * 20)


@pytest.fixture
def odd_costs(write):
    corpus = list(read_treebank(write("odd.knp", ODD)))
    learned = learn_syntax(kiyose.Parser(), corpus, 0, lambda items, _: items)
    first, rest = generated("costs.tsv").read_text("utf-8").split("\n", 1)
    lines = [line for weights in learned for line in weights.lines()]
    return write("costs.tsv", "\n".join([first, *lines, rest]))


def test_boundaries_and_heads_are_learned_stored_and_scored(odd_costs, write):
    parser, corpus = kiyose.Parser(costs=odd_costs), write("odd.knp", ODD)
    assert [p.text for p in parser.analyze("黒板掃除を学ぶ。")[0].phrases] == [
        "黒板",
        "掃除を",
        "学ぶ。",
    ]
    assert parser.analyze("黒い犬の首輪を買った。")[0].phrases[0].head == 2
    arcs = score_corpus(parser, corpus)[1].arcs
    assert (arcs.f1, arcs.wanted) == (100, 100)
    assert score_corpus(kiyose.Parser(), corpus)[1].arcs.f1 < 100


def test_train_writes_the_weights_of_syntax_unless_told_not_to(cli, write, tmp_path):
    corpus = write("odd.knp", ODD)
    for flags, wanted in (((), True), (("--words-only",), False)):
        assert cli("train", corpus, "-o", "c.tsv", "--epochs", "1", *flags).returncode == 0
        assert ("\ncog\t" in (tmp_path / "c.tsv").read_text("utf-8")) == wanted
        assert (
            "Sentence" in cli("tree", "本を読む", "--costs", "c.tsv", "--format", "bracket").stdout
        )


def test_a_corpus_with_no_phrase_lines_has_no_syntax(write):
    corpus = write("words.juman", "本 ほん 本 名詞 6 普通名詞 1 * 0 * 0\nEOS\n")
    assert score_corpus(kiyose.Parser(), corpus)[1].sentences == 0


def test_a_faulty_phrase_line_is_named(write):
    with pytest.raises(kiyose.FileError, match="bad.knp:3: a phrase line"):
        list(read_treebank(write("bad.knp", knp("本を/1 読む/x"))))


def test_a_faulty_weight_is_named(write):
    with pytest.raises(kiyose.FileError, match="costs.tsv:2: a cog line"):
        load(features.MODEL, str(write("costs.tsv", "# note\ncog\tend > end\ta\tb\n")))


def test_a_template_that_this_release_lacks_is_passed_over(write):
    path = write("costs.tsv", "cog\tnew > one\ta\tb\t1\ncog\tend > end\ta\tb\t2\n")
    templates = features.MODEL.templates
    rows = load(features.MODEL, str(path)).rows(templates, "a" * len(templates))
    assert list(filter(None, rows)) == [{"b": 2}]
