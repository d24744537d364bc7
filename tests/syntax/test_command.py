import json
import xml.etree.ElementTree as ET

import nltk
import pytest

CAT = "黒い目の大きな猫が寝ている。"
MARKED = r"><&\{$%}を(見る)。"


def test_the_arcs_run_down_to_their_heads(cli):
    assert cli("tree", "弟に長い手紙を書かせた。", "--derivations").stdout.splitlines()[:4] == [
        "   弟に──┐  Complement: who is made to",
        "長い──┐  │  Modifier                    naga-i",
        " 手紙を──┤  Complement: done to",
        "書かせた。                              kak-ase-ta",
    ]


def test_all_readings_in_japanese(cli):
    printed = cli("tree", CAT, "--all", "--lang", "ja").stdout
    assert printed.startswith("解釈 1/4（コスト +0.0）") and "連体修飾" in printed


def test_json_has_each_reading_with_its_cost(cli):
    answer = json.loads(cli("tree", CAT, "--all", "--format", "json").stdout)
    (sentence,) = answer["sentences"]
    costs = [reading["cost"] for reading in sentence["readings"]]
    assert len(costs) == 4 and costs == sorted(costs) and costs[0] == 0
    assert [each["head"] for each in sentence["phrases"]] == sentence["readings"][0]["heads"]


def test_brackets_read_back_with_the_derivations_inside(cli):
    printed = cli("tree", "本を(すぐ)読んだ。", "--format", "bracket", "--derivations").stdout
    leaves = nltk.Tree.fromstring(printed).leaves()
    assert "".join(leaves) == "本を-LRB-すぐ-RRB-yonda。" and "yon" in leaves


@pytest.mark.parametrize("flags", [(), ("--arcs",), ("--derivations", "--all")])
def test_a_picture_holds_the_text_as_text(cli, tmp_path, flags):
    assert cli("tree", MARKED, "-o", "tree.svg", *flags).returncode == 0
    texts = ET.parse(tmp_path / "tree.svg").iter("{http://www.w3.org/2000/svg}text")
    assert set("<>&\\{$%}") <= set("".join(each.text for each in texts))


@pytest.mark.parametrize(("flags", "environment"), [((), "forest"), (("--arcs",), "dependency")])
def test_latex(cli, tmp_path, flags, environment):
    assert cli("tree", MARKED, "-o", "tree.tex", *flags).returncode == 0
    source = (tmp_path / "tree.tex").read_text("utf-8")
    assert f"\\begin{{{environment}}}" in source and source.endswith("\\end{document}\n")
    assert "$%" not in source and "\\textbackslash" in source


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["本を読む", "--without", "adnominl"], 2, "did you mean adnominal"),
        ([""], 1, "no text"),
        (["本を読み、" * 60, "-o", "tree.svg"], 1, "100 phrases"),
        (["本を読む", "--grammar", "none.cfg"], 2, "none.cfg"),
    ],
)
def test_refusals(cli, arguments, status, said):
    done = cli("tree", *arguments)
    assert done.returncode == status and said in done.stderr and "Traceback" not in done.stderr


def test_several_processes_give_the_same(cli):
    lines = "本を読んだ。\n\n雨が降る。風も吹く。\n" * 50
    one = cli("tree", "--format", "bracket", "--without", "topic", stdin=lines).stdout
    assert one.count("\n") == 150
    assert (
        cli("tree", "--format", "bracket", "--without", "topic", "-j", "2", stdin=lines).stdout
        == one
    )


def test_knp_has_one_tree_for_each_line(cli):
    printed = cli("analyze", "--format", "knp", stdin="雨が降る。風も吹く。\n\n猫\n").stdout
    heads = [line for line in printed.splitlines() if line.startswith(("* ", "EOS"))]
    assert heads == ["* 1D", "* 3D", "* 3D", "* -1D", "EOS", "EOS", "* -1D", "EOS"]


def test_a_long_derivation_goes_under_the_arcs(cli):
    printed = cli(
        "tree", "母に晩ご飯を食べさせられなければなりませんでした。", "--derivations"
    ).stdout
    assert printed.split("\n\n")[1].splitlines()[-1].startswith("  tabe-sase-rare-")
