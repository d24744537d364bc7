"""The compiled tables and the sieves only save work."""

import gc
import weakref

import pytest

import kiyose
from kiyose.clause.compiled import SOUND_RULES
from kiyose.clause.diagnosis.lenient import parse_leniently
from kiyose.clause.grammar import ClauseGrammar, Settings, load
from kiyose.clause.shapes import Sounds
from kiyose.files import shipped
from kiyose.lexicon import Lexicon
from kiyose.phonology import Phonology, read_rules
from kiyose.script.kana import phonemes

RIGHT = "食べさせられたがらない 行っちゃった 来なければなりません お読みになる 高くなかったです"
WRONG = "書きた 食べらない 高いだ 痛いだので 行くです きれいくない 読みて ご読みになる 書けられる"


def analyses(parses):
    shapes = ([edge.item.value for edge in parse.words] for parse in parses)
    return sorted(zip(map(repr, shapes), [round(each.cost, 6) for each in parses], strict=True))


@pytest.fixture(scope="module")
def uncompiled():
    """The same rules as a file of one's own, which gets no sieve, over tables read afresh."""
    grammar = ClauseGrammar(Settings(grammar=str(shipped("cfg", "clause.cfg"))))
    grammar.lexicon = Lexicon()
    grammar.sounds = Sounds(Phonology(read_rules(SOUND_RULES, grammar.lexicon.kinds)))
    grammar.advice.__init__(grammar.sounds)
    return grammar


@pytest.mark.parametrize("text", RIGHT.split())
def test_a_right_form_has_the_same_parses_without_them(uncompiled, text):
    found = analyses(load(Settings()).parse(phonemes(text)))
    assert found and found == analyses(uncompiled.parse(phonemes(text)))


@pytest.mark.parametrize("text", WRONG.split())
def test_a_wrong_form_has_the_same_lenient_parses_without_them(uncompiled, text):
    found = analyses(parse_leniently(load(Settings()), phonemes(text)))
    assert found and found == analyses(parse_leniently(uncompiled, phonemes(text)))


def test_a_users_suffix_stays_out_of_the_shipped_tables(write):
    lexicon = write("mine.tsv", "form\tafter\ttags\n-(i)nyan\tverb\tCUTE\n")
    assert kiyose.Parser(lexicons=lexicon).parse("書きにゃん").tags == ["CUTE"]
    assert "CUTE" not in ClauseGrammar(Settings()).lexicon.tags


def test_what_is_remembered_does_not_keep_every_parser_alive():
    lexicons = []
    for _ in range(30):
        parser = kiyose.Parser(advice={"mine": lambda before, child: None})
        assert parser.parse("読んだことがある").patterns
        lexicons.append(weakref.ref(parser.clause_grammar.lexicon))
    gc.collect()
    assert lexicons[0]() is None
