import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import kiyose
from kiyose.files import shipped
from kiyose.lingol import Refusal


def no_causatives(before, child):
    return Refusal("no causatives in this course") if "CAUS" in child.shape.entry.tags else None


@pytest.fixture
def course_grammar(write):
    rules = shipped("cfg", "clause.cfg").read_text("utf-8")
    return write("course.cfg", rules.replace("DVSfx|DQVSfx(union", "DVSfx|DQVSfx(course union"))


def test_a_grammar_and_advice_of_one_s_own(course_grammar):
    parser = kiyose.Parser(grammar=course_grammar, advice={"course": no_causatives})
    assert parser.parse("書かれた").tags == ["PASS", "PST"]
    with pytest.raises(kiyose.NoParse, match="no causatives") as caught:
        parser.parse("勉強させた")
    assert caught.value.code == "course"
    with pytest.raises(kiyose.NoForm, match="no causatives"):
        parser.generate("書く", "CAUS")
    assert pickle.loads(pickle.dumps(parser)).parse_all("勉強させた") == []


def test_a_grammar_that_names_advice_which_is_not_supplied(course_grammar):
    with pytest.raises(kiyose.FileError, match=r"course.cfg:\d+: unknown advice hook 'course'"):
        kiyose.Parser(grammar=course_grammar)


def test_a_smaller_grammar_takes_less(write):
    parser = kiyose.Parser(
        grammar=write("g.cfg", "%words Verb GVSfx\nVPred -> Verb GVSfx(union onbin irregular)")
    )
    assert parser.parse("書いた").segmentation == "ka-ita"
    assert "書く" not in [analysis.lemma for analysis in parser.parse_all("書かなかった")]


def test_results_and_errors_pickle():
    analysis, (sentence,) = kiyose.parse("読んじゃった"), kiyose.analyze("本を読んだ。")
    assert pickle.loads(pickle.dumps(analysis)).to_dict() == analysis.to_dict()
    assert pickle.loads(pickle.dumps(sentence)).to_dict() == sentence.to_dict()
    with pytest.raises(kiyose.NoParse) as caught:
        kiyose.parse("書きた")
    assert pickle.loads(pickle.dumps(caught.value)).to_dict() == caught.value.to_dict()


def test_a_parser_serves_a_pool_of_new_processes(write):
    parser = kiyose.Parser(
        lexicons=write("my.tsv", "spelling\tclass\nたこる\tgodan\n"), without="onbin"
    )
    texts = ["たこった", "書きた"]
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert list(pool.map(parser.parse, texts)) == [parser.parse(text) for text in texts]


def test_threads_share_a_parser_that_has_seen_nothing_yet(write):
    parser = kiyose.Parser(lexicons=write("empty.tsv", "spelling\n"), rewrite="school")

    def work(text, parser=parser):
        return [a.to_dict() for a in parser.parse_all(text)], parser.analyze(f"今日は{text}。")[
            0
        ].to_dict()

    texts = [
        form.text
        for lemma in ("書く", "来る")
        for row in kiyose.paradigm(lemma)
        for form in row.forms.values()
    ]
    alone = kiyose.Parser(rewrite="school")
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, texts)) == [work(text, alone) for text in texts]


@pytest.mark.parametrize(
    "call", [kiyose.parse, kiyose.parse_all, kiyose.analyze, kiyose.generate, kiyose.paradigm]
)
def test_bytes_are_a_wrong_call(call):
    with pytest.raises(kiyose.UsageError, match="must be a str"):
        call("書く".encode())
