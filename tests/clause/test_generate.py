import random

import pytest

import kiyose
from kiyose.clause.generation.builder import Builder
from kiyose.clause.grammar import Settings, load


def forms(request):
    return [analysis.text for analysis in kiyose.generate(*request.split())]


@pytest.mark.parametrize(
    ("request_", "standard"),
    [
        ("食べる CAUS PASS DES DSP NEG", "食べさせられたがらない"),
        ("書く", "書く"),
        ("書く POL NEG PST", "書きませんでした"),
        ("書く -(s)ase- -(i)ta", "書かせた"),
        ("書く caus.pst", "書かせた"),
        ("書く PROG POL", "書いています"),
        ("書く DES POL PST", "書きたかったです"),
        ("書く HON", "書かれる"),
        ("買う NEG", "買わない"),
        ("行く GER", "行って"),
        ("問う PST", "問うた"),
        ("来る NEG", "来ない"),
        ("くる VOL", "こよう"),
        ("する PASS", "される"),
        ("する POT", "できる"),
        ("勉強する POT NEG", "勉強できない"),
        ("愛する NEG", "愛さない"),
        ("論ずる NEG", "論じない"),
        ("ある NEG PST", "なかった"),
        ("くれる IMP", "くれ"),
        ("くださる POL", "くださいます"),
        ("いい PST", "よかった"),
        ("よい SEEM", "よさそうだ"),
        ("高い NEG PST", "高くなかった"),
        ("静かだ NEG", "静かではない"),
        ("静か PST", "静かだった"),
        ("taberu PST", "食べた"),
        ("ズモる PST", "ズモった"),
    ],
)
def test_the_standard_form_comes_first(request_, standard):
    assert forms(request_)[0] == standard


def test_the_potential_of_a_vowel_stem():
    assert forms("食べる POT") == ["食べられる", "食べれる"]


def test_an_ambiguous_lemma_gives_each_verb():
    assert {"かえらない", "かえない"} <= set(forms("かえる NEG"))


@pytest.mark.parametrize(
    ("request_", "code", "said"),
    [
        ("書く CAUSE", "unknown-tag", "CAUS"),
        ("書く passe", "unknown-tag", "past"),
        ("書く POL CAUS", "order", "cannot come after"),
        ("高い -(s)ase-", "union", "does not attach"),
        ("書いた NEG", "unknown-lemma", "書く"),
    ],
)
def test_an_impossible_request_says_why(request_, code, said):
    with pytest.raises(kiyose.NoForm, match=said) as caught:
        forms(request_)
    assert caught.value.code == code


def test_an_analysis_can_be_inflected_again():
    assert kiyose.parse("読まなかった").inflect("POL", "VOL")[0].text == "読みましょう"


def test_a_paradigm():
    table = {
        row.name: {column: form.text for column, form in row.forms.items()}
        for row in kiyose.paradigm("書く")
    }
    assert list(table["past"].values()) == [
        "書いた",
        "書かなかった",
        "書きました",
        "書きませんでした",
    ]
    assert "imperative" in table and "imperative" not in [
        row.name for row in kiyose.paradigm("高い")
    ]


def test_a_derivation_has_a_word_a_rule_and_a_school_cut_at_each_step():
    steps = kiyose.parse("書かせなかった").explain()
    assert [step.form for step in steps] == ["書く", "書かせる", "書かせない", "書かせなかった"]
    assert "drops its linking consonant" in steps[1].sound
    assert steps[1].school == "書か（動詞・未然形） + せる（助動詞・終止形）"
    assert kiyose.parse("書かせなかった").explain("ja")[1].meaning == "使役"


@pytest.fixture(scope="module")
def grammar():
    return load(Settings())


def test_the_builder_offers_only_what_may_follow(grammar):
    (stem,) = grammar.lexicon.look_up("書く")
    offered = {offer.text for offer in Builder(grammar, stem, ["-(i)mas- POL"]).offers()}
    assert {"書きます", "書きました", "書きません", "書きましょう"} <= offered
    assert not offered & {"書きまさせる", "書きまさない", "書きましたい"}
    with pytest.raises(kiyose.NoForm):
        Builder(grammar, stem, ["-(i)mas- POL", "-(s)ase- CAUS"])


def test_a_random_legal_chain_is_found_again_in_its_form(grammar):
    rng = random.Random(1)
    by_class = {}
    for record in grammar.lexicon.index.shipped_records():
        by_class.setdefault(record[4], []).append(record)
    for _ in range(250):
        stem, names = grammar.lexicon.stem(rng.choice(by_class[rng.choice(sorted(by_class))])), []
        for _ in range(rng.randint(1, 4)):
            offers = Builder(grammar, stem, names).offers()
            names += [rng.choice(offers).name] if offers else []
        if made := Builder(grammar, stem, names).derivation:
            chains = [
                [word.item.value.entry for word in parse.words]
                for parse in grammar.parse(made.spelling.sounds)
            ]
            wanted = [shape.entry for shape in made.shapes[1:]]
            assert any(
                getattr(c[0], "record", 0) == stem.record and c[1:] == wanted for c in chains
            ), made


def test_a_generated_form_is_listed_by_the_parser(grammar):
    rng = random.Random(2)
    verbs = [
        r
        for r in grammar.lexicon.index.shipped_records()
        if r[4] in ("consonant", "vowel") and not r[9] and not r[-1]
    ]
    slots = [["CAUS"], ["PASS"], ["PROG", "DES"], ["POL"], ["NEG"], ["PST"]]
    for record in rng.sample([record for record in verbs if not record[7]], 300):
        tags = [rng.choice(slot) for slot in slots if rng.random() < 0.4]
        made = kiyose.generate(record[2], *tags)[0]
        assert (made.lemma, made.tags) in [
            (a.lemma, a.tags) for a in kiyose.parse_all(made.text)
        ], made
