"""A checked text as HTML: a marked-up copy, with a note for each finding."""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.messages import say, translated
from kiyose.render.html import PAGE_END, STYLE, asset, escape, page_start
from kiyose.render.lint import kind_name
from kiyose.teach.checking.findings import Finding
from kiyose.teach.checking.scope import text_without_findings
from kiyose.teach.checking.tally import Tally


def findings_css() -> str:
    return asset("findings.css")


def _lines(text: str) -> str:
    return "\n".join(map(escape, text.replace("\r\n", "\n").split("\n")))


def _mark(finding: Finding, number: int) -> str:
    """The stretch underlined, with its correction over it as a teacher would write it."""
    marked = f"<mark>{_lines(finding.text)}</mark>"
    if finding.suggestions:
        marked = f"<ruby>{marked}<rt>{escape(finding.suggestions[0])}</rt></ruby>"
    return f'<span class="{finding.level}">{marked}<sup>{number}</sup></span>'


def _note(finding: Finding, lang: str) -> str:
    change = escape(finding.text)
    if finding.suggestions:
        change += f" → <b>{escape(' / '.join(finding.suggestions))}</b>"
    kind = f"{say(f'check.level-{finding.level}', lang)}: {kind_name(finding.code, lang)}"
    return (
        f'<li class="{finding.level}"><span lang="ja">{change}</span><small>{escape(kind)}</small>'
        f"<p>{escape(translated(finding.message, lang))}</p></li>"
    )


def marked_html(
    text: str, findings: Sequence[Finding], lang: str = "en", is_whole: bool = True
) -> str:
    """The text with its marks, and then the notes. It needs `findings_css`."""
    parts, done = [], 0
    for number, finding in enumerate(findings, 1):
        parts += [_lines(text[done : finding.start]), _mark(finding, number)]
        done = finding.end
    marked = f'<p class="marked" lang="ja">{"".join(parts)}{_lines(text[done:])}</p>'
    notes = f'<ol class="notes">{"".join(_note(finding, lang) for finding in findings)}</ol>'
    if not findings:
        notes = f"<p>{escape(translated(text_without_findings(text, is_whole), lang))}</p>"
    scope = f'<p class="scope">{escape(say("check.scope", lang))}</p>'
    return f'<div class="checked">{marked}{notes}{scope}</div>'


def notebook_html(text: str, findings: Sequence[Finding]) -> str:
    style = f"{STYLE}<style>{findings_css()}</style>"
    return f'{style}<div class="kiyose">{marked_html(text, findings)}</div>'


def copies_start(lang: str) -> str:
    start = page_start(say("check.title", lang), lang)
    return start.replace("</head>", f"<style>{findings_css()}</style></head>", 1)


def _sheet(heading: str, body: str) -> str:
    """Each is printed on a page of its own, to be handed to its writer."""
    return f'<section class="kiyose checked"><h1>{escape(heading)}</h1>{body}</section>\n'


def copy_html(name: str, text: str, findings: Sequence[Finding], lang: str, is_whole: bool) -> str:
    return _sheet(name, marked_html(text, findings, lang, is_whole))


def copies_end(tally: Tally, lang: str) -> str:
    """For several texts, a last sheet tells the teacher what the class gets wrong."""
    if tally.texts < 2 or not tally.kinds():
        return PAGE_END
    headings = [
        say(f"check.heading-{name}", lang) for name in ("kind", "count", "texts", "examples")
    ]
    rows = "".join(f'<th scope="col">{escape(heading)}</th>' for heading in headings)
    for kind in tally.kinds():
        name = f"{say(f'check.level-{kind.level}', lang)}: {kind_name(kind.code, lang)}"
        cells = [name, str(kind.count), f"{kind.texts} / {tally.texts}", "、".join(kind.examples)]
        rows += "</tr><tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in cells)
    return _sheet(say("check.summary", lang), f"<table><tr>{rows}</tr></table>") + PAGE_END
