"""The textbook's accents, for accented and unaccented words of each class. Model-labelled."""

import json
import re

import pytest

import kiyose
from kiyose.clause.grammar import Settings, load
from kiyose.files import shipped
from kiyose.lexicon import accents
from kiyose.render.pitch import accent_html, accent_text
from kiyose.script import kana
from kiyose.tables import read_table

REQUESTS = ["NPST", "NEG", "POL", "GER", "PST", "-(r)eba", "-(i)tara", "VOL", "IMP", "NEG PST"]
VERBS = {
    "食べる": [2, 2, 3, 1, 1, 2, 1, 3, 2, 2],
    "調べる": [3, 3, 4, 2, 2, 3, 2, 4, 3, 3],
    "見る": [1, 1, 2, 1, 1, 1, 1, 2, 1, 1],
    "開ける": [0, 0, 3, 0, 0, 3, 3, 3, 0, 3],
    "寝る": [0, 0, 2, 0, 0, 2, 2, 2, 0, 2],
    "書く": [1, 2, 3, 1, 1, 1, 1, 2, 1, 2],
    "泳ぐ": [2, 3, 4, 2, 2, 2, 2, 3, 2, 3],
    "話す": [2, 3, 4, 2, 2, 2, 2, 3, 2, 3],
    "待つ": [1, 2, 3, 1, 1, 1, 1, 2, 1, 2],
    "読む": [1, 2, 3, 1, 1, 1, 1, 2, 1, 2],
    "帰る": [1, 3, 4, 1, 1, 1, 1, 3, 1, 3],
    "入る": [1, 3, 4, 1, 1, 1, 1, 3, 1, 3],
    "通る": [1, 3, 4, 1, 1, 1, 1, 3, 1, 3],
    "思い出す": [4, 5, 6, 4, 4, 4, 4, 5, 4, 5],
    "行く": [0, 0, 3, 0, 0, 2, 3, 2, 0, 3],
    "買う": [0, 0, 3, 0, 0, 2, 3, 2, 0, 3],
    "死ぬ": [0, 0, 3, 0, 0, 2, 3, 2, 0, 3],
    "遊ぶ": [0, 0, 4, 0, 0, 3, 4, 3, 0, 4],
    "来る": [1, 1, 2, 1, 1, 1, 1, 2, 1, 1],
    "する": [0, 0, 2, 0, 0, 2, 2, 2, 0, 2],
    "勉強する": [0, 0, 6, 0, 0, 6, 6, 6, 0, 6],
    "注意する": [1] * 10,
}


@pytest.mark.parametrize("verb", VERBS)
def test_the_textbook_forms_of_a_verb(verb):
    forms = [kiyose.generate(verb, *request.split())[0] for request in REQUESTS]
    assert [form.accent[0] for form in forms] == VERBS[verb]


def said(text):
    analysis = kiyose.parse(text)
    return re.sub(r" \[\d+\]|,", "", accent_text(analysis.reading, analysis.derivation.contours))


FORMS = """
高い たか＼い|高く た＼かく たか＼く|高かった た＼かかった たか＼かった
高ければ た＼かければ たか＼ければ|高いです たか＼いです|高そうだ たかそ＼うだ
大きく お＼おきく おおき＼く|よかった よ＼かった|赤い あかい￣ あか＼い
赤かった あか＼かった|赤くて あか＼くて|赤いです あか＼いです|静かでした し＼ずかでした
好きです すき＼です|猫です ね＼こです|橋です はし＼です|箸です は＼しです
学生だ がくせいだ￣|学生です がくせいで＼す|学生でしょう がくせいでしょ＼う
学生だった がくせいだ＼った|図書館です としょ＼かんです|日本語です にほんごで＼す
食べません たべませ＼ん|食べましょう たべましょ＼う|食べさせられた たべさせら＼れた
開けられた あけられた￣|食べたかった たべた＼かった|食べなさい たべなさ＼い
食べ始める たべはじめ＼る|遊びすぎた あそびす＼ぎた|食べています た＼べていま＼す
遊んでいます あそんでいま＼す|食べちゃった た＼べちゃった|遊んでも あそんで＼も
買うから かう＼から|買うでしょう かうでしょ＼う|買わないで かわな＼いで|愛して あ＼いして
付けて つ＼けて つけ＼て|お待ちください おまちくださ＼い|ご連絡します ごれんらくしま＼す
ください くださ＼い|すみません すみませ＼ん
"""


@pytest.mark.parametrize("row", re.split("[|\n]", FORMS.strip()))
def test_adjectives_nouns_and_longer_forms(row):
    text, _, wanted = row.partition(" ")
    assert said(text) == wanted


@pytest.mark.parametrize(
    "text", ["食べへん", "買うた", "ズモモる", "ありがとうございます", "お電話です", "行くばい"]
)
def test_no_accent_is_given_for_dialect_or_where_it_is_not_known(text):
    assert kiyose.parse(text).accent == []


@pytest.mark.parametrize("table", ["accent.tsv", "accent-shifts.tsv"])
def test_the_examples_beside_the_rules(table):
    rows = read_table(shipped("cfg", table), ["example"])
    for example in (each for row in rows for each in row["example"].split()):
        found = kiyose.parse_all(example.replace("＼", ""))
        assert example.find("＼") + 1 in {
            len("".join(kana.MORA.findall(each.reading)[:fall])) + bool(fall)
            for each in found
            for fall in each.accent
        }, example


def test_every_shipped_row_names_a_rule_or_a_number_and_every_taught_suffix_has_one():
    lexicon = load(Settings()).lexicon
    for suffix in lexicon.in_clauses:
        names = {choice.partition("@")[0] for choice in suffix.accent.split()}
        assert accents.numbers_in(suffix.accent) or names <= set(accents.rules()), suffix.key
    lacking = {s.form for s in lexicon.suffixes if s.is_generated and not (s.accent or s.register)}
    assert lacking <= {"-ku", "-(i)", "-(i)tarou", "-kattarou", "-dattarou"}


def test_a_fall_is_always_on_a_mora_that_can_bear_it():
    for word in [
        "考える",
        "通る",
        "頑張る",
        "大きい",
        "酸っぱい",
        "案じる",
        "綺麗だ",
        "持っていく",
    ]:
        for form in (form for row in kiyose.paradigm(word) for form in row.forms.values()):
            morae = kana.MORA.findall(form.reading)
            assert form.accent, form
            assert all(morae[fall - 1] not in "んっー" for fall in form.accent if fall), form


def test_a_users_lexicon_gives_accents_and_may_still_keep_notes_in_that_column(write):
    rows = [
        "spelling,reading,class,accent",
        '蛸る,たこる,consonant,"2,0"',
        "鮪る,まぐる,consonant,LHH",
    ]
    rows += ["食べる,たべる,vowel,0", "鰯る,いわる,consonant,9"]
    parse = kiyose.Parser(lexicons=write("mine.csv", "\n".join(rows))).parse
    assert [parse(text).accent for text in ("蛸らない", "鮪らない", "鰯る")] == [[3, 0], [], []]
    assert parse("食べない").accent == [0] and kiyose.parse("食べない").accent == [2]


def test_a_users_suffix_names_its_rule(write):
    table = "form,after,gives,tags,accent\n-(r)asar-,verb,consonant,SPON,{}\n"
    for cell, wanted in (("keep", [4]), ("", []), ("see p. 3", [])):
        parser = kiyose.Parser(lexicons=write(f"{len(cell)}.csv", table.format(cell)))
        assert parser.parse("食べらさる").accent == wanted


def test_the_step_that_decides_says_why():
    def deciding(text, lang="en"):
        return {s.morpheme: s.accent for s in kiyose.parse(text).explain(lang) if s.accent}

    assert list(deciding("遊ばせました")) == ["-(i)mas-"]
    assert list(deciding("食べています")) == ["-(i)te"]
    assert "unaccented word" in deciding("遊んだ")["asob-"]
    assert "長音" in deciding("大きく", "ja")["-ku"]


def test_the_line_is_over_the_high_morae_and_turns_down_at_each_fall():
    def lined(text):
        form = kiyose.parse(text).derivation
        html = accent_html(form.reading, form.contours[:1])
        spans = re.findall(r'<span style="([^"]*border[^"]*)">(.)', html)
        return "".join(mora + "＼" * ("right" in style) for style, mora in spans)

    assert [lined(text) for text in ("遊ぶ", "書く", "食べない")] == ["そぶ", "か＼", "べ＼"]
    assert lined("食べてください") == "た＼ださ＼"


@pytest.mark.parametrize("style", ["text", "markdown", "csv", "html", "json"])
def test_a_paradigm_has_accents_only_on_request(style):
    paradigm = kiyose.paradigm("書く")
    mark = '"accent": [2]' if style == "json" else "かか＼ない"
    assert mark in paradigm.format(style, accent=True) and mark not in paradigm.format(style)


def test_the_command(cli):
    assert json.loads(cli("parse", "高く", "--format", "json").stdout)["analyses"][0]["accent"] == [
        1,
        2,
    ]
    assert "かきま＼す [3]" in cli("paradigm", "書く", "--accent").stdout


def test_a_word_has_the_accent_of_the_dictionary_form_that_is_meant():
    words = kiyose.analyze("赤い橋の上で、箸を使って美味しいご飯を食べました。")[0].words
    assert {word.text: word.accent for word in words if word.text != "上"} == {
        **{"赤い": [0, 2], "橋": [2], "箸": [1], "使って": [0], "美味しい": [0, 3], "ご飯": [1]},
        **{"食べました": [2], "の": [], "で": [], "を": []},
    }
    assert words[1].to_dict()["accent"] == [2]


def test_a_word_list_has_accents_only_on_request(cli):
    listing = ["analyze", "橋を渡る。", "--format", "vocabulary"]
    assert "はし＼ [2]" in cli(*listing, "--accent").stdout and "＼" not in cli(*listing).stdout
    assert cli("analyze", "橋を渡る。", "--accent").returncode == 2


def test_a_word_in_kana_does_not_take_the_accent_of_a_homophone():
    assert [kiyose.parse(text).accent for text in ("それです", "ことです")] == [[3], [2]]
    words = kiyose.analyze("それは、あめがふることです。")[0].words
    assert [word.accent for word in words if word.accent] == [[0], [1], [1], [2]]
