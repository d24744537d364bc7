"""What kind of file some bytes begin, told by its signature (magic number).

Each kind has a row `is-KIND` in messages/files.tsv, which names it and says what to do with it.
"""

from __future__ import annotations

import os
import re

from kiyose.errors import FileError
from kiyose.messages import message

ZIP_SIGNATURE = b"PK\x03\x04"
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
"""The container of Office's old formats, and of any of its files that has a password."""

_SIGNATURES = {
    "rtf": rb"(?:\xef\xbb\xbf)?\s{0,8}\{\\rtf",
    "pdf": rb"(?:\xef\xbb\xbf)?\s{0,8}%PDF-\d",
    "picture": rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM....\0{4}|RIFF....WEBP"
    rb"|\0...ftyp(?:hei|mif|avi)",
    "recording": rb"ID3[\x02-\x04]|OggS\0|fLaC\0|RIFF....(?:WAVE|AVI )|\0...ftyp|\x1aE\xdf\xa3",
    "archive": rb"PK\x05\x06|\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd",
    "other-document": rb"(?:\xef\xbb\xbf)?<\?xml.{0,100}<\?mso-application progid=.Word",
}
_MEMBERS_OF_A_ZIP = {
    "epub": rb"application/epub\+zip",
    "workbook": rb"\0xl/|opendocument\.spreadsheet",
    "slides": rb"\0ppt/|opendocument\.presentation",
    "docx": rb"\0word/",
    "other-document": rb"opendocument\.text|\0Index/Document\.iwa",
    "deck": rb"\0collection\.anki2",
}
"""A zip does not compress the names of its members, nor the media type of a book or an ODF file."""
_OLE_BY_EXTENSION = {
    ".xls": "workbook",
    ".xlsx": "workbook",
    ".ppt": "slides",
    ".pptx": "slides",
    ".jtd": "other-document",
}


def kind_of(head: bytes, name: object) -> str | None:
    """The kind of the file that starts with `head`; or None, if it may be plain text."""
    if head.startswith(_OLE_SIGNATURE):
        return _OLE_BY_EXTENSION.get(os.path.splitext(str(name))[1].lower(), "old-document")
    if head.startswith(ZIP_SIGNATURE):
        kinds = (kind for kind, member in _MEMBERS_OF_A_ZIP.items() if re.search(member, head))
        return next(kinds, "archive")
    kinds = (kind for kind, start in _SIGNATURES.items() if re.match(start, head, re.DOTALL))
    return next(kinds, None)


def wrong_kind(kind: str, name: object) -> FileError:
    """The error that says what a file is, and how to make one that can be read."""
    return FileError(message(f"files.is-{kind}"), name)
