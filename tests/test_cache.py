import gc
from concurrent.futures import ThreadPoolExecutor

import pytest

from kiyose import cache
from kiyose.cache import cached
from kiyose.storing import Bulk


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("KIYOSE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_it_compiles_once_and_says_so(folder, write, capsys):
    source = write("source", "a")
    assert [cached("toy", [source], lambda n=n: [n]) for n in (1, 2)] == [[1], [1]]
    assert capsys.readouterr().err.count("compiling") == 1


def test_an_edited_source_is_compiled_again(folder, write):
    assert [cached("toy", [write("source", text)], lambda t=text: t) for text in "ab"] == ["a", "b"]


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-3], lambda data: data[:-1] + b"!"]
)
def test_a_damaged_entry_is_replaced(folder, write, damage):
    source = write("source", "a")
    cached("toy", [source], lambda: "first")
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [cached("toy", [source], lambda v=value: v) for value in ("second", "third")] == [
        "second",
        "second",
    ]


def test_a_home_that_cannot_be_written(cli, write):
    done = cli("parse", "書いた", KIYOSE_CACHE=str(write("a-file", "") / "cache"))
    assert done.returncode == 0 and "ka-ita" in done.stdout


def test_two_processes_at_once_after_one_was_killed(cli, folder):
    folder.mkdir()
    (folder / ".0123456789ab.part").write_bytes(b"half")
    with ThreadPoolExecutor(2) as pool:
        assert all(
            "ka-ita" in done.stdout for done in pool.map(lambda _: cli("parse", "書いた"), range(2))
        )
    assert cli("parse", "書いた").stderr == ""


def test_an_entry_that_came_with_the_package_is_used_as_it_is(folder, write, monkeypatch, capsys):
    source = write("source", "a")
    cached("toy", [source], lambda: "built")
    monkeypatch.setattr(cache, "PRECOMPILED", folder.rename(folder.with_name("wheel")))
    capsys.readouterr()
    assert cached("toy", [source], lambda: "compiled again") == "built"
    assert capsys.readouterr().err == "" and not folder.exists()


@pytest.mark.parametrize("was_on", [True, False])
def test_loading_leaves_the_collector_as_it_was_even_after_a_fault(was_on):
    (gc.enable if was_on else gc.disable)()
    try:
        with pytest.raises(KeyError), cache.loading():
            assert not gc.isenabled()
            raise KeyError
        assert gc.isenabled() == was_on
    finally:
        gc.enable()


@pytest.mark.parametrize("has_pread", [True, False])
def test_bulk_reads_alike_when_just_compiled_and_from_its_file(
    folder, write, monkeypatch, has_pread
):
    if not has_pread:
        monkeypatch.delattr("os.pread", raising=False)
    source = write("source", "a")
    for _ in range(2):
        first, word, second = cached("toy", [source], lambda: [Bulk(b"abc"), "x", Bulk(b"defg")])
        assert (first.between(1, 3), word, second.between(0, 2)) == (b"bc", "x", b"de")
    assert not isinstance(first, Bulk)
