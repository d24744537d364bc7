"""Verbs in kana are told apart by their context. Model-labelled."""

import pytest

import kiyose
from kiyose.sentence.readings.homophones import homophones


def first_verb(text):
    return next(token for token in kiyose.analyze(text)[0] if token.pos == "verb")


@pytest.mark.parametrize(
    ("text", "lemma", "headword"),
    [
        ("猫がいるようです。", "いる", "いる"),
        ("ビザがいる。", "いる", "要る"),
        ("何もいらない。", "いる", "要る"),
        ("バスをおります。", "おりる", "降りる"),
        ("母は家におります。", "おる", "おる"),
        ("もういちどいってください。", "いう", "言う"),
        ("がっこうへいってください。", "いく", "行く"),
        ("ギターをひきます。", "ひく", "弾く"),
        ("線をひきます。", "ひく", "引く"),
        ("いぬをかっています。", "かう", "飼う"),
        ("もういちど いって ください。", "いう", "言う"),
        ("タクシーを よんで ください。", "よぶ", "呼ぶ"),
        ("ほんを よんで ください。", "よむ", "読む"),
        ("お金が足りません。", "足りる", "足りる"),
        ("電気をつけてください。", "つける", "つける"),
        ("にほんにいったことがあります。", "いく", "行く"),
        ("電気がついています。", "つく", "点く"),
        ("壁に傷がついている。", "つく", "付く"),
        ("えきについて、でんわしました。", "つく", "着く"),
        ("机の上においてください。", "おく", "置く"),
    ],
)
def test_the_token_and_its_predicate_are_the_verb_meant(text, lemma, headword):
    verb, predicate = first_verb(text), kiyose.analyze(text)[0].predicates[0]
    assert (verb.lemma, predicate.headword) == (lemma, headword)
    assert verb.features["gloss"] == predicate.meaning


@pytest.mark.parametrize(
    ("text", "gloss", "predicate"),
    [
        ("電気について話す。", "about", "話す"),
        ("国によって違う。", "depending on", "違う"),
        ("予報によると晴れる。", "according to", "晴れる"),
        ("相手にとって大切だ。", "for", "大切だ"),
        ("日本において重要だ。", "in", "重要だ"),
    ],
)
def test_the_verb_of_a_compound_particle_has_that_meaning_and_is_no_predicate(
    text, gloss, predicate
):
    assert gloss in first_verb(text).features["gloss"]
    assert [each.lemma for each in kiyose.analyze(text)[0].predicates] == [predicate]


@pytest.mark.parametrize(
    ("text", "gloss"),
    [
        ("風邪を引いた。", "catch (a cold)"),
        ("おかねが ないから、かえません。", "can buy"),
        ("この ほんは あついです。", "thick"),
        ("きょうは あついです。", "hot (weather)"),
    ],
)
def test_an_idiom_a_potential_and_an_adjective_get_their_meanings(text, gloss):
    assert gloss in [token.features.get("gloss") for token in kiyose.analyze(text)[0]]


def test_an_auxiliary_shows_that_the_verb_is_a_living_one():
    assert "about" not in first_verb("汚れが服についている。").features["gloss"]


def test_every_word_of_the_table_is_listed():
    lexicon = kiyose.Parser().clause_grammar.lexicon
    lemmas = [*homophones(), "おりる", "よぶ", "足りる"]
    listed = {stem.headword for lemma in lemmas for stem in lexicon.look_up(lemma)}
    assert {row.word for rows in homophones().values() for row in rows} - listed == {""}
