"""The recipe for shipping a suffix, followed in a copy of the package with 〜らさる."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import kiyose
from kiyose.files import shipped

SUFFIX = {
    "form": "-(r)asar-",
    "after": "verb",
    "gives": "consonant",
    "tags": "SPON",
    "rank": "20>27",
    "marks": "generate",
    "register": "hokkaido",
    "school": "未然形+らさる|さる/助動詞",
    "en": "happen by itself",
    "ja": "自発",
}
OTHER_ROWS = {
    "lexicon/tags.tsv": {"tag": "SPON", "en": "spontaneous", "ja": "自発"},
    "lexicon/tag-names.tsv": {
        "tag": "SPON",
        "en": "by itself",
        "ja": "自発",
        "example": "押ささる",
    },
    "kiyose/messages/labels.tsv": {"key": "hokkaido", "en": "Hokkaido dialect", "ja": "北海道方言"},
}


def add_row(path, cells):
    lines = path.read_text("utf-8").splitlines()
    header = next(line for line in lines if not line.startswith("#")).split("\t")
    assert set(cells) <= set(header)
    path.write_text("\n".join([*lines, "\t".join(cells.get(c, "") for c in header), ""]), "utf-8")


@pytest.fixture
def checkout(tmp_path):
    """It has the suffix's own row. Its indexes start as a copy, so that few need compiling."""
    data = (shipped("cfg", "clause.cfg"), shipped("lexicon", "tags.tsv"))
    for folder in (Path(kiyose.__file__).parent, *(path.parent for path in data)):
        shutil.copytree(folder, tmp_path / folder.name)
    (tmp_path / "cache").mkdir()
    for index in Path(os.environ["KIYOSE_CACHE"]).glob("stem-*"):
        shutil.copy(index, tmp_path / "cache")
    add_row(tmp_path / "lexicon/suffixes.tsv", SUFFIX)
    return tmp_path


def run(checkout, *arguments):
    own = {"PYTHONPATH": str(checkout), "KIYOSE_CACHE": str(checkout / "cache")}
    command = [sys.executable, "-m", "kiyose", *arguments]
    return subprocess.run(
        command, cwd=checkout, env=os.environ | own, capture_output=True, encoding="utf-8"
    )


def test_the_row_alone_is_refused_with_what_else_to_add(checkout):
    done = run(checkout, "parse", "押ささった")
    assert done.returncode == 2
    assert all(part in done.stderr for part in ("suffixes.tsv", "SPON", "lexicon/tags.tsv"))


def test_with_its_tag_and_register_it_is_parsed_named_and_generated(checkout):
    for name, cells in OTHER_ROWS.items():
        add_row(checkout / name, cells)
    shown = run(checkout, "parse", "押ささった").stdout
    assert "os-asat-ta" in shown and "happen by itself" in shown and "Hokkaido dialect" in shown
    made = run(checkout, "generate", "食べる", "SPON", "NEG", "--format", "json").stdout
    assert json.loads(made)["forms"] == ["食べらさらない"]
