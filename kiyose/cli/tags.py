"""The command that lists and searches the names of forms, tags and patterns."""

from __future__ import annotations

from typing import Any

import click

from kiyose.cli import options, terminal
from kiyose.cli.help import command
from kiyose.cli.outputs import Output, as_json
from kiyose.messages import message, say


@command(
    message("help.tags"),
    examples=["kiyose tags", "kiyose tags negative", "kiyose tags 受身", "kiyose tags N4"],
)
@click.argument("words", metavar="[WORD]", nargs=-1)
@options.format_(["text", "json"])
@options.lexicon
@options.lang
@options.encoding
def tags(words: tuple[str, ...], style: str | None, lang: str, **given: Any) -> int:
    from kiyose.clause.compiled import shipped_lexicon
    from kiyose.lexicon.glossary import glossary, search
    from kiyose.render.glossary import glossary_text
    from kiyose.tables import near

    query = " ".join(words)
    lexicon, _ = shipped_lexicon()
    lexicon.add(given["lexicons"], given["encoding"])
    terms = glossary(lexicon)
    found = search(terms, query)
    if not found:
        close = near(query, (name for term in terms for name in term.called))
        advice = f" {say('errors.try', lang, suggestions=', '.join(close))}" if close else ""
        terminal.report(say("plain.nothing-found", lang, word=query) + advice)
        return 1
    if style == "json":
        print(*(as_json(**term.to_dict(lang)) for term in found), sep="\n")
    else:
        print(glossary_text(found, lang, Output("text").colour))
    return 0
