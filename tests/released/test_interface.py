"""The names, arguments and fields that the first release's manual gave. They may grow, not go."""

import inspect
import json

import pytest

import kiyose
from kiyose import lingol

ANALYSIS = "lemma headword reading meaning segmentation tags guessed cost register full_form plain"
MORPHEME = "form underlying gloss start end text kana kind category tags senses register"
TOKEN = "surface start end pos lemma reading tags features"


def lacks(thing, names):
    present = thing if isinstance(thing, dict) else dir(thing)
    return [name for name in names.split() if name not in present]


@pytest.mark.parametrize(
    ("function", "parameters"),
    [
        (kiyose.Parser, "grammar lexicons advice without costs rewrite encoding"),
        (kiyose.Parser().chart, "text lang"),
        (kiyose.Parser().analyze_best, "text count"),
        (kiyose.parse, "text"),
        (kiyose.parse_all, "text"),
        (kiyose.generate, "lemma tags"),
        (kiyose.paradigm, "lemma"),
        (kiyose.analyze, "text"),
        (lingol.LingolParser, "grammar hooks lexicon without"),
        (lingol.Word, "category state cost"),
    ],
)
def test_parameters_keep_their_names_and_order(function, parameters):
    wanted = parameters.split()
    assert list(inspect.signature(function).parameters)[: len(wanted)] == wanted


def test_results_keep_their_members():
    analysis, (sentence,) = kiyose.parse("書いた"), kiyose.analyze("本を読んだ。")
    methods = "text tree lemma_reading school romaji explain inflect paradigm draw to_dict"
    assert not lacks(analysis, f"{ANALYSIS} {methods}")
    assert not lacks(analysis.morphemes[0], MORPHEME)
    assert not lacks(next(iter(kiyose.paradigm("書く"))), "name name_ja forms")
    assert not lacks(kiyose.Parser().chart("書いた"), "steps parses")
    assert not lacks(sentence, "text start cost morphemes phrases predicates firings to_dict")
    assert not lacks(sentence.morphemes[0], TOKEN)
    assert not lacks(sentence.phrases[1], "text start end morphemes predicate predicate_start")


def test_json_keeps_its_fields(cli):
    lines = cli("parse", "書いた", "書きた", "--explain", "--format", "json").stdout.splitlines()
    parsed, refused = map(json.loads, lines)
    assert not lacks(parsed, "text analyses error")
    assert not lacks(parsed["analyses"][0], ANALYSIS)
    assert not lacks(parsed["analyses"][0]["morphemes"][0], MORPHEME)
    assert not lacks(parsed["analyses"][0]["steps"][0], "form morpheme tags meaning sound school")
    assert not lacks(refused["error"], "code message position suggestions")
    generated = json.loads(cli("generate", "書く", "NEG", "--format", "json").stdout)
    assert not lacks(generated, "lemma tags forms analyses error")
    (sentence,) = json.loads(cli("analyze", "本を読んだ。", "--format", "json").stdout)["sentences"]
    assert not lacks(sentence["morphemes"][0], TOKEN)
    assert not lacks(sentence["phrases"][0], "text start end morphemes predicate")


@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("kotogadeki-", "書くことができる"),
        ("kotoWadeki-", "書くことはできる"),
        ("kotogaar-", "書くことがある"),
        ("kamosire- NEG", "書くかもしれない"),
        ("PST hougai-", "書いたほうがいい"),
        ("sikana-", "書くしかない"),
        ("POSS NEG", "書くかもしれない"),
        ("PST EXP", "書いたことがある"),
        ("PST PREF", "書いたほうがいい"),
    ],
)
def test_a_request_may_name_a_pattern_as_the_first_release_did(name, form):
    name = name.replace("Wa", "wa")
    assert form in [analysis.text for analysis in kiyose.generate("書く", *name.split())]
