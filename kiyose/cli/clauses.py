"""The commands for single predicates: parse, generate, paradigm and chart."""

from __future__ import annotations

import sys
from typing import Any

import click

from kiyose.cli import options, streams
from kiyose.errors import InputError

_PARSE_FORMATS = ("text", "json", "latex", "markdown", "html", "bracket")
_PARADIGM_FORMATS = ("text", "markdown", "csv", "html", "json")


def _parser(settings: dict[str, Any]) -> Any:
    from kiyose.api import Parser

    return Parser(**settings)


@click.command()
@click.argument("texts", metavar="[TEXT]...", nargs=-1)
@options.file
@click.option("--all", "every", is_flag=True, help="Show every reading, not only the best.")
@click.option("--explain", is_flag=True, help="Give the derivation step by step.")
@options.format_(_PARSE_FORMATS)
@options.output(
    "Draw the tree (.svg, .png, .dot, .pdf), or write the results (.tex, .md, .html, .json, .txt)."
)
@options.without
@options.lexicon
@options.grammar
@options.lang
@options.hepburn
@options.encoding
@options.jobs
def parse(
    texts: tuple[str, ...], file: str | None, every: bool, explain: bool, style: str | None, output: str | None,
    lang: str, hepburn: bool, jobs: int, **settings: Any,
) -> int:  # fmt: skip
    """Take each predicate apart, or say why it is wrong."""
    style = options.style_for(style, output, _PARSE_FORMATS, pictures=True)
    lines = streams.read_inputs(texts, file, settings["encoding"])
    from kiyose.cli.clause_jobs import ParseJob, frame, wants_colour

    picture, path = (output, None) if options.is_picture(output) else (None, output)
    job = ParseJob(
        _parser(settings),
        style,
        lang,
        hepburn,
        every,
        explain,
        picture,
        len(texts) != 1 or bool(file),
        wants_colour(path),
    )
    return streams.run(job, lines, jobs, frame(style, lang), path)


@click.command(context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
@click.argument("words", metavar="[LEMMA TAG...]", nargs=-1)
@options.file
@options.format_(["text", "json"])
@click.option(
    "--output", metavar="F", help="Draw the forms' trees (.svg, .png, .dot, .pdf). Also -o."
)
@options.without
@options.lexicon
@options.grammar
@options.lang
@options.hepburn
@options.encoding
@click.option(
    "--jobs",
    metavar="N",
    type=click.IntRange(1, 64),
    default=1,
    help="Use N processes; the order is kept.",
)
def generate(
    words: tuple[str, ...], file: str | None, style: str | None, output: str | None, lang: str, hepburn: bool,
    jobs: int, **settings: Any,
) -> int:  # fmt: skip
    """Build the forms of a lemma from tags (CAUS PASS NEG) or suffixes (-(s)ase-).

    A line of a file is a lemma and its tags.
    """
    # Suffixes start with a hyphen, so click must leave all short options alone, and -o is read here.
    if "-o" in words[:-1]:
        at = words.index("-o")
        output, words = words[at + 1], words[:at] + words[at + 2 :]
    for word in words:
        if word.startswith("--"):
            raise click.NoSuchOption(word)
    if output and not options.is_picture(output):
        raise click.UsageError(
            f"Cannot tell the kind of picture from {output!r}: end it in {', '.join(options.PICTURES)}."
        )
    lines = streams.read_inputs([" ".join(words)] if words else [], file, settings["encoding"])
    from kiyose.cli.clause_jobs import GenerateJob, frame, wants_colour

    job = GenerateJob(
        _parser(settings),
        style or "text",
        lang,
        hepburn,
        True,
        False,
        output,
        not words or bool(file),
        wants_colour(None),
    )
    return streams.run(job, lines, jobs, frame(job.style, lang))


@click.command()
@click.argument("lemma")
@options.format_(_PARADIGM_FORMATS)
@options.output("Write the table to a file (.md, .csv, .html, .json, .txt).")
@options.lexicon
@options.grammar
@options.lang
@options.hepburn
@options.encoding
def paradigm(
    lemma: str, style: str | None, output: str | None, lang: str, hepburn: bool, **settings: Any
) -> int:
    """Print the table of a word's forms."""
    style = options.style_for(style, output, _PARADIGM_FORMATS)
    from kiyose.cli.clause_jobs import frame, paradigm_answer

    parser, around = _parser(settings), frame(style, lang, lemma)
    if style == "csv" and output:
        around = ("\ufeff", "", "")  # Without the mark, Excel takes the file for Shift_JIS.
    line = streams.Line(lemma, "", 1)
    return streams.run(
        lambda _: paradigm_answer(parser, line, style, lang, hepburn),
        iter([line]),
        1,
        around,
        output,
    )


@click.command()
@click.argument("text")
@options.output("Write a page that steps through the parse (.html), or the listing (.txt).")
@options.without
@options.lexicon
@options.grammar
@options.lang
@options.encoding
def chart(text: str, output: str | None, lang: str, **settings: Any) -> int:
    """Show the parse as it happened: each edge, and each refusal by advice."""
    style = options.style_for(None, output, ["text", "html"])
    options.refuse_to_overwrite_inputs(output)
    from kiyose.files import write_atomically
    from kiyose.render.charts import chart_page
    from kiyose.render.text import error_text

    try:
        trace = _parser(settings).chart(text, lang)
    except InputError as error:
        streams.say(error_text(error, lang))
        return 1
    shown = chart_page(trace) if style == "html" else f"{trace}\n"
    if output:
        write_atomically(output, shown.encode("utf-8", "replace"))
    else:
        sys.stdout.write(shown)
    return 0 if trace.parses else 1


COMMANDS = (parse, generate, paradigm, chart)
