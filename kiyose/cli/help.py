"""Commands and options whose --help comes from the catalogue, in the reader's language."""

from __future__ import annotations

import importlib
import importlib.util
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import click

from kiyose.messages import LANGUAGES, Message, message, say, translated
from kiyose.render.terminal import COLUMNS, definitions, wrap

Decorator = Callable[[Callable[..., Any]], Any]


def language_in(arguments: Sequence[str]) -> str:
    """The value of --lang. It is wanted before click reads the arguments, for help and errors."""
    pairs = zip(arguments, arguments[1:], strict=False)
    return "ja" if "--lang=ja" in arguments or ("--lang", "ja") in pairs else "en"


def language() -> str:
    """The language of the running command."""
    return click.get_current_context().obj or "en"


def wrong_call(cause: Message) -> click.UsageError:
    """An error that is shown under the command's usage."""
    return click.UsageError(translated(cause, language()))


class _Formatter(click.HelpFormatter):
    """Click wraps by counting characters, which is wrong for Japanese."""

    def __init__(self, lang: str) -> None:
        super().__init__()
        self.lang = lang

    def _write_lines(self, lines: Iterable[str]) -> None:
        for line in lines:
            self.write((" " * self.current_indent + line).rstrip() + "\n")

    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        self.write(f"{say('help.usage', self.lang)}{prog} {args}\n")

    def write_text(self, text: str) -> None:
        for paragraph in text.split("\n"):
            self._write_lines(wrap(paragraph, COLUMNS - self.current_indent))

    def write_dl(
        self, rows: Iterable[tuple[str, str]], col_max: int = 0, col_spacing: int = 0
    ) -> None:
        self._write_lines(definitions(list(rows), COLUMNS - self.current_indent))


class _Context(click.Context):
    def make_formatter(self) -> click.HelpFormatter:
        return _Formatter(self.obj)


class _Option(click.Option):
    def __init__(self, names: Sequence[str], help: Message, **settings: Any) -> None:
        super().__init__(names, help=help, **settings)
        self.summary = help

    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        self.help = translated(self.summary, language())
        return super().get_help_record(ctx)


class Command(click.Command):
    """A command that takes --lang, and whose help is its `summary`, options and `examples`."""

    context_class = _Context

    def __init__(
        self, name: str, summary: Message, examples: Sequence[str] = (), **settings: Any
    ) -> None:
        super().__init__(name, **settings)
        self.summary, self.examples = summary, examples
        if all(parameter.name != "lang" for parameter in self.params):
            self.params.append(_Option(["--lang"], expose_value=False, **LANGUAGE_OPTION))

    def get_help_option(self, ctx: click.Context) -> click.Option | None:
        found = super().get_help_option(ctx)
        if found:
            found.help = say("help.help", ctx.obj)
        return found

    def format_help_text(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write_paragraph()
        with formatter.indentation():
            formatter.write_text(translated(self.summary, language()))

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        options = (each for each in self.get_params(ctx) if isinstance(each, click.Option))
        records = (each.get_help_record(ctx) for each in options)
        with formatter.section(say("help.options", language())):
            formatter.write_dl([record for record in records if record])

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        if self.examples:
            with formatter.section(say("help.examples", language())):
                formatter.write_text("\n".join(self.examples))


class Commands(Command, click.Group):
    """A group that imports a command's module only when that command is wanted."""

    def __init__(self, name: str, modules: Mapping[str, str], **settings: Any) -> None:
        super().__init__(name, **settings)
        self.modules = modules

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [name for name, module in self.modules.items() if importlib.util.find_spec(module)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.modules or not importlib.util.find_spec(self.modules[cmd_name]):
            return None
        return getattr(importlib.import_module(self.modules[cmd_name]), cmd_name)

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        super().format_options(ctx, formatter)
        rows = []
        for name in self.list_commands(ctx):
            found = self.get_command(ctx, name)
            summary = getattr(found, "summary", found and found.help)
            rows.append((name, translated(summary, language()).partition("\n")[0]))
        with formatter.section(say("help.commands", language())):
            formatter.write_dl(rows)


LANGUAGE_OPTION: dict[str, Any] = {
    "type": click.Choice(LANGUAGES),
    "default": language,
    "help": message("help.lang"),
}


def command(summary: Message, examples: Sequence[str] = (), **settings: Any) -> Decorator:
    """As `click.command`."""
    return click.command(cls=Command, summary=summary, examples=examples, **settings)


def option(*names: str, help: Message, **settings: Any) -> Decorator:
    """As `click.option`."""
    return click.option(*names, cls=_Option, help=help, **settings)
