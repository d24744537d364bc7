"""Where a command's results go, and in what format."""

from __future__ import annotations

import contextlib
import json
import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import click

from kiyose.cli import terminal
from kiyose.cli.help import wrong_call
from kiyose.cli.inputs import Line
from kiyose.messages import message

PICTURES = (".svg", ".png", ".dot", ".gv", ".pdf")
_EXTENSIONS = {
    "text": (".txt",),
    "json": (".json", ".jsonl"),
    "latex": (".tex",),
    "markdown": (".md",),
    "html": (".html", ".htm"),
    "vocabulary": (".csv",),
}
"""A file in any other format ends in the format's own name, such as .conllu."""
_PARAMETERS_THAT_ARE_READ = ("file", "lexicons", "grammar", "costs", "rewrite", "corpora", "files")
_STANDARD_INPUT = 0
_LINE_ENDS_THAT_JSON_ALLOWS = "\x85\u2028\u2029"


class Output(NamedTuple):
    """Results are written in `style` to the file `path`, or else to standard output.

    `picture` is a file to draw in. With `several` inputs, each gets a numbered file of its own.
    """

    style: str
    path: str | None = None
    picture: str | None = None
    several: bool = False

    def picture_for(self, line: Line) -> str:
        assert self.picture is not None
        if not self.several:
            return self.picture
        return numbered(self.picture, line.number)

    @property
    def colour(self) -> bool:
        return not self.path and terminal.has_colour(sys.stdout)


def choose(
    style: str | None,
    output: str | None,
    formats: Sequence[str],
    pictures: bool = False,
    several: bool = False,
) -> Output:
    """What --format and -o ask for, of a command that writes `formats` and perhaps `pictures`."""
    style = style_for(style, output, formats, pictures)
    refuse_to_overwrite_inputs(output)
    if is_picture(output):
        return Output(style, picture=output, several=several)
    return Output(style, path=output)


def is_picture(path: str | None) -> bool:
    return path is not None and Path(path).suffix.lower() in PICTURES


def style_for(
    style: str | None, path: str | None, formats: Sequence[str], pictures: bool = False
) -> str:
    """The format that was asked for, or else the one that the output file's name implies."""
    if is_picture(path) and not pictures:
        raise wrong_call(message("command.no-pictures", path=path))
    if style or not path or is_picture(path):
        return style or "text"
    known = {ending: name for name in formats for ending in _EXTENSIONS.get(name, [f".{name}"])}
    extension = Path(path).suffix.lower()
    if extension not in known:
        endings = ", ".join([*PICTURES, *known] if pictures else known)
        raise wrong_call(message("command.unknown-extension", path=path, endings=endings))
    return known[extension]


def numbered(path: str, number: int) -> str:
    """tree.svg as tree-3.svg, for the third of several inputs."""
    return str(Path(path).with_stem(f"{Path(path).stem}-{number}"))


def _files_read() -> Iterator[os.stat_result]:
    """The files that the running command was told to read, and the one on standard input."""
    given = click.get_current_context().params
    for name in _PARAMETERS_THAT_ARE_READ:
        value = given.get(name) or ()
        paths = [value] if isinstance(value, str) else value
        yield from map(os.stat, filter(os.path.isfile, paths))
    with contextlib.suppress(OSError):  # It may be closed.
        yield os.fstat(_STANDARD_INPUT)


def refuse_to_overwrite_inputs(path: str | None) -> None:
    """Stop if the output file is one of the files that the running command reads."""
    if not path or not os.path.isfile(path):
        return
    if any(os.path.samestat(os.stat(path), each) for each in _files_read()):
        raise wrong_call(message("command.overwrites-input", path=path))


def as_json(**fields: object) -> str:
    """One line of JSON, which stays one line for a reader that splits at Unicode's line ends."""
    line = json.dumps(fields, ensure_ascii=False, check_circular=False)
    for end in _LINE_ENDS_THAT_JSON_ALLOWS:
        line = line.replace(end, f"\\u{ord(end):04x}")
    return line
