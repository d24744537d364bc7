import shutil
from xml.etree import ElementTree

import pytest

import kiyose
from kiyose.render import pictures
from kiyose.render.trees import tree_graph

SVG = "{http://www.w3.org/2000/svg}"
LONG = "読ませていただけなかったかもしれないんですけどね"
HOSTILE = r'<b>&amp;"a:b" \N {x} $%_#'


@pytest.fixture
def no_dot(monkeypatch):
    monkeypatch.setenv("PATH", "")


def leaves(svg):
    """The lines of each box, from left to right."""
    boxes = [g for g in ElementTree.fromstring(svg).iter(f"{SVG}g") if g.get("class") == "node"]
    words = (g for g in boxes if not g.findtext(f"{SVG}title").endswith("title"))
    texts = [lines for g in words if len(lines := list(g.iter(f"{SVG}text"))) == 4]
    return [
        [line.text for line in lines]
        for lines in sorted(texts, key=lambda lines: float(lines[0].get("x")))
    ]


@pytest.mark.parametrize("text", ["書いた", "書いてはいる", LONG])
def test_leaves_are_in_reading_order(no_dot, text):
    analysis = kiyose.parse(text)
    drawn = leaves(pictures.render(tree_graph([analysis.describe()]), "svg"))
    assert [lines[2:] for lines in drawn] == [[m.form, m.gloss] for m in analysis.morphemes]


def test_a_user_s_text_stays_text(no_dot, write):
    quoted = HOSTILE.replace('"', '""')
    parser = kiyose.Parser(
        lexicons=write("my.csv", f'spelling,class,gloss\nたこる,godan,"{quoted}"\n')
    )
    assert (
        leaves(pictures.render(tree_graph([parser.parse("たこった").describe()]), "svg"))[0][3]
        == HOSTILE
    )


def test_a_png_has_japanese_glyphs_with_nothing_on_the_system(no_dot):
    """Without a font, both would be the same empty box."""
    drawn = []
    for letter in "書読":
        graph = pictures.new_graph("x")
        graph.node("n", **pictures.box([letter]))
        drawn.append(pictures.render(graph, "png"))
    assert drawn[0].startswith(b"\x89PNG") and drawn[0] != drawn[1]


def test_pdf_without_dot_is_refused_and_the_old_file_is_kept(no_dot, write):
    path = write("tree.pdf", "old")
    with pytest.raises(kiyose.UsageError, match="dot"):
        kiyose.parse("書いた").draw(path)
    assert path.read_text() == "old"


@pytest.mark.skipif(not shutil.which("dot"), reason="no Graphviz on the PATH")
def test_the_system_s_dot_gives_pdf_and_the_same_leaves():
    graph = tree_graph([kiyose.parse("書いた").describe()])
    assert pictures.render(graph, "pdf").startswith(b"%PDF")
    assert [lines[2] for lines in leaves(pictures.render(graph, "svg"))] == ["ka", "ita"]


def test_no_text_leaves_its_box(page, no_dot):
    page.set_content(kiyose.parse(LONG)._repr_html_())
    overflowing = """node => {
        const box = node.querySelector("polygon, path")?.getBBox();
        const lines = box ? [...node.querySelectorAll("text")] : [];
        return lines.map(line => line.getBBox().width > box.width);
    }"""
    found = [over for node in page.locator("g.node").all() for over in node.evaluate(overflowing)]
    assert len(found) == 4 * len(kiyose.parse(LONG).morphemes) and not any(found)
