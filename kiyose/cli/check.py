"""`kiyose check`: the wrongly formed predicates of a text."""

from __future__ import annotations

from typing import Any

import click

from kiyose.cli import options, outputs
from kiyose.cli.check_sources import copy_paths, sources_of
from kiyose.cli.help import command, option
from kiyose.messages import joined, message
from kiyose.teach.checking.findings import STYLE_CODES

_FORMATS = ("text", "json", "html")
_EXAMPLES = [
    "kiyose check 昨日は寒いかったです。",
    "kiyose check --file essay.docx --corrected essay-corrected.txt",
    "kiyose check class/*.docx -o marked.html --lang ja",
    "kiyose check class --corrected class-corrected",
    "kiyose check --file diary.txt --ignore i-nuki,mixed-style",
]


@command(message("check.help"), _EXAMPLES)
@click.argument("texts", metavar="[TEXT|FILE|FOLDER]...", nargs=-1)
@option("--file", "files", metavar="F", multiple=True, help=message("check.help-file"))
@options.format_(_FORMATS)
@options.output(message("check.help-output"))
@option("--corrected", metavar="F", help=message("check.help-corrected"))
@option(
    "--ignore",
    metavar="KINDS",
    multiple=True,
    help=message("check.help-ignore", kinds=joined(STYLE_CODES)),
)
@options.lexicon
@options.costs
@options.encoding
@options.lang
@options.jobs
def check(texts: tuple[str, ...], files: tuple[str, ...], **given: Any) -> int:
    sources = sources_of(texts, files)
    # An argument may name a file too, and no file that is read may be written over.
    click.get_current_context().params["files"] = [each.file for each in sources if each.file]
    output = outputs.choose(given["style"], given["output"], _FORMATS)
    copies = copy_paths(sources, given["corrected"], output.path)
    from kiyose.cli.check_job import CheckJob, Run
    from kiyose.teach.checking.checker import ignored_codes

    ignored = ignored_codes(name.strip() for names in given["ignore"] for name in names.split(","))
    job = CheckJob(options.parser_for(given), ignored)
    return Run(job, output, given["lang"], copies).over(sources, given["encoding"], given["jobs"])
