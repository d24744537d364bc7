import pytest

from kiyose import FileError
from kiyose.learning.weights import (
    Weights,
    feature_named,
    name_of,
    read_weights,
    total,
    write_weights,
)

SOME = {
    ("end > word", "を", "読む"): 12,
    ("end > word", "を", "ある"): -3.0,
    ("end > word", "をも", ""): 0.25,
    ("", "", "bias"): -1234567,
}


def test_weights_are_written_sorted_and_read_back(tmp_path):
    path = tmp_path / "weights.tsv"
    write_weights(path, "A note.", [Weights.of("b", SOME), Weights.of("a", {("t", "l", "r"): 1})])
    assert path.read_text("utf-8").splitlines() == [
        "# A note.",
        "a\tt\tl\tr\t1",
        "b\t\t\tbias\t-1234567",
        "b\tend > word\tを\tある\t-3\t読む\t12",
        "b\tend > word\tをも\t\t0.25",
    ]
    assert dict(read_weights(path, "b").items()) == SOME
    assert not read_weights(path, "c")


def test_a_score_adds_the_weights_that_are_known():
    weights = Weights.of("m", SOME)
    assert weights.score([*SOME][:2] + [("end > word", "が", "読む"), ("new", "", "")]) == 9
    table = weights.table("end > word")
    assert total([table["を"], table["をも"], table["ん"]], ["読む", "", "読む"]) == 12.25
    assert table["を\tある"] == table["\ud800"] == {}


def test_what_no_line_could_hold_is_left_out():
    assert not Weights.of("m", {("t", "a\tb", "c"): 1, ("t", "a", "\n"): 1, ("t", "a", "b"): 0})


def test_a_users_rows_may_be_in_any_order_and_the_last_counts():
    lines = ["m\tt\tz\ta\t1", "other", "m\tt\tb\ta\t2\t ", "m\tt\tz\ta\t3"]
    table = Weights.parse("m", enumerate(lines), "file").table("t")
    assert (table["b"], table["z"]) == ({"a": 2}, {"a": 3})


@pytest.mark.parametrize("rest", ["", "\ta\tb", "\ta\tb\tx", "\ta\tb\tnan", "\ta\tb\t" + "9" * 400])
def test_a_faulty_row_is_named(tmp_path, rest):
    path = tmp_path / "costs.tsv"
    path.write_text(f"# note\ncog\tend > end{rest}\n")
    with pytest.raises(FileError, match="costs.tsv:2: a cog line"):
        read_weights(path, "cog")


@pytest.mark.parametrize("name", ["bias", "c0 語", "c0  ", "w noun.common 猫", "a b c d", " a", ""])
def test_a_features_name_comes_back(name):
    assert name_of(feature_named(name)) == name
