"""`kiyose connect`: why two morphemes may or may not connect."""

from __future__ import annotations

from typing import Any

import click

from kiyose.cli import options
from kiyose.cli.help import command, wrong_call
from kiyose.messages import message, say, translated
from kiyose.render.style import printable


@command(
    message("connection.help"),
    ['kiyose connect 書く "-(i)ta"', "kiyose connect noun.common を"],
    context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]},
)
@click.argument("names", metavar="FIRST SECOND [THIRD]", nargs=-1)
@options.lexicon
@options.costs
@options.encoding
@options.lang
def connect(names: tuple[str, ...], lang: str, **given: Any) -> int:
    if len(names) not in (2, 3):
        raise wrong_call(message("connection.two-or-three"))
    from kiyose.sentence.explanation import Explainer

    analyser = options.parser_for(given).running_text.analyser
    found = Explainer(analyser.grammar, analyser.models.ordinary).explain(names)
    for explanation in found:
        verdict = "connection.may" if explanation.allowed else "connection.may-not"
        print(printable(say(verdict, lang, names=" + ".join(explanation.names))))
        for reason in explanation.reasons:
            print(f"    {translated(reason, lang)}")
    return 0 if found[0].allowed else 1
