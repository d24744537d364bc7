"""The catalogue is whole: each sentence has both languages, and each use fills it in."""

import ast
import pickle
import re
import string
from pathlib import Path

import pytest

import kiyose
from kiyose import messages
from kiyose.messages import Message, has_message, joined, message, section, translated

PACKAGE = Path(kiyose.__file__).parent
SECTIONS = sorted(path.stem for path in messages.FOLDER.glob("*.tsv"))
JAPANESE = re.compile("[ぁ-ヿ\u4e00-\u9fff、。]")


def placeholders(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


def uses():
    """Each call of `message` or `say` whose key is written out, with its keywords."""
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            name = getattr(getattr(node, "func", None), "id", "")
            if name in ("message", "say") and node.args:
                key = getattr(node.args[0], "value", None)
                if isinstance(key, str):
                    yield f"{path.name}:{node.lineno}", key, {k.arg for k in node.keywords}


@pytest.mark.parametrize("name", SECTIONS)
def test_each_sentence_is_in_both_languages_with_the_same_placeholders(name):
    lines = (messages.FOLDER / f"{name}.tsv").read_text("utf-8").splitlines()
    header, *rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
    assert header == ["key", "en", "ja"]
    assert len(rows) == len({row[0] for row in rows}), "a key is there twice"
    for key, en, ja in rows:
        assert placeholders(en) == placeholders(ja), key
        prose = re.findall("[A-Za-z]{2,}", re.sub("{.*?}", "", en))
        assert en and (ja or not prose), key
        assert len(prose) < 3 or JAPANESE.search(ja), f"{key} is not translated"


def test_each_use_names_a_sentence_and_fills_its_placeholders():
    found = list(uses())
    assert found
    for place, key, given in found:
        assert has_message(key), (place, key)
        name, _, row = key.partition(".")
        assert None in given or given == placeholders(section(name)[row]), (place, key)


def test_a_message_inside_a_message_is_translated_too():
    said = message("errors.unknown", kind=joined([message("words.tag"), "x"], "or"), word="y")
    assert said == "unknown tag or x 'y'"
    assert translated(said, "ja") == "タグ か x 'y' はありません"


def test_a_message_pickles_with_its_japanese():
    assert pickle.loads(pickle.dumps(Message("cat", "猫"))).ja == "猫"
