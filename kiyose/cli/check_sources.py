"""The texts that `kiyose check` reads, and where their corrected copies go."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from kiyose.cli.help import language, wrong_call
from kiyose.cli.inputs import STANDARD_INPUT, file_lines, name_of
from kiyose.cli.outputs import refuse_to_overwrite_inputs
from kiyose.errors import FileError
from kiyose.messages import message, say

_EXTENSIONS = (
    "txt|text|md|csv|tsv|html?|xml|json|srt|vtt|do[ct][xm]?|rtfd?|od[tsp]|pages|jtd|gdoc|pdf|epub"
    "|xls[xm]?|pptx?|zip|png|jpe?g|heic"
)
_FILE_NAME = re.compile(
    rf"(?is).+\.(?:{_EXTENSIONS})|[^\sぁ-ん、。]+\.[a-z][a-z0-9]{{0,4}}|[^\s、。]+[/\\]\*?"
)
"""A name with a usual extension, one with any extension and no hiragana, or a folder's."""
_NOT_PLAIN_TEXT = (".docx", ".doc", ".rtf", ".odt", ".pdf")
_LONGEST_PATH = 4096
_LITTER = re.compile(r"(?i)\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$")
"""How the names start of what a system hides in a folder. Word keeps ~$essay.docx while open."""


class Source(NamedTuple):
    """One text: a `file`, or else the `text` of an argument. `folder` is where it was found."""

    name: str
    file: str = ""
    text: str = ""
    folder: str = ""

    def lines(self, encoding: str | None) -> Iterator[str]:
        if not self.file:
            return iter(re.split(r"\r\n?|\n", self.text))
        if self.file == self.folder:
            raise FileError(message("check.empty-folder"), self.name)
        if "*" in self.file and not os.path.exists(self.file):
            raise FileError(message("check.no-match"), self.name)
        return file_lines(self.file, encoding)

    @property
    def copy_name(self) -> Path:
        """Each pupil's own folder may hold an essay.docx, so the copies keep those folders."""
        path = Path(
            os.path.relpath(self.file, self.folder) if self.folder else Path(self.name).name
        )
        return path.parent / f"{path.stem}.txt"


def _names_a_file(argument: str) -> bool:
    """A shell turns *.docx into many arguments, of which only the first could follow --file."""
    if argument == STANDARD_INPUT or os.path.lexists(argument):
        return True
    return len(argument) < _LONGEST_PATH and bool(_FILE_NAME.fullmatch(argument))


def _files_in(folder: str) -> Iterator[str]:
    """Those of its own folders too. One that cannot be listed is given, to be reported."""
    faults: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=faults.append):
        folders[:] = [name for name in folders if not _LITTER.match(name)]
        links = [name for name in folders if os.path.islink(os.path.join(parent, name))]
        names = (name for name in files + links if not _LITTER.match(name))
        yield from (os.path.join(parent, name) for name in names)
    yield from (fault.filename for fault in faults)


def _sources_at(path: str) -> list[Source]:
    if path == STANDARD_INPUT or not os.path.isdir(path):
        return [Source(name_of(path), path)]
    return [Source(file, file, folder=path) for file in sorted(_files_in(path)) or [path]]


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
    paths = [*files, *filter(_names_a_file, arguments)]
    by_file = {source.file: source for path in paths for source in _sources_at(path)}
    return [*sources, *by_file.values()]


def copy_paths(sources: Sequence[Source], target: str | None, output: str | None) -> list[Path]:
    """The path of each text's corrected copy. All are looked at before anything is written."""
    if not target:
        return []
    are_several = len(sources) > 1 or bool(sources[0].folder)
    if are_several and os.path.isfile(target):
        raise wrong_call(message("check.copy-needs-folder", path=target))
    if are_several or os.path.isdir(target) or target.endswith((os.sep, "/")):
        paths = [Path(target, source.copy_name) for source in sources]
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
