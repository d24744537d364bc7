"""Verbs in kana are told apart by their context. Model-labelled."""

import pytest

import kiyose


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
        ("なまえをいってください。", "いう", "言う"),
        ("がっこうへいってください。", "いく", "行く"),
        ("ギターをひきます。", "ひく", "弾く"),
        ("線をひきます。", "ひく", "引く"),
        ("いぬをかっています。", "かう", "飼う"),
        ("おれいを いって ください。", "いう", "言う"),
        ("タクシーを よんで ください。", "よぶ", "呼ぶ"),
        ("ほんを よんで ください。", "よむ", "読む"),
        ("お金が足りません。", "足りる", "足りる"),
        ("電気をつけてください。", "つける", "つける"),
        ("にほんにいったことがあります。", "いく", "行く"),
        ("電気がついています。", "つく", "点く"),
        ("壁に傷がついている。", "つく", "付く"),
        ("えきについて、でんわしました。", "つく", "着く"),
        ("机の上においてください。", "おく", "置く"),
        ("ピアノをひく", "ひく", "弾く"),
        ("ウクレレをひく", "ひく", "弾く"),
    ],
)
def test_the_token_and_its_predicate_are_the_verb_meant(text, lemma, headword):
    verb, predicate = first_verb(text), kiyose.analyze(text)[0].predicates[0]
    assert (verb.lemma, predicate.headword) == (lemma, headword)


@pytest.mark.parametrize(
    ("text", "headword", "tags"),
    [
        ("おかねがないから、うちにかえる", "帰る", ["NPST"]),
        ("たかいから、よていをかえます", "変える", ["POL", "NPST"]),
        ("円をドルにかえる", "替える", ["NPST"]),
        ("おかねが ないから、かえません。", "買う", ["POT", "POL", "NEG"]),
    ],
)
def test_a_potential_is_told_from_the_verbs_that_sound_like_it(text, headword, tags):
    (sentence,) = kiyose.analyze(text)
    word, predicate = sentence.words[-1], sentence.predicates[-1]
    assert predicate.headword == headword and word.reading == predicate.lemma_reading
    assert predicate.tags == [tag for token in word.morphemes for tag in token.tags] == tags


@pytest.mark.parametrize(
    ("text", "meaning", "predicate"),
    [
        ("電気について話す。", "concerning", "話す"),
        ("国によって違う。", "according to", "違う"),
        ("予報によると晴れる。", "according to", "晴れる"),
        ("相手にとって大切だ。", "for", "大切だ"),
        ("日本において重要だ。", "in", "重要だ"),
    ],
)
def test_a_compound_particle_is_one_word_and_no_predicate(text, meaning, predicate):
    (sentence,) = kiyose.analyze(text)
    assert meaning in sentence.words[1].meaning and len(sentence.words[1].text) > 3
    assert [each.lemma for each in sentence.predicates] == [predicate]


@pytest.mark.parametrize(
    ("text", "headword"), [("この ほんは あついです。", "厚い"), ("きょうは あついです。", "暑い")]
)
def test_an_adjective_is_told_by_its_subject(text, headword):
    assert kiyose.analyze(text)[0].words[-2].headword == headword


def test_an_auxiliary_shows_that_the_verb_is_a_living_one():
    assert "について" not in [
        word.text for word in kiyose.analyze("汚れが服についている。")[0].words
    ]
