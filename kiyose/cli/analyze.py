"""`kiyose analyze`: running text, as words with their meanings, or as morphemes and phrases."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from kiyose import limits
from kiyose.cli import batch, options, outputs
from kiyose.cli.analyze_formats import FORMATS, rule_sets
from kiyose.cli.help import command, option, wrong_call
from kiyose.cli.inputs import Line, read_inputs
from kiyose.messages import message

rewrite_option = option(
    "--rewrite", metavar="NAME|FILE", multiple=True, help=message("analyze.help-rewrite")
)
_EXAMPLES = [
    "kiyose analyze 弟に手紙を書かせなかった。",
    "kiyose analyze 弟に手紙を書かせなかった。 --format morphemes",
    "kiyose analyze 本を読んだ。 --format wakati --rewrite school",
    "kiyose analyze --file story.txt --format json",
]


@command(message("analyze.help"), _EXAMPLES)
@click.argument("texts", metavar="[TEXT]...", nargs=-1)
@options.file
@options.format_(list(FORMATS))
@rewrite_option
@option("--join-lines", is_flag=True, help=message("analyze.help-join-lines"))
@option("--accent", is_flag=True, help=message("analyze.help-accent"))
@option("--trace", is_flag=True, help=message("analyze.help-trace"))
@option(
    "--nbest",
    metavar="N",
    type=click.IntRange(1, limits.PATHS),
    help=message("analyze.help-nbest"),
)
@options.output(message("analyze.help-output"))
@options.lexicon
@options.costs
@options.encoding
@options.lang
@options.jobs
def analyze(texts: tuple[str, ...], file: str | None, **given: Any) -> int:
    several = len(texts) != 1 or bool(file)
    output = outputs.choose(given["style"], given["output"], list(FORMATS), True, several)
    if given["accent"] and output.style != "vocabulary":
        raise wrong_call(message("analyze.accent-of-lists"))
    if output.style == "text" and (given["rewrite"] or given["nbest"]):
        output = output._replace(style="morphemes")  # It is those that rules and paths differ in.
    style = FORMATS[output.style]
    keeps_blank = style.blank is not None or given["join_lines"]
    lines = read_inputs(texts, file, given["encoding"], keep_blank=keeps_blank, strip=False)
    from kiyose.api import Parser
    from kiyose.cli.analyze_job import AnalyzeJob, VocabularyJob, paragraphs

    if given["join_lines"]:
        lines = paragraphs(lines, keep_blank=style.blank is not None)
    rules = rule_sets(given["rewrite"], output.style)
    parser = Parser(rewrite=rules, **options.parser_settings(given))
    settings = (parser, output, given["lang"], given["trace"], given["nbest"], given["join_lines"])
    if output.style != "vocabulary":
        frame = _frame(output, given["lang"])
        return batch.run(AnalyzeJob(*settings), lines, given["jobs"], frame, output.path)
    outputs.refuse_to_overwrite_inputs(output.path)
    job = VocabularyJob(*settings, accent=given["accent"])
    status = batch.run(job, lines)
    batch.run(job.table, iter([Line("", "", 1)]), 1, _frame(output, given["lang"]), output.path)
    return status


def _frame(output: outputs.Output, lang: str) -> batch.Frame:
    """A file must say its encoding, or a browser or Excel takes it for Shift_JIS."""
    from kiyose.render.html import PAGE_END, page_start

    if output.path and output.style == "html":
        return batch.Frame(page_start(Path(output.path).stem, lang), "", PAGE_END)
    if output.path and output.style == "vocabulary":
        return batch.Frame(start="\ufeff")
    return batch.Frame(between=FORMATS[output.style].between)
