import pytest

import kiyose
from kiyose.clause.answers import stems_for
from kiyose.clause.generation.named import generate_named
from kiyose.lexicon.names import names
from kiyose.lexicon.patterns import word_of


def generate(request):
    lemma, *words = request.split()
    grammar = kiyose.Parser().clause_grammar
    return [form.text for form in generate_named(grammar, stems_for(grammar, lemma), words)[1]]


@pytest.mark.parametrize(
    ("text", "chain", "name"),
    [
        (
            "食べさせられたがらない",
            "causative → passive → want to → shows signs of → negative",
            "plain negative (nai-form)",
        ),
        ("書く", "", "plain non-past (dictionary form)"),
        ("勉強しませんでした", "polite → negative → past", "polite past negative"),
        ("静かではなかった", "negative → past", "plain past negative (nakatta-form)"),
        ("静かで", "te-form", "te-form"),
        ("静かです", "polite", "polite non-past"),
        ("書かなければ", "negative → if", "negative ba-form"),
        ("書きたかった", "want to → past", "tai-form, plain past"),
        ("書いたから", "past → because, after", "plain past (ta-form) + から"),
        ("食べられる", "passive (or potential, honorific)", "passive form (or potential form)"),
        ("行かなければなりませんでした", "must; have to → polite → past", "polite past"),
        ("書いてください", "please do", ""),
        ("行きませんか", "won't you?; is it not so?", ""),
        ("すみません", "", ""),
        ("行くでしょう", "probably; is it not?", ""),
        ("しないで", "without doing; please don't", "negative te-form"),
        ("書いたんです", "past → it is that (explaining) → polite", ""),
        ("書くまい", "will not, probably not", ""),
    ],
)
def test_a_parse_in_plain_words(text, chain, name):
    shown = kiyose.parse(text).describe()
    assert (" → ".join(link.name for link in shown.chain), shown.form_name) == (chain, name)


def test_plain_words_in_japanese():
    shown = kiyose.parse("書かせました").describe("ja")
    assert [link.name for link in shown.chain] == ["使役", "丁寧", "過去"]
    assert shown.form_name == "使役形の丁寧体・過去"


@pytest.mark.parametrize(
    ("request_", "form"),
    [
        ("書く negative past", "書かなかった"),
        ("書く past negative", "書かなかった"),
        ("書く 過去 否定", "書かなかった"),
        ("書く 過去否定形", "書かなかった"),
        ("書く Te Form", "書いて"),
        ("書く テ形", "書いて"),
        ("書く past polite", "書きました"),
        ("書く negative polite", "書きません"),
        ("書く question past polite", "書きましたか"),
        ("書く passive causative", "書かせられる"),
        ("書く negative want to", "書きたくない"),
        ("書く negative become", "書かなくなる"),
        ("書く negative -(s)ase-", "書かせない"),
        ("書く want", "書いてほしい"),
        ("書く わけにはいかない past polite", "書くわけにはいきませんでした"),
        ("書く past negative progressive", "書いていなかった"),
        ("書く te-form negative", "書かないで"),
        ("書く 連体形", "書く"),
        ("高い tara-form", "高かったら"),
        ("高い past polite", "高かったです"),
    ],
)
def test_a_request_in_plain_words(request_, form):
    assert generate(request_)[0] == form


@pytest.mark.parametrize(
    ("request_", "code", "suggested"),
    [
        ("書く past negative too much", "order", "書きすぎなかった"),
        ("書く POL CAUS", "order", ""),
        ("書く negitive", "unknown-tag", "negative"),
        ("書く CUAS", "unknown-tag", "CAUS"),
    ],
)
def test_a_request_that_is_refused(request_, code, suggested):
    with pytest.raises(kiyose.NoForm) as caught:
        generate(request_)
    assert caught.value.code == code and suggested in " ".join(caught.value.suggestions)


@pytest.mark.parametrize("row", names().tags.values(), ids=lambda row: row.tag)
def test_a_tag_s_example_has_that_tag(row):
    assert any(row.tag in analysis.tags for analysis in kiyose.parse_all(row.example))


@pytest.mark.parametrize("form", [f for f in names().forms if f.example], ids=lambda f: f.name)
def test_each_name_of_a_form_makes_its_example(form):
    lemma = next(word for word in ("書く", "高い", "静か") if word[0] == form.example[0])
    for name in filter(None, (form.name, form.name.ja, form.nickname, *form.also)):
        assert generate(f"{lemma} {name}")[0] == form.example, name


@pytest.mark.parametrize(
    ("text", "chain"),
    [
        ("聞いたことがない", ["have ever done", "negative"]),
        ("行く必要がなかった", ["need to", "negative", "past"]),
        ("行く必要はありません", ["need to", "polite", "negative"]),
        ("行くはずがありません", ["cannot possibly", "polite"]),
        ("行く暇がない", ["have no time or chance to"]),
        ("行く暇がある", ["have the time or the chance to"]),
        ("行かざるを得ない", ["cannot help but"]),
        ("食べないことはない", ["it is not that … not"]),
        ("行こうともしない", ["volitional", "even try to", "negative"]),
        ("行かなくてもよかった", ["need not have"]),
        ("行ってもよかった", ["could have; it would have been all right to"]),
        ("行かなくてよかった", ["I am glad that … not"]),
        ("少ないことはない", ["it is not at all"]),
        ("ないことはない", ["it is not that … not"]),
        ("言わないでほしい", ["negative", "want someone to"]),
        ("行かなくてはならなくなった", ["must; have to", "become", "past"]),
        ("行かなくなった", ["no longer", "past"]),
        ("並ばなくて済む", ["get by without"]),
        ("出なくてもかまいません", ["need not", "polite"]),
        ("帰れと言われた", ["imperative", "be told to", "past"]),
    ],
)
def test_a_pattern_is_denied_once_and_only_if_it_is(text, chain):
    assert kiyose.parse(text).chain == chain


def test_each_pattern_in_aru_says_so_when_it_has_nai():
    patterns = kiyose.Parser().clause_grammar.lexicon.patterns
    in_aru = [each for each in patterns if ("が", "ない") in map(last_two_words, each.runs)]
    denied = [
        each.example.removesuffix("ある") + "ない" for each in in_aru if each.name[-1] == "る"
    ]
    assert len(denied) > 12
    assert [text for text in denied if kiyose.parse(text).chain[-1] != "negative"] == []


def last_two_words(run):
    return tuple(map(word_of, run[-2:]))


def test_rareru_may_be_a_potential_after_an_auxiliary_but_not_after_a_causative():
    assert "potential" in kiyose.parse("走り続けられる").chain[-1]
    assert kiyose.parse("食べさせられる").chain == ["causative", "passive"]
