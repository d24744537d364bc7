"""Click's own complaints about a call, in Japanese."""

from __future__ import annotations

import click

from kiyose.messages import Message, joined, message, say


def _cause(error: click.UsageError) -> str:
    if isinstance(error, click.NoSuchOption):
        return message("command.no-such-option", name=error.option_name)
    if command_name := getattr(error, "command_name", None):  # Newer versions of click have it.
        return message("command.no-such-command", name=command_name)
    if not isinstance(error, click.BadParameter) or error.param is None:
        return Message(error.format_message())
    parameter = error.param
    is_option = isinstance(parameter, click.Option)
    name = parameter.opts[0] if is_option else parameter.human_readable_name
    if isinstance(error, click.MissingParameter):
        return message("command.missing", name=name)
    if isinstance(parameter.type, click.Choice):
        return message("command.bad-choice", name=name, choices=joined(parameter.type.choices))
    return message("command.bad-value", name=name, cause=error.message)


def wrong_call_text(error: click.UsageError, lang: str) -> str:
    command = error.ctx.command_path if error.ctx else "kiyose"
    lines = [say("command.see-help", lang, command=command), ""]
    return "\n".join([*lines, say("command.wrong-call", lang, cause=_cause(error))])
