"""The texts that `kiyose check` reads, and where their corrected copies go."""

from __future__ import annotations

import io
import os
import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, cast

from kiyose import limits
from kiyose.cli.help import language, wrong_call
from kiyose.cli.inputs import STANDARD_INPUT
from kiyose.cli.outputs import refuse_to_overwrite_inputs
from kiyose.decoding import stream_lines
from kiyose.errors import FileError
from kiyose.files import open_binary
from kiyose.messages import message, say

_FILE_NAME = re.compile(r"(?s).+\.[A-Za-z]{1,5}")
_SURELY_A_FILE = (".txt", ".docx", ".doc")
_NOT_PLAIN_TEXT = (".docx", ".doc")


class Source(NamedTuple):
    """One text: a `file`, or else the `text` of an argument."""

    name: str
    file: str = ""
    text: str = ""

    def lines(self, encoding: str | None) -> Iterator[str]:
        if not self.file:
            yield from re.split(r"\r\n?|\n", self.text)
            return
        from kiyose.teach.documents import OLD_WORD_MARK, ZIP_MARK, document_lines

        opened = sys.stdin.buffer if self.file == STANDARD_INPUT else open_binary(self.file)
        with cast(io.BufferedReader, opened) as stream:
            start = stream.peek(len(ZIP_MARK))
            if start.startswith(OLD_WORD_MARK):
                raise FileError(message("check.old-document"), self.name)
            if not start.startswith(ZIP_MARK):
                yield from stream_lines(stream, self.name, encoding, limits.LINE_CHARACTERS)
            elif stream.seekable():
                yield from document_lines(stream, self.name)
            else:
                yield from document_lines(io.BytesIO(stream.read(limits.DOCUMENT_BYTES)), self.name)


def _names_a_file(argument: str) -> bool:
    """A shell turns *.docx into many arguments, of which only the first could follow --file."""
    if os.path.exists(argument) and (os.sep in argument or _FILE_NAME.fullmatch(argument)):
        return True
    return argument == STANDARD_INPUT or argument.lower().endswith(_SURELY_A_FILE)


def sources_of(arguments: Sequence[str], files: Sequence[str]) -> list[Source]:
    """The texts among the arguments, and then the files. With neither, what is piped in."""
    if not arguments and not files:
        if sys.stdin is None or sys.stdin.isatty():
            raise wrong_call(message("command.no-input"))
        files = [STANDARD_INPUT]
    lang, texts = language(), [each for each in arguments if not _names_a_file(each)]
    sources = []
    for number, text in enumerate(texts, 1):
        name = say("check.numbered-text", lang, number=number)
        sources.append(Source(name if len(texts) > 1 else say("check.text", lang), text=text))
    for file in dict.fromkeys([*files, *filter(_names_a_file, arguments)]):
        name = say("command.standard-input", lang) if file == STANDARD_INPUT else file
        sources.append(Source(name, file))
    return sources


def copy_paths(sources: Sequence[Source], target: str | None, output: str | None) -> list[Path]:
    """The path of each text's corrected copy. All are looked at before anything is written."""
    if not target:
        return []
    if len(sources) > 1 and os.path.isfile(target):
        raise wrong_call(message("check.copy-needs-folder", path=target))
    if len(sources) > 1 or os.path.isdir(target) or target.endswith(os.sep):
        paths = [Path(target, f"{Path(source.name).stem}.txt") for source in sources]
    elif target.lower().endswith(_NOT_PLAIN_TEXT):
        raise wrong_call(message("check.copy-is-text", path=target))
    else:
        paths = [Path(target)]
    taken = {os.path.realpath(output)} if output else set()
    for path in paths:
        refuse_to_overwrite_inputs(str(path))
        if os.path.realpath(path) in taken:
            raise wrong_call(message("check.written-twice", path=str(path)))
        taken.add(os.path.realpath(path))
    return paths
