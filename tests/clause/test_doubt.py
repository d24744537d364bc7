"""Which derivations are weighed against the mistakes that they could be. That takes a diagnosis."""

import pytest

import kiyose
from kiyose.clause.grammar import Settings, load
from kiyose.clause.parsing.doubt import is_beyond_doubt, margin_of_doubt
from kiyose.clause.parsing.parser import parse_listed


def best(text):
    return parse_listed(load(Settings()), text)[0]


@pytest.mark.parametrize(
    "text",
    [
        "書かなかった",
        "行かへん",  # A dialect's suffix on an everyday word
        "成されておらず",  # Its classical suffix is far from the stem.
        "イジられた",  # Nobody types katakana by a slip.
        "オーボエです",
        "忌憚です",
    ],
)
def test_what_no_slip_would_give_is_accepted_at_once(text):
    assert is_beyond_doubt(best(text))


@pytest.mark.parametrize(
    "text",
    ["好きんです", "すらない", "れんしゅします", "聞って", "育ました", "休でいます", "できれる"],
)
def test_a_rare_word_that_a_slip_would_give_loses_to_the_slip(text):
    assert margin_of_doubt(best(text)) is not None and not kiyose.parse_all(text)


def test_the_rarer_the_word_the_less_a_mistake_has_to_win_by():
    assert margin_of_doubt(best("れんしゅします")) < margin_of_doubt(best("かたなです"))


@pytest.mark.parametrize(
    "text",
    ["謎です", "苦ではない", "帰りでした", "くさりだ", "独身でいます", "はやいー", "雨ちゃう"],
)
def test_an_uncommon_word_stands_where_no_mistake_is_likelier(text):
    assert kiyose.parse_all(text)


@pytest.mark.parametrize(
    ("text", "lemma"), [("マスクして", "マスクする"), ("コンボしたいです", "コンボする")]
)
def test_a_loanword_with_suru_is_not_taken_for_a_mistake(text, lemma):
    assert kiyose.parse(text).lemma == lemma


def test_an_adverb_and_suru_are_no_new_verb():
    assert not kiyose.parse_all("結構します")
