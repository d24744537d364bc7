import pytest

import kiyose


def refusal(text):
    with pytest.raises(kiyose.NoParse) as caught:
        kiyose.parse(text)
    return caught.value


@pytest.mark.parametrize(
    ("text", "code", "correction"),
    [
        ("書きた", "onbin", "書いた"),
        ("読んた", "onbin", "読んだ"),
        ("泳いて", "onbin", "泳いで"),
        ("書いだ", "onbin", "書いた"),
        ("書った", "onbin", "書いた"),
        ("行いた", "onbin", "行った"),
        ("帰ない", "union", "帰らない"),
        ("食べります", "union", "食べます"),
        ("書くない", "union", "書かない"),
        ("話すない", "union", "話さない"),
        ("高いかった", "union", "高かった"),
        ("静かくない", "union", "静かではない"),
        ("勉強すない", "irregular", "勉強しない"),
        ("あらない", "irregular", "ない"),
        ("食べませられる", "order", "食べられます"),
        ("kakita", "onbin", "かいた"),
    ],
)
def test_a_mistake_is_named_and_corrected(text, code, correction):
    error = refusal(text)
    assert error.code == code and correction in error.suggestions
    assert len(error.suggestions) <= 3 and all(map(kiyose.parse_all, error.suggestions))


def test_the_rule_is_given_in_plain_words_in_both_languages():
    error = refusal("「書きた」")
    assert error.position == 2
    assert error.message == (
        "書く is an う-verb that ends in く, so its past form is 書いた. "
        "(In derivational grammar: kak- loses its k before -(i)ta.)"
    )
    assert "イ音便" in error.to_dict("ja")["message"]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("", "empty"),
        ("hello world", "not-japanese"),
        ("I ate", "not-predicate"),
        ("12345", "not-japanese"),
        ("学校", "not-predicate"),
        ("私は本を読んだ", "sentence"),
        ("雨が降って、寒い", "sentence"),
        ("ゆっくり歩いた", "sentence"),
        ("食べぽった", "unknown-suffix"),
    ],
)
def test_what_is_no_predicate_is_told_so(text, code):
    assert refusal(text).code == code


def test_a_sentence_is_pointed_to_analyze_and_to_its_predicate():
    error = refusal("私は本を読んだ")
    assert "analyze" in error.message and error.suggestions == ["読んだ"]


@pytest.mark.parametrize(
    ("text", "corrections", "said"),
    [
        ("書けれる", ["書ける"], "書ける already says ‘can’, so れる is not added"),
        ("飲められる", ["飲める"], "飲める already says ‘can’, so られる is not added"),
        ("できれる", ["できる"], "できる already says ‘can’"),
        ("できられる", ["できる"], "できる already says ‘can’"),
        ("見えれる", ["見える"], "見える already says ‘can’"),
        ("食べれられる", ["食べられる"], "食べれる already says ‘can’"),
        ("行かないなければならない", ["行かなければならない"], "行かない is negative already"),
        ("行かないません", ["行きません"], "行かない is negative already"),
        ("食べませんなかった", ["食べませんでした"], "食べません is negative already"),
        ("ご連絡しいたします", ["ご連絡いたします"], "いたします takes the place of する"),
        ("ご説明するいたします", ["ご説明いたします"], "いたします takes the place of する"),
    ],
)
def test_what_is_said_twice_is_said_once(text, corrections, said):
    error = refusal(text)
    assert error.suggestions == corrections and said in error.message


@pytest.mark.parametrize(
    ("text", "correction"),
    [
        ("行きましたない", "行きませんでした"),
        ("高かったない", "高くなかった"),
        ("食べたいました", "食べたかったです"),
        ("食べたいません", "食べたくありません"),
        ("待ています", "待っています"),
        ("行かないいけません", "行かなければいけません"),
    ],
)
def test_no_correction_loses_what_was_meant(text, correction):
    assert refusal(text).suggestions == [correction]


@pytest.mark.parametrize(
    "text", ["見えられる", "分かれる", "分からせる", "書けなくなる", "書け得る"]
)
def test_what_only_looks_like_a_second_potential_is_right(text):
    assert kiyose.parse_all(text)
