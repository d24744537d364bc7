import pytest

import kiyose
from kiyose.rewrite.engine import Rewriter


def words(text, rules):
    return [
        token
        for sentence in kiyose.Parser(rewrite=rules).analyze(text)
        for token in sentence
        if token.surface
    ]


@pytest.mark.parametrize(
    ("text", "word", "pos"),
    [
        ("台風によって橋が壊れた。", "によって", "particle.case"),
        ("猫について書いた。", "について", "particle.case"),
        ("私にとって大切だ。", "にとって", "particle.case"),
        ("教師として働く。", "として", "particle.case"),
        ("朝から夜にかけて降った。", "にかけて", "particle.case"),
        ("泳ぐことができる。", "ことができ", "suffix.verb"),
        ("この字は読むことはできない。", "ことはでき", "suffix.verb"),
        ("雨かもしれない。", "かもしれ", "suffix.verb"),
        ("早く寝なければならない。", "なければなら", "suffix.verb"),
        ("ことによると彼も来る。", "ことによると", "adverb.plain"),
    ],
)
def test_collocations(text, word, pos):
    assert (word, pos) in [(token.surface, token.pos) for token in words(text, "collocations")]


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("席について待った。", "について"),
        ("母についていく。", "について"),
        ("本を手にとって見た。", "にとって"),
        ("壁にかけて飾る。", "にかけて"),
        ("銀行によって帰る。", "によって"),
        ("彼が聞いたことによると違う。", "ことによると"),
    ],
)
def test_literal_uses_are_left_alone(text, word):
    assert word not in [token.surface for token in words(text, "collocations")]


@pytest.fixture
def misread(write):
    """A rule set after a rule that makes the lattice's mistake, which holds whatever the costs."""

    def run(mistake, rules, text):
        return words(text, [write("mistake.rules", f"rule mistake: {mistake}"), rules])

    return run


@pytest.mark.parametrize(
    ("text", "pos"),
    [
        ("鯨は動物で、哺乳類である。", "copula"),
        ("これは借りた本で買った本ではない。", "copula"),
        ("兄は医者で、弟は学校に通う。", "copula"),
        ("兄は学校で、人気者である。", "particle.case"),
        ("これは借りた本で調べた結果ではない。", "particle.case"),
    ],
)
def test_homographs_tell_the_copula_from_the_case_particle(misread, text, pos):
    found = misread("[ で(*) ] * で|学校(*) -> *(particle.case)", "homographs", text)
    assert next(token.pos for token in found if token.surface == "で") == pos


@pytest.mark.parametrize(
    ("text", "lemma"),
    [("駅へ行った。", "行く"), ("行ってきます。", "行く"), ("式を行ってきた。", "行う")],
)
def test_homographs_tell_iku_from_okonau(misread, text, lemma):
    assert lemma in [
        token.lemma for token in misread("[ 行っ(*) ] -> *(lemma=行う)", "homographs", text)
    ]


def test_a_predicate_follows_the_lemma_that_a_rule_gave(write):
    rules = write("my.rules", "rule r: [ 行っ(*) ] -> *(lemma=行く)")
    assert kiyose.Parser(rewrite=rules).analyze("式を行った")[0].predicates[0].lemma == "行く"


@pytest.mark.parametrize(
    ("text", "word", "pos"),
    [
        ("教師たる者", "たる", "auxiliary"),
        ("三回目の朝", "目", "suffix.noun"),
        ("猫の目", "目", "noun.common"),
    ],
)
def test_corrections(misread, text, word, pos):
    found = misread("[ たる|目(*) ] -> *(noun.common)", "corrections", text)
    assert (word, pos) in [(token.surface, token.pos) for token in found]


def test_the_paper_s_correction_of_a_label(misread, write):
    rules = write(
        "my.rules",
        "rule r: [ d:で(particle.case) m:も(*) a:あ*(*) ] -> $d(copula) $m $a(auxiliary)",
    )
    found = misread("[ で(*) ] -> *(particle.case)", rules, "彼は詩人でもある")
    assert [token.pos for token in found[3:6]] == ["copula", "particle.adverbial", "auxiliary"]


def test_the_paper_s_correction_of_a_cut(misread, write):
    rules = write("my.rules", "rule r: [ な(copula) がら(noun.*) ] -> ながら(particle.conjunctive)")
    found = misread("[ ~ながら ] -> な(copula) がら(noun.common)", rules, "歩きながら話す")
    assert ("ながら", "particle.conjunctive") in [(token.surface, token.pos) for token in found]


def labelled(text, rules, *features):
    return [
        " ".join([t.surface, t.pos, *filter(None, map(t.features.get, features))])
        for t in words(text, rules)
    ]


def test_school_grammar():
    assert labelled("静かな海で泳がせなかった", "school", "type", "form") == [
        "静かな 形容動詞 形容動詞型 連体形",
        "海 名詞/普通名詞",
        "で 助詞/格助詞",
        "泳が 動詞 五段・ガ行 未然形",
        "せ 助動詞 下一段 未然形",
        "なかっ 助動詞 形容詞型 連用形",
        "た 助動詞 特殊型 終止形",
    ]
    assert labelled("部屋は静かだったので", "school", "form")[2:4] == [
        "静かだっ 形容動詞 連用形",
        "た 助動詞 連体形",
    ]


def test_juman_s_words():
    assert labelled("本が読めて楽しかった", "juman", "type", "form")[2:] == [
        "読めて 動詞/* 母音動詞 タ系連用テ形",
        "楽しかった 形容詞/* イ形容詞イ段 タ形",
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("海は静かだ", ["静か 名詞/状態性名詞/静詞 詞", "だ 助動詞/肯定判断 辞"]),
        ("本を読まれる", ["れる 接辞/接尾辞/動詞型 詞"]),
        ("本を読みたい", ["たい 接辞/接尾辞/形容詞型 詞"]),
        ("雨が降るようだ", ["よう 名詞/形式名詞 詞", "だ 助動詞/肯定判断 辞"]),
        ("本を読んでいる", ["で 助動詞/既定判断 辞", "いる 動詞/形式動詞 詞"]),
        ("これは本ではない", ["は 助詞/係助詞 辞", "ない 助動詞/否定判断 辞"]),
        ("山は高かった", ["高か 形容詞 詞", "っ 助動詞/肯定判断 辞", "た 助動詞/既定判断 辞"]),
    ],
)
def test_miura(text, expected):
    assert labelled(text, "miura", "expression")[-len(expected) :] == expected


def test_miura_has_thirteen_major_classes():
    text = "はい、しかし彼はたぶんこの高い本をゆっくり読ませた。"
    assert len({token.pos.partition("/")[0] for token in words(text, "miura")}) == 13


def test_there_are_over_a_hundred_collocations():
    assert (
        len({text for rule in Rewriter("collocations").rules for text in rule.target[0].texts})
        > 100
    )
