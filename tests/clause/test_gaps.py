"""Only right forms come out."""

import pytest

import kiyose


def forms(request):
    return [analysis.text for analysis in kiyose.generate(*request.split())]


def table(lemma):
    return {form.text for row in kiyose.paradigm(lemma) for form in row.forms.values()}


@pytest.mark.parametrize(
    ("request_", "first", "never"),
    [
        ("話す CAUS PASS", "話させられる", "話さされる"),
        ("食べる CAUS PASS", "食べさせられる", "食べさされる"),
        ("する CAUS PASS", "させられる", "さされる"),
        ("見る HON", "ご覧になる", "お見になる"),
        ("行く HON POL", "いらっしゃいます", "お行きになります"),
        ("言う HUM", "申す", "お言いする"),
        ("電話する HUM", "電話いたす", "ご電話する"),
        ("知る PROG POL NEG", "知りません", "知っていません"),
        ("同じだ ATTR", "同じ", "同じな"),
    ],
)
def test_the_real_form_takes_the_place_of_the_regular_one(request_, first, never):
    assert forms(request_)[0] == first and never not in forms(request_)


@pytest.mark.parametrize(
    "request_", ["できる PASS", "できる POT", "ある PROG", "ある POT", "くれる DES"]
)
def test_a_form_that_does_not_exist_is_refused_with_the_reason(request_):
    with pytest.raises(kiyose.NoForm) as caught:
        forms(request_)
    assert caught.value.code == "gap"


def test_a_form_that_is_only_odd_has_a_note_and_is_left_out_of_the_table():
    (form,) = kiyose.generate("晴れる", "VOL")
    assert form.text == "晴れよう" and "rare" in form.note
    assert not table("晴れる") & {"晴れよう", "晴れましょう", "晴れたい", "晴れろ"}
    assert "知っている" in kiyose.generate("知る", "PROG", "NEG")[0].note
    assert kiyose.generate("書く", "VOL")[0].note == ""


@pytest.mark.parametrize(
    ("lemma", "has", "lacks"),
    [
        ("行く", "行かされる 行かせられる 行かなくて", "行いて"),
        ("高い", "高くないです 高くありません", "高いでした"),
        ("静かだ", "静かじゃない 静かではありません 静かな", "静かくない"),
        ("学生", "学生です 学生じゃなかった 学生なら", "学生な"),
        ("だ", "です でした じゃありません だったら", "な"),
        ("です", "だ ではない でしょう", "な"),
        ("あり得る", "あり得ない あり得た", "あり得られる あり得ている あり得よう"),
        ("ある", "ない ありません", "あらない あっている あれる あられる"),
        ("できる", "できない できている", "できられる できたい できろ"),
    ],
)
def test_a_paradigm_has_what_textbooks_teach_and_no_more(lemma, has, lacks):
    assert set(has.split()) <= table(lemma) and table(lemma).isdisjoint(lacks.split())


def test_each_word_that_the_tables_of_usage_name_as_a_special_verb_exists():
    lexicon = kiyose.Parser().clause_grammar.lexicon
    plain = (
        "見る 来る 行く いる する 言う 食べる 飲む 着る 寝る 知る くれる もらう 会う 聞く 借りる"
    )
    for lemma in plain.split():
        stem = lexicon.look_up(lemma)[0]
        special = [
            *lexicon.usage.special_verbs(stem, "HON"),
            *lexicon.usage.special_verbs(stem, "HUM"),
        ]
        assert special and all(map(lexicon.look_up, special)), lemma


@pytest.mark.parametrize(
    ("lemma", "has", "lacks"),
    [
        ("ござる", "ございます ございました", "ござりたい ござれる ござらない"),
        ("ない", "ないです ありません ありませんでした", "なくありません"),
        ("申し訳ない", "申し訳ありません", "申し訳なくありません"),
        ("いけない", "いけません", "いきません"),
        ("降る", "降られる 降らせる", "降りたい 降れる 降らせられる"),
        ("含む", "含まれる", "含みたい"),
        ("吹く", "吹ける 吹かれる", ""),
        ("完成する", "完成させる", "完成したい"),
    ],
)
def test_a_table_has_the_forms_that_a_textbook_gives(lemma, has, lacks):
    assert table(lemma) >= set(has.split()) and not table(lemma) & set(lacks.split())


@pytest.mark.parametrize("style", ["text", "markdown", "html"])
def test_a_table_has_kana_where_a_kanji_changes_its_sound(style):
    def shown(lemma):
        return kiyose.paradigm(lemma).format(style)

    assert "こない" in shown("来る") and "きます" in shown("来る")
    assert "もってこない" in shown("持って来る") and "かかない" not in shown("書く")
