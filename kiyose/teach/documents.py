"""The text of a Word document (.docx), which is a zip of XML files.

python-docx is not used: it needs lxml, and unpacks a whole document before its size can be checked.
"""

from __future__ import annotations

import zipfile
import zlib
from typing import BinaryIO
from xml.parsers import expat

from kiyose import limits
from kiyose.errors import FileError
from kiyose.messages import message

ZIP_MARK = b"PK\x03\x04"
OLD_WORD_MARK = b"\xd0\xcf\x11\xe0"
"""How a .doc file starts, and a .docx that has a password."""

_BODY = "word/document.xml"
_WORD_NAMESPACES = ("/wordprocessingml/2006/main", "/wordprocessingml/main")
_NOT_THE_TEXT = {"rt", "del", "moveFrom", "pPr", "Fallback"}
"""Ruby, what a tracked change took out, tab stops, and the spare copy of a text box."""
_STAND_FOR = {"tab": "\t", "br": "\n", "cr": "\n"}
_WORDS_OWN_PACKING = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
"""Any other kind is unpacked in pieces of no bounded size."""
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, RuntimeError, ValueError)


class _Reader:
    """Gathers text as expat meets it. A paragraph is a line."""

    def __init__(self) -> None:
        self.pieces: list[str] = []
        self._depth_left_out, self._is_in_text = 0, False

    @staticmethod
    def _word_name(tag: str) -> str:
        namespace, _, name = tag.rpartition(" ")
        return name if namespace.endswith(_WORD_NAMESPACES) or name == "Fallback" else ""

    def open(self, tag: str, _attributes: object) -> None:
        name = self._word_name(tag)
        self._depth_left_out += name in _NOT_THE_TEXT
        self._is_in_text = name == "t"
        if name in _STAND_FOR and not self._depth_left_out:
            self.pieces.append(_STAND_FOR[name])

    def close(self, tag: str) -> None:
        name = self._word_name(tag)
        self._depth_left_out -= name in _NOT_THE_TEXT
        self._is_in_text = False
        if name == "p" and not self._depth_left_out:
            self.pieces.append("\n")

    def text(self, letters: str) -> None:
        if self._is_in_text and not self._depth_left_out:
            self.pieces.append(letters)


def _refuse_doctype(*_: object) -> None:
    """Word writes none, and the entities of one could grow without bound."""
    raise ValueError("DOCTYPE")


def _body(stream: BinaryIO, name: str) -> bytes:
    with zipfile.ZipFile(stream) as archive:
        if _BODY not in archive.namelist():
            raise FileError(message("check.not-a-document"), name)
        if archive.getinfo(_BODY).compress_type not in _WORDS_OWN_PACKING:
            raise FileError(message("check.damaged-document"), name)
        with archive.open(_BODY) as member:
            body = member.read(limits.DOCUMENT_BYTES + 1)
    if len(body) > limits.DOCUMENT_BYTES:
        raise FileError(message("check.document-too-large", limit=limits.DOCUMENT_BYTES), name)
    return body


def document_lines(stream: BinaryIO, name: str) -> list[str]:
    """The paragraphs of a document's body, with its tables and text boxes."""
    reader, parser = _Reader(), expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler, parser.EndElementHandler = reader.open, reader.close
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = reader.text, _refuse_doctype
    try:
        parser.Parse(_body(stream, name), True)
    except (*_DAMAGE, OSError, LookupError):
        raise FileError(message("check.damaged-document"), name) from None
    return "".join(reader.pieces).split("\n")[:-1]
