"""Findings as a linter prints them: the place, the line with carets, the reason and the remedy."""

from __future__ import annotations

from kiyose.messages import has_message, say, translated
from kiyose.render.style import printable
from kiyose.render.terminal import BOLD, COLUMNS, GREEN, RED, fitted, paint, width, wrap
from kiyose.teach.checking.findings import ERROR, STYLE, Finding
from kiyose.teach.checking.scope import without_findings
from kiyose.teach.checking.tally import Tally

_INDENT = "  "
_BLUE = 34
_LETTERS_SHOWN = 36
"""So many wide characters, with a mark at each cut, fit on a line."""
_LEAST_CONTEXT = 2
_CUT = "..."
"""Terminals disagree on the width of …, which would put the carets out of line."""


def kind_name(code: str, lang: str) -> str:
    """A code in plain words. That of a user's own advice has none."""
    return say(f"check.kind-{code}", lang) if has_message(f"check.kind-{code}") else code


def _excerpt(line: str, finding: Finding) -> tuple[str, str]:
    """What is shown of a line before a finding, and after it."""
    before, after = line[: finding.start], line[finding.end :]
    if len(line) <= COLUMNS and width(_INDENT + line) <= COLUMNS:
        return before, after
    room = max(_LETTERS_SHOWN - len(finding.text), 2 * _LEAST_CONTEXT)
    kept_before = min(len(before), max(room // 2, room - len(after)))
    kept_after = room - kept_before
    return (
        _CUT * (kept_before < len(before)) + before[len(before) - kept_before :],
        after[:kept_after] + _CUT * (kept_after < len(after)),
    )


def finding_text(place: str, line: str, finding: Finding, lang: str, colour: bool = False) -> str:
    """`place` is the file and the line's number. The column counts characters, from 1."""

    def painted(text: str, code: int) -> str:
        return paint(text, code if colour else 0)

    own_colour = RED if finding.level == ERROR else _BLUE
    before, after = map(printable, _excerpt(line, finding))
    marked = printable(finding.text)
    where = painted(printable(f"{place}:{finding.start + 1}:"), BOLD)
    level = painted(say(f"check.level-{finding.level}", lang) + ":", own_colour)
    room = COLUMNS - len(_INDENT)
    body = [
        before + marked + after,
        " " * width(before) + painted("^" * width(marked), own_colour),
        *wrap(translated(finding.message, lang), room),
    ]
    if finding.suggestions:
        advice = wrap(f"{say('labels.try', lang)}: {', '.join(finding.suggestions)}", room)
        body += [painted(part, GREEN) for part in advice]
    heading = f"{where} {level} {kind_name(finding.code, lang)} [{finding.code}]"
    return "\n".join([heading, *(_INDENT + part for part in body)])


def tally_text(tally: Tally, lang: str) -> str:
    """The count by kind, with some of the forms; for several texts, also how many have each."""
    errors, remarks = tally.count(ERROR), tally.count(STYLE)
    if not errors and not remarks:
        return translated(without_findings(tally.any_checked, tally.all_checked), lang)
    rows, digits = [], len(str(max(errors, remarks)))
    for kind in tally.kinds():
        spread = [say("check.in-texts", lang, count=kind.texts, total=tally.texts)]
        name = [f"{kind.count:{digits}}", kind_name(kind.code, lang)]
        rows.append([*name, *spread * (tally.texts > 1), ", ".join(kind.examples)])
    table = [_INDENT + row for row in fitted(rows, columns=COLUMNS - len(_INDENT))]
    caveat = [] if tally.all_checked else [say("check.also-unchecked", lang)]
    return "\n".join([say("check.totals", lang, errors=errors, remarks=remarks), *table, *caveat])
