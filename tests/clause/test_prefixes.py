"""The predicates that running text begins with, and where the grammar lets none go on."""

import pytest

import kiyose
from kiyose.clause.grammar import Settings, load
from kiyose.clause.parsing.nouns import listed_nouns
from kiyose.clause.parsing.prefixes import predicates_from


def found(words, as_noun=False):
    """`words` is a text with | after each word."""
    grammar, text = load(Settings()), words.replace("|", "")
    ends = [len(words[:at].replace("|", "")) for at, each in enumerate(words) if each == "|"]
    stems = listed_nouns(grammar.lexicon, text) if as_noun else None
    return predicates_from(grammar, text, stems, ends)


@pytest.mark.parametrize(
    ("words", "texts"),
    [
        ("寝る| |前|に| |本|", ["寝る 前に", "寝る 前", "寝る"]),
        ("行こ〜|よ|。|", ["行こ〜よ", "行こ〜"]),
        ("降って|も|行く|", ["降っても", "降って"]),
        ("持って|は|いかない|", ["持ってはいかない", "持っては", "持って"]),
        ("暗くて|よく|見えない|", ["暗くて"]),
        ("なくても|よく|なる|", ["なくてもよくなる", "なくても"]),
        ("読む|の|は|", ["読むの", "読む"]),
        ("", []),
    ],
)
def test_each_prefix_that_is_a_predicate(words, texts):
    assert [each.text for each in found(words)] == texts


def test_a_noun_and_a_particle_are_no_predicate():
    assert found("未知|の|", as_noun=True) == []
    assert [each.text for each in found("雨|です|か|", as_noun=True)] == ["雨ですか", "雨です"]


@pytest.mark.parametrize("text", ["忘れてもうた", "行ったことがあります", "かえらなかったんです"])
def test_a_prefix_is_analysed_as_it_is_alone(text):
    (inside,) = found(f"{text}|が来た")
    alone = kiyose.parse(text)
    assert (inside.headword, inside.romaji()) == (alone.headword, alone.segmentation)


@pytest.mark.parametrize("text", ["降っても行く", "呼んでも来ない", "暗くてよく見えない"])
def test_two_clauses_are_not_one_predicate(text):
    with pytest.raises(kiyose.NoParse) as caught:
        kiyose.parse(text)
    assert caught.value.code == "sentence"
