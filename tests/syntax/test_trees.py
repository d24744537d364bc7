import pickle
import subprocess
import sys

import nltk
import pytest

import kiyose
from kiyose import limits

CAT = "黒い目の大きな猫が寝ている。"


def sentence(text, **settings):
    (found,) = kiyose.Parser(**settings).analyze(text)
    return found


def arcs(text, **settings):
    phrases = sentence(text, **settings).phrases
    return [(each.text, each.relation, phrases[each.head].text) for each in phrases[:-1]]


def readings(text, **settings):
    return [tuple(each.heads[:-1]) for each in sentence(text, **settings).structure.readings()]


def test_the_tree_is_the_chart_s():
    assert sentence("弟に手紙を書かせた。").tree == nltk.Tree.fromstring(
        "(Sentence (Clause (Complement (Noun 弟に))"
        " (Clause (Complement (Noun 手紙を)) (Verb 書かせた。))))"
    )


@pytest.mark.parametrize(
    ("text", "arc"),
    [
        ("私は手紙を書いた。", ("私は", "Topic", "書いた。")),
        ("私は手紙を書いた。", ("手紙を", "Complement", "書いた。")),
        ("ゆっくり道を歩いた。", ("ゆっくり", "Adverbial", "歩いた。")),
        ("父の車で出かけた。", ("父の", "Modifier", "車で")),
        ("弟が書いた手紙を読んだ。", ("書いた", "Relative", "手紙を")),
        ("弟が書いた手紙を読んだ。", ("弟が", "Complement", "書いた")),
        ("雨が降れば、試合は中止だ。", ("降れば、", "Subordinate", "中止だ。")),
        ("彼は行くと言った。", ("行くと", "Quotation", "言った。")),
        ("春になると花が咲く。", ("なると", "Subordinate", "咲く。")),
        ("犬や猫を飼っている。", ("犬や", "Conjunct", "猫を")),
        ("雨の降る日は寒い。", ("雨の", "Complement", "降る")),
        ("東京を中心に活動する。", ("東京を", "Complement", "中心に")),
        ("本を読むのが好きだ。", ("読むのが", "Complement", "好きだ。")),
    ],
)
def test_each_relation(text, arc):
    assert arc in arcs(text)


def test_the_last_phrase_has_no_head():
    last = sentence("本を読んだ。").phrases[-1]
    assert (last.head, last.relation) == (None, "")


def test_an_ambiguous_sentence_has_its_readings_and_no_others():
    assert [phrase.text for phrase in sentence(CAT).phrases][:3] == ["黒い", "目の", "大きな"]
    found = readings(CAT)
    assert sorted(found) == [(1, 2, 3, 4), (1, 3, 3, 4), (3, 2, 3, 4), (3, 3, 3, 4)]
    assert found[0] == tuple(phrase.head for phrase in sentence(CAT).phrases[:-1])
    assert sentence(CAT).trees[0] == sentence(CAT).tree and len(sentence(CAT).trees) == 4


@pytest.mark.parametrize(
    ("advice", "text", "refused"),
    [
        ("case", "赤い花が咲いた。", (2, 2)),
        ("topic", "赤い花が咲いた。", (2, 2)),
        ("adverbial", "赤い花が咲いた。", (2, 2)),
        ("converb", "赤い花が咲いた。", (2, 2)),
        ("quotative", "赤い花が咲いた。", (2, 2)),
        ("adnominal", "弟に手紙を書いた。", (1, 2)),
        ("coordinate", "弟に手紙を書いた。", (1, 2)),
        ("predicative", "弟に手紙を書いた。", (1, 2)),
        ("alike", "友達と海へ行った。", (1, 2)),
        ("dative", "母に長い手紙を書いた。", (1, 2, 3)),
        ("measure", "ゆっくり道を歩いた。", (1, 2)),
        ("genitive", "父の車が止まった。", (2, 2)),
        ("one-object", "本を読んで水を飲んだ。", (3, 3, 3)),
        ("brackets", "彼は「雨が降る」と言った。", (3, 3, 3)),
        ("brackets", "彼は「雨が降る」と言った。", (2, 2, 3)),
        ("last-resort", "弟に手紙を書いた。", (1, 2)),
    ],
)
def test_each_advice_refuses_a_reading(advice, text, refused):
    assert refused not in readings(text)
    assert refused in readings(text, without=advice)


def test_only_a_verb_of_saying_takes_a_quotation_that_could_be_a_condition():
    assert ("なると", "Quotation", "咲く。") in arcs("春になると花が咲く。", without="reporting")


def test_the_beam_loses_no_best_tree_here():
    text = "昨日、駅の近くで友達が買った本を、私も図書館で借りて読んだ。"
    assert arcs(text) == arcs(text, without="likely")


@pytest.mark.parametrize(
    "text",
    [
        "猫",
        "。",
        " ",
        "を",
        "りんご、みかん、ぶどう",
        "猫のとても",
        "「開いたまま、本を",
        "」」本を「",
        "😀 abc 123",
    ],
)
def test_fragments_and_lists_get_a_tree(text):
    found = sentence(text)
    assert "".join(found.tree.leaves()) == text and found.tree.label() == "Sentence"
    *others, last = found.phrases
    assert last.head is None and all(n < each.head for n, each in enumerate(others))


def test_a_very_long_sentence_is_cut_between_its_clauses():
    found = sentence("朝は駅で新しい本を読み、" * 400 + "寝た。")
    phrases = found.phrases
    assert "".join(found.tree.leaves()) == found.text
    assert found.tree.height() < 3 * limits.SENTENCE_PHRASES
    assert {phrase.text for phrase in phrases if phrase.relation == "Fragment"} == {"読み、"}
    assert all(each.head == n + 1 for n, each in enumerate(phrases) if each.text == "本を")
    assert len(found.trees) == 1


def test_rewrite_rules_keep_the_tree_unless_they_join_its_phrases():
    text = "猫について長い手紙を書いた。"
    assert arcs(text, rewrite="juman") == arcs(text)
    assert ("猫について", "書いた。") in [arc[::2] for arc in arcs(text, rewrite="collocations")]


def test_a_sentence_pickles_with_its_settings():
    found = sentence("弟に手紙を書いた。", without="predicative")
    assert pickle.loads(pickle.dumps(found)).trees == found.trees and len(found.trees) == 2


def test_words_alone_load_no_syntax():
    program = "import kiyose, sys; list(kiyose.analyze('本を読む')[0]); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout
    assert "kiyose.sentence" in loaded and "kiyose.syntax" not in loaded


OWN = """%words Noun Verb Unused
S -> Arg S(short)
S -> Verb
Arg -> Noun(case)
"""


def test_a_sentence_grammar_of_one_s_own_with_its_own_advice(write):
    def short(before, child):
        return "too far" if child.head.index - before[0].head.index > 2 else None

    settings = {"grammar": write("own.cfg", OWN), "advice": {"short": short}}
    assert str(sentence("本を読む", **settings).tree) == "(S (Arg (Noun 本を)) (S (Verb 読む)))"
    assert {name for _, name, _ in arcs("弟が駅で本を読む", **settings)} == {"Fragment"}
    assert {name for _, name, _ in arcs("弟が駅で本を読む", **settings, without="short")} == {"Arg"}
    assert kiyose.Parser(**settings).parse("書いた").lemma == "書く"
    with pytest.raises(kiyose.FileError, match="own.cfg:2: unknown advice hook 'short'"):
        kiyose.Parser(grammar=settings["grammar"])


def test_a_clause_grammar_of_one_s_own_gives_trees_too(write):
    grammar = write("clause.cfg", "%words Verb GVSfx\nVPred -> Verb GVSfx(union onbin) sem=attach")
    assert arcs("本を読む", grammar=grammar) == [("本を", "Complement", "読む")]


def test_a_sentence_s_chart_has_its_refusals_and_its_tree():
    chart = kiyose.Parser().chart("弟に手紙を書かせた。", lang="ja")
    refusals = [(step.morphemes, step.advice, step.reason) for step in chart.steps if step.advice]
    assert ("弟に", "adnominal", "名詞に係る形ではない") in refusals
    best = [(step.category, step.start, step.end) for step in chart.steps if step.in_best]
    assert ("Complement", 2, 5) in best and ("Sentence", 0, 10) in best
    assert chart.parses == ("[弟に 手紙を 書かせた。]",)
    with pytest.raises(kiyose.LimitError, match="32 phrases"):
        kiyose.Parser().chart("本を読み、" * 30)
