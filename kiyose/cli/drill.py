"""The command that makes exercises, and asks them or writes them."""

from __future__ import annotations

import sys
from typing import Any

import click

from kiyose.cli import options, outputs
from kiyose.cli.help import command, option, wrong_call
from kiyose.cli.inputs import STANDARD_INPUT
from kiyose.messages import message

_FORMATS = ("text", "json", "html", "csv", "apkg")


def _choice(name: str, choices: list[str], **settings: Any) -> Any:
    return option(f"--{name}", type=click.Choice(choices, case_sensitive=False), **settings)


@command(
    message("help.drill"),
    examples=[
        "kiyose drill",
        "kiyose drill 泳ぐ 待つ 帰る --forms te-form",
        'kiyose drill --forms "potential, polite past" --direction both',
        "kiyose drill --count 20 --seed 7 -o sheet.html",
        "kiyose drill --file words.txt -o deck.apkg",
    ],
)
@click.argument("lemmas", metavar="[LEMMA]...", nargs=-1)
@option("--file", metavar="F", help=message("help.drill-file"))
@option("--forms", metavar="NAMES", multiple=True, help=message("help.drill-forms"))
@_choice(
    "direction",
    ["make", "name", "translate", "both", "all"],
    metavar="WAY",
    default="make",
    help=message("help.drill-direction"),
)
@_choice(
    "level", ["N5", "N4", "N3"], metavar="LEVEL", default="N5", help=message("help.drill-level")
)
@_choice("only", ["verbs", "adjectives"], metavar="CLASS", help=message("help.drill-only"))
@option(
    "--count", metavar="N", type=click.IntRange(1), default=20, help=message("help.drill-count")
)
@option("--seed", metavar="N", type=int, help=message("help.drill-seed"))
@options.format_(_FORMATS)
@options.output(message("help.drill-output"))
@options.lexicon
@options.grammar
@options.lang
@options.encoding
def drill(**given: Any) -> int:
    output = outputs.choose(given["style"], given["output"], _FORMATS)
    if output.style == "apkg" and not output.path:
        raise wrong_call(message("drill.deck-needs-file"))
    from kiyose.cli import drill_jobs

    grammar = options.parser_for(given).clause_grammar
    plan, all_known = drill_jobs.plan_for(grammar, given)
    has_no_answers = sys.stdin is None or given["file"] == STANDARD_INPUT
    questions_unseen = not has_no_answers and sys.stdin.isatty() and not sys.stdout.isatty()
    if given["style"] or output.path or has_no_answers or questions_unseen:
        status = drill_jobs.write(grammar, plan, output, given["lang"])
    else:
        status = drill_jobs.ask(grammar, plan, given["lang"])
    return status or int(not all_known)
