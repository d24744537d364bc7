"""Run the lessons in notebooks/ and store their outputs, so that they can be read on a code host.

    python scripts/run_notebooks.py

Code hosts strip the SVG and the scripts from HTML, so where an output has another form, only that is stored.
"""

from __future__ import annotations

import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient


def run(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    with tempfile.TemporaryDirectory() as folder:
        NotebookClient(
            notebook, record_timing=False, resources={"metadata": {"path": folder}}
        ).execute()
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = [output for output in cell.outputs if output.get("name") != "stderr"]
            for data in (output.get("data", {}) for output in cell.outputs):
                if "image/png" in data or "<iframe" in data.get("text/html", ""):
                    data.pop("text/html", None)
    nbformat.write(notebook, path)


if __name__ == "__main__":
    for lesson in sorted((Path(__file__).parent.parent / "notebooks").glob("*.ipynb")):
        run(lesson)
