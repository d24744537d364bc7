"""Each of the other tools' formats, held to its own definition."""

import csv
import re
import subprocess
import sys

import conllu
import pytest
import rhoknp

from kiyose.files import shipped

SENTENCES = [
    "雨が降れば、試合は明日になるでしょう。",
    "最新の辞書を買ったんですが、まだ開いていません。",
    "彼は静かに本を読んでいたが、妹は外で遊びたがった。",
    "ここで泳ぐな。早く宿題をしなさい！",
    "値段が高くても、良ければ買おうと思う。",
    "田中さんは学生であり、教師ではなかった。",
    "約束を守らずに帰っちゃったのは、なぜだろうか？",
    "人口は増えつつあるが、若者は来ないだろう。",
    "みんなで昼ご飯を食べよう。",
    "彼を信じて、平和を愛した人々に話させてください。",
    "読むべき本は読みやすいはずです。",
    "象は鼻が長いし、きれいだったり大きかったりする。",
    "東京、大阪および京都の三つの店へ行くことができる。",
    "「明日は雨だ」と先生がおっしゃった。",
    "。",
    "Ａ 3 % （注） ♪",
]


@pytest.fixture(scope="module")
def printed():
    def run(style):
        command = [sys.executable, "-m", "kiyose", "analyze", "--format", style, *SENTENCES]
        return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout

    return {style: run(style) for style in ("juman", "mecab", "conllu", "knp")}


def defined(file, kind):
    """The members of each row of this kind, and its number if it has one."""
    lines = [
        line for line in shipped("cfg", file).read_text("utf-8").splitlines() if line[0] != "#"
    ]
    rows = [row for row in csv.DictReader(lines, delimiter="\t") if row["kind"] == kind]
    return {row["name"]: (row.get("number"), (row["members"] or "").split()) for row in rows}


def spellings(members, lemma, form):
    endings = {name: ends.split("|") for name, ends in (each.split("=") for each in members)}
    stems = [lemma.removesuffix(end) for end in endings["基本形"] if lemma.endswith(end)]
    return [stem + ending for stem in stems for ending in endings[form]]


def juman_words(printed):
    return [line.split(" ") for line in printed["juman"].splitlines() if line != "EOS"]


def mecab_words(printed):
    lines = [line.split("\t") for line in printed["mecab"].splitlines() if line != "EOS"]
    return [(surface, next(csv.reader([columns]))) for surface, columns in lines]


def test_juman_s_labels_numbers_and_endings_are_its_own(printed):
    parts, types = defined("juman-ids.tsv", "pos"), defined("juman-ids.tsv", "type")
    for word in juman_words(printed):
        surface, _, lemma, pos, pos_id, kind, kind_id, name, type_id, form, form_id = word
        number, kinds = parts[pos]
        assert pos != "未定義語" and pos_id == number, word
        assert kind == (kinds[int(kind_id) - 1] if kinds else "*"), word
        if name == "*":
            assert pos not in ("動詞", "形容詞", "判定詞", "助動詞") and lemma == surface, word
        else:
            number, forms = types[name]
            assert type_id == number and forms[int(form_id) - 1].startswith(f"{form}="), word
            assert surface in spellings(forms, lemma, form), word


def test_mecab_s_labels_and_endings_are_ipadic_s(printed):
    parts, types = defined("ipadic.tsv", "pos"), defined("ipadic.tsv", "type")
    for surface, columns in mecab_words(printed):
        pos, *levels, name, form, lemma = columns[:7]
        assert ("/".join(level for level in levels if level != "*") or "*") in parts[pos][1], (
            surface
        )
        assert (name != "*") == (pos in ("動詞", "形容詞", "助動詞")), surface
        assert surface in ([lemma] if name == "*" else spellings(types[name][1], lemma, form)), (
            columns
        )


@pytest.mark.parametrize(
    "line",
    [
        "最新の さいしんの 最新だ 形容詞 3 * 0 ナノ形容詞 22 ダ列特殊連体形 4",
        "泳ぐ およぐ 泳ぐ 動詞 2 * 0 子音動詞ガ行 4 基本形 2",
        "な な な 助詞 9 終助詞 4 * 0 * 0",
        "がった がった がる 接尾辞 14 動詞性接尾辞 7 子音動詞ラ行 10 タ形 10",
    ],
)
def test_juman_s_words(printed, line):
    assert line in printed["juman"].splitlines()


@pytest.mark.parametrize(
    ("surface", "columns"),
    [
        ("ば", "助詞,接続助詞,*,*,*,*,ば"),
        ("最新", "名詞,形容動詞語幹,*,*,*,*,最新"),
        ("でしょ", "助動詞,*,*,*,特殊・デス,未然形,です"),
        ("です", "助動詞,*,*,*,特殊・デス,基本形,です"),
        ("食べよ", "動詞,自立,*,*,一段,未然ウ接続,食べる"),
        ("買っ", "動詞,自立,*,*,五段・ワ行促音便,連用タ接続,買う"),
        ("ず", "助動詞,*,*,*,特殊・ヌ,連用ニ接続,ぬ"),
        ("たり", "助詞,並立助詞,*,*,*,*,たり"),
        ("べき", "助動詞,*,*,*,文語・ベシ,体言接続,べし"),
    ],
)
def test_mecab_s_words(printed, surface, columns):
    assert (surface, columns) in [(each, ",".join(all_[:7])) for each, all_ in mecab_words(printed)]


def test_a_label_of_the_user_s_own_does_not_reach_another_tool(cli, write):
    rules = write("own.rules", "rule mine:  [ 本(*) ] -> *(BOOK/PAPER)")
    assert "未定義語 15" in cli("analyze", "本を", "--rewrite", rules, "--format", "juman").stdout
    assert "BOOK" not in cli("analyze", "本を", "--rewrite", rules, "--format", "mecab").stdout


def test_conllu_passes_every_level_of_ud_s_validator(printed):
    command = [sys.executable, "-c", "from udtools.cli import main; raise SystemExit(main())"]
    done = subprocess.run(
        [*command, "--lang", "ja", "--level", "5"],
        input=printed["conllu"],
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0 and "PASSED" in done.stdout + done.stderr, done.stderr


def arcs(printed, start):
    (words,) = [s for s in conllu.parse(printed["conllu"]) if s.metadata["text"].startswith(start)]
    forms = ["", *(word["form"] for word in words)]
    return {(word["form"], word["upos"], word["deprel"], forms[word["head"]]) for word in words}


@pytest.mark.parametrize(
    ("start", "arc"),
    [
        ("彼は静か", ("本", "NOUN", "obj", "読ん")),
        ("彼は静か", ("を", "ADP", "case", "本")),
        ("彼は静か", ("で", "SCONJ", "mark", "読ん")),
        ("彼は静か", ("い", "VERB", "fixed", "で")),
        ("彼は静か", ("た", "AUX", "aux", "読ん")),
        ("早く", ("！", "PUNCT", "punct", "し")),
        ("約束", ("？", "PUNCT", "punct", "なぜ")),
        ("象は", ("鼻", "NOUN", "nsubj", "長い")),
        ("「明日", ("雨", "NOUN", "ccomp", "おっしゃっ")),
        ("「明日", ("だ", "AUX", "cop", "雨")),
        ("東京", ("店", "NOUN", "obl", "行く")),
    ],
)
def test_conllu_s_arcs(printed, start, arc):
    assert arc in arcs(printed, start)


def test_rhoknp_reads_the_knp_format(printed):
    blocks = re.findall("(?s).*?EOS\n", printed["knp"])
    sentences = [rhoknp.Sentence.from_knp(block) for block in blocks]
    assert [sentence.text for sentence in sentences] == SENTENCES
    for sentence in sentences:
        *others, last = sentence.phrases
        assert last.parent is None and all(each.parent.index > each.index for each in others)
    assert [(p.text, p.parent.text, p.dep_type.value) for p in sentences[12].phrases[:1]] in (
        [("東京、", "大阪および", "P")],
        [("東京、", "京都の", "P")],
    )
