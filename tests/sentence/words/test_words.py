"""`Sentence.words`: the dictionary's entry and its sense there. Model-labelled."""

import itertools
import json
import pickle

import pytest

import kiyose

YESTERDAY = "きのうは一日中雨が降っていたので、家から駅まで三十分かかりました。"
TEXTS = [
    YESTERDAY,
    "彼は腹を立てなかったが、女の子の面倒を見るのは三日間だけだった。",
    "わたしは いぬを にひき かっています。",
    "「吾輩《わがはい》は<b>猫</b>である」と、ｶﾞｲﾄﾞが3,500円で読めるiPhoneを見せた…",
    "1990年代に第3回の会議が開かれ、部屋は静まりかえった。",
    "<p></p>",
    "、。 を っ ない",
]


def words(text, parser=kiyose):
    return [word for sentence in parser.analyze(text) for word in sentence.words]


def word_at(text, start):
    found = words(text) + [part for word in words(text) for part in word.parts]
    return next(word for word in found if word.start == text.index(start))


def test_a_word_has_its_entry_its_sense_and_its_rivals():
    word = word_at("いぬをかっています", "かっ")
    assert word[:5] == ("かって", 3, 6, "飼う", "かう")
    assert (word.entry, word.sense) == (1312970, 1) and word.meaning.startswith("keep")
    assert ("買う", 1473740) in [(other.headword, other.entry) for other in word.others]


def test_words_and_phrases_agree():
    (sentence,) = kiyose.analyze(YESTERDAY)
    meanings = {word.text: word.meaning for word in sentence.words}
    assert meanings["三十分"] == "30 minutes" and "all day" in meanings["一日中"]
    assert {"一日中", "雨が", "三十分"} <= {phrase.text for phrase in sentence.phrases}


@pytest.mark.parametrize(
    ("text", "start", "headword", "meaning"),
    [
        ("友だちが本をくれました", "くれ", "くれる", "give"),
        ("日がくれました", "くれ", "暮れる", "dark"),
        ("ひるごはんをたべる", "ひる", "昼ご飯", "lunch"),
        ("次は私か。", "私", "私", "I"),
        ("宿題を忘れてもうた", "もう", "もう", "end up"),
        ("ドアを閉めてください", "くだ", "ください", "do for me"),
        ("壁に絵をかけた", "かけ", "かける", "hang"),
        ("駅まで一時間かかる", "かか", "かかる", "take"),
        ("雨が降っている", "いる", "いる", "-ing"),
        ("猫は静かだった", "静か", "静か", "quiet"),
        ("彼は学生だった", "だっ", "だ", "be"),
        ("これは本です", "は", "は", "topic"),
        ("戦争を生きのこった", "生き", "生き残る", "survive"),
    ],
)
def test_the_word_that_is_meant(text, start, headword, meaning):
    word = word_at(text, start)
    assert word.headword == headword and meaning in word.meaning


def test_a_predicate_has_the_meaning_of_its_word():
    (sentence,) = kiyose.analyze("魚にしょうゆをかけた。")
    assert sentence.words[-1].sense > 1
    assert sentence.predicates[0].meaning == sentence.words[-1].meaning


@pytest.mark.parametrize(
    ("text", "headword", "parts"),
    [
        ("腹を立てなかった", "腹を立てる", ["腹", "を", "立てなかった"]),
        ("目が覚めて", "目が覚める", ["目", "が", "覚めて"]),
        ("使い物になりません", "使いものにならない", ["使い物", "に", "なりません"]),
        ("途方にくれた", "途方にくれる", ["途方", "に", "くれた"]),
    ],
)
def test_an_idiom_is_found_through_its_inflections(text, headword, parts):
    (word,) = words(text)
    assert (word.headword, [part.text for part in word.parts]) == (headword, parts)


def test_a_compound_verb_is_one_word():
    (word,) = words("静まりかえった")
    assert word.reading == "しずまりかえる" and "silent" in word.meaning


@pytest.mark.parametrize(
    ("text", "unwanted"),
    [
        ("今日は晴れだ。", "今日は"),
        ("これは使い物になる。", "使いものにならない"),
        ("歯が痛い。", "はが"),
    ],
)
def test_what_only_looks_like_an_entry_is_not_one(text, unwanted):
    assert unwanted not in [word.headword for word in words(text)]


@pytest.mark.parametrize(
    ("number", "meaning"),
    [
        ("四十五分", "45 minutes"),
        ("3,500円", "3500 yen"),
        ("二万五千人", "25,000 people"),
        ("21世紀", "21st century"),
        ("1キロ", "1 kilo"),
        ("はちじ", "o'clock"),
        ("22本目", "22nd (long things)"),
        ("40年間", "40 years"),
        ("11月", "November"),
        ("2.5倍", "2.5 times as much"),
        ("007番", "number 007"),
    ],
)
def test_a_number_means_what_it_says(number, meaning):
    word = words(f"{number}です。")[0]
    assert word.text == number and meaning in word.meaning


@pytest.mark.parametrize("text", TEXTS)
def test_words_are_in_order_and_no_phrase_cuts_one(text):
    for sentence in kiyose.analyze(text):
        cuts = {phrase.start for phrase in sentence.phrases}
        assert all(a.end <= b.start for a, b in itertools.pairwise(sentence.words))
        for word in sentence.words:
            assert text[word.start : word.end] == word.text != ""
            inner = cuts.intersection(range(word.start + 1, word.end))
            assert inner <= {part.start for part in word.parts}
            assert (word.entry is None) == (word.sense is None)


def test_a_typed_space_between_phrases_is_a_boundary():
    (sentence,) = kiyose.analyze("あした あさ がっこう いきます")
    assert [phrase.text.strip() for phrase in sentence.phrases] == sentence.text.split()
    (sentence,) = kiyose.analyze("わたし は ほんを よんで います")
    assert [each.text.strip() for each in sentence.phrases] == [
        "わたし は",
        "ほんを",
        "よんで います",
    ]


def test_a_users_word_has_their_meaning(write):
    path = write("my.csv", "spelling,reading,pos,gloss\n角,すみ,noun,my corner\n")
    word = words("角に立つ", kiyose.Parser(lexicons=path))[0]
    assert (word.reading, word.meaning, word.entry) == ("すみ", "my corner", None)


def test_words_are_the_same_under_rewrite_rules_and_after_pickling():
    (sentence,) = kiyose.analyze(YESTERDAY)
    assert words(YESTERDAY, kiyose.Parser(rewrite=["school"])) == sentence.words
    assert pickle.loads(pickle.dumps(sentence)).words == sentence.words


def test_the_json_has_each_field(cli):
    answer = json.loads(cli("analyze", "腹を立てた", "--format", "json").stdout)
    (word,) = answer["sentences"][0]["words"]
    assert {
        *[
            "text",
            "start",
            "end",
            "headword",
            "reading",
            "meaning",
            "entry",
            "sense",
            "others",
            "parts",
        ]
    } <= {*word}
    assert [*word["parts"][2]["others"][0]] == ["headword", "reading", "meaning", "entry", "sense"]


def test_the_default_output_is_a_line_to_a_word_and_morphemes_are_a_flag_away(cli):
    lines = cli("analyze", "猫がいました。").stdout.splitlines()
    assert [line.split()[0] for line in lines] == ["猫がいました。", "猫", "が", "いました", "="]
    assert lines[1].split()[:3] == ["猫", "ねこ", "cat"]
    assert "-(i)mas-" in cli("analyze", "猫がいました。", "--format", "morphemes").stdout


def test_a_close_choice_shows_its_runner_up(cli):
    text = "かみ、はし、あめ、くも、かき、しろ、はな、かわ、ひ、みち、しお"
    close = [word for word in words(text) if word.is_close]
    shown = " ".join(cli("analyze", text).stdout.split())
    assert close and all(f"or {word.runner_up}" in shown for word in close)
    assert not words("猫がいる")[0].is_close


def test_wakati_has_the_cuts_of_the_morphemes(cli):
    texts = ["たかいから、よていをかえます", "おかねがないから、うちにかえる", YESTERDAY]
    cuts = [" ".join(t.surface for t in kiyose.analyze(text)[0] if t.surface) for text in texts]
    assert cli("analyze", *texts, "--format", "wakati").stdout.splitlines() == cuts
