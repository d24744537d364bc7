import nltk
import pytest

import kiyose


def rows(table):
    return [
        tuple(row.split()) for line in table.strip().splitlines() for row in line.split("|") if row
    ]


LINKING_AND_ONBIN = """
書く 書く kak-u | 食べる 食べる tabe-ru | 書きます 書く kak-imas-u | 食べない 食べる tabe-na-i
書こう 書く kak-ou | 食べよう 食べる tabe-you | 書いた 書く ka-ita | 泳いだ 泳ぐ oyo-ida
話した 話す hanas-ita | 待った 待つ mat-ta | 死んだ 死ぬ sin-da | 遊んだ 遊ぶ ason-da
読んで 読む yon-de | 取った 取る tot-ta | 買った 買う kat-ta | 書きたい 書く kak-ita-i
買わない 買う kaw-ana-i | 買います 買う ka-imas-u | 買えば 買う ka-eba | 書け 書く kak-e
食べろ 食べる tabe-ro | 書くな 書く kak-una | 書きましょう 書く kak-imas-you
書きません 書く kak-imas-en | 食べさせられたがらない 食べる tabe-sase-rare-tagar-ana-i
高かった 高い taka-katta | 高ければ 高い taka-kereba | 高うございます 高い tako-u-goza-imas-u
美しゅうございます 美しい utukusyu-u-goza-imas-u | 静かだった 静かだ sizuka-datta
"""
IRREGULAR = """
来た 来る k-ita | 来ない 来る ko-na-i | 来れば 来る ku-reba | 来い 来る ko-i
来させる 来る ko-sase-ru | した する s-ita | しない する si-na-i | される する s-are-ru
させる する s-ase-ru | しよう する si-you | せず する se-zu | せられる する se-rare-ru
勉強した 勉強する benkyou-s-ita | 勉強できる 勉強する benkyou-deki-ru
全うできる 全うする mattou-deki-ru | 愛しない 愛する aisi-na-i | 論ずれば 論ずる ronzu-reba
論ぜず 論ずる ronze-zu | 感ずべき 感ずる kanz-ubeki | 行きます 行く ik-imas-u | 問うた 問う tou-ta
くれ くれる kure | ください くださる kudasa-i | なさいます なさる nasa-imas-u
いらっしゃいます いらっしゃる irassya-imas-u | おっしゃい おっしゃる ossya-i
ございません ござる goza-imas-en | いい いい i-i | よかった よい yo-katta | よさそう よい yo-sa-sou
なさそう ない na-sa-sou | 言わさない 言う iw-as-ana-i
"""
AUXILIARIES = """
書いている 書く ka-ite-i-ru | 書いてはいる 書く ka-ite-wa-i-ru | 書いておく 書く ka-ite-ok-u
書いてもいい 書く ka-itemo-i-i | 書いてはいけない 書く ka-itewa-ike-na-i
書いてほしい 書く ka-ite-hosi-i | 読み始めた 読む yom-i-hazime-ta | 食べすぎた 食べる tabe-sugi-ta
読みやすい 読む yom-iyasu-i | 読みながら 読む yom-inagara | 読み方 読む yom-ikata
高くなる 高い taka-ku-nar-u | 読まなければならない 読む yom-ana-kereba-nar-ana-i
読まざるを得ない 読む yom-azaru-wo-e-na-i | 読むかもしれない 読む yom-u-ka-mo-sire-na-i
読むことができる 読む yom-u-koto-ga-deki-ru | 読むでしょう 読む yom-u-des-you
読んだらしい 読む yon-da-rasi-i | 読むのだ 読む yom-u-no-da | 読むべきだよ 読む yom-u-beki-da-yo
学生です 学生だ gakusei-des-u | お読みになる 読む o-yom-i-ni-nar-u
ご案内いたします 案内する go-annai-itas-imas-u | お待ちください 待つ o-mat-i-kudasa-i
読ませていただく 読む yom-ase-te-itadak-u | 読んだほうがいい 読む yon-da-hou-ga-i-i
読むしかない 読む yom-u-sika-na-i | 読もうと思う 読む yom-ou-to-omo-u
ご覧ください ご覧くださる gorankudasa-i | オススメします オススメする osusume-s-imas-u
"""


@pytest.mark.parametrize(
    ("text", "lemma", "segmentation"), rows(LINKING_AND_ONBIN + IRREGULAR + AUXILIARIES)
)
def test_the_best_analysis(text, lemma, segmentation):
    analysis = kiyose.parse(text)
    assert (analysis.lemma, analysis.segmentation, analysis.guessed) == (lemma, segmentation, False)


MARKED = """
食べてる colloquial 食べている | 寝てない colloquial 寝ていない
読んじゃった colloquial 読んでしまった | 書いといて colloquial 書いておいて
行かなきゃ colloquial 行かなければ | わかんない colloquial わからない | すげえ colloquial すごい
食べれる colloquial 食べられる | 読まさせる colloquial 読ませる | 食べさす colloquial 食べさせる
言ってんじゃん colloquial 言っているんじゃん | 知らんかった colloquial 知らなかった
行かへん kansai 行かない | 買うた kansai 買った | 読まんといて kansai 読まないでおいて
読まず classical - | 読まねば classical - | 読まむ classical -
"""


@pytest.mark.parametrize(("text", "register", "full"), rows(MARKED))
def test_marked_forms_name_their_register_and_full_form(text, register, full):
    analysis = kiyose.parse(text)
    assert (analysis.register, analysis.full_form or "-") == (register, full)


TAGGED = """
書かれた PASS.PST | 書ける POT.NPST | 書きたがる DES.DSP.NPST | 寒がる DSP.NPST
書きませんでした POL.NEG.POL.PST | 書いたら COND | 書こう VOL | 書くだろう NPST.CONJ | 高かろう CONJ
書きなさい IMP | 書かないで NEG.GER | 書いても GER.CONC
"""


@pytest.mark.parametrize(("text", "tags"), rows(TAGGED))
def test_tags(text, tags):
    assert kiyose.parse(text).tags == tags.split(".")


REFUSED = """
書きた 書くない 行いた 食べませられる 読んた 食べります 帰ない 高いかった 来らない 来ります あらない
書きますた 食べられさせ 書かないた 高くた 静かい 静かかった 食べたいない 読みて 泳いた 待ちて
書いたい 食べさせさせる 書きますます お書きる 良そう 大きだった 書くかもしれる 書かざるを得る
"""


@pytest.mark.parametrize("text", REFUSED.split())
def test_what_must_be_refused(text):
    assert kiyose.parse_all(text) == []


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("書きた", "onbin"),
        ("書くない", "union"),
        ("きれば", "irregular"),
        ("食べませられる", "order"),
    ],
)
def test_switching_off_the_right_advice_lets_a_form_through(text, advice):
    def has_analysis(without):
        return any(
            a.headword in ("書く", "来る", "食べる")
            for a in kiyose.Parser(without=without).parse_all(text)
        )

    assert has_analysis(advice)
    assert not has_analysis({"onbin", "irregular", "order"} - {advice})


def analyses(text):
    return [(a.lemma, *a.tags) for a in kiyose.parse_all(text)]


def test_real_ambiguity_is_kept():
    assert {("行く", "PST"), ("行う", "PST")} <= set(analyses("行った"))
    assert {("切れる", "NPST"), ("切る", "POT", "NPST")} <= set(analyses("切れる"))
    assert {("おかす", "NEG", "NPST"), ("おく", "CAUS", "NEG", "NPST")} <= set(
        analyses("おかさない")
    )


@pytest.mark.parametrize(
    "text",
    ["書いた", "食べさせられたがらない", "読んでいます", "勉強しました", "静かです", "高くない"],
)
def test_a_plain_form_has_one_analysis(text):
    assert len(analyses(text)) == 1


def test_a_word_keeps_its_usual_reading_whatever_its_habits():
    assert not [a for a in kiyose.parse_all("言わさない") if a.reading.startswith("ゆ")]


def test_the_passive_lists_its_other_senses():
    assert kiyose.parse("食べられる").morphemes[1].senses == ("HON", "POT")
    assert kiyose.parse("書かれる").morphemes[1].senses == ("HON",)


def test_a_suppletive_verb_is_its_own_lemma_and_names_the_plain_one():
    analysis = kiyose.parse("召し上がった")
    assert analysis.lemma == "召し上がる" and "食べる" in analysis.plain


def test_an_auxiliary_builds_on_a_finished_clause():
    assert kiyose.parse("書いてはいる").tree == nltk.Tree.fromstring(
        "(VPred (Stem (VPred (Verb ka) (GVSfx ite)) (Link wa) (Aux i)) (GVSfx ru))"
    )


@pytest.mark.parametrize(
    ("text", "lemma"),
    [
        ("ズモらされた", "ズモる"),
        ("ズモかった", "ズモい"),
        ("ズモモしている", "ズモモする"),
        ("何してんの", "何する"),
    ],
)
def test_an_unknown_stem_is_guessed(text, lemma):
    analysis = kiyose.parse(text)
    assert (analysis.lemma, analysis.guessed) == (lemma, True)


@pytest.mark.parametrize("text", ["書きた", "食べぽった", "行くぽった", "テーブル", "ズモ"])
def test_a_mistake_or_a_noun_is_not_a_new_verb(text):
    assert kiyose.parse_all(text) == []


@pytest.mark.parametrize(
    "text",
    ["食べ" + "させ" * 48 + "る", "食べ" + "ていて" * 32, "食べ" + "てい" * 48 + "る", "な" * 100],
)
def test_repetition_does_not_blow_up(text):
    assert len(kiyose.parse_all(text)) <= 50


def test_with_no_advice_the_chart_stops_at_its_limit(monkeypatch):
    monkeypatch.setattr("kiyose.limits.CHART_EDGES", 500)
    with pytest.raises(kiyose.LimitError, match="edges"):
        kiyose.Parser(without=["order", "union"]).parse_all("食べ" + "させ" * 30)


def test_past_the_limit():
    with pytest.raises(kiyose.LimitError, match="100 characters"):
        kiyose.parse_all("あ" * 101)


def test_a_chart_with_no_advice_stays_within_the_limit():
    parser = kiyose.Parser(without=["union", "onbin", "irregular", "order"])
    assert "tagar" in str(parser.chart("食べさせられたがらない"))


def test_a_noun_that_only_ends_compounds_is_no_stem():
    headwords = [each.headword for each in kiyose.parse_all("いないみたいです")]
    assert headwords[0] == "いる" and "以内だ" not in headwords
    assert kiyose.parse("三日以内です").lemma == "三日以内だ"
