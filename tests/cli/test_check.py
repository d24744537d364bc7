"""`kiyose check` as a teacher runs it: on files, on Word documents, and into other files."""

import io
import json
import zipfile

import pytest

from kiyose import limits
from kiyose.cli.wildcards import expanded
from kiyose.render.terminal import width

WRONG, RIGHT = "週末は本を読みて、音楽を聞きました。", "週末は本を読んで、音楽を聞きました。"
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def document(body):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as packed:
        xml = f"<w:document {WORD}><w:body>{body}</w:body></w:document>"
        packed.writestr("word/document.xml", xml)
    return data.getvalue()


def run(text):
    return f"<w:r><w:t>{text}</w:t></w:r>"


def test_a_finding_has_its_place_and_carets_under_wide_characters(cli, write):
    write("a.txt", f"作文\n\nAnn は{WRONG}\n", "cp932")
    done = cli("check", "--file", "a.txt")
    heading, line, carets = done.stdout.splitlines()[:3]
    assert done.returncode == 1
    assert heading.startswith("a.txt:3:11: error:") and heading.endswith("[onbin]")
    assert carets == " " * width(line[: line.index("読")]) + "^" * 6
    assert "try: 読んで" in done.stdout and "Errors: 1. Remarks on style: 0." in done.stdout


def test_a_long_line_is_cut_around_the_finding(cli):
    _, line, carets = cli("check", RIGHT * 5 + WRONG + RIGHT * 5).stdout.splitlines()[:3]
    assert width(line) <= 80
    assert carets == " " * width(line[: line.index("読みて")]) + "^" * 6


def test_style_does_not_change_the_status_and_can_be_switched_off(cli):
    done = cli("check", "朝早く起きられなくて、ご飯が食べれません。", "--lang", "ja")
    assert (done.returncode, "ら抜き言葉です" in done.stdout) == (0, True)
    assert "ra-nuki" not in cli("check", "ご飯が食べれません。", "--ignore", "ra-nuki").stdout
    refused = cli("check", RIGHT, "--ignore", "ranuki")
    assert refused.returncode == 2 and "ra-nuki" in refused.stderr


def test_json_has_a_line_for_each_line_in_any_number_of_processes(cli):
    lines = "\n".join([WRONG, RIGHT] * 3)
    done = cli("check", "--format", "json", stdin=lines)
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    assert [len(answer["findings"]) for answer in answers] == [1, 0] * 3
    finding = answers[0]["findings"][0]
    assert list(finding) == ["start", "end", "text", "level", "code", "message", "suggestions"]
    assert (finding["start"], finding["end"], finding["suggestions"]) == (5, 8, ["読んで"])
    assert cli("check", "--format", "json", "-j", 2, stdin=lines).stdout == done.stdout


def test_a_class_is_counted_and_corrected_though_one_file_is_bad(cli, write, tmp_path):
    write("a.txt", f"{WRONG}\n\n{WRONG}\n")
    write("b.docx", document(f"<w:p>{run(WRONG[:6])}{run(WRONG[6:])}</w:p>"))
    write("c.txt", RIGHT)
    done = cli("check", "a.txt", "lost.txt", "b.docx", "c.txt", "--corrected", "out")
    assert done.returncode == 2 and "lost.txt: cannot read it" in done.stderr
    assert "b.docx:1:6: error" in done.stdout and "in 2 of 3" in done.stdout
    copies = {path.name: path.read_text("utf-8") for path in (tmp_path / "out").iterdir()}
    assert copies == {
        "a.txt": f"{RIGHT}\n\n{RIGHT}\n",
        "b.txt": f"{RIGHT}\n",
        "c.txt": f"{RIGHT}\n",
    }


def test_the_style_of_a_file_is_that_of_most_of_its_lines(cli, write):
    write("a.txt", "私は学生だ。\n毎日本を読みます。\n学校は楽しいです。\n")
    write("b.txt", "私は学生だ。\n")
    done = cli("check", "a.txt", "b.txt")
    assert [line for line in done.stdout.splitlines() if "[mixed-style]" in line] == [
        "a.txt:1:3: style: polite and plain style mixed [mixed-style]"
    ]


@pytest.mark.parametrize(
    "arguments",
    [
        ["a.txt", "--corrected", "a.txt"],
        ["--file", "a.txt", "--corrected", "."],
        ["a.txt", "-o", "a.txt"],
        ["a.txt", "--corrected", "b.txt", "-o", "b.txt"],
        ["a.txt", "--corrected", "b.docx"],
    ],
)
def test_no_copy_takes_the_place_of_another_file(cli, write, tmp_path, arguments):
    original = write("a.txt", WRONG)
    assert cli("check", *arguments).returncode == 2
    assert original.read_text("utf-8") == WRONG
    assert list(tmp_path.iterdir()) == [original]


def test_a_line_past_the_limit_is_refused_and_no_short_copy_is_written(cli, write, tmp_path):
    write("a.txt", "あ" * (limits.LINE_CHARACTERS + 5) + "\n" + WRONG)
    done = cli("check", "a.txt", "--corrected", "b.txt")
    assert done.returncode == 1 and "a.txt:1:" in done.stderr and "a.txt:2:6" in done.stdout
    assert not (tmp_path / "b.txt").exists()


def test_the_marked_up_copy_keeps_text_as_text(cli, write, tmp_path):
    write("<i>.txt", f"<script>alert(1)</script>\n{WRONG}")
    cli("check", "<i>.txt", "-o", "copy.html")
    page = (tmp_path / "copy.html").read_text("utf-8")
    assert "<mark>読みて</mark><rt>読んで</rt>" in page
    assert "<script" not in page and "<i>" not in page and "&lt;script&gt;" in page


def test_help_says_what_is_not_checked(cli):
    assert "Particles and the choice of words are not" in " ".join(
        cli("check", "-h").stdout.split()
    )


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["essay.pdf"], 2, "essay.pdf: cannot read it"),
        (["わたしの作文.odt", RIGHT], 2, "わたしの作文.odt: cannot read it"),
        (["*.docx"], 2, "no file matches"),
        (["作文/"], 2, "cannot read it"),
        (["empty"], 2, "no files"),
        (["essays"], 0, "neither Japanese text nor the name of a file"),
        (["blank.txt"], 0, "blank.txt: it has no Japanese"),
        (["right.txt", "romaji.txt"], 0, "romaji.txt: it has no Japanese"),
        (["cut.txt"], 2, "cut.txt:2:"),
        (["long.txt"], 1, "limit"),
        (["本を読みてゐる。"], 0, "old spelling"),
    ],
)
def test_what_was_not_checked_is_not_called_correct(cli, write, tmp_path, arguments, status, said):
    (tmp_path / "empty").mkdir()
    write("blank.txt", "\n\n")
    write("right.txt", RIGHT)
    write("romaji.txt", "hon o yomite, nemashita.")
    write("cut.txt", f"{RIGHT}\n".encode() + b"\xff\n")
    write("long.txt", "あ" * (limits.LINE_CHARACTERS + 1))
    done = cli("check", *arguments)
    assert done.returncode == status and said in done.stderr and "No mistake" not in done.stdout


def test_each_marked_up_copy_says_whether_it_was_checked(cli, write):
    write("a.txt", RIGHT)
    write("b.txt", "")
    write("c.txt", f"{RIGHT}\n".encode() + b"\xff\n")
    page = cli("check", "a.txt", "b.txt", "c.txt", "--format", "html").stdout
    _, right, empty, cut = page.split("<h1>")
    assert "No mistake" in right and "Nothing was checked" in empty and "Not everything" in cut


def test_a_folder_is_read_with_its_own_folders_and_without_litter(cli, write, tmp_path):
    for pupil in ("ann", "ben"):
        (tmp_path / "作文" / pupil).mkdir(parents=True)
        write(f"作文/{pupil}/essay.txt", f"\n{WRONG}\n\n")
    write("作文/.DS_Store", b"\0\1")
    write("作文/~$essay.docx", b"\0\1")
    done = cli("check", "作文", "--corrected", "out")
    assert (done.returncode, done.stderr) == (1, "") and "in 2 of 2" in done.stdout
    assert (tmp_path / "out/ben/essay.txt").read_text("utf-8") == f"\n{RIGHT}\n\n"


def test_wildcards_are_expanded_but_sentences_are_not(write, tmp_path, monkeypatch):
    for name in ("b.txt", "a.txt", "[1]c.csv", "本棚"):
        write(name, "")
    monkeypatch.chdir(tmp_path)
    assert expanded(["*.txt", "[1]?.csv"]) == ["a.txt", "b.txt", "[1]c.csv"]
    kept = ["本?", "*食べれる", "$HOME", "*.docx"]
    assert expanded(kept) == kept


def test_a_file_that_is_given_as_text_is_pointed_out(cli, write):
    write("a.txt", RIGHT)
    assert "give --file a.txt" in cli("analyze", "a.txt").stderr
