"""The examples in the README and the manual do what they show, and the notebooks run."""

import doctest
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import nbclient
import nbformat
import pytest

ROOT = Path(__file__).parent.parent
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted(ROOT.glob("docs/*.md"))]
FENCE = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```$", re.DOTALL | re.MULTILINE)


def run_console(block):
    for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
        arguments = [sys.executable, "-u", "-m", *shlex.split(command)]
        printed = subprocess.run(
            arguments, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
        ).stdout
        assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), (
            f"{command}\n{printed}"
        )
        assert "Traceback" not in printed


@pytest.mark.parametrize(
    "path", [p for p in PAGES if re.search("```(console|pycon)", p.read_text("utf-8"))], ids=str
)
def test_examples(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for kind, file, block in FENCE.findall(path.read_text("utf-8")):
        if file:
            Path(file).write_text(block, "utf-8")
        elif kind == "console":
            run_console(block)
        elif kind == "pycon":
            example = doctest.DocTestParser().get_doctest(block, names, path.name, str(path), 0)
            assert doctest.DocTestRunner().run(example, clear_globs=False).failed == 0
            names = example.globs


def test_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(
            r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")
        ):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                headings = re.findall("^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
                anchors = [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
                assert anchor in anchors, (page.name, anchor)


def test_the_reference_of_suffixes_is_up_to_date():
    assert (
        subprocess.run(
            [sys.executable, ROOT / "scripts" / "build_reference.py", "--check"]
        ).returncode
        == 0
    )


@pytest.mark.parametrize("path", sorted(ROOT.glob("notebooks/*.ipynb")), ids=lambda path: path.name)
def test_a_notebook_runs_and_has_pictures_and_exercises(path, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"])
    notebook = nbformat.read(path, as_version=4)

    def outputs():
        return [output for cell in notebook.cells for output in cell.get("outputs", ())]

    def printed():
        return "".join(output.text for output in outputs() if output.get("name") == "stdout")

    assert any("image/png" in output.get("data", ()) for output in outputs())
    assert any("## Exercises" in cell.source for cell in notebook.cells)
    stored = printed()
    nbclient.NotebookClient(
        notebook, timeout=300, resources={"metadata": {"path": tmp_path}}
    ).execute()
    assert printed() == stored, "run scripts/run_notebooks.py"
