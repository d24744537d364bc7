"""The commands for single predicates: parse, generate, paradigm and chart.

`given` holds the values of the options, by name.
"""

from __future__ import annotations

from typing import Any

import click

from kiyose.cli import batch, options, outputs
from kiyose.cli.help import command, option, wrong_call
from kiyose.cli.inputs import Line, read_inputs
from kiyose.messages import message

_PARSE_FORMATS = ("text", "json", "latex", "markdown", "html", "bracket")
_GENERATE_FORMATS = ("text", "json")
_PARADIGM_FORMATS = ("text", "markdown", "csv", "html", "json")
_CHART_FORMATS = ("text", "html")


@command(
    message("help.parse"),
    examples=[
        "kiyose parse 食べさせられた",
        "kiyose parse kakanakatta --explain",
        "kiyose parse 行った --all -o trees.png",
        "kiyose parse --file forms.txt --format json",
    ],
)
@click.argument("texts", metavar="[TEXT]...", nargs=-1)
@options.file
@option("--all", "every", is_flag=True, help=message("help.parse-all"))
@option("--explain", is_flag=True, help=message("help.parse-explain"))
@options.format_(_PARSE_FORMATS)
@options.output(message("help.parse-output"))
@options.without
@options.lexicon
@options.grammar
@options.lang
@options.hepburn
@options.encoding
@options.jobs
def parse(texts: tuple[str, ...], file: str | None, jobs: int, **given: Any) -> int:
    several = len(texts) != 1 or bool(file)
    output = outputs.choose(given["style"], given["output"], _PARSE_FORMATS, True, several)
    lines = read_inputs(texts, file, given["encoding"])
    from kiyose.cli.clause_jobs import ParseJob, View, frame

    view = View(given["lang"], given["hepburn"], given["every"], given["explain"])
    job = ParseJob(options.parser_for(given), output, view)
    return batch.run(job, lines, jobs, frame(output, view.lang), output.path)


def _take_output(words: tuple[str, ...], output: str | None) -> tuple[tuple[str, ...], str | None]:
    """Suffixes start with a hyphen, so click leaves short options alone, and -o is read here."""
    if "-o" in words[:-1]:
        at = words.index("-o")
        words, output = words[:at] + words[at + 2 :], words[at + 1]
    for word in words:
        if word.startswith("--"):
            raise click.NoSuchOption(word)
    if output and not outputs.is_picture(output):
        endings = ", ".join(outputs.PICTURES)
        raise wrong_call(message("command.unknown-picture", path=output, endings=endings))
    return words, output


@command(
    message("help.generate"),
    examples=[
        "kiyose generate 書く negative past",
        "kiyose generate 泳ぐ te-form",
        "kiyose generate 高い 否定 過去",
        "kiyose generate 食べる CAUS PASS DES NEG",
    ],
    context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]},
)
@click.argument("words", metavar="[LEMMA FORM...]", nargs=-1)
@options.file
@options.format_(_GENERATE_FORMATS)
@option("--output", metavar="F", help=message("help.generate-output"))
@options.without
@options.lexicon
@options.grammar
@options.lang
@options.hepburn
@options.encoding
@options.jobs_named("--jobs")
def generate(words: tuple[str, ...], file: str | None, jobs: int, **given: Any) -> int:
    words, path = _take_output(words, given["output"])
    several = not words or bool(file)
    output = outputs.choose(given["style"], path, _GENERATE_FORMATS, True, several)
    lines = read_inputs([" ".join(words)] if words else [], file, given["encoding"])
    from kiyose.cli.clause_jobs import GenerateJob, View, frame

    view = View(given["lang"], given["hepburn"], every=True)
    job = GenerateJob(options.parser_for(given), output, view)
    return batch.run(job, lines, jobs, frame(output, view.lang), output.path)


@command(
    message("help.paradigm"),
    examples=["kiyose paradigm 書く", "kiyose paradigm 高い -o takai.html"],
)
@click.argument("lemma")
@option("--explain", is_flag=True, help=message("help.paradigm-explain"))
@option("--accent", is_flag=True, help=message("help.accent"))
@options.format_(_PARADIGM_FORMATS)
@options.output(message("help.paradigm-output"))
@options.lexicon
@options.grammar
@options.lang
@options.hepburn
@options.encoding
def paradigm(lemma: str, **given: Any) -> int:
    output = outputs.choose(given["style"], given["output"], _PARADIGM_FORMATS)
    from kiyose.cli.clause_jobs import ParadigmJob, View, frame

    view = View(given["lang"], given["hepburn"], explain=given["explain"], accent=given["accent"])
    job = ParadigmJob(options.parser_for(given), output, view)
    lines = iter([Line(lemma, "", 1)])
    return batch.run(job, lines, frame=frame(output, view.lang, lemma), path=output.path)


@command(
    message("help.chart"),
    examples=["kiyose chart 書かない", "kiyose chart 書きた --without onbin -o chart.html"],
)
@click.argument("text")
@options.output(message("help.chart-output"))
@options.without
@options.lexicon
@options.grammar
@options.lang
@options.encoding
def chart(text: str, **given: Any) -> int:
    output = outputs.choose(None, given["output"], _CHART_FORMATS)
    from kiyose.cli.clause_jobs import ChartJob, View

    job = ChartJob(options.parser_for(given), output, View(given["lang"]))
    return batch.run(job, iter([Line(text, "", 1)]), path=output.path)
