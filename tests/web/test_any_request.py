"""Whatever is typed, the page and the drills answer it or refuse it."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kiyose
from kiyose.lexicon.names import names
from kiyose.teach.drills import exercise
from kiyose.teach.marking import mark
from kiyose.teach.own_lists import read_list
from kiyose.teach.word_lists import Listed, stem_of
from kiyose.web.app import create_app

PIECES = [
    *'書くたてないますでを。、 \n"<>(),-|#〜ー゛',
    "食べ",
    "kak",
    "past",
    "NEG",
    "ない形",
    "０",
]
TEXTS = st.lists(st.sampled_from(PIECES) | st.characters(codec="utf-8"), max_size=6).map("".join)
NAMES = st.sampled_from([form.name for form in names().forms]) | TEXTS
FIELDS = ["q", "of", "text", "stem", "add", "reading", "words", "forms", "answer", "n", "seed"]
PATHS = ["/", "/", "/chart", "/tree.svg", "/drill", "/drill.csv"]


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


@settings(max_examples=settings().max_examples // 2)
@given(st.sampled_from(PATHS), TEXTS, st.dictionaries(st.sampled_from(FIELDS), TEXTS, max_size=2))
def test_no_request_is_a_server_error(client, path, text, query):
    usual = {"q": text, "answer": text, "n": 1, "count": 1, "answered": 1, "seed": 1}
    assert client.get(path, query_string=usual | query).status_code < 500


@given(st.lists(NAMES, max_size=3))
def test_any_names_give_forms_or_a_refusal(words):
    with contextlib.suppress(kiyose.NoForm):
        assert kiyose.generate("書く", *words)


@given(TEXTS)
def test_a_wrong_answer_always_gets_a_remark(answer):
    grammar = kiyose.Parser().clause_grammar
    for direction in ("make", "name"):
        asked = exercise(grammar, stem_of(grammar, Listed("泳ぐ")), "te-form", direction)
        verdict = mark(grammar, asked, answer)
        assert verdict.is_right or verdict.remarks


@given(TEXTS)
def test_any_line_of_a_word_list_gives_a_word_or_nothing(line):
    for entry in read_list(kiyose.Parser().clause_grammar, line.split("\n")):
        assert all(listed.word.strip() for listed in entry.words)
