"""The command `kiyose tree`."""

from __future__ import annotations

from typing import Any

import click

from kiyose.cli import batch, options, outputs
from kiyose.cli.help import command, option
from kiyose.cli.inputs import read_inputs
from kiyose.messages import message

_FORMATS = ("text", "bracket", "json", "latex")


@command(
    message("syntax.help"),
    examples=[
        "kiyose tree 弟に手紙を書かせた。",
        "kiyose tree 黒い目の大きな猫が寝ている。 --all",
        "kiyose tree 弟に手紙を書かせた。 --derivations -o tree.svg",
        "kiyose tree 弟に手紙を書かせた。 --arcs -o arcs.png",
    ],
)
@click.argument("texts", metavar="[TEXT]...", nargs=-1)
@options.file
@options.format_(_FORMATS)
@options.output(message("syntax.help-output"))
@option("--all", "every", is_flag=True, help=message("syntax.help-all"))
@option("--arcs", is_flag=True, help=message("syntax.help-arcs"))
@option("--derivations", is_flag=True, help=message("syntax.help-derivations"))
@option("--without", metavar="ADVICE", multiple=True, help=message("syntax.help-without"))
@option("--grammar", metavar="F", help=message("syntax.help-grammar"))
@options.lexicon
@options.costs
@options.lang
@options.encoding
@options.jobs
def tree(texts: tuple[str, ...], **given: Any) -> int:
    several = len(texts) != 1 or bool(given["file"])
    output = outputs.choose(given["style"], given["output"], _FORMATS, True, several)
    lines = read_inputs(texts, given["file"], given["encoding"])
    from kiyose.cli.tree_jobs import TreeJob, TreeView, frame, parser_for

    given["without"] = [name for names in given["without"] for name in names.split(",")]
    view = TreeView(given["lang"], given["every"], given["arcs"], given["derivations"])
    job = TreeJob(parser_for(given), output, view)
    return batch.run(job, lines, given["jobs"], frame(output, view), output.path)
