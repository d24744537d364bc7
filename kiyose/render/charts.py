"""A traced parse as text, and as one page that steps through it."""

from __future__ import annotations

import dataclasses
import html
import json
from importlib import resources

from kiyose.clause.chart_steps import ChartStep, ChartTrace
from kiyose.clause.derivation import KINDS
from kiyose.render.html import PAGE_END, escape, page_start
from kiyose.render.style import label, printable
from kiyose.render.text import pad, width


def _bar(step: ChartStep, widths: list[int]) -> str:
    """The step's span under the phonemes: = complete, - and > dotted, x refused, | empty."""
    before, length = sum(widths[: step.start]), sum(widths[step.start : step.end])
    line = (
        "x" * length
        if step.action == "refuse"
        else "=" * length
        if step.complete
        else "-" * (length - 1) + ">"
    )
    return pad(" " * before + (line or "|"), sum(widths) + 1)


def chart_text(trace: ChartTrace) -> str:
    widths, lang = [max(1, width(phoneme)) for phoneme in trace.phonemes], trace.lang
    lines = [printable(trace.text), " " * 15 + printable(trace.phonemes)]
    for number, step in enumerate(trace.steps, 1):
        said = f"{step.advice}: {step.reason}" if step.advice else step.morphemes
        start = f"{number:>4}{'*' if step.in_best else ' '} {pad(label(step.action, lang), 8)}"
        lines.append(printable(f"{start} {_bar(step, widths)} {step.edge}   {said}"))
    ending = (
        f"{label('parses', lang)}: {', '.join(trace.parses)}"
        if trace.parses
        else label("no parse", lang)
    )
    return "\n".join([*lines, ending])


def chart_page(trace: ChartTrace) -> str:
    """A page that needs no other file."""
    files, lang = resources.files("kiyose.render"), trace.lang
    steps = [
        dataclasses.asdict(step) | {"kind": KINDS.get(step.category, "") * (step.action == "word")}
        for step in trace.steps
    ]
    words = (
        "word",
        "predict",
        "extend",
        "refuse",
        "Step",
        "rule at line",
        "parses",
        "no parse",
        "Use the buttons or the arrow keys.",
    )
    data = {
        "phonemes": list(printable(trace.phonemes)),
        "steps": steps,
        "parses": trace.parses,
        "labels": {w: label(w, lang) for w in words},
    }
    buttons = "".join(
        f'<button id="{name.lower()}" type="button">{label(name, lang)}</button>'
        for name in ("First", "Back", "Next", "Last")
    )
    return (
        page_start(f"kiyose chart: {trace.text}", lang)
        + f"<style>{files.joinpath('chart.css').read_text('utf-8')}</style>"
        + f'<main class="kiyose"><header><h1 class="title" lang="ja">{escape(trace.text)}</h1><nav>{buttons}'
        + f'<input id="slider" type="range" min="0" value="0" aria-label="{label("Step", lang)}">'
        + f'<label><input id="refusals" type="checkbox" checked> {label("Show refusals", lang)}</label>'
        + f'<label><input id="dotted" type="checkbox"> {label("Keep dotted edges", lang)}</label></nav>'
        + '<p id="status" aria-live="polite"></p></header>'
        + '<div id="board"><div id="edges"></div><div id="input"></div></div></main>'
        + f'<script id="data" type="application/json">{json.dumps(data).replace("<", chr(92) + "u003c")}</script>'
        + f"<script>{files.joinpath('chart.js').read_text('utf-8')}</script>"
        + PAGE_END
    )


def chart_frame(trace: ChartTrace) -> str:
    """The page in a frame, for a notebook."""
    page, size = html.escape(chart_page(trace)), "width:100%;height:560px;border:0"
    return f'<div><iframe title="chart" sandbox="allow-scripts" style="{size}" srcdoc="{page}"></iframe></div>'
