"""Documents are read as their writers see them, and any other file is named for what it is."""

import gzip
import io
import json
import random
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kiyose import FileError, limits
from kiyose.documents import text_lines
from kiyose.files import read_lines

WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
RUBY = r'EQ \* jc2 \* "Font:ＭＳ 明朝" \* hps10 \o\ad(\s\up 9(よ),読)'
OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500)


def archive(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in parts.items():
            packed.writestr(name, content)
    return data.getvalue()


def part(body, prologue=""):
    return f"{prologue}<w:document {WORD}><w:body>{body}</w:body></w:document>"


def document(body, prologue=""):
    return archive({"word/document.xml": part(body, prologue)})


def relationships(**targets):
    each = (
        f'<Relationship Type="{TYPES}/{type_}" Target="{to}"/>' for type_, to in targets.items()
    )
    return f"<Relationships>{''.join(each)}</Relationships>"


def run(text):
    return f"<w:r><w:t>{text}</w:t></w:r>"


def paragraph(*runs):
    return f"<w:p>{''.join(runs)}</w:p>"


def field(*instruction, result=None):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{mark}"/></w:r>' for mark in ("begin", "separate", "end")
    )
    code = "".join(f"<w:r><w:instrText>{each}</w:instrText></w:r>" for each in instruction)
    return begin + code + (separate + result if result else "") + end


def table(*rows):
    cells = ("".join(f"<w:tc>{paragraph(run(cell))}</w:tc>" for cell in row) for row in rows)
    return f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in cells)}</w:tbl>"


def box(text):
    return f"<w:r><w:pict><w:txbxContent>{paragraph(run(text))}</w:txbxContent></w:pict></w:r>"


def lines(data, name="a", **how):
    return list(text_lines(io.BytesIO(data), name, **how))


def test_ruby_tab_stops_and_tracked_changes():
    ruby = f"<w:ruby><w:rt>{run('よ')}</w:rt><w:rubyBase>{run('読')}</w:rubyBase></w:ruby>"
    changes = f"<w:del>{run('み')}{field(RUBY)}</w:del><w:ins>{run('む')}</w:ins>"
    tab_stop = "<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>"
    body = paragraph(tab_stop, ruby, changes, "<w:r><w:br/><w:tab/></w:r>") + "<w:p/>"
    assert lines(document(body + table(["a &amp; b"]))) == ["読む", "\t", "", "a & b"]


@pytest.mark.parametrize(
    "kanji",
    [
        field(RUBY),
        field(RUBY[:40], RUBY[40:-2], RUBY[-2:]),
        field(RUBY.replace(",", ";")),
        field(RUBY.replace(r"\ad", "").replace(r"\up 9", r"\do 5")),
        field(RUBY.replace("よ", r"\(よ\,ど\)")),
        field(RUBY, result=run("読")),
        field(r"eq \o\ac(○,読)"),
        field(r"EQ \x\bo(読)"),
        field('HYPERLINK "a"', result=field(RUBY)),
        field("REF a", result=run("読")),
        f"<w:fldSimple w:instr='{RUBY}'/>",
        f"<w:fldSimple w:instr='REF a'>{run('読')}</w:fldSimple>",
        f"<w:sdt><w:sdtContent>{run('読')}</w:sdtContent></w:sdt>",
    ],
    ids=range(13),
)
def test_a_field_gives_the_text_that_it_shows(kanji):
    assert lines(document(paragraph(run("本を"), kanji, run("む")))) == ["本を読む"]


def test_a_field_may_run_over_paragraphs():
    body = paragraph(field("TOC", result=run("一") + "</w:p><w:p>" + run("二")), run("三"))
    assert lines(document(body)) == ["一", "二三"]


def test_a_text_box_follows_the_paragraph_that_it_splits():
    compatibility = 'xmlns:c="http://schemas.openxmlformats.org/markup-compatibility/2006"'
    both = f"<c:Choice>{box('図')}</c:Choice><c:Fallback>{box('図')}</c:Fallback>"
    shape = f"<c:AlternateContent {compatibility}>{both}</c:AlternateContent>"
    body = paragraph(run("歩き"), shape, run("て")) + paragraph(run("次"))
    assert lines(document(body)) == ["歩きて", "図", "次"]


@pytest.mark.parametrize(
    ("mark", "expected"),
    [
        ("<w:del/>", ["歩きて", "図", "次"]),
        ("<w:moveFrom/>", ["歩きて", "図", "次"]),
        ("<w:ins/>", ["歩き", "図", "て", "次"]),
        ("<w:rPrChange><w:rPr><w:del/></w:rPr></w:rPrChange>", ["歩き", "図", "て", "次"]),
    ],
)
def test_a_deleted_paragraph_mark_joins_two_paragraphs(mark, expected):
    first = paragraph(f"<w:pPr><w:rPr>{mark}</w:rPr></w:pPr>", run("歩き"), box("図"))
    assert lines(document(first + paragraph(run("て")) + paragraph(run("次")))) == expected


@pytest.mark.parametrize(
    ("target", "folder", "file"),
    [("/word/document2.xml", "word", "document2.xml"), ("Text/a%20b.xml", "text", "a b.xml")],
)
def test_parts_are_found_by_their_relationships(target, folder, file):
    related = relationships(header="h.xml", footnotes="../notes.xml", comments="c.xml")
    parts = {
        "_rels/.rels": relationships(officeDocument=target),
        f"{folder}/{file}": part(paragraph(run("本文"))),
        f"{folder}/_rels/{file}.rels": related,
        f"{folder}/h.xml": part(paragraph(run("題")) + paragraph(run("- 1 -"))),
        f"{folder}/c.xml": part(paragraph(run("評"))),
        "notes.xml": part("<w:p/>" + paragraph(run("注"))),
    }
    assert lines(archive(parts)) == ["本文", "注", "題"]


def in_bytes(text):
    return "".join(f"\\'{byte:02x}" for byte in text.encode("cp932"))


def in_units(text, fallback=r"\'3f"):
    units = memoryview(text.encode("utf-16")[2:]).cast("h")
    return "".join(f"\\u{unit}{fallback}" for unit in units)


def rtf(body, code_page=1252):
    fonts = rf"{{\fonttbl{{\f0\fcharset0 Arial;}}{{\f1\fcharset128 {in_bytes('明朝')};}}}}"
    return rf"{{\rtf1\ansi\ansicpg{code_page}\deff0{fonts}{{\*\generator x;}}{body}}}".encode()


def rtf_ruby():
    instruction = "".join(c if c.isascii() else in_units(c) for c in RUBY.replace("\\", "\\\\"))
    return rf"{{\field{{\*\fldinst {{{instruction}}}}}{{\fldrslt}}}}"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (rf"caf\'e9\par\f1 {in_bytes('表を読む')}\par", ["café", "表を読む"]),
        (r"\f1\'95\\\'83\{" + "\r\n" + r"\'82" + "\r\n" + r"\'a0", ["表ボあ"]),
        (r"\f1\'83e\'83X\'83g", ["テスト"]),
        (rf"\f0\dbch {in_bytes('読む')}", ["読む"]),
        (in_units("𠮟る") + r"\line " + in_units("読む", "?") + "!", ["𠮟る", "読む!"]),
        (r"\uc0" + in_units("読む", " ") + "\\\n" + "a", ["読む", "a"]),
        (r"\uc2" + in_units("読", in_bytes("読")) + "a", ["読a"]),
        (rtf_ruby() + in_units("む"), ["読む"]),
        (r'{\field{\*\fldinst HYPERLINK "x"}{\fldrslt a}}b', ["ab"]),
        (r"a{\deleted x\par}{\revised b}\deleted y\deleted0 c", ["abc"]),
        (r"a{\shp{\*\shpinst{\sp{\sn x}}{\shptxt box\par}}{\shprslt box}}b\par", ["ab", "box"]),
        (r"{\header top\par}a{\footnote note}b{\*\annotation x}\par", ["ab", "top", "note"]),
        (r"a{\pict\bin3 }}}}b\{\}", ["ab{}"]),
    ],
    ids=range(13),
)
def test_rtf(body, expected):
    assert lines(rtf(body)) == expected


@pytest.mark.parametrize(
    "data",
    [
        document(table(["a", "b"], ["c", "d"]) + paragraph(run("e"))),
        rtf(r"\trowd\intbl a\cell b\cell\row\intbl c\cell d\cell\row\pard e\par"),
    ],
    ids=["docx", "rtf"],
)
def test_a_table_by_cells_or_by_rows(data):
    assert lines(data) == list("abcde")
    assert lines(data, by_rows=True) == ["a\tb", "c\td", "e"]


RTF_PIECES = [
    *"{}a\\",
    *[
        r"\u-1",
        r"\'82",
        r"\field",
        r"\fldinst",
        r"\*",
        r"\footnote",
        r"\shptxt",
        r"\cell",
        r"\row",
        r"\bin9",
    ],
]


@given(st.lists(st.sampled_from([*RTF_PIECES, r"\f1 ", r"\par ", r"\ansicpg7 "]), max_size=20))
def test_any_rtf_is_read_or_refused(pieces):
    try:
        assert not any("\n" in line for line in lines(rtf("".join(pieces))))
    except FileError as error:
        assert "damaged" in str(error)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (document("<w:p>"), "damaged"),
        (document("<w:p/>")[:60], "damaged"),
        (document(run("&a;"), '<!DOCTYPE d [<!ENTITY a "b">]>'), "damaged"),
        (archive({"_rels/.rels": relationships(officeDocument="lost.xml")}), "damaged"),
        (document("<w:altChunk/>"), "another format"),
        (document(run("あ" * 1000)), "past the limit of 2,000 bytes"),
        (document("<w:p/>" * 101), "100 tags"),
        (rtf("a")[:-1], "damaged"),
        (rtf(r"\par" * 101), "100 tags"),
    ],
    ids=range(9),
)
def test_a_bad_document_is_refused_with_its_cause(data, cause, monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", 2000)
    monkeypatch.setattr(limits, "DOCUMENT_TAGS", 100)
    with pytest.raises(FileError, match=f"a: .*{cause}"):
        lines(data)


@pytest.mark.parametrize(
    ("name", "data", "kind"),
    [
        ("a.txt", b"%PDF-1.4\n1 0 obj\n", "a PDF"),
        ("a.xlsx", archive({"xl/workbook.xml": ""}), "a workbook"),
        ("a.xls", OLE, "a workbook"),
        ("a.doc", OLE, "an old Word file"),
        ("a.pptx", archive({"ppt/presentation.xml": ""}), "a presentation"),
        ("a.pages", archive({"Index/Document.iwa": ""}), "Pages"),
        ("a.odt", b"PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.text", "OpenDocument"),
        ("a.epub", b"PK\x03\x04mimetypeapplication/epub+zip", "EPUB"),
        ("a.apkg", archive({"collection.anki2": ""}), "Anki"),
        ("a.zip", archive({"a.txt": "あ"}), "an archive"),
        ("a.gz", gzip.compress(b"a"), "an archive"),
        ("a.jpg", b"\xff\xd8\xff\xe0", "a picture"),
        ("a.m4a", b"\0\0\0 ftypM4A ", "sound"),
        ("a.bin", random.Random(0).randbytes(60_000), "binary"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_any_other_file_is_named_for_what_it_is(write, name, data, kind):
    for read in (lambda: lines(data, name), lambda: read_lines(write(name, data))):
        with pytest.raises(FileError, match=f"this is .*{kind}") as caught:
            read()
        assert "encoding" not in caught.value.cause


@pytest.mark.parametrize("text", ["BMWを買う", "ID3のタグ", "PKを蹴る", "%PDF とは", "{\\an8}字幕"])
def test_text_that_starts_like_a_signature_is_text(text):
    assert lines(text.encode()) == [text]


def test_a_lexicon_must_be_plain_text(write, tmp_path):
    with pytest.raises(FileError, match="Word document.*plain text"):
        read_lines(write("a.docx", document("")))
    with pytest.raises(FileError, match="folder"):
        read_lines(tmp_path)


@pytest.mark.parametrize("command", ["parse", "analyze", "tree", "drill", "check"])
def test_every_command_reads_the_same_files(cli, write, command):
    piped = cli(command, "--file", "-", "--format", "json", stdin=document(table(["泳ぐ"])))
    first = json.loads(piped.stdout.splitlines()[0])
    assert piped.returncode == 0 and "泳ぐ" in first.values()
    refused = cli(command, "--file", write("a.pdf", b"%PDF-1.7\n"), "--encoding", "utf-8")
    assert (refused.returncode, refused.stdout) == (2, "") and "is a PDF" in refused.stderr


def test_a_corrected_copy_keeps_the_kanji_under_furigana(cli, write, tmp_path):
    write("a.docx", document("<w:p/>" + paragraph(run("本を"), field(RUBY), run("みて、寝た。"))))
    assert "a.docx:2:3: error" in cli("check", "a.docx", "--corrected", "b.txt").stdout
    assert (tmp_path / "b.txt").read_text("utf-8") == "\n本を読んで、寝た。\n"
