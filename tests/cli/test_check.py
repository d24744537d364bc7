"""`kiyose check` as a teacher runs it: on files, on Word documents, and into other files."""

import io
import json
import zipfile

import pytest

from kiyose import FileError, limits
from kiyose.render.terminal import width
from kiyose.teach.documents import document_lines

WRONG, RIGHT = "週末は本を読みて、音楽を聞きました。", "週末は本を読んで、音楽を聞きました。"
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def archive(name, content):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(name, content)
    return data.getvalue()


def document(body, prologue=""):
    xml = f"{prologue}<w:document {WORD}><w:body>{body}</w:body></w:document>"
    return archive("word/document.xml", xml)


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


def test_a_document_is_read_as_its_writer_sees_it():
    ruby = f"<w:ruby><w:rt>{run('よ')}</w:rt><w:rubyBase>{run('読')}</w:rubyBase></w:ruby>"
    changes = f"<w:del>{run('み')}</w:del><w:ins>{run('む')}</w:ins>"
    tab_stop = "<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>"
    table = f"<w:tbl><w:tr><w:tc><w:p>{run('a &amp; b')}</w:p></w:tc></w:tr></w:tbl>"
    body = f"<w:p>{tab_stop}{ruby}{changes}<w:r><w:br/><w:tab/></w:r></w:p><w:p/>{table}"
    assert document_lines(io.BytesIO(document(body)), "a.docx") == ["読む", "\t", "", "a & b"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (archive("xl/workbook.xml", ""), "no Word document"),
        (document("<w:p>"), "damaged"),
        (document("<w:p/>")[:60], "damaged"),
        (document(run("&a;"), '<!DOCTYPE d [<!ENTITY a "b">]>'), "damaged"),
        (document(run("あ" * 1000)), "past the limit of 2,000 bytes"),
    ],
    ids=["workbook", "unclosed", "cut short", "doctype", "too large"],
)
def test_a_bad_document_is_refused_with_its_cause(data, cause, monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", 2000)
    with pytest.raises(FileError, match=f"a.docx: .*{cause}"):
        document_lines(io.BytesIO(data), "a.docx")
