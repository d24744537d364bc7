"""What a learner or a teacher types, and the answer that a teacher would give. Model-labelled."""

import pytest

import kiyose


def rows(table):
    return [tuple(row.split()) for line in table.strip().splitlines() for row in line.split("|")]


NOUNS = """
雨なので 雨だ | 事実である 事実だ | 学生のようだ 学生だ | 学生っす 学生だ | なんですか 何だ
どうですか どうだ | 田中さんです 田中さんだ | お宿です 宿だ | ねこです 猫だ | gakusei_desu 学生だ
三時です 三時だ | 私のです 私だ | 誰だったっけ 誰だ | そうです そうだ | 医者になりたい 医者だ
多くの 多くだ | 同じはずだ 同じだ | 興味ない 興味だ | 時間ありますか 時間だ
残念ながら 残念だ | 静かにね 静かだ | でした だ | 犯人に違いない 犯人だ
"""
FIRST_ANSWERS = """
行った 行く | ならう 習う | あけて 開ける | 降りたい 降りる | いたいです 痛い | かいたい 買う
多くいます 多い | 休めません 休む | 撮れます 撮る | やくにたって 役に立つ
benkyoo_simasyoo 勉強する
来るはずがない 来る | 発展させるであろう 発展する
"""


@pytest.mark.parametrize(("text", "headword"), rows(NOUNS + FIRST_ANSWERS.lstrip()))
def test_the_first_answer(text, headword):
    analysis = kiyose.parse(text.replace("_", " "))
    assert (analysis.headword, analysis.guessed) == (headword, False)


def test_a_compound_noun_is_marked_as_guessed_since_its_reading_may_change():
    analysis = kiyose.parse("猫語学校です")
    assert (analysis.lemma, analysis.guessed) == ("猫語学校だ", True)


@pytest.mark.parametrize(
    ("text", "readings"), [("開く", "あく ひらく"), ("止める", "とめる やめる")]
)
def test_every_real_reading_is_kept(text, readings):
    assert set(readings.split()) <= {analysis.reading for analysis in kiyose.parse_all(text)}


REGISTERS = """
食べやがれ 食べる colloquial | 思っちゃいない 思う colloquial | やっか やる colloquial
食べないどく 食べる colloquial | 知らね 知る colloquial | 食べんとする 食べる classical
行かなあかん 行く kansai | せなあかん する kansai | 行くで 行く kansai | 忘れてもうた 忘れる kansai
行きまっせ 行く kansai | 知りまへん 知る kansai | 食べよる 食べる western | 寒いけん 寒い western
行くばい 行く kyushu | 行くべ 行く eastern | 行くずら 行く central | 行くぞい 行く role
泣くでない 泣く role | 好きくない 好きだ slang | 恋うて 恋う standard | 行かされる 行く standard
"""


@pytest.mark.parametrize(("text", "lemma", "register"), rows(REGISTERS))
def test_a_register_is_labelled_truthfully(text, lemma, register):
    analysis = kiyose.parse(text)
    assert (analysis.lemma, analysis.register) == (lemma, register)


@pytest.mark.parametrize("text", ["書いたら", "食べたり", "行くから", "高いです", "読んで"])
def test_a_plain_form_has_no_analysis_in_a_dialect(text):
    assert {analysis.register for analysis in kiyose.parse_all(text)} <= {"standard", "colloquial"}


@pytest.mark.parametrize(
    ("text", "cut"),
    [
        ("書くときに", "書く（動詞・連体形） + とき（名詞） + に（助詞）"),
        ("書いたので", "書い（動詞・連用形） + た（助動詞・連体形） + ので（助詞）"),
        (
            "書くことができる",
            "書く（動詞・連体形） + こと（名詞） + が（助詞） + できる（動詞・終止形）",
        ),
        ("書くだろう", "書く（動詞・終止形） + だろ（助動詞・未然形） + う（助動詞・終止形）"),
        ("勉強した", "勉強し（動詞・連用形） + た（助動詞・終止形）"),
        ("静かです", "静かです（形容動詞・終止形）"),
        ("学生です", "学生（名詞） + です（助動詞・終止形）"),
    ],
)
def test_school_grammar(text, cut):
    assert kiyose.parse(text).school == cut


def test_the_last_kanji_of_a_compound_noun_is_read_as_a_suffix():
    assert kiyose.parse("会議中だ").reading == "かいぎちゅうだ"


def test_a_suffix_in_a_compound_has_its_own_meaning_and_not_a_homophones():
    assert kiyose.parse("女優さんですか").meaning == "actress + Mr, Ms"


@pytest.mark.parametrize(
    ("text", "headword"),
    [
        ("いいんです", "良い"),
        ("いいんじゃない", "良い"),
        ("ないんですよ", "無い"),
        ("そうなんですか", "そうだ"),
        ("どうなんでしょう", "どうだ"),
        ("しんだんです", "死ぬ"),
        ("しそうです", "する"),
        ("したいですか", "する"),
        ("しないかな", "する"),
        ("やろうかな", "やる"),
        ("ひろう", "拾う"),
        ("嫌んなっちゃった", "嫌だ"),
        ("雨んなる", "雨だ"),
    ],
)
def test_everyday_speech_is_not_taken_for_a_word_that_sounds_the_same(text, headword):
    assert kiyose.parse(text).headword == headword


def test_tenai_is_the_negative_of_teiru():
    assert kiyose.parse("食べてない").tags == ["GER", "PROG", "NEG", "NPST"]


@pytest.mark.parametrize(
    ("text", "register", "full_form"),
    [
        ("食べとうない", "kansai", "食べたくない"),
        ("早うなる", "kansai", "早くなる"),
        ("高う", "kansai", "高く"),
        ("高うございます", "standard", None),
        ("うれしゅう存じます", "standard", None),
        ("ありがとう", "standard", None),
        ("来てくれてありがとう", "standard", None),
        ("元気んなる", "colloquial", "元気になる"),
    ],
)
def test_a_sound_change_is_standard_only_where_the_standard_has_it(text, register, full_form):
    analysis = kiyose.parse(text)
    assert (analysis.register, analysis.full_form) == (register, full_form)
