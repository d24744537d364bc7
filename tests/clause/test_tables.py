"""Every example in the tables of cfg/ and lexicon/ does what its row says.

Those of patterns.tsv are tried in test_patterns.py, and those of the names in test_plain_words.py.
"""

import pytest

import kiyose
from kiyose.clause.diagnosis.lenient import wrong_joins
from kiyose.clause.diagnosis.mistakes import find_mistakes
from kiyose.clause.diagnosis.spelling import edits
from kiyose.clause.grammar import Settings, load
from kiyose.files import shipped
from kiyose.phonology import sandhi
from kiyose.script.typed import Spelling
from kiyose.tables import read_table

TRIED = {"mistakes", "slips", "sandhi", "gaps", "patterns", "tag-names", "form-names"}


def rows(folder, name):
    return [row for row in read_table(shipped(folder, name), ["example"]) if row["example"]]


def by_example(row):
    return row["example"]


def refusal(text):
    with pytest.raises(kiyose.NoParse) as caught:
        kiyose.parse(text)
    return caught.value


def test_no_table_has_examples_that_are_not_tried():
    tables = [*shipped("cfg", "clause.cfg").parent.glob("*.tsv")]
    tables += shipped("lexicon", "tags.tsv").parent.glob("*.tsv")
    lines = {path.stem: path.read_text("utf-8").splitlines() for path in tables}
    headers = {name: next(each for each in text if each[:1] != "#") for name, text in lines.items()}
    having = {name for name, header in headers.items() if "example" in header.split("\t")}
    assert having == TRIED | {"accent", "accent-shifts"}  # test_accent.py tries those two.


@pytest.mark.parametrize(
    ("row", "join"),
    list(zip(rows("cfg", "mistakes.tsv"), wrong_joins(), strict=True)),
    ids=lambda each: each["example"] if isinstance(each, dict) else "",
)
def test_a_wrong_join_is_refused_and_corrected(row, join):
    assert refusal(row["example"]).suggestions[0] == row["correction"]
    junctions = (
        [shape.entry for shape in mistake.derivation.shapes[index - 1 : index + 1]]
        for mistake in find_mistakes(load(Settings()), [Spelling(row["example"])])
        for index, _ in mistake.faults
    )
    assert any(join.fits(host, suffix) for host, suffix in junctions)


@pytest.mark.parametrize("row", rows("cfg", "slips.tsv"), ids=by_example)
def test_a_slip_is_refused_and_corrected(row):
    text = row["example"]
    assert row["correction"] in refusal(text).suggestions
    if row["kind"] != "by-ear":
        own = (edit for edit in edits(text) if edit.slip.typed.pattern == row["typed"])
        mended = {text[: e.at] + e.right + text[e.at + len(e.wrong) :] for e in own}
        assert row["correction"] in mended


@pytest.mark.parametrize("row", rows("lexicon", "gaps.tsv"), ids=by_example)
def test_a_gap_is_refused_or_noted(row):
    try:
        notes = [form.note for form in kiyose.generate(*row["example"].split())]
    except kiyose.NoForm as error:
        assert row["verdict"] == "wrong" and error.code == "gap"
    else:
        assert row["en"] in notes


@pytest.mark.parametrize("row", rows("cfg", "sandhi.tsv"), ids=by_example)
def test_sandhi_gives_the_reading_of_its_example(row):
    for example in row["example"].split(", "):
        _, parts, reading = example.split()
        assert "".join(sandhi.join(*parts.split("+"), [row["rule"]])) == reading
