"""Particles, the copula, formal nouns and auxiliaries get meanings by grammar. Model-labelled."""

import pytest

import kiyose
from kiyose.files import shipped
from kiyose.lexicon.dictionary import forms_of
from kiyose.render.terminal import width
from kiyose.render.word_lists import is_content_word
from kiyose.render.words import as_words
from kiyose.tables import read_table


def word_in(text, written):
    return next(word for word in kiyose.analyze(text)[0].words if word.text == written)


@pytest.mark.parametrize(
    ("text", "written", "meaning", "sense"),
    [
        ("明日は雨ですよ。", "よ", "tells the listener", None),
        ("鍵をかけるのを忘れた。", "の", "makes a noun", 2),
        ("家から駅まで歩きます。", "まで", "as far as", 2),
        ("九時から五時まで働く。", "まで", "until", 1),
        ("それ、うけるんだけど。", "だ", "be, is", 1),
        ("このボタンを押すと、ドアが開きます。", "と", "if, when", 1),
        ("行くと言いました。", "と", "what is said", 4),
        ("兄と映画を見た。", "と", "and; with", None),
        ("この薬は頭痛に効く。", "に", "to, at or for", None),
        ("妹は医者になりたい。", "に", "becomes", 2),
        ("バスで学校に通っています。", "で", "a means", None),
        ("歯を磨かなければなりません。", "なりません", '"must"', 1),
        ("ここで泳いではいけません。", "いけません", '"must not"', 1),
        ("医者になりました。", "なりました", "become", 1),
        ("家を出たところです。", "ところ", "have just done", 11),
        ("これから出かけるところです。", "ところ", "about to", 10),
        ("静かなところに住みたい。", "ところ", "place, site", 1),
        ("この靴は十年もった。", "この", "this", 1),
        ("食べてから寝る。", "から", "after", 6),
        ("寒いから窓を閉めてください。", "から", "because", 3),
        ("高くても買います。", "も", "even if", 4),
        ("窓が開けてある。", "ある", "has been done", None),
        ("学生じゃない。", "ない", "not", 1),
    ],
)
def test_a_function_word_has_the_meaning_that_its_neighbours_give(text, written, meaning, sense):
    word = word_in(text, written)
    assert meaning in word.meaning
    assert not word.is_close
    assert sense is None or word.sense == sense


def test_every_row_names_an_entry_and_a_sense_of_its_word():
    for row in read_table(shipped("lexicon", "function-words.tsv"), ["words"]):
        word = row["words"].split()[0]
        forms = [*forms_of(word), *forms_of(word + "だ"), *forms_of(word + "です")]
        senses = {(str(f.entry), str(s.number)) for f in forms for s in f.senses}
        assert not row["entry"] or (row["entry"], row["sense"] or "1") in senses, row.line


@pytest.mark.parametrize(
    ("text", "idiom", "literal"),
    [
        ("川で足を洗った。", "足を洗った", "洗う (wash)"),
        ("足の骨が折れた。", "骨が折れた", "骨 (bone)"),
    ],
)
def test_an_idiom_that_may_be_literal_has_its_words_as_runner_up(text, idiom, literal):
    word = word_in(text, idiom)
    assert word.is_close
    assert literal in word.runner_up


@pytest.mark.parametrize("idiom", ["腹を立てた", "歯を磨く", "鍵をかける"])
def test_a_sure_or_plain_idiom_has_no_literal_runner_up(idiom):
    assert "+" not in word_in(idiom + "。", idiom).runner_up


def test_a_vocabulary_has_no_numerals():
    words = kiyose.analyze("十と三と七の中から何を選ぶ。")[0].words
    listed = {word.headword for word in words if is_content_word(word)}
    assert listed >= {"何", "選ぶ"}
    assert listed.isdisjoint("十三七")


def test_meanings_stay_in_one_column_beside_a_long_dictionary_form():
    (sentence,) = kiyose.analyze("猫が一生懸命勉強して、堪忍袋の緒が切れた。")
    lines = as_words([sentence.record._replace(words=sentence.words)]).splitlines()[1:]
    starts = [word.meaning[:8] for word in sentence.words]
    columns = {width(line[: line.find(s)]) for s in starts for line in lines if f"  {s}" in line}
    assert len(columns) == 1
