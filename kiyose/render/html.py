"""HTML for notebooks and for export. It needs nothing from outside, and its text is escaped."""

from __future__ import annotations

import html
import re
from pathlib import Path

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description
from kiyose.messages import say
from kiyose.render.parts import Piece, chain_words, facts, label, pieces, quoted_english, step_table
from kiyose.render.pitch import accent_html
from kiyose.render.style import FONTS, LOOKS, Look, printable

_POINTS_TO_AN_EM = 14


def asset(name: str) -> str:
    """A style sheet, script or template of this folder."""
    return Path(__file__).with_name(name).read_text("utf-8")


def _kind_rule(kind: str, look: Look) -> str:
    """Tints are see-through and lines lean towards the ink, so that they suit light and dark."""
    tint = f"color-mix(in srgb,{look.line} 16%,transparent)"
    line = f"color-mix(in srgb,{look.line} 75%,currentColor)"
    return (
        f".kiyose .{kind}{{border:{look.border} {line};background:{tint};--line:{line}}}\n"
        f'.kiyose .picture [fill="{look.fill}"]{{fill:{tint}}}\n'
        f'.kiyose .picture [stroke="{look.line}"]{{stroke:{line}}}\n'
    )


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


def credit_html(lang: str) -> str:
    """Where the words and meanings come from, with the links that their licence asks for."""

    def link(path: str, text: str) -> str:
        return f'<a href="https://www.edrdg.org/{path}">{text}</a>'

    said = say(
        "labels.credit",
        lang,
        jmdict=link("wiki/index.php/JMdict-EDICT_Dictionary_Project", "JMdict"),
        kanjidic=link("wiki/index.php/KANJIDIC_Project", "KANJIDIC2"),
        licence=link("edrdg/licence.html", say("labels.its-licence", lang)),
    )
    return f'<footer class="kiyose credit"><small>{said}</small></footer>\n'


def inline_svg(svg: bytes, description: str = "") -> str:
    """A picture to stand in a page, sized in ems so that it grows with the text on a projector.

    kiyose.css takes its white ground away, and gives it the page's own ink.
    """
    text = svg[svg.index(b"<svg") :].decode()
    if points := re.search(r'width="([0-9.]+)pt"', text):
        ems = float(points[1]) / _POINTS_TO_AN_EM
        text = text.replace("<svg", f'<svg style="--width:{ems:.1f}em"', 1)
    bare = re.sub(r'<!--.*?-->|(?<=<g) id="[^"]*"|<title>.*?</title>', "", text, flags=re.DOTALL)
    bare = re.sub(r"<a [^>]*>|</a>", "", bare)
    named = f' role="img" aria-label="{escape(description)}"' if description else ""
    return f'<div class="picture" tabindex="0"{named}>{bare}</div>'


def steps_html(shown: Description) -> str:
    """A table, whose rows become cards on a narrow screen. Each cell knows its heading for that."""
    headings, *rows = ([escape(cell) for cell in row] for row in step_table(shown))
    head = "".join(f'<th scope="col">{heading}</th>' for heading in headings)
    body = ""
    for row in rows:
        cells = zip(headings, row, strict=True)
        body += (
            f"""<tr>{"".join(f'<td data-name="{name}">{text}</td>' for name, text in cells)}</tr>"""
        )
    return f'<table class="steps"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'


def _morpheme(piece: Piece, lang: str) -> str:
    return (
        f'<span class="morpheme {piece.kind}" title="{label(piece.kind, lang)}">'
        f'<span lang="ja">{escape(piece.text or ZERO)}</span>'
        f"<b>{escape(piece.form)}</b><small>{escape(piece.gloss)}</small></span>"
    )


def tree_html(shown: Description) -> str:
    from kiyose.render.pictures import render  # Graphviz is loaded only if a tree is drawn.
    from kiyose.render.trees import tree_graph

    description = say("labels.tree-of", shown.lang, text=shown.segmentation)
    return inline_svg(render(tree_graph([shown], titled=False), "svg"), description)


def summary_html(shown: Description) -> str:
    """The answer in plain words: the English, the chain, and the facts."""
    entry, *links = map(escape, chain_words(shown))
    chain = f'<li class="entry">{entry}</li>' + "".join(f"<li>{link}</li>" for link in links)
    values = {name: escape(value) for name, value in facts(shown)}
    if shown.contours:
        values[label("accent", shown.lang)] = accent_html(shown.derivation.reading, shown.contours)
    said = "".join(f"<dt>{escape(name)}</dt><dd>{value}</dd>" for name, value in values.items())
    title = f'<p class="title" lang="ja">{escape(shown.derivation.text)}</p>'
    if shown.english:
        title += f'<p class="english" lang="en">{escape(quoted_english(shown.english))}</p>'
    return f'{title}<ol class="chain">{chain}</ol><dl>{said}</dl>'


def gloss_html(shown: Description) -> str:
    gloss = "".join(_morpheme(piece, shown.lang) for piece in pieces(shown))
    cut = f'<p class="cut"><code>{escape(shown.segmentation)}</code></p>'
    return f'{cut}<div class="gloss">{gloss}</div>'


def analysis_html(shown: Description) -> str:
    parts = [summary_html(shown), gloss_html(shown), tree_html(shown)]
    if shown.steps:
        parts.append(steps_html(shown))
    return f'<div class="kiyose">{"".join(parts)}</div>'
