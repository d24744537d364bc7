"""Checking a text: what must be found, what must be left alone, and what is only style."""

import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kiyose
from kiyose.teach.checking import candidates
from kiyose.teach.checking.stretches import respaced


def found(text, level, **options):
    findings = [each for each in kiyose.check(text, **options) if each.level == level]
    return [(each.text, each.code, *each.suggestions[:1]) for each in findings]


@pytest.mark.parametrize(
    ("text", "wrong", "code", "right"),
    [
        ("駅まで歩きて、電車に乗りました。", "歩きて", "onbin", "歩いて"),
        ("夏休みに国へ帰ます。", "帰ます", "union", "帰ります"),
        ("昨日は寒いかったです。", "寒いかったです", "union", "寒かったです"),
        ("このペンは書くやすいです。", "書くやすいです", "union", "書きやすいです"),
        ("冷蔵庫に何もあらない。", "あらない", "irregular", "ない"),
        ("少々ご待ちください。", "ご待ちください", "keigo", "お待ちください"),
        ("会場までお案内します。", "お案内します", "keigo", "ご案内します"),
        ("父は銀行で働らきます。", "働らきます", "spelling", "働きます"),
        ("この漢字は読みずらいです。", "読みずらいです", "spelling", "読みづらいです"),
        ("いっしょに映画を見ましよう。", "見ましよう", "spelling", "見ましょう"),
        ("みずを のむたいです。", "のむたいです", "union", "のみたいです"),
        ("きのうのえいがはおもしろいかった。", "おもしろいかった", "union", "おもしろかった"),
        (
            "先生が「早く座りて」と言い、私は「本を読みています」と答えた。",
            "読みています",
            "onbin",
            "読んでいます",
        ),
    ],
)
def test_a_mistake_is_found_and_mended(text, wrong, code, right):
    assert found(text, "error")[-1] == (wrong, code, right)


@pytest.mark.parametrize(
    "text",
    [
        "毎日六時ごろ家に帰ります。",
        "行きは電車で、帰りはバスでした。",
        "兄と同じく、私も野球が好きだ。",
        "高いだけで、おいしくない。",
        "えきまではしっていきました。",
        "あの みせは ゆうめいじゃ ないです。",
        "ゆきこさんとまさとくんは同じクラスです。",
        "それ、ほんまにええんちゃう？今日は行かへんで。",
        "やばい、遅刻しちゃう。",
        "「書きて」ではなく「書いて」と言います。",
        "『風立ちて』という本を借りた。",
        "彼はさう言つて笑つてゐた。",
        "文を書きて人に遣はしけり。",
        "I ate sushi. 🍣 https://example.org/書きて",
        "",
    ],
)
def test_what_is_not_a_mistake_is_left_alone(text):
    assert found(text, "error") == []


def test_the_message_is_that_of_parse():
    (finding,) = kiyose.check("週末は本を読みて、寝ました。")
    with pytest.raises(kiyose.NoParse) as refusal:
        kiyose.parse("読みて")
    assert finding.message == refusal.value.message
    assert finding.to_dict("ja")["message"] == refusal.value.message_ja


def test_every_mistake_of_a_text_is_corrected_and_its_style_is_not():
    findings = kiyose.check("本を読みて、海で泳いて、寝るました。\nテレビを見てます。")
    assert findings.corrected() == "本を読んで、海で泳いで、寝ました。\nテレビを見てます。"
    assert pickle.loads(pickle.dumps(findings)).corrected() == findings.corrected()
    assert "<rt>泳いで</rt>" in findings._repr_html_()
    assert "<mark>泳いて</mark>" in findings[1]._repr_html_()


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("本《ほん》を読《よ》みて、寝ました。", "本《ほん》を読《よ》んで、寝ました。"),
        ("ﾃﾚﾋﾞの前で本を<b>読み</b>て、寝ました。", "ﾃﾚﾋﾞの前で本を<b>読んで</b>、寝ました。"),
        ("うちで　ほんを　よんて　います。", "うちで　ほんを　よんで　います。"),
    ],
)
def test_a_correction_keeps_ruby_markup_and_spaces(text, right):
    assert kiyose.check(text).corrected() == right


def test_no_space_is_left_inside_a_word():
    assert respaced("たかい くない です", "たかくないです") == "たかくない です"


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("これは私の傘じやありません。", "傘じゃありません"),
        ("この町は静かくないです。", "静かじゃないです"),
        ("この町は静かくない。それは問題である。", "静かではない"),
        ("この町は静かくない。でも、いやじゃないよ。", "静かじゃない"),
    ],
)
def test_a_negative_is_corrected_in_the_writers_style(text, right):
    assert found(text, "error")[0][2] == right


@pytest.mark.parametrize(
    ("text", "loose", "code", "standard"),
    [
        ("納豆が食べれません。", "食べれません", "ra-nuki", "食べられません"),
        ("明日は来れる。", "来れる", "ra-nuki", "来られる"),
        ("私に読まさせてください。", "読まさせてください", "sa-ire", "読ませてください"),
        ("本を読んでます。", "読んでます", "i-nuki", "読んでいます"),
        ("先生がおっしゃられた。", "おっしゃられた", "double-honorific", "おっしゃった"),
        ("本をお読みになられた。", "お読みになられた", "double-honorific", "お読みになった"),
        ("朝です。本を読んだ。夜です。", "読んだ", "mixed-style", "読みました"),
        ("朝だ。水は冷たくないです。", "冷たくないです", "mixed-style", "冷たくない"),
        ("朝です。これは問題である。", "問題である", "mixed-style", "問題です"),
    ],
)
def test_style_is_remarked_on_unless_switched_off(text, loose, code, standard):
    assert found(text, "style") == [(loose, code, standard)]
    assert kiyose.check(text, ignore=code) == kiyose.check(text, ignore=["style"]) == []


@pytest.mark.parametrize(
    "text",
    [
        "漢字が書けるし、納豆も食べられる。",
        "見れば分かる。",
        "先生は医者になられた。",
        "弟は「もう食べれない」と言いました。",
        "私の夢\n医者になりたいです。「頑張る。」と母に言いました。",
    ],
)
def test_good_style_gets_no_remark(text):
    assert kiyose.check(text) == []


def test_an_error_cannot_be_switched_off():
    with pytest.raises(kiyose.UsageError, match="onbin"):
        kiyose.check("本", ignore="onbin")


WORDS = ["本を", "読み", "ます", "高い", "かった", "見れ", "《よ》", "<b>", "ｶﾞ"]
LETTERS = "てるお「」。、ーっだ🍣 \n\u3099"


@settings(max_examples=60)
@given(st.lists(st.sampled_from([*WORDS, *LETTERS]), max_size=12).map("".join))
def test_findings_are_stretches_of_the_text_in_order(text):
    done = 0
    for finding in kiyose.check(text):
        assert done <= finding.start < finding.end
        assert text[finding.start : finding.end] == finding.text
        assert finding.text not in finding.suggestions
        done = finding.end


def test_a_mistake_is_diagnosed_once_and_slips_are_sought_only_if_needed(monkeypatch):
    calls = []

    def record(name):
        real = getattr(candidates, name)
        monkeypatch.setattr(candidates, name, lambda *given: calls.append(name) or real(*given))

    record("diagnose_grammar")
    record("with_slips")
    candidates._remembered.cache_clear()
    assert kiyose.check("本を読みて、寝た。\n" * 3).corrected() == "本を読んで、寝た。\n" * 3
    assert calls == ["diagnose_grammar"]


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("もう一度はなしてくたさい。", "もう一度はなしてください。"),
        ("バスに乗りいます。", "バスに乗ります。"),
        ("犬は大きくなかたです。", "犬は大きくなかったです。"),
    ],
)
def test_a_far_fetched_rule_does_not_end_the_search_for_a_slip(wrong, right):
    assert kiyose.check(wrong).corrected() == right


def test_a_sentence_that_ends_in_tonari_is_not_taken_for_classical():
    assert kiyose.check("本を読みて、寝たのは窓のとなり。")
