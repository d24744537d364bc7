"""From a graph to DOT, SVG, PNG or PDF, with or without Graphviz and fonts on the system."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from xml.sax.saxutils import escape

import graphviz

from kiyose.errors import KiyoseError, UsageError
from kiyose.files import StrPath, write_atomically
from kiyose.messages import message
from kiyose.render.style import FONT, FONTS, printable

FORMATS = ("svg", "png", "dot", "pdf")

_POINTS = 72
_PIXELS = 96
"""To the inch."""
_MOST_PIXELS = 16_000
_MOST_OF_A_COMPLAINT = 300


def new_graph(title: str, **attributes: str) -> graphviz.Graph:
    """A graph on white, so that it can be read on a dark page too."""
    return graphviz.Graph(
        "kiyose",
        graph_attr={
            "bgcolor": "white",
            "fontname": FONTS,
            "pad": "0.1",
            "tooltip": plain_label([title]),
            **attributes,
        },
        node_attr={"fontname": FONTS, "fontcolor": "#111111", "fixedsize": "true", "margin": "0"},
        edge_attr={"color": "#555555", "fontname": FONTS},
    )


def plain_label(lines: Sequence[str]) -> str:
    """Lines that Graphviz will take as text, whatever is in them."""
    return graphviz.nohtml(
        "\\n".join(printable(line).replace("\\", "\\\\").replace("&", "&amp;") for line in lines)
    )


def _ems(letter: str) -> float:
    """How wide a letter is at most, in a sans-serif font."""
    if not letter.isascii() or letter in "mwMW@%":
        return 1.0
    if letter.isupper():
        return 0.74
    return 0.4 if letter in "iljtf.,-'() " else 0.64


def box(lines: Sequence[str], size: int = 14) -> dict[str, str]:
    """A label and a box that holds it. Graphviz may have no font to measure with, so we measure."""
    side_margins, line_height = 1.1, 1.2
    end_margins = 0.9 if len(lines) > 1 else 0.2
    ems_wide = max(sum(map(_ems, line)) for line in lines) + side_margins
    ems_high = line_height * len(lines) + end_margins
    return {
        "label": plain_label(lines),
        "fontsize": str(size),
        "width": f"{ems_wide * size / _POINTS:.2f}",
        "height": f"{ems_high * size / _POINTS:.2f}",
    }


def _font_file() -> Path:
    from noto_cjk_sans_jp_regular import FONT_PATH

    return Path(str(FONT_PATH))


def _run_dot(source: str, kind: str) -> bytes:
    """Run the system's `dot`, with our Japanese font as the one that it can find."""
    with tempfile.TemporaryDirectory() as folder:
        config = Path(folder, "fonts.conf")
        places = (
            f"<dir>{escape(str(_font_file().parent))}</dir><cachedir>{escape(folder)}</cachedir>"
        )
        config.write_text(f"<fontconfig>{places}</fontconfig>", "utf-8")
        environment = {**os.environ, "FONTCONFIG_FILE": str(config)}
        try:
            done = subprocess.run(
                ["dot", f"-T{kind}"], input=source.encode(), capture_output=True, env=environment
            )
        except OSError as error:
            raise KiyoseError(message("pictures.dot-would-not-run", cause=error.strerror)) from None
    if done.returncode or not done.stdout:
        cause = done.stderr.decode(errors="replace").strip()[:_MOST_OF_A_COMPLAINT]
        raise KiyoseError(message("pictures.dot-failed", cause=cause))
    return done.stdout


def _svg(source: str) -> bytes:
    if shutil.which("dot"):
        return _run_dot(source, "svg")
    from kiyose.render import wasm

    return wasm.as_svg(source)


def _png(svg: bytes, zoom: float) -> bytes:
    import resvg_py

    text = svg[svg.index(b"<svg") :].decode()
    sides = re.findall(r'(?:width|height)="([0-9.]+)pt"', text)[:2]
    longest = max(map(float, sides)) * _PIXELS / _POINTS
    png = resvg_py.svg_to_bytes(
        svg_string=text,
        background="white",
        zoom=min(zoom, _MOST_PIXELS / longest),
        dpi=_PIXELS,
        skip_system_fonts=True,
        font_files=[str(_font_file())],
        font_family=FONT,
    )
    return bytes(png)


def render(graph: graphviz.Graph, kind: str, zoom: float = 2) -> bytes:
    if kind == "dot":
        return str(graph.source).encode()
    if kind == "pdf":
        if not shutil.which("dot"):
            raise UsageError(message("pictures.pdf-needs-dot"))
        return _run_dot(graph.source.replace(FONTS, FONT), "pdf")
    svg = _svg(graph.source)
    return svg if kind == "svg" else _png(svg, zoom)


def format_of(path: StrPath) -> str:
    kind = Path(path).suffix.lower().removeprefix(".").replace("gv", "dot")
    if kind not in FORMATS:
        endings = ", ".join(f".{name}" for name in FORMATS)
        raise UsageError(message("pictures.unknown-kind", path=os.fspath(path), endings=endings))
    return kind


def save(graph: graphviz.Graph, path: StrPath) -> None:
    write_atomically(path, render(graph, format_of(path)))
