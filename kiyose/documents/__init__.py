"""The one reader of a user's text: plain text in any encoding, a Word document, or RTF.

A file's kind is told by its content and not by its name. To read a further kind, write a module
with a function `read(stream, name, text)` that puts the document's text into a `DocumentText`, and
add it to `_READERS`. `package` has what the formats that are zips of XML share.
"""

from __future__ import annotations

import importlib
import io
from collections.abc import Iterator
from typing import BinaryIO

from kiyose import limits
from kiyose.decoding import first_bytes, stream_lines
from kiyose.documents.text import DocumentText, too_large
from kiyose.file_kinds import ZIP_SIGNATURE, kind_of

_READERS = {"docx": "kiyose.documents.word", "rtf": "kiyose.documents.rtf"}
"""The module for each kind of `file_kinds`. It is imported only when such a file is met."""


def _from_the_start(head: bytes, stream: BinaryIO, name: str) -> BinaryIO:
    """A zip is read from its end, so one that comes down a pipe is first gathered whole."""
    if stream.seekable():
        stream.seek(-len(head), io.SEEK_CUR)
        return stream
    data = head + stream.read(limits.DOCUMENT_BYTES)
    if len(data) > limits.DOCUMENT_BYTES:
        raise too_large(name)
    return io.BytesIO(data)


def text_lines(
    stream: BinaryIO, name: str, encoding: str | None = None, by_rows: bool = False
) -> Iterator[str]:
    """The lines of a text file as they arrive, or the paragraphs of a document.

    With `by_rows`, a row of a document's table is one line, with tabs between its cells. A file of
    any other kind raises a FileError that says what it is.
    """
    head = first_bytes(stream)
    kind = kind_of(head, name)
    if kind == "archive" and head.startswith(ZIP_SIGNATURE):
        kind = "docx"  # Its parts may have any names, so only its relationships can tell.
    if kind not in _READERS:
        return stream_lines(stream, name, encoding, limits.LINE_CHARACTERS, head)
    text = DocumentText(by_rows)
    importlib.import_module(_READERS[kind]).read(_from_the_start(head, stream, name), name, text)
    return iter(text.lines())
