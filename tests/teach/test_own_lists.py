"""Word lists as teachers type and save them. Lines are parted by / here."""

import json

import pytest

import kiyose
from kiyose.teach import drills
from kiyose.teach.own_lists import read_list
from kiyose.teach.word_lists import Listed, stem_of
from kiyose.web.app import create_app


@pytest.fixture(scope="module")
def grammar():
    return kiyose.Parser().clause_grammar


def read(grammar, text):
    entries = list(read_list(grammar, text.split("/")))
    words = [listed for entry in entries for listed in entry.words]
    return words, [text for entry in entries for text in entry.left_out]


@pytest.mark.parametrize(
    "text",
    [
        "泳ぐ/帰る/高い",
        *(between.join(["泳ぐ", "帰る", "高い"]) for between in "、,，;\t 　・／。"),
        "泳ぐ、帰る/高い",
        "泳ぐ, 帰る、高い",
        "泳ぐ(およぐ)、帰る（かえる）、高い【たかい】",
        "泳(およ)ぐ/帰[かえ]る/高《たか》い",
        "「泳ぐ」「帰る」「高い」",
        "1. 泳ぐ/2) 帰る/(3)高い",
        "１．泳ぐ/②帰る/3 高い",
        "a. 泳ぐ/b) 帰る/#3 高い",
        "・泳ぐ/- 帰る/□ 高い",
        "1. 泳ぐ 2. 帰る 3. 高い",
        "泳ぐ およぐ swim/帰る　かえる　to go home/高い たかい high, tall",
        "泳ぐ およぐ 帰る かえる 高い たかい",
        "泳ぐ - swim/帰る: go home/高い (high; tall)",
        "泳ぐ、およぐ/帰る、カエル/高い、たかい",
        "word\tmeaning/泳ぐ\tswim/帰る\treturn, go home, go back/高い\thigh",
        "泳ぐ;swim/帰る;return, go home, go back/高い;high",
        "meaning;word/swim;泳ぐ/return, go home, go back;帰る/high;高い",
        "単語,読み,品詞/泳ぐ,およぐ,動詞/帰る,かえる,動詞/高い,たかい,形容詞",
        "泳ぐ,およぐ,動詞/帰る,かえる,動詞/高い,たかい,い形容詞",
        "動詞,泳ぐ/自動詞,帰る/形容詞,高い",
        "泳ぐ,verb/帰る,verb/高い,adjective",
        "グループ,ことば/五段,泳ぐ/1グループ,帰る/イ形,高い",
        "第3課,泳ぐ/第3課,帰る/第4課,高い",
        "動詞/泳ぐ/帰る//形容詞/高い",
        "泳ぐ/帰る/形容詞/高い",
        "動詞,形容詞/泳ぐ,高い/帰る,",
        "単語,読み/泳ぐ,およぐ/単語,読み/帰る,かえる/読み,単語/たかい,高い",
        "単語,反対の語/泳ぐ,沈む/帰る,行く/高い,低い",
        "#,読み,単語/1,およぐ,泳ぐ/2,かえる,帰る/3,たかい,高い",
        "番号、単語、読み/1、泳ぐ、およぐ/2、帰る、かえる/3、高い、たかい",
        '単語,例/泳ぐ,"海で/遊ぶ"/"帰る、高い",',
        "| word | meaning |/|---|---|/| 泳ぐ | swim |/| 帰る | return |/| 高い | high |",
        "sep=;/#REF!;泳ぐ/2;帰る/3;高い",
        '番号,単語,意味/1,泳ぐ,"to\tswim"/2,帰る,go\thome/3,高い,high',
        "泳ぐ,およぐ/番号,動詞,て形/1,帰る,帰って/No,形容詞,例/1,高い,安い",
        "#separator:tab/# 食べる/泳ぐ\tswim/帰る\treturn/高い\thigh",
    ],
)
def test_every_layout_gives_the_same_words(grammar, text):
    words, left_out = read(grammar, text)
    assert (sorted(each.word for each in words), left_out) == (["帰る", "泳ぐ", "高い"], [])


@pytest.mark.parametrize(
    ("text", "words", "left_out"),
    [
        ("第3課のことば,,/番号,単語,読み/1,泳ぐ,およぐ", "泳ぐ", ["第3課のことば"]),
        ("グループ,おぼえるもの/五段,泳ぐ", "泳ぐ", ["グループ,おぼえるもの"]),
        ("勉強,学习/泳ぐ,游泳", "勉強 泳ぐ", ["学习", "游泳"]),
        ("1泊する/3人,さんにん/3泳ぐ/④学生", "1泊する 3人 泳ぐ 学生", []),
        ("静か(な),しずか/勉強(する),べんきょう(する)", "静か 勉強", []),
        ("第3課 家族/泳ぐ", "泳ぐ", ["第3課 家族"]),
        ("スポーツ,泳ぐ", "泳ぐ", ["スポーツ"]),
        ("帰る,かえる,戻る", "帰る", ["戻る"]),
        ("食べる,食べます", "食べる", ["食べます"]),
        ("泳ぐ およぐ 水の中を進む", "泳ぐ", ["水の中を進む"]),
        ("泳ぐ、ぬぽぽる、学生", "泳ぐ ぬぽぽる 学生", []),
        ("学生,がくせい,名詞/春,はる,名詞/言葉,ことば,word", "学生 春 言葉", []),
        ("単語,品詞/ぬぽぽる,動詞/静か,形容動詞/勉強,動詞", "ぬぽぽる 静か 勉強", []),
        ("単語,品詞/ぬぽぽる,動詞", "ぬぽぽる", []),
        ("word,meaning/意味,meaning/漢字,kanji/不規則,irregular", "意味 漢字 不規則", []),
        ("泳ぐ,およぐ/不規則,ふきそく/第4課", "泳ぐ 不規則", ["第4課"]),
        ("単語,読み/C++ & Co,およぐ", "C++ & Co", []),
        ("単語,読み/,およぐ", "およぐ", []),
        ("oyogu, swim/kaeru taberu", "oyogu kaeru taberu", []),
        ("およぐ、かえる", "およぐ かえる", []),
    ],
)
def test_what_is_not_drilled_is_accounted_for(grammar, text, words, left_out):
    found, left = read(grammar, text)
    assert (" ".join(each.word for each in found), left) == (words, left_out)


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("開く ひらく open", ("開く", "ひらく")),
        ("開く,(他),ひらく", ("開く", "ひらく")),
        ("擦る(する)", ("擦る", "する")),
        ("開く,あく", ("開く", "あく")),
        ("1. 開(ひら)く", ("開く", "ひらく")),
        ("読み,単語/ひらく,開く", ("開く", "ひらく")),
        ("かえる,帰る", ("帰る", "かえる")),
        ("かえる,変える", ("変える", "かえる")),
    ],
)
def test_a_reading_or_a_spelling_says_which_word_is_meant(grammar, text, key):
    (listed,), _ = read(grammar, text)
    stem = stem_of(grammar, listed)
    assert (stem.headword, stem.reading) == key


def test_a_repeated_word_is_inflected_once(grammar, monkeypatch):
    calls, make = [], drills.exercise
    monkeypatch.setattr(drills, "exercise", lambda *given: calls.append(given) or make(*given))
    plan = drills.Plan([stem_of(grammar, Listed("泳ぐ"))] * 500, ["past", "negative"])
    assert len(list(drills.exercises(grammar, plan))) == len(calls) == 2


def test_the_command_names_each_word_that_it_does_not_drill(cli, write):
    write("a.csv", "泳ぐ,およぐ,沈む\n高い\n帰る\n")
    done = cli("drill", "--file", "a.csv", "--forms", "potential", "--format", "json")
    assert {json.loads(line)["lemma"] for line in done.stdout.splitlines()} == {"泳ぐ", "帰る"}
    assert done.returncode == 0 and "a.csv:1: '沈む'" in done.stderr
    assert "1 of the 3 words" in done.stderr and "高い" in done.stderr
    full = cli("drill", "泳ぐ、帰る、高い", "--count", 1, "--format", "json")
    assert "2 of the 3 words" in full.stderr and "--count" in full.stderr


def test_the_page_takes_the_same_lists_and_refuses_what_it_would_leave_out():
    client = create_app().test_client()

    def sheet(words):
        query = {"words": words, "forms": "te-form", "seed": 1}
        return client.get("/drill.csv", query_string=query).text

    for words in (
        "1. 泳ぐ およぐ swim\r\n2. 学生",
        "泳ぐ,学生",
        "単語\t品詞\n泳ぐ\t動詞\n学生\t名詞",
    ):
        _, *rows = sheet(words).splitlines()
        assert sorted(row.split(",")[1] for row in rows) == ["学生で", "泳いで"]
    assert "is no word to drill" in sheet("帰る\tかえる\t戻る")
