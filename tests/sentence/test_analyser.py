import pytest

import kiyose

SENTENCES = [
    "昨日、弟に手紙を書かせなかった。",
    "この部屋は静かだったので、よく眠れました。",
    "２０２４年にズモモ社がＡＢＣを3,000個売った！",
    "それは良さそうだと思ってるんだけど",
    "くるまでまつ",
]


def tokens(text):
    return [token for sentence in kiyose.analyze(text) for token in sentence]


def test_morphemes_have_part_of_speech_lemma_reading_and_offsets():
    assert [token[:6] for token in tokens("本を読んだ。")] == [
        ("本", 0, 1, "noun.common", "本", "ほん"),
        ("を", 1, 2, "particle.case", "を", "を"),
        ("読ん", 2, 4, "verb", "読む", "よん"),
        ("だ", 4, 5, "ending", "-(i)ta", "だ"),
        ("。", 5, 6, "symbol.period", "。", "。"),
    ]


@pytest.mark.parametrize(
    ("text", "lemma"),
    [
        ("字を書いた", "書く"),
        ("海で泳いだ", "泳ぐ"),
        ("駅で待った", "待つ"),
        ("虫が死んだ", "死ぬ"),
        ("本を買った", "買う"),
    ],
)
def test_the_consonant_lost_in_onbin_is_restored(text, lemma):
    assert [token.lemma for token in tokens(text)][-2:] == [lemma, "-(i)ta"]


@pytest.mark.parametrize(
    ("text", "reading"), [("客が来た", "きゃくがきた"), ("客が来ない", "きゃくがこない")]
)
def test_a_kanji_is_read_as_its_suffix_demands(text, reading):
    assert "".join(token.reading for token in tokens(text)) == reading


def test_a_wrong_onbin_is_not_read_as_the_verb_s_past():
    assert [token.lemma for token in tokens("字を書きた")][-2:] != ["書く", "-(i)ta"]


def test_no_contraction_is_seen_in_te_kuru():
    assert "suffix.contracted" not in [token.pos for token in tokens("家に戻ってきました。")]


def test_phrases_and_their_predicates():
    (sentence,) = kiyose.analyze(SENTENCES[0])
    assert [phrase.text for phrase in sentence.phrases] == [
        "昨日、",
        "弟に",
        "手紙を",
        "書かせなかった。",
    ]
    assert sentence.predicates == [kiyose.parse("書かせなかった")]
    assert sentence.phrases[-1].predicate_start == 8


def test_a_noun_and_suru_is_one_predicate():
    assert [a.lemma for a in kiyose.analyze("毎日日本語を勉強しています。")[0].predicates] == [
        "勉強する"
    ]


def test_numbers_and_unknown_words_go_by_their_script():
    found = {token.surface: token for token in tokens("ズモモグリが3,000個とQwxz")}
    assert found["3,000"].pos == "noun.numeral"
    assert found["ズモモグリ"].features["unknown"] and found["Qwxz"].lemma == "Qwxz"


def test_a_noun_may_be_one_kana():
    assert [token.pos.partition(".")[0] for token in tokens("毎日はを磨く")][:3] == [
        "noun",
        "noun",
        "particle",
    ]


def test_sentences_end_at_stops_but_not_inside_a_quotation():
    assert [s.text for s in kiyose.analyze("「行く。」と言った。 雨だ！\nはい")] == [
        "「行く。」と言った。 ",
        "雨だ！\n",
        "はい",
    ]
    assert kiyose.analyze("") == []


@pytest.mark.parametrize("text", SENTENCES)
def test_the_first_of_the_n_best_is_the_analysis(text):
    (best,), first = kiyose.analyze(text), kiyose.Parser().analyze_best(text, 2)[0]
    assert (first.morphemes, first.cost) == (best.morphemes, best.cost)


def test_the_n_best_are_distinct_and_in_order():
    paths = kiyose.Parser().analyze_best("くるまでまつ", 8)
    assert len({tuple(token[:5] for token in path) for path in paths}) == 8
    assert [path.cost for path in paths] == sorted(path.cost for path in paths)
    assert {"くるま", "まで"} <= {token.surface for path in paths for token in path}


@pytest.mark.parametrize("unit", ["あ", "させ", "ていて", "ア", "亜", "a", "1", " "])
def test_a_long_line_with_no_punctuation(unit):
    text = unit * (6000 // len(unit))
    (sentence,) = kiyose.Parser(rewrite=["homographs", "juman"]).analyze(text)
    assert "".join(token.surface for token in sentence) == text


@pytest.mark.parametrize("unit", ["たがり", "てい"])
def test_an_endless_chain_of_suffixes(unit):
    text = "食べ" + unit * 600 + "る"
    paths = kiyose.Parser().analyze_best(text, 3) + kiyose.analyze(text)
    assert {"".join(token.surface for token in path) for path in paths} == {text}


def test_a_lone_surrogate_beside_a_predicate():
    assert kiyose.analyze("食べ\ud8000")[0].to_dict()["text"] == "食べ\ud8000"


def test_past_the_limit():
    with pytest.raises(kiyose.LimitError):
        kiyose.analyze("あ" * 200_001)


@pytest.mark.parametrize(
    ("text", "tag"),
    [
        ("窓が開けてあります。", "RES"),
        ("静かではありません。", "COP"),
        ("このまちはしずかじゃありません。", "COP"),
        ("学生ではありません。", "COP"),
    ],
)
def test_the_auxiliary_aru_has_the_tag_that_its_host_calls_for(text, tag):
    assert [token.tags for token in kiyose.analyze(text)[0] if token.lemma == "ar-"] == [(tag,)]


def test_the_nai_of_a_contracted_te_iru_is_not_made_resultative():
    assert not any("RES" in token.tags for token in kiyose.analyze("まだ買ってない人")[0])


@pytest.mark.parametrize(
    ("text", "absent"),
    [("次は私か。", "私かだ"), ("宿題を忘れてもうた。", "まう"), ("一日中雨が降った。", "中雨")],
)
def test_a_rare_word_does_not_swallow_everyday_ones(text, absent):
    assert absent not in [token.lemma for token in kiyose.analyze(text)[0]]
