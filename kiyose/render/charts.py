"""A traced parse as text, and as one page that steps through it."""

from __future__ import annotations

import dataclasses
import html
import json
from string import Template

from kiyose.clause.chart_steps import ChartStep, ChartTrace
from kiyose.clause.derivation import KINDS
from kiyose.messages import say, section, translated
from kiyose.render.html import PAGE_END, asset, escape, page_start
from kiyose.render.style import printable
from kiyose.render.terminal import COLUMNS, hanging, pad, width, wrap

_NUMBER_COLUMNS, _ACTION_COLUMNS = 4, 8
_MARGIN = " " * (_NUMBER_COLUMNS + _ACTION_COLUMNS + 3)


def _bar(step: ChartStep, widths: list[int]) -> str:
    """The step's span under the phonemes: = complete, - and > dotted, x refused, | empty."""
    before, length = sum(widths[: step.start]), sum(widths[step.start : step.end])
    if step.action == "refuse":
        line = "x" * length
    elif step.complete:
        line = "=" * length
    else:
        line = "-" * (length - 1) + ">"
    return pad(" " * before + (line or "|"), sum(widths) + 1)


def _step_lines(start: str, edge: str, remark: str) -> list[str]:
    """One line if it fits; or else the remark, and perhaps the edge, goes under the bar."""
    if width(f"{start} {edge}   {remark}") <= COLUMNS:
        return [f"{start} {edge}   {remark}".rstrip()]
    if width(f"{start} {edge}") <= COLUMNS:
        return [f"{start} {edge}", *hanging(_MARGIN, remark)]
    return [start.rstrip(), *hanging(_MARGIN, f"{edge}   {remark}")]


def chart_text(trace: ChartTrace) -> str:
    widths = [max(1, width(phoneme)) for phoneme in trace.phonemes]
    lines = [trace.text, _MARGIN + trace.phonemes]
    for number, step in enumerate(trace.steps, 1):
        starred = f"{number:>{_NUMBER_COLUMNS}}{'*' if step.in_best else ' '}"
        action = pad(say(f"stepper.{step.action}", trace.lang), _ACTION_COLUMNS)
        remark = f"{step.advice}: {step.reason}" if step.advice else step.morphemes
        lines += _step_lines(f"{starred} {action} {_bar(step, widths)}", step.edge, remark)
    if trace.parses:
        lines += wrap(f"{say('stepper.parses', trace.lang)}: {', '.join(trace.parses)}")
    else:
        lines.append(say("stepper.no-parse", trace.lang))
    return "\n".join(map(printable, lines))


def _step_data(step: ChartStep) -> dict[str, object]:
    kind = KINDS.get(step.category, "stem") if step.action == "word" else ""
    return dataclasses.asdict(step) | {"kind": kind}


def _rule_html(line: int, rule: str) -> str:
    breakable = escape(rule).replace("|", "|<wbr>")
    return f'<li id="rule-{line}" value="{line}"><code>{breakable}</code></li>'


def chart_page(trace: ChartTrace, back: str = "") -> str:
    """A page that needs no other file. It leads `back` to that address, if one is given."""
    labels = {key: translated(row, trace.lang) for key, row in section("stepper").items()}
    data = {
        "phonemes": list(printable(trace.phonemes)),
        "steps": list(map(_step_data, trace.steps)),
        "parses": trace.parses,
        "labels": labels,
    }
    body = Template(asset("chart.html")).substitute(
        {key.replace("-", "_"): text for key, text in labels.items()},
        text=escape(trace.text),
        way_back=f'<a href="{escape(back)}">← {labels["way-back"]}</a>' if back else "",
        rules="".join(_rule_html(line, rule) for line, rule in trace.rules),
        data=json.dumps(data).replace("<", "\\u003c"),
        css=asset("chart.css"),
        script=asset("chart.js"),
    )
    title = say("stepper.title", trace.lang, text=trace.text)
    return page_start(title, trace.lang) + body + PAGE_END


def chart_frame(trace: ChartTrace) -> str:
    """The page in a frame, for a notebook."""
    attributes = 'title="chart" sandbox="allow-scripts" style="width:100%;height:560px;border:0"'
    return f'<div><iframe {attributes} srcdoc="{html.escape(chart_page(trace))}"></iframe></div>'
