import csv
import io
from html.parser import HTMLParser

import nltk
import pytest

import kiyose
from kiyose.render import brackets, errors, latex, markdown, parts, terminal, text


@pytest.fixture
def hostile(write):
    rows = "spelling\treading\tclass\tgloss\n=たこる\tたこる\tgodan\t<i>100% a|b_c\\d</i>\n"
    return kiyose.Parser(lexicons=write("my.tsv", rows))


def test_the_terminal_tree_lines_up_under_wide_characters():
    lines = (
        text.analysis_text(kiyose.parse("食べさせなかった").describe())
        .rpartition("\n\n")[2]
        .splitlines()
    )
    starts = {
        terminal.width(line[: line.index(form)])
        for line in lines
        for form in (" tabe ", " sase ")
        if form in line
    }
    assert len(starts) == 1


def test_a_shared_kana_is_shown_once():
    found = parts.pieces(kiyose.parse("書かない").describe())
    assert [(piece.text, piece.kana) for piece in found] == [
        ("書か", "かか"),
        ("(か)な", "(か)な"),
        ("い", "い"),
    ]


def test_the_caret_lines_up_under_wide_characters():
    with pytest.raises(kiyose.NoParse) as caught:
        kiyose.parse("書きた")
    assert errors.error_text(caught.value).splitlines()[:2] == ["書きた", "  ^"]


def test_nltk_reads_the_brackets_back():
    analysis = kiyose.parse("食べもしなかった")
    assert nltk.Tree.fromstring(brackets.analysis_bracket(analysis.describe())) == analysis.tree


def test_latex_has_a_gloss_and_a_tree_and_escapes_the_user_s_text(hostile):
    source = latex.analysis_latex(hostile.parse("たこった").describe())
    assert r"\gll takot-ta\\" in source and r"\begin{forest}" in source
    assert r"100\%" in source and r"b\_c\textbackslash{}d" in source and "100%" not in source


def test_markdown_keeps_its_table(hostile):
    assert r"| \<i\>100% a\|b\_c\\d\</i\> | PST |" in markdown.analysis_markdown(
        hostile.parse("たこった").describe()
    )


def test_html_has_no_tag_of_the_user_s(hostile):
    tags = []
    reader = HTMLParser()
    reader.handle_starttag = lambda tag, attributes: tags.append(tag)
    reader.feed(hostile.parse("たこった")._repr_html_() + hostile.paradigm("たこる")._repr_html_())
    assert {"svg", "table"} <= set(tags) and "i" not in tags


def test_csv_has_a_form_a_row_and_no_formula(hostile):
    header, *rows = csv.reader(io.StringIO(hostile.paradigm("takoru").format("csv")))
    assert dict(zip(header, rows[0], strict=True))["word"] == "'=たこる"
    assert not [cell for row in rows for cell in row if cell.startswith("=")]


def test_a_paradigm_has_textbook_names_for_people_and_keeps_its_keys_for_programs():
    paradigm = kiyose.paradigm("書く")
    assert "te-form" in paradigm.format("text") and "gerund" not in paradigm.format("text")
    assert '"name": "gerund (テ形)"' in paradigm.format("json")


@pytest.mark.parametrize("style", ["text", "markdown", "html", "csv", "json"])
def test_a_paradigm_has_its_notes(style):
    note = kiyose.generate("知る", "PROG", "NEG")[0].note
    assert note and note[:10] in kiyose.paradigm("知る").format(style)
