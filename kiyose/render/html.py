"""HTML for notebooks and for export. It needs nothing from outside, and its text is escaped."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from pathlib import Path

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description
from kiyose.render.parts import Piece, facts, label, pieces, step_table
from kiyose.render.style import FONTS, LOOKS, Look, printable

_POINTS_TO_AN_EM = 14


def asset(name: str) -> str:
    """A style sheet, script or template of this folder."""
    return Path(__file__).with_name(name).read_text("utf-8")


def _kind_rule(kind: str, look: Look) -> str:
    box = f"border:{look.border} {look.line};background:{look.fill}"
    return f".kiyose .{kind}{{{box};color:#111;--line:{look.line}}}\n"


CSS = asset("kiyose.css").replace("FONTS", FONTS) + "".join(map(_kind_rule, LOOKS, LOOKS.values()))
STYLE = f"<style>{CSS}</style>"
PAGE_END = "</body></html>\n"


def escape(text: str) -> str:
    return html.escape(printable(text))


def page_start(title: str, lang: str) -> str:
    return (
        f'<!doctype html>\n<html lang="{lang}" class="kiyose-page"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title>{STYLE}</head><body>\n"
    )


def inline_svg(svg: bytes) -> str:
    """A picture to stand in a page, sized in ems so that it grows with the text on a projector."""
    text = svg[svg.index(b"<svg") :].decode()
    if points := re.search(r'width="([0-9.]+)pt"', text):
        ems = float(points[1]) / _POINTS_TO_AN_EM
        text = text.replace("<svg", f'<svg style="width:{ems:.1f}em"', 1)
    without_comments_and_ids = re.sub(r'<!--.*?-->|(?<=<g) id="[^"]*"', "", text, flags=re.DOTALL)
    return f'<div class="picture">{without_comments_and_ids}</div>'


def _row(tag: str, cells: Sequence[str]) -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"


def _steps(shown: Description) -> str:
    headings, *rows = step_table(shown)
    body = "".join(_row("td", row) for row in rows)
    table = f"<table><thead>{_row('th', headings)}</thead><tbody>{body}</tbody></table>"
    return f'<div class="scroll derivation">{table}</div>'


def _morpheme(piece: Piece, lang: str) -> str:
    return (
        f'<span class="morpheme {piece.kind}" title="{label(piece.kind, lang)}">'
        f'<span lang="ja">{escape(piece.text or ZERO)}</span>'
        f"<b>{escape(piece.form)}</b><small>{escape(piece.gloss)}</small></span>"
    )


def _tree(shown: Description) -> str:
    from kiyose.render.pictures import render  # Graphviz is loaded only if a tree is drawn.
    from kiyose.render.trees import tree_graph

    return inline_svg(render(tree_graph([shown]), "svg"))


def analysis_html(shown: Description) -> str:
    text, cut = escape(shown.derivation.text), escape(shown.segmentation)
    gloss = "".join(_morpheme(piece, shown.lang) for piece in pieces(shown))
    said = "".join(
        f"<dt>{escape(name)}</dt><dd>{escape(value)}</dd>" for name, value in facts(shown)
    )
    parts = [
        f'<p class="title"><span lang="ja">{text}</span> <code>{cut}</code></p>',
        f'<div class="gloss">{gloss}</div>',
        f"<dl>{said}</dl>",
        _tree(shown),
        _steps(shown) if shown.steps else "",
    ]
    return f'<div class="kiyose">{"".join(parts)}</div>'
