"""Text in kana, as beginners write it."""

import pytest

import kiyose
from kiyose.sentence.costs import Costs
from kiyose.sentence.lattice.kana_table import is_in_kana


def words(text):
    parser = kiyose.Parser(rewrite="juman")
    return " ".join(t.surface for s in parser.analyze(text) for t in s if t.surface.strip())


@pytest.mark.parametrize(
    "cut",
    [
        "きのう がっこう で しゅくだい を し ました 。",
        "あね は びょういん で はたらいて い ます 。",
        "らいしゅう の しけん が しんぱいです 。",
        "にわ に おおきな いぬ が い ます 。",
        "私 は まいあさ ぎゅうにゅう を のみ ます 。",
        "だいどころ に やさい が あり ませ ん 。",
    ],
)
def test_common_words_are_found_by_their_readings(cut):
    assert words(cut.replace(" ", "")) == cut


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("わたしは がくせいです。", True),
        ("私はまいあさぎゅうにゅうをのみます。", True),
        ("私は毎朝牛乳を飲みます。", False),
        ("コンピューター", False),
        ("はい", False),
    ],
)
def test_which_sentences_have_few_kanji(text, expected):
    assert is_in_kana(text) is expected


def test_a_space_says_where_a_word_starts_and_is_a_token_of_its_own():
    assert words("くるま でまつ").split()[0] == "くるま"
    assert words("くる までまつ").split()[0] == "くる"
    (sentence,) = kiyose.analyze("ねこ が　ねる")
    assert [(t.surface, t.pos) for t in sentence][1:4] == [
        (" ", "symbol.space"),
        ("が", "particle.case"),
        ("　", "symbol.space"),
    ]


def test_a_suffix_set_apart_is_still_the_verb_s():
    (sentence,) = kiyose.analyze("パンを たべ ました")
    assert [(each.lemma, each.tags) for each in sentence.predicates] == [("たべる", ["POL", "PST"])]


def test_the_kana_part_is_added_to_the_ordinary_costs():
    ordinary = Costs({"w a": 1.0}, {("noun.common 猫", "x"): 2.0, ("y", "x"): 1.0}, {"猫"})
    change = Costs({"w a": 0.5, "w b": 1.0}, {("y", "x"): -1.0}, {"ねこ"})
    assert ordinary.changed_by(change) == Costs({"w a": 1.5, "w b": 1.0}, {("y", "x"): 0}, {"ねこ"})
    assert ordinary.weights == {"w a": 1.0}


@pytest.mark.parametrize(
    ("text", "verb"), [("きょうは つかれたから もう ねる。", "ねる"), ("のみ たい", "のむ")]
)
def test_a_space_parts_two_words_but_not_a_stem_from_its_suffix(text, verb):
    assert kiyose.analyze(text)[0].predicates[-1].lemma == verb
