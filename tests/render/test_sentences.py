import csv

import conllu
import pytest
import rhoknp

TEXTS = ["静かな部屋で本を読まなかった。", '# a, "b" @ EOS * + \\ 😀', " 書いちゃった\tよ　"]


def output(cli, style):
    done = cli("analyze", "--file", "-", "--format", style, stdin="\n".join(TEXTS))
    assert done.returncode == 0
    return done.stdout


def test_rhoknp_reads_the_juman_format(cli):
    blocks = output(cli, "juman").split("\nEOS\n")[:-1]
    first, second, _ = (rhoknp.Sentence.from_jumanpp(block + "\nEOS\n") for block in blocks)
    assert [first.text, second.text] == TEXTS[:2]
    assert [(m.lemma, m.pos, m.conjtype, m.conjform) for m in first.morphemes[-3:-1]] == [
        ("読む", "動詞", "子音動詞マ行", "未然形"),
        ("ない", "接尾辞", "イ形容詞アウオ段", "タ形"),
    ]


def test_conllu_reads_the_conllu_format(cli):
    first, second, _ = conllu.parse(output(cli, "conllu"))
    assert [(t["form"], t["lemma"], t["upos"], t["feats"]) for t in first[-4:-1]] == [
        ("読ま", "読む", "VERB", None),
        ("なかっ", "ない", "AUX", {"Polarity": "Neg"}),
        ("た", "た", "AUX", None),
    ]
    assert first[-2]["misc"]["Tense"] == "Past"
    assert "".join(token["form"] for token in second) == TEXTS[1].replace(" ", "")


def test_mecab_s_nine_columns(cli):
    lines = [line.split("\t") for line in output(cli, "mecab").splitlines() if line != "EOS"]
    words = {surface: next(csv.reader([fields])) for surface, fields in lines}
    assert {len(fields) for fields in words.values()} == {9}
    assert words["読ま"] == [
        "動詞",
        "自立",
        "*",
        "*",
        "五段・マ行",
        "未然形",
        "読む",
        "ヨマ",
        "ヨマ",
    ]
    assert words["静か"][:2] == ["名詞", "形容動詞語幹"]


@pytest.mark.parametrize(("style", "blank"), [("juman", "EOS"), ("mecab", "EOS"), ("wakati", "")])
def test_a_blank_line_keeps_its_place(cli, style, blank):
    assert cli("analyze", "--file", "-", "--format", style, stdin="\n").stdout == blank + "\n"
