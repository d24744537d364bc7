"""HTML for notebooks and for export. It needs nothing from outside, and all text in it is escaped."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Sequence
from importlib import resources

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description
from kiyose.render.style import FONTS, LOOKS, label, printable
from kiyose.render.text import facts, written

CSS = resources.files("kiyose.render").joinpath("kiyose.css").read_text("utf-8").replace(
    "FONTS", FONTS
) + "".join(
    f".kiyose .{kind}{{border:{look.border} {look.line};background:{look.fill};color:#111;--line:{look.line}}}\n"
    for kind, look in LOOKS.items()
)
STYLE = f"<style>{CSS}</style>"


def escape(text: str) -> str:
    return html.escape(printable(text))


def page_start(title: str, lang: str) -> str:
    return (
        f'<!doctype html>\n<html lang="{lang}" class="kiyose-page"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title>{STYLE}</head><body>\n"
    )


PAGE_END = "</body></html>\n"


def _derivation_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    head = "".join(f"<th>{escape(cell)}</th>" for cell in header)
    body = "".join(
        "<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows
    )
    return f'<div class="scroll derivation"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'


def inline_svg(svg: bytes) -> str:
    text = svg[svg.index(b"<svg") :].decode()
    size = re.search(
        r'width="([0-9.]+)pt"', text
    )  # In ems, so that it grows with the page on a projector.
    text = (
        text.replace("<svg", f'<svg style="width:{float(size[1]) / 14:.1f}em"', 1) if size else text
    )
    return (
        '<div class="picture">'
        + re.sub(r'<!--.*?-->|(?<=<g) id="[^"]*"', "", text, flags=re.DOTALL)
        + "</div>"
    )


def analysis_html(shown: Description) -> str:
    from kiyose.render.pictures import render  # Graphviz is loaded only if a tree is drawn.
    from kiyose.render.trees import tree_graph

    cells = "".join(
        f'<span class="morpheme {m.kind}" title="{label(m.kind, shown.lang)}">'
        f'<span lang="ja">{escape(text or ZERO)}</span>'
        f"<b>{escape(form or ZERO)}</b><small>{escape(gloss)}</small></span>"
        for m, form, gloss, (text, _) in zip(
            shown.derivation.morphemes, shown.forms, shown.glosses, written(shown), strict=True
        )
    )
    said = "".join(
        f"<dt>{escape(name)}</dt><dd>{escape(value)}</dd>" for name, value in facts(shown)
    )
    derivation = ""
    if shown.steps:
        names = ("form", "morpheme", "meaning", "sound", "school")
        derivation = _derivation_table(
            [label(n, shown.lang) for n in names],
            ([getattr(s, n) for n in names] for s in shown.steps),
        )
    return (
        f'<div class="kiyose"><p class="title"><span lang="ja">{escape(shown.derivation.text)}</span> '
        f'<code>{escape(shown.segmentation)}</code></p><div class="gloss">{cells}</div><dl>{said}</dl>'
        f"{inline_svg(render(tree_graph([shown]), 'svg'))}{derivation}</div>"
    )
