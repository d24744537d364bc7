import csv
import io

import pytest

import kiyose
from kiyose.render.furigana import as_anki, as_furigana, as_html
from kiyose.render.hepburn import as_romaji
from kiyose.render.word_lists import as_vocabulary
from kiyose.script.ruby import split_ruby


def records(text):
    return [sentence.describe(["words"]) for sentence in kiyose.analyze(text)]


@pytest.mark.parametrize(
    ("text", "reading", "pieces"),
    [
        ("お母さん", "おかあさん", [("お", ""), ("母", "かあ"), ("さん", "")]),
        ("消しゴム", "けしごむ", [("消", "け"), ("しゴム", "")]),
        ("物の怪", "もののけ", [("物", "もの"), ("の", ""), ("怪", "け")]),
        ("一ヶ月", "いっかげつ", [("一ヶ月", "いっかげつ")]),
        ("コーヒー", "こーひー", [("コーヒー", "")]),
        ("本気と", "マジで", [("本気と", "マジで")]),
    ],
)
def test_ruby_stands_over_kanji_only(text, reading, pieces):
    assert split_ruby(text, reading) == pieces


def test_the_three_ways_to_write_ruby():
    sentences = records("弟に会う。")
    assert as_furigana(sentences) == "弟(おとうと)に会(あ)う。"
    assert as_anki(sentences) == "弟[おとうと]に 会[あ]う。"
    assert "<ruby>会<rp>(</rp><rt>あ</rt><rp>)</rp></ruby>う。" in as_html(sentences)


def test_a_users_text_stays_text():
    sentences = records("本<script>&[x]")
    assert "<script" not in as_html(sentences) + as_anki(sentences)
    assert as_anki(sentences).count("[") == 1


def test_markup_gives_way_to_the_authors_reading():
    assert as_furigana(records("吾輩《われ》は猫である")) == "吾輩(われ)は猫(ねこ)である"


@pytest.mark.parametrize(
    ("text", "romaji"),
    [
        ("弟に本をあげました。", "otōto ni hon o agemashita."),
        ("母は東京へ行こうと思う。", "haha wa tōkyō e ikō to omou."),
        ("明日は来るだろう。", "ashita wa kuru darō."),
        ("学生ではありません。", "gakusei de wa arimasen."),
        ("静かな部屋で勉強しています。", "shizuka na heya de benkyō shite imasu."),
        ("「こんにちは」と言った。", "“konnichiwa” to itta."),
        ("子牛とコーヒー", "koushi to kōhī"),
        ("禁煙の本屋で抹茶を飲む", "kin'en no hon'ya de matcha o nomu"),
        ("大きいパーティー", "ōkii pātī"),
        ("ツァーリだなぁ", "tsāri da nā"),
        ("6匹のiPhone", "roppiki no iPhone"),
    ],
)
def test_romaji_is_hepburn_in_words(text, romaji):
    assert as_romaji(records(text)) == romaji


def test_a_word_in_kana_has_its_everyday_meaning():
    table = as_vocabulary(records("家族のためのページのご利用は、そのときに"))
    meanings = {row[0]: row[2] for row in csv.reader(io.StringIO(table))}
    assert (meanings["ページ"], meanings["時"]) == ("page", "time, hour, moment")
    assert "use" in meanings["利用"]
    assert "sake" in meanings["ため"]


def test_a_vocabulary_has_dictionary_forms_with_meanings_and_counts():
    table = as_vocabulary(records("猫が来ない。日本語の本を読んで、また3冊読みました。"))
    rows = list(csv.reader(io.StringIO(table)))
    assert [
        [word, reading, meaning.split()[0].strip(","), n] for word, reading, meaning, n in rows
    ] == [
        ["word", "reading", "meaning", "count"],
        ["読む", "よむ", "read", "2"],
        ["猫", "ねこ", "cat", "1"],
        ["来る", "くる", "come", "1"],
        ["日本語", "にほんご", "Japanese", "1"],
        ["本", "ほん", "book", "1"],
        ["また", "また", "again", "1"],
    ]


def test_a_word_in_two_senses_is_one_row_and_an_idiom_is_listed_whole():
    table = as_vocabulary(records("壁に絵をかけた。魚にしょうゆをかけた。腹を立てた。"))
    rows = {row[0]: row for row in csv.reader(io.StringIO(table))}
    assert "腹を立てる" in rows and "腹" not in rows
    assert rows["かける"][3] == "2" and "hang" in rows["かける"][2] and "; " in rows["かける"][2]
