"""Run the lessons in notebooks/ and store their outputs, so that they can be read on a code host.

    python scripts/run_notebooks.py [NOTEBOOK...]

Name some lessons to run only those. Code hosts strip the SVG and the scripts from HTML, so where
an output has another form, only that is stored.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient


def run(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    with tempfile.TemporaryDirectory() as folder:
        place = {"metadata": {"path": folder}}
        NotebookClient(
            notebook, record_timing=False, coalesce_streams=True, resources=place
        ).execute()
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = [output for output in cell.outputs if output.get("name") != "stderr"]
            for data in (output.get("data", {}) for output in cell.outputs):
                if "image/png" in data or "<iframe" in data.get("text/html", ""):
                    data.pop("text/html", None)
    nbformat.write(notebook, path)


if __name__ == "__main__":
    every_lesson = sorted((Path(__file__).parent.parent / "notebooks").glob("*.ipynb"))
    for lesson in list(map(Path, sys.argv[1:])) or every_lesson:
        run(lesson)
