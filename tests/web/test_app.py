import pytest

from kiyose.web.app import create_app


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


@pytest.mark.parametrize(
    ("address", "status", "said"),
    [
        ("/?q=" + "あ" * 101, 413, "100 characters"),
        ("/?stem=書く" + "&add=x" * 25, 413, "24 suffixes"),
        ("/?q=書く&off=nothing", 400, "unknown advice"),
        ("/?q=書く&lang=fr", 400, "en or ja"),
        ("/?q=書く&reading=0", 400, "from 1 up"),
        ("/?q=書く&reading=9", 400, "only 1"),
        ("/?stem=書く&add=-katta PST", 400, "cannot follow"),
        ("/tree.svg?q=書きた", 422, "no analysis"),
        ("/tree.exe?q=書く", 404, "tree.svg"),
        ("/chart", 400, "clause"),
        ("/_files/app.py", 404, "no such file"),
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
