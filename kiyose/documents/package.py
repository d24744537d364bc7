"""A zip of XML parts, as a Word document is, read within the limits on its unpacked size."""

from __future__ import annotations

import contextlib
import posixpath
import zipfile
import zlib
from collections.abc import Callable, Iterator
from typing import BinaryIO
from urllib.parse import unquote
from xml.parsers import expat

from kiyose import limits
from kiyose.documents.text import damaged, too_large

Attributes = dict[str, str]

_BOUNDED_COMPRESSION = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
"""Python unpacks any other kind in pieces of no bounded size."""
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError)
_BAD_VALUES = (RuntimeError, ValueError, LookupError)


def _refuse_doctype(*_: object) -> None:
    """Word writes none, and the entities of one could grow without bound."""
    raise ValueError("DOCTYPE")


def resolve(folder: str, target: str) -> str:
    """The name of the part that a link from a folder of the package leads to."""
    return posixpath.normpath(posixpath.join("/", folder, target.replace("\\", "/"))).lstrip("/")


class Package:
    """The limits hold for all the parts that are read, taken together."""

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        self._archive, self._name = archive, name
        self._parts = {self._key(each.filename): each for each in archive.infolist()}
        self._bytes_left, self._tags_left = limits.DOCUMENT_BYTES, limits.DOCUMENT_TAGS

    @staticmethod
    def _key(part: str) -> str:
        return unquote(resolve("", part)).casefold()

    def __contains__(self, part: str) -> bool:
        return self._key(part) in self._parts

    def _unpack(self, part: str) -> bytes:
        member = self._parts[self._key(part)]
        if member.compress_type not in _BOUNDED_COMPRESSION:
            raise damaged(self._name)
        with self._archive.open(member) as stream:
            data = stream.read(self._bytes_left + 1)
        self._bytes_left -= len(data)
        self._tags_left -= data.count(b"<")
        if self._bytes_left < 0 or self._tags_left < 0:
            raise too_large(self._name)
        return data

    def parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Call the handlers for an XML part. A name is its namespace, a space and its own name."""
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = text, _refuse_doctype
        parser.Parse(self._unpack(part), True)


@contextlib.contextmanager
def open_package(stream: BinaryIO, name: str) -> Iterator[Package]:
    """Any fault of the zip or of its XML is raised as a FileError."""
    try:
        with zipfile.ZipFile(stream) as archive:
            yield Package(archive, name)
    except (*_DAMAGE, *_BAD_VALUES):
        raise damaged(name) from None
