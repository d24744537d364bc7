"""What users stored with the first release opens whole."""

from pathlib import Path

import pytest

import kiyose

STORED = Path(__file__).with_name("version-1")


CLAUSES = """
食べさせられたがらない 読んではいません 勉強はしなかった お書きになる 静かでした 学生ではない
読むことができる 読むこともできない 読んだことがあります 読むかもしれない 読むに違いない
読んだほうがいい 読むしかない 読まざるを得ない 読むことにした 読もうと思う
"""


@pytest.mark.parametrize("text", CLAUSES.split())
def test_the_first_clause_grammar_takes_what_it_took(text):
    stored = kiyose.Parser(grammar=STORED / "clause.cfg").parse(text)
    assert (stored.lemma, stored.tags) == (kiyose.parse(text).lemma, kiyose.parse(text).tags)


def test_a_lexicon_gives_its_stems_suffixes_and_words():
    parser = kiyose.Parser(lexicons=STORED / "lexicon.csv")
    assert parser.parse("鮪らなかった").meaning == "lie about like a tuna"
    assert not parser.parse("プニかった").guessed
    assert parser.generate("書く", "SCORN", "PST")[0].text == "書きくさった"
    assert parser.parse("書いたにゃん").register == "cat"
    assert parser.parse("書きかも").tags == ["INF", "POSS"]
    assert parser.analyze("猫語を学ぶ")[0].morphemes[0].reading == "ねこご"


def test_rules_fire():
    (sentence,) = kiyose.Parser(rewrite=STORED / "words.rules").analyze("猫について書きません")
    assert [word.surface for word in sentence if word.surface] == [
        "猫",
        "について",
        "書き",
        "ません",
    ]
    assert sentence.morphemes[0].features["says"] == "にゃあ"


def test_each_kind_of_cost_still_counts():
    analyze = kiyose.Parser(costs=STORED / "costs.tsv").analyze
    assert analyze("猫語学")[0].morphemes[0].reading == "ねこごがく"
    assert analyze("話した")[0].cost < analyze("話して")[0].cost - 20
    assert analyze("話すはず")[0].cost < analyze("話すわけ")[0].cost - 20
