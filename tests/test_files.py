import io

import pytest

from kiyose import FileError, limits
from kiyose.decoding import stream_lines
from kiyose.files import read_lines, write_atomically

LINES = ["書いた", "食べさせられた", "", "高くない"]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932", "euc_jp"]
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_files_as_people_save_them(write, encoding, end):
    assert read_lines(write("in.txt", end.join(LINES), encoding)) == LINES


@pytest.mark.parametrize("encoding", ["gbk", "cp949"])
def test_japanese_saved_on_a_chinese_or_korean_computer(write, encoding):
    assert read_lines(write("in.txt", "泳ぐ\n開く\n高い", encoding)) == ["泳ぐ", "開く", "高い"]


def test_half_width_katakana_is_still_shift_jis(write):
    assert read_lines(write("in.txt", "ｵﾖｸﾞ､ﾀﾍﾞﾙ\n", "cp932")) == ["ｵﾖｸﾞ､ﾀﾍﾞﾙ"]


def test_the_first_japanese_may_come_late():
    data = b"ascii\n" * 20_000 + "書いた\n".encode("cp932")
    assert list(stream_lines(io.BytesIO(data), "in"))[-1] == "書いた"


def test_an_encoding_that_cannot_be_told_is_asked_for(write):
    path = write("in.txt", "勉強", "euc_jp")
    with pytest.raises(FileError, match="--encoding"):
        read_lines(path)
    assert read_lines(path, "euc_jp") == ["勉強"]


def test_a_damaged_line_is_named(write):
    with pytest.raises(FileError) as caught:
        read_lines(write("in.txt", "書いた\n読んだ\n".encode() + b"\xff\n"))
    assert caught.value.line == 3


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"PK\x03\x04", "archive"), (b"#" * (limits.RULE_FILE_BYTES + 1), "limit")],
    ids=["zip", "big"],
)
def test_files_that_are_refused_whole(write, content, cause):
    with pytest.raises(FileError, match=cause):
        read_lines(write("in", content))


def test_a_failed_write_leaves_the_file_and_no_litter(write, monkeypatch):
    def full_disk(self, data):
        self.write_text("half")
        raise OSError(28, "No space left on device")

    path = write("tree.svg", "old")
    monkeypatch.setattr(type(path), "write_bytes", full_disk)
    with pytest.raises(FileError, match="No space"):
        write_atomically(path, b"new")
    assert path.read_text() == "old" and list(path.parent.iterdir()) == [path]
