"""The whole form in English. The expected English is model-labelled."""

import pickle

import pytest

import kiyose
from kiyose.clause.meaning.english import english
from kiyose.lexicon.english import forms_of, words_of
from kiyose.lexicon.frames import read_changes
from kiyose.lexicon.templates import BY_SUFFIXES, read_cases


def cases(text):
    return [line.strip().split(maxsplit=1) for line in text.strip().splitlines()]


@pytest.mark.parametrize(
    ("text", "said"),
    cases("""
        待たされていました was being made to wait
        食べさせられたくなかった did not want to be made to eat
        食べさせた made or let someone eat
        食べさせてくれない does not let me eat
        待たれた was waited for
        食べられなかった was not eaten; could not eat
        食べれた was able to eat
        来れない cannot come
        泳げた was able to swim
        行ったことがない has never been
        行ったことがありません has never been
        食べたことがありますか have you ever eaten?
        食べなければならなかった had to eat
        食べてもいいですか may I eat?
        食べたいですか do you want to eat?
        読めば if … reads
        書きましたか did … write?
        食べるべきだった should have eaten
        話せるようになりました became able to speak
        買ったものの although … bought
        持ってきた brought
        勉強できない cannot study
        学生じゃなかった was not a student
        好きじゃない does not like
        静かなので because … is quiet
        見せてちょうだい please show
        静かでした was quiet
        おいしくなさそうだ does not look delicious
        ありません is not there
        ありがとうございます thank you
        気をつけてください please take care
    """),
)
def test_a_form_is_composed_suffix_by_suffix(text, said):
    assert kiyose.parse(text).english == said


@pytest.mark.parametrize(
    ("text", "said"),
    cases("""
        行ってはいけない must not go
        行かなくてもいい does not have to go
        行かないでほしい want someone not to go
        行ってほしくない do not want someone to go
        行かないつもりだ intends not to go
        行くつもりじゃなかった did not intend to go
        行かなかったかもしれない might not have gone
        行かないだろう probably will not go
        行かないわけにはいかない has no choice but to go
        食べすぎないでください please do not eat too much
    """),
)
def test_a_negative_lands_where_the_japanese_has_it(text, said):
    assert kiyose.parse(text).english == said


@pytest.mark.parametrize(
    ("text", "said"),
    cases("""
        走っている is running
        着いている has arrived
        知っている knows
        持っている has
        死んでいる is dead
        疲れている is tired
        食べていない is not eating; has not eaten
    """),
)
def test_te_iru_follows_the_kind_of_verb(text, said):
    assert kiyose.parse(text).english == said


@pytest.mark.parametrize(
    "forms",
    [
        "書く 書きます お書きになる お書きします 書くんです 書くよ",
        "書いている 書いてる 書いとる",
        "書かない 書かへん 書きません",
    ],
)
def test_politeness_and_dialect_are_not_translated(forms):
    (said,) = {kiyose.parse(text).english for text in forms.split()}
    assert "writ" in said


@pytest.mark.parametrize(
    "text",
    [
        "食べなさすぎる",
        "食べなくない",
        "泣かれた",
        "買ってきた",
        "いただきます",
        "どうですか",
        "休むことだ",
        "ズモる",
    ],
)
def test_there_is_none_where_it_would_mislead(text):
    assert kiyose.parse(text).english is None


def test_a_generated_form_has_only_the_sense_that_was_asked_for():
    potential, passive = (kiyose.generate("食べる", tag)[0] for tag in ("POT", "PASS"))
    assert (potential.english, passive.english) == ("can eat", "is eaten")
    assert pickle.loads(pickle.dumps(potential)).english == "can eat"


def test_every_shipped_cell_is_well_formed_and_every_pattern_can_use_its_own():
    parser = kiyose.Parser()
    lexicon = parser.clause_grammar.lexicon
    for suffix in lexicon.suffixes:
        read_cases(suffix.english), read_changes(suffix.frame)
    own = [row for row in lexicon.patterns if row.english not in ("", BY_SUFFIXES)]
    said = {row.example: english(lexicon, parser.parse(row.example).derivation) for row in own}
    assert sum(map(bool, said.values())) > 0.95 * len(said)
    assert not [each for each in said.values() if each and set("{}*[]|") & set(each)]


def test_the_listed_english_verbs_can_be_inflected():
    listed = {words.split()[0] for kind in ("state", "change", "act") for words in words_of(kind)}
    assert not [verb for verb in listed if not forms_of(verb)]
    assert forms_of("stir-fry").past == "stir-fried"
    assert forms_of("stay").participle == "stayed"


def test_the_english_leads_the_answer_and_fills_the_paradigm(cli):
    assert cli("parse", "泳がなかった").stdout.splitlines()[1] == "“did not swim”"
    assert kiyose.parse("泳がなかった").to_dict()["english"] == "did not swim"
    paradigm = kiyose.paradigm("泳ぐ")
    for style in ("text", "markdown", "html", "json"):
        assert "is made to swim" in paradigm.format(style)


SUFFIX = "form\tafter\tgives\ttags\trank\tenglish\nkomas-\tte\tconsonant\tSPITE\t40>0\t{}\n"


def own_suffix(write, cell):
    return kiyose.Parser(lexicons=[write("own.tsv", SUFFIX.replace("{}", cell))])


def test_a_users_suffix_composes_with_the_rest(write):
    parser = own_suffix(write, "*dare {to}")
    assert parser.parse("投げてこましたくなかった").english == "did not want to dare to throw"


def test_a_cell_with_no_slot_is_the_users_own_note(write):
    assert own_suffix(write, "rough; see p. 3: notes").parse("投げてこました").english is None


@pytest.mark.parametrize(
    ("cell", "cause"), [("*dare {too}", "'too'"), ("stat: {}", "'stat'"), ("*dare {to", "brace")]
)
def test_a_faulty_template_is_refused_with_its_line(write, cell, cause):
    with pytest.raises(kiyose.FileError, match=f"own.tsv:2: in the column english: .*{cause}"):
        own_suffix(write, cell)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("ねこをかっています。", "is keeping (a pet)"),
        ("父は腹を立てなかった。", "did not take offense"),
    ],
)
def test_in_a_sentence_it_is_that_of_the_word_or_the_idiom_that_is_meant(text, said):
    assert kiyose.analyze(text)[0].predicates[-1].english == said


@pytest.mark.parametrize(
    "text", ["紅茶にします。", "その件は目下調査中です。", "この本は役に立たない。"]
)
def test_in_a_sentence_there_is_none_where_the_stem_alone_would_mislead(text):
    assert kiyose.analyze(text)[0].predicates[-1].english is None
