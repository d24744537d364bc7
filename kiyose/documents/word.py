"""The text of a Word document (.docx; ECMA-376), with its tracked changes accepted.

python-docx is not used: it needs lxml, unpacks a whole document before its size can be checked,
and passes over text boxes, fields and tracked insertions.
"""

from __future__ import annotations

import functools
import posixpath
from dataclasses import dataclass, field
from typing import BinaryIO

from kiyose.documents.fields import shown_text
from kiyose.documents.package import Attributes, Package, open_package, resolve
from kiyose.documents.text import DocumentText, damaged
from kiyose.errors import FileError
from kiyose.file_kinds import wrong_kind
from kiyose.messages import message

_USUAL_MAIN_PART = "word/document.xml"
_OTHER_MAIN_PARTS = {"workbook": "workbook", "presentation": "slides"}
_PARTS_AFTER_THE_BODY = ("diagramData", "footnotes", "endnotes", "header", "footer")
_NAMESPACES = (
    "/wordprocessingml/2006/main",
    "/wordprocessingml/main",
    "/drawingml/2006/main",
    "/drawingml/main",
    "/markup-compatibility/2006",
    "/wordml/symex",
)
_REMOVED = ("del", "moveFrom")
_NOT_THE_TEXT = {*_REMOVED, "rt", "pPr", "Fallback"}
"""What a tracked change took out, ruby, a paragraph's format, and the spare copy of a text box."""
_BOXES = ("txbxContent", "txBody")
_STAND_FOR = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}


@functools.lru_cache(maxsize=1024)
def _name(tag: str) -> str:
    """An element's own name, if its namespace is one of those that hold text."""
    namespace, _, name = tag.rpartition(" ")
    return name if namespace.endswith(_NAMESPACES) else ""


def _value(attributes: Attributes, name: str) -> str:
    return next((value for key, value in attributes.items() if _name(key) == name), "")


@dataclass
class _Field:
    instruction: list[str] = field(default_factory=list)
    result: list[str] = field(default_factory=list)
    is_in_result: bool = False


class _PartReader:
    """The handlers for one part's XML."""

    def __init__(self, text: DocumentText, name: str) -> None:
        self._text, self._file = text, name
        self._path: list[str] = []
        self._skipped_from = 0  # The depth of the outermost open element that is not the text.
        self._open_cells = [0]  # For the body, and for each open text box.
        self._fields: list[_Field] = []
        self._paragraphs_joined: set[int] = set()  # By depth: those whose mark was deleted.

    def start(self, tag: str, attributes: Attributes) -> None:
        name, path = _name(tag), self._path
        path.append(name)
        if self._skipped_from:
            if name in _REMOVED and path[self._skipped_from - 1 : -1] == ["pPr", "rPr"]:
                self._paragraphs_joined.add(self._skipped_from - 1)
        elif name in _NOT_THE_TEXT:
            self._skipped_from = len(path)
        elif name in _STAND_FOR:
            self._add(_STAND_FOR[name])
        elif name == "tc":
            self._open_cells[-1] += 1
        elif name in _BOXES:
            self._open_cells.append(0)
            self._text.begin_story()
        elif name == "fldChar":
            self._mark_field(_value(attributes, "fldCharType"))
        elif name == "fldSimple":
            self._fields.append(_Field([_value(attributes, "instr")], is_in_result=True))
        elif name == "symEx":  # An emoji.
            self._add(chr(int(_value(attributes, "char")[:6], 16)))
        elif name == "altChunk":
            raise FileError(message("files.embedded-document"), self._file)

    def end(self, _tag: str) -> None:
        depth, name = len(self._path), self._path.pop()
        if self._skipped_from:
            if depth == self._skipped_from:
                self._skipped_from = 0
        elif name == "p":
            self._end_paragraph(depth)
        elif name == "tc":
            self._open_cells[-1] -= 1
            self._text.end_cell()
        elif name == "tr":
            self._text.end_row()
        elif name in _BOXES:
            self._open_cells.pop()
            self._text.end_box()
        elif name == "fldSimple":
            self._mark_field("end")

    def letters(self, letters: str) -> None:
        if not self._skipped_from and self._path[-1] in ("t", "instrText"):
            if self._path[-1] == "t":
                self._add(letters)
            elif self._fields:
                self._fields[-1].instruction.append(letters)

    def _add(self, letters: str) -> None:
        if not self._fields:
            self._text.add(letters)
        elif self._fields[-1].is_in_result:
            self._fields[-1].result.append(letters)
        else:
            self._fields[-1].instruction.append(letters)

    def _mark_field(self, mark: str) -> None:
        if mark == "begin":
            self._fields.append(_Field())
        elif self._fields and mark == "separate":
            self._fields[-1].is_in_result = True
        elif self._fields:
            ended = self._fields.pop()
            self._add(shown_text("".join(ended.instruction), "".join(ended.result)))

    def _end_paragraph(self, depth: int) -> None:
        """A field that runs on, as a table of contents does, is ordinary text from here."""
        while self._fields:
            self._mark_field("end")
        if depth in self._paragraphs_joined:
            self._paragraphs_joined.remove(depth)
        else:
            self._text.end_paragraph(self._open_cells[-1] > 0)


def _related(package: Package, source: str) -> dict[str, list[str]]:
    """The parts that a part, or the package itself, is related to, by the relationship's type."""
    folder, file = posixpath.split(source)
    listing, found = resolve(folder, f"_rels/{file}.rels"), dict[str, list[str]]()

    def note(_tag: str, attributes: Attributes) -> None:
        if "Target" in attributes and attributes.get("TargetMode") != "External":
            type_ = attributes.get("Type", "").rpartition("/")[2]
            found.setdefault(type_, []).append(resolve(folder, attributes["Target"]))

    if listing in package:
        package.parse(listing, note)
    return found


def _main_part(package: Package, name: str) -> str:
    parts = _related(package, "").get("officeDocument")
    if not parts and _USUAL_MAIN_PART not in package:
        raise wrong_kind("archive", name)
    return parts[0] if parts else _USUAL_MAIN_PART


def _read_part(package: Package, part: str, name: str, text: DocumentText) -> None:
    reader = _PartReader(text, name)
    package.parse(part, reader.start, reader.end, reader.letters)


def read(stream: BinaryIO, name: str, text: DocumentText) -> None:
    """The body with its tables and text boxes, and then diagrams, notes, headers and footers."""
    with open_package(stream, name) as package:
        main = _main_part(package, name)
        if kind := _OTHER_MAIN_PARTS.get(posixpath.basename(main).partition(".")[0]):
            raise wrong_kind(kind, name)
        if main not in package:
            raise damaged(name)
        _read_part(package, main, name, text)
        related = _related(package, main)
        for type_ in _PARTS_AFTER_THE_BODY:
            for part in filter(package.__contains__, dict.fromkeys(related.get(type_, ()))):
                text.begin_story()
                _read_part(package, part, name, text)
                text.end_note()
