"""Each sentence is written with the readings that it must get, in brackets."""

import re

import pytest

import kiyose
from kiyose.render.furigana import furigana
from kiyose.sentence.words.guessing import guess_compound
from kiyose.sentence.words.line import has_kanji


def read(text, parser=kiyose):
    return [token for sentence in parser.analyze(text) for token in sentence.morphemes]


def check(marked):
    assert furigana(read(re.sub(r"\(.*?\)", "", marked))) == marked


@pytest.mark.parametrize(
    "marked",
    [
        "水(みず)を飲(の)みに来(き)なさい。",
        "他(ほか)にもある。",
        "その他(た)の国(くに)",
        "そういう風(ふう)に言(い)う。",
        "冷(つめ)たい風(かぜ)が吹(ふ)く。",
        "海(うみ)にも行(い)った。",
        "会議(かいぎ)を行(おこな)った。",
        "あの方(かた)は右(みぎ)の方(ほう)へ行(い)った。",
        "何(なに)を食(た)べるか、何(なん)と言(い)うか。",
        "このカレーは辛(から)い。",
        "別(わか)れは辛(つら)い。",
        "学校(がっこう)に通(かよ)っている。",
        "トンネルを通(とお)った。",
        "雨(あめ)が降(ふ)りました。",
        "バスを降(お)りました。",
        "利害(りがい)が相反(あいはん)している。",
        "踵(きびす)を返(かえ)した。",
        "今日(きょう)は晴(は)れだ。",
    ],
)
def test_context_chooses_among_a_spellings_readings(marked):
    check(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "三百円(さんびゃくえん)です。",
        "猫(ねこ)が6匹(ろっぴき)いる。",
        "一人(ひとり)で11月(じゅういちがつ)2日(ふつか)に来(く)る。",
        "四月(しがつ)一日(ついたち)から一日(いちにち)休(やす)む。",
        "一通(ひととお)り読(よ)んだ。",
        "二十歳(はたち)になった。",
        "三分(さんぶん)の一(いち)",
        "あと十分(じゅっぷん)かかる。",
        "それで十分(じゅうぶん)です。",
        "四国(しこく)へ行(い)く。",
        "3日間(みっかかん)",
        "二(に)、三日(みっか)かかる。",
        "馬(うま)が八頭(はっとう)いる。",
        "1(ひと)つで1(いっ)か月(げつ)もつ。",
        "答(こた)えは42です。",
    ],
)
def test_numbers_are_read_with_their_counters(marked):
    check(marked)


@pytest.mark.parametrize(
    "marked",
    [
        "無人島(むじんとう)",
        "株式会社(かぶしきがいしゃ)",
        "焼(や)き菓子(がし)",
        "予定通(よていどお)りに進(すす)む。",
    ],
)
def test_a_compound_is_read_as_one_word(marked):
    check(marked)


def test_a_chosen_verb_brings_its_lemma_and_meaning():
    verb = next(token for token in read("海にも行った。") if token.pos == "verb")
    assert (verb.lemma, verb.features["gloss"]) == ("行く", "go")


def test_a_listed_word_in_an_unknown_one_keeps_its_reading():
    assert guess_compound("大和魂砲") == "やまとだましいほう"


def test_an_unknown_compound_is_guessed_and_says_so():
    tokens = read("鱻黌を見た。水を見た。")
    assert not has_kanji("".join(token.reading for token in tokens))
    guessed = "".join(token.surface for token in tokens if "guessed" in token.features)
    assert guessed == "鱻黌"


@pytest.mark.parametrize(
    "text",
    ["𪚲の𠀋", "々", "一々々", "〆る", "〇〇さん", "1,2,3.4.5日", "何", "兆兆匹", "百《ひゃく》千"],
)
def test_no_kanji_is_left_in_a_reading(text):
    tokens = read(text)
    assert "".join(token.surface for token in tokens) == text
    assert not has_kanji("".join(token.reading for token in tokens))


def test_an_authors_ruby_and_a_users_word_are_read_as_given(write):
    assert (
        "".join(token.reading for token in read("一人《いちにん》の風《ふう》")) == "いちにんのふう"
    )
    path = write("my.csv", "spelling,reading,pos\n角,すみ,noun\n")
    assert read("角に立つ", kiyose.Parser(lexicons=path))[0].reading == "すみ"
