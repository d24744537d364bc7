import html
import re

import pytest

from kiyose.web.app import create_app


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


@pytest.mark.parametrize(
    ("address", "status", "said"),
    [
        ("/?q=" + "あ" * 2001, 413, "2,000 characters"),
        ("/?stem=書く" + "&add=x" * 25, 413, "24 suffixes"),
        ("/?q=書く&off=nothing", 400, "unknown advice"),
        ("/?q=書く&lang=fr", 400, "en or ja"),
        ("/?q=書く&reading=0", 400, "from 1 up"),
        ("/?q=書く&reading=9", 400, "only 1"),
        ("/?stem=書く&add=-katta PST", 400, "cannot follow"),
        ("/tree.svg?q=書きた", 422, "no analysis"),
        ("/tree.svg?q=本&text=1", 422, "no analysis"),
        ("/tree.exe?q=書く", 404, "tree.svg"),
        ("/tree.svg?q=" + "あ" * 101, 413, "100 characters"),
        ("/tree.png?q=し" + "ていてみ" * 24 + "る", 413, "too large"),
        ("/drill?count=51", 413, "limit of 50"),
        ("/drill?direction=back", 400, "make / name / translate / both"),
        ("/drill.exe", 404, "no such file"),
        ("/join", 404, "--host"),
        ("/chart", 400, "clause"),
        ("/_files/../app.py", 404, "no such file"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_request_gets_a_clear_4xx(client, address, status, said):
    response = client.get(address)
    assert response.status_code == status and said in response.text


def test_only_get_and_only_this_computer_s_names(client):
    assert client.post("/").status_code == 405
    assert client.get("/", headers={"Host": "other.invalid"}).status_code == 400
    assert client.get("/", headers={"Host": "localhost:8642"}).status_code == 200


@pytest.mark.parametrize("name", ["q", "stem", "off", "add"])
def test_typed_text_never_becomes_markup(client, name):
    page = client.get("/", query_string={"stem": "書く", name: '"><blink>{{7*7}}'}).text
    assert "<blink>" not in page and "&lt;blink&gt;{{7*7}}" in page


def test_pictures_download(client):
    assert client.get("/tree.png?q=書いた").data.startswith(b"\x89PNG")
    assert "kak-ase-ru" in client.get("/tree.svg?stem=書く&add=-(s)ase- CAUS").text.replace(
        "&#45;", "-"
    )


@pytest.mark.parametrize("name", ["words", "forms", "answer"])
def test_typed_text_never_becomes_markup_in_a_drill(client, name):
    query = {"n": 1, "answered": 1, name: '"><blink>'}
    page = client.get("/drill", query_string=query).text
    assert "<blink>" not in page and "&lt;blink&gt;" in page


def test_a_shared_page_answers_to_numbers_but_not_to_a_stranger_s_name():
    client = create_app("0.0.0.0").test_client()
    assert client.get("/", headers={"Host": "127.0.0.2:8642"}).status_code == 200
    assert client.get("/", headers={"Host": "other.invalid"}).status_code == 400


def test_a_predicate_has_plain_words_first_and_its_paradigm(client):
    page = client.get("/?q=書かなかった").text
    places = [
        page.index(part) for part in ("plain past negative", "<svg", "書きましょう", "off-onbin")
    ]
    assert places == sorted(places)


def test_an_edited_lexicon_reaches_the_form_builder(write):
    rows = "form\tafter\tgives\ttags\ten\n-(i)yor-\tverb\tconsonant\tXYZ\t{}\n"
    client = create_app(lexicons=[write("my.tsv", rows.format("at first"))]).test_client()
    assert "at first" in client.get("/?stem=書く").text
    write("my.tsv", rows.format("after the edit"))
    assert "after the edit" in client.get("/?stem=書く").text
    write("my.tsv", rows.replace("verb", "vreb"))
    broken = client.get("/?stem=書く")
    assert broken.status_code == 400 and "my.tsv:2" in broken.text


def test_a_drill_s_sheets_download(client):
    query = "?words=泳ぐ&forms=te-form&seed=3"
    assert "泳いで" in client.get("/drill.html" + query).text
    assert "泳ぐ: te-form,泳いで" in client.get("/drill.csv" + query).text
    assert client.get("/drill.apkg" + query).data.startswith(b"PK")


def test_a_sentence_has_furigana_meanings_a_tree_and_links_to_its_predicates(client):
    page = client.get("/?q=調査を行った。").text
    assert "<rt>ちょうさ</rt>" in page and "<svg" in page and "Things to look at" not in page
    link = html.unescape(re.search(r'href="(/\?q=[^"]*of=[^"]*)"', page)[1])
    assert '<li class="entry">行う [おこなう]' in client.get(link).text
    assert client.get("/tree.png?q=調査を行った。&text=1").data.startswith(b"\x89PNG")


def test_a_composition_has_its_mistakes_marked_and_is_read_as_corrected(client):
    page = client.get("/", query_string={"q": "本を読みて、<blink>\r\n寝ました。" * 5}).text
    assert page.count("<mark>読みて</mark>") == 5 and "<blink>" not in page
    assert "読んで</a>" in page.partition("With the corrections")[2]
