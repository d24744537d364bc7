"""The mistakes that teachers see daily, and what is said of them. Model-labelled."""

import pytest

import kiyose


def refusal(text):
    with pytest.raises(kiyose.NoParse) as caught:
        kiyose.parse(text)
    return caught.value


def rows(table):
    return [tuple(row.split()) for line in table.strip().splitlines() for row in line.split("|")]


CORRECTIONS = """
学生くない 学生ではない | 雨かった 雨だった | 親切くて 親切で
銀行員くありません 銀行員ではありません | 学生だです 学生です | 高いだ 高い
高いでした 高かったです | 行くです 行きます | 行ったです 行きました
好きだかもしれない 好きかもしれない | 元気だはずです 元気なはずです | 学生んです 学生なんです
食べるながら 食べながら | 書くください 書いてください | 見てことがある 見たことがある
行きますつもりです 行くつもりです | 言いざるを得ない 言わざるを得ない | 書けられる 書ける
書かられる 書かれる | いいくない よくない | 散歩すった 散歩した | 働らく 働く | 食る 食べる
読みずらい 読みづらい | 買つた 買った | 行きましよう 行きましょう | おうきい おおきい
れんしゅします れんしゅうします | 見てくたさい 見てください | 行ってわいけない 行ってはいけない
wakarimashta わかりました | nomimas のみます | ご電話する お電話する | お連絡ください ご連絡ください
ご待ちください お待ちください | お見になる ご覧になる | お行きします 参ります
お座ってください お座りください | 短じかい 短い | 痛いだので 痛いので | 留守ようです 留守のようです
忘れないてね 忘れないでね | 聞って 聞いて | おいしです おいしいです
休でいます 休んでいます | たかいだ たかい | 大切だんです 大切なんです | 行かなきや 行かなきゃ
すらない しない | 泳ぎようになった 泳ぐようになった | 起こすかねない 起こしかねない
太るなので 太るので | 来ないだから 来ないから | 諦めわけにはいかない 諦めるわけにはいかない
借りって 借りて | 好きんです 好きなんです | 元気なかもしれない 元気かもしれない
寒くわない 寒くはない | 決めたらいいだ 決めたらいい | なさいて なさって | つかいて つかって
"""


@pytest.mark.parametrize(("text", "correction"), rows(CORRECTIONS))
def test_the_first_correction_is_the_form_meant(text, correction):
    error = refusal(text)
    assert error.suggestions[0] == correction
    assert all(map(kiyose.parse_all, error.suggestions))
    assert "「」" not in error.message_ja
    assert "{" not in error.message + error.message_ja and error.message != error.message_ja


@pytest.mark.parametrize(
    ("text", "english", "japanese"),
    [
        ("高いだ", "高い is an い-adjective, and takes no だ.", "「高い」はイ形容詞なので"),
        ("行くです", "行く is a verb, and takes no です.", "「行く」は動詞なので"),
        ("好きだかもしれない", "だ is not needed before かもしれない.", "「かもしれない」の前に"),
        ("学生だです", "だ is not needed before です.", "「です」の前に「だ」は"),
        (
            "きれいくない",
            "きれい is a な-adjective, although it ends in い,",
            "「きれい」は「い」で",
        ),
        (
            "帰ます",
            "帰る is an う-verb, although it ends in る, so its ます-form is 帰ります.",
            "「帰る」は",
        ),
        ("行いて", "行く is irregular: its て-form is 行って.", "「行く」は不規則に変化し"),
        (
            "食べるながら",
            "ながら follows the ます-stem (食べ), not the dictionary form.",
            "「ながら」は",
        ),
        ("書きますない", "The negative of 書きます is 書きません.", "「書きます」の否定形は"),
        ("ご電話する", "電話 takes お, not ご.", "「電話」には「ご」ではなく「お」"),
        ("働らく", "ら is part of the kanji's reading", "「ら」は漢字の読みに含まれる"),
    ],
)
def test_what_is_wrong_is_said_first_in_a_textbook_s_words(text, english, japanese):
    error = refusal(text)
    assert error.message.startswith(english) and error.message_ja.startswith(japanese)


@pytest.mark.parametrize(
    "text",
    [
        "時間ない",
        "早く来る",
        "大きく見せる",
        "学生がいる",
        "暑くも寒くもない",
        "再考を要する",
        "食べぽった",
        "行くぽった",
        "ご協力をお願いします",
        "泣いたり笑ったりする",
        "よく分かる",
        "書いて送る",
    ],
)
def test_what_is_not_recognised_is_not_called_a_mistake(text):
    try:
        kiyose.parse(text)
    except kiyose.NoParse as error:
        assert error.code in ("unknown-suffix", "sentence", "not-predicate")
        assert error.code == "sentence" or not error.suggestions


@pytest.mark.parametrize(
    "text",
    [
        "お電話する",
        "ご連絡ください",
        "お食べになる",
        "お会いする",
        "お返事する",
        "ご返事する",
        "遊びで",
    ],
)
def test_what_only_looks_like_a_mistake(text):
    assert kiyose.parse_all(text)


@pytest.mark.parametrize("text", ["頭がいい", "上がいい", "外でやろう"])
def test_a_short_sentence_is_not_taken_for_a_misshapen_word(text):
    assert refusal(text).code == "sentence"


@pytest.mark.parametrize("form", ["行きません", "買いました"])
def test_a_needless_ending_after_a_polite_form_quotes_that_form(form):
    assert f"「{form}」" in refusal(form + ("かった" if "ん" in form else "でした")).message_ja


@pytest.mark.parametrize(("text", "lemma"), [("書か", "書く"), ("読ま", "読む"), ("買わ", "買う")])
def test_a_verb_cut_off_before_its_ending_is_unfinished(text, lemma):
    assert (refusal(text).code, refusal(text).suggestions) == ("unfinished", [lemma])
